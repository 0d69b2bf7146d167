#include "providers/processing/import/export_survey.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"
#include "providers/formats/writers/writers.h"
#include "providers/layers/survey_times.h"
#include "providers/processing/resistivity/terrain_inputs.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// The line's electrodes in the order of their numbers, at `places`, and its readings renumbered to match.
FileSurvey exportedGeometry(const SurveyLine& line, const std::vector<SpacePoint>& places, bool holdsY, Notes& notes) {
  std::vector<std::size_t> order(places.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::sort(order, {}, [&](std::size_t i) { return line.numbers[i]; });
  FileSurvey file;
  file.readings = line.survey.readings;
  std::vector<int> indices(places.size(), kAtInfinity);
  for (const std::size_t i : order) {
    if (places[i].y != 0 && !holdsY) {
      notes.warn(
          msg::tr("RES2DINV's general array has no place for remote electrode %1 beside the line, so it is written as "
                  "at infinity; the unified format keeps it",
                  line.numbers[i]));
      continue;
    }
    indices[i] = static_cast<int>(file.electrodes.size());
    file.electrodes.push_back({places[i].x, places[i].y, places[i].z});
  }
  file.renumber(indices);
  return file;
}

/// Adds a field that any reading has. The formats have no blanks, so a gap gets `filler`.
void exportOptionalField(FileSurvey& file, const ColumnId& id, std::vector<double> values, double filler,
                         Notes& notes) {
  const auto gaps = std::ranges::count_if(values, [](double value) { return std::isnan(value); });
  if (gaps == std::ssize(values)) return;
  if (gaps > 0) notes.warn(msg::tr("%1 reading(s) have no %2, and are written with %3", gaps, id.name(), filler));
  std::ranges::replace_if(
      values, [](double value) { return std::isnan(value); }, filler);
  file.column(id) = std::move(values);
}

/// Distances along the line, or along the ground where it is `flattened`.
std::vector<SpacePoint> exportedLine(const SurveyLine& line, bool flattened) {
  std::vector<SpacePoint> places = flattened ? unrolledPlaces(line.survey) : placesOf(line.survey.electrodes);
  // Lengths along the ground count from the terrain's first vertex; the first electrode keeps its own distance.
  const auto first = std::ranges::min_element(
      line.survey.electrodes, {}, [](const Electrode& electrode) { return std::pair(electrode.remote, electrode.x); });
  const double shift = first->x - places[first - line.survey.electrodes.begin()].x;
  for (SpacePoint& place : places) place.x = std::round((place.x + shift) * 1e9) / 1e9;
  return places;
}

/// The layer's own coordinates where they are ground metres, and else metres from the survey's centre.
std::vector<SpacePoint> exportedArea(const SurveyLine& line, const MetricFrame& frame, bool flattened, Notes& notes) {
  const CrsLink link = frame.link(frame.crs());
  const PlanPoint centre = link.toMap({});
  const PlanPoint corner = link.toMap({1000, 1000});
  const bool isMetric = std::hypot(corner.x - centre.x - 1000, corner.y - centre.y - 1000) < 1e-3;
  if (!isMetric) {
    notes.inform(msg::tr("the file's x and y are metres from (%1, %2) in %3", numberText(centre.x),
                         numberText(centre.y), frame.crs().authid()));
  } else if (frame.crs().isValid()) {
    notes.inform(msg::tr("the file's x and y are in %1", frame.crs().authid()));
  }
  const PlanPoint origin = isMetric ? centre : PlanPoint();
  const auto rounded = [](double value) { return std::round(value * 1e6) / 1e6 + 0.0; };
  std::vector<SpacePoint> places = line.places;
  for (SpacePoint& place : places)
    place = {rounded(place.x + origin.x), rounded(place.y + origin.y), flattened ? 0 : place.z};
  return places;
}

/// The map coordinates of the line's ends, or of every electrode if it bends, at their exported distances.
std::vector<MapTie> globalCoordinates(const SurveyLine& line, const std::vector<SpacePoint>& places,
                                      const CrsLink& link) {
  std::vector<MapTie> ties;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (line.survey.electrodes[i].remote) continue;
    const PlanPoint point = link.toMap(line.path.pointAt(line.survey.electrodes[i].x));
    ties.push_back({places[i].x, point.x, point.y});
  }
  std::ranges::sort(ties, {}, &MapTie::distance);
  return line.path.vertices().size() > 2 ? ties : std::vector{ties.front(), ties.back()};
}

