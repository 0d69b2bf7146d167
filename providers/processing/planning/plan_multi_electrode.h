#pragma once

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

class PlanMultiElectrodeAlgorithm final : public AlgorithmOf<PlanMultiElectrodeAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

/// In the order of ArrayKind.
QStringList arrayNames();

}  // namespace geoelectric
