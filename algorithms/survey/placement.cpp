#include "algorithms/survey/placement.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/local_survey.h"
#include "algorithms/survey/spacing.h"
#include "algorithms/survey/track.h"

namespace geoelectric {

std::vector<SpacePoint> placesAlong(const LinePath& path, std::span<const Electrode> electrodes) {
  std::vector<SpacePoint> places;
  places.reserve(electrodes.size());
  for (const Electrode& electrode : electrodes) {
    const PlanPoint place = path.pointAt(electrode.x, electrode.y);
    places.push_back({place.x, place.y, electrode.z});
  }
  return places;
}

GridPlacement layGridAlong(const LinePath& route, Survey& grid) {
  const std::vector<PlanPoint>& vertices = route.vertices();
  const LinePath axis({vertices.front(), vertices.back()}, route.start());
  GridPlacement result;
  for (const PlanPoint& vertex : vertices) result.bend = std::max(result.bend, std::abs(axis.locate(vertex).offset));
  if (result.bend <= 0.01 * axis.length()) result.bend = 0;
  const std::vector<Electrode> near = nearElectrodes(grid);
  const auto [west, east] = std::ranges::minmax(near, {}, &Electrode::x);
  const auto [south, north] = std::ranges::minmax(near, {}, &Electrode::y);
  result.isCorner = std::hypot(west.x, south.y) > 10 * std::hypot(east.x - west.x, north.y - south.y);
  if (result.isCorner) result.origin = {west.x, south.y};
  for (Electrode& electrode : grid.electrodes) {
    const PlanPoint place = axis.pointAt(electrode.x - result.origin.x, electrode.y - result.origin.y);
    electrode.moveTo({place.x, place.y, electrode.z});
  }
  return result;
}

double tapingExcess(std::span<const SpacePoint> places) {
  const std::vector<std::size_t> neighbours = nearestNeighbours(inPlan(places));
  std::vector<double> slopes;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const SpacePoint& other = places[neighbours[i]];
    slopes.push_back((other.z - places[i].z) / std::hypot(other.x - places[i].x, other.y - places[i].y));
  }
  return std::hypot(1, rootMeanSquare(slopes)) - 1;
}

void tapeAlong(const Terrain& ground, Survey& line) {
  const double first = sortedPositions(line).front();
  for (Electrode& electrode : line.electrodes) {
    if (!electrode.remote) electrode.x = ground.distanceAtGroundLength(electrode.x - first);
  }
}

Terrain groundThrough(std::span<Electrode> electrodes) {
  std::vector<SectionPoint> surface;
  for (const Electrode& electrode : electrodes) {
    if (!electrode.remote) surface.push_back({electrode.x, electrode.z});
  }
  Terrain ground(std::move(surface));
  for (Electrode& electrode : electrodes) {
    if (std::isnan(electrode.z)) electrode.z = ground.elevationAt(electrode.x);
  }
  return ground;
}

SpreadCourse spreadCourse(const SoundingPlace& place, const std::optional<LinePath>& route, const Survey& spread) {
  const auto towards = [&](PlanPoint direction) {
    return LinePath({place.plan(), {place.centre.x + direction.x, place.centre.y + direction.y}}, place.distance);
  };
  if (std::isfinite(place.azimuth))
    return {towards({std::sin(radians(place.azimuth)), std::cos(radians(place.azimuth))})};
  if (!route) return {towards({1, 0})};
  std::vector<double> distances = sortedPositions(spread);
  for (double& distance : distances) distance += place.distance;
  const LinePath chord({route->pointAt(distances.front()), route->pointAt(distances.back())});
  double bend = 0;
  std::vector<PlanPoint> points;
  for (const double distance : distances) {
    points.push_back(route->pointAt(distance));
    bend = std::max(bend, std::abs(chord.locate(points.back()).offset));
  }
  const bool isGentle = bend < 0.05 * chord.length();
  const bool isOnRoute = std::abs(route->locate(place.plan()).offset) < 1e-3;
  if (isOnRoute && bend > 1e-3 && isGentle) return {steppedAlong(LinePath(points), distances)};
  return {towards(chord.directionAt(0)), isGentle ? 0 : bend};
}

void layOutSpread(const Terrain& ground, double centre, bool isTaped, LineSurvey& spread) {
  for (Electrode& electrode : spread.electrodes) {
    electrode.x = isTaped && !ground.isLevel()
                      ? ground.distanceAtGroundLength(ground.groundLengthAt(centre) + electrode.x)
                      : centre + electrode.x;
    electrode.z = ground.elevationAt(electrode.x);
  }
  spread.terrain = groundThrough(spread.electrodes);
}

}  // namespace geoelectric
