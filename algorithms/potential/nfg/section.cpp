#include "algorithms/potential/nfg/section.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/fitting/curve.h"
#include "algorithms/potential/nfg/findings.h"
#include "algorithms/potential/nfg/peaks.h"
#include "algorithms/potential/nfg/screening.h"

namespace geoelectric {
namespace {

constexpr std::size_t kMostFitted = 300;

/// The few sources that best explain the whole profile; none if the stations are too few to tell.
SourceModel profileSources(std::span<const Sample> stations, const NfgOptions& options, const Progress& progress) {
  using enum SourceKind;
  if (stations.size() < 20 || spread(stations, &Sample::value) == 0) return {};
  std::vector<Sample> few;
  for (const std::size_t i : thinnedEvenly(stations, kMostFitted)) few.push_back(stations[i]);
  return findSources(few, {.gradient = options.gradient, .kinds = {Pole, Dipole, LinePole, LineDipole}}, nullptr,
                     progress);
}

/// Sources that reproduce the readings almost exactly know the field between stations that are too far apart for a
/// spline. Noise rules them out.
bool isExact(const SourceModel& model, double spacing) {
  return !model.sources.empty() && model.explained > 1 - 1e-6 &&
         std::all_of(model.sources.begin(), model.sources.end(), [&](const Source& s) { return s.depth > spacing; });
}

/// The profile at even steps: the guide's field, if there is one, and a spline through what it leaves.
Spectrum profileSpectrum(std::vector<Sample> stations, const Curve& level, const SourceModel* guide,
                         const NfgOptions& options) {
  // Twice the stations' density lets N pass their Nyquist limit a little, where a shallow source has its maximum.
  const std::size_t intervals = (guide != nullptr ? 6 : 2) * level.evenIntervals();
  const Grid grid{.origin = {level.front(), 0},
                  .columnStep = level.length() / static_cast<double>(intervals),
                  .columns = intervals + 1,
                  .rows = 1};
  for (Sample& s : stations) s.value -= guide != nullptr ? guide->valueAt(s.place()) : 0;
  std::vector<double> values = Curve(stations).resampled(intervals);
  for (std::size_t i = 0; i < values.size() && guide != nullptr; ++i) {
    const double x = grid.pointAt(static_cast<double>(i), 0).x;
    values[i] += guide->valueAt({x, 0, level(x)});
  }
  return {grid, options.gradient ? integrateGradient(values) : std::move(values), options};
}

/// The stations less the field of every source but one.
std::vector<Sample> withOneSource(std::vector<Sample> stations, SourceModel model, std::size_t source) {
  model.sources[source].depth *= 1e9;  // Its field is then a constant
  for (Sample& s : stations) s.value -= model.valueAt(s.place());
  return stations;
}

/// A strong source rules the mean at every depth, and can leave a weaker one with no maximum at any N. So each source
/// that stands apart is also imaged alone. Its peak takes the value that the whole profile's NFG has there.
std::vector<SingularPoint> maskedPeaks(const std::vector<Sample>& stations, const Curve& level,
                                       const SourceModel& model, const PeakSearch& whole, const NfgOptions& options,
                                       const Progress& progress) {
  std::vector<SingularPoint> peaks;
  for (std::size_t k = 0; k < model.sources.size() && model.sources.size() > 1 && model.explained > 0.9; ++k) {
    const Source& source = model.sources[k];
    // Sources that crowd together stand in for one extended body.
    const auto crowds = [&](const Source& s) {
      return std::abs(s.place.x - source.place.x) < std::min(s.depth, source.depth);
    };
    if (std::count_if(model.sources.begin(), model.sources.end(), crowds) > 1) continue;
    const std::vector<Sample> alone = withOneSource(stations, model, k);
    const Spectrum spectrum = profileSpectrum(alone, level, nullptr, options);
    if (spread(alone, &Sample::value) < 0.05 * spread(stations, &Sample::value) || !spectrum.hasAnomaly()) continue;
    const PeakSearch search{spectrum, whole.maxDepth, std::max(level.spacing(), source.depth / 4)};
    NfgFindings own;
    chooseHarmonics(search, options.harmonics, own, progress.part(0, 0));
    const std::vector<SingularPoint> found = findPeaks(search, own.harmonics, 12, progress);
    if (found.empty() || std::abs(found.front().place.x - source.place.x) > source.depth) continue;
    SingularPoint& peak = peaks.emplace_back(found.front());
    const Grid& grid = whole.spectrum.grid();
    std::vector<double> row = whole.spectrum.fullGradient(peak.harmonics, peak.depth, grid);
    normalizeGradient(row);
    peak.nfg = row[static_cast<std::size_t>(std::lround(grid.indexOf(peak.place).x))];
    peak.level = level(peak.place.x);
  }
  return peaks;
}

void fillSection(const Spectrum& spectrum, const Curve& level, NfgSection& section, const Progress& progress) {
  const Grid grid = spectrum.resampledGrid(std::max(160, 3 * section.harmonics));
  for (std::size_t i = 0; i < grid.columns; ++i) {
    section.distances.push_back(grid.pointAt(static_cast<double>(i), 0).x);
    section.levels.push_back(level(section.distances.back()));
  }
  const int rows = static_cast<int>(std::clamp(std::round(section.maxDepth / grid.columnStep), 50.0, 100.0));
  for (int row = 0; row < rows; ++row) {
    section.depths.push_back(section.maxDepth * (row + 0.5) / rows);
    std::vector<double> values = spectrum.fullGradient(section.harmonics, section.depths.back(), grid);
    normalizeGradient(values);
    section.values.insert(section.values.end(), values.begin(), values.end());
    progress.set((row + 1.0) / rows);
  }
}

void blankAir(const NfgOptions& options, NfgSection& section) {
  const std::size_t columns = section.distances.size();
  for (std::size_t i = 0; i < columns; ++i) {
    const double gap = options.airGap({section.distances[i], 0});
    for (std::size_t row = 0; row < section.depths.size() && section.depths[row] < gap; ++row)
      section.values[row * columns + i] = kNoValue;
  }
  if (std::ranges::all_of(section.values, [](double value) { return std::isnan(value); }))
    throw InputError(msg::tr(
        "the section, down to %1 m below the stations' datum, is wholly in the air; give a greater maximum depth",
        section.maxDepth));
}

}  // namespace

std::vector<double> integrateGradient(std::span<const double> gradient) {
  std::vector<double> sum(gradient.size());
  for (std::size_t i = 1; i < sum.size(); ++i) {
    const double inner = gradient[i - 1] + gradient[i];
    const double outer = i > 1 && i + 1 < sum.size() ? gradient[i - 2] + gradient[i + 1] : inner;
    sum[i] = sum[i - 1] + (13 * inner - outer) / 24;
  }
  return sum;
}

NfgSection nfgSection(std::span<const Sample> readings, const NfgOptions& options, const Progress& progress) {
  checkNfgOptions(options);
  requireSamples(readings, 8, msg::tr("an NFG section"));
  NfgSection section;
  warnOfGaps(readings, section.warnings);
  const std::vector<Sample> stations = withoutSpikes(readings, section.warnings);
  const Curve level(stations, &Sample::z);
  const SourceModel model = profileSources(stations, options, progress);
  const bool exact = stations.size() <= kMostFitted && isExact(model, level.spacing());
  const Spectrum spectrum = profileSpectrum(stations, level, exact ? &model : nullptr, options);

  const PeakSearch search{spectrum, searchDepth(options, level.length()),
                          level.length() / static_cast<double>(level.evenIntervals()) / (exact ? 3 : 1.2)};
  chooseHarmonics(search, options.harmonics, section, progress.part(0, 0.5));
  std::vector<SingularPoint> peaks = findPeaksAtAllScales(search, section.harmonics, progress);
  for (SingularPoint& peak : peaks) peak.level = level(peak.place.x);
  const std::vector<SingularPoint> masked =
      maskedPeaks(stations, level, model, search, options, progress.part(0.5, 0.5));
  const auto covers = [&](PlanPoint place) { return place.x >= level.front() && place.x <= level.back(); };
  completeFindings({stations, true, level.length(), level.spacing(), covers, masked}, peaks, options, section,
                   progress.part(0.5, 0.9));
  fillSection(spectrum, level, section, progress.part(0.9, 1));
  if (options.airGap) blankAir(options, section);
  return section;
}

}  // namespace geoelectric
