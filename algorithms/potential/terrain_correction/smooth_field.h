// Kriging with a harmonic covariance (least-squares collocation).
#pragma once

#include <functional>
#include <span>

#include "algorithms/fitting/sample.h"

namespace geoelectric {

/// The likeliest smooth harmonic field through a few hundred samples of a map, which carries their slopes on beyond
/// them and then fades. It is kriging about an unknown constant with the covariance of random dipoles
/// on a level, H/(r² + H²)^(3/2), H the two places' heights above it added. The level and the noise are the likeliest
/// too.
std::function<double(SpacePoint)> smoothField(std::span<const Sample> samples);

}  // namespace geoelectric
