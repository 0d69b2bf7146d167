#include "algorithms/inversion/model_mapping.h"

#include <algorithm>
#include <functional>

#include "algorithms/inversion/lambda_path.h"

namespace geoelectric {

ModelMapping::ModelMapping(const Prior& prior, const Regulariser& regulariser)
    : reference_(prior.reference), fixed_(prior.fixed) {
  if (prior.constraints.empty()) return;
  // Σ weight·(m − value)² plus the roughness is the same quadratic, with its least at another model.
  std::vector<double> load(reference_.size());
  for (const ReferenceConstraint& own : prior.constraints)
    load[own.cell] += own.weight * (own.value - reference_[own.cell]);
  for (const int cell : fixed_) load[cell] = 0;
  reference_ = cellsOf(solveRoughness(regulariser.at(parametersOf({})), load));
}

std::vector<double> ModelMapping::cellsOf(std::span<const double> parameters) const {
  std::vector<double> cells(reference_.size());
  std::ranges::transform(parameters, reference_, cells.begin(), std::plus());
  return cells;
}

std::vector<double> ModelMapping::parametersOf(std::span<const double> cells) const {
  std::vector<double> parameters(reference_.size());
  std::ranges::transform(cells, reference_, parameters.begin(), std::minus());
  for (const int cell : fixed_) parameters[cell] = 0;
  return parameters;
}

ScaledJacobian ModelMapping::chain(ScaledJacobian jacobian) const {
  for (const int cell : fixed_) jacobian.cellScale[cell] = 0;
  return jacobian;
}

}  // namespace geoelectric
