#pragma once

#include <cstdint>

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

enum class ProfileIssue : std::uint8_t { TakenAsMap, DifferFromMap };

class SpTerrainCorrectionAlgorithm final : public AlgorithmOf<SpTerrainCorrectionAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

}  // namespace geoelectric
