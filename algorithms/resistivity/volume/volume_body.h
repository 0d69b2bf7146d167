#pragma once

#include <span>
#include <vector>

#include "algorithms/fem/hex_element.h"
#include "algorithms/fem/lattice.h"

namespace geoelectric {

/// An upright prism whose top and bottom follow the terrain.
struct VolumeBody {
  std::vector<std::vector<PlanPoint>> rings;  ///< Its outline and any holes; a place inside an odd number is in it
  double top = 0;                             ///< Depth below the ground, m
  double bottom = 0;                          ///< m
  double resistivity = 100;                   ///< Ωm
  double chargeability = 0;                   ///< mV/V
};

/// Throws InputError for a body without volume or with impossible properties.
void validateBodies(std::span<const VolumeBody> bodies);

namespace resistivity {

/// A cube cut into boxes, each within one body.
struct CubeParts {
  std::array<std::vector<double>, 3> cuts;  ///< Along each axis, as shares of its side, from 0 to 1
  std::vector<int> bodies;                  ///< Of each box, the first axis running fastest; −1 is the background

  bool isWhole() const;
};

/// Bodies in the coordinates of a lattice. A later one covers an earlier one.
class LatticeBodies {
 public:
  LatticeBodies(std::span<const VolumeBody> bodies, const Lattice& lattice);

  /// Exact for sides along the axes; others are cut in steps.
  CubeParts partsOf(const Cube& cube) const;
  /// Whether a contact cuts a cube or runs along it.
  bool meetsContact(const Cube& cube) const;

 private:
  CubeParts partsOf(const std::array<double, 3>& corner, double side) const;

  std::vector<VolumeBody> bodies_;
};

/// The weights of an element that holds several conductivities, given in S/m for the background and then each body.
///
/// An element cannot follow the kink in the potential at a contact, so a plain integral would make it conduct too well
/// across one. Along each axis the current is taken to be linear instead, which adds the resistances in series
/// (Babuška and Osborn, 1983); side by side, conductances add.
GaussWeights mixedWeights(const CubeParts& parts, std::span<const double> conductivities);

}  // namespace resistivity
}  // namespace geoelectric
