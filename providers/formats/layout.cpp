#include "providers/formats/layout.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/survey/line_fit.h"
#include "algorithms/survey/spacing.h"

namespace geoelectric {
namespace {

std::vector<FileElectrode> nearElectrodes(const FileSurvey& survey) {
  std::vector<FileElectrode> near = survey.electrodes;
  std::erase_if(near, [](const FileElectrode& electrode) { return electrode.remote; });
  if (near.size() < 2) throw InputError("the file has fewer than two electrodes on its line; check FORMAT");
  return near;
}

LineFit fitInPlan(const std::vector<FileElectrode>& electrodes) {
  std::vector<PlanPoint> points;
  std::vector<double> order;
  for (const FileElectrode& electrode : electrodes) {
    points.push_back({electrode.x, electrode.y});
    order.push_back(static_cast<double>(order.size()));
  }
  return fitLine(points, order);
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

  // The line is that of all the others.
  std::vector<PlanPoint> others;
  for (std::size_t i = 2; i < order.size(); ++i) {
    if (!survey.electrodes[order[i]].remote)
      others.push_back({survey.electrodes[order[i]].x, survey.electrodes[order[i]].y});
  }
  std::optional<LineFit> fit;
  try {
    fit = fitLine(others);
  } catch (const InputError&) {
    return;  // requireSurfaceLine says what it is
  }
  for (const std::size_t index : {order[0], order[1]}) {
    FileElectrode& electrode = survey.electrodes[index];
    const LinePlace place = fit->path.locate({electrode.x, electrode.y});
    const double length = fit->path.length();
    const bool isFar = std::abs(place.offset) > std::max(0.1 * length, 3 * typicalStep(fit->distances)) ||
                       std::abs(place.distance - length / 2) > 3.5 * length;
    if (electrode.remote || !isFar || 4 * uses[index] < survey.readings.size()) continue;
    electrode.remote = true;
    survey.remark("the electrode at (", electrode.x, ", ", electrode.y,
                  ") lies far from the line, and is marked remote");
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

void requireSurfaceLine(const FileSurvey& survey) {
  std::vector<FileElectrode> near = nearElectrodes(survey);
  std::ranges::sort(near, {}, [](const FileElectrode& electrode) { return std::pair(electrode.x, electrode.y); });
  for (std::size_t i = 1; i < near.size(); ++i) {
    const double rise = std::abs(near[i].z - near[i - 1].z);
    if (rise > 0.02 && std::hypot(near[i].x - near[i - 1].x, near[i].y - near[i - 1].y) < 0.02 * rise)
      throw InputError("this is a borehole layout, with electrodes one above another at x = ", near[i].x,
                       "; only electrodes on the ground are supported");
  }
  if (!liesInPlan(survey)) return;
  bool isLine = false;
  try {
    isLine = fitInPlan(nearElectrodes(survey)).bend < 0.3;
  } catch (const InputError&) {
    isLine = false;
  }
  if (!isLine)
    throw InputError(
        "this is a 3D layout, with electrodes over an area; only 2D lines are supported, so export each line on its "
        "own");
}

void layOnTopography(FileSurvey& survey) {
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
  return liesInPlan(survey) ? fitInPlan(near).path : LinePath({{0, near.front().y}, {1, near.front().y}});
}

LineSurvey lineSurveyOf(const FileSurvey& survey) {
  const LinePath path = planPathOf(survey);
  LineSurvey line{.readings = survey.readings};
  std::vector<SectionPoint> ground;
  for (const FileElectrode& electrode : survey.electrodes) {
    const LinePlace place = path.locate({electrode.x, electrode.y});
    line.electrodes.push_back({place.distance, std::isnan(electrode.z) ? 0 : electrode.z,
                               electrode.remote ? place.offset : 0, electrode.remote});
    if (!electrode.remote) ground.push_back({place.distance, line.electrodes.back().z});
  }
  line.terrain = Terrain(std::move(ground));
  return line;
}

}  // namespace geoelectric
