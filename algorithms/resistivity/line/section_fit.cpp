#include "algorithms/resistivity/line/section_fit.h"

#include <utility>

#include "algorithms/algebra/memory.h"
#include "algorithms/core/error.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric::resistivity {

SectionFit::SectionFit(LineSurvey line, Measurements measurements, const InversionOptions& options,
                       const Progress& progress)
    : survey(std::move(line)),
      measured(std::move(measurements)),
      fit(survey.readings.size(), measured, options,
          {msg::tr("section"),
           msg::tr(
               "The errors may be understated, an electrode misplaced, or the ground not the same across the line")},
          [this](std::size_t row) { return modellingObstacle(survey, survey.readings[row]); }) {
  fit.summary().warnings = steepGroundWarnings(survey);
  LineSurvey used{{survey.electrodes}, survey.terrain};
  const auto plan = [&] {
    used.readings = fit.inUse(survey.readings);
    mesh = std::make_unique<SectionMesh>(used, options);
    response = responseOf(*mesh, used, options.splitsLongLines);
  };
  plan();
  fit.summary().memory = response->bytesNeeded();
  requireMemory(fit.summary().memory, options.memoryLimit,
                msg::tr("inverting %1 readings of %2 electrodes", used.readings.size(), mesh->layout.nodes.size()),
                msg::tr("split the line, use fewer cells per electrode spacing, or raise the memory limit"));

  const bool inThreeD = !measured.uniform.empty();
  fit.leaveOutImpossible(inThreeD ? fit.inUse(measured.uniform)
                                  : uniformGroundResistances(used, progress.part(0, 0.1), options.memoryLimit),
                         placesOf(survey.electrodes), used.readings);
  if (fit.uniform().size() < used.readings.size()) plan();
  response->calibrate(fit.uniform(), inThreeD ? kSteadyTerrainShare : 0.2, progress.part(0.1, 0.15));
  fit.fitResistivity(*response, mesh->prior(options), progress.part(0.15, 1));
}

}  // namespace geoelectric::resistivity
