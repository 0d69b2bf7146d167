// Depth slices, by gridding between 2D sections.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/core/progress.h"
#include "algorithms/fitting/footprint.h"
#include "algorithms/section/section_field.h"
#include "algorithms/survey/line_path.h"

namespace geoelectric {

/// A section and its course in plan. The values and the confidence, which may be empty, are for each cell.
struct SlicedLine {
  LinePath path;
  std::span<const Cell> cells;
  std::span<const double> values;
  std::span<const double> confidence;
};

/// Depths of 1, 2, 3, 5 and 7 times a power of ten, down to `last` metres.
std::vector<double> roundDepths(double shallowest, double last);

/// Makes maps at chosen depths from the sections of several lines.
class Slicer {
 public:
  /// Throws InputError if the lines cover no area. With `logarithmic`, the values' logarithms are interpolated.
  Slicer(std::span<const SlicedLine> lines, bool logarithmic, double leastConfidence);

  const Grid& grid() const { return grid_; }
  /// The depth of the deepest cell's bottom, m.
  double deepest() const { return deepest_; }
  /// Round depths over the sections' upper two thirds.
  std::vector<double> usualDepths() const { return roundDepths(shallowest_, deepest_ * 2 / 3); }

  /// A value for each node of the grid, at a depth below the sections' tops, within the range that the lines have
  /// there. kNoValue outside the lines, and where the nearest have no value or too little confidence.
  std::vector<double> slice(double depth, const Progress& progress) const;

 private:
  struct Line {
    SectionField values;
    std::optional<SectionField> confidence;
  };
  /// A place on a line where its section is read.
  struct Station {
    std::size_t line = 0;
    double distance = 0;
  };

  bool logarithmic_;
  double leastConfidence_;
  double shallowest_ = kInfinity;
  double deepest_ = 0;
  std::vector<Line> lines_;
  std::vector<Station> stations_;
  std::vector<PlanPoint> places_;
  std::optional<Footprint> footprint_;
  Grid grid_;
  std::vector<std::size_t> nearest_;  ///< The station nearest to each node
};

}  // namespace geoelectric
