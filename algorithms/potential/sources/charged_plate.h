// An equipotential plate, by the method of moments.
#pragma once

#include <vector>

#include "algorithms/potential/sources/point_current.h"

namespace geoelectric {

/// A perfectly conducting rectangle that gives off unit current into uniform 1 Ωm ground with a level surface.
/// It is cut into panels, finer towards its edges, whose currents are solved so that all have one potential.
class ChargedPlate {
 public:
  /// The top edge is `depth` below the ground and `length` long; the plate reaches `extent` down its dip (radians).
  /// The count of panels along the strike is even.
  ChargedPlate(double depth, double extent, double length, double dip, std::size_t panelsDown = 12,
               std::size_t panelsAlong = 20);

  /// The potential at a place relative to the middle of the top edge: x across the strike, y along it, z up.
  double operator()(SpacePoint place) const;
  /// The panels' currents as points, relative to the same place, row by row from the top.
  std::vector<PointCurrent> currents() const;

 private:
  SpacePoint middleOf(std::size_t row, std::size_t column) const;
  /// The potential of each panel and its mirror image, at unit current density.
  std::vector<double> panelPotentials(SpacePoint place) const;

  double depth_;
  double dip_;
  std::vector<double> down_;   ///< Panel boundaries down the dip
  std::vector<double> along_;  ///< and along the strike
  std::vector<double> density_;
};

}  // namespace geoelectric
