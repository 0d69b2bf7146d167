#pragma once

#include "algorithms/resistivity/sounding/layer_fit.h"

namespace geoelectric::resistivity {

struct SmoothLayers {
  std::vector<SoundingLayer> layers;
  LayerFit::Prediction prediction;
};

/// The smoothest stack of thin layers down to `depth` metres that fits a curve, once that is divided by its shifts.
SmoothLayers fitSmoothLayers(const SoundingCurve& curve, std::vector<double> shifts, double depth, FitOptions options,
                             const Progress& progress);

}  // namespace geoelectric::resistivity
