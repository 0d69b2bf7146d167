#include "algorithms/resistivity/sounding/smooth_layers.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/inversion/model_fit.h"
#include "algorithms/resistivity/common/problems.h"

namespace geoelectric::resistivity {
namespace {

/// Layers of given thicknesses as the cells of a model. Its resistances are apparent resistivities.
class StackResponse : public Response {
 public:
  StackResponse(const LayeredEarth& earth, std::vector<double> thickness)
      : earth_(earth), thickness_(std::move(thickness)) {}

  std::vector<double> resistances(std::span<const double> resistivity, const Progress&) override {
    return earth_.apparent(resistivity, thickness_, &jacobian_);
  }

  Derivatives derivatives(const Progress&) override {
    const std::size_t layers = thickness_.size() + 1;
    matrix_.clear();
    for (std::size_t layer = 0; layer < layers; ++layer) {
      for (std::size_t i = 0; i < earth_.size(); ++i)
        matrix_.push_back(static_cast<float>(jacobian_[i * (2 * layers - 1) + layer]));
    }
    return {{matrix_.data(), layers, earth_.size(), earth_.size()}};
  }

  void release() override { matrix_ = std::vector<float>(); }

 private:
  const LayeredEarth& earth_;
  std::vector<double> thickness_;
  std::vector<double> jacobian_;
  std::vector<float> matrix_;
};

}  // namespace

SmoothLayers fitSmoothLayers(const SoundingCurve& curve, std::vector<double> shifts, double depth, FitOptions options,
                             const Progress& progress) {
  constexpr double kGrowth = 1.25;
  const double first = std::ranges::min(curve.spreads, {}, &SpreadSize::spacing).spacing / 6;
  std::vector<double> thickness{std::clamp(first, depth / 2000, depth / 8)};
  Prior prior{.faces = {{0, 1, 1}}};
  for (double top = thickness[0]; top < depth; top += thickness.back()) {
    thickness.push_back(std::max(thickness[0] / 2, (kGrowth - 1) * top));
    prior.faces.push_back({static_cast<int>(thickness.size()) - 1, static_cast<int>(thickness.size()), 1});
  }
  Observations apparent{curve.values, curve.errors};
  for (std::size_t i = 0; i < shifts.size(); ++i) {
    // An outlier has no finite error.
    apparent.values[i] = std::isfinite(curve.errors[i]) ? curve.values[i] / shifts[i] : kNoValue;
  }
  prior.reference.assign(thickness.size() + 1, std::log(median(apparent.values)));
  const std::vector<double> uniform(shifts.size(), 1);
  StackResponse response(curve.earth, thickness);
  ResistivityProblem ground(response, uniform, apparent, {});
  options.rejectOutliers = false;
  fitModel(ground, prior, options, progress);

  SmoothLayers result{std::vector<SoundingLayer>(prior.reference.size()), {ground.resistances(), std::move(shifts)}};
  std::ranges::transform(result.prediction.values, result.prediction.shifts, result.prediction.values.begin(),
                         std::multiplies());
  double top = 0;
  for (std::size_t i = 0; i < result.layers.size(); ++i) {
    result.layers[i].resistivity.value = ground.resistivity()[i];
    result.layers[i].top.value = top;
    if (i < thickness.size()) top += result.layers[i].thickness.value = thickness[i];
  }
  if (curve.chargeabilities.empty()) return result;
  ChargeabilityProblem charge(response, uniform, ground, {curve.chargeabilities, curve.chargeabilityErrors});
  std::ranges::fill(prior.reference, charge.hostParameter());
  fitModel(charge, prior, options, progress);
  for (std::size_t i = 0; i < result.layers.size(); ++i)
    result.layers[i].chargeability.value = 1000 * charge.chargeability()[i];
  result.prediction.chargeabilities = charge.predicted();
  return result;
}

}  // namespace geoelectric::resistivity
