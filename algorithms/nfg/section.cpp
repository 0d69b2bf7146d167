#include "algorithms/nfg/section.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/fitting/curve.h"
#include "algorithms/nfg/findings.h"
#include "algorithms/nfg/peaks.h"

namespace geoelectric {
namespace {

Spectrum profileSpectrum(const Curve& curve, const NfgOptions& options) {
  // Twice the stations' density lets N pass their Nyquist limit a little, where a shallow source has its maximum.
  const std::size_t intervals = 2 * curve.evenIntervals();
  const Grid grid{.origin = {curve.front(), 0},
                  .columnStep = curve.length() / static_cast<double>(intervals),
                  .columns = intervals + 1,
                  .rows = 1};
  std::vector<double> values = curve.resampled(intervals);
  return {grid, options.gradient ? integrateGradient(values) : std::move(values), options};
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

NfgSection nfgSection(std::span<const Sample> stations, const NfgOptions& options, const Progress& progress) {
  checkNfgOptions(options);
  requireSamples(stations, 8, "an NFG section");
  const Curve curve(stations);
  const Curve level(stations, &Sample::z);
  const Spectrum spectrum = profileSpectrum(curve, options);

  NfgSection section;
  const PeakSearch search{spectrum, searchDepth(options, curve.length()),
                          curve.length() / static_cast<double>(curve.evenIntervals()) / 1.2};
  chooseHarmonics(search, options.harmonics, section, progress.part(0, 0.5));
  std::vector<SingularPoint> peaks = findPeaksAtAllScales(search, section.harmonics, progress);
  for (SingularPoint& peak : peaks) peak.level = level(peak.place.x);
  completeFindings({stations, true, curve.length(), curve.spacing()}, peaks, options, section, progress.part(0.5, 0.9));
  fillSection(spectrum, level, section, progress.part(0.9, 1));
  return section;
}

}  // namespace geoelectric
