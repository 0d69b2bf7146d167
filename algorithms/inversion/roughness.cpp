#include "algorithms/inversion/roughness.h"

#include <numeric>

namespace geoelectric {

double Roughness::of(std::span<const double> model) const {
  return std::inner_product(model.begin(), model.end(), times(model).begin(), 0.0);
}

std::vector<double> Roughness::times(std::span<const double> model) const {
  std::vector<double> result(model.size());
  forEachTerm(static_cast<int>(model.size()), [&](int p, int q, double entry) {
    result[p] += entry * model[q];
    if (p != q) result[q] += entry * model[p];
  });
  return result;
}

}  // namespace geoelectric
