// Piecewise linear interpolation of a section.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algorithms/section/cell.h"
#include "algorithms/survey/terrain.h"

namespace geoelectric {

/// The rectangle that holds a section, in metres.
struct SectionExtent {
  double left = kInfinity;
  double right = -kInfinity;
  double bottom = kInfinity;
  double top = -kInfinity;
};

/// Whether SectionField joins these cells down their columns first, and not along their rows.
bool liesInColumns(std::span<const Cell> cells);

/// The values of a section's cells as a continuous field: linear between neighbouring centres, and held from the outer
/// centres to the cells' edges. The cells may come in any order, and in rows of one depth or columns of one distance.
class SectionField {
 public:
  /// With `logarithmic`, the logarithm is interpolated, and values that are not positive leave holes.
  SectionField(std::span<const Cell> cells, std::span<const double> values, bool logarithmic);

  /// kNoValue outside the cells, and in cells without a value.
  double atDepth(double distance, double depth) const;
  double atElevation(double distance, double elevation) const {
    return atDepth(distance, top_.elevationAt(distance) - elevation);
  }

  /// The surface from which depths count.
  const Terrain& top() const { return top_; }
  const SectionExtent& extent() const { return extent_; }

 private:
  /// A cell or a strip of cells, along one axis.
  struct Interval {
    double centre = 0;
    double halfSize = 0;
  };
  struct Strip {
    std::vector<Interval> intervals;
    std::vector<double> values;
  };

  /// Nothing where there is no cell, and kNoValue in a cell without a value.
  template <typename Value>
  static std::optional<double> blend(const std::vector<Interval>& intervals, double at, const Value& value);

  bool logarithmic_;
  bool inRows_ = true;
  std::vector<Interval> intervals_;
  std::vector<Strip> strips_;
  Terrain top_;
  SectionExtent extent_;
};

}  // namespace geoelectric
