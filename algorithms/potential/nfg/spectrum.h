// Downward continuation by Fourier series, with Lanczos smoothing.
#pragma once

#include <cstddef>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/potential/nfg/options.h"

namespace geoelectric {

/// The sine or cosine series of a field on a level grid, which continues it downwards. A profile is a grid of one row.
class Spectrum {
 public:
  /// The values have no gaps. A sine series is taken of what is left by the harmonic surface through the rim's values
  /// (on a profile, the line through the ends); a cosine series, of what is left by a plane.
  Spectrum(const Grid& grid, std::vector<double> values, const NfgOptions& options);

  const Grid& grid() const { return grid_; }
  bool isProfile() const { return grid_.rows == 1; }
  /// The longer side, in metres. N counts half-waves along it; the other side keeps the same wavelengths.
  double length() const;
  /// The greatest N that the nodes support.
  int mostHarmonics() const;
  /// Whether anything but a constant slope is there.
  bool hasAnomaly() const { return hasAnomaly_; }

  /// The same area with about `intervals` cells along its longer side.
  Grid resampledGrid(double intervals) const;
  /// |∇U|^ν at a depth on the nodes of `target`, up to a factor that is the same for all of them. The target is the
  /// spectrum's own grid or a resampled one with at least N intervals.
  std::vector<double> fullGradient(int harmonics, double depth, const Grid& target) const;

 private:
  Grid grid_;
  NfgOptions options_;
  std::vector<double> coefficients_;  ///< Laid out like the nodes
  bool hasAnomaly_ = false;
};

/// Divides by the mean of the nodes that are `covered` (all, if it is empty).
void normalizeGradient(std::vector<double>& gradient, const std::vector<char>& covered = {});

}  // namespace geoelectric
