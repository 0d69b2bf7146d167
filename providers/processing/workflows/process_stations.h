#pragma once

#include "providers/processing/workflows/workflow.h"

namespace geoelectric {

class ProcessStationsAlgorithm final : public AlgorithmOf<ProcessStationsAlgorithm, WorkflowAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

}  // namespace geoelectric
