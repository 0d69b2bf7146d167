#pragma once

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

class ImportStationsAlgorithm final : public AlgorithmOf<ImportStationsAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

}  // namespace geoelectric
