#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/fitting/point_index.h"

namespace geoelectric {

/// The ground that a set of stations covers: their convex hull, less the bays and holes far from any station.
/// Nothing in it depends on the direction of the axes, so every map projection gives the same result.
class Footprint {
 public:
  /// Throws InputError if the points lie along one line.
  explicit Footprint(std::span<const PlanPoint> points);

  /// The usual distance between neighbouring stations; on lines, the distance along them.
  double spacing() const { return spacing_; }
  /// The median distance from a place in the survey to the nearest station: a quarter of the distance between lines.
  double gap() const { return gap_; }
  /// The side of a square as large as the box around the stations.
  double size() const;
  /// Whether the directions to nearest neighbours show neither lines nor a lattice.
  bool isScattered() const { return scattered_; }
  const PointIndex& index() const { return index_; }
  /// Whether a place is in the survey, or at most `margin` metres outside its hull.
  bool covers(PlanPoint place, double margin) const;
  /// The same for the hull alone, with its bays and holes.
  bool inHull(PlanPoint place, double margin) const;

  /// The smallest grid around the stations, turned to follow their lines, with nearly square cells. Stations on a
  /// regular lattice fall on nodes. Small surveys get cells up to four times finer, while that stays within
  /// `wantedNodes`.
  Grid grid(std::size_t wantedNodes = 0) const;

 private:
  Grid boundingBox(double angle) const;
  void measureNeighbours(std::span<const PlanPoint> points);
  void measureGap();

  PointIndex index_;
  std::size_t count_;
  std::vector<PlanPoint> hull_;
  Grid box_;  ///< One cell that bounds the stations
  double spacing_ = 0;
  double gap_ = 0;
  bool scattered_ = false;
};

}  // namespace geoelectric
