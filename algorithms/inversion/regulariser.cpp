#include "algorithms/inversion/regulariser.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"

namespace geoelectric {

Regulariser::Regulariser(const Prior& prior, const FitOptions& options)
    : options_(options), smooth_{prior.faces, 0, prior.constraints} {
  // Just enough to make the penalty definite: all cells together weigh a tenth of a face, or of an interface.
  const bool hasCuts = std::ranges::any_of(prior.faces, &Face::isCut);
  smooth_.damping = 0.1 / (hasCuts ? options.thresholds.greatestLambdaWithInterfaces : 1) /
                    static_cast<double>(prior.reference.size());
  std::vector<bool> isFixed(prior.reference.size());
  for (const int cell : prior.fixed) isFixed[cell] = true;
  for (Face& face : smooth_.faces) {
    if (face.stacked && !face.isCut) face.weight *= square(options.verticalWeight);
    if (!isFixed[face.first] && !isFixed[face.second]) continue;
    // The departure of a fixed cell is 0, so the face draws its neighbour's to 0 as well.
    for (const int cell : {face.first, face.second}) smooth_.constraints.push_back({cell, kNoValue, face.weight});
    face.weight = 0;
  }
}

Roughness Regulariser::at(std::span<const double> parameters) const {
  Roughness roughness = smooth_;
  if (!options_.blocky) return roughness;
  std::vector<double> jumps;
  jumps.reserve(roughness.faces.size());
  for (const Face& face : roughness.faces)
    jumps.push_back(face.isCut ? kNoValue : parameters[face.first] - parameters[face.second]);
  const double typical = rootMeanSquare(jumps);
  if (typical == 0) return roughness;
  // Ekblom's norm, which is L1 for jumps above a tenth of the typical one.
  for (std::size_t i = 0; i < jumps.size(); ++i) {
    if (!std::isnan(jumps[i])) roughness.faces[i].weight *= typical / std::hypot(jumps[i], 0.1 * typical);
  }
  return roughness;
}

}  // namespace geoelectric
