#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/core/numbers.h"
#include "algorithms/inversion/fit.h"
#include "algorithms/resistivity/common/body.h"

namespace geoelectric {

// What goes into an inversion of resistivity, and what comes out beside its cells, for a line and a volume alike.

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
  std::vector<SectionBody> startBodies;    ///< Set into a line's starting model; their edges then cost no roughness
  double depth = 0;                        ///< Of the result, m; 0 takes it from the readings' depths of investigation
  int cellsPerSpacing = 2;                 ///< Between neighbouring electrodes, in the top rows
  double memoryLimit = 0;                  ///< Bytes; 0 is defaultMemoryLimit()
};

struct FittedReading {
  double resistance = kNoValue;     ///< Predicted, Ω
  double chargeability = kNoValue;  ///< Predicted, mV/V
  double terrainK = kNoValue;       ///< The geometric factor with the terrain, m
  double error = kNoValue;          ///< The fraction that weighted it
  const char* unused = nullptr;     ///< Why it was left out, if it was
};

struct SurveyFitSummary {
  std::vector<FittedReading> readings;  ///< In the survey's order
  FitSummary resistivity;
  double rms = 0;  ///< Of (observed − predicted)/observed resistance, in per cent
  std::optional<FitSummary> chargeability;
  double chargeabilityRms = kNoValue;  ///< mV/V
  std::size_t unknowns = 0;            ///< Cells fitted, with those beside and below the result
  double memory = 0;                   ///< The estimate of the bytes needed
  std::vector<std::string> warnings;
};

}  // namespace geoelectric
