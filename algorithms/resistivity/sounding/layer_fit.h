#pragma once

#include <span>
#include <vector>

#include "algorithms/fitting/marquardt.h"
#include "algorithms/resistivity/sounding/layered_earth.h"
#include "algorithms/resistivity/sounding/sounding.h"

namespace geoelectric::resistivity {

/// The readings of a sounding that are in use.
struct SoundingCurve {
  LayeredEarth earth;
  std::vector<SpreadSize> spreads;
  std::vector<MnSegment> segments;
  std::vector<double> values;           ///< Ωm
  std::vector<double> errors;           ///< Fractions; infinite for an outlier
  std::vector<double> chargeabilities;  ///< Fractions, with gaps; empty without IP
  std::vector<double> chargeabilityErrors;
};

/// A given number of layers fitted to a curve. The parameters are the logarithms of the resistivities, then of the
/// thicknesses, then those of the chargeabilities, and of each segment's shift against the next.
class LayerFit {
 public:
  /// The curve must outlive it. Fixed values of layers that it lacks are passed over.
  LayerFit(const SoundingCurve& curve, int layers, std::span<const FixedLayer> fixed);

  /// Tries starts from the curve, and from each way to split a layer of a fit with one fewer.
  void search(const LayerFit* fewer);

  int layerCount() const { return layers_; }
  /// The sum of the squared misfits in errors, their count, and the count less the free parameters.
  double misfit() const { return misfit_; }
  double count() const;
  double freedom() const;

  struct Prediction {
    std::vector<double> values;  ///< With the shifts
    std::vector<double> shifts;
    std::vector<double> chargeabilities;
  };
  Prediction predict() const;

  /// The layers without their ranges.
  std::vector<SoundingLayer> layers() const { return layersOf(best_.parameters); }
  /// With them; adds the models at their ends to `equivalents`.
  std::vector<SoundingLayer> rangedLayers(std::vector<std::vector<SoundingLayer>>& equivalents) const;

 private:
  std::size_t firstIp() const { return 2 * layers_ - 1; }
  std::size_t firstShift() const { return firstIp() + (curve_->chargeabilities.empty() ? 0 : layers_); }
  SmallProblem problem() const;
  void evaluate(std::span<const double> parameters, std::vector<double>& residuals, std::vector<double>& jacobian,
                Prediction* prediction) const;
  std::vector<SoundingLayer> layersOf(std::span<const double> parameters) const;
  std::vector<double> parametersOf(std::span<const SoundingLayer> layers, std::span<const double> shifts) const;
  std::vector<SoundingLayer> guessFromCurve() const;

  const SoundingCurve* curve_;
  int layers_;
  std::vector<int> segmentOf_;
  std::vector<double> low_;
  std::vector<double> high_;
  double ipUnit_ = 0;  ///< Added to a chargeability before its logarithm is taken, so that it can reach 0
  double contrastWeight_;
  SmallFit best_;
  double misfit_ = 0;
};

}  // namespace geoelectric::resistivity
