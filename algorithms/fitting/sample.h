#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/numbers.h"

namespace geoelectric {

enum class SampleIssue : std::uint8_t { TooFew };

/// A value measured at a place, in metres; z is elevation. On a profile x is the distance along it and y is 0.
struct Sample {
  double x = 0;
  double y = 0;
  double z = 0;
  double value = 0;

  PlanPoint plan() const { return {x, y}; }
  SpacePoint place() const { return {x, y, z}; }
};

/// One member of every sample, such as `column(samples, &Sample::value)`.
std::vector<double> column(std::span<const Sample> samples, double Sample::*member);
std::vector<PlanPoint> planPoints(std::span<const Sample> samples);
/// The greatest value of a member less the least.
double spread(std::span<const Sample> samples, double Sample::*member);

/// Throws InputError unless every number is finite and the samples stand at `least` different places or more.
void requireSamples(std::span<const Sample> samples, std::size_t least, const Message& method);

}  // namespace geoelectric
