// The model cells of the source inversion.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/fem/surface.h"
#include "algorithms/section/volume_cell.h"

namespace geoelectric {

/// The rectangle that a survey's stations fill, with its first axis along its longer side.
struct StationSpread {
  Grid axes;  ///< Metres from the rectangle's middle
  double length = 0;
  double width = 0;
  double spacing = 0;

  explicit StationSpread(std::span<const PlanPoint> stations);
  /// So narrow that the readings cannot tell one side from the other.
  bool isLine() const { return width < 0.05 * length; }
};

/// The cells in which sources are sought: layers that follow the ground, and coarsen with depth. Under a line they form
/// one upright sheet.
class SourceGrid {
 public:
  /// `depth` is in metres; 0 takes a third of the survey's length.
  SourceGrid(const StationSpread& spread, const GroundSurface& surface, double depth);

  const std::vector<VolumeCell>& cells() const { return cells_; }

  struct Share {
    std::size_t cell = 0;
    double weight = 0;
  };
  /// For linear interpolation between the cells' centres. Beyond them, the outer ones hold.
  std::array<Share, 8> sharesAt(PlanPoint place, double depth) const;

 private:
  struct Layer {
    Grid centres;
    double depth = 0;
    std::size_t first = 0;  ///< Of its cells
  };

  std::vector<Layer> layers_;
  std::vector<VolumeCell> cells_;
};

}  // namespace geoelectric
