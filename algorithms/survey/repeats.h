#pragma once

#include <span>
#include <vector>

#include "algorithms/survey/survey.h"

namespace geoelectric {

// Recognising surveys that repeat one another, as those of a time-lapse do.

/// For each of `others`, the index of the known place within a tenth of its spacing in plan, or kAtInfinity. No known
/// place is matched twice.
std::vector<int> matchElectrodes(std::span<const SpacePoint> known, std::span<const SpacePoint> others);

/// Whether more of the electrodes match than those of two spreads of a roll-along would.
bool sharesElectrodes(std::span<const int> matches, std::size_t known);

/// The apparent resistivities of the readings that two surveys share.
struct SharedReadings {
  std::vector<double> before;
  std::vector<double> after;

  /// The same ground keeps its pattern, so the ratios scatter less than the values.
  bool keepPattern() const;
};
SharedReadings sharedReadings(const Survey& first, const Survey& other, std::span<const int> matches);

/// Sorts a line's electrodes, and their places with them, by distance with the remote ones last. Returns the new index
/// of each.
std::vector<int> sortAlongLine(std::vector<Electrode>& electrodes, std::vector<SpacePoint>& places);

}  // namespace geoelectric
