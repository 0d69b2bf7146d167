// Thin-sheet interpretation, by nonlinear least squares or characteristic points.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/progress.h"
#include "algorithms/fitting/least_squares.h"
#include "algorithms/potential/sheet/characteristic_points.h"

namespace geoelectric {

enum class SheetIssue : std::uint8_t { PoorFit, BottomUnresolved };

enum class SheetMethod { LeastSquares, CharacteristicPoints };

struct SheetOptions {
  SheetMethod method = SheetMethod::LeastSquares;
  bool regional = false;     ///< Fit a linear regional field as well
  double from = -kInfinity;  ///< The window of distances to interpret, in metres
  double to = kInfinity;
  /// What uneven ground under insulating air adds to a sheet's potential at each station. If empty, nothing.
  std::function<std::vector<double>(const Sheet&, const Progress&)> terrainEffect;
};

/// The characteristic-point method gives values without intervals.
struct SheetResult {
  Sheet sheet;
  double level = 0;  ///< The stations' elevation over the top edge, from which both depths count
  Estimate origin;
  Estimate topDepth;
  Estimate bottomDepth;
  Estimate dip;  ///< Degrees from the direction of rising distance
  Estimate amplitude;
  Estimate baseLevel;
  Estimate regional;
  double rms = 0;
  std::vector<double> fitted;  ///< For each station; kNoValue outside the window
  std::vector<CurveMark> marks;
  std::vector<Message> warnings;
};

/// Interprets an SP profile as one thin sheet that strikes across it. Least squares uses the stations' true elevations.
SheetResult interpretSheet(std::span<const Sample> stations, const SheetOptions& options,
                           const Progress& progress = {});

}  // namespace geoelectric
