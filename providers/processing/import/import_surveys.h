#pragma once

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

class ImportSurveysAlgorithm final : public AlgorithmOf<ImportSurveysAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

}  // namespace geoelectric
