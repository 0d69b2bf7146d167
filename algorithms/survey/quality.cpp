#include "algorithms/survey/quality.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <set>
#include <utility>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// The least-squares a and b ≥ 0 of σ = a + b·R, each bin weighted by the inverse of `scale`.
void fitBins(ErrorModel& model, const std::vector<double>& scale) {
  double aa = 0;
  double ab = 0;
  double bb = 0;
  double ay = 0;
  double by = 0;
  for (std::size_t i = 0; i < scale.size(); ++i) {
    const double weight = 1 / square(scale[i]);
    aa += weight;
    ab += weight * model.binSizes[i];
    bb += weight * square(model.binSizes[i]);
    ay += weight * model.binDeviations[i];
    by += weight * model.binSizes[i] * model.binDeviations[i];
  }
  const double determinant = aa * bb - ab * ab;
  model.absolute = determinant > 1e-3 * aa * bb ? std::clamp((bb * ay - ab * by) / determinant, 0.0, ay / aa) : 0;
  model.relative = std::max(0.0, (by - ab * model.absolute) / bb);
}

struct Outcome {
  int readings = 0;
  int passed = 0;
};
/// By the class of the signal.
using Outcomes = std::map<int, Outcome>;

/// Readings whose geometric factors agree within √2 have about the same signal.
int signalClass(double factor) {
  return std::isnormal(factor) ? static_cast<int>(std::floor(2 * std::log2(std::abs(factor)))) : 0;
}

/// Above 0 for an electrode that loses more than `share` of the readings that would pass with any other.
double blameOf(const Outcomes& own, const Outcomes& all, double share) {
  double expected = 0;
  double lost = 0;
  double variance = 0;
  for (const auto& [signal, outcome] : own) {
    const int others = all.at(signal).readings - outcome.readings;
    if (others <= 0) continue;
    const double rate = static_cast<double>(all.at(signal).passed - outcome.passed) / others;
    expected += rate * outcome.readings;
    lost += rate * outcome.readings - outcome.passed;
    variance += rate * (1 - rate) * outcome.readings;
  }
  // It takes four readings, to the nearest whole one, and a loss of twice what chance would give.
  if (expected < 3.5 || lost <= share * expected || lost <= 2 * std::sqrt(variance)) return 0;
  // Of two with the same share, the one with more readings is the likelier cause.
  return lost / (expected + 2);
}

}  // namespace

double ResistancePair::size() const {
  return (std::abs(first) + std::abs(second)) / 2;
}

double ResistancePair::relativeDifference() const {
  return first == second ? 0 : std::abs(first - second) / size();
}

std::pair<std::array<int, 4>, int> standardForm(const Quadrupole& reading) {
  // Each dipole in rising order, and the lower dipole first.
  const auto& [a, b, m, n] = reading;
  const std::pair current{std::min(a, b), std::max(a, b)};
  const std::pair potential{std::min(m, n), std::max(m, n)};
  const auto [low, high] = std::minmax(current, potential);
  return {{low.first, low.second, high.first, high.second}, (a > b) == (m > n) ? 1 : -1};
}

Pairing pairReadings(std::span<const Quadrupole> readings, std::span<const double> resistances) {
  // The two directions of reading are kept apart.
  std::map<std::array<int, 4>, std::array<std::vector<std::size_t>, 2>> groups;
  std::vector<double> values(readings.size());
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const auto& [a, b, m, n] = readings[i];
    const auto [key, sign] = standardForm(readings[i]);
    groups[key][std::minmax(a, b) < std::minmax(m, n) ? 0 : 1].push_back(i);
    values[i] = sign * resistances[i];
  }

  Pairing pairing{.reciprocalErrors = std::vector<double>(readings.size(), kNoValue),
                  .repeatErrors = std::vector<double>(readings.size(), kNoValue)};
  for (const auto& [key, directions] : groups) {
    std::array<double, 2> medians{};
    for (std::size_t side = 0; side < 2; ++side) {
      std::vector<double> own;
      for (const std::size_t i : directions[side]) own.push_back(values[i]);
      for (std::size_t i = 1; i < own.size(); ++i) pairing.repeats.push_back({own[i - 1], own[i]});
      medians[side] = median(std::move(own));
    }
    if (std::isfinite(medians[0] + medians[1])) pairing.reciprocals.push_back({medians[0], medians[1]});
    for (std::size_t side = 0; side < 2; ++side) {
      const std::vector<std::size_t>& own = directions[side];
      for (const std::size_t i : own) {
        pairing.reciprocalErrors[i] = ResistancePair{values[i], medians[1 - side]}.relativeDifference();
        if (own.size() > 1)
          pairing.repeatErrors[i] =
              ResistancePair{values[i], own.size() == 2 ? 2 * medians[side] - values[i] : medians[side]}
                  .relativeDifference();
      }
    }
  }
  return pairing;
}

