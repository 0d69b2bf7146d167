#pragma once

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

class ExportSequenceAlgorithm final : public AlgorithmOf<ExportSequenceAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

}  // namespace geoelectric
