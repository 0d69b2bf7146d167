#pragma once

#include <optional>
#include <vector>

#include "algorithms/potential/currents/ground_potential.h"
#include "providers/layers/bearing.h"
#include "providers/layers/stations.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

// The ground under SP and mise-à-la-masse stations, for the methods that model it with insulating air.

namespace geoelectric {

/// AIR.
void defineAir(Parameters& parameters);
/// RETURN_ELECTRODE.
void defineReturnElectrode(Parameters& parameters);

/// The DEM's ground if AIR asks for it to be modelled, and the stations stand on it. Without a DEM it warns of uneven
/// ground, where `depth` is the scale of the sources in metres.
std::optional<GroundSurface> modelledGround(Run& run, const Stations& stations, double depth);
/// The DEM's ground, or else that through the stations: smooth between those of a map, and level across a line.
GroundSurface groundUnder(const Stations& stations);

std::optional<PlanPoint> returnElectrode(const Inputs& inputs, const Stations& stations);

/// The potential of currents at the usable stations: under `surface` if there is one, and else as ρI/(2πR).
std::vector<double> potentialAtStations(const Stations& stations, const std::optional<GroundSurface>& surface,
                                        std::span<const PointCurrent> currents, const Progress& progress);

/// The cells of a section or a volume as ground for a model.
struct KnownResistivity {
  double host = 0;  ///< Ωm: the cells' median, which holds beyond them
  RelativeResistivity relative;
};
/// Sections run on unchanged across their lines, and the nearest holds.
KnownResistivity readResistivity(Run& run, const InputLayer& cells, const Stations& stations);

}  // namespace geoelectric
