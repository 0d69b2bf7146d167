#pragma once

#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// A perfectly conducting rectangle that gives off unit current into uniform 1 Ωm ground with a level surface.
/// It is cut into panels, finer towards its edges, whose currents are solved so that all have one potential.
class ChargedPlate {
 public:
  /// The top edge is `depth` below the ground and `length` long; the plate reaches `extent` down its dip (radians).
  ChargedPlate(double depth, double extent, double length, double dip);

  /// The potential at a place relative to the middle of the top edge: x across the strike, y along it, z up.
  double operator()(SpacePoint place) const;

 private:
  /// The potential of each panel and its mirror image, at unit current density.
  std::vector<double> panelPotentials(SpacePoint place) const;

  double depth_;
  double dip_;
  std::vector<double> down_;   ///< Panel boundaries down the dip
  std::vector<double> along_;  ///< and along the strike
  std::vector<double> density_;
};

}  // namespace geoelectric
