// Detection of blunders and tares in a series of base readings.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace geoelectric {

/// The readings of one base in one session, in their order.
struct BaseSeries {
  std::vector<double> times;
  std::vector<double> values;
  double noise = 0;         ///< No change is taken to be known better than this
  double stationRange = 0;  ///< Of the stations' own readings in that time; infinite if they are too few to tell
  std::vector<double> stationTimes;  ///< Of the stations between the first reading and the last, in their order
  std::vector<double> stationValues;
};

/// Positions in a series, rising.
struct BaseDefects {
  /// Drift cannot explain these: each leaves the course of its neighbours by far more than the base changes elsewhere.
  /// One that lies between its neighbours is never among them, however fast the drift, and nor is one that
  /// the stations around it follow.
  std::vector<std::size_t> blunders;
  /// Pairs of readings, but for the blunders, between which the base changes far more than elsewhere.
  std::vector<std::pair<std::size_t, std::size_t>> jumps;
};

/// With `keepsAll`, no reading is a blunder.
BaseDefects findBaseDefects(const BaseSeries& series, bool keepsAll);

}  // namespace geoelectric
