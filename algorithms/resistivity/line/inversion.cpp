#include "algorithms/resistivity/line/inversion.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/algebra/memory.h"
#include "algorithms/core/error.h"
#include "algorithms/resistivity/common/survey_fit.h"
#include "algorithms/resistivity/line/coverage.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

using namespace resistivity;

/// The grid and the wavenumbers of an inversion, which are quick to find and tell how much memory it needs.
struct Discretisation {
  PoleLayout layout;
  double seenDepth;
  double depth;
  LineGrid grid;
  ModelCells model;
  std::vector<Wavenumber> wavenumbers;

  Discretisation(const LineSurvey& survey, const InversionOptions& options)
      : layout(layOutPoles(survey, 0.05)),
        seenDepth(std::fmin(investigatedDepth(unrolledPlaces(survey), survey.readings),
                            0.4 * std::max(layout.to - layout.from, layout.nearest))),
        depth(options.depth > 0 ? options.depth : 1.5 * seenDepth),
        grid(inversionGrid(layout, survey.terrain, std::max(depth, 1.5 * seenDepth), options.cellsPerSpacing)),
        model(grid, layout),
        wavenumbers(wavenumbersFor(layout, 3e-3)) {}

  double bytesNeeded() const {
    return LineModel::bytesNeeded(layout, grid, wavenumbers.size()) +
           CellResponse::bytesNeeded(layout.poles.size(), layout.readings.size(), model.cells.size()) +
           LambdaPath::bytesNeeded(layout.readings.size(), model.cells.size());
  }
};

std::vector<const SectionBody*> bodiesOfCells(const LineModel& model, std::span<const SectionBody> bodies) {
  const LineGrid& grid = model.grid();
  const SectionBody host;
  std::vector<const SectionBody*> found;
  for (const ModelCell& cell : model.cells().cells) {
    const SectionBody& body =
        bodyAt(bodies, host, (grid.x[cell.from] + grid.x[cell.to]) / 2, grid.middleDepth(cell.row));
    found.push_back(&body == &host ? nullptr : &body);
  }
  return found;
}

void dropUnseenRows(std::vector<InvertedCell>& cells, double seenDepth) {
  double known = seenDepth / 2;
  for (const InvertedCell& cell : cells) known = std::max(known, cell.confidence > 0 ? cell.bottom : 0);
  std::erase_if(cells, [known](const InvertedCell& cell) { return cell.top >= known; });
}

}  // namespace

InversionSummary invertLine(const LineSurvey& survey, const Measurements& measured, const InversionOptions& options,
                            const Progress& progress) {
  SurveyFit fit(survey.readings.size(), measured, options, {"section", "the ground not the same across the line"},
                [&survey](std::size_t row) { return modellingObstacle(survey, survey.readings[row]); });
  fit.summary().warnings = steepGroundWarnings(survey);
  LineSurvey used{survey.electrodes, fit.inUse(survey.readings), survey.terrain};
  Discretisation plan(used, options);
  fit.summary().memory = plan.bytesNeeded();
  requireMemory(plan.bytesNeeded(), options.memoryLimit,
                message("inverting ", used.readings.size(), " readings of ", plan.layout.poles.size(), " electrodes"),
                "split the line, use fewer cells per electrode spacing, or raise the memory limit");

  const bool inThreeD = !measured.uniform.empty();
  fit.leaveOutImpossible(inThreeD ? fit.inUse(measured.uniform)
                                  : uniformGroundResistances(used, progress.part(0, 0.1), options.memoryLimit),
                         placesOf(survey.electrodes), used.readings);
  if (fit.uniform().size() < used.readings.size()) {
    used.readings = fit.inUse(survey.readings);
    plan = Discretisation(used, options);
  }
  LineModel model(std::move(plan.layout), std::move(plan.grid), std::move(plan.model), std::move(plan.wavenumbers));
  CellResponse response(model, model.layout().readings);
  response.calibrate(fit.uniform(), inThreeD ? kSteadyTerrainShare : 0.2, progress.part(0.1, 0.15));
  const FittedCells fitted =
      fit.run(response, model.cells().contacts, bodiesOfCells(model, options.startBodies), progress.part(0.15, 1));

  InversionSummary summary{std::move(fit.summary()),
                           describeCells(model, cellsOfSection(model, plan.depth), fitted, plan.seenDepth)};
  if (options.depth == 0) dropUnseenRows(summary.cells, plan.seenDepth);
  return summary;
}

}  // namespace geoelectric
