#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// The apparent resistivities of readings over level layers, with their electrodes at their real places.
///
/// The potential is U(r) = I/(2π)·∫T(λ)J₀(λr)dλ. T is smooth in ln λ, so each reading is a fixed weighted sum of its
/// values on one grid. The weights follow from the Mellin transform of J₀, and are made for each reading as a whole, so
/// a short MN loses no digits.
class LayeredEarth {
 public:
  /// Each reading must have a geometric factor.
  LayeredEarth(std::span<const SpacePoint> places, std::span<const Quadrupole> readings);

  std::size_t size() const { return readings_; }

  /// In Ωm. There is one thickness fewer than resistivities. If `jacobian` is given, it gets a row for each reading
  /// with ∂ρₐ/∂ln ρ for each layer, and then ∂ρₐ/∂ln h.
  std::vector<double> apparent(std::span<const double> resistivity, std::span<const double> thickness,
                               std::vector<double>* jacobian = nullptr) const;

 private:
  std::size_t readings_;
  std::vector<double> lambdas_;
  std::vector<double> weights_;  ///< A row for each reading
};

}  // namespace geoelectric
