#include "algorithms/resistivity/line/wavenumbers.h"

#include <algorithm>
#include <cmath>

#include <Eigen/Cholesky>
#include <boost/math/special_functions/bessel.hpp>

#include "algorithms/core/error.h"

namespace geoelectric::resistivity {
namespace {

constexpr double kBesselUnderflow = 200;

double besselK(int order, double x) {
  using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  return x > kBesselUnderflow ? 0 : boost::math::cyl_bessel_k(order, x, InDouble());
}

/// Wavenumbers for r from 1 to `range`: a geometric series of log ratio h, whose first three gaps are wider.
/// The constants summarise full non-linear fits of 5 to 12 wavenumbers, which take a third fewer than a plain series.
std::vector<Wavenumber> placeWavenumbers(double range, int count) {
  std::vector<Wavenumber> result(count);
  double h = 1;
  for (int round = 0; round < 30; ++round) {
    result[0].k = (0.08 + 0.32 * h) / range;
    for (int j = 1; j < count; ++j) {
      const double power = j == 1 ? 3 : 4;
      const double least = j == 1 ? 2.05 : j == 2 ? 1.05 : j == 3 ? 0.68 : 0;
      result[j].k = result[j - 1].k * std::exp(std::pow(std::pow(least, power) + std::pow(h, power), 1 / power));
    }
    h *= std::pow(2.85 / std::pow(h, 1.5) / result.back().k, 0.5 / count);
  }
  return result;
}

/// Fits the weights by least squares. Returns the worst relative error, or 1 if a weight is not positive.
double fitWeights(double range, std::vector<Wavenumber>& result) {
  const int count = static_cast<int>(result.size());
  const int samples = 5 * count;
  Eigen::MatrixXd terms(2 * samples, count);
  for (int j = 0; j < count; ++j) {
    const double k = result[j].k;
    for (int i = 0; i < samples; ++i) {
      const double x = k * std::pow(range, i / (samples - 1.0));
      terms(2 * i, j) = x * besselK(0, x);
      terms(2 * i + 1, j) = x * x * besselK(1, x);
    }
  }
  const Eigen::MatrixXd normal = terms.transpose().lazyProduct(terms);
  const Eigen::VectorXd shares = normal.ldlt().solve(terms.colwise().sum().transpose());
  for (int j = 0; j < count; ++j) result[j].weight = shares[j] * result[j].k;
  return shares.minCoeff() > 0 ? ((terms * shares).array() - 1).abs().maxCoeff() : 1;
}

}  // namespace

std::vector<Wavenumber> fitWavenumbers(double nearest, double farthest, double tolerance) {
  constexpr int kMostWavenumbers = 40;
  const double range = std::max(farthest / nearest, 10.0);
  for (int count = 2 + static_cast<int>(std::log(range) / 1.5); count <= kMostWavenumbers; ++count) {
    std::vector<Wavenumber> result = placeWavenumbers(range, count);
    if (!(fitWeights(range, result) <= tolerance)) continue;
    for (Wavenumber& term : result) term = {term.k / nearest, term.weight / nearest};
    return result;
  }
  throw InputError(
      msg::tr("the distances between electrodes range from %1 to %2 m, which is too wide to model; check their "
              "positions, and mark far electrodes as remote",
              nearest, farthest));
}

double besselRatio(double x) {
  return x < kBesselUnderflow ? besselK(1, x) / besselK(0, x) : 1 + 0.5 / x;
}

}  // namespace geoelectric::resistivity
