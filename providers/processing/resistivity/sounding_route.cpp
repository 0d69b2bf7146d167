#include "providers/processing/resistivity/sounding_route.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/sounding/spreads.h"
#include "providers/layers/electrodes.h"

namespace geoelectric {
namespace {

/// Adds a sounding's electrodes and readings to a line, on which its middle is at `distance`. False if it lies across.
bool appendSounding(const SurveyLine& own, double middle, double distance, SurveyLine& joined) {
  const PlanPoint along = joined.path.directionAt(distance);
  const PlanPoint way = own.path.directionAt(middle);
  const double cosine = along.x * way.x + along.y * way.y;
  std::vector<int> indices(own.numbers.size());
  std::iota(indices.begin(), indices.end(), static_cast<int>(joined.numbers.size()));
  for (std::size_t i = 0; i < indices.size(); ++i) {
    Electrode electrode = own.survey.electrodes[i];
    electrode.x = distance + std::copysign(1.0, cosine) * (electrode.x - middle);
    electrode.y *= std::copysign(1.0, cosine);
    joined.survey.electrodes.push_back(electrode);
    joined.numbers.push_back(indices[i] + 1);
    joined.stations.push_back(kNoValue);
    joined.places.push_back(own.places[i]);
  }
  for (const Quadrupole& reading : own.survey.readings) joined.survey.readings.push_back(reading.renumbered(indices));
  std::ranges::copy(own.rows, std::back_inserter(joined.rows));
  return std::abs(cosine) > std::cos(radians(20));
}

}  // namespace

std::optional<LineFit> routeThrough(std::span<const PlanPoint> middles, std::span<const double> distances) {
  if (middles.size() < 2) return std::nullopt;
  std::vector<double> order(middles.size());
  std::iota(order.begin(), order.end(), 0.0);
  LineFit fit;
  try {
    fit = fitLine(middles, order);
  } catch (const InputError&) {
    return std::nullopt;
  }
  std::vector<double> sorted = fit.distances;
  std::ranges::sort(sorted);
  const double length = sorted.back() - sorted.front();
  const auto coincide = [&](double first, double second) { return second - first < 1e-4 * length + 1e-3; };
  if (fit.bend > 0.3 || std::ranges::adjacent_find(sorted, coincide) != sorted.end()) return std::nullopt;
  std::vector<double> shifts(distances.size());
  std::ranges::transform(distances, fit.distances, shifts.begin(), std::minus());
  if (quantile(shifts, 1) - quantile(shifts, 0) < 0.02 * length) {
    for (double& distance : fit.distances) distance += median(shifts);
    fit.path = LinePath(fit.path.vertices(), fit.path.start() + median(shifts));
  }
  return fit;
}

bool joinSoundings(Run& run, SurveyLayers& survey) {
  std::vector<double> middles;
  std::vector<PlanPoint> places;
  for (const SurveyLine& line : survey.lines) {
    middles.push_back(middleOfSounding(line.survey));
    if (std::isnan(middles.back())) return false;
    places.push_back(line.path.pointAt(middles.back()));
  }
  const std::optional<LineFit> route = routeThrough(places, middles);
  SurveyLine joined{.name = survey.lines.front().name + "-" + survey.lines.back().name};
  std::vector<SectionPoint> ground;
  bool aligned = route.has_value();
  if (route) joined.path = route->path;
  for (std::size_t i = 0; route && aligned && i < middles.size(); ++i) {
    aligned = appendSounding(survey.lines[i], middles[i], route->distances[i], joined);
    ground.push_back({route->distances[i], survey.lines[i].survey.terrain.elevationAt(middles[i])});
  }
  if (!aligned) {
    run.notes().warn(
        msg::tr("each line is one sounding, and they are not spread along one route, so each section shows little but "
                "its middle; use \"Invert soundings\", or import them along a ROUTE"));
    return false;
  }
  // A sounding that was given one elevation says nothing of the ground under its far electrodes.
  if (survey.ground ||
      std::ranges::none_of(survey.lines, [](const SurveyLine& own) { return own.survey.terrain.isLevel(); })) {
    for (const Electrode& electrode : joined.survey.electrodes) {
      if (!electrode.remote) ground.push_back({electrode.x, electrode.z});
    }
  }
  for (SectionPoint& point : ground) {
    if (survey.ground)
      point.z = survey.ground->require(joined.path.pointAt(point.x), msg::tr("an electrode of line %1", joined.name));
  }
  joined.survey.terrain = survey.ground ? terrainUnder(joined.name, joined.path, *survey.ground, ground,
                                                       run.inputs().number("TERRAIN_TOLERANCE"), run.notes())
                                        : Terrain(ground);
  for (Electrode& electrode : joined.survey.electrodes) {
    if (!electrode.remote) electrode.z = joined.survey.terrain.elevationAt(electrode.x);
  }
  run.notes().inform(
      msg::tr("the %1 soundings lie along one route, and are inverted together as line %2, with a tenth of "
              "VERTICAL_WEIGHT so that layers carry on between them",
              survey.lines.size(), joined.name));
  survey.lines = {std::move(joined)};
  return true;
}

}  // namespace geoelectric
