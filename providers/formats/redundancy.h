#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "algorithms/survey/quality.h"
#include "providers/formats/file_survey.h"

namespace geoelectric {

// A file that gives more than one of rhoa, k, R, U and I says the same thing twice. These measure how well it does.

/// A value for each reading, with the relative error that the file's rounding may have given it.
struct Rounded {
  std::vector<double> values;
  std::vector<double> slack;

  /// Computed values, which have no rounding.
  static Rounded exact(std::vector<double> values);
  /// Empty where the file lacks a column that is needed. So is any product or quotient with it.
  bool empty() const { return values.empty(); }
  /// Whether a reading's magnitude is `expected`, within 2 % and the rounding.
  bool isNear(std::size_t row, double expected) const;
};

Rounded operator*(const Rounded& left, const Rounded& right);
/// kNoValue where `right` is 0, which stands for "not measured".
Rounded operator/(const Rounded& left, const Rounded& right);

/// A column, with the rounding that its digits show.
Rounded roundedColumn(const Survey& survey, Column kind);
/// U/I.
Rounded signalRatios(const Survey& survey);
/// The geometric factors that the file's values imply: its k, else rhoa over R or U/I.
Rounded statedFactors(const Survey& survey);

/// How far the magnitudes of ratios are one number.
struct Agreement {
  double typical = kNoValue;  ///< Exactly 1, unless more readings agree on the median
  std::size_t agreeing = 0;
  std::size_t compared = 0;

  bool holdsForMost() const { return 2 * agreeing > compared; }
};
Agreement agreementOf(const Rounded& ratios);

/// The flat-ground factors at `places`, one for each electrode; kNoValue for a reading that has none.
std::vector<double> factorsAt(const FileSurvey& survey, const std::vector<SpacePoint>& places);
/// The electrodes where the file puts them, without the elevations if x is along the ground.
std::vector<SpacePoint> filePlaces(const FileSurvey& survey);
/// The stated factors over those of the electrodes' places. Of two readings of a file, the right one agrees in more
/// rows.
Agreement agreementWithPlaces(const FileSurvey& survey);

/// The typical |value| of the quarter of readings with the largest |k|, over that of the quarter with the smallest.
/// Resistances fall, and apparent resistivities and chargeabilities do not. kNoValue where k varies too little to tell.
double falloff(const std::vector<double>& values, std::vector<double> factors);

/// Whether most of the `chosen` readings have the shape of one that is not chosen, moved along the line. Those of an
/// ordinary electrode have; those of a stand-in for a remote one have not. `places` are of A, B, M and N.
bool shapesRecur(const std::vector<std::array<double, 4>>& places, const std::vector<bool>& chosen);

}  // namespace geoelectric
