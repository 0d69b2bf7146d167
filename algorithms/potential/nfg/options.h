#pragma once

#include <optional>
#include <string>
#include <vector>

#include "algorithms/potential/sources/source_depth.h"

namespace geoelectric {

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
};

/// A maximum of the NFG.
struct SingularPoint {
  PlanPoint place;   ///< On a profile, x is the distance
  double level = 0;  ///< The stations' elevation there
  double depth = 0;  ///< Of the peak, below `level`
  double nfg = 0;
  int harmonics = 0;  ///< Fewer than the section's for a deep source that shows only then
  std::optional<SourceDepth> fitted;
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
  std::vector<std::string> warnings;
};

}  // namespace geoelectric
