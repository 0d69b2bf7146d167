#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "providers/formats/file_survey.h"

// The steps from a file's columns to what was measured. They decide nothing: an Interpretation says which are taken.

namespace geoelectric {

/// Multiplies k and rhoa by the ratios, if there are any, and keeps the file's own rhoa.
void restOnRemotes(Survey& survey, std::span<const double> ratios);

struct ColumnMove {
  ColumnId from;
  ColumnId to;
  bool swaps = false;  ///< The two change places; else `to` is a new name for `from`
};
void moveColumns(Survey& survey, std::span<const ColumnMove> moves);

struct ColumnUnit {
  Column column = Column::Resistance;
  double factor = 1;  ///< To the standard unit
};
void convertUnit(Survey& survey, const ColumnUnit& unit);

/// Fills the gaps in k from the flat-ground factors, and those in resistance from U/I or else from rhoa.
void completeValues(Survey& survey, std::span<const double> flatFactors);

/// What has become of the signs of a file's resistances.
enum class Signs : std::uint8_t { AsWritten, Reversed, Dropped };
void restoreSigns(Survey& survey, Signs signs, std::span<const double> flatFactors);

/// Turns any errors into fractions. With `ipErrorIsAlike`, relative errors of the IP become absolute.
void normaliseErrors(Survey& survey, ErrorBasis basis, bool ipErrorIsAlike);

/// What is done where a file's rhoa is not its k·R.
struct ResistivityConflict {
  bool keepsFileRhoa = false;
  std::vector<std::size_t> rowsFromRhoa;  ///< Their resistances give way
};
void resolveConflict(Survey& survey, const ResistivityConflict& conflict);

/// Scales k, or replaces it if there are `trueFactors`, and makes rhoa k·R.
void computeResistivities(Survey& survey, double factorScale, const std::vector<double>& trueFactors);

}  // namespace geoelectric
