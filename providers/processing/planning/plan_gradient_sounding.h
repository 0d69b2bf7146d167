#pragma once

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

class PlanGradientSoundingAlgorithm final : public AlgorithmOf<PlanGradientSoundingAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

/// In the order of SoundingLayout.
QStringList soundingLayoutNames();

}  // namespace geoelectric
