// Green's functions by reciprocity: the kernel of the source inversion.
#pragma once

#include <span>
#include <vector>

#include "algorithms/potential/currents/ground_potential.h"
#include "algorithms/potential/currents/source_grid.h"

namespace geoelectric {

/// The potential at some stations of a current anywhere under them.
///
/// By reciprocity it is the field, at that place, of a current at each station. Finite elements give it at the centres
/// of a grid's cells, as a multiple of 1/(2πR). That ratio is smooth, so it is interpolated between them.
class SourceResponse {
 public:
  /// Under a line of stations, each source may be a level segment `strikeLength` metres long across it. The ground's
  /// surface must outlive it.
  SourceResponse(std::span<const PlanPoint> stations, const InsulatedGround& ground, double depth, double strikeLength,
                 const Progress& progress);

  std::size_t size() const { return x_.size(); }
  const StationSpread& spread() const { return spread_; }
  const SourceGrid& grid() const { return grid_; }
  const GroundSurface& surface() const { return surface_; }
  double strikeLength() const { return strikeLength_; }

  /// Adds the potential of a current, as ρI, that lies `depth` metres below the ground. It may be called from any
  /// thread.
  void add(const PointCurrent& source, double depth, std::span<double> potentials) const;

 private:
  void solveRatios(std::span<const PlanPoint> stations, const InsulatedGround& ground, const Progress& progress);
  /// Adds the potential that ignores the air's shape, times a ratio for each station.
  void addPlain(const PointCurrent& source, const double* ratios, std::span<double> potentials) const;

  const GroundSurface& surface_;
  StationSpread spread_;
  SourceGrid grid_;
  double strikeLength_;
  std::vector<double> x_, y_, z_;
  std::vector<float> ratios_;  ///< By cell, then station; empty for level, uniform ground
};

}  // namespace geoelectric
