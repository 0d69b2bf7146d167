#include "providers/formats/layout.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/line_fit.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/normalisation/area_ground.h"
#include "providers/formats/normalisation/file_issue.h"

namespace geoelectric {
namespace {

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
  throw InputError(
      msg::tr("this is a borehole layout, with electrodes one above another at x = %1; only electrodes on the ground "
              "are supported",
              x)
          .as(FileIssue::Borehole));
}

/// Δx = √(Δs² − Δz²), segment by segment, from the first point's own distance.
Terrain fromGroundLengths(const Terrain& taped) {
  std::vector<SectionPoint> points{taped.vertex(0)};
  for (std::size_t i = 1; i < taped.size(); ++i) {
    const double run = taped.vertex(i).x - taped.vertex(i - 1).x;
    const double rise = taped.vertex(i).z - taped.vertex(i - 1).z;
    if (std::abs(rise) >= run) {
      throw InputError(
          msg::tr("between %1 and %2 m along the ground the elevation changes by %3 m, which is more than the "
                  "distance; correct it, or set DISTANCES to horizontal",
                  taped.vertex(i - 1).x, taped.vertex(i).x, rise)
              .as(FileIssue::TooSteep));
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
      throw InputError(
          msg::tr("the topography runs from %1 to %2 m, and misses the electrodes at %3 to %4 m; give both the same "
                  "origin, or set SCALE",
                  start.x, end.x, first, last)
              .as(FileIssue::TopographyMisses));
    shift = start.x - first;
  }
  if (std::abs(shift) > 1e-6)
    survey.warn(
        msg::tr("the topography starts the line at %1 m and the readings at %2 m; the electrodes are shifted by %3 m "
                "onto the topography",
                first + shift, first, shift)
            .as(FileIssue::TopographyShifted));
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
    Electrode& electrode = survey.electrodes[index];
    if (electrode.remote || 4 * uses[index] < survey.readings.size() ||
        !liesFarFrom({electrode.x, electrode.y}, others))
      continue;
    electrode.remote = true;
    survey.remark(
        msg::tr("the electrode at (%1, %2) lies far from the others, and is marked remote", electrode.x, electrode.y));
  }
}

void classifyLayout(FileSurvey& survey) {
  std::vector<SpacePoint> near = placesOf(nearElectrodes(survey));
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
      survey.warn(
          msg::tr("two electrodes at (%1, %2) differ by %3 m in elevation; both are taken to stand on the ground",
                  numberText(near[i].x), numberText(near[i].y), rise));
  }
}

void layOnTopography(FileSurvey& survey) {
  // A unified file's extra points are in both forms; a RES3DINV file has only a surface, even for a single line.
  if (survey.isArea && survey.surface.points.empty() && !survey.topography.points.empty())
    survey.warn(msg::tr("the topography is a profile, which does not fit electrodes over an area, and is not used"));
  if (survey.isArea || survey.topography.points.empty()) layOnSurface(survey);
  survey.surface = {};
  if (survey.isArea) {
    survey.topography = {};
    return;
  }
  const std::vector<Electrode> near = nearElectrodes(survey);
  const double first = std::ranges::min(near, {}, &Electrode::x).x;
  const double last = std::ranges::max(near, {}, &Electrode::x).x;
  Topography& topography = survey.topography;
  if (hasElevations(survey) || topography.points.empty()) {
    if (!topography.points.empty())
      survey.warn(
          msg::tr("the electrodes have elevations of their own, so the %1 separate topography point(s) are not used; a "
                  "DEM gives the ground between and beyond the electrodes",
                  topography.points.size()));
    topography = {.alongGround = survey.alongGround};
    if (!hasElevations(survey) || !survey.alongGround || liesInPlan(survey)) return;
    for (const Electrode& electrode : near) {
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
  for (Electrode& electrode : survey.electrodes) {
    electrode.x = survey.alongGround ? ground.distanceAtGroundLength(start + electrode.x - first)
                                     : ground.distanceAtGroundLength(start) + electrode.x - first;
    if (!electrode.remote || !(std::abs(electrode.z) > 0)) electrode.z = ground.elevationAt(electrode.x);
    if (!electrode.remote)
      reach = std::max({reach, ground.vertex(0).x - electrode.x, electrode.x - ground.distances().back()});
  }
  if (reach > 1e-3)
    survey.warn(
        msg::tr("the topography stops %1 m short of an end of the line; the elevation is held level from there", reach)
            .as(FileIssue::TopographyShort));
  if (given.size() > near.size())
    survey.warn(
        msg::tr("the topography has %1 points, but only the elevations of the %2 electrodes are kept; a DEM gives the "
                "ground between and beyond them",
                given.size(), near.size()));
  if (survey.alongGround && !ground.isLevel())
    survey.remark(msg::tr("distances along the ground are turned into horizontal ones"));
  survey.alongGround = false;
  topography = {};
}

}  // namespace geoelectric