bool labelsSurveys(std::span<const Quadrupole> readings, std::span<const std::string> labels) {
  std::map<std::string, std::size_t> counts;
  std::size_t most = 0;
  for (const std::string& label : labels) most = std::max(most, ++counts[label]);
  if (counts.size() < 2 || most < 2) return false;
  std::set<std::array<int, 4>> distinct;
  for (const Quadrupole& reading : readings) distinct.insert(reading.electrodes());
  return 4 * most >= distinct.size();
}

double logSpread(std::vector<double> values) {
  for (double& value : values) value = std::log(std::abs(value));
  std::erase_if(values, [](double value) { return !std::isfinite(value); });
  const double middle = median(values);
  double sum = 0;
  for (const double value : values) sum += std::abs(value - middle);
  return values.empty() ? kNoValue : sum / static_cast<double>(values.size());
}

double ErrorModel::deviation(double resistance) const {
  return absolute + relative * std::abs(resistance);
}

std::optional<ErrorModel> fitErrorModel(std::vector<ResistancePair> pairs) {
  std::erase_if(pairs, [](const ResistancePair& pair) { return !(pair.size() > 0); });
  if (pairs.size() < 10) return std::nullopt;
  std::ranges::sort(pairs, {}, &ResistancePair::size);
  const std::size_t bins = std::clamp<std::size_t>(pairs.size() / 20, 1, 12);
  ErrorModel model;
  for (std::size_t bin = 0; bin < bins; ++bin) {
    std::vector<double> sizes;
    std::vector<double> differences;
    for (std::size_t i = bin * pairs.size() / bins; i < (bin + 1) * pairs.size() / bins; ++i) {
      sizes.push_back(pairs[i].size());
      differences.push_back(pairs[i].relativeDifference());
    }
    // The median size of a normal variable is 0.6745 of its deviation.
    model.binSizes.push_back(median(sizes));
    model.binDeviations.push_back(model.binSizes.back() * median(differences) / (0.6745 * std::numbers::sqrt2));
  }
  // Weights from the model, not from the bins: those would favour the bins that came out low by chance.
  std::vector<double> scale = model.binSizes;
  for (int pass = 0; pass < 8; ++pass) {
    fitBins(model, scale);
    for (std::size_t i = 0; i < bins; ++i) scale[i] = model.deviation(model.binSizes[i]) + 1e-9 * model.binSizes[i];
  }
  return model;
}

std::vector<int> findBadElectrodes(std::span<const Quadrupole> readings, std::span<const double> factors,
                                   const std::vector<bool>& failed, std::size_t electrodes, double share) {
  std::vector<std::vector<std::size_t>> rows(electrodes);
  std::vector<Outcomes> byElectrode(electrodes);
  Outcomes all;
  const auto count = [&](std::size_t row, int step) {
    const auto add = [&](Outcomes& outcomes) {
      Outcome& outcome = outcomes[signalClass(factors[row])];
      outcome.readings += step;
      outcome.passed += failed[row] ? 0 : step;
    };
    add(all);
    for (const int index : readings[row].electrodes()) {
      if (index == kAtInfinity) continue;
      if (step > 0) rows[index].push_back(row);
      add(byElectrode[index]);
    }
  };
  for (std::size_t row = 0; row < readings.size(); ++row) count(row, 1);

  std::vector<bool> setAside(readings.size());
  std::vector<int> bad;
  for (;;) {
    int worst = kAtInfinity;
    double highest = 0;
    for (int i = 0; i < static_cast<int>(electrodes); ++i) {
      const double score = blameOf(byElectrode[i], all, share);
      if (score <= highest) continue;
      worst = i;
      highest = score;
    }
    if (worst == kAtInfinity) return bad;
    bad.push_back(worst);
    for (const std::size_t row : rows[worst]) {
      if (!setAside[row]) count(row, -1);
      setAside[row] = true;
    }
  }
}

}  // namespace geoelectric
