#pragma once

#include <vector>

#include "algorithms/potential/currents/source_data.h"
#include "algorithms/potential/currents/source_response.h"

namespace geoelectric {

struct CurrentImage {
  std::vector<double> currents;  ///< ρI of each cell of the grid
  std::vector<bool> isSeen;      ///< Whether a cell is near enough to the stations to be sought at all
  std::vector<double> fitted;    ///< At each station, with the base level
  double baseLevel = 0;
};

/// A compact set of currents that explains the readings to their noise. For mise-à-la-masse they have one sign, and for
/// self-potential they sum to 0.
///
/// It minimises the misfit plus λ·Σ|qᵢ|·|Gᵢ| by reweighting, where Gᵢ is the potential of a cell. Without that factor
/// the current would gather just under the stations. Cells near the singular points start with more freedom.
CurrentImage imageCurrents(const SourceResponse& response, const SourceData& data, std::span<const PlanPoint> stations,
                           const Progress& progress);

}  // namespace geoelectric
