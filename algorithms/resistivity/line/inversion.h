#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/inversion/fit.h"
#include "algorithms/resistivity/line/body.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// What was measured, for each reading of a survey. kNoValue marks a gap; all but `resistance` may be empty.
struct Measurements {
  std::vector<double> resistance;          ///< Ω
  std::vector<double> error;               ///< Standard deviation of the resistance, as a fraction of it
  std::vector<double> chargeability;       ///< mV/V
  std::vector<double> chargeabilityError;  ///< mV/V
  std::vector<double> uniform;  ///< Ω over ground of 1 Ωm under the true 3D terrain, to which the model is scaled
};

struct InversionOptions {
  double relativeError = 0.03;               ///< For a resistance without a positive error of its own
  double chargeabilityRelativeError = 0.03;  ///< For a chargeability without one, this share of it…
  double chargeabilityAbsoluteError = 1;     ///< …plus this many mV/V
  FitOptions fit;
  double chargeabilityRegularisation = 0;  ///< In place of fit.regularisation for the chargeability
  double lowestResistivity = 0;            ///< Ωm
  double highestResistivity = kInfinity;   ///< Ωm
  double startResistivity = 0;             ///< Ωm; 0 is the median apparent resistivity
  std::vector<SectionBody> startBodies;    ///< Set into the starting model; their edges then cost no roughness
  double depth = 0;                        ///< Of the section, m; 0 takes it from the readings' depths of investigation
  int cellsPerSpacing = 2;                 ///< Between neighbouring electrodes, in the top rows
  double memoryLimit = 0;                  ///< Bytes; 0 is defaultMemoryLimit()
};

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

struct FittedReading {
  double resistance = kNoValue;     ///< Predicted, Ω
  double chargeability = kNoValue;  ///< Predicted, mV/V
  double terrainK = kNoValue;       ///< The geometric factor with the terrain, m
  double error = kNoValue;          ///< The fraction that weighted it
  const char* unused = nullptr;     ///< Why it was left out, if it was
};

struct InversionSummary {
  std::vector<InvertedCell> cells;      ///< Between the first and last electrode, row by row from the top
  std::vector<FittedReading> readings;  ///< In the survey's order
  FitSummary resistivity;
  double rms = 0;  ///< Of (observed − predicted)/observed resistance, in per cent
  std::optional<FitSummary> chargeability;
  double chargeabilityRms = kNoValue;  ///< mV/V
  std::size_t unknowns = 0;            ///< Cells fitted, with those beside and below the section
  double memory = 0;                   ///< The estimate of the bytes needed
  std::vector<std::string> warnings;
};

/// Finds the smoothest section of resistivity, then of chargeability, that explains the readings to their errors.
/// The ground is taken not to change across the line. Readings whose sign no uniform ground could give are left out.
InversionSummary invertLine(const LineSurvey& survey, const Measurements& measured, const InversionOptions& options,
                            const Progress& progress);

}  // namespace geoelectric
