#include "algorithms/resistivity/sounding/sounding.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/common/survey_fit.h"
#include "algorithms/resistivity/sounding/smooth_layers.h"
#include "algorithms/resistivity/sounding/stray_readings.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

using namespace resistivity;

constexpr int kMostLayers = 12;

int fewestLayersFor(const SoundingOptions& options) {
  int fewest = std::max(options.layers, 1);
  for (const FixedLayer& known : options.fixed) fewest = std::max(fewest, known.layer + (known.thickness > 0));
  return fewest;
}

bool fitsErrors(const LayerFit& fit) {
  return fit.misfit() <= 1.25 * fit.count();
}

/// Whether a fit with more layers is better by more than chance would make it.
bool isWorthIt(const LayerFit& fewer, const LayerFit& more) {
  const double gain = (fewer.misfit() - more.misfit()) / std::max(fewer.freedom() - more.freedom(), 1.0);
  const double variance = more.misfit() / more.freedom();
  if (!fitsErrors(fewer)) return gain > (fitsErrors(more) ? 2 : 3 * variance);
  // Within the errors, only readings that are plainly better than that call for another layer.
  return more.freedom() >= 3 && gain > 6 * std::max(variance, 4e-3) && (gain > 6 || fewer.misfit() > 4 * more.misfit());
}

LayerFit chooseLayers(const SoundingCurve& curve, const SoundingOptions& options, const Progress& progress) {
  const int fewest = fewestLayersFor(options);
  std::vector<LayerFit> fits;
  std::size_t chosen = 0;
  for (int layers = 1; layers <= (options.layers > 0 ? options.layers : std::max(fewest, 8)); ++layers) {
    progress.check();
    LayerFit fit(curve, layers, options.fixed);
    if (layers > fewest && fit.freedom() < 1) break;
    fit.search(fits.empty() ? nullptr : &fits.back());
    fits.push_back(std::move(fit));
    if (layers <= fewest || isWorthIt(fits[chosen], fits.back())) chosen = fits.size() - 1;
    // A buried layer takes two more at once, so a poor fit looks past the first that does not help.
    const bool exact = fits[chosen].misfit() < 1e-3 * fits[chosen].count();
    const std::size_t patience = !fitsErrors(fits[chosen]) ? 3 : exact ? 0 : 1;
    if (layers >= fewest && fits.size() > chosen + patience) break;
  }
  return fits[chosen];
}

void judgeShifts(const SoundingCurve& curve, std::span<const double> shifts, SoundingSummary& summary) {
  for (std::size_t i = 1; i < curve.segments.size(); ++i) {
    const double jump = shifts[curve.segments[i].readings.front()] / shifts[curve.segments[i - 1].readings.front()];
    const double size = std::max(jump, 1 / jump);
    if (size < 1.25) continue;
    summary.doubtful |= size > 2;
    summary.warnings.push_back(size > 2
                                   ? msg::tr("the curve shifts by a factor of %1 from MN/2 %2 to %3 m, which is "
                                             "implausible; check the spacings and factors in the field book",
                                             Significant{jump, 3}, Significant{curve.segments[i - 1].halfMn, 3},
                                             Significant{curve.segments[i].halfMn, 3})
                                   : msg::tr("the curve shifts by a factor of %1 from MN/2 %2 to %3 m, which is large; "
                                             "the ground changes near M and N, and resistivities may be out by as much",
                                             Significant{jump, 3}, Significant{curve.segments[i - 1].halfMn, 3},
                                             Significant{curve.segments[i].halfMn, 3}));
  }
}

/// Over level layers ρₐ cannot rise faster than the spacing.
void judgeSlopes(const SoundingCurve& curve, std::span<const double> shifts, SoundingSummary& summary) {
  double worst = 0;
  std::pair<double, double> where;
  for (std::size_t i = 0; i < curve.values.size(); ++i) {
    for (std::size_t j = 0; j < curve.values.size(); ++j) {
      const double longer = curve.spreads[j].spacing / curve.spreads[i].spacing;
      const double rise = curve.values[j] / shifts[j] / (curve.values[i] / shifts[i]);
      const double excess = std::log(rise) - 1.1 * std::log(longer) - 4 * std::hypot(curve.errors[i], curve.errors[j]);
      if (longer < 1.02 || !(excess > worst)) continue;
      worst = excess;
      where = {curve.spreads[i].spacing, curve.spreads[j].spacing};
    }
  }
  if (worst == 0) return;
  summary.doubtful = true;
  summary.warnings.push_back(
      msg::tr("the curve rises from a spacing of %1 to %2 m more steeply than any layers allow; look for leaking "
              "cables, or ground that changes sideways",
              Significant{where.first, 3}, Significant{where.second, 3}));
}

void judgeSounding(const SoundingCurve& curve, std::span<const double> shifts, SoundingSummary& summary) {
  judgeShifts(curve, shifts, summary);
  judgeSlopes(curve, shifts, summary);
  if (summary.chiSquared > kPoorChiSquared) {
    summary.doubtful |= summary.chiSquared > 9;
    summary.warnings.push_back(
        msg::tr("the fit is poor: the misfit is %1 times the errors. They may be understated, or the ground not in "
                "level layers",
                Significant{std::sqrt(summary.chiSquared), 2}));
  }
  if (summary.doubtful)
    summary.warnings.push_back(msg::tr("the sounding is doubtful; do not site a borehole on it alone"));
}

}  // namespace

