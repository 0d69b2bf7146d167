#include "algorithms/potential/sources/pure_anomaly.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/sources/trend.h"

namespace geoelectric {
namespace {

/// Fits in the plane of the line where the stations lie along one, as a body's offset from it cannot be told.
StraightLine fitNormalField(std::span<const Sample> stations, std::span<const double> unit, const Progress& progress) {
  const auto farthestFrom = [&](PlanPoint p) {
    return std::max_element(stations.begin(), stations.end(),
                            [&](const Sample& a, const Sample& b) {
                              return square(a.x - p.x) + square(a.y - p.y) < square(b.x - p.x) + square(b.y - p.y);
                            })
        ->plan();
  };
  const PlanPoint from = farthestFrom(stations.front().plan());
  const PlanPoint to = farthestFrom(from);
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  const PlanPoint along{(to.x - from.x) / length, (to.y - from.y) / length};
  std::vector<Sample> turned;
  for (const Sample& s : stations) {
    const PlanPoint p{s.x - from.x, s.y - from.y};
    turned.push_back({p.x * along.x + p.y * along.y, p.y * along.x - p.x * along.y, s.z, s.value});
  }
  const bool profile = spread(turned, &Sample::y) < 0.02 * length;
  if (profile)
    for (Sample& s : turned) s.y = 0;
  // A body that the current does not enter directly has no net charge, so its field starts at the dipole.
  return fitTrend(profile ? std::span<const Sample>(turned) : stations, unit, profile, {SourceKind::Dipole}, progress);
}

}  // namespace

PureAnomaly pureAnomaly(std::span<const Sample> stations, const PureAnomalyOptions& options, const Progress& progress) {
  requireSamples(stations, options.strength ? 1 : 5, msg::tr("fitting the electrode's field"));
  const double size = std::max(spread(stations, &Sample::x), spread(stations, &Sample::y));
  std::vector<double> unit;
  double nearest = kInfinity;
  for (const Sample& s : stations) {
    const double distance = std::hypot(s.x - options.source.x, s.y - options.source.y, s.z - options.source.z);
    nearest = std::min(nearest, distance);
    const double field = options.unitField.empty() ? 1 / (2 * kPi * distance) : options.unitField[unit.size()];
    unit.push_back(distance > std::max(1e-6 * size, 1e-4) && std::isfinite(field) ? field : kNoValue);
  }
  PureAnomaly result;
  std::vector<double> values = column(stations, &Sample::value);
  if (options.strength) {
    result.strength = *options.strength;
    for (std::size_t i = 0; i < values.size(); ++i) values[i] -= result.strength * unit[i];
    if (options.fitBaseLevel) result.baseLevel = median(values);
  } else if (options.fitBaseLevel) {
    const StraightLine line = fitNormalField(stations, unit, progress);
    result.strength = line.slope;
    result.baseLevel = line.intercept;
  } else {
    for (std::size_t i = 0; i < values.size(); ++i) values[i] /= unit[i];
    result.strength = median(values);
  }
  for (std::size_t i = 0; i < stations.size(); ++i) {
    result.normal.push_back(result.baseLevel + result.strength * unit[i]);
    result.anomaly.push_back(stations[i].value - result.normal.back());
  }
  if (const auto count = std::count_if(unit.begin(), unit.end(), [](double u) { return std::isnan(u); }); count > 0)
    result.warnings.push_back(msg::tr(
        "%1 station(s) stand on the current electrode, where its field is infinite, and have no anomaly", count));
  if (nearest > 2 * size && stations.size() > 1)
    result.warnings.push_back(
        msg::tr("the current electrode is %1 m from the nearest station; check its position and CRS", nearest));
  return result;
}

}  // namespace geoelectric
