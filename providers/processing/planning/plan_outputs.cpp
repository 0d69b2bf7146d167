#include "providers/processing/planning/plan_outputs.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "algorithms/survey/geometric_factor.h"
#include "providers/formats/text/words.h"
#include "providers/layers/electrodes.h"
#include "providers/layers/notes.h"
#include "providers/processing/planning/site_inputs.h"

namespace geoelectric {
namespace {

constexpr std::array kPlanIntegers{"a", "b", "m", "n", "sequence", "setup", "channel", "point"};
constexpr std::array kPlanNumbers{"k", "depth", "expected_mv", "remote_error"};

/// The planned readings of all lines, by column.
struct PlanColumns {
  std::vector<SpacePoint> places;
  std::vector<QString> lines;
  std::array<std::vector<double>, kPlanIntegers.size()> integers;
  std::array<std::vector<double>, kPlanNumbers.size()> numbers;
  std::array<std::vector<double>, 4> stations;
  std::vector<bool> weak;

  void add(const PlannedLine& line) {
    const FieldPlan& field = line.field;
    int channel = 0;
    for (std::size_t i = 0; i < field.plan.readings.size(); ++i) {
      const PlannedReading& reading = field.plan.readings[i];
      channel = i > 0 && field.plan.readings[i - 1].setup == reading.setup ? channel + 1 : 1;
      const double distance = plottingDistance(field.survey.electrodes, reading.electrodes);
      const PlanPoint point = field.path.pointAt(distance);
      places.push_back({point.x, point.y, field.survey.terrain.elevationAt(distance) - line.depths[i]});
      lines.push_back(line.name);
      weak.push_back(line.weak[i]);
      for (std::size_t role = 0; role < 4; ++role) {
        const PlannedElectrode& electrode = field.plan.electrodes[reading.electrodes.electrodes()[role]];
        integers[role].push_back(electrode.number);
        stations[role].push_back(electrode.remote ? kNoValue : electrode.station);
      }
      integers[4].push_back(static_cast<double>(i + 1));
      integers[5].push_back(reading.setup);
      integers[6].push_back(channel);
      integers[7].push_back(reading.point > 0 ? reading.point : kNoValue);
      const std::array own{field.k[i], line.depths[i], line.voltages[i], field.remoteErrors[i]};
      for (std::size_t column = 0; column < own.size(); ++column) numbers[column].push_back(own[column]);
    }
  }
};

QByteArray sequenceCsv(const PlanColumns& columns) {
  // The mark lets spreadsheets read the lines' names as UTF-8; a plain file suits instruments better.
  const bool isAscii =
      std::ranges::all_of(columns.lines, [](const QString& name) { return name.toUtf8().size() == name.size(); });
  std::string text = isAscii ? "line" : "\xEF\xBB\xBFline";
  for (const char* name : kPlanIntegers) text += std::string(",") + name;
  text += ",station_a,station_b,station_m,station_n";
  for (const char* name : kPlanNumbers) text += std::string(",") + name;
  text += ",weak\r\n";
  for (std::size_t row = 0; row < columns.lines.size(); ++row) {
    text += '"' + inertText(columns.lines[row]).replace('"', "\"\"").toStdString() + '"';
    const auto put = [&](const std::vector<double>& column) {
      text += ',' + (std::isnan(column[row]) ? "" : numberText(std::round(column[row] * 1e6) / 1e6));
    };
    std::ranges::for_each(columns.integers, put);
    std::ranges::for_each(columns.stations, put);
    std::ranges::for_each(columns.numbers, put);
    text += columns.weak[row] ? ",1\r\n" : ",0\r\n";
  }
  return QByteArray::fromStdString(text);
}

OutputLayer plannedReadings(PlanColumns columns) {
  const std::size_t count = columns.lines.size();
  OutputLayer layer(std::move(columns.places), true);
  layer.setTexts("line", std::move(columns.lines));
  for (std::size_t i = 0; i < kPlanIntegers.size(); ++i)
    layer.setIntegers(kPlanIntegers[i], std::move(columns.integers[i]));
  for (std::size_t i = 0; i < kPlanNumbers.size(); ++i)
    layer.setNumbers(kPlanNumbers[i], std::move(columns.numbers[i]));
  layer.setFlags("weak", std::move(columns.weak));
  for (const char* name : {"resistance", "rhoa", "ip"}) layer.setNumbers(name, std::vector<double>(count, kNoValue));
  layer.setValidity(std::vector<QString>(count));
  return layer;
}

std::vector<QString> electrodeRoles(const Plan& plan) {
  std::vector<unsigned> uses(plan.electrodes.size());
  for (const PlannedReading& reading : plan.readings) {
    for (std::size_t role = 0; role < 4; ++role) uses[reading.electrodes.electrodes()[role]] |= role < 2 ? 1U : 2U;
  }
  std::vector<QString> roles;
  roles.reserve(uses.size());
  for (const unsigned use : uses) roles.emplace_back(std::array{"unused", "current", "potential", "both"}[use]);
  return roles;
}

void setPlannedElectrodes(Run& run, const MetricFrame& frame, const Site& site, const std::vector<PlannedLine>& lines) {
  std::vector<SurveyLine> surveyLines;
  std::vector<SpacePoint> places;
  std::vector<double> stations;
  std::vector<QString> labels;
  std::vector<QString> roles;
  std::vector<QString> notes;
  for (const PlannedLine& line : lines) {
    SurveyLine& own =
        surveyLines.emplace_back(SurveyLine{line.name, line.field.path, {{line.field.survey.electrodes}}});
    std::ranges::copy(electrodeRoles(line.field.plan), std::back_inserter(roles));
    for (std::size_t i = 0; i < line.field.plan.electrodes.size(); ++i) {
      const PlannedElectrode& planned = line.field.plan.electrodes[i];
      const Electrode& electrode = own.survey.electrodes[i];
      const PlanPoint point = own.path.pointAt(electrode.x, electrode.y);
      own.numbers.push_back(planned.number);
      places.push_back({point.x, point.y, site.elevationAt ? site.elevationAt(point) : kNoValue});
      stations.push_back(planned.remote ? kNoValue : planned.station);
      labels.push_back(line.labelOf(i));
      notes.push_back(inEnglish(line.noteOn(i)));
    }
  }
  OutputLayer layer = electrodeLayer(surveyLines, static_cast<bool>(site.elevationAt));
  layer.setTexts("label", labels);
  layer.setNumbers("station", stations);
  layer.setTexts("role", roles);
  const std::vector<bool> steep = flagSteepSpots(run, site, places, layer);
  layer.setTexts("note", notes);
  std::vector<Waypoint> waypoints;
  waypoints.reserve(places.size());
  for (std::size_t i = 0; i < places.size(); ++i)
    waypoints.push_back(
        {places[i], labels[i], (roles[i] + (steep[i] ? "; steep" : "") + (notes[i].isEmpty() ? "" : "; " + notes[i]))});
  setWaypoints(run, frame, waypoints);
  run.outputs().setLayer("OUTPUT_ELECTRODES", std::move(layer), frame, Style::electrodes());
}

}  // namespace

void setPlanOutputs(Run& run, const MetricFrame& frame, const Site& site, const std::vector<PlannedLine>& lines) {
  PlanColumns columns;
  for (const PlannedLine& line : lines) columns.add(line);
  if (run.inputs().has("SEQUENCE")) run.outputs().setFile("SEQUENCE", sequenceCsv(columns));
  run.outputs().setLayer("OUTPUT", plannedReadings(std::move(columns)), frame, Style::values("depth"));
  setPlannedElectrodes(run, frame, site, lines);
}

}  // namespace geoelectric
