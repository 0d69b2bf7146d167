#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "algorithms/resistivity/sounding/layer_fit.h"

namespace geoelectric::resistivity {

struct ScreenedFit {
  LayerFit fit;
  std::vector<std::size_t> lone;  ///< Readings that are kept, though the others alone would give fewer layers
};

/// Fits a curve by `choose`, after giving an infinite error to the few readings that the others contradict. Further
/// layers can follow a blunder, so a good fit proves nothing: each suspect is predicted from a fit without it.
ScreenedFit fitWithoutStrays(SoundingCurve& curve, const std::function<LayerFit()>& choose);

}  // namespace geoelectric::resistivity
