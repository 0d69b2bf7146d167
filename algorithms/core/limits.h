#pragma once

#include <cmath>
#include <cstdint>

#include "algorithms/core/error.h"

namespace geoelectric {

// Far above any real survey. Past them a job is refused before anything is allocated for it.
inline constexpr double kMostFileBytes = 512.0 * 1024 * 1024;
inline constexpr double kMostReadings = 2e6;
inline constexpr double kMostElectrodes = 1e5;
inline constexpr double kMostRasterCells = 2.5e8;

enum class LimitIssue : std::uint8_t { Exceeded };

/// `what` names the things that are counted.
inline void requireWithin(double count, double limit, const Message& what, const Message& remedy) {
  if (count <= limit) return;
  const Significant shown{count < 1e15 ? std::trunc(count) : count, count < 1e15 ? 15 : 6};
  throw InputError(
      msg::tr("%1 %2 are more than the limit of %3; %4", shown, what, static_cast<std::int64_t>(limit), remedy)
          .as(LimitIssue::Exceeded));
}

}  // namespace geoelectric
