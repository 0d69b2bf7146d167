// The potential of a point source on a wedge, in closed form.
#pragma once

#include <array>
#include <cstddef>

namespace geoelectric {

/// Whether two electrodes lie on one face of a wedge, or on either side of its edge.
enum class Faces { Same, Opposite };

/// The ratio D of the potential on a wedge of uniform ground to that on flat ground, at the same distance along it.
///
///     D = (2/φ)·c(α/2)·∫_α^∞ g(t)/√(2cosh t − 2cosh α) dt
///
/// with c = sinh and g = coth(πt/2φ) on one face, c = cosh and g = tanh(πt/2φ) across the edge. `opening` φ is in
/// radians, in (0, 2π). For electrodes r and r₀ from the edge and y apart along it, `alpha` is given by
/// cosh α = (r² + r₀² + y²)/(2rr₀): it is |ln(r/r₀)| on a profile, and infinite for an electrode on the edge.
double wedgeDistortion(double opening, double alpha, Faces faces);

/// wedgeDistortion for one opening, tabulated: a few nanoseconds a value, within 1e-6 for openings of 60° to 300°.
class WedgeTable {
 public:
  explicit WedgeTable(double opening);

  double operator()(double alpha, Faces faces) const;

 private:
  static constexpr std::size_t kIntervals = 128;
  std::array<std::array<double, kIntervals + 1>, 2> values_{};
};

}  // namespace geoelectric
