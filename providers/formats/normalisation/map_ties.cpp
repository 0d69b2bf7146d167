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

std::vector<double> sortedPositions(const FileSurvey& survey) {
  std::vector<double> positions;
  for (const FileElectrode& electrode : survey.electrodes) {
    if (!electrode.remote) positions.push_back(electrode.x);
  }
  std::ranges::sort(positions);
  return positions;
}

void placeOnTies(FileSurvey& survey, const std::vector<double>& written) {
  const std::vector<double> settled = sortedPositions(survey);
  if (settled.size() != written.size() || !(written.back() > written.front()))
    throw InputError("the file's global coordinates cannot be matched to its electrodes; give a ROUTE instead");
  std::vector<PlanPoint> points;
  std::vector<double> onMap;
  std::vector<double> stated;
  std::vector<double> distances;
  for (const MapTie& tie : survey.ties) {
    onMap.push_back(points.empty() ? 0 : onMap.back() + std::hypot(tie.x - points.back().x, tie.y - points.back().y));
    points.push_back({tie.x, tie.y});
    stated.push_back(tie.distance);
    distances.push_back(continued(written, settled, tie.distance));
  }
  // The ties count as the readings do, unless the map shows that their distances are horizontal already.
  const auto stretchOf = [&](const std::vector<double>& along) {
    return onMap.back() / (along.back() - along.front());
  };
  if (std::abs(stretchOf(stated) - 1) < std::abs(stretchOf(distances) - 1) - 1e-3) distances = std::move(stated);

  const double stretch = stretchOf(distances);
  const bool fits = std::abs(stretch - 1) < 0.2;
  if (std::abs(stretch - 1) > 0.02)
    survey.warn("the file's global coordinates lie ", onMap.back(), " m apart, for ", onMap.back() / stretch,
                " m of line; ",
                fits ? "the electrodes are spread evenly between them"
                     : "the line keeps its spacing, from the first of them. Check SOURCE_CRS and SCALE");
  const LinePath path(points);
  for (FileElectrode& electrode : survey.electrodes) {
    const PlanPoint place =
        path.pointAt(fits ? continued(distances, onMap, electrode.x) : electrode.x - distances.front(), electrode.y);
    electrode.x = place.x;
    electrode.y = place.y;
  }
  survey.remark("the line is placed by the file's ", points.size(), " global coordinates");
  survey.onMap = true;
  survey.alongGround = false;
}

}  // namespace geoelectric
