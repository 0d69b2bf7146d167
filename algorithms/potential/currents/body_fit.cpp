#include "algorithms/potential/currents/body_fit.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"

namespace geoelectric {
namespace {

/// The model of the ground is good to about this share of the anomaly, so no misfit is trusted below it.
constexpr double kModelError = 0.002;
/// χ² with four more parameters falls by this much by chance once in a thousand times.
constexpr double kSignificantFall = 18.5;
/// Fits whose χ² is within this of the best cannot be ruled out, and widen the intervals.
constexpr double kRivalRise = 3.84;

struct Candidate {
  const BodyFamily* family = nullptr;
  PlateShape start;
  LeastSquaresFit fit;

  PlateShape shape() const { return family->shapeOf(fit.parameters); }
};

/// Fits each, and puts the best first.
void fitAll(std::vector<Candidate>& candidates, const SourceData& data, int iterations, const Progress& progress) {
  parallelFor(candidates.size(), [&](std::size_t i) {
    SeparableModel model = candidates[i].family->modelFrom(candidates[i].start);
    model.evaluate = [&progress, evaluate = model.evaluate](std::span<const double> shape, std::span<double> terms) {
      progress.check();
      evaluate(shape, terms);
    };
    candidates[i].fit = fitLeastSquares(model, data.values, iterations);
    candidates[i].start = candidates[i].shape();
  });
  std::ranges::stable_sort(candidates, {}, [](const Candidate& c) { return c.fit.sumOfSquares; });
  progress.set(1);
}

/// The same plate, described with its `across` within a right angle of `near`'s, and its dip from 0 to π.
PlateShape turnedLike(PlateShape shape, double near) {
  const double halves = std::round((near - shape.across) / kPi);
  shape.across += halves * kPi;
  if (std::fmod(halves, 2) != 0) shape.dip = -shape.dip;
  shape.dip -= kPi * std::floor(shape.dip / kPi);
  return shape;
}

void widen(Estimate& estimate, const Estimate& other) {
  if (std::isnan(estimate.value)) estimate.value = other.value;
  estimate.low = std::fmin(estimate.low, other.low);
  estimate.high = std::fmax(estimate.high, other.high);
}

/// Widens the body's intervals to take in those of one fit. `share` shortens them for a fit that is worse than the
/// best.
void addIntervals(const Candidate& candidate, double share, bool isLine, FittedBody& body) {
  const auto of = [&](const auto& quantity) {
    const Estimate e =
        candidate.fit.estimate([&](std::span<const double> p) { return quantity(candidate.family->shapeOf(p)); });
    return Estimate{e.value, std::lerp(e.value, e.low, share), std::lerp(e.value, e.high, share)};
  };
  const auto fromSquare = [&](double PlateShape::*side) {
    const Estimate e = of([side](const PlateShape& s) { return square(s.*side); });
    return Estimate{std::sqrt(e.value), std::sqrt(std::max(e.low, 0.0)), std::sqrt(e.high)};
  };
  const auto around = [](double value, const Estimate& e, double most) {
    const double half = std::fmin(e.high - e.value, most);
    return Estimate{value, value - half, value + half};
  };
  widen(body.x, of([](const PlateShape& s) { return s.centre.x; }));
  widen(body.y, of([](const PlateShape& s) { return s.centre.y; }));
  const Estimate depth = of([](const PlateShape& s) { return s.depth; });
  widen(body.centreDepth, depth);
  if (!body.isPlate) return;
  const PlateShape turned = turnedLike(candidate.shape(), body.shape.across);
  if (!isLine) widen(body.across, around(turned.across, of([](const PlateShape& s) { return s.across; }), kPi / 2));
  widen(body.dip, around(turned.dip, of([](const PlateShape& s) { return s.dip; }), kPi));
  widen(body.extent, fromSquare(&PlateShape::extent));
  if (candidate.family->fitsLength()) widen(body.length, fromSquare(&PlateShape::length));
  for (const double side : {-1, 1}) {
    widen(side < 0 ? body.topDepth : body.bottomDepth,
          of([side](const PlateShape& s) { return s.depth + side * s.extent * std::abs(std::sin(s.dip)) / 2; }));
  }
}

/// Keeps each interval to what is possible. An edge is no nearer to the centre than in a plate of no extent.
void boundIntervals(FittedBody& body) {
  if (body.isPlate) {
    if (body.extent.low == 0) {
      body.dip = {body.dip.value, 0, kPi};
      body.topDepth.high = std::max(body.topDepth.high, body.centreDepth.value);
      body.bottomDepth.low = std::min(body.bottomDepth.low, body.centreDepth.value);
    }
    body.dip = {body.dip.value, std::max(body.dip.low, 0.0), std::min(body.dip.high, kPi)};
    body.topDepth.high = std::min(body.topDepth.high, body.centreDepth.high);
    body.bottomDepth.low = std::max(body.bottomDepth.low, body.centreDepth.low);
    body.centreDepth.low = std::max(body.centreDepth.low, body.topDepth.low);
  } else {
    body.topDepth = body.bottomDepth = body.centreDepth;
  }
  for (Estimate* depth : {&body.topDepth, &body.centreDepth, &body.bottomDepth}) depth->low = std::max(depth->low, 0.0);
}

/// Counts each edge's depth from the ground over its own middle, where a hole would be drilled to it.
void sinkEdgesFromTheirGround(const GroundSurface& surface, FittedBody& body) {
  for (const double side : {-1, 1}) {
    const SpacePoint edge = body.shape.pointAt(surface, 0, side * body.shape.extent / 2);
    const double rise = surface.elevationAt({edge.x, edge.y}) - surface.elevationAt(body.shape.centre);
    Estimate& depth = side < 0 ? body.topDepth : body.bottomDepth;
    for (double* value : {&depth.value, &depth.low, &depth.high}) *value = std::max(*value + rise, 0.0);
  }
}

std::vector<Candidate> platesAround(const PlateShape& point, const BodyFamily& family, bool isLine) {
  std::vector<Candidate> plates;
  for (int turn = 0; turn < (isLine ? 1 : 3); ++turn) {
    for (const double dip : isLine ? std::vector{0.6, kPi / 2, kPi - 0.6} : std::vector{1.0, kPi - 1.0}) {
      // A point stands deeper than the wide body that it mimics.
      const double depth = 0.8 * point.depth;
      plates.push_back({&family, {point.centre, depth, point.across + turn * kPi / 3, dip, 2 * depth, depth}});
    }
  }
  return plates;
}

/// Whether the ground along a plate's strike is uneven enough for it to matter which of the two the plate follows.
bool liesUnderRelief(const PlateShape& shape, const GroundSurface& surface) {
  const auto riseAt = [&](double along) {
    const SpacePoint place = shape.pointAt(surface, along, 0);
    return std::abs(surface.elevationAt({place.x, place.y}) - surface.elevationAt(shape.centre));
  };
  return std::max(riseAt(shape.length / 2), riseAt(-shape.length / 2)) > 0.01 * shape.depth;
}

/// A plate that runs far down a gentle dip is a long body too, whose strike is not its length's direction.
bool isLongDownItsDip(const PlateShape& shape) {
  return shape.extent > shape.length && std::abs(std::sin(shape.dip)) < std::sqrt(0.5);
}

}  // namespace

FittedBody fitBody(const SourceResponse& response, const SourceData& data, std::span<const PlanPoint> stations,
                   std::span<const SpacePoint> guesses, const Progress& progress) {
  const bool isLine = response.spread().isLine();
  const BodyFamily compact(response, data, BodyKind::Compact);
  const BodyFamily any(response, data, BodyKind::Plate);
  const BodyFamily level(response, data, BodyKind::LongPlate);
  const BodyFamily draped(response, data, BodyKind::DrapedPlate);
  std::vector<Candidate> points;
  for (const std::span<const SpacePoint> places :
       {guesses, std::span(data.starts).first(std::min<std::size_t>(data.starts.size(), 8))}) {
    for (const SpacePoint& p : places)
      points.push_back({&compact, {{p.x, p.y}, response.surface().elevationAt({p.x, p.y}) - p.z}});
  }
  fitAll(points, data, 40, progress.part(0, 0.05));
  std::vector<Candidate> plates = platesAround(points.front().shape(), any, isLine);
  fitAll(plates, data, 8, progress.part(0.05, 0.4));
  plates.resize(2);
  PlateShape rough = plates.front().start;
  if (!isLine && data.kind == SurveyKind::MiseALaMasse && isLongDownItsDip(rough)) {
    rough.length = rough.extent;
    rough.across += kPi / 2;
  }
  const bool mayFollowGround = !isLine && liesUnderRelief(rough, response.surface());
  for (const double dip : isLine ? std::vector<double>() : std::vector{0.6, kPi / 2, kPi - 0.6}) {
    const PlateShape start{rough.centre, rough.depth,  rough.across,
                           dip,          rough.length, std::min(rough.depth, rough.length) * 0.7};
    plates.push_back({&level, start});
    if (mayFollowGround) plates.push_back({&draped, start});
  }
  fitAll(plates, data, 40, progress.part(0.4, 1));

  // Residuals that neighbours share show that the body is too simple, and count as fewer independent readings.
  const double range = quantile(data.values, 1) - quantile(data.values, 0);
  const std::vector<std::size_t> neighbours = nearestNeighbours(stations);
  const auto varianceOf = [&](Candidate& candidate) {
    LeastSquaresFit& fit = candidate.fit;
    fit.allowForCorrelation(neighbours);
    const double own = fit.sumOfSquares / fit.freedom;
    const double variance =
        std::max(own * (isLine ? fit.inflation : square(fit.inflation)), square(kModelError * range));
    fit.inflation = variance / std::max(own, 1e-300);
    return variance;
  };
  if (!isLine && data.kind == SurveyKind::MiseALaMasse) {
    // The readings seldom tell a flat ribbon from an upright one along the same line, and that has the usual strike.
    const auto isRibbon = [](const Candidate& plate) { return isLongDownItsDip(plate.shape()); };
    const double usual = std::ranges::find_if_not(plates, isRibbon)->fit.sumOfSquares;
    if (usual - plates.front().fit.sumOfSquares < kSignificantFall * varianceOf(plates.front()))
      std::erase_if(plates, isRibbon);
  }
  const double fall = (points.front().fit.sumOfSquares - plates.front().fit.sumOfSquares) / varianceOf(plates.front());
  // Where neither fits to the noise, that test has little power, and the body that halves the misfit is the better
  // guide.
  const double compactSquares = points.front().fit.sumOfSquares;
  const bool isFarBetter =
      plates.front().fit.sumOfSquares < compactSquares / 2 &&
      compactSquares > static_cast<double>(stations.size()) * square(3 * std::max(data.noise, kModelError * range));
  FittedBody body{.isPlate = fall > kSignificantFall || isFarBetter};
  std::vector<Candidate>& chosen = body.isPlate ? plates : points;
  const double variance = varianceOf(chosen.front());
  body.shape = turnedLike(chosen.front().shape(), chosen.front().shape().across);
  if (body.shape.dip > kPi / 2) body.shape = turnedLike(body.shape, body.shape.across + kPi);
  for (Candidate& candidate : chosen) {
    const double rise = (candidate.fit.sumOfSquares - chosen.front().fit.sumOfSquares) / variance;
    candidate.fit.inflation = chosen.front().fit.inflation;
    if (rise < kRivalRise) addIntervals(candidate, std::sqrt(1 - rise / kRivalRise), isLine, body);
  }
  boundIntervals(body);
  if (body.isPlate) sinkEdgesFromTheirGround(response.surface(), body);
  body.fitted.resize(data.values.size());
  std::ranges::transform(data.values, chosen.front().fit.residuals, body.fitted.begin(), std::minus());
  body.rms = rootMeanSquare(chosen.front().fit.residuals);
  return body;
}

}  // namespace geoelectric
