// Depth estimation by fitting an elementary source in a window.
#pragma once

#include <optional>
#include <span>

#include "algorithms/potential/sources/source_fit.h"

namespace geoelectric {

struct SourceDepthOptions {
  bool profile = true;
  bool gradient = false;           ///< The values are the potential's gradient along the lines
  std::optional<SourceKind> kind;  ///< What the source is known to be; otherwise the data choose
  double spacing = 1;              ///< Between stations, in metres
};

struct SourceDepth {
  SourceKind kind = SourceKind::Pole;
  PlanPoint place;
  Estimate depth;        ///< Below the starting level. The interval spans every kind that the data do not reject.
  double explained = 0;  ///< The share of the variance nearby that the fit accounts for
};

/// Fits an elementary source to the samples around a first guess of its place and depth, together with a linear
/// regional field and up to two neighbouring sources. Empty if no significant source settles near the guess.
std::optional<SourceDepth> fitSourceDepth(std::span<const Sample> samples, const Source& guess,
                                          const SourceDepthOptions& options, const Progress& progress);

}  // namespace geoelectric
