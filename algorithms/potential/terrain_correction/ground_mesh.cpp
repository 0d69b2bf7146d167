#include "algorithms/potential/terrain_correction/ground_mesh.h"

#include <algorithm>
#include <cmath>

#include "algorithms/fitting/gridding.h"

namespace geoelectric {
namespace {

/// Works in fractional columns and rows.
class MeshBuilder {
 public:
  MeshBuilder(const Grid& grid, const std::vector<double>& elevations, const GroundFunction& ground)
      : grid_(grid), elevations_(elevations), ground_(ground) {}

  /// Adds an element with sides of `size` cells. Its normal comes from the ground at its edges, so that roughness finer
  /// than the element is averaged.
  void addElement(double column, double row, double size, double z) {
    const double unit = grid_.columnStep;
    const double aspect = grid_.rowStep / unit;
    const double riseAcross = (elevationAt(column + size / 2, row) - elevationAt(column - size / 2, row)) / unit;
    const double riseUp = (elevationAt(column, row + size / 2) - elevationAt(column, row - size / 2)) / unit;
    const PlanPoint place = grid_.pointAt(column, row);
    mesh.places.push_back({place.x, place.y, z});
    mesh.elements.push_back(
        {{column, row * aspect, z / unit}, {-riseAcross * size * aspect, -riseUp * size, size * size * aspect}});
  }

  /// Covers the part of a square that is outside the grid. Its lower corner is the corner of a cell.
  void addOutside(double column, double row, double size) {
    const double right = static_cast<double>(grid_.columns) - 0.5;
    const double top = static_cast<double>(grid_.rows) - 0.5;
    if (column >= -0.5 && column + size <= right && row >= -0.5 && row + size <= top) return;
    const double distance = std::max({-0.5 - column - size, column - right, -0.5 - row - size, row - top});
    if (size == 1) return addElement(column + 0.5, row + 0.5, 1, elevationAt(column + 0.5, row + 0.5));
    // The grid's own margin already keeps the first ring away from the stations.
    if (size == 2 || distance < 0 || distance + 6 < 1.5 * size) {
      for (const double u : {0.0, size / 2})
        for (const double v : {0.0, size / 2}) addOutside(column + u, row + v, size / 2);
      return;
    }
    // Gauss's points, because the midpoint rule would lose a per cent of the distant ground's angle.
    for (const double u : {0.21132486540518713, 0.7886751345948129})
      for (const double v : {0.21132486540518713, 0.7886751345948129})
        addElement(column + u * size, row + v * size, size / 2, elevationAt(column + u * size, row + v * size));
  }

  double elevationAt(double column, double row) const {
    PlanPoint unknown = grid_.pointAt(column, row);
    if (!ground_) return gridValueAt(grid_, elevations_, unknown);
    if (const double z = ground_(unknown); !std::isnan(z)) return z;
    PlanPoint known = clampedToGrid(grid_, unknown);
    double last = gridValueAt(grid_, elevations_, known);
    if (std::isnan(ground_(known))) return last;
    // Bisects for the DEM's edge, so that no cliff rises there.
    while (std::hypot(unknown.x - known.x, unknown.y - known.y) > grid_.columnStep / 4) {
      const PlanPoint middle{(known.x + unknown.x) / 2, (known.y + unknown.y) / 2};
      const double z = ground_(middle);
      (std::isnan(z) ? unknown : known) = middle;
      if (!std::isnan(z)) last = z;
    }
    return last;
  }

  GroundMesh mesh;

 private:
  const Grid& grid_;
  const std::vector<double>& elevations_;
  const GroundFunction& ground_;
};

}  // namespace

PlanPoint clampedToGrid(const Grid& grid, PlanPoint point) {
  const PlanPoint index = grid.indexOf(point);
  return grid.pointAt(std::clamp(index.x, 0.0, static_cast<double>(grid.columns - 1)),
                      std::clamp(index.y, 0.0, static_cast<double>(grid.rows - 1)));
}

GroundMesh meshGround(const Grid& grid, const std::vector<double>& elevations, const GroundFunction& ground,
                      const Progress& progress) {
  MeshBuilder builder(grid, elevations, ground);
  for (std::size_t j = 0; j < grid.rows; ++j) {
    progress.check();
    for (std::size_t i = 0; i < grid.columns; ++i)
      builder.addElement(static_cast<double>(i), static_cast<double>(j), 1, elevations[j * grid.columns + i]);
  }
  const double reach = std::exp2(std::ceil(std::log2(1000.0 * static_cast<double>(std::max(grid.columns, grid.rows)))));
  builder.addOutside(-0.5 - reach, -0.5 - reach, 2 * reach);
  return std::move(builder.mesh);
}

}  // namespace geoelectric
