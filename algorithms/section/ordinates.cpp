#include "algorithms/section/ordinates.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

Quadrupole withoutRemotes(std::span<const Electrode> electrodes, Quadrupole reading) {
  for (int* index : {&reading.a, &reading.b, &reading.m, &reading.n}) {
    if (*index != kAtInfinity && electrodes[*index].remote) *index = kAtInfinity;
  }
  return reading;
}

/// The lower and upper station of a dipole; both the same for a pole.
std::pair<double, double> endsOf(std::span<const SpacePoint> stations, int first, int second) {
  const double one = first == kAtInfinity ? kNoValue : stations[first].x;
  const double other = second == kAtInfinity ? kNoValue : stations[second].x;
  return {std::fmin(one, other), std::fmax(one, other)};
}

double ordinateAt(double offset, const PseudosectionOptions& options) {
  const double least = options.ordinate == Ordinate::OverLogarithm ? std::numbers::e
                       : options.ordinate == Ordinate::Logarithm   ? 1
                                                                   : -1;
  if (offset <= least)
    throw InputError(
        msg::tr("an offset of %1 m is too short for a logarithmic ORDINATE, which needs more than %2 m; choose another",
                offset, least));
  switch (options.ordinate) {
    case Ordinate::OverLogarithm:
      return offset / std::log10(offset);
    case Ordinate::SquareRoot:
      return options.lambda * std::sqrt(offset);
    case Ordinate::Half:
      return offset / 2;
    case Ordinate::Third:
      return offset / 3;
    default:
      return std::log10(offset);
  }
}

}  // namespace

ArrayGeometry arrayGeometry(std::span<const Electrode> electrodes, std::span<const SpacePoint> stations,
                            Quadrupole reading) {
  reading = withoutRemotes(electrodes, reading);
  auto current = endsOf(stations, reading.a, reading.b);
  auto potential = endsOf(stations, reading.m, reading.n);
  // A reciprocal reading is drawn where its normal is.
  const bool isReciprocal =
      (potential.first < current.first && current.second < potential.second && current.first < current.second) ||
      (potential.first == potential.second && current.first < current.second) || std::isnan(potential.first);
  if (isReciprocal) {
    std::swap(current, potential);
    reading = {reading.m, reading.n, reading.a, reading.b};
  }
  const double middle = (potential.first + potential.second) / 2;
  const double lean = (current.first + current.second) / 2 - middle;
  ArrayGeometry geometry{.offset = std::abs(lean),
                         .centre = plottingDistance(electrodes, {kAtInfinity, kAtInfinity, reading.m, reading.n})};
  if (current.first < potential.first && potential.second < current.second) {
    geometry.offset = (current.second - current.first) / 2;
    geometry.shape = std::abs(lean) < 0.02 * geometry.offset ? ArrayShape::Symmetric : ArrayShape::Gradient;
  } else if (current.first == current.second && potential.first < potential.second) {
    geometry.shape = lean < 0 ? ArrayShape::PoleBefore : ArrayShape::PoleAfter;
  }
  return geometry;
}

std::vector<PlottingPoint> plottingPoints(const LineSurvey& survey, std::span<const SpacePoint> stations,
                                          const PseudosectionOptions& options) {
  std::vector<PlottingPoint> points;
  points.reserve(survey.readings.size());
  for (const Quadrupole& reading : survey.readings) {
    const ArrayGeometry geometry = arrayGeometry(survey.electrodes, stations, reading);
    const bool atMn = options.abscissa == Abscissa::MiddleOfMn ||
                      (options.abscissa == Abscissa::Automatic && geometry.shape != ArrayShape::Other);
    // The remote electrode would shift each reading's median depth a little, and so break up the levels.
    const double depth = options.ordinate == Ordinate::MedianDepth
                             ? medianDepth(stations, withoutRemotes(survey.electrodes, reading))
                             : ordinateAt(geometry.offset, options);
    points.push_back({atMn ? geometry.centre : plottingDistance(survey.electrodes, reading), depth});
  }
  return points;
}

std::vector<ApparentCurve> soundingCurves(const LineSurvey& survey, std::span<const SpacePoint> stations) {
  std::map<std::pair<double, ArrayShape>, std::multimap<double, std::size_t>> groups;
  std::map<double, double> centres;
  for (std::size_t i = 0; i < survey.readings.size(); ++i) {
    const Quadrupole reading = withoutRemotes(survey.electrodes, survey.readings[i]);
    const ArrayGeometry geometry = arrayGeometry(survey.electrodes, stations, reading);
    if (geometry.shape == ArrayShape::Gradient || geometry.shape == ArrayShape::Other) continue;
    // By station: on a slope, dipoles of several widths about one point have slightly different middles on the map.
    const bool potentialIsPole = reading.m == kAtInfinity || reading.n == kAtInfinity;
    const auto [low, high] =
        potentialIsPole ? endsOf(stations, reading.a, reading.b) : endsOf(stations, reading.m, reading.n);
    const double station = std::round((low + high) * 50) / 100;
    centres.try_emplace(station, geometry.centre);
    groups[{station, geometry.shape}].emplace(geometry.offset, i);
  }
  std::vector<ApparentCurve> curves;
  for (const auto& [key, members] : groups) {
    ApparentCurve curve{centres[key.first], key.second};
    int distinct = 0;
    for (const auto& [offset, reading] : members) {
      distinct += curve.offsets.empty() || offset > 1.01 * curve.offsets.back() ? 1 : 0;
      curve.offsets.push_back(offset);
      curve.readings.push_back(reading);
    }
    if (distinct >= 4) curves.push_back(std::move(curve));
  }
  return curves;
}

}  // namespace geoelectric
