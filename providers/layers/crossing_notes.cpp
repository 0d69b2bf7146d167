#include "providers/layers/crossing_notes.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/survey/crossings.h"

namespace geoelectric {
namespace {

LineTrace traceOf(const SurveyLine& line) {
  std::vector<std::size_t> order(line.places.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::erase_if(order, [&](std::size_t i) { return line.survey.electrodes[i].remote; });
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return line.survey.electrodes[i].x; });
  LineTrace trace{.isArea = line.isArea};
  for (const std::size_t i : order) trace.places.push_back(line.places[i]);
  return trace;
}

}  // namespace

std::vector<double> warnOfCrossings(std::span<const SurveyLine> lines, const MetricFrame& frame, Notes& notes) {
  std::vector<LineTrace> traces;
  std::ranges::transform(lines, std::back_inserter(traces), traceOf);
  const std::vector<Crossing> crossings = findCrossings(traces);
  std::vector<Crossing> wrong = crossings;
  std::erase_if(wrong, [](const Crossing& crossing) { return !crossing.disagrees(); });
  if (wrong.empty()) return std::vector<double>(lines.size());

  constexpr std::size_t kMostNamed = 50;
  std::ranges::stable_sort(wrong, std::greater(), [](const Crossing& own) { return std::abs(own.difference); });
  const CrsLink link = frame.link(frame.crs());
  const int decimals = frame.crs().isGeographic() ? 6 : 1;
  for (const Crossing& crossing : std::span(wrong).first(std::min(wrong.size(), kMostNamed))) {
    const PlanPoint place = link.toMap(crossing.place);
    const QString& first = lines[crossing.first].name;
    const QString& second = lines[crossing.second].name;
    notes.warn(msg::tr(
        "the elevations of lines %1 and %2 differ by %3 m where they %4, at (%5, %6); %7 is the higher. Level them "
        "from one datum, or give a DEM",
        first, second, QString::number(std::abs(crossing.difference), 'f', 2),
        crossing.gap < 0.005 ? msg::tr("cross") : msg::tr("pass within %1 m", QString::number(crossing.gap, 'f', 2)),
        QString::number(place.x, 'f', decimals), QString::number(place.y, 'f', decimals),
        crossing.difference > 0 ? first : second));
  }
  if (wrong.size() > kMostNamed)
    notes.warn(msg::tr("the elevations also disagree, by less, at %1 more crossings", wrong.size() - kMostNamed));
  return reconcilingShifts(crossings, lines.size());
}

std::vector<double> warnOfCrossings(const SurveyLayers& survey, Notes& notes) {
  return survey.ground ? std::vector<double>(survey.lines.size()) : warnOfCrossings(survey.lines, survey.frame, notes);
}

}  // namespace geoelectric
