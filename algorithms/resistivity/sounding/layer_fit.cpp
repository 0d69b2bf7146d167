#include "algorithms/resistivity/sounding/layer_fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/statistics.h"

namespace geoelectric::resistivity {
namespace {

/// A thin layer fixes only ρh or h/ρ. Of the equivalent ones this takes a mild one: a contrast of e⁵ costs one error.
constexpr double kContrastWeight = 0.2;
/// The shift that is as unlikely as one error. Most are small, but where two segments overlap, one that is plainly
/// there costs little more for being large.
constexpr double kUsualShift = 0.04;
/// The rise of χ² that holds 95 % for one quantity.
constexpr double kRangeRise = 3.84;

std::vector<double> exponentials(std::span<const double> logarithms) {
  std::vector<double> values(logarithms.size());
  std::ranges::transform(logarithms, values.begin(), [](double logarithm) { return std::exp(logarithm); });
  return values;
}

/// A model with one layer split in two, whose lower part is `contrast` times as resistive.
std::vector<SoundingLayer> splitLayer(std::vector<SoundingLayer> layers, std::size_t index, double contrast,
                                      double shallowest, double deepest) {
  const double top = layers[index].top.value;
  const bool isLast = index + 1 == layers.size();
  const double bottom = isLast ? std::max(deepest, 4 * top) : top + layers[index].thickness.value;
  const double middle = std::sqrt(std::max(top, std::min(shallowest, bottom / 4)) * bottom);
  layers.insert(layers.begin() + static_cast<std::ptrdiff_t>(index), SoundingLayer(layers[index]));
  layers[index].thickness.value = middle - top;
  layers[index + 1].thickness.value = bottom - middle;
  layers[index].resistivity.value /= std::sqrt(contrast);
  layers[index + 1].resistivity.value *= std::sqrt(contrast);
  return layers;
}

}  // namespace

LayerFit::LayerFit(const SoundingCurve& curve, int layers, std::span<const FixedLayer> fixed)
    : curve_(&curve), layers_(layers), segmentOf_(curve.values.size()), contrastWeight_(kContrastWeight) {
  const auto add = [this](std::size_t count, double low, double high) {
    low_.insert(low_.end(), count, std::log(low));
    high_.insert(high_.end(), count, std::log(high));
  };
  const auto [least, most] = std::ranges::minmax(curve.values);
  const auto [shortest, longest] = std::ranges::minmax(curve.spreads, {}, &SpreadSize::spacing);
  add(layers, least / 1000, most * 1000);
  add(layers - 1, std::max(shortest.spacing / 30, longest.spacing / 1e5), 3 * longest.spacing);
  if (!curve.chargeabilities.empty()) {
    ipUnit_ = 3 * median(curve.chargeabilityErrors);
    add(layers, ipUnit_, ipUnit_ + 0.95);
  }
  if (!curve.segments.empty()) add(curve.segments.size() - 1, 0.01, 100);
  for (std::size_t segment = 0; segment < curve.segments.size(); ++segment) {
    for (const std::size_t reading : curve.segments[segment].readings) segmentOf_[reading] = static_cast<int>(segment);
  }
  for (const FixedLayer& known : fixed) {
    const auto fix = [this](std::size_t index, double value) { low_[index] = high_[index] = std::log(value); };
    if (known.layer > layers) continue;
    if (known.resistivity > 0) fix(known.layer - 1, known.resistivity);
    if (known.thickness > 0 && known.layer < layers) fix(layers + known.layer - 1, known.thickness);
    if (known.chargeability > 0 && ipUnit_ > 0) fix(firstIp() + known.layer - 1, known.chargeability / 1000 + ipUnit_);
  }
}

double LayerFit::count() const {
  const auto isKnown = [](double value) { return std::isfinite(value); };
  return static_cast<double>(std::ranges::count_if(curve_->errors, isKnown) +
                             std::ranges::count_if(curve_->chargeabilities, isKnown));
}

double LayerFit::freedom() const {
  return count() - std::inner_product(low_.begin(), low_.end(), high_.begin(), 0, std::plus(), std::less());
}

SmallProblem LayerFit::problem() const {
  return {low_, high_,
          [this](std::span<const double> parameters, std::vector<double>& residuals, std::vector<double>& jacobian) {
            evaluate(parameters, residuals, jacobian, nullptr);
          }};
}

void LayerFit::evaluate(std::span<const double> parameters, std::vector<double>& residuals,
                        std::vector<double>& jacobian, Prediction* prediction) const {
  const SoundingCurve& curve = *curve_;
  const std::size_t layers = layers_;
  const std::size_t width = parameters.size();
  residuals.clear();
  jacobian.clear();
  const auto addRow = [&](double residual) {
    residuals.push_back(residual);
    jacobian.resize(jacobian.size() + width);
    return &jacobian[jacobian.size() - width];
  };
  const std::vector<double> values = exponentials(parameters.first(firstShift()));
  const std::span thickness = std::span(values).subspan(layers, layers - 1);
  std::vector<double> plainSlopes;
  const std::vector<double> plain = curve.earth.apparent(std::span(values).first(layers), thickness, &plainSlopes);
  for (std::size_t i = 0; i < plain.size(); ++i) {
    const std::span steps = parameters.subspan(firstShift() + segmentOf_[i]);
    const double shift = std::reduce(steps.begin(), steps.end());
    const double value = std::max(plain[i], 1e-6 * curve.values[i]);
    double* row = addRow((std::log(value / curve.values[i]) + shift) / curve.errors[i]);
    for (std::size_t j = 0; j < firstIp(); ++j) row[j] = plainSlopes[i * firstIp() + j] / (value * curve.errors[i]);
    std::fill(row + width - steps.size(), row + width, 1 / curve.errors[i]);
    if (prediction == nullptr) continue;
    prediction->shifts.push_back(std::exp(shift));
    prediction->values.push_back(value * std::exp(shift));
  }
  if (!curve.chargeabilities.empty()) {
    // ηₐ = 1 − ρₐ(ρ)/ρₐ(ρ/(1 − η)).
    std::vector<double> charged(layers);
    for (std::size_t j = 0; j < layers; ++j) charged[j] = values[j] / (1 + ipUnit_ - values[firstIp() + j]);
    std::vector<double> chargedSlopes;
    const std::vector<double> raised = curve.earth.apparent(charged, thickness, &chargedSlopes);
    for (std::size_t i = 0; i < plain.size(); ++i) {
      const double ratio = plain[i] / raised[i];
      if (prediction != nullptr) prediction->chargeabilities.push_back(1 - ratio);
      if (std::isnan(curve.chargeabilities[i])) continue;
      double* row = addRow((1 - ratio - curve.chargeabilities[i]) / curve.chargeabilityErrors[i]);
      const double scale = 1 / (raised[i] * curve.chargeabilityErrors[i]);
      const double* own = &chargedSlopes[i * firstIp()];
      for (std::size_t j = 0; j < firstIp(); ++j) row[j] = scale * (ratio * own[j] - plainSlopes[i * firstIp() + j]);
      for (std::size_t j = 0; j < layers; ++j)
        row[firstIp() + j] = scale * ratio * own[j] * values[firstIp() + j] * charged[j] / values[j];
    }
  }
  // The readings' own rows end here.
  if (prediction != nullptr) return;
  for (std::size_t j = 1; j < layers; ++j) {
    double* row = addRow(contrastWeight_ * (parameters[j] - parameters[j - 1]));
    row[j] = contrastWeight_;
    row[j - 1] = -contrastWeight_;
  }
  for (std::size_t j = firstShift(); j < width; ++j) {
    const double weight = contrastWeight_ / kContrastWeight;
    const double size = parameters[j] / kUsualShift;
    if (curve.segments[j - firstShift()].overlaps)
      addRow(weight * std::asinh(size))[j] = weight / (kUsualShift * std::hypot(1, size));
    else
      addRow(weight * size / 2)[j] = weight / (2 * kUsualShift);
  }
}

std::vector<SoundingLayer> LayerFit::layersOf(std::span<const double> parameters) const {
  std::vector<SoundingLayer> layers(layers_);
  double top = 0;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    layers[i].resistivity.value = std::exp(parameters[i]);
    layers[i].top.value = top;
    if (i + 1 < layers.size()) top += layers[i].thickness.value = std::exp(parameters[layers_ + i]);
    if (ipUnit_ > 0)
      layers[i].chargeability.value = 1000 * std::max(std::exp(parameters[firstIp() + i]) - ipUnit_, 0.0);
  }
  return layers;
}

