// Compact (focusing) inversion for source current density, by IRLS with sensitivity weighting.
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
  std::size_t likestCell = 0;  ///< The one that alone fits the readings best
};

/// A compact set of currents that explains the readings to their noise. For mise-à-la-masse they have one sign, and for
/// self-potential they sum to 0.
///
/// It minimises the misfit plus λ·Σ(|qᵢ|·|Gᵢ|)ˢ by reweighting, where Gᵢ is the potential of a cell and s falls from 1
/// to 0.55. Without Gᵢ the current would gather just under the stations. Cells near the singular points start with more
/// freedom.
CurrentImage imageCurrents(const SourceResponse& response, const SourceData& data, std::span<const PlanPoint> stations,
                           const Progress& progress);

}  // namespace geoelectric
