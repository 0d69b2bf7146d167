#pragma once

#include <string_view>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// How a unit of IP compares with mV/V, to which a mrad is taken to be equal.
struct IpScale {
  double factor = kNoValue;  ///< kNoValue for a unit that is not in proportion to it, such as ms
  bool isPhase = false;
};
/// Values without a unit are in mV/V.
IpScale ipScaleOf(std::string_view unit);

/// What turns IP values into chargeabilities in mV/V: 1 in size for a unit that has no such factor, and negative for
/// phases that are counted so that polarisable ground is negative.
double toChargeability(std::string_view unit, const std::vector<double>& values);

}  // namespace geoelectric
