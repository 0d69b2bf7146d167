#pragma once

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

class InvertTimeLapseAlgorithm final : public AlgorithmOf<InvertTimeLapseAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

}  // namespace geoelectric
