#include "providers/layers/survey.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/spacing.h"
#include "providers/layers/electrodes.h"
#include "providers/layers/row_notes.h"

namespace geoelectric {
namespace {

using NumberColumns = std::array<std::vector<double>, 4>;

/// B and N may be absent altogether, as in a table of pole-pole readings.
NumberColumns electrodeNumbers(const InputLayer& layer, Notes& notes) {
  NumberColumns columns{layer.numbers("a"), layer.numbersIfPresent("b"), layer.numbers("m"),
                        layer.numbersIfPresent("n")};
  if (!layer.has("b") && !layer.has("n")) {
    notes.warn(msg::tr("the readings have no fields \"b\" and \"n\"; they are taken as pole-pole"));
    return columns;
  }
  for (const char* field : {"b", "n"}) layer.requireField(field);
  return columns;
}

/// Fills `reading` from a row's electrode numbers, and returns why it cannot be used, or nothing.
ReadingNote decodeReading(const NumberColumns& columns, std::size_t row, const SurveyLine& line,
                          const std::map<double, int>& indices, Quadrupole& reading) {
  std::array<int, 4> found{};
  for (std::size_t i = 0; i < 4; ++i) {
    const double number = columns[i][row];
    const auto entry = std::isnan(number) ? indices.end() : indices.find(number);
    found[i] = entry == indices.end() ? kAtInfinity : entry->second;
    if (entry == indices.end() && !std::isnan(number) && number != 0)
      return {Reason::UnknownElectrode, noteOf(Reason::UnknownElectrode, number, "abmn"[i], line.name)};
  }
  reading = {found[0], found[1], found[2], found[3]};
  return defectOf(reading);
}

/// The line that a group of readings belongs to.
SurveyLine* lineFor(const QString& name, std::vector<SurveyLine>& lines, bool readingsAreNamed,
                    bool electrodesAreNamed) {
  if (!readingsAreNamed && lines.size() > 1)
    throw InputError(
        msg::tr("the electrodes lie on %1 lines, but the readings have no field \"line\"; add it, or select the "
                "electrodes of one line",
                lines.size()));
  if (!readingsAreNamed || !electrodesAreNamed) return &lines.front();
  const auto line = std::ranges::find(lines, name, &SurveyLine::name);
  return line == lines.end() ? nullptr : &*line;
}

struct ValueColumns {
  NumberColumns numbers;
  std::vector<double> rhoa;
};

void addReadings(SurveyLayers& survey, SurveyLine& line, const std::vector<std::size_t>& rows,
                 const ValueColumns& columns, const SurveyOptions& options, Notes& notes) {
  std::map<double, int> indices;
  for (std::size_t i = 0; i < line.numbers.size(); ++i) indices[line.numbers[i]] = static_cast<int>(i);
  const std::vector<SpacePoint> flat = line.isArea ? line.places : unrolledPlaces(line.survey);
  const NominalLayout nominal = line.isArea ? NominalLayout{flat} : nominalLayout(line.survey);
  const Survey area = line.isArea ? line.area() : Survey();
  const AreaPlotter plotter(area);
  bool assumedK = false;
  for (const std::size_t row : rows) {
    survey.lineNames[row] = line.name;
    Quadrupole reading;
    ReadingNote defect = decodeReading(columns.numbers, row, line, indices, reading);
    if (defect.reason == Reason::None) {
      survey.plottingPoints[row] =
          line.isArea ? plotter.pointOf(reading) : plottingPoint(line.path, line.survey, flat, reading);
      double& k = survey.k[row];
      double& resistance = survey.resistance[row];
      const double flatK = geometricFactor(flat, reading);
      if (!(std::abs(k) > 0)) k = columns.rhoa[row] / resistance;
      if (!(std::abs(k) > 0) || std::isinf(k)) {
        const bool fromRhoa = std::isnan(resistance) && std::isfinite(columns.rhoa[row]);
        k = fromRhoa ? geometricFactor(nominal.places, reading) : flatK;
        assumedK = assumedK || fromRhoa;
      }
      if (std::isnan(resistance)) resistance = columns.rhoa[row] / k;
      if (std::isnan(flatK)) {
        defect = Reason::NoGeometricFactor;
      } else if (options.needsValues && std::isnan(resistance)) {
        defect = Reason::NullValue;
      }
    }
    if (survey.isValid(row)) survey.mark(row, defect);
    const bool isKept =
        survey.isValid(row) || options.keepsInvalid || (options.keepsSwappable && mayBeSwap(survey.reasons[row]));
    if (defect.reason != Reason::None || !isKept) continue;
    line.survey.readings.push_back(reading);
    line.rows.push_back(row);
  }
  const auto isLevel = [&](const SpacePoint& place) { return place.z == line.places.front().z; };
  if (assumedK && line.isArea && !std::ranges::all_of(line.places, isLevel))
    notes.warn(
        msg::tr("line %1: the readings have rhoa without resistance or k; it is taken to rest on the flat-ground "
                "factor of straight-line distances",
                line.name));
  if (assumedK && !line.survey.terrain.isLevel())
    notes.warn(nominal.horizontal ? msg::tr("line %1: the readings have rhoa without resistance or k; it is taken to "
                                            "rest on the flat-ground factor of distances measured horizontally",
                                            line.name)
                                  : msg::tr("line %1: the readings have rhoa without resistance or k; it is taken to "
                                            "rest on the flat-ground factor of distances along the ground",
                                            line.name));
}

}  // namespace

Survey SurveyLine::area() const {
  Survey result = static_cast<const Survey&>(survey);
  for (std::size_t i = 0; i < places.size(); ++i) result.electrodes[i].moveTo(places[i]);
  return result;
}

std::vector<double> SurveyLine::gather(const std::vector<double>& column) const {
  std::vector<double> values;
  values.reserve(rows.size());
  for (const std::size_t row : rows) values.push_back(column[row]);
  return values;
}

void SurveyLine::scatter(const std::vector<double>& values, std::vector<double>& column) const {
  for (std::size_t i = 0; i < rows.size(); ++i) column[rows[i]] = values[i];
}

void SurveyLayers::mark(std::size_t row, const ReadingNote& note) {
  reasons[row] = note.reason;
  notes[row] = note.reason == Reason::None ? QString() : inEnglish(note.text);
}

void SurveyLayers::lift(std::size_t row) {
  mark(row, Reason::None);
  remarks.erase(row);
}

std::vector<double> SurveyLayers::apparentResistivity() const {
  std::vector<double> values(k.size());
  std::ranges::transform(k, resistance, values.begin(), std::multiplies());
  return values;
}

OutputLayer SurveyLayers::output() const {
  OutputLayer result(plottingPoints, true);
  result.keepAttributesOf(layer);
  result.setTexts("line", lineNames);
  result.setNumbers("resistance", resistance);
  result.setNumbers("k", k);
  std::vector<double> rhoa = apparentResistivity();
  const std::vector<double> given = layer.numbersIfPresent("rhoa");
  for (std::size_t row = 0; row < rhoa.size(); ++row) {
    if (std::isnan(rhoa[row])) rhoa[row] = given[row];
  }
  result.setNumbers("rhoa", rhoa);
  ReadingNotes all = remarks;
  for (std::size_t row = 0; row < notes.size(); ++row) {
    if (!isValid(row)) all[row] = {reasons[row], verbatim(notes[row])};
  }
  setReadingNotes(result, all);
  return result;
}

SpacePoint plottingPoint(const LinePath& path, const LineSurvey& survey, std::span<const SpacePoint> flatPlaces,
                         const Quadrupole& reading) {
  const double distance = plottingDistance(survey.electrodes, reading);
  const double depth = medianDepth(flatPlaces, reading);
  const PlanPoint point = path.pointAt(distance);
  return {point.x, point.y, survey.terrain.elevationAt(distance) - (std::isnan(depth) ? 0 : depth)};
}

SurveyLayers readSurvey(InputLayer readings, const InputLayer& electrodes, const Placing& placing,
                        const SurveyOptions& options, Notes& notes) {
  SurveyLayers survey{.layer = std::move(readings)};
  const InputLayer& layer = survey.layer;
  const ValueColumns columns{electrodeNumbers(layer, notes), layer.numbersIfPresent("rhoa")};
  if (options.needsValues && !layer.has("resistance") && !layer.has("rhoa"))
    throw InputError(msg::tr(
        "the readings have neither a field \"resistance\" nor \"rhoa\"; their fields are: %1. Add or rename one",
        layer.fields().names().join(", ")));
  const PlacedPoints points = placePoints(electrodes, placing, notes);
  survey.frame = points.frame;
  survey.hasElevation = points.hasElevation;
  survey.lines = readElectrodeLines(electrodes, points, options, notes);
  survey.ground = points.ground;
  survey.resistance = layer.numbersIfPresent("resistance");
  survey.k = layer.numbersIfPresent("k");
  survey.notes.resize(layer.size());
  survey.reasons.resize(layer.size());
  survey.remarks = readReadingNotes(layer);
  for (auto& [row, note] : survey.remarks) {
    if (std::exchange(note.excludes, false)) survey.mark(row, note);
  }
  survey.lineNames = layer.textsIfPresent("line");
  survey.plottingPoints.assign(layer.size(), {kNoValue, kNoValue, kNoValue});

  const auto isNamed = [](const std::vector<QString>& names) { return !std::ranges::all_of(names, &QString::isEmpty); };
  const bool readingsAreNamed = isNamed(survey.lineNames);
  const bool electrodesAreNamed = isNamed(electrodes.textsIfPresent("line"));
  const std::vector<RowGroup> groups = groupRows(survey.lineNames);
  if (!electrodesAreNamed && groups.size() > 1)
    throw InputError(
        msg::tr("the readings lie on %1 lines, but the electrodes have no field \"line\"; add it, or select the "
                "readings of one line",
                groups.size()));
  for (const RowGroup& group : groups) {
    if (SurveyLine* line = lineFor(group.name, survey.lines, readingsAreNamed, electrodesAreNamed)) {
      if (!electrodesAreNamed) line->name = group.name;
      addReadings(survey, *line, group.rows, columns, options, notes);
      continue;
    }
    for (const std::size_t row : group.rows)
      survey.mark(row, {Reason::UnknownLine, noteOf(Reason::UnknownLine, group.name)});
  }
  std::erase_if(survey.lines, [](const SurveyLine& line) { return line.rows.empty(); });
  const auto area = std::ranges::find(survey.lines, true, &SurveyLine::isArea);
  if (area != survey.lines.end() && !options.inThreeD && !options.takesAreas)
    throw InputError(
        msg::tr("line %1: its electrodes cover an area, and this needs lines. Invert an area in 3D with invertvolume, "
                "or correct it for terrain with METHOD \"3D from the DEM\". If these are separate lines, name each in "
                "the field \"line\"",
                area->name));
  std::vector<QString> unused = survey.notes;
  for (const SurveyLine& line : survey.lines) {
    for (std::size_t i = 0; options.keepsInvalid && i < line.rows.size(); ++i) unused[line.rows[i]].clear();
  }
  reportUnusableRows(layer, unused, notes, survey.reasons);
  return survey;
}

}  // namespace geoelectric
