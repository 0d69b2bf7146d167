#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric::resistivity {

/// The potential at one electrode for unit current at another, times a weight.
struct PairTerm {
  int source = 0;
  int receiver = 0;
  double weight = 0;
};

/// A resistance is the sum of its terms. Unused ones have weight 0.
using ReadingTerms = std::array<PairTerm, 4>;

/// For readings whose electrodes are numbered as the electrode nodes are.
inline std::vector<ReadingTerms> termsOfReadings(std::span<const Quadrupole> readings) {
  std::vector<ReadingTerms> result(readings.size());
  for (std::size_t i = 0; i < readings.size(); ++i) {
    for (int t = 0; t < 4; ++t) {
      const int source = t % 2 == 0 ? readings[i].a : readings[i].b;
      const int receiver = t < 2 ? readings[i].m : readings[i].n;
      if (source != kAtInfinity && receiver != kAtInfinity) result[i][t] = {source, receiver, t % 3 == 0 ? 1.0 : -1.0};
    }
  }
  return result;
}

/// The resistances in Ω, from the potentials between all electrodes, stored by rows.
inline std::vector<double> sumTerms(std::span<const ReadingTerms> readings, std::size_t electrodeNodes,
                                    std::span<const double> potentials) {
  std::vector<double> sums(readings.size());
  for (std::size_t i = 0; i < sums.size(); ++i) {
    for (const PairTerm& term : readings[i])
      sums[i] += term.weight * potentials[term.source * electrodeNodes + term.receiver];
  }
  return sums;
}

}  // namespace geoelectric::resistivity
