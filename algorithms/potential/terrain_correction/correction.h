// Reduction to a level datum, by an equivalent dipole layer or a boundary integral under insulating air.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/core/message.h"
#include "algorithms/core/progress.h"
#include "algorithms/fitting/sample.h"

// Terrain correction of SP and MALM potentials: from the ground up to a level datum. With dΩ the angle that an element
// of the ground subtends, and c = π on a profile and 2π on a map, both methods give U(P) = ∫ μ dΩ/c.

namespace geoelectric {

enum class CorrectionIssue : std::uint8_t { DatumBelowGround, MethodsDiffer, Disagreement };

enum class CorrectionMethod {
  DipoleLayer,    ///< μ solves μ + ∫′ μ dΩ/c = U on the ground: the field is continued as if in free space
  InsulatingAir,  ///< μ = U: what the same sources would give if uniform ground filled the space up to the datum
};

struct CorrectionOptions {
  CorrectionMethod method = CorrectionMethod::DipoleLayer;
  std::optional<double> datum;  ///< Elevation in metres; by default the highest ground under the survey
  bool removeElevationTrend = false;
  bool compareMethods = false;  ///< With the dipole layer, warn where insulating air would give another result
};

/// Elevation by place, kNoValue where unknown. It is called from one thread. If empty, the stations give the ground.
using GroundFunction = std::function<double(PlanPoint)>;

struct CorrectedStations {
  std::vector<double> values;       ///< At the datum, for each station
  std::vector<double> trend;        ///< The elevation trend that was subtracted from each; 0 at the lowest station
  std::vector<double> convergence;  ///< The integral equation's relative residual after each iteration
};

struct CorrectionSummary {
  double datum = 0;
  double trendSlope = kNoValue;  ///< The values' unit per metre of elevation, if the trend was removed
  double trendLow = kNoValue;    ///< Its 95 % interval; with several lines, that of the line whose slope is used
  double trendHigh = kNoValue;
  std::vector<Message> warnings;
};

/// In words, how far corrected values are from those of a better method: "12 in the readings' unit, or 4 % of the
/// anomaly". Empty if that is too little to move a source. A constant between them does not count.
Message disagreement(std::span<const double> values, std::span<const double> better);

struct PotentialProfile {
  std::string name;
  std::vector<Sample> stations;
  GroundFunction ground;  ///< Of x, the distance along the line, also beyond its ends
};

struct ProfileCorrection : CorrectionSummary {
  std::vector<CorrectedStations> lines;
};

/// Corrects each line as a section through 2D terrain. All share one datum and one elevation trend.
ProfileCorrection correctProfiles(std::span<const PotentialProfile> profiles, const CorrectionOptions& options,
                                  const Progress& progress = {});

struct MapCorrection : CorrectionSummary {
  CorrectedStations stations;
  Grid grid;
  std::vector<double> ground;  ///< On the grid, like the next two, with kNoValue outside the survey
  std::vector<double> measured;
  std::vector<double> corrected;
};

/// Corrects scattered stations on 3D terrain. Time grows as n log n, and memory as n.
MapCorrection correctMap(std::span<const Sample> stations, const GroundFunction& ground,
                         const CorrectionOptions& options, const Progress& progress = {});

}  // namespace geoelectric
