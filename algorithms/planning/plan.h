#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

enum class PlanIssue : std::uint8_t { ShortRoute, NoChannels, PointOutOfReach, OffsetInsideProfile, PointsLost };

struct PlannedElectrode {
  double station = 0;  ///< Metres from the route's start, as the crew measures them; unused if remote
  bool remote = false;
  int number = 0;
  double movedFrom = kNoValue;  ///< The station that an obstacle took from it
};

struct PlannedReading {
  Quadrupole electrodes;
  int setup = 0;  ///< Readings of one setup are taken at once. Counts from 1, in field order
  int point = 0;  ///< The sounding point, from 1; 0 where there is none
};

/// A survey of one line, before it meets the ground.
struct Plan {
  std::vector<PlannedElectrode> electrodes;  ///< By station, with the remote ones last
  std::vector<PlannedReading> readings;      ///< In field order
  std::vector<double> points;                ///< The stations of the sounding points
  double spacing = 1;                        ///< The step by which an electrode may be moved, in metres
};

/// Collects readings by their electrodes' stations, and numbers the electrodes at the end.
class PlanBuilder {
 public:
  /// Stations that stand for the remote current and potential electrodes.
  static constexpr double kRemoteCurrent = 1e12;
  static constexpr double kRemotePotential = 2e12;

  void startSetup() { isNewSetup_ = true; }
  /// A, B, M and N. Throws past the limit on readings.
  void add(const std::array<double, 4>& stations, int point = 0);
  /// An electrode that the plan has even if no reading uses it.
  void addElectrode(double station) { indexOf(station); }
  Plan finish(double spacing, std::vector<double> points = {}) const;

 private:
  int indexOf(double station);

  std::map<std::int64_t, int> indices_;  ///< By station in millimetres
  std::vector<double> stations_;
  std::vector<PlannedReading> readings_;
  int setups_ = 0;
  bool isNewSetup_ = true;
};

/// How often a current electrode is carried to a new place, the first placing included. Remote ones do not count.
int countMoves(const Plan& plan);

/// The same for soundings made one point at a time, where each reading needs its current electrodes placed anew.
int countConventionalMoves(const Plan& plan);

/// How many points `spacing` apart fit on a route. Throws, saying what to change, if fewer than `fewest` do.
int pointsOnRoute(double routeLength, double spacing, int fewest);

}  // namespace geoelectric
