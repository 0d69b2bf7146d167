#include "algorithms/potential/nfg/peaks.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

/// The NFG on a stack of level grids.
struct Volume {
  Grid grid;
  double depthStep = 0;
  std::vector<double> clearance;
  std::vector<std::vector<float>> layers;
};

std::vector<double> clearanceOn(const PeakSearch& search, const Grid& grid) {
  const Grid& own = search.spectrum.grid();
  const auto nearest = [](std::size_t index, double step, double ownStep) {
    return static_cast<std::size_t>(std::lround(static_cast<double>(index) * step / ownStep));
  };
  std::vector<double> clearance(grid.size());
  for (std::size_t j = 0; j < grid.rows; ++j) {
    for (std::size_t i = 0; i < grid.columns; ++i) {
      double room = (static_cast<double>(std::min(i, grid.columns - 1 - i)) + 1e-6) * grid.columnStep;
      if (grid.rows > 1)
        room = std::min(room, (static_cast<double>(std::min(j, grid.rows - 1 - j)) + 1e-6) * grid.rowStep);
      if (!search.clearance.empty())
        room = std::min(room, search.clearance[nearest(j, grid.rowStep, own.rowStep) * own.columns +
                                               nearest(i, grid.columnStep, own.columnStep)]);
      clearance[j * grid.columns + i] = room;
    }
  }
  return clearance;
}

Volume continueDown(const PeakSearch& search, int harmonics, double detail, const Progress& progress) {
  const Spectrum& spectrum = search.spectrum;
  const double halfWave = spectrum.length() / harmonics;
  // A source deeper than this reaches the last harmonic weakened by e⁻²², which no data resolve.
  const double deepest = std::min(search.maxDepth, 7 * halfWave);
  const double steps = std::max(6.0, std::ceil(deepest / halfWave * 2 * detail - 0.01));
  Volume volume{spectrum.resampledGrid(detail * harmonics), deepest / steps};
  volume.clearance = clearanceOn(search, volume.grid);
  std::vector<char> covered(volume.grid.size());
  std::transform(volume.clearance.begin(), volume.clearance.end(), covered.begin(),
                 [](double room) { return room > 0; });
  volume.layers.resize(static_cast<std::size_t>(steps) + 2);
  parallelFor(volume.layers.size(), [&](std::size_t k) {
    progress.check();
    std::vector<double> layer =
        spectrum.fullGradient(harmonics, volume.depthStep * static_cast<double>(k), volume.grid);
    normalizeGradient(layer, covered);
    volume.layers[k].assign(layer.begin(), layer.end());
  });
  return volume;
}

bool isSummit(const Volume& volume, std::size_t layer, std::size_t node) {
  const std::size_t row = volume.grid.rows > 1 ? volume.grid.columns : 0;
  const float value = volume.layers[layer][node];
  for (const std::size_t k : {layer, layer - 1, layer + 1})
    for (const std::size_t middle : {node, node - row, node + row})
      for (const std::size_t other : {middle - 1, middle, middle + 1})
        if (volume.layers[k][other] > value) return false;
  return true;
}

/// The offset (x) and the rise (y) of the top of the parabola through three values.
PlanPoint parabolaTop(double before, double middle, double after) {
  const double bend = 2 * middle - before - after;
  const double offset = bend > 0 ? std::clamp((after - before) / (2 * bend), -1.0, 1.0) : 0;
  return {offset, offset * (after - before) / 4};
}

/// Refines a summit between the nodes: in plan on its own layer and the two next to it, then in depth.
SingularPoint refinedPeak(const Volume& volume, std::size_t layer, std::size_t node) {
  const Grid& grid = volume.grid;
  const std::size_t row = grid.rows > 1 ? grid.columns : 0;
  std::array<SpacePoint, 3> tops;
  for (std::size_t k = 0; k < 3; ++k) {
    const auto at = [&](std::size_t index) { return std::log(volume.layers[layer + k - 1][index] + 1e-30); };
    const PlanPoint across = parabolaTop(at(node - 1), at(node), at(node + 1));
    const PlanPoint up = parabolaTop(at(node - row), at(node), at(node + row));
    tops[k] = {across.x, up.x, at(node) + across.y + up.y};
  }
  const PlanPoint down = parabolaTop(tops[0].z, tops[1].z, tops[2].z);
  const SpacePoint& towards = tops[down.x < 0 ? 0 : 2];
  const std::size_t j = node / grid.columns;
  return {.place =
              grid.pointAt(static_cast<double>(node % grid.columns) + std::lerp(tops[1].x, towards.x, std::abs(down.x)),
                           static_cast<double>(j) + std::lerp(tops[1].y, towards.y, std::abs(down.x))),
          .depth = (static_cast<double>(layer) + down.x) * volume.depthStep,
          .nfg = std::exp(tops[1].z + down.y)};
}

