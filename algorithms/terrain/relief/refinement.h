#pragma once

#include <span>

#include "algorithms/core/progress.h"
#include "algorithms/terrain/relief/lattice.h"

namespace geoelectric {

/// Divides the cubes that are nearer to a pole than `nearness` times their own width, from `widest` metres down to
/// `share` of its reach.
void refineAtPoles(Octree& tree, const Lattice& lattice, std::span<const GroundPole> poles, double share,
                   double nearness, double widest = kInfinity);

/// Divides the cubes on the ground whose patches misrepresent it, the worst first, until none changes a reading by
/// about `tolerance` of itself or the tree has `mostLeaves`. No cube gets narrower than `finest` metres.
///
/// Ground raised by δz over an area S changes a potential by δz·S·∇u·∇v, with u and v the fields of its two poles.
/// At a distance r from poles a apart, that is about δz·S/(r²(r + a)) of the readings that feel it most.
void refineOnRelief(Octree& tree, const Lattice& lattice, GroundPatches& patches, std::span<const GroundPole> poles,
                    double tolerance, double finest, std::size_t mostLeaves, const Progress& progress);

}  // namespace geoelectric
