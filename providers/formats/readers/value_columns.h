#pragma once

#include <optional>
#include <vector>

#include "providers/formats/file_survey.h"
#include "providers/formats/text/row_flags.h"

namespace geoelectric {

/// The column for a quantity, or nothing for one that is not a reading's value.
std::optional<Column> columnFor(Quantity quantity);

/// Adds a file's column to the survey, under its standard name and in standard units. A voltage or current without a
/// unit is multiplied by `unstatedUnit`. A column of any other kind keeps its values, under a safe form of its heading.
void addValueColumn(FileSurvey& survey, const Heading& heading, std::vector<double> values, double unstatedUnit,
                    const ReadOptions& options);

/// For a column whose unit is not one of its quantity's, so that its values are taken to be in `assumed`.
Message unknownUnitWarning(const Heading& heading, const char* assumed);

/// Beside an apparent resistivity of another name, a column PS is the self-potential.
void interpretPs(const std::vector<Heading*>& headings);

/// Marks the readings that their table rejects, one for each of its rows, and blanks the IP that it rejects.
void applyRowFlags(FileSurvey& survey, const RowFlags& flags);

/// Warns if the IP values are mostly negative, for a file whose IP is a phase.
void warnOfNegativePhases(FileSurvey& survey);

/// A heading as a field name: lower case, with underscores for punctuation. `taken` says which names to avoid.
std::string safeFieldName(const std::string& heading, const std::function<bool(const std::string&)>& taken);

}  // namespace geoelectric
