// Topographic correction by the ratio method.
#pragma once

#include <cmath>

namespace geoelectric {

/// A reading corrected for terrain by the ratio method.
struct TerrainCorrection {
  double terrainK = 0;     ///< 1/R₁, in metres
  double factor = 0;       ///< k/terrainK: what terrain alone does to the apparent resistivity
  double resistivity = 0;  ///< R·terrainK, in Ωm
  bool stable = false;     ///< False where terrain all but cancels the signal, so that errors grow tenfold or more
};

/// `unitResistance` is R₁, the resistance over uniform 1 Ωm ground; `k` is the factor behind the raw apparent
/// resistivity, and `flatK` that of the same electrodes on flat ground.
inline TerrainCorrection correctByRatio(double resistance, double unitResistance, double k, double flatK) {
  constexpr double kWeakestSignal = 0.1;
  return {.terrainK = 1 / unitResistance,
          .factor = k * unitResistance,
          .resistivity = resistance / unitResistance,
          .stable = std::isfinite(unitResistance) && flatK * unitResistance > kWeakestSignal};
}

}  // namespace geoelectric
