#pragma once

#include <span>

#include "algorithms/core/progress.h"
#include "algorithms/fem/lattice.h"

namespace geoelectric {

/// How near to an electrode a cube must be for it to be divided, in its own widths and thicknesses.
struct Nearness {
  double across = 0.7;
  double down = across;
  double widest = kInfinity;  ///< Wider cubes are left alone, m
};

/// Divides the cubes near each electrode, down to a width of `share` of its reach.
void refineAtElectrodes(Octree& tree, const Lattice& lattice, std::span<const ElectrodeNode> electrodeNodes,
                        double share, const Nearness& nearness = {});

/// Divides the cubes on the ground whose patches misrepresent it, the worst first, until none changes a reading by
/// about `tolerance` of itself or the tree has `mostLeaves`. No cube gets narrower than `finest` metres.
///
/// Ground raised by δz over an area S changes a potential by δz·S·∇u·∇v, with u and v the fields of its two electrodes.
/// At a distance r from electrodes a apart, that is about δz·S/(r²(r + a)) of the readings that feel it most.
void refineOnRelief(Octree& tree, const Lattice& lattice, GroundPatches& patches,
                    std::span<const ElectrodeNode> electrodeNodes, double tolerance, double finest,
                    std::size_t mostLeaves, const Progress& progress);

}  // namespace geoelectric
