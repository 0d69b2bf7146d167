#include "algorithms/resistivity/line/inversion.h"

#include <utility>

#include "algorithms/resistivity/line/electrode_correction.h"

namespace geoelectric {

InversionSummary invertLine(const LineSurvey& survey, const Measurements& measured, const InversionOptions& options,
                            const Progress& progress, const UniformResistances& uniformOf) {
  const double split = resistivity::resistivityShare(measured);
  resistivity::CorrectedFit corrected =
      resistivity::fitAndCorrectElectrodes(survey, measured, options, uniformOf, progress.part(0, split));
  resistivity::SectionFit& section = *corrected.section;
  const resistivity::FittedCells fitted = section.fit.finish(progress.part(split, 1));
  return {std::move(section.fit.summary()), describeCells(*section.mesh, fitted, options.depth == 0).cells,
          std::move(corrected.defects), std::move(corrected.electrodes)};
}

}  // namespace geoelectric
