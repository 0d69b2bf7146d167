#pragma once

#include <cstdint>
#include <string_view>

#include "algorithms/core/error.h"

namespace geoelectric {

// Far above any real survey. Past them a job is refused before anything is allocated for it.
inline constexpr double kMostFileBytes = 512.0 * 1024 * 1024;
inline constexpr double kMostReadings = 2'000'000;
inline constexpr double kMostElectrodes = 100'000;
inline constexpr double kMostRasterCells = 250'000'000;

inline void requireWithin(double count, double limit, std::string_view what, std::string_view remedy) {
  if (count <= limit) return;
  const std::string shown = count < 1e15 ? message(static_cast<std::int64_t>(count)) : message(count);
  throw InputError(shown, " ", what, " are more than the limit of ", static_cast<std::int64_t>(limit), "; ", remedy);
}

}  // namespace geoelectric
