#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/inversion/fit.h"
#include "algorithms/inversion/roughness.h"

namespace geoelectric {

class Linearisation;

/// A surface across which a model may jump.
struct Interface {
  /// The surface with its depths multiplied by a factor.
  struct Place {
    double depthFactor = 1;
    std::vector<int> faces;  ///< Those that it crosses
  };

  std::vector<Place>
      places;  ///< By rising factor: the one that was given, between the rivals that it is judged against
  std::size_t given = 0;
};

/// Marks the faces that the interfaces cross, and leaves each interface `weight` in all.
std::vector<Face> cutFaces(std::vector<Face> faces, std::span<const Interface> interfaces, double weight);

/// Likelihood-ratio tests of a step across an interface, on the problem linearised at the smooth model. The model with
/// the cut is no evidence: it gathers any nearby gradient into a jump, and so seems to confirm a wrong guess.
class InterfaceTest {
 public:
  /// All must outlive it. `typicalMiss` is that of DataMisfit.
  InterfaceTest(Linearisation& smooth, const Roughness& roughness, std::span<const double> parameters, double lambda,
                double typicalMiss, const FitThresholds& thresholds);

  struct Result {
    InterfaceSupport support;    ///< As far as it can be told without further fits
    std::size_t bestPlace = 0;   ///< The nearest at which a step gains most
    double significantGain = 0;  ///< In χ², on this ground
  };
  Result of(const Interface& interface);

 private:
  struct Jump {
    double size = 0;
    double deviation = kInfinity;
    double gain() const { return square(size / deviation); }
  };
  Jump fitJump(std::span<const int> faces);

  Linearisation& smooth_;
  const Roughness& roughness_;
  std::span<const double> parameters_;
  double lambda_;
  double typicalMiss_;
  const FitThresholds& thresholds_;
  double freedom_;
};

}  // namespace geoelectric
