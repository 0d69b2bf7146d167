#include "algorithms/potential/sheet/thin_sheet.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/curve.h"

namespace geoelectric {
namespace {

/// The stations in the window, by distance.
struct SheetData {
  std::vector<Sample> stations;
  Curve level;
  bool regional = false;

  /// The parameters are each edge's distance and log depth below the stations over it; then M, base and regional.
  Sheet sheetOf(std::span<const double> p) const {
    const auto edge = [&](double x, double logDepth) { return SectionPoint{x, level(x) - std::exp(logDepth)}; };
    Sheet sheet{edge(p[0], p[1]), edge(p[2], p[3]), 1};
    if (p.size() == 4) return sheet;
    sheet.amplitude = p[4];
    sheet.regional = regional ? p[6] : 0;
    sheet.baseLevel = p[5] + sheet.regional * (sheet.top.x - level.front());
    return sheet;
  }
};

/// Least squares from a sheet whose edges are given below elevation 0.
LeastSquaresFit refineSheet(const SheetData& data, const Sheet& start) {
  const double length = data.level.length();
  SeparableModel model{.terms = data.regional ? 3U : 2U};
  for (const SectionPoint edge : {start.top, start.bottom}) {
    model.shape.push_back({edge.x, -edge.z, data.level.front() - 3 * length, data.level.back() + 3 * length});
    model.shape.push_back({std::log(-edge.z), 1, std::log(1e-4 * length), std::log(3 * length)});
  }
  model.evaluate = [&](std::span<const double> shape, std::span<double> terms) {
    const Sheet unit = data.sheetOf(shape);
    const std::size_t n = data.stations.size();
    for (std::size_t i = 0; i < n; ++i) {
      terms[i] = unit.potentialAt({data.stations[i].x, data.stations[i].z});
      terms[n + i] = 1;
      if (data.regional) terms[2 * n + i] = data.stations[i].x - data.level.front();
    }
  };
  return fitLeastSquares(model, column(data.stations, &Sample::value), 200);
}

/// The stations less the line through their ends if a regional is wanted, since the construction allows for none.
std::vector<Sample> withoutEndLine(const SheetData& data) {
  std::vector<Sample> stations = data.stations;
  const double slope = (stations.back().value - stations.front().value) / (stations.back().x - stations.front().x);
  for (Sample& s : stations) s.value -= data.regional ? slope * (s.x - data.level.front()) : 0;
  return stations;
}

/// Starts from the construction, and from plain guesses under the extremes in case that is poor.
LeastSquaresFit bestSheetFit(const SheetData& data, const std::vector<Sample>& flattened,
                             const std::optional<SheetConstruction>& construction, const Progress& progress) {
  std::vector<Sheet> starts;
  if (construction) starts.push_back(construction->sheet);
  const auto [low, high] = std::minmax_element(flattened.begin(), flattened.end(),
                                               [](const Sample& a, const Sample& b) { return a.value < b.value; });
  const double h = data.level.length() / 25;
  for (const double x : {low->x, high->x})
    for (const double lean : {-2.0, 0.0, 2.0}) starts.push_back({{x, -h}, {x + lean * h, -3 * h}});
  LeastSquaresFit best;
  for (const Sheet& start : starts) {
    progress.check();
    if (LeastSquaresFit fit = refineSheet(data, start); fit.sumOfSquares < best.sumOfSquares) best = std::move(fit);
  }
  if (best.parameters.empty())
    throw InputError(msg::tr("no sheet can be fitted to these values; check the field and the window"));
  best.allowForCorrelation();
  return best;
}

void describeFit(const SheetData& data, const LeastSquaresFit& fit, SheetResult& result) {
  const auto of = [&](auto quantity) {
    return [&data, quantity](std::span<const double> p) { return quantity(data.sheetOf(p).upright()); };
  };
  result.sheet = data.sheetOf(fit.parameters).upright();
  result.level = data.level(result.sheet.top.x);
  result.origin = fit.estimate(of([](const Sheet& s) { return s.top.x; }));
  result.topDepth = fit.estimateScale(of([&](const Sheet& s) { return data.level(s.top.x) - s.top.z; }));
  result.bottomDepth = fit.estimateScale(of([&](const Sheet& s) { return data.level(s.top.x) - s.bottom.z; }));
  result.dip = fit.estimate(of([](const Sheet& s) { return s.dip(); }));
  result.dip = {result.dip.value, std::max(result.dip.low, 0.0), std::min(result.dip.high, 180.0)};
  result.amplitude = fit.estimateScale(of([](const Sheet& s) { return s.amplitude; }));
  result.baseLevel = fit.estimate(of([](const Sheet& s) { return s.baseLevel; }));
  if (data.regional) result.regional = fit.estimate(of([](const Sheet& s) { return s.regional; }));
}

void describeConstruction(const SheetData& data, Sheet sheet, SheetResult& result) {
  result.level = data.level(sheet.top.x);
  result.origin = {sheet.top.x};
  result.topDepth = {-sheet.top.z};
  result.bottomDepth = {-sheet.bottom.z};
  result.dip = {sheet.dip()};
  result.amplitude = {sheet.amplitude};
  result.baseLevel = {sheet.baseLevel};
  sheet.top.z += result.level;
  sheet.bottom.z += result.level;
  result.sheet = sheet;
  if (const double relief = spread(data.stations, &Sample::z); relief > 0.25 * result.topDepth.value)
    result.warnings.push_back(
        msg::tr("the stations are far from level: their elevations span %1 m, which characteristic points ignore; use "
                "least squares, or run the SP terrain correction first",
                relief));
  if (data.regional)
    result.warnings.push_back(
        msg::tr("characteristic points allow for no regional field, so none was fitted; use least squares"));
}

/// `fitted` is the least-squares result, which tells what the data resolve whichever method is reported.
void warnOfSheet(const SheetData& data, const SheetResult& fitted, SheetResult& result) {
  if (const double range = spread(data.stations, &Sample::value); result.rms > 0.04 * range)
    result.warnings.push_back(
        msg::tr("a single sheet does not fit: the misfit is %1 % of the anomaly; narrow the window to one anomaly, or "
                "fit a regional field",
                std::round(100 * result.rms / range))
            .as(SheetIssue::PoorFit));
  const Estimate& bottom = fitted.bottomDepth;
  if (bottom.high > 2 * bottom.low || bottom.value > data.level.length())
    result.warnings.push_back(msg::tr("the bottom edge is unresolved: the line is too short or too noisy for its depth")
                                  .as(SheetIssue::BottomUnresolved));
  // A short sheet shows its length only squared, which is within two deviations of 0 once M spans a factor e.
  else if (const Sheet& s = fitted.sheet;
           std::abs(std::log(fitted.amplitude.high / fitted.amplitude.low)) > 1 ||
           std::hypot(s.top.x - s.bottom.x, s.top.z - s.bottom.z) < 0.1 * fitted.topDepth.value)
    result.warnings.push_back(
        msg::tr("the bottom edge is unresolved from the top: a compact body, such as a cylinder, fits as well")
            .as(SheetIssue::BottomUnresolved));
  if (result.origin.value < data.level.front() || result.origin.value > data.level.back())
    result.warnings.push_back(msg::tr("the top edge lies beyond the stations; extend the line or the window"));
}

SheetResult interpretInFreeSpace(std::span<const Sample> stations, const SheetOptions& options,
                                 const Progress& progress) {
  if (!(options.from < options.to))
    throw InputError(
        msg::tr("the window runs from %1 to %2 m; its start must be before its end", options.from, options.to));
  const auto inWindow = [&](const Sample& s) { return !(s.x < options.from || s.x > options.to); };
  std::vector<Sample> chosen;
  std::copy_if(stations.begin(), stations.end(), std::back_inserter(chosen), inWindow);
  requireSamples(chosen, 9,
                 chosen.size() < stations.size() ? msg::tr("a sheet, within the window,") : msg::tr("a sheet"));
  if (spread(chosen, &Sample::value) == 0)
    throw InputError(msg::tr("the values are constant, so there is no anomaly to interpret; check the field"));
  std::sort(chosen.begin(), chosen.end(),
            [](const Sample& a, const Sample& b) { return std::pair(a.x, a.value) < std::pair(b.x, b.value); });
  const SheetData data{chosen, Curve(chosen, &Sample::z), options.regional};

  const bool byPoints = options.method == SheetMethod::CharacteristicPoints;
  const std::vector<Sample> flattened = byPoints ? chosen : withoutEndLine(data);
  const std::optional<SheetConstruction> construction = constructSheet(flattened);
  if (byPoints && !construction)
    throw InputError(
        msg::tr("the curve has no peak inside the line, so it has no characteristic points; widen the window, or use "
                "least squares"));
  SheetResult fitted;
  describeFit(data, bestSheetFit(data, flattened, construction, progress), fitted);
  SheetResult result = byPoints ? SheetResult{} : fitted;
  if (byPoints) describeConstruction(data, construction->sheet, result);
  if (construction && (byPoints || !options.regional)) result.marks = construction->marks;

  std::vector<double> residuals;
  for (const Sample& s : stations) {
    result.fitted.push_back(inWindow(s) ? result.sheet.potentialAt({s.x, byPoints ? result.level : s.z}) : kNoValue);
    residuals.push_back(s.value - result.fitted.back());
  }
  result.rms = rootMeanSquare(residuals);
  warnOfSheet(data, fitted, result);
  progress.set(1);
  return result;
}

}  // namespace

SheetResult interpretSheet(std::span<const Sample> stations, const SheetOptions& options, const Progress& progress) {
  if (!options.terrainEffect || options.method != SheetMethod::LeastSquares)
    return interpretInFreeSpace(stations, options, progress);
  // The terrain's effect on the last sheet is taken off the readings, and the sheet fitted again, until it settles.
  constexpr int kMostRounds = 12;
  SheetResult result = interpretInFreeSpace(stations, options, progress.part(0, 0));
  std::vector<Sample> reduced(stations.begin(), stations.end());
  std::vector<double> effect(stations.size());
  double change = kInfinity;
  for (int round = 0; round < kMostRounds && change > 5e-4; ++round) {
    const std::vector<double> next =
        options.terrainEffect(result.sheet, progress.part(1 - std::pow(0.7, round), 1 - std::pow(0.7, round + 1)));
    std::vector<double> steps(next.size());
    std::ranges::transform(next, effect, steps.begin(), std::minus());
    change = (quantile(steps, 1) - quantile(steps, 0)) / spread(stations, &Sample::value);
    effect = next;
    for (std::size_t i = 0; i < reduced.size(); ++i) reduced[i].value = stations[i].value - effect[i];
    result = interpretInFreeSpace(reduced, options, progress.part(0, 0));
  }
  std::ranges::transform(result.fitted, effect, result.fitted.begin(), std::plus());
  result.marks.clear();
  if (change > 0.01)
    result.warnings.push_back(
        msg::tr("the allowance for the terrain did not settle, and is uncertain by %1 % of the anomaly; use the "
                "inversion of sources",
                std::round(100 * change)));
  return result;
}

}  // namespace geoelectric