void validateSounding(const SoundingOptions& options) {
  for (const FixedLayer& known : options.fixed) {
    if (known.layer < 1 || known.layer >= kMostLayers || known.resistivity < 0 || known.thickness < 0 ||
        known.chargeability < 0 || known.chargeability >= 950)
      throw InputError(
          msg::tr("the fixed values of layer %1 cannot be; count the layers from 1 at the top, and give values above "
                  "0, or 0 for a free one",
                  known.layer));
  }
  if (options.layers > kMostLayers)
    throw InputError(msg::tr("give no more than %1 layers, or a smooth model", kMostLayers));
  if (options.layers > 0 && fewestLayersFor(options) > options.layers)
    throw InputError(
        msg::tr("the fixed values need %1 layers, as the last has no thickness, but %2 are asked for; ask for more",
                fewestLayersFor(options), options.layers));
  if (options.smooth && !options.fixed.empty())
    throw InputError(msg::tr("a smooth model has no layers to fix; choose a layered one, or clear the fixed values"));
}

SoundingSummary invertSounding(const LineSurvey& survey, const Measurements& measured, const SoundingOptions& options,
                               const Progress& progress) {
  validateSounding(options);
  const std::vector<SpacePoint> places = unrolledPlaces(survey);
  SoundingSummary summary;
  for (const Quadrupole& reading : survey.readings) summary.readings.push_back({spreadOf(survey, places, reading)});
  SurveyFit chosen(survey.readings.size(), measured, options.inversion, {.fewestReadings = 3}, [&](std::size_t row) {
    const SpreadSize& spread = summary.readings[row].spread;
    if (spread.inverted) return Reason::InvertedSpread;
    return spread.spacing > 0 && std::isfinite(spread.spacing) ? Reason::None : Reason::NoSpacing;
  });
  std::vector<double> uniform;
  for (const Quadrupole& reading : chosen.inUse(survey.readings))
    uniform.push_back(1 / geometricFactor(places, reading));
  chosen.leaveOutImpossible(uniform, places, chosen.inUse(survey.readings));
  const std::vector<Quadrupole> used = chosen.inUse(survey.readings);
  Observations apparent = chosen.observedResistivities();
  Observations chargeabilities = chosen.observedChargeabilities();
  SoundingCurve curve{LayeredEarth(places, used),
                      {},
                      {},
                      std::move(apparent.values),
                      std::move(apparent.errors),
                      std::move(chargeabilities.values),
                      std::move(chargeabilities.errors)};
  for (const std::size_t row : chosen.rows()) curve.spreads.push_back(summary.readings[row].spread);
  if (options.fitsShifts) curve.segments = findSegments(curve.spreads);
  summary.warnings = chosen.summary().warnings;
  summary.seenDepth = std::max(investigatedDepth(places, used), 0.1 * curve.spreads.front().spacing);

  const auto choose = [&] { return chooseLayers(curve, options, progress); };
  const ScreenedFit screened =
      options.inversion.fit.rejectOutliers ? fitWithoutStrays(curve, choose) : ScreenedFit{choose()};
  const LayerFit& fit = screened.fit;
  for (const std::size_t i : screened.lone)
    summary.warnings.push_back(
        msg::tr("a layer rests on the reading at a spacing of %1 m alone, and the others do not call for it; check "
                "that reading",
                curve.spreads[i].spacing));
  LayerFit::Prediction prediction = fit.predict();
  if (options.smooth) {
    SmoothLayers smooth =
        fitSmoothLayers(curve, prediction.shifts, 1.5 * summary.seenDepth, options.inversion.fit, progress);
    summary.layers = std::move(smooth.layers);
    prediction = std::move(smooth.prediction);
  } else {
    summary.layers = fit.rangedLayers(summary.equivalents);
    if (fit.freedom() < 1)
      summary.warnings.push_back(msg::tr("%1 layers have more values than the readings can fix", fit.layerCount()));
  }

  for (std::size_t row = 0; row < summary.readings.size(); ++row)
    summary.readings[row].unused = chosen.summary().readings[row].unused;
  std::vector<double> misfits;
  std::vector<double> misses;
  std::vector<double> ipMisfits;
  for (std::size_t i = 0; i < used.size(); ++i) {
    SoundingReading& reading = summary.readings[chosen.rows()[i]];
    reading.observed = curve.values[i];
    reading.shift = prediction.shifts[i];
    if (std::isinf(curve.errors[i])) {
      reading.unused = Reason::LayersOutlier;
      summary.warnings.push_back(
          msg::tr("the reading at a spacing of %1 m was left out, as it misses the others' curve by %2 %",
                  reading.spread.spacing, std::lround(100 * std::abs(1 - prediction.values[i] / reading.observed))));
      continue;
    }
    reading.predicted = prediction.values[i];
    misfits.push_back(100 * (1 - reading.predicted / reading.observed));
    misses.push_back(std::log(reading.observed / reading.predicted) / curve.errors[i]);
    if (curve.chargeabilities.empty()) continue;
    reading.chargeability = 1000 * prediction.chargeabilities[i];
    ipMisfits.push_back(1000 * curve.chargeabilities[i] - reading.chargeability);
  }
  summary.rms = rootMeanSquare(misfits);
  summary.chiSquared = square(rootMeanSquare(misses));
  summary.chargeabilityRms = rootMeanSquare(ipMisfits);
  judgeSounding(curve, prediction.shifts, summary);
  return summary;
}

}  // namespace geoelectric
