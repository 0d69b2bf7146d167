#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/numbers.h"
#include "algorithms/inversion/fit.h"
#include "algorithms/resistivity/common/body.h"
#include "algorithms/resistivity/common/known_ground.h"
#include "algorithms/survey/reason.h"

namespace geoelectric {

// What goes into an inversion of resistivity, and what comes out beside its cells, for a line and a volume alike.

/// What was measured, for each reading of a survey. kNoValue marks a gap; all but `resistance` may be empty.
struct Measurements {
  std::vector<double> resistance;          ///< Ω
  std::vector<double> error;               ///< Standard deviation of the resistance, as a fraction of it
  std::vector<double> chargeability;       ///< mV/V
  std::vector<double> chargeabilityError;  ///< mV/V
  std::vector<double> uniform;  ///< Ω over ground of 1 Ωm under the true 3D terrain, to which the model is scaled
  std::vector<double> voltage;  ///< V
  std::vector<bool> flagged;    ///< Flagged for what a defect of the electrodes would explain: evidence, but not fitted
  std::size_t withheld = 0;     ///< How many more readings were made, and found not valid before
};

/// Those of its columns that come from the readings' own fields.
inline constexpr std::array kMeasuredColumns{&Measurements::resistance, &Measurements::error,
                                             &Measurements::chargeability, &Measurements::chargeabilityError,
                                             &Measurements::voltage};

/// What becomes of a line's electrodes that its readings show to be swapped or misplaced.
enum class ElectrodeDefects : std::uint8_t {
  kCorrect,  ///< The line is fitted with their true places
  kName,     ///< They are named, and left where they are
  kIgnore,   ///< They are not looked for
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
  double voltageError = 1e-5;              ///< V; adds to a reading's error in quadrature, where its voltage is known
  ElectrodeDefects electrodeDefects = ElectrodeDefects::kCorrect;
  bool splitsLongLines = true;  ///< Model a long line stretch by stretch
  KnownGround known;
};

struct FittedReading {
  double resistance = kNoValue;     ///< Predicted, Ω
  double chargeability = kNoValue;  ///< Predicted, mV/V
  double terrainK = kNoValue;       ///< The geometric factor with the terrain, m
  double error = kNoValue;          ///< The stated one, with that of its voltage, as a fraction
  Reason unused = Reason::None;     ///< Why it was left out, if it was
  double weight = 0;                ///< Of its squared misfit, where that error gives 1
  double logMisfit = kNoValue;      ///< ln(observed/predicted), also for an outlier; infinite for the wrong sign
  double spread = kNoValue;         ///< The misfit to expect of it, as a fraction
  double noise = 0;                 ///< The part of that which comes from a weak signal

  bool isUsed() const { return unused == Reason::None; }
};

struct SurveyFitSummary {
  std::vector<FittedReading> readings;  ///< In the survey's order
  FitSummary resistivity;
  double rms = 0;             ///< Of (observed − predicted)/observed resistance, in per cent
  double medianMisfit = 0;    ///< Of |ln(observed/predicted)|, in per cent
  double meanMisfit = 0;      ///< Likewise
  bool noiseInVolts = false;  ///< The unit of the resistivity fit's noise; else it is Ω
  std::optional<FitSummary> chargeability;
  double chargeabilityRms = kNoValue;  ///< mV/V
  std::size_t unknowns = 0;            ///< Cells fitted, with those beside and below the result
  double memory = 0;                   ///< The estimate of the bytes needed
  std::vector<Message> warnings;
};

}  // namespace geoelectric
