#include "providers/processing/workflows/process_stations.h"

#include <algorithm>
#include <cmath>
#include <complex>

#include "algorithms/core/statistics.h"
#include "providers/layers/stations.h"
#include "providers/processing/import/import_stations.h"
#include "providers/processing/potential/nfg_section.h"
#include "providers/processing/potential/nfg_slices.h"
#include "providers/processing/potential/reduce_sp.h"
#include "providers/processing/potential/sp_terrain_correction.h"

namespace geoelectric {
namespace {

/// Whether stations cover an area: three lines side by side, or a spread across their trend that no bend explains.
bool makesMap(const Stations& stations) {
  const auto count = static_cast<double>(stations.usable.size());
  std::complex<double> centre;
  for (const std::size_t row : stations.usable)
    centre += std::complex(stations.points.plan(row).x, stations.points.plan(row).y) / count;
  std::complex<double> squares;
  double total = 0;
  for (const std::size_t row : stations.usable) {
    const std::complex<double> step = std::complex(stations.points.plan(row).x, stations.points.plan(row).y) - centre;
    squares += step * step;
    total += std::norm(step);
  }
  const double breadth = std::sqrt(std::max(0.0, total - std::abs(squares)) / (total + std::abs(squares)));
  const std::size_t lines = groupRows(stations.layer.textsIfPresent("line")).size();
  return lines == 1 ? breadth > 0.2 : lines > 2 && breadth > 0.01;
}

}  // namespace

Description ProcessStationsAlgorithm::describe() const {
  return {
      .id = "processstations",
      .title = QObject::tr("From a table of stations to slices"),
      .group = Group::Potential,
      .tags = QObject::tr("SP,self-potential,MALM,import,NFG,one step,workflow,quick"),
      .summary = QObject::tr(
          "Imports, corrects and images a table of SP or mise-à-la-masse stations in one step, and saves the results."),
      .help = QObject::tr(
          "Use it first. It runs Import stations; the reduction, if the table is a raw field book; the terrain "
          "correction, unless the stations are level; and the normalized full gradient. Stations over an area give "
          "depth slices, and one or two lines give sections. Run those steps one by one for their other options.\n\n"
          "The stations, the image, its singular points, their styles and one report go to a new folder, and join "
          "the project as a group. Take depths from the singular points' fitted_depth.")};
}

void ProcessStationsAlgorithm::define(Parameters& parameters) const {
  borrow(parameters, ImportStationsAlgorithm(), {"INPUT", "ROUTE", "DEM", "SOURCE_CRS", "VALUE_COLUMN"});
  borrow(parameters, NfgSlicesAlgorithm(), {"DEPTHS"});
  defineResults(parameters);
  borrow(parameters, ImportStationsAlgorithm());
  parameters.output(new QgsProcessingOutputVectorLayer("OUTPUT", QObject::tr("Stations")));
  parameters.output(
      new QgsProcessingOutputRasterLayer("SLICES", QObject::tr("The slices, or the first line's section")));
  parameters.output(new QgsProcessingOutputVectorLayer("POINTS", QObject::tr("Singular points")));
}

void ProcessStationsAlgorithm::compute(Run& run) const {
  Workflow workflow(run, QFileInfo(run.inputs().text("INPUT")).completeBaseName().trimmed(), dem());
  QVariantMap importing{{"OUTPUT", workflow.kept("stations.gpkg")}};
  if (run.inputs().has("ROUTE")) importing["ROUTE"] = workflow.routes({});
  const QVariantMap imported = workflow.step(ImportStationsAlgorithm(), importing, 0.05);
  QString stations = imported["OUTPUT"].toString();
  QStringList hidden;
  if (imported["NEEDS_REDUCTION"].toBool()) {
    hidden << stations;
    stations =
        workflow
            .step(ReduceSpAlgorithm(), {{"INPUT", stations}, {"OUTPUT", workflow.kept("reduced.gpkg")}}, 0.1)["OUTPUT"]
            .toString();
    run.notes().inform(msg::tr("the readings have now been reduced"));
  }
  Notes unheard;
  const Stations placed =
      readStations(workflow.read(stations), {}, {.transformContext = run.inputs().transforms()}, unheard);
  const bool isMap = makesMap(placed);
  const std::vector<double> elevations = placed.layer.zValues();
  if (quantile(elevations, 1) > quantile(elevations, 0)) {
    hidden << stations;
    stations =
        workflow
            .step(SpTerrainCorrectionAlgorithm(),
                  {{"INPUT", stations}, {"GEOMETRY", isMap ? 1 : 0}, {"OUTPUT", workflow.kept("corrected.gpkg")}},
                  0.5)["OUTPUT"]
            .toString();
  }
  QVariantMap values{{"INPUT", stations}, {"POINTS", workflow.kept("singular points.gpkg")}};
  if (isMap) {
    values["OUTPUT"] = workflow.kept("slices.tif");
  } else {
    values.insert({{"SECTION", workflow.kept("section.tif")}, {"CELLS", workflow.kept("cells.gpkg")}});
  }
  const QVariantMap imaged =
      isMap ? workflow.step(NfgSlicesAlgorithm(), values, 0.95) : workflow.step(NfgSectionAlgorithm(), values, 0.95);
  const QString cells = imaged.value("CELLS").toString();
  run.outputs().setValue("OUTPUT", stations);
  run.outputs().setValue("SLICES", imaged[isMap ? "OUTPUT" : "SECTION"]);
  run.outputs().setValue("POINTS", imaged["POINTS"]);
  // A grid of stations would hide the slices under it.
  workflow.finish(displayName(), isMap ? imaged["OUTPUT"].toString() : cells, {{kCellsLink, cells}},
                  hidden << (isMap ? stations : cells));
}

}  // namespace geoelectric
