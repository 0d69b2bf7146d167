#include "algorithms/inversion/normal_equations.h"

#include <algorithm>
#include <numeric>

#include "algorithms/core/error.h"

namespace geoelectric {
namespace {

std::vector<int> firstColumnsOf(const Derivatives& derivatives, const Roughness& roughness) {
  const std::span<const int> rank = derivatives.rank;
  std::vector<int> first(rank.size());
  std::iota(first.begin(), first.end(), 0);
  for (const JacobianBlock& block : derivatives.blocks) {
    for (const int cell : block.cells) first[rank[cell]] = std::min(first[rank[cell]], rank[block.cells.front()]);
  }
  for (const Face& face : roughness.faces) {
    const auto [column, row] = std::minmax(rank[face.first], rank[face.second]);
    first[row] = std::min(first[row], column);
  }
  return first;
}

}  // namespace

NormalEquations::NormalEquations(const ScaledJacobian& jacobian, const Roughness& roughness, double lambda,
                                 const Progress& progress)
    : rank_(jacobian.derivatives.rank), matrix_(firstColumnsOf(jacobian.derivatives, roughness)) {
  roughness.forEachTerm(static_cast<int>(rank_.size()), [&](int p, int q, double entry) {
    matrix_.at(std::max(rank_[p], rank_[q]), std::min(rank_[p], rank_[q])) += lambda * entry;
  });
  std::vector<int> places;
  std::vector<double> rows;
  for (const JacobianBlock& block : jacobian.derivatives.blocks) {
    progress.check();
    places.clear();
    rows.clear();
    for (const int cell : block.cells) {
      places.push_back(rank_[cell]);
      for (const int reading : block.readings)
        rows.push_back(jacobian.cellScale[cell] * jacobian.readingScale[reading] * block.values[rows.size()]);
    }
    matrix_.addProducts(places, rows);
  }
  if (!matrix_.factor(progress))
    throw InputError(msg::tr("the smoothing is too weak to fix the model; raise the regularisation or the errors"));
}

double NormalEquations::bytesNeeded(const Derivatives& derivatives, const Roughness& roughness) {
  return BandMatrix::bytesNeeded(firstColumnsOf(derivatives, roughness));
}

std::vector<double> NormalEquations::solve(std::span<const double> load) const {
  std::vector<double> ordered(load.size());
  for (std::size_t cell = 0; cell < load.size(); ++cell) ordered[rank_[cell]] = load[cell];
  matrix_.solve(ordered);
  std::vector<double> result(load.size());
  for (std::size_t cell = 0; cell < load.size(); ++cell) result[cell] = ordered[rank_[cell]];
  return result;
}

}  // namespace geoelectric
