// Berezkin's normalized full gradient (NFG) of a map.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/core/progress.h"
#include "algorithms/potential/nfg/options.h"

namespace geoelectric {

enum class SliceMethod { DoubleSeries, Profiles };

struct NfgSliceOptions {
  NfgOptions nfg;
  SliceMethod method = SliceMethod::DoubleSeries;
  std::vector<double> depths;  ///< Metres below the stations; empty gives 20 to 40, in round steps
  bool belowGround = false;    ///< The depths count from the ground, which the slices follow
  /// Of the profiles, anticlockwise from +x. By default, the direction in which the stations are closest.
  std::optional<double> lineAngle;
};

struct NfgSlices : NfgFindings {
  Grid grid;
  std::vector<double> field;  ///< The gridded input; kNoValue outside the survey, as in the slices
  std::vector<double> depths;
  std::vector<std::vector<double>> slices;
};

/// Slices of the normalized full gradient under scattered stations, which are taken to be level. Nodes above the ground
/// are blank.
NfgSlices nfgSlices(std::span<const Sample> readings, const NfgSliceOptions& options, const Progress& progress = {});

}  // namespace geoelectric
