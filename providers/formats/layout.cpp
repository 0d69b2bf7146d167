#include "providers/formats/layout.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/line_fit.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/normalisation/area_ground.h"

namespace geoelectric {
namespace {

std::vector<FileElectrode> nearElectrodes(const FileSurvey& survey) {
  std::vector<FileElectrode> near = survey.electrodes;
  std::erase_if(near, [](const FileElectrode& electrode) { return electrode.remote; });
  if (near.size() < 2) throw InputError("the file has fewer than two electrodes on its line; check FORMAT");
  return near;
}

std::vector<SpacePoint> placesIn(const std::vector<FileElectrode>& electrodes) {
  std::vector<SpacePoint> places;
  places.reserve(electrodes.size());
  for (const FileElectrode& electrode : electrodes) places.push_back({electrode.x, electrode.y, electrode.z});
  return places;
}

std::vector<double> listOrder(std::size_t count) {
  std::vector<double> order(count);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

/// Whether a place lies far beside or beyond the line or the area of the `others`.
bool liesFarFrom(PlanPoint point, const std::vector<PlanPoint>& others) {
  const double spacing = typicalSpacing(others);
  if (std::isnan(spacing)) return false;
  if (coversArea(others)) {
    const auto [west, east] = std::ranges::minmax(others, {}, &PlanPoint::x);
    const auto [south, north] = std::ranges::minmax(others, {}, &PlanPoint::y);
    const double size = std::hypot(east.x - west.x, north.y - south.y);
    return PointIndex(others).nearest(point).distance > std::max(0.5 * size, 3 * spacing);
  }
  const LineFit fit = fitLine(others);
  const LinePlace place = fit.path.locate(point);
  const double length = fit.path.length();
  return std::abs(place.offset) > std::max(0.1 * length, 3 * typicalStep(fit.distances)) ||
         std::abs(place.distance - length / 2) > 3.5 * length;
}

[[noreturn]] void refuseBorehole(double x) {
  throw InputError("this is a borehole layout, with electrodes one above another at x = ", x,
                   "; only electrodes on the ground are supported");
}

/// Δx = √(Δs² − Δz²), segment by segment, from the first point's own distance.
Terrain fromGroundLengths(const Terrain& taped) {
  std::vector<SectionPoint> points{taped.vertex(0)};
  for (std::size_t i = 1; i < taped.size(); ++i) {
    const double run = taped.vertex(i).x - taped.vertex(i - 1).x;
    const double rise = taped.vertex(i).z - taped.vertex(i - 1).z;
    if (std::abs(rise) >= run) {
      throw InputError("between ", taped.vertex(i - 1).x, " and ", taped.vertex(i).x,
                       " m along the ground the elevation changes by ", rise,
                       " m, which is more than the distance; correct it, or set DISTANCES to horizontal");
    }
    points.push_back({points.back().x + std::sqrt(run * run - rise * rise), taped.vertex(i).z});
  }
  return Terrain(std::move(points));
}

/// How far to move the electrodes so that they stand where the topography means them to.
double anchorShift(FileSurvey& survey, double first, double last) {
  const Topography& topography = survey.topography;
  const auto [start, end] = std::ranges::minmax(topography.points, {}, &SectionPoint::x);
  double shift = topography.first ? topography.points[*topography.first].x - first : 0;
  if (!topography.first && (start.x >= last || end.x <= first) && topography.points.size() > 1) {
    if (std::abs((end.x - start.x) / (last - first) - 1) > 0.25)
      throw InputError("the topography runs from ", start.x, " to ", end.x, " m, and misses the electrodes at ", first,
                       " to ", last, " m; give both the same origin, or set SCALE");
    shift = start.x - first;
  }
  if (std::abs(shift) > 1e-6)
    survey.warn("the topography starts the line at ", first + shift, " m and the readings at ", first,
                " m; the electrodes are shifted by ", shift, " m onto the topography");
  return shift;
}

}  // namespace

void findRemoteElectrodes(FileSurvey& survey) {
  std::vector<std::size_t> uses(survey.electrodes.size());
  for (const Quadrupole& reading : survey.readings) {
    for (const int index : reading.electrodes()) {
      if (index != kAtInfinity) ++uses[index];
    }
  }
  std::vector<std::size_t> order(uses.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return uses[i]; });
  if (order.size() < 6) return;

