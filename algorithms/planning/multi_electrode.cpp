#include "algorithms/planning/multi_electrode.h"

#include <algorithm>
#include <tuple>

#include "algorithms/core/limits.h"

namespace geoelectric {
namespace {

constexpr int kFarCurrent = -1;
constexpr int kFarPotential = -2;

/// A, B, M and N in spacings from the leftmost.
using Pattern = std::array<int, 4>;

std::vector<Pattern> patternsAt(ArrayKind array, int a, int n, int levels) {
  switch (array) {
    case ArrayKind::Wenner:
      return {{0, 3 * a, a, 2 * a}};
    case ArrayKind::WennerSchlumberger:
      return {{0, (2 * n + 1) * a, n * a, (n + 1) * a}};
    case ArrayKind::DipoleDipole:
      return {{a, 0, (n + 1) * a, (n + 2) * a}};
    case ArrayKind::PoleDipole:
      return {{0, kFarCurrent, n * a, (n + 1) * a}, {(n + 1) * a, kFarCurrent, a, 0}};
    case ArrayKind::PolePole:
      return {{0, kFarCurrent, n * a, kFarPotential}};
    default:
      return {{0, (levels + 2) * a, n * a, (n + 1) * a}};
  }
}

std::vector<Pattern> allReadings(int count, const MultiElectrodeOptions& options) {
  const bool isGradient = options.array == ArrayKind::MultipleGradient;
  const int levels = options.array == ArrayKind::Wenner ? 1 : std::min(options.levels, isGradient ? count - 3 : count);
  std::vector<Pattern> readings;
  for (int a = 1; a < count && (options.widestDipole == 0 || a <= options.widestDipole); ++a) {
    for (int n = 1; n <= (isGradient ? levels + 1 : levels) && n <= count / a; ++n) {
      if (isGradient ? n > levels || levels + 2 > count / a : n * a <= levels * static_cast<double>(a - 1)) continue;
      for (const Pattern& pattern : patternsAt(options.array, a, n, levels)) {
        const int places = std::max(0, count - std::ranges::max(pattern));
        requireWithin((static_cast<double>(readings.size()) + places) * (options.reciprocals ? 2 : 1), kMostReadings,
                      msg::tr("or more readings"), msg::tr("lower COUNT, LEVELS or WIDEST_DIPOLE"));
        for (int first = 0; first < places; ++first) {
          for (int& index : readings.emplace_back(pattern)) index += index < 0 ? 0 : first;
        }
      }
    }
  }
  return readings;
}

}  // namespace

Plan planMultiElectrode(double routeLength, const MultiElectrodeOptions& options) {
  if (options.channels < 1)
    throw InputError(msg::tr("CHANNELS is %1; a receiver has at least 1", options.channels).as(PlanIssue::NoChannels));
  if (options.levels < 1) throw InputError(msg::tr("LEVELS is %1; make it at least 1", options.levels));
  const int fewest = options.array == ArrayKind::PolePole ? 2 : options.array == ArrayKind::PoleDipole ? 3 : 4;
  const int fitting = pointsOnRoute(routeLength, options.spacing, options.count > 0 ? 2 : fewest);
  const int count = options.count > 0 ? options.count : fitting;
  if (count < fewest) throw InputError(msg::tr("COUNT is %1; this array needs at least %2 electrodes", count, fewest));
  requireWithin(count, kMostElectrodes, msg::tr("electrodes"), msg::tr("lower COUNT"));

  std::vector<Pattern> readings = allReadings(count, options);
  for (std::size_t i = 0, normal = readings.size(); options.reciprocals && i < normal; ++i) {
    const auto [a, b, m, n] = readings[i];
    readings.push_back({m, n, a, b});
  }
  // One current electrode stays while the other runs to and fro.
  std::ranges::sort(readings, {}, [](const Pattern& r) {
    const int fixed = r[1] < 0 ? r[0] : std::min(r[0], r[1]);
    return std::tuple(fixed, (fixed % 2 == 0 ? 1 : -1) * (r[0] + r[1]), r);
  });

  PlanBuilder builder;
  for (int i = 0; i < count; ++i) builder.addElectrode(i * options.spacing);
  const auto station = [&](int index) {
    return index == kFarCurrent     ? PlanBuilder::kRemoteCurrent
           : index == kFarPotential ? PlanBuilder::kRemotePotential
                                    : index * options.spacing;
  };
  for (std::size_t i = 0, used = 0; i < readings.size(); ++i, ++used) {
    const auto [a, b, m, n] = readings[i];
    if (i > 0 &&
        (a != readings[i - 1][0] || b != readings[i - 1][1] || used == static_cast<std::size_t>(options.channels))) {
      builder.startSetup();
      used = 0;
    }
    builder.add({station(a), station(b), station(m), station(n)});
  }
  return builder.finish(options.spacing);
}

}  // namespace geoelectric
