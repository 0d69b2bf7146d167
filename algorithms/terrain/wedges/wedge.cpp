#include "algorithms/terrain/wedges/wedge.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/numbers.h"

namespace geoelectric {
namespace {

/// The table is even in α/(α + kAlphaScale), which maps [0, ∞] onto [0, 1].
constexpr double kAlphaScale = 2;

}  // namespace

double wedgeDistortion(double opening, double alpha, Faces faces) {
  if (!(opening > 0 && opening < 2 * kPi))
    throw InputError(msg::tr("the opening of a wedge is %1 degrees; it must lie between 0 and 360", degrees(opening)));
  // D approaches π/φ as exp(−απ/φ), so this is the limit to rounding.
  if (alpha > 80) return kPi / opening;
  alpha = std::max(alpha, 1e-12);

  // With t = α·cosh s the integrand is even, analytic and dies doubly exponentially: the midpoint rule is then exact
  // to about 1e-12 with some twenty points.
  const double step = std::min(0.25, 0.55 / std::sqrt(alpha));
  double sum = 0;
  for (int i = 0;; ++i) {
    const double s = (i + 0.5) * step;
    const double excess = 2 * alpha * square(std::sinh(s / 2));  // t − α
    if (excess > 60) break;
    const double g = std::tanh(kPi * (alpha + excess) / (2 * opening));
    const double root = 2 * std::sqrt(std::sinh(alpha + excess / 2) * std::sinh(excess / 2));
    sum += (faces == Faces::Same ? 1 / g : g) * std::sqrt(excess * (2 * alpha + excess)) / root;
  }
  return 2 / opening * (faces == Faces::Same ? std::sinh(alpha / 2) : std::cosh(alpha / 2)) * sum * step;
}

WedgeTable::WedgeTable(double opening) {
  for (const Faces faces : {Faces::Same, Faces::Opposite}) {
    for (std::size_t i = 0; i <= kIntervals; ++i) {
      const double u = static_cast<double>(i) / kIntervals;
      const double alpha = i == kIntervals ? kInfinity : kAlphaScale * u / (1 - u);
      values_[static_cast<std::size_t>(faces)][i] = wedgeDistortion(opening, alpha, faces);
    }
  }
}

double WedgeTable::operator()(double alpha, Faces faces) const {
  const double place = kIntervals * (1 - kAlphaScale / (alpha + kAlphaScale));
  const int first = std::clamp(static_cast<int>(place) - 1, 0, static_cast<int>(kIntervals) - 3);
  const double* v = &values_[static_cast<std::size_t>(faces)][first];
  const double t = place - first;
  // Newton's cubic through four neighbours.
  return v[0] +
         t * (v[1] - v[0] +
              (t - 1) * 0.5 * (v[2] - 2 * v[1] + v[0] + (t - 2) * (1.0 / 3) * (v[3] - 3 * (v[2] - v[1]) - v[0])));
}

}  // namespace geoelectric