  std::vector<PlanPoint> others;
  for (std::size_t i = 2; i < order.size(); ++i) {
    if (!survey.electrodes[order[i]].remote)
      others.push_back({survey.electrodes[order[i]].x, survey.electrodes[order[i]].y});
  }
  for (const std::size_t index : {order[0], order[1]}) {
    FileElectrode& electrode = survey.electrodes[index];
    if (electrode.remote || 4 * uses[index] < survey.readings.size() ||
        !liesFarFrom({electrode.x, electrode.y}, others))
      continue;
    electrode.remote = true;
    survey.remark("the electrode at (", electrode.x, ", ", electrode.y,
                  ") lies far from the others, and is marked remote");
  }
}

bool liesInPlan(const FileSurvey& survey) {
  const auto [least, most] = std::ranges::minmax(nearElectrodes(survey), {}, &FileElectrode::y);
  // A line that runs due east has one y; so far from 0, that is a northing.
  return survey.onMap || most.y - least.y > 1e-6 || std::abs(most.y) > 1e4;
}

bool hasElevations(const FileSurvey& survey) {
  return std::ranges::any_of(
      survey.electrodes, [](const FileElectrode& electrode) { return !electrode.remote && std::abs(electrode.z) > 0; });
}

bool coversArea(const FileSurvey& survey, double mostBend) {
  const std::vector<PlanPoint> points = inPlan(placesIn(nearElectrodes(survey)));
  return liesInPlan(survey) && coversArea(points, listOrder(points.size()), mostBend);
}

void settleLayout(FileSurvey& survey) {
  std::vector<SpacePoint> near = placesIn(nearElectrodes(survey));
  survey.isArea = coversArea(survey, kSharpestBend);
  if (const std::optional<std::size_t> index = liesInPlan(survey) ? findBorehole(near) : std::nullopt)
    refuseBorehole(near[*index].x);
  std::ranges::sort(near, {}, [](const SpacePoint& place) { return std::pair(place.x, place.y); });
  std::size_t stacked = 0;
  for (std::size_t i = 1; i < near.size(); ++i) {
    const double rise = std::abs(near[i].z - near[i - 1].z);
    if (!(rise > 0.02 && std::hypot(near[i].x - near[i - 1].x, near[i].y - near[i - 1].y) < 0.02 * rise)) continue;
    // Where the lines of an area cross, a few places may have been levelled twice.
    if (!survey.isArea || 3 * ++stacked > near.size()) refuseBorehole(near[i].x);
    if (stacked == 1)
      survey.warn("two electrodes at (", numberText(near[i].x), ", ", numberText(near[i].y), ") differ by ", rise,
                  " m in elevation; both are taken to stand on the ground");
  }
}

void layOnTopography(FileSurvey& survey) {
  // A unified file's extra points are in both forms; a RES3DINV file has only a surface, even for a single line.
  if (survey.isArea && survey.surface.points.empty() && !survey.topography.points.empty())
    survey.warn("the topography is a profile, which does not fit electrodes over an area, and is not used");
  if (survey.isArea || survey.topography.points.empty()) layOnSurface(survey);
  survey.surface = {};
  if (survey.isArea) {
    survey.topography = {};
    return;
  }
  const std::vector<FileElectrode> near = nearElectrodes(survey);
  const double first = std::ranges::min(near, {}, &FileElectrode::x).x;
  const double last = std::ranges::max(near, {}, &FileElectrode::x).x;
  Topography& topography = survey.topography;
  if (hasElevations(survey) || topography.points.empty()) {
    if (!topography.points.empty())
      survey.warn(
          "the electrodes have elevations of their own, so the ", topography.points.size(),
          " separate topography point(s) are not used; a DEM gives the ground between and beyond the electrodes");
    topography = {.alongGround = survey.alongGround};
    if (!hasElevations(survey) || !survey.alongGround || liesInPlan(survey)) return;
    for (const FileElectrode& electrode : near) {
      if (std::isfinite(electrode.z)) topography.points.push_back({electrode.x, electrode.z});
    }
  }
  const double shift = anchorShift(survey, first, last);
  const Terrain given(topography.points);
  const Terrain ground = topography.alongGround ? fromGroundLengths(given) : given;
  // Lengths along the ground count from the topography's first point, which has its own distance.
  const double start =
      topography.alongGround ? first + shift - given.vertex(0).x : ground.groundLengthAt(first + shift);
  double reach = 0;
  for (FileElectrode& electrode : survey.electrodes) {
    electrode.x = survey.alongGround ? ground.distanceAtGroundLength(start + electrode.x - first)
                                     : ground.distanceAtGroundLength(start) + electrode.x - first;
    if (!electrode.remote || !(std::abs(electrode.z) > 0)) electrode.z = ground.elevationAt(electrode.x);
    if (!electrode.remote)
      reach = std::max({reach, ground.vertex(0).x - electrode.x, electrode.x - ground.distances().back()});
  }
  if (reach > 1e-3)
    survey.warn("the topography stops ", reach,
                " m short of an end of the line; the elevation is held level from there");
  if (given.size() > near.size())
    survey.warn("the topography has ", given.size(), " points, but only the elevations of the ", near.size(),
                " electrodes are kept; a DEM gives the ground between and beyond them");
  if (survey.alongGround && !ground.isLevel())
    survey.remark("distances along the ground are turned into horizontal ones");
  survey.alongGround = false;
  topography = {};
}

LinePath planPathOf(const FileSurvey& survey) {
  const std::vector<FileElectrode> near = nearElectrodes(survey);
  if (survey.isArea) return {};
  return liesInPlan(survey) ? fitLine(inPlan(placesIn(near)), listOrder(near.size())).path
                            : LinePath({{0, near.front().y}, {1, near.front().y}});
}

LineSurvey lineSurveyOf(const FileSurvey& survey) {
  const LinePath path = planPathOf(survey);
  LineSurvey line{{.readings = survey.readings}};
  std::vector<SectionPoint> ground;
  for (const FileElectrode& electrode : survey.electrodes) {
    const LinePlace place = path.locate({electrode.x, electrode.y});
    line.electrodes.push_back({place.distance, electrode.remote || survey.isArea ? place.offset : 0,
                               std::isnan(electrode.z) ? 0 : electrode.z, electrode.remote});
    if (!electrode.remote) ground.push_back({place.distance, line.electrodes.back().z});
  }
  if (!survey.isArea) line.terrain = Terrain(std::move(ground));
  return line;
}

}  // namespace geoelectric
