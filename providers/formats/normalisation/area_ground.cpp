#include "providers/formats/normalisation/area_ground.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include <gdal_alg.h>

#include "algorithms/survey/area_layout.h"
#include "providers/formats/layout.h"

namespace geoelectric {
namespace {

/// Elevations between scattered points: linear on their Delaunay triangles, and that of the nearest point outside.
class TriangulatedGround {
 public:
  explicit TriangulatedGround(const std::vector<SpacePoint>& points) : points_(points), index_(inPlan(points)) {
    std::vector<double> x;
    std::vector<double> y;
    for (const SpacePoint& point : points) {
      x.push_back(point.x - points[0].x);
      y.push_back(point.y - points[0].y);
    }
    // Points on one straight line have no triangles.
    const SpacePoint& far = *std::ranges::max_element(
        points, {}, [&](const SpacePoint& point) { return std::hypot(point.x - points[0].x, point.y - points[0].y); });
    const PlanPoint axis{far.x - points[0].x, far.y - points[0].y};
    bool isFlat = true;
    for (std::size_t i = 0; i < x.size(); ++i)
      isFlat = isFlat && !(std::abs(x[i] * axis.y - y[i] * axis.x) > 1e-6 * (square(axis.x) + square(axis.y)));
    if (isFlat) return;
    triangles_.reset(GDALTriangulationCreateDelaunay(static_cast<int>(x.size()), x.data(), y.data()));
    if (triangles_ && !GDALTriangulationComputeBarycentricCoefficients(triangles_.get(), x.data(), y.data()))
      triangles_.reset();
  }

  struct Sample {
    double z = 0;
    double outside = 0;  ///< The distance to the nearest point, for a place on no triangle
  };

  Sample at(PlanPoint place) {
    const PointIndex::Match nearest = index_.nearest(place);
    if (nearest.index == PointIndex::kNone) return {kNoValue, kInfinity};
    const double x = place.x - points_[0].x;
    const double y = place.y - points_[0].y;
    int found = 0;
    if (nearest.distance < 1e-3 || !triangles_ ||
        !GDALTriangulationFindFacetDirected(triangles_.get(), last_, x, y, &found))
      return {points_[nearest.index].z, nearest.distance};
    last_ = found;
    std::array<double, 3> weights{};
    GDALTriangulationComputeBarycentricCoordinates(triangles_.get(), found, x, y, weights.data(), &weights[1],
                                                   &weights[2]);
    Sample sample;
    for (std::size_t i = 0; i < 3; ++i) sample.z += weights[i] * points_[triangles_->pasFacets[found].anVertexIdx[i]].z;
    return sample;
  }

 private:
  const std::vector<SpacePoint>& points_;
  PointIndex index_;
  std::unique_ptr<GDALTriangulation, decltype(&GDALTriangulationFree)> triangles_{nullptr, GDALTriangulationFree};
  int last_ = 0;
};

/// The horizontal coordinate of a place that was taped along one axis from the first grid line: Σ √(Δs² − Δz²).
double levelled(TriangulatedGround& ground, PlanPoint place, double PlanPoint::*axis,
                const std::vector<double>& lines) {
  const double end = std::exchange(place.*axis, lines.front());
  double result = end;
  double z = ground.at(place).z;
  for (std::size_t i = 1; i < lines.size() && place.*axis < end; ++i) {
    const double run = std::min(lines[i], end) - place.*axis;
    place.*axis = std::min(lines[i], end);
    const double next = ground.at(place).z;
    const double rise = next - std::exchange(z, next);
    if (std::abs(rise) >= run)
      throw InputError(
          msg::tr("before (%1, %2) the elevation changes by %3 m in %4 m along the ground, which is more than the "
                  "distance; correct it, or set DISTANCES to horizontal",
                  place.x, place.y, rise, run));
    result -= run - std::sqrt(run * run - rise * rise);
  }
  return result;
}

}  // namespace

void layOnSurface(FileSurvey& survey) {
  const AreaTopography surface = std::exchange(survey.surface, {});
  if (surface.points.empty()) return;
  if (hasElevations(survey))
    return survey.warn(
        msg::tr("the electrodes have elevations of their own, so the %1 separate topography point(s) are not used; a "
                "DEM gives the ground between and beyond the electrodes",
                surface.points.size()));
  TriangulatedGround ground(surface.points);
  const bool isTaped = surface.alongGround && !surface.xLines.empty();
  std::size_t outside = 0;
  double reach = 0;
  for (Electrode& electrode : survey.electrodes) {
    const PlanPoint place{electrode.x, electrode.y};
    const TriangulatedGround::Sample sample = ground.at(place);
    if (!electrode.remote || !(std::abs(electrode.z) > 0)) electrode.z = sample.z;
    if (electrode.remote) continue;
    outside += sample.outside > 0.01 ? 1 : 0;
    reach = std::max(reach, sample.outside);
    if (!isTaped) continue;
    electrode.x = levelled(ground, place, &PlanPoint::x, surface.xLines);
    electrode.y = levelled(ground, place, &PlanPoint::y, surface.yLines);
  }
  if (outside > 0)
    survey.warn(msg::tr(
        "%1 electrode(s) lie outside the topography, and take the elevation of its nearest point, up to %2 m away",
        outside, reach));
  if (isTaped)
    survey.remark(msg::tr("distances along the ground are turned into horizontal ones, along each grid line"));
  survey.alongGround = false;
}

}  // namespace geoelectric
