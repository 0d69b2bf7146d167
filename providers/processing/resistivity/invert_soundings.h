#pragma once

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

class InvertSoundingsAlgorithm final : public AlgorithmOf<InvertSoundingsAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

}  // namespace geoelectric
