#include "algorithms/survey/local_survey.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/core/error.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/line_fit.h"
#include "algorithms/survey/placement.h"
#include "algorithms/survey/spacing.h"

namespace geoelectric {
namespace {

std::vector<double> listOrder(std::size_t count) {
  std::vector<double> order(count);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

}  // namespace

std::vector<Electrode> nearElectrodes(const Survey& survey) {
  std::vector<Electrode> near = survey.electrodes;
  std::erase_if(near, [](const Electrode& electrode) { return electrode.remote; });
  if (near.size() < 2) throw InputError(msg::tr("the file has fewer than two electrodes on its line; check FORMAT"));
  return near;
}

std::vector<double> sortedPositions(const Survey& survey) {
  std::vector<double> positions = nearDistances(survey.electrodes);
  std::ranges::sort(positions);
  return positions;
}

bool liesInPlan(const LocalSurvey& survey) {
  const auto [least, most] = std::ranges::minmax(nearElectrodes(survey), {}, &Electrode::y);
  // A line that runs due east has one y; so far from 0, that is a northing.
  return survey.onMap || most.y - least.y > 1e-6 || std::abs(most.y) > 1e4;
}

bool hasElevations(const Survey& survey) {
  return std::ranges::any_of(survey.electrodes,
                             [](const Electrode& electrode) { return !electrode.remote && std::abs(electrode.z) > 0; });
}

bool coversArea(const LocalSurvey& survey, double mostBend) {
  const std::vector<PlanPoint> points = inPlan(placesOf(nearElectrodes(survey)));
  return liesInPlan(survey) && coversArea(points, listOrder(points.size()), mostBend);
}

LinePath planPathOf(const LocalSurvey& survey) {
  const std::vector<Electrode> near = nearElectrodes(survey);
  if (survey.isArea) return {};
  return liesInPlan(survey) ? fitLine(inPlan(placesOf(near)), listOrder(near.size())).path
                            : LinePath({{0, near.front().y}, {1, near.front().y}});
}

LineSurvey lineSurveyOf(const LocalSurvey& survey) {
  const LinePath path = planPathOf(survey);
  LineSurvey line{{survey.electrodes, survey.readings}};

  for (Electrode& electrode : line.electrodes) {
    if (std::isnan(electrode.z)) electrode.z = 0;
    if (survey.isArea) continue;
    const LinePlace place = path.locate({electrode.x, electrode.y});
    electrode.moveTo({place.distance, electrode.remote ? place.offset : 0, electrode.z});
  }
  if (!survey.isArea) line.terrain = groundThrough(line.electrodes);
  return line;
}

}  // namespace geoelectric
