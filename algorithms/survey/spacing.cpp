#include "algorithms/survey/spacing.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

std::vector<double> stepsBetween(std::vector<double> positions) {
  std::ranges::sort(positions);
  std::vector<double> steps;
  for (std::size_t i = 1; i < positions.size(); ++i) {
    if (positions[i] - positions[i - 1] > 1e-6) steps.push_back(positions[i] - positions[i - 1]);
  }
  return steps;
}

}  // namespace

double typicalStep(std::vector<double> positions) {
  return median(stepsBetween(std::move(positions)));
}

bool onRegularSteps(std::vector<double> positions, double tolerance) {
  const std::vector<double> steps = stepsBetween(std::move(positions));
  if (steps.empty()) return true;
  const double unit = std::ranges::min(steps);
  return std::ranges::all_of(steps,
                             [&](double step) { return std::abs(std::remainder(step, unit)) <= tolerance * step; });
}

std::vector<double> nearDistances(const std::vector<Electrode>& electrodes) {
  std::vector<double> distances;
  for (const Electrode& electrode : electrodes) {
    if (!electrode.remote) distances.push_back(electrode.x);
  }
  return distances;
}

NominalLayout nominalLayout(const LineSurvey& survey) {
  const std::vector<double> horizontal = nearDistances(survey.electrodes);
  std::vector<double> taped = horizontal;
  for (double& distance : taped) distance = survey.terrain.groundLengthAt(distance);
  constexpr double kTolerance = 1e-3;
  if (!onRegularSteps(horizontal, kTolerance) || onRegularSteps(taped, kTolerance))
    return {unrolledPlaces(survey), false};
  NominalLayout layout{placesOf(survey.electrodes), true};
  for (SpacePoint& place : layout.places) place.z = 0;
  return layout;
}

}  // namespace geoelectric
