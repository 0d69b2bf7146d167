#include "algorithms/potential/currents/source_inversion.h"

#include <algorithm>
#include <cmath>
#include <iomanip>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/potential/currents/current_image.h"

namespace geoelectric {
namespace {

/// More than these add nothing to an image of a few thousand cells.
constexpr std::size_t kMostOnMap = 2500;
constexpr std::size_t kMostOnLine = 600;
/// Point sources in cells cannot fit readings more closely than this share of their range.
constexpr double kLeastNoise = 0.003;

/// The middle of all the image's current, its strongest cell, and the cell that alone fits best.
std::vector<SpacePoint> guessesFrom(std::span<const VolumeCell> cells, const CurrentImage& image) {
  const std::vector<double>& currents = image.currents;
  SpacePoint sum;
  double total = 0;
  for (std::size_t c = 0; c < cells.size(); ++c) {
    const double weight = std::abs(currents[c]) + 1e-300;
    sum = {sum.x + weight * cells[c].place.x, sum.y + weight * cells[c].place.y, sum.z + weight * cells[c].elevation};
    total += weight;
  }
  const VolumeCell& peak =
      cells[std::ranges::max_element(currents, {}, [](double q) { return std::abs(q); }) - currents.begin()];
  const VolumeCell& likest = cells[image.likestCell];
  return {{sum.x / total, sum.y / total, sum.z / total},
          {peak.place.x, peak.place.y, peak.elevation},
          {likest.place.x, likest.place.y, likest.elevation}};
}

/// What the image gives at stations that were averaged for the fit, by a forward solution.
std::vector<double> fittedAtAll(const SourceSummary& summary, const SourceResponse& response,
                                const InsulatedGround& ground, const SourceOptions& options,
                                std::span<const Sample> stations, const Progress& progress) {
  std::vector<PointCurrent> currents;
  double net = 0;
  for (std::size_t c = 0; c < summary.cells.size(); ++c) {
    const VolumeCell& cell = summary.cells[c];
    if (summary.currents[c] == 0) continue;
    net += summary.currents[c];
    const PlanPoint at = summary.spread.axes.indexOf(cell.place);
    const double length = response.strikeLength();
    for (const LinePoint& along : length > 0 ? pointsAlongLine(length, cell.depth) : std::vector<LinePoint>{{0, 1}}) {
      const PlanPoint place = summary.spread.axes.pointAt(at.x, at.y + along.offset);
      currents.push_back({{place.x, place.y, ground.surface.elevationAt(place) - cell.depth},
                          summary.currents[c] * (length > 0 ? along.length / length : 1)});
    }
  }
  if (options.returnElectrode)
    currents.push_back({{options.returnElectrode->x, options.returnElectrode->y, kInfinity}, -net});
  std::vector<double> fitted = groundPotential(ground, currents, planPoints(stations), progress);
  for (double& value : fitted) value += summary.baseLevel;
  return fitted;
}

void judgeSources(const SourceOptions& options, std::span<const PlanPoint> stations, double range, double imageRms,
                  SourceSummary& summary) {
  const auto warn = [&summary](const Message& warning) { summary.warnings.push_back(warning); };
  const auto rough = [](double value) { return Significant{value, 3}; };
  if (imageRms > 1.5 * summary.noise)
    warn(options.kind == SurveyKind::MiseALaMasse
             ? msg::tr("the image misses the readings by %1, which is %2 times their noise; check that this is a "
                       "mise-à-la-masse survey, and give the return electrode if it is near",
                       rough(imageRms), rough(imageRms / summary.noise))
             : msg::tr("the image misses the readings by %1, which is %2 times their noise; the noise may be greater "
                       "than stated, or the sources shallower than the cells",
                       rough(imageRms), rough(imageRms / summary.noise)));
  double all = 0;
  double atBottom = 0;
  for (std::size_t c = 0; c < summary.cells.size(); ++c) {
    const VolumeCell& cell = summary.cells[c];
    const double potential = std::abs(summary.currents[c]) / (cell.depth + cell.width);
    all += potential;
    if (cell.depth == summary.cells.back().depth) atBottom += potential;
  }
  if (atBottom > 0.4 * all)
    warn(
        msg::tr("%1 % of the anomaly comes from the image's lowest layer, so its sources may be deeper still, or "
                "beyond the survey; raise the depth, or widen the survey",
                std::lround(100 * atBottom / all)));

  const FittedBody& body = summary.body;
  const double beyondNoise = std::sqrt(std::max(square(body.rms) - square(summary.noise), 0.0));
  summary.bodyFits = beyondNoise < std::max(0.025 * range, 0.7 * summary.noise) && summary.noise < 0.2 * range;
  if (!summary.bodyFits) {
    return warn(
        msg::tr("no simple body fits: the best misses the readings by %1, or %2 % of their range, where their noise is "
                "%3. Go by the image, or select the stations around one anomaly",
                rough(body.rms), rough(100 * body.rms / range), rough(summary.noise))
            .as(SourceIssue::NoSimpleBody));
  }
  if (beyondNoise > std::max(0.005 * range, 0.7 * summary.noise))
    warn(
        msg::tr("the body misses the readings by %1, where their noise is %2, so the real one is not so simple, or the "
                "ground not uniform; its intervals are widened to allow for that",
                rough(body.rms), rough(summary.noise)));
  if (PointIndex(stations).nearest(body.shape.centre).distance > body.shape.depth + 2 * summary.spread.spacing)
    warn(msg::tr("the body lies away from the stations, where they say little; extend the survey over it"));
  if (body.isPlate && body.bottomDepth.high > 1.5 * body.bottomDepth.low)
    warn(msg::tr("the plate's bottom edge is poorly resolved: it lies between %1 and %2 m deep",
                 rough(body.bottomDepth.low), rough(body.bottomDepth.high)));
}

}  // namespace

SourceSummary invertSources(std::span<const Sample> stations, const InsulatedGround& ground,
                            const SourceOptions& options, const Progress& progress) {
  requireSamples(stations, 12, msg::tr("the inversion of sources"));
  const double range = spread(stations, &Sample::value);
  if (range == 0)
    throw InputError(msg::tr("the values are constant, so there is no anomaly to interpret; check the field")
                         .as(SourceIssue::ConstantValues));
  if (options.returnElectrode && options.kind == SurveyKind::SelfPotential)
    throw InputError(
        msg::tr("a self-potential survey has no return electrode; leave it empty, or choose mise-à-la-masse"));
  const std::vector<Sample> used =
      binStations(stations, StationSpread(planPoints(stations)).isLine() ? kMostOnLine : kMostOnMap);
  const std::vector<PlanPoint> places = planPoints(used);
  const bool isAveraged = used.size() < stations.size();
  SourceSummary summary{StationSpread(places)};
  if (options.depth > 3 * summary.spread.length)
    throw InputError(msg::tr("the image's depth is %1 m, but a survey %2 m long sees nothing so deep; give less, or 0",
                             options.depth, summary.spread.length));
  if (summary.spread.isLine())
    summary.warnings.push_back(
        msg::tr("one line cannot tell where across it a source lies, so all are put under the line; one that lies to "
                "its side comes out too deep"));
  if (isAveraged)
    summary.warnings.push_back(
        msg::tr("the %1 stations were averaged in %2 squares for the fit; select a smaller area to see finer detail",
                stations.size(), used.size())
            .as(SourceIssue::Averaged));

  SourceData data{options.kind, column(used, &Sample::value), 0, options.fitsBaseLevel, {}, options.starts};
  summary.noise = data.noise = std::max(options.noise > 0 ? options.noise : noiseOf(used), kLeastNoise * range);
  if (options.returnElectrode) {
    const std::array<PointCurrent, 1> sink{{{{options.returnElectrode->x, options.returnElectrode->y, kInfinity}, -1}}};
    data.returning = groundPotential(ground, sink, places, progress.part(0, 0.05));
    if (std::ranges::any_of(data.returning, [](double value) { return std::isnan(value); }))
      throw InputError(
          msg::tr("a station stands on the return electrode; leave that station out, or correct the electrode's place")
              .as(SourceIssue::StationOnReturn));
  }
  const double endless = options.kind == SurveyKind::SelfPotential ? 10 * summary.spread.length : 0;
  const SourceResponse response(places, ground, options.depth, options.strikeLength.value_or(endless),
                                progress.part(0.05, 0.5));
  const CurrentImage image = imageCurrents(response, data, places, progress.part(0.5, 0.75));
  for (std::size_t c = 0; c < image.currents.size(); ++c) {
    if (!image.isSeen[c]) continue;
    summary.cells.push_back(response.grid().cells()[c]);
    summary.currents.push_back(image.currents[c]);
  }
  summary.baseLevel = image.baseLevel;
  summary.body = fitBody(response, data, places, guessesFrom(response.grid().cells(), image), progress.part(0.75, 0.9));

  const auto missOf = [](std::span<const Sample> readings, std::vector<double> fitted) {
    for (std::size_t i = 0; i < fitted.size(); ++i) fitted[i] -= readings[i].value;
    return rootMeanSquare(fitted);
  };
  summary.fitted =
      isAveraged ? fittedAtAll(summary, response, ground, options, stations, progress.part(0.9, 1)) : image.fitted;
  summary.rms = missOf(stations, summary.fitted);
  if (isAveraged) summary.body.fitted.clear();
  judgeSources(options, places, range, missOf(used, image.fitted), summary);
  progress.set(1);
  return summary;
}

}  // namespace geoelectric
