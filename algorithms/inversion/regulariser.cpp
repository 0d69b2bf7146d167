#include "algorithms/inversion/regulariser.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"

namespace geoelectric {

Regulariser::Regulariser(const Prior& prior, const FitOptions& options)
    : options_(options),
      // Just enough to make the penalty definite: all cells together weigh as much as a tenth of a face.
      smooth_{prior.faces, 0.1 / static_cast<double>(prior.reference.size()), prior.constraints} {
  for (Face& face : smooth_.faces) face.weight *= face.stacked ? square(options.verticalWeight) : 1;
  std::vector<bool> isFixed(prior.reference.size());
  for (const int cell : prior.fixed) isFixed[cell] = true;
  // The departure of a fixed cell is 0, so its faces draw each neighbour's to 0 as well.
  for (const Face& face : smooth_.faces) {
    if (isFixed[face.first] == isFixed[face.second]) continue;
    for (const int cell : {face.first, face.second}) smooth_.constraints.push_back({cell, kNoValue, face.weight});
  }
  std::erase_if(smooth_.faces, [&](const Face& face) { return isFixed[face.first] || isFixed[face.second]; });
}

Roughness Regulariser::at(std::span<const double> parameters) const {
  Roughness roughness = smooth_;
  std::vector<double> jumps;
  const auto cuts = static_cast<double>(std::ranges::count(roughness.faces, 0.0, &Face::weight));
  if (cuts > 0) roughness.damping = 0.1 * 2e-3 / static_cast<double>(parameters.size());
  for (Face& face : roughness.faces) {
    jumps.push_back(face.weight > 0 ? parameters[face.first] - parameters[face.second] : kNoValue);
    if (face.weight == 0) face.weight = 2e-3 / cuts;
  }
  const double typical = rootMeanSquare(jumps);
  if (!options_.blocky || typical == 0) return roughness;
  // Ekblom's norm, which is L1 for jumps above a tenth of the typical one.
  for (std::size_t i = 0; i < jumps.size(); ++i) {
    if (!std::isnan(jumps[i])) roughness.faces[i].weight *= typical / std::hypot(jumps[i], 0.1 * typical);
  }
  return roughness;
}

}  // namespace geoelectric
