#pragma once

#include <functional>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/resistivity/common/inversion_options.h"
#include "algorithms/resistivity/line/defect.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// A cell of the section. Its top and bottom follow the terrain.
struct InvertedCell {
  double from = 0;                  ///< Horizontal distance, m
  double to = 0;                    ///< m
  double top = 0;                   ///< Depth below the ground, m
  double bottom = 0;                ///< m
  double resistivity = 0;           ///< Ωm
  double chargeability = kNoValue;  ///< mV/V
  /// Σ|∂ ln R/∂ ln ρ|/error per unit area, as a share of the greatest in the section.
  double coverage = 0;
  /// From 0 where the readings say next to nothing of the cell, to 1 where they sense it well.
  double confidence = 0;
};

struct InversionSummary : SurveyFitSummary {
  std::vector<InvertedCell> cells;  ///< Between the first and last electrode, row by row from the top
  std::vector<Defect> defects;
  std::vector<Electrode> electrodes;  ///< At the places that the readings give them
};

/// Gives Measurements::uniform for a line whose electrodes have been moved.
using UniformResistances = std::function<std::vector<double>(const LineSurvey& survey, const Progress& progress)>;

/// Finds the smoothest section of resistivity, then of chargeability, that explains the readings to their errors, and
/// names what is wrong with those that it cannot. The ground is taken not to change across the line. Readings whose
/// sign no uniform ground could give are left out.
InversionSummary invertLine(const LineSurvey& survey, const Measurements& measured, const InversionOptions& options,
                            const Progress& progress, const UniformResistances& uniformOf = {});

}  // namespace geoelectric
