#include "algorithms/potential/nfg/slices.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/gridding.h"
#include "algorithms/potential/nfg/findings.h"
#include "algorithms/potential/nfg/peaks.h"
#include "algorithms/potential/nfg/screening.h"
#include "algorithms/potential/nfg/section.h"
#include "algorithms/potential/nfg/slice_depths.h"

namespace geoelectric {
namespace {

/// What either method gives: its peaks, the length that N refers to, and the slice at any depth.
struct Continuation {
  std::vector<SingularPoint> peaks;
  double length = 0;
  LevelSlice slice;
};

/// The metres from each node to the nearest one without a value, by two chamfer passes.
std::vector<double> clearanceOf(const Grid& grid, const std::vector<double>& field) {
  std::vector<double> room(grid.size());
  for (std::size_t k = 0; k < room.size(); ++k) room[k] = std::isnan(field[k]) ? 0 : kInfinity;
  const std::size_t nx = grid.columns;
  const double diagonal = std::hypot(grid.columnStep, grid.rowStep);
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t k = 0; k < room.size(); ++k) {
      if (k % nx > 0) room[k] = std::min(room[k], room[k - 1] + grid.columnStep);
      if (k < nx) continue;
      room[k] = std::min(room[k], room[k - nx] + grid.rowStep);
      if (k % nx > 0) room[k] = std::min(room[k], room[k - nx - 1] + diagonal);
      if (k % nx + 1 < nx) room[k] = std::min(room[k], room[k - nx + 1] + diagonal);
    }
    std::reverse(room.begin(), room.end());
  }
  return room;
}

Continuation byDoubleSeries(std::vector<double> filled, const Footprint& footprint, const NfgOptions& options,
                            NfgSlices& result, const Progress& progress) {
  Spectrum spectrum(result.grid, std::move(filled), options);
  // Shorter waves than this would show the gridding between the stations, not the ground.
  const double finest = 2.4 * footprint.gap();
  const PeakSearch search{spectrum, searchDepth(options, spectrum.length()), finest,
                          clearanceOf(result.grid, result.field)};
  chooseHarmonics(search, options.harmonics, result, progress);

  Continuation continuation{findPeaksAtAllScales(search, result.harmonics, progress), spectrum.length()};
  std::vector<char> covered(result.field.size());
  std::transform(result.field.begin(), result.field.end(), covered.begin(), [](double v) { return !std::isnan(v); });
  continuation.slice = [spectrum = std::move(spectrum), covered, harmonics = result.harmonics](double depth) {
    std::vector<double> slice = spectrum.fullGradient(harmonics, depth, spectrum.grid());
    normalizeGradient(slice, covered);
    return slice;
  };
  return continuation;
}

/// A row of the grid as a profile of its own.
struct GridRow {
  Spectrum spectrum;
  std::vector<char> covered;
  double anomaly = 0;  ///< The range of the values about the line through the ends
};

GridRow gridRow(const NfgSlices& result, const std::vector<double>& filled, std::size_t row,
                const NfgOptions& options) {
  Grid line = result.grid;
  line.origin = line.pointAt(0, static_cast<double>(row));
  line.rows = 1;
  const auto first = filled.begin() + row * line.columns;
  std::vector<double> values(first, first + line.columns);
  if (options.gradient) values = integrateGradient(values);
  GridRow profile{Spectrum(line, values, options)};
  const double rise = (values.back() - values.front()) / static_cast<double>(line.columns - 1);
  for (std::size_t i = 0; i < line.columns; ++i) {
    profile.covered.push_back(static_cast<char>(!std::isnan(result.field[row * line.columns + i])));
    values[i] = profile.covered.back() != 0 ? values[i] - rise * static_cast<double>(i) : kNoValue;
  }
  profile.anomaly = std::fmax(quantile(values, 1) - quantile(values, 0), 0);
  return profile;
}

/// From 0 at the cut ends of each row, which grow false maxima, to 1 at `reach` metres inside the survey.
std::vector<double> edgeFade(const Grid& grid, std::vector<double> clearance, double reach) {
  for (std::size_t k = 0; k < clearance.size(); ++k) {
    const std::size_t i = k % grid.columns;
    const double room =
        std::min(clearance[k], static_cast<double>(std::min(i, grid.columns - 1 - i)) * grid.columnStep);
    clearance[k] = square(std::sin(kPi / 2 * std::min(1.0, room / reach)));
  }
  return clearance;
}

