#pragma once

#include <span>
#include <vector>

namespace geoelectric {

// Each function passes over values that are not finite, and gives kNoValue when none is left.

/// The value below which `fraction` of the values lie, interpolated between ranks.
double quantile(std::vector<double> values, double fraction);
double median(std::vector<double> values);
double rootMeanSquare(std::span<const double> values);

/// Linear interpolation in a table with rising `x`; the end values hold beyond it.
double interpolate(std::span<const double> x, std::span<const double> y, double at);

}  // namespace geoelectric
