#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// The ground along a line: straight between its vertices, and level beyond the first and the last.
class Terrain {
 public:
  /// Level ground at elevation 0.
  Terrain() : Terrain({SectionPoint{}}) {}
  /// Sorts the vertices, and averages those within a micrometre of one distance.
  explicit Terrain(std::vector<SectionPoint> vertices);

  std::size_t size() const { return x_.size(); }
  SectionPoint vertex(std::size_t index) const { return {x_[index], z_[index]}; }
  const std::vector<double>& distances() const { return x_; }
  const std::vector<double>& elevations() const { return z_; }

  bool isLevel() const;
  double elevationAt(double distance) const;
  /// The length of ground from the first vertex to a horizontal distance; negative before it.
  double groundLengthAt(double distance) const;
  /// The inverse of groundLengthAt.
  double distanceAtGroundLength(double length) const;
  /// The angle that the ground fills at a vertex, in radians: below π on a ridge, above π in a valley.
  double openingAt(std::size_t index) const;

  /// Fewer vertices, within `tolerance` metres vertically of these, and exact at each of the distances in `keep`.
  Terrain simplified(double tolerance, std::span<const double> keep) const;

 private:
  std::vector<double> x_;
  std::vector<double> z_;
  std::vector<double> length_;
};

}  // namespace geoelectric
