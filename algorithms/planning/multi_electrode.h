// The standard arrays of electrical resistivity tomography (ERT).
#pragma once

#include <cstdint>

#include "algorithms/planning/plan.h"

namespace geoelectric {

enum class ArrayKind : std::uint8_t {
  Wenner,
  WennerSchlumberger,
  DipoleDipole,
  PoleDipole,
  PolePole,
  MultipleGradient
};

struct MultiElectrodeOptions {
  ArrayKind array = ArrayKind::Wenner;
  double spacing = 5;    ///< Metres
  int count = 0;         ///< Electrodes; 0 fills the route
  int levels = 6;        ///< The largest separation n, in dipole lengths
  int widestDipole = 0;  ///< In spacings; 0 goes as far as the line allows
  int channels = 10;     ///< The most readings in a setup
  bool reciprocals = false;
};

/// Every reading of an array on evenly spaced electrodes. Each dipole length goes on from the depth that the last one
/// reached. Each pair of current electrodes is visited once, and every geometric factor is positive.
Plan planMultiElectrode(double routeLength, const MultiElectrodeOptions& options);

}  // namespace geoelectric