std::vector<double> LayerFit::parametersOf(std::span<const SoundingLayer> layers,
                                           std::span<const double> shifts) const {
  std::vector<double> parameters(low_.size());
  for (std::size_t i = 0; i < layers.size(); ++i) {
    parameters[i] = std::log(layers[i].resistivity.value);
    if (i + 1 < layers.size()) parameters[layers_ + i] = std::log(layers[i].thickness.value);
    if (ipUnit_ > 0) parameters[firstIp() + i] = std::log(layers[i].chargeability.value / 1000 + ipUnit_);
  }
  std::ranges::copy(shifts, parameters.begin() + static_cast<std::ptrdiff_t>(firstShift()));
  return parameters;
}

/// Each layer takes an equal share of the spacings in their logarithm, and lies at a third of them.
std::vector<SoundingLayer> LayerFit::guessFromCurve() const {
  const std::vector<SpreadSize>& spreads = curve_->spreads;
  const auto [shortest, longest] = std::ranges::minmax(spreads, {}, &SpreadSize::spacing);
  const double first = std::max(shortest.spacing, longest.spacing / 1e4);
  const auto spacingAt = [&, last = 1.01 * longest.spacing](double share) {
    return first * std::pow(last / first, share);
  };
  std::vector<SoundingLayer> layers(layers_);
  double top = 0;
  for (int i = 0; i < layers_; ++i) {
    const double spacing = spacingAt(i / std::max(layers_ - 1.0, 1.0));
    const auto nearest = std::ranges::min_element(
        spreads, {}, [&](const SpreadSize& spread) { return std::abs(std::log(spread.spacing / spacing)); });
    layers[i].resistivity.value = curve_->values[nearest - spreads.begin()];
    layers[i].chargeability.value = 1000 * std::fmax(median(curve_->chargeabilities), 0.0);
    top += layers[i].thickness.value = spacingAt((i + 1.0) / layers_) / 3 - top;
  }
  return layers;
}

