#pragma once

#include <vector>

#include "providers/figures/report.h"
#include "providers/layers/survey.h"

namespace geoelectric {

/// What the correction of one line gave, for each of its readings.
struct CorrectedValues {
  std::vector<double> raw;           ///< Ωm
  std::vector<double> corrected;     ///< Ωm
  std::vector<double> factors;       ///< Of the method that was chosen
  std::vector<double> ridgeFactors;  ///< With the 3D method, those of terrain that does not change across the line
};

/// `surface` is that of the 3D method, or nullptr.
void reportCorrection(Report& report, const SurveyLine& line, const GroundSurface* surface,
                      const CorrectedValues& values);

/// The ground around some electrodes, in plan.
Plot reliefPlot(const GroundSurface& surface, const Survey& area);

/// Dots for the electrodes that are not remote, in plan.
Series planMarks(const Survey& area);

}  // namespace geoelectric
