#include "providers/formats/redundancy.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

/// The digits that a column was written with: it has a fixed number of decimals, or of significant digits.
struct Digits {
  int decimals = 0;
  int significant = 1;

  explicit Digits(const std::vector<double>& values) {
    for (std::size_t i = 0; i < values.size(); i += values.size() / 2000 + 1) {
      const double value = std::abs(values[i]);
      if (!(value > 0) || std::isinf(value)) continue;
      std::array<char, 32> text{};
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, 9);
      const int own = std::max(1, static_cast<int>(std::string_view(text.data(), 11).find_last_not_of("0.")));
      const int whole = static_cast<int>(std::floor(std::log10(value) + 1e-10)) + 1;
      decimals = std::max(decimals, own - whole);
      significant = std::max({significant, own, whole});
    }
  }

  /// Half a unit of the last digit, over the value.
  double slackOf(double value) const {
    value = std::abs(value);
    if (!(value > 0)) return 0;
    return 0.5 * std::pow(10, std::max<double>(-decimals, std::floor(std::log10(value)) + 1 - significant)) / value;
  }
};

/// A transmitter's few steps, such as 0.1 A, have few digits and are exact all the same.
bool holdsSettings(const std::vector<double>& values) {
  std::set<double> steps;
  for (std::size_t i = 0; i < values.size() && steps.size() <= 8; ++i) {
    if (std::isfinite(values[i])) steps.insert(values[i]);
  }
  return steps.size() <= 8;
}

template <typename Operation>
Rounded combined(const Rounded& left, const Rounded& right, const Operation& operation) {
  if (left.empty() || right.empty()) return {};
  Rounded result = left;
  for (std::size_t i = 0; i < left.values.size(); ++i) {
    result.values[i] = operation(left.values[i], right.values[i]);
    result.slack[i] += right.slack[i];
  }
  return result;
}

}  // namespace

Rounded Rounded::exact(std::vector<double> values) {
  std::vector<double> slack(values.size());
  return {std::move(values), std::move(slack)};
}

bool Rounded::isNear(std::size_t row, double expected) const {
  // A value rounded up from half its size is off by ln 2, which is 1.4 times its slack.
  return std::abs(std::log(std::abs(values[row]) / expected)) <= 0.02 + 1.4 * slack[row];
}

Rounded operator*(const Rounded& left, const Rounded& right) {
  return combined(left, right, std::multiplies());
}

Rounded operator/(const Rounded& left, const Rounded& right) {
  return combined(left, right, [](double above, double below) { return below == 0 ? kNoValue : above / below; });
}

Rounded roundedColumn(const Survey& survey, Column kind) {
  const std::vector<double>* values = survey.find(kind);
  if (!values) return {};
  Rounded column = Rounded::exact(*values);
  if (kind == Column::Current && holdsSettings(*values)) return column;
  std::ranges::transform(*values, column.slack.begin(),
                         [digits = Digits(*values)](double value) { return digits.slackOf(value); });
  return column;
}

Rounded signalRatios(const Survey& survey) {
  return roundedColumn(survey, Column::Voltage) / roundedColumn(survey, Column::Current);
}

Rounded statedFactors(const Survey& survey) {
  if (survey.find(Column::K) || !survey.find(Column::Rhoa)) return roundedColumn(survey, Column::K);
  return roundedColumn(survey, Column::Rhoa) /
         (survey.find(Column::Resistance) ? roundedColumn(survey, Column::Resistance) : signalRatios(survey));
}

Agreement agreementOf(const Rounded& ratios) {
  std::vector<double> sizes;
  for (const double ratio : ratios.values) {
    if (std::isfinite(ratio) && ratio != 0) sizes.push_back(std::abs(ratio));
  }
  Agreement best{.compared = sizes.size()};
  if (sizes.empty()) return best;
  // One of the ratios themselves: halfway between two groups, nothing would agree.
  const auto middle = sizes.begin() + std::ssize(sizes) / 2;
  std::ranges::nth_element(sizes, middle);
  for (const double candidate : {1.0, *middle}) {
    std::size_t agreeing = 0;
    for (std::size_t row = 0; row < ratios.values.size(); ++row) agreeing += ratios.isNear(row, candidate) ? 1 : 0;
    if (std::isnan(best.typical) || (agreeing > best.agreeing && std::abs(candidate - 1) > 0.02))
      best = {candidate, agreeing, best.compared};
  }
  return best;
}

std::vector<double> factorsAt(const FileSurvey& survey, const std::vector<SpacePoint>& places) {
  std::vector<double> factors;
  factors.reserve(survey.readings.size());
  for (Quadrupole reading : survey.readings) {
    for (int* index : {&reading.b, &reading.n}) {
      if (survey.kIgnoresRemotes && *index != kAtInfinity && survey.electrodes[*index].remote) *index = kAtInfinity;
    }
    factors.push_back(defectOf(reading) == Reason::None ? geometricFactor(places, reading) : kNoValue);
  }
  return factors;
}

std::vector<SpacePoint> filePlaces(const FileSurvey& survey) {
  std::vector<SpacePoint> places;
  places.reserve(survey.electrodes.size());
  for (const Electrode& electrode : survey.electrodes)
    places.push_back({electrode.x, electrode.y, survey.alongGround || std::isnan(electrode.z) ? 0 : electrode.z});
  return places;
}

Agreement agreementWithPlaces(const FileSurvey& survey) {
  const Rounded stated = statedFactors(survey);
  return stated.empty() ? Agreement() : agreementOf(stated / Rounded::exact(factorsAt(survey, filePlaces(survey))));
}

double falloff(const std::vector<double>& values, std::vector<double> factors) {
  for (double& factor : factors) factor = std::abs(factor);
  const double low = quantile(factors, 0.25);
  const double high = quantile(factors, 0.75);
  std::array<std::vector<double>, 2> ends;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (factors[i] <= low || factors[i] >= high) ends[factors[i] >= high ? 1 : 0].push_back(std::abs(values[i]));
  }
  return high > 3 * low ? median(ends[1]) / median(ends[0]) : kNoValue;
}

bool shapesRecur(const std::vector<std::array<double, 4>>& places, const std::vector<bool>& chosen) {
  const auto shapeOf = [&](std::size_t row) {
    std::array<double, 4> shape{};
    for (std::size_t i = 1; i < 4; ++i) {
      const double offset = places[row][i] - places[row][0];
      shape[i] = std::isnan(offset) ? kInfinity : std::round(100 * offset);
    }
    return shape;
  };
  std::map<std::array<double, 4>, std::size_t> unmatched;
  std::size_t count = 0;
  for (std::size_t row = 0; row < places.size(); ++row) {
    if (!chosen[row]) continue;
    ++unmatched[shapeOf(row)];
    ++count;
  }
  std::size_t matched = 0;
  for (std::size_t row = 0; row < places.size(); ++row) {
    if (chosen[row]) continue;
    if (const auto shape = unmatched.extract(shapeOf(row))) matched += shape.mapped();
  }
  return matched > 0 && 2 * matched >= count;
}

}  // namespace geoelectric