void LayerFit::search(const LayerFit* fewer) {
  const SmallProblem small = problem();
  const std::span shifts =
      fewer ? std::span(fewer->best_.parameters).subspan(fewer->firstShift()) : std::span<const double>();
  best_ = fitByMarquardt(small, parametersOf(guessFromCurve(), {}), {3e-3});
  const auto [shortest, longest] = std::ranges::minmax(curve_->spreads, {}, &SpreadSize::spacing);
  for (int index = 0; fewer != nullptr && index < fewer->layers_; ++index) {
    for (const double contrast : {3.0, 1 / 3.0}) {
      const std::vector start = splitLayer(fewer->layers(), index, contrast, shortest.spacing / 3, longest.spacing / 2);
      SmallFit fit = fitByMarquardt(small, parametersOf(start, shifts), {3e-3});
      if (fit.cost < best_.cost) best_ = std::move(fit);
    }
  }
  // Readings that are better than their errors say can bear a lighter hand on the contrasts and the shifts.
  for (int round = 0; round < 3; ++round) {
    best_ = fitByMarquardt(small, best_.parameters, {1e-5});
    std::vector<double> residuals;
    std::vector<double> jacobian;
    Prediction prediction;
    evaluate(best_.parameters, residuals, jacobian, &prediction);
    misfit_ = std::inner_product(residuals.begin(), residuals.end(), residuals.begin(), 0.0);
    const double weight = kContrastWeight * std::sqrt(misfit_ / std::max(freedom(), 1.0));
    if (round == 2 || weight > contrastWeight_ / 2 || freedom() < 3) break;
    contrastWeight_ = weight;
  }
}

LayerFit::Prediction LayerFit::predict() const {
  std::vector<double> residuals;
  std::vector<double> jacobian;
  Prediction prediction;
  evaluate(best_.parameters, residuals, jacobian, &prediction);
  return prediction;
}

std::vector<SoundingLayer> LayerFit::rangedLayers(std::vector<std::vector<SoundingLayer>>& equivalents) const {
  const SmallProblem small = problem();
  const double rise = kRangeRise * std::max(misfit_ / std::max(freedom(), 1.0), 1.0);
  // The range of the sum of the exponentials of some parameters.
  const auto rangeOf = [&](std::size_t first, std::size_t count, Estimate& estimate) {
    const SmallQuantity quantity = [=](std::span<const double> parameters, std::span<double> gradient) {
      double sum = 0;
      std::ranges::fill(gradient, 0);
      for (std::size_t j = first; j < first + count; ++j) sum += gradient[j] = std::exp(parameters[j]);
      for (std::size_t j = first; j < first + count; ++j) gradient[j] /= sum;
      return std::log(sum);
    };
    for (const double direction : {-1.0, 1.0}) {
      const ProfileEnd end = followProfile(small, best_, quantity, direction, rise);
      (direction < 0 ? estimate.low : estimate.high) = std::exp(end.open ? direction * kInfinity : end.value);
      equivalents.push_back(layersOf(end.parameters));
    }
  };
  std::vector<SoundingLayer> result = layers();
  for (std::size_t i = 0; i < result.size(); ++i) {
    SoundingLayer& layer = result[i];
    rangeOf(i, 1, layer.resistivity);
    if (i + 1 < result.size()) rangeOf(layers_ + i, 1, layer.thickness);
    if (i < 2) layer.top = i == 0 ? Estimate{0, 0, 0} : result[0].thickness;
    if (i >= 2) rangeOf(layers_, i, layer.top);
    if (ipUnit_ == 0) continue;
    rangeOf(firstIp() + i, 1, layer.chargeability);
    for (double* end : {&layer.chargeability.low, &layer.chargeability.high})
      *end = 1000 * std::max(*end - ipUnit_, 0.0);
  }
  return result;
}

}  // namespace geoelectric::resistivity
