#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace geoelectric::resistivity {

/// The potential at one pole for unit current at another, times a weight.
struct PairTerm {
  int source = 0;
  int receiver = 0;
  double weight = 0;
};

/// A resistance is the sum of its terms. Unused ones have weight 0.
using ReadingTerms = std::array<PairTerm, 4>;

/// The resistances in Ω, from the potentials between all poles, stored by rows.
inline std::vector<double> sumTerms(std::span<const ReadingTerms> readings, std::size_t poles,
                                    std::span<const double> potentials) {
  std::vector<double> sums(readings.size());
  for (std::size_t i = 0; i < sums.size(); ++i) {
    for (const PairTerm& term : readings[i]) sums[i] += term.weight * potentials[term.source * poles + term.receiver];
  }
  return sums;
}

}  // namespace geoelectric::resistivity
