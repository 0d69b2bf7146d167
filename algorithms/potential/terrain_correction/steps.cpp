#include "algorithms/potential/terrain_correction/steps.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/potential/terrain_correction/smooth_field.h"

namespace geoelectric {
namespace {

/// Whether a model stays near the range of the readings, which one with a source close to the ground would not.
bool isModerate(const SourceModel& model, std::span<const Sample> stations, std::span<const SpacePoint> ground) {
  std::vector<double> values;
  for (const Sample& s : stations) values.push_back(s.value - model.regionalAt(s.plan()));
  const double low = quantile(values, 0);
  const double high = quantile(values, 1);
  return std::all_of(ground.begin(), ground.end(), [&](SpacePoint p) {
    const double value = model.valueAt(p) - model.regionalAt({p.x, p.y});
    return std::abs(value - (low + high) / 2) <= 1.1 * (high - low) + 1e-9 * std::abs(model.regionalAt({p.x, p.y}));
  });
}

double dotProduct(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void addScaled(std::vector<double>& sum, double factor, const std::vector<double>& other) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * other[i];
}

}  // namespace

std::vector<SourceKind> guideKinds(bool profile) {
  if (profile) return {SourceKind::LineDipole, SourceKind::Pole, SourceKind::Dipole};
  return {SourceKind::PoleAndDipole};
}

double chooseDatum(const CorrectionOptions& options, double highestGround, double relief) {
  if (!options.datum) return highestGround;
  // Interpolating a DEM can overshoot its summit by a hair, which must not refuse the summit's own elevation.
  if (*options.datum >= highestGround - 1e-3 * relief - 1e-6 && std::isfinite(*options.datum)) return *options.datum;
  const double allowed = std::ceil(highestGround * 100 - 1e-6) / 100;
  throw InputError(
      msg::tr(
          "the datum, %1 m, is below the ground; the lowest allowed value is %2 m, the highest ground under the survey",
          *options.datum, allowed)
          .as(CorrectionIssue::DatumBelowGround));
}

std::vector<double> subtractTrend(std::vector<Sample>& stations, double slope, double lowest) {
  std::vector<double> trend;
  for (Sample& station : stations) {
    trend.push_back(slope * (station.z - lowest));
    station.value -= trend.back();
  }
  return trend;
}

std::function<double(SpacePoint)> guideField(std::span<const Sample> stations, bool profile,
                                             std::span<const SpacePoint> ground, const Progress& progress) {
  std::vector<Sample> few;
  for (const std::size_t i : thinnedEvenly(stations, 500)) few.push_back(stations[i]);
  const std::vector<std::size_t> neighbours = nearestNeighbours(planPoints(few));
  std::optional<SourceModel> best;
  const auto consider = [&](const SourceFitOptions& options) {
    if (few.size() < 10 || spread(few, &Sample::value) == 0 || (best && best->explained > 1 - 1e-8)) return;
    SourceModel model = findSources(few, options, nullptr, progress);
    // Sources that leave a pattern are the wrong ones, and would carry a false field far beyond the survey.
    model.fit.allowForCorrelation(neighbours);
    const double allowed = model.fit.inflation < 1.5 ? 0.7 : 0.002;
    const double toBeat = std::min(allowed, best ? 0.3 * (1 - best->explained) : 1);
    if (1 - model.explained < toBeat && isModerate(model, stations, ground)) best = std::move(model);
  };
  for (const bool regional : {false, true}) {
    consider({.profile = profile, .regional = regional, .kinds = guideKinds(profile), .maxSources = profile ? 3U : 5U});
    if (!profile)
      consider({.profile = false, .regional = regional, .kinds = {SourceKind::LineDipole}, .maxSources = 1});
  }
  const auto sources = [best](SpacePoint point) { return best ? best->valueAt(point) : 0.0; };
  if (profile || few.size() < 30 || spread(few, &Sample::value) == 0 || (best && best->explained > 1 - 1e-8))
    return sources;
  for (Sample& sample : few) sample.value -= sources(sample.place());
  return [sources, rest = smoothField(few)](SpacePoint point) { return sources(point) + rest(point); };
}

// In its generalised-conjugate-residual form, which has the same iterates and needs no Hessenberg matrix.
std::vector<double> solveLayer(const LayerOperator& onGround, const std::vector<double>& potential,
                               std::vector<double>& convergence, const Progress& progress) {
  constexpr double kTolerance = 1e-4;
  constexpr std::size_t kRestart = 20;
  std::vector<double> density = potential;
  std::vector<double> residual = potential;
  addScaled(residual, -1, onGround(density));
  // The quantiles pass over a regional field's growth far beyond the survey.
  const double range = quantile(potential, 0.8) - quantile(potential, 0.2);
  const double start = std::max({range, rootMeanSquare(residual), 1e-8 * std::abs(median(potential)), 1e-200});
  std::vector<std::pair<std::vector<double>, std::vector<double>>> steps;
  while (true) {
    convergence.push_back(rootMeanSquare(residual) / start);
    if (!(convergence.back() > kTolerance)) return density;
    if (convergence.size() > 150)
      throw InputError(
          msg::tr("the dipole layer did not converge, as the ground is too steep or rough; check the elevations for "
                  "spikes, or use the insulating-air method"));
    progress.set(std::log(convergence.back()) / std::log(kTolerance));
    if (steps.size() == kRestart) steps.clear();
    std::vector<double> direction = residual;
    std::vector<double> image = onGround(direction);
    for (const auto& [oldDirection, oldImage] : steps) {
      const double overlap = dotProduct(image, oldImage) / dotProduct(oldImage, oldImage);
      addScaled(image, -overlap, oldImage);
      addScaled(direction, -overlap, oldDirection);
    }
    const double length = dotProduct(residual, image) / dotProduct(image, image);
    addScaled(density, length, direction);
    addScaled(residual, -length, image);
    steps.emplace_back(std::move(direction), std::move(image));
  }
}

double liftedValue(double reading, double onGround, double onDatum, double lift, double spacing) {
  return onDatum + (reading - onGround) * std::exp(-kPi * std::max(lift, 0.0) / spacing);
}

Message disagreement(std::span<const double> values, std::span<const double> better) {
  constexpr double kMatters = 0.02;
  std::vector<double> differences(values.begin(), values.end());
  for (std::size_t i = 0; i < differences.size(); ++i) differences[i] -= better[i];
  const double gap = quantile(differences, 1) - quantile(differences, 0);
  const auto [low, high] = std::ranges::minmax(better);
  // The second term is rounding, where the readings are constant.
  if (!(gap > kMatters * (high - low) + 1e-6 * std::abs(high))) return {};
  return msg::tr("%1 in the readings' unit, or %2 % of the anomaly", gap, std::round(1000 * gap / (high - low)) / 10)
      .as(CorrectionIssue::Disagreement);
}

Message compareMethods(std::span<const double> dipoleLayer, std::span<const double> insulatingAir) {
  const Message size = disagreement(dipoleLayer, insulatingAir);
  if (size.empty()) return {};
  return msg::tr(
             "the dipole layer differs from insulating air by %1, which can misplace a source. Real ground has "
             "insulating air "
             "above it: choose that METHOD, unless the readings were simulated in free space",
             size)
      .as(CorrectionIssue::MethodsDiffer);
}

}  // namespace geoelectric