/// Once noise rules, the peak still creeps up with N but rises quickly towards the surface. That is no gain.
bool improves(const HarmonicTrial& trial, const HarmonicTrial& best) {
  if (std::isnan(best.nfg)) return !std::isnan(trial.nfg);
  return trial.nfg > best.nfg * (trial.depth < 0.75 * best.depth ? 1.1 : 1);
}

}  // namespace

std::vector<SingularPoint> findPeaks(const PeakSearch& search, int harmonics, double detail, const Progress& progress) {
  const Volume volume = continueDown(search, harmonics, detail, progress);
  const double room = *std::max_element(volume.clearance.begin(), volume.clearance.end());
  const double margin = std::clamp(1.5 * search.spectrum.length() / harmonics, 0.1 * room, 0.5 * room);
  std::vector<SingularPoint> peaks;
  for (std::size_t layer = 1; layer + 1 < volume.layers.size() && room > 0; ++layer) {
    for (std::size_t node = 0; node < volume.grid.size(); ++node) {
      if (volume.layers[layer][node] > 1.05 &&
          volume.clearance[node] > std::max(margin, 0.01 * volume.grid.columnStep) && isSummit(volume, layer, node))
        peaks.push_back(refinedPeak(volume, layer, node));
    }
  }
  std::sort(peaks.begin(), peaks.end(), [](const SingularPoint& a, const SingularPoint& b) { return a.nfg > b.nfg; });
  for (SingularPoint& peak : peaks) peak.harmonics = harmonics;
  return peaks;
}

std::vector<SingularPoint> findPeaksAtAllScales(const PeakSearch& search, int harmonics, const Progress& progress) {
  std::vector<SingularPoint> peaks;
  for (const int n : {harmonics, harmonics / 2, harmonics / 4}) {
    if (n < harmonics && n < 12) break;
    const double detail = search.spectrum.isProfile() ? 12 : std::clamp((n == harmonics ? 300.0 : 100.0) / n, 1.5, 5.0);
    const std::vector<SingularPoint> found = findPeaks(search, n, detail, progress);
    peaks.insert(peaks.end(), found.begin(), found.end());
  }
  return peaks;
}

void chooseHarmonics(const PeakSearch& search, int asked, NfgFindings& findings, const Progress& progress) {
  if (!search.spectrum.hasAnomaly())
    throw InputError(msg::tr("the values are constant or rise evenly, so there is no anomaly to image; check the field")
                         .as(NfgIssue::ConstantValues));
  const bool profile = search.spectrum.isProfile();
  int most = std::min(search.spectrum.mostHarmonics(), profile ? 20000 : 1000);
  if (asked > 0) {
    findings.harmonics = std::min(asked, most);
    if (asked > most)
      findings.warnings.push_back(
          msg::tr("the stations support at most %1 harmonics, so that many were used in place of %2", most, asked));
    return;
  }
  most = std::min(most, std::max(6, static_cast<int>(std::lround(search.spectrum.length() / search.finest))));
  HarmonicTrial best{std::min(most, 20)};
  for (int n = std::min(6, most);; n = std::min(most, n + std::max(1, n / (profile ? 20 : 6)))) {
    const std::vector<SingularPoint> peaks = findPeaks(search, n, profile ? 5 : 1.5, progress);
    findings.trials.push_back(peaks.empty() ? HarmonicTrial{n} : HarmonicTrial{n, peaks[0].nfg, peaks[0].depth});
    if (improves(findings.trials.back(), best)) best = findings.trials.back();
    progress.set(static_cast<double>(n) / most);
    if (n == most || (!std::isnan(best.nfg) && n > 1.4 * best.harmonics + 6)) break;
  }
  findings.harmonics = best.harmonics;
  if (best.harmonics == most && !std::isnan(best.nfg))
    findings.warnings.push_back(
        msg::tr("the NFG was still growing at the most harmonics that the stations support, so the peak lies too deep; "
                "use the fitted depth, or closer stations"));
}

}  // namespace geoelectric
