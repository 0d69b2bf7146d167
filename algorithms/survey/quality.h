#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// Two measurements of one resistance, in Ω, with their signs made to agree.
struct ResistancePair {
  double first = 0;
  double second = 0;

  double size() const;
  /// |R₁ − R₂| over the mean of their sizes.
  double relativeDifference() const;
};

/// A reading's electrodes in an order that its repeats and reciprocals share, and the sign of its resistance in that
/// order.
std::pair<std::array<int, 4>, int> standardForm(const Quadrupole& reading);

/// The readings that measure the same thing.
struct Pairing {
  std::vector<ResistancePair> reciprocals;  ///< One for each quadrupole read both ways; repeats enter by their median
  std::vector<ResistancePair> repeats;      ///< One for each reading that follows another of the same quadrupole
  std::vector<double> reciprocalErrors;     ///< Of each reading against its reciprocal; kNoValue without one
  std::vector<double> repeatErrors;         ///< Of each reading against the median of its repeats; kNoValue without any
};

Pairing pairReadings(std::span<const Quadrupole> readings, std::span<const double> resistances);

/// Whether a label for each reading, such as its time, divides them into whole surveys. The time of each single
/// reading does not: no label then has even a quarter of the quadrupoles.
bool labelsSurveys(std::span<const Quadrupole> readings, std::span<const std::string> labels);

/// The mean distance of log|value| from its median.
double logSpread(std::vector<double> values);

/// The standard deviation of one reading: σ = absolute + relative·|R|.
struct ErrorModel {
  double absolute = 0;  ///< Ω
  double relative = 0;
  std::vector<double> binSizes;       ///< The points that were fitted: the median |R| of each bin of pairs
  std::vector<double> binDeviations;  ///< and the deviation found in it, both in Ω

  double deviation(double resistance) const;
};

/// Fits σ to the pairs' differences, which have the deviation √2·σ. Medians keep outliers out. Needs ten pairs.
std::optional<ErrorModel> fitErrorModel(std::vector<ResistancePair> pairs);

/// The defective electrodes: those with which more than the fraction `share` of the readings fail that would otherwise
/// pass, at least four. How many would is shown by the other electrodes' readings of about the same geometric factor,
/// so the noise of weak signals blames no electrode. The worst is set aside first, with its readings, so that its
/// neighbours are not blamed for them.
std::vector<int> findBadElectrodes(std::span<const Quadrupole> readings, std::span<const double> factors,
                                   const std::vector<bool>& failed, std::size_t electrodes, double share);

}  // namespace geoelectric
