#pragma once

#include <string>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/progress.h"
#include "algorithms/fitting/least_squares.h"
#include "algorithms/resistivity/common/inversion_options.h"
#include "algorithms/resistivity/sounding/spreads.h"

namespace geoelectric {

/// What is known of a layer. 0 leaves a value free.
struct FixedLayer {
  int layer = 1;             ///< From 1 at the top
  double resistivity = 0;    ///< Ωm
  double thickness = 0;      ///< m
  double chargeability = 0;  ///< mV/V
};

struct SoundingOptions {
  InversionOptions inversion;  ///< Its errors, and for a smooth model its fit
  int layers = 0;              ///< 0 finds the fewest that fit
  bool smooth = false;         ///< Many thin layers, as alike as the readings allow
  bool fitsShifts = true;
  std::vector<FixedLayer> fixed;
};

/// Each value has the range of the models that fit as well, at 95 %. A smooth model has no ranges, and an end that
/// nothing bounds is 0 or infinite.
struct SoundingLayer {
  Estimate resistivity;    ///< Ωm
  Estimate chargeability;  ///< mV/V
  Estimate top;            ///< Below the ground, m
  Estimate thickness;      ///< m; the last layer has none
};

struct SoundingReading {
  SpreadSize spread;
  double observed = kNoValue;       ///< Apparent resistivity, Ωm
  double predicted = kNoValue;      ///< With the shift
  double shift = kNoValue;          ///< The factor by which its MN reads too high
  double chargeability = kNoValue;  ///< Predicted, mV/V
  Reason unused = Reason::None;
};

struct SoundingSummary {
  std::vector<SoundingLayer> layers;
  std::vector<std::vector<SoundingLayer>> equivalents;  ///< Models at the ends of the ranges
  std::vector<SoundingReading> readings;
  double rms = 0;  ///< Of (observed − predicted)/observed, in per cent
  double chiSquared = 0;
  double chargeabilityRms = kNoValue;  ///< mV/V
  double seenDepth = 0;                ///< The deepest reading's median depth of investigation, m
  bool doubtful = false;               ///< The readings are not those of level layers
  std::vector<Message> warnings;
};

/// Throws InputError for a count of layers or a fixed value that cannot be.
void validateSounding(const SoundingOptions& options);

/// Fits level layers to the readings of one sounding, with a shift for each MN but the longest.
SoundingSummary invertSounding(const LineSurvey& survey, const Measurements& measured, const SoundingOptions& options,
                               const Progress& progress);

}  // namespace geoelectric