/// A row with IP has both errors or neither, so one that the readings lack is supplied.
void completeErrors(FileSurvey& file, Notes& notes) {
  if (!file.find(Column::Ip) || !file.find(Column::Error) == !file.find(Column::IpError)) return;
  if (!file.find(Column::Error)) {
    std::ranges::fill(file.column(Column::Error), 0.03);
    return notes.warn(
        msg::tr("the readings have ip_error but no error, and RES2DINV needs both; 3 % is written. Run Check readings "
                "first for better ones"));
  }
  std::vector<double> sizes = file.column(Column::Ip);
  for (double& size : sizes) size = std::abs(size);
  const double floor = 0.05 * median(sizes);
  std::ranges::transform(sizes, file.column(Column::IpError).begin(), [&](double size) { return floor + 0.05 * size; });
  notes.warn(msg::tr(
      "the readings have no ip_error, and RES2DINV needs one beside the error; 5 % of each IP value plus %1 is written",
      floor));
}

void exportCorrectedValues(FileSurvey& file, const SurveyLayers& survey, const SurveyLine& line,
                           const std::vector<SpacePoint>& flat, bool withResistance) {
  if (!survey.layer.has("rhoa_corrected"))
    throw InputError(
        msg::tr("the readings have no field \"rhoa_corrected\"; run \"Correct resistivity for terrain\" first, or "
                "export the raw values"));
  const std::vector<double> corrected = line.gather(survey.layer.numbers("rhoa_corrected"));
  for (std::size_t i = 0; i < corrected.size(); ++i) {
    if (std::isnan(corrected[i]))
      throw InputError(msg::tr("%1 is valid but has NULL in \"rhoa_corrected\"; correct for terrain again",
                               survey.layer.label(line.rows[i])));
    if (!withResistance) continue;
    file.column(Column::K)[i] = geometricFactor(flat, line.survey.readings[i]);
    file.column(Column::Resistance)[i] = corrected[i] / file.column(Column::K)[i];
  }
  file.column(Column::Rhoa) = corrected;
}

/// Scales the resistances to terrain that runs on unchanged across the line.
void removeSideRelief(Run& run, SurveyLayers& survey, const SurveyLine& line) {
  if (!survey.ground || line.isArea)
    throw InputError(msg::tr(
        "the relief beside the line can only be removed from a line on a DEM; give a DEM, or choose other VALUES"));
  const std::vector<double> real =
      terrainResistances(run, line, surfaceAround(survey, line.area()), run.progress(0, 2));
  const std::vector<double> ridge = uniformGroundResistances(line.survey, run.progress(1, 2));
  std::size_t unsteady = 0;
  for (std::size_t i = 0; i < real.size(); ++i) {
    if (std::abs(ridge[i] - real[i]) < kSteadyTerrainShare * std::abs(real[i]))
      survey.resistance[line.rows[i]] *= ridge[i] / real[i];
    else
      ++unsteady;
  }
  if (unsteady > 0)
    run.notes().warn(
        msg::tr("%1 reading(s) are written as measured, because the terrain all but cancels them", unsteady));
}

}  // namespace

Description ExportSurveyAlgorithm::describe() const {
  return {
      .id = "exportsurvey",
      .title = QObject::tr("Export resistivity survey"),
      .group = Group::Data,
      .tags = QObject::tr("RES2DINV,BERT,pyGIMLi,unified,write,save"),
      .summary =
          QObject::tr("Writes one line for RES2DINV, or a line or an area in the unified format for pyGIMLi and BERT."),
      .help = QObject::tr(
          "Raw values go out as resistances (Ω) with the electrodes' elevations, for a program that models terrain. "
          "Terrain-corrected values go out as flat ground, at the electrodes' distances along the ground. A file never "
          "holds both, which would correct twice. Correct them first, by any method; 3D from the DEM is the most "
          "exact.\n\n"
          "The third choice needs a DEM. It removes only the effect of the relief beside the line and keeps the "
          "elevations, so that a 2D program which models the terrain gives the right section.\n\n"
          "Readings that are not valid are left out, and counted in the log. A line is written with distances along "
          "it, "
          "and an area with x, y and z in metres.")};
}

void ExportSurveyAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  parameters.choice("FORMAT", QObject::tr("Format"), {"RES2DINV", QObject::tr("Unified (BERT, pyGIMLi)")});
  parameters.choice("VALUES", QObject::tr("Values"),
                    {QObject::tr("Raw, with topography"), QObject::tr("Terrain-corrected, as flat ground"),
                     QObject::tr("Corrected for the relief beside the line, with topography")});
  parameters.text("LINE", QObject::tr("Line to export (empty takes the first)"));
  parameters.text("TIME", QObject::tr("Time to export, of a repeated line (empty takes the first)"));
  parameters.flag("RES2DINV_ERRORS", QObject::tr("Write the errors in a RES2DINV file"), false)
      .optional()
      .help(QObject::tr(
          "They add three lines to the header and a column to each reading, which some programs do not read."));
  parameters.flag("RES2DINV_COORDINATES", QObject::tr("Write the map coordinates in a RES2DINV file"), true)
      .optional()
      .advanced();
  defineElevations(parameters, "ELECTRODES");
  defineKeptElevations(parameters);
  parameters.outputFile("OUTPUT", QObject::tr("Survey file"), QObject::tr("Survey files") + " (*.dat *.ohm)");
}

void ExportSurveyAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  SurveyLayers survey = surveyOf(run, {.takesAreas = true});
  const QString name = inputs.text("LINE");
  Notes& notes = run.notes();
  const SurveyLine line = chooseTime(survey, chooseLine(survey.lines, name), inputs.text("TIME").trimmed(), notes);
  if (survey.lines.size() > 1 && !inputs.has("LINE"))
    notes.warn(msg::tr("a file holds one line: only line %1 of %2 is exported; set LINE for the others", line.name,
                       survey.lines.size()));
  const bool isUnified = inputs.choice("FORMAT") == 1;
  const bool isCorrected = inputs.choice("VALUES") == 1;

  if (line.isArea && !isUnified)
    throw InputError(
        msg::tr("line %1: its electrodes cover an area, and a RES2DINV file holds a line. Set FORMAT to unified, or "
                "invert it in 3D with invertvolume",
                line.name));
  const bool losesSideRelief = inputs.choice("VALUES") == 2;
  if (losesSideRelief) removeSideRelief(run, survey, line);
  const std::vector<SpacePoint> places =
      line.isArea ? exportedArea(line, survey.frame, isCorrected, notes) : exportedLine(line, isCorrected);
  FileSurvey file = exportedGeometry(line, places, isUnified, notes);
  if (isCorrected) {
    exportCorrectedValues(file, survey, line, places, isUnified);
  } else {
    file.column(Column::Resistance) = line.gather(survey.resistance);
    file.column(Column::K) = line.gather(survey.k);
    file.column(Column::Rhoa) = line.gather(survey.apparentResistivity());
    const std::vector<SpacePoint> flat = unrolledPlaces(line.survey);
    const auto isOwnFactor = [&](std::size_t row) {
      return std::abs(survey.k[line.rows[row]] / geometricFactor(flat, line.survey.readings[row]) - 1) > 0.01;
    };
    std::size_t row = 0;
    while (!isUnified && row < line.rows.size() && !isOwnFactor(row)) ++row;
    if (!isUnified && row < line.rows.size())
      notes.warn(
          msg::tr("a RES2DINV file holds the resistances but not k, which here is not that of the electrodes' places; "
                  "apparent resistivities computed from it will differ"));
    if (survey.layer.has("rhoa_corrected") && !losesSideRelief)
      notes.inform(msg::tr("the raw values are exported, with topography; set VALUES for the corrected ones"));
  }
  for (const ColumnId id : {Column::Error, Column::Ip, Column::IpError}) {
    const std::vector<double> values = line.gather(survey.layer.numbersIfPresent(QString::fromStdString(id.name())));
    if (!isUnified && id != Column::Ip && !inputs.flag("RES2DINV_ERRORS")) {
      if (std::isfinite(median(values)))
        notes.warn(
            msg::tr("the errors are not written to a RES2DINV file unless RES2DINV_ERRORS is on; the unified format "
                    "keeps them"));
      continue;
    }
    exportOptionalField(file, id, values, id == Column::Ip ? 0 : quantile(values, 1), notes);
  }
  if (!isUnified) completeErrors(file, notes);
  const std::vector<bool> sound = survey.layer.flagsIfPresent("ip_valid", true);
  if (const auto suspect = std::ranges::count_if(line.rows, [&](std::size_t row) { return !sound[row]; }); suspect > 0)
    notes.warn(
        msg::tr("%1 reading(s) with ip_valid false are written with their IP; check them with BAD_DECAYS set to the "
                "reading to leave them out",
                suspect));
  for (const QString& time : survey.layer.textsIfPresent("ip_times")[line.rows.front()].split(' ', Qt::SkipEmptyParts))
    file.ipTimes.push_back(time.toDouble());
  // On flattened ground the distances are longer than on the map, so they would not fit the coordinates.
  if (!isUnified && survey.frame.crs().isValid() && inputs.flag("RES2DINV_COORDINATES") &&
      (!isCorrected || line.survey.terrain.isLevel())) {
    file.ties = globalCoordinates(line, places, survey.frame.link(survey.frame.crs()));
    notes.inform(msg::tr("the file's global coordinates are in %1", survey.frame.crs().authid()));
  }
  file.ipUnit = survey.layer.textsIfPresent("ip_unit")[line.rows.front()].toStdString();
  run.outputs().setFile(
      "OUTPUT", QByteArray::fromStdString((isUnified ? writeUnified : writeRes2dinv)(file, line.name.toStdString())));
}

}  // namespace geoelectric
