#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// A place in the coordinates of a line, in metres.
struct LinePlace {
  double distance = 0;
  double offset = 0;  ///< To the left

  /// How far it is from the line between two distances.
  double gapTo(double from, double to) const { return std::hypot(offset, distance - std::clamp(distance, from, to)); }
};

/// The course of a line in plan: a polyline that runs straight on beyond its ends.
class LinePath {
 public:
  /// The x axis.
  LinePath() : LinePath({{0, 0}, {1, 0}}) {}
  /// Distances count along the vertices, from `start` at the first. Repeated vertices are dropped.
  explicit LinePath(const std::vector<PlanPoint>& vertices, double start = 0);

  double start() const { return distances_.front(); }
  double end() const { return distances_.back(); }
  double length() const { return end() - start(); }
  const std::vector<PlanPoint>& vertices() const { return vertices_; }

  PlanPoint pointAt(double distance, double offset = 0) const;
  /// The unit vector of rising distance.
  PlanPoint directionAt(double distance) const;
  /// The nearest place on the line, its extensions included.
  LinePlace locate(PlanPoint point) const;

 private:
  std::size_t segmentAt(double distance) const;
  PlanPoint directionOf(std::size_t segment) const;

  std::vector<PlanPoint> vertices_;
  std::vector<double> distances_;
};

}  // namespace geoelectric
