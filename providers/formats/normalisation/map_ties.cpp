#include "providers/formats/normalisation/map_ties.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/line_path.h"

namespace geoelectric {
namespace {

/// Linear in the table, and on at its mean slope beyond it.
double continued(const std::vector<double>& from, const std::vector<double>& to, double at) {
  const double beyond = at - std::clamp(at, from.front(), from.back());
  return interpolate(from, to, at) + beyond * (to.back() - to.front()) / (from.back() - from.front());
}

}  // namespace

void placeOnTies(FileSurvey& survey, const std::vector<double>& written) {
  const std::vector<double> present = sortedPositions(survey);
  if (present.size() != written.size() || !(written.back() > written.front()))
    throw InputError(
        msg::tr("the file's global coordinates cannot be matched to its electrodes; give a ROUTE instead"));
  std::vector<PlanPoint> points;
  std::vector<double> onMap;
  std::vector<double> stated;
  std::vector<double> distances;
  for (const MapTie& tie : survey.ties) {
    onMap.push_back(points.empty() ? 0 : onMap.back() + std::hypot(tie.x - points.back().x, tie.y - points.back().y));
    points.push_back({tie.x, tie.y});
    stated.push_back(tie.distance);
    distances.push_back(continued(written, present, tie.distance));
  }
  // The ties count as the readings do, unless the map shows that their distances are horizontal already.
  const auto stretchOf = [&](const std::vector<double>& along) {
    return onMap.back() / (along.back() - along.front());
  };
  if (std::abs(stretchOf(stated) - 1) < std::abs(stretchOf(distances) - 1) - 1e-3) distances = std::move(stated);

  const double stretch = stretchOf(distances);
  const bool fits = std::abs(stretch - 1) < 0.2;
  if (std::abs(stretch - 1) > 0.02)
    survey.warn(fits ? msg::tr("the file's global coordinates lie %1 m apart, for %2 m of line; the electrodes are "
                               "spread evenly between them",
                               onMap.back(), onMap.back() / stretch)
                     : msg::tr("the file's global coordinates lie %1 m apart, for %2 m of line; the line keeps its "
                               "spacing, from the first of them. Check SOURCE_CRS and SCALE",
                               onMap.back(), onMap.back() / stretch));
  const LinePath path(points);
  for (Electrode& electrode : survey.electrodes) {
    const PlanPoint place =
        path.pointAt(fits ? continued(distances, onMap, electrode.x) : electrode.x - distances.front(), electrode.y);
    electrode.x = place.x;
    electrode.y = place.y;
  }
  survey.remark(msg::tr("the line is placed by the file's %1 global coordinates", points.size()));
  survey.onMap = true;
  survey.alongGround = false;
}

}  // namespace geoelectric
