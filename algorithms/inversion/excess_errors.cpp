#include "algorithms/inversion/excess_errors.h"

#include <cmath>
#include <tuple>
#include <utility>

#include "algorithms/core/statistics.h"

namespace geoelectric {

double varianceOf(const ErrorShares& shares, const ExcessErrors& excess, std::size_t reading) {
  return 1 + square(excess.common * shares.common[reading]) +
         (excess.noise > 0 ? square(excess.noise * shares.noise[reading]) : 0);
}

ExcessErrors fitExcessErrors(std::span<const double> residuals, const ErrorShares& shares) {
  const auto cost = [&](const ExcessErrors& excess) {
    double sum = 0;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      if (std::isnan(residuals[i])) continue;
      const double variance = varianceOf(shares, excess, i);
      const double width = shares.common[i] / 2;
      sum -= std::log(0.9 * std::exp(-square(residuals[i]) / (2 * variance)) / std::sqrt(2 * kPi * variance) +
                      0.1 * width / (kPi * (square(width) + square(residuals[i]))));
    }
    return sum;
  };
  const auto tune = [&](ExcessErrors& excess, double ExcessErrors::*term, double unit) {
    excess.*term = 0;
    double least = cost(excess);
    const auto attempt = [&](double value) {
      ExcessErrors trial = excess;
      trial.*term = value;
      if (const double found = cost(trial); found < least) std::tie(least, excess) = std::pair(found, trial);
    };
    for (int power = -5; power <= 10; ++power) attempt(std::ldexp(unit, power));
    for (const double factor : {1.4, 1.2, 1.1}) {
      attempt(excess.*term * factor);
      attempt(excess.*term / factor);
    }
  };
  ExcessErrors plain;
  tune(plain, &ExcessErrors::common, 1 / median(shares.common));
  if (shares.noise.empty()) return plain;
  ExcessErrors both;
  for (int round = 0; round < 3; ++round) {
    tune(both, &ExcessErrors::noise, 1 / median(shares.noise));
    tune(both, &ExcessErrors::common, 1 / median(shares.common));
  }
  return cost(both) < cost(plain) - 12 ? both : plain;
}

}  // namespace geoelectric
