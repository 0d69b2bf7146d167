#pragma once

#include <vector>

#include "providers/formats/file_survey.h"
#include "providers/formats/text/table.h"

namespace geoelectric {

/// Reads the rows of a table as readings at the positions of A, B, M and N, by the `headings` that its format gives
/// the columns. Other columns of numbers are kept.
void addPositionedRows(FileSurvey& survey, const Table& table, std::vector<Heading> headings,
                       const ReadOptions& options);

/// Reads the rows of an instrument's export, with its date, by the table's own headings. Unknown columns are left out.
void addInstrumentRows(FileSurvey& survey, const Table& table, const ReadOptions& options);

/// For a table of five columns without headings: their names, if they show themselves to be the numbers of A, B, M and
/// N and a resistance. Else empty.
std::string guessColumns(std::string_view text, const ReadOptions& options);

}  // namespace geoelectric
