#include "algorithms/inversion/interfaces.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "algorithms/inversion/linearisation.h"

namespace geoelectric {

std::vector<Face> cutFaces(std::vector<Face> faces, std::span<const Interface> interfaces, double weight) {
  for (const Interface& interface : interfaces) {
    const std::vector<int>& crossed = interface.places[interface.given].faces;
    for (const int index : crossed) {
      faces[index].weight = weight / static_cast<double>(crossed.size());
      faces[index].isCut = true;
    }
  }
  return faces;
}

InterfaceTest::InterfaceTest(Linearisation& smooth, const Roughness& roughness, std::span<const double> parameters,
                             double lambda, double typicalMiss, const FitThresholds& thresholds)
    : smooth_(smooth),
      roughness_(roughness),
      parameters_(parameters),
      lambda_(lambda),
      typicalMiss_(typicalMiss),
      thresholds_(thresholds),
      freedom_(smooth.freedom(lambda)) {}

/// The step varies along the interface as the smooth model's differences s across its faces do, since it may bound a
/// body in only a part. With Δ·s taken out of those differences, the roughness is pᵀRp − 2Δ·bᵀp + cΔ². That is least at
/// p = Δu with u = R⁻¹b, so the step's lever is Gu, and it costs (c − bᵀu)Δ².
InterfaceTest::Jump InterfaceTest::fitJump(std::span<const int> faces) {
  std::vector<double> load(parameters_.size());
  double cost = 0;
  double fourthPowers = 0;
  for (const int index : faces) {
    const Face& face = roughness_.faces[index];
    const double difference = parameters_[face.first] - parameters_[face.second];
    load[face.first] += face.weight * difference;
    load[face.second] -= face.weight * difference;
    cost += face.weight * square(difference);
    fourthPowers += face.weight * square(square(difference));
  }
  if (cost == 0) return {};
  const double strongest = std::sqrt(fourthPowers / cost);
  const std::vector<double> shape = solveRoughness(roughness_, load);
  cost -= std::inner_product(load.begin(), load.end(), shape.begin(), 0.0);
  const Linearisation::Extra extra = smooth_.fitExtra(smooth_.jacobian().times(shape), lambda_, lambda_ * cost);
  return {strongest * extra.value, strongest * extra.deviation};
}

InterfaceTest::Result InterfaceTest::of(const Interface& interface) {
  using enum InterfaceSupport::Verdict;
  const Jump own = fitJump(interface.places[interface.given].faces);
  Result result{{.step = own.size}, interface.given};
  const auto isStep = [this](const Jump& jump) { return jump.size > std::log(thresholds_.leastContrast); };
  double best = own.gain();
  for (const int way : {-1, 1}) {
    double last = own.gain();
    for (std::size_t place = interface.given + way; own.size > own.deviation && place < interface.places.size();
         place += way) {
      const Jump rival = fitJump(interface.places[place].faces);
      const double gain = rival.gain();
      if (gain < last) break;
      last = gain;
      if (gain > best && isStep(rival)) std::tie(best, result.bestPlace) = std::pair(gain, place);
    }
  }
  // If λ described the ground, λ·roughness would be near the degrees of freedom. Occam's λ is greater, and the
  // patchiness that it leaves out widens every deviation.
  const double dispersion = std::max((lambda_ * roughness_.of(parameters_) - best) / freedom_, square(typicalMiss_));
  const double least = result.significantGain = thresholds_.significantGain * dispersion;
  if (best - own.gain() < least) result.bestPlace = interface.given;
  if (isStep(own) && own.gain() > least)
    result.support.verdict = kSupported;
  else if (!isStep(own) && square(own.deviation) * least < 1)
    result.support.verdict = kNoContrast;
  return result;
}

}  // namespace geoelectric
