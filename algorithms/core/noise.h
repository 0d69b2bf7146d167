#pragma once

#include <cmath>
#include <cstdint>
#include <random>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// Random numbers that one seed repeats on every platform, which the standard library's distributions do not.
class Noise {
 public:
  explicit Noise(std::uint64_t seed) : engine_(seed) {}

  /// Evenly spread from `low` up to, but not including, `high`.
  double uniform(double low = 0, double high = 1) {
    return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11), -53);
  }

  /// Gaussian, with mean 0 and standard deviation 1 (Box–Muller).
  double normal() {
    const double radius = std::sqrt(-2 * std::log(1 - uniform()));
    return radius * std::cos(2 * kPi * uniform());
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace geoelectric
