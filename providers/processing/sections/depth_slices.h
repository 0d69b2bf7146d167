#pragma once

#include <cstdint>

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

enum class SliceIssue : std::uint8_t { OneLine, DepthUnresolved, NoneResolved };

class DepthSlicesAlgorithm final : public AlgorithmOf<DepthSlicesAlgorithm> {
  Description describe() const override;
  void define(Parameters& parameters) const override;
  void compute(Run& run) const override;
};

}  // namespace geoelectric
