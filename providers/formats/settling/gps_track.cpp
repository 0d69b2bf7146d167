#include "providers/formats/settling/gps_track.h"

#include <algorithm>
#include <cmath>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/spacing.h"
#include "algorithms/survey/track.h"
#include "providers/formats/layout.h"
#include "providers/formats/settling/map_ties.h"

namespace geoelectric {
namespace {

/// Whether a point for each electrode is rounded so coarsely that many steps between them miss the taped ones.
bool blursSpacing(const std::vector<PlanPoint>& points, const std::vector<double>& taped, double rounding) {
  if (!(rounding > 0.1 * typicalStep(taped))) return false;
  std::size_t misses = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const double step = std::hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y);
    misses += std::abs(step / (taped[i] - taped[i - 1]) - 1) > 0.05 ? 1 : 0;
  }
  return 4 * misses >= points.size();
}

void takeTrackElevations(FileSurvey& survey, const std::vector<double>& elevations, const LineFit& fit, double first) {
  if (std::ranges::none_of(elevations, [](double z) { return std::abs(z) > 0; })) return;
  if (hasElevations(survey) || !survey.topography.points.empty())
    return survey.warn("the file has elevations of its own, so those of the GPS points are not used");
  survey.topography = {};
  for (std::size_t i = 0; i < elevations.size(); ++i) {
    if (std::isfinite(elevations[i])) survey.topography.points.push_back({first + fit.distances[i], elevations[i]});
  }
}

}  // namespace

bool takeAsTrack(FileSurvey& survey, const ElectrodeTable& table) {
  if (!table.numbers.empty() || !table.distances.empty() || table.x.empty() || table.y.empty() || liesInPlan(survey))
    return false;
  std::vector<PlanPoint> points;
  std::vector<double> elevations;
  for (std::size_t row = 0; row < table.size; ++row) {
    if (!std::isfinite(table.x[row] + table.y[row])) continue;
    points.push_back({table.x[row], table.y[row]});
    elevations.push_back(table.z.empty() ? kNoValue : table.z[row]);
  }
  const std::vector<double> taped = sortedPositions(survey);
  const bool isOneEach = survey.numbersOnly ? table.size >= taped.size() : table.size == taped.size();
  if (isOneEach &&
      (survey.numbersOnly || points.size() != taped.size() || !blursSpacing(points, taped, table.rounding)))
    return false;
  // With one y near 0, it is a profile of elevations.
  const bool isInPlan = table.onMap || std::ranges::any_of(points, [&](PlanPoint point) {
                          return point.y != points[0].y || std::abs(point.y) > 1e4;
                        });
  if (points.size() < 2 || !isInPlan || std::isnan(typicalSpacing(points))) return false;
  LineFit fit;
  try {
    fit = fitTrack(points, 2 * table.rounding);
  } catch (const InputError&) {
    return false;
  }
  const double length = taped.back() - taped.front();
  const double stretch = std::abs(std::log(fit.path.length() / length));
  if (fit.bend >= kSharpestBend || stretch > std::log(isOneEach ? 1.2 : 2)) return false;

  double scatter = 0;
  for (const PlanPoint& point : points) scatter = std::max(scatter, std::abs(fit.path.locate(point).offset));
  const auto tenths = [](double value) { return std::round(10 * value) / 10; };
  survey.remark("the ", points.size(), " points of the electrode table are taken as a GPS track, ",
                tenths(fit.path.length()), " m long for ", tenths(length),
                " m of line. The line starts at its first point, passes within ", tenths(scatter),
                " m of the others, and keeps its own distances");
  if (stretch > 0.1)
    survey.warn("the GPS track is ", tenths(fit.path.length()), " m long, and the line ", tenths(length),
                " m; check that it starts at the first electrode, and check SCALE");
  takeTrackElevations(survey, elevations, fit, taped.front());
  survey.track = fit.path;
  return true;
}

}  // namespace geoelectric