Continuation byProfiles(const std::vector<double>& filled, const Footprint& footprint, const NfgOptions& options,
                        NfgSlices& result, const Progress& progress) {
  if (footprint.isScattered())
    result.warnings.push_back(
        msg::tr("the stations are scattered, not on lines, so the profiles are interpolated and may show false "
                "streaks; the double series suits scattered stations better")
            .as(NfgIssue::Scattered));
  std::vector<GridRow> rows;
  for (std::size_t j = 0; j < result.grid.rows; ++j) rows.push_back(gridRow(result, filled, j, options));
  const std::vector<double> clearance = clearanceOf(result.grid, result.field);
  const double length = rows.front().spectrum.length();
  const auto searchOf = [&](std::size_t j) {
    const auto first = clearance.begin() + j * result.grid.columns;
    return PeakSearch{
        rows[j].spectrum, searchDepth(options, length), footprint.spacing(), {first, first + result.grid.columns}};
  };
  // Every profile sees a source, at its slant distance. The one over it has the greatest anomaly of its neighbours.
  std::vector<std::size_t> crests;
  for (std::size_t j = 0; j < rows.size(); ++j)
    if (rows[j].anomaly >= std::max(rows[j > 0 ? j - 1 : j].anomaly, rows[std::min(j + 1, rows.size() - 1)].anomaly))
      crests.push_back(j);
  std::sort(crests.begin(), crests.end(),
            [&](std::size_t a, std::size_t b) { return rows[a].anomaly > rows[b].anomaly; });
  const GridRow& main = rows[crests.front()];
  chooseHarmonics(searchOf(crests.front()), options.harmonics, result, progress);
  Continuation continuation{.length = length};
  for (std::size_t k = 0; k < std::min<std::size_t>(crests.size(), 20) && rows[crests[k]].anomaly > 0.3 * main.anomaly;
       ++k)
    for (const SingularPoint& peak : findPeaks(searchOf(crests[k]), result.harmonics, 12, progress))
      continuation.peaks.push_back(peak);
  std::stable_sort(continuation.peaks.begin(), continuation.peaks.end(),
                   [](const SingularPoint& a, const SingularPoint& b) { return a.nfg > b.nfg; });
  const double reach = std::min(length / 5, std::max(3 * length / result.harmonics, length / 10));
  continuation.slice = [rows = std::move(rows), fade = edgeFade(result.grid, clearance, reach),
                        harmonics = result.harmonics](double depth) {
    std::vector<double> slice;
    for (const GridRow& row : rows) {
      std::vector<double> values = row.spectrum.fullGradient(harmonics, depth, row.spectrum.grid());
      normalizeGradient(values, row.covered);
      slice.insert(slice.end(), values.begin(), values.end());
    }
    for (std::size_t k = 0; k < slice.size(); ++k) slice[k] = std::min(slice[k], std::lerp(1.0, slice[k], fade[k]));
    return slice;
  };
  return continuation;
}

/// The grid, turned a quarter if that lays its rows along the lines.
Grid alongLines(const Grid& grid, std::span<const Sample> stations, const Footprint& footprint,
                std::optional<double> angle) {
  double along = 0;  // The mean of cos 2θ, θ the angle from the rows
  for (std::size_t i = 0; i < stations.size() && !angle; ++i) {
    const Sample& other = stations[footprint.index().nearest(stations[i].plan(), i, 0).index];
    along += std::cos(2 * (std::atan2(other.y - stations[i].y, other.x - stations[i].x) - grid.angle)) /
             static_cast<double>(stations.size());
  }
  // On a square lattice rounding picks the nearest neighbour, and says nothing of lines.
  const bool hasLines = footprint.gap() > 0.45 * footprint.spacing();
  if (angle ? std::cos(2 * (*angle - grid.angle)) > 0 : along > -0.5 || !hasLines) return grid;
  return {grid.pointAt(static_cast<double>(grid.columns - 1), 0),
          grid.angle + kPi / 2,
          grid.rowStep,
          grid.columnStep,
          grid.rows,
          grid.columns};
}

void checkDepths(const std::vector<double>& depths, const Grid& grid) {
  for (const double depth : depths)
    if (!(depth >= 0 && std::isfinite(depth)))
      throw InputError(msg::tr("the slice depth %1 cannot be used; give metres below the stations, from 0 up", depth)
                           .as(NfgIssue::NegativeDepth));
  if (depths.size() > 1000 || std::max<std::size_t>(depths.size(), 40) * grid.size() > 250000000)
    throw InputError(msg::tr(
        "the slices would need too much memory, with %1 nodes in each; ask for fewer depths, or use fewer stations",
        grid.size()));
}

}  // namespace

NfgSlices nfgSlices(std::span<const Sample> readings, const NfgSliceOptions& options, const Progress& progress) {
  checkNfgOptions(options.nfg);
  requireSamples(readings, 16, msg::tr("an NFG map"));
  NfgSlices result;
  const std::vector<Sample> stations = withoutStrays(readings, result.warnings);
  const std::vector<PlanPoint> points = planPoints(stations);
  const Footprint footprint(points);
  result.grid = footprint.grid(40000);
  if (options.method == SliceMethod::Profiles)
    result.grid = alongLines(result.grid, stations, footprint, options.lineAngle);
  checkDepths(options.depths, result.grid);
  result.field = gridSamples(stations, footprint, result.grid, progress.part(0, 0.15));
  std::vector<double> filled = result.field;
  fillGaps(result.grid, filled);

  Continuation continuation =
      options.method == SliceMethod::Profiles
          ? byProfiles(filled, footprint, options.nfg, result, progress.part(0.15, 0.6))
          : byDoubleSeries(std::move(filled), footprint, options.nfg, result, progress.part(0.15, 0.6));
  for (SingularPoint& peak : continuation.peaks) peak.level = stations[footprint.index().nearest(peak.place).index].z;
  const auto covers = [&](PlanPoint place) { return footprint.covers(place, 0); };
  completeFindings({stations, false, continuation.length, footprint.spacing(), covers}, continuation.peaks, options.nfg,
                   result, progress.part(0.6, 0.8));

  if (const double deepest = quantile(options.depths, 1); deepest > continuation.length / 4)
    result.warnings.push_back(
        msg::tr("the survey, %1 m long, is too short for a slice at a depth of %2 m", continuation.length, deepest)
            .as(NfgIssue::ShortSurvey));
  cutSlices(continuation.slice, continuation.length / result.harmonics, options, result, progress.part(0.8, 1));
  progress.set(1);
  return result;
}

}  // namespace geoelectric
