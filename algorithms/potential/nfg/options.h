// The options and results of Berezkin's normalized full gradient (NFG).
#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/potential/sources/source_depth.h"

namespace geoelectric {

enum class NfgIssue : std::uint8_t {
  ConstantValues,
  NegativeDepth,
  Spike,
  Gap,
  Strays,
  Scattered,
  ShortSurvey,
  NotLevel,
  SlicesInAir
};

enum class NfgSeries { Sine, Cosine };

/// Settings of the normalized full gradient (NFG), for sections and slices alike.
struct NfgOptions {
  int harmonics = 0;    ///< N; 0 chooses it by the maximum criterion
  double maxDepth = 0;  ///< Metres below the stations; 0 takes up to a third of the survey's length
  NfgSeries series = NfgSeries::Sine;
  double smoothing = 1;                  ///< μ, the power of Lanczos's factor
  double power = 1;                      ///< ν, the power of the gradient's magnitude
  bool gradient = false;                 ///< The values are the potential's gradient along the lines
  std::optional<SourceKind> sourceKind;  ///< For the fitted depth; otherwise the data choose
  int maxPoints = 5;
  /// For stations on a datum: the metres from it down to the ground at a place. Empty if they stand on the ground.
  std::function<double(PlanPoint)> airGap;
};

/// A maximum of the NFG.
struct SingularPoint {
  PlanPoint place;   ///< On a profile, x is the distance
  double level = 0;  ///< The stations' elevation there
  double depth = 0;  ///< Of the peak, below `level`
  double nfg = 0;
  int harmonics = 0;  ///< Fewer than the section's for a deep source that shows only then
  std::optional<SourceDepth> fitted;
  std::optional<std::size_t> body;  ///< The long body on which it lies
};

/// The axis of a body that is longer than it is deep.
struct LongBody {
  SpacePoint from;
  SpacePoint to;
  bool runsOn = false;  ///< It leaves the survey, and is cut there

  /// In plan.
  double length() const { return std::hypot(to.x - from.x, to.y - from.y); }
};

/// A strong high or low of the readings that has no singular point.
struct MissedAnomaly {
  enum class Reason : std::uint8_t { AtEdge, TooManyPoints, WeakPeak, NoPeak };
  PlanPoint place;
  double value = 0;
  double share = 0;  ///< Its height above the median reading, over that of the greatest anomaly; negative for a low
  Reason reason = Reason::NoPeak;
};

/// The greatest maximum for one number of harmonics; kNoValue where there is none.
struct HarmonicTrial {
  int harmonics = 0;
  double nfg = kNoValue;
  double depth = kNoValue;
};

/// What sections and slices both find.
struct NfgFindings {
  int harmonics = 0;
  double maxDepth = 0;
  std::vector<HarmonicTrial> trials;  ///< Empty if N was given
  std::vector<SingularPoint> points;  ///< Strongest first
  std::vector<LongBody> bodies;
  std::vector<MissedAnomaly> missed;
  std::vector<Message> warnings;
};

}  // namespace geoelectric
