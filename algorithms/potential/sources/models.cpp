#include "algorithms/potential/sources/models.h"

#include <cmath>
#include <functional>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/potential/sources/charged_plate.h"

namespace geoelectric {
namespace {

// Each function takes a place relative to the body: x across the strike, y along it and z up.

/// The bracket of the sphere's formula without its 1/R.
double sphereSeries(const Body& body, double contrast, SpacePoint p) {
  const double r = std::hypot(p.x, p.y, p.z);
  const double cosine = (body.sourceOffset > 0 ? p.x : -p.x) / r;
  const double ratio = square(body.radius) / (std::abs(body.sourceOffset) * r);
  double sum = 0;
  double power = ratio;
  double previous = 1;
  double legendre = cosine;
  for (int n = 1; power > 1e-15 * ratio && n < 5000; ++n) {
    sum += n * (contrast - 1) / ((n + 1) * contrast + n) * power * legendre;
    const double next = ((2 * n + 1) * cosine * legendre - n * previous) / (n + 1);
    previous = legendre;
    legendre = next;
    power *= ratio;
  }
  return sum * ratio / body.radius;
}

double spherePotential(const Body& body, SpacePoint p) {
  const double direct = 1 / std::hypot(p.x - body.sourceOffset, p.y, p.z);
  const double anomaly = sphereSeries(body, body.contrast, p);
  if (body.potential == SpherePotential::PureAnomaly) return anomaly;
  if (body.potential == SpherePotential::Total) return direct + anomaly;
  // Polarisation acts as if each resistivity were ρ/(1 − η).
  const double host = 1 - body.hostChargeability;
  return (direct + sphereSeries(body, body.contrast * host / (1 - body.sphereChargeability), p)) / host - direct -
         anomaly;
}

void checkBody(const Body& body) {
  if (!(body.place.z < body.ground)) throw InputError(msg::tr("the body's depth must be above 0"));
  if (body.model == BodyModel::SphereBesideSource) {
    if (!(body.radius > 0 && body.radius < body.ground - body.place.z))
      throw InputError(msg::tr("the sphere's radius is %1 m; it must be above 0 and less than its depth", body.radius));
    if (std::abs(body.sourceOffset) <= body.radius)
      throw InputError(msg::tr(
          "the current electrode is inside the sphere; make its offset greater than the radius, %1 m", body.radius));
    if (body.contrast < 0 || body.hostChargeability >= 1 || body.sphereChargeability >= 1)
      throw InputError(msg::tr("the sphere's resistivity cannot be negative, and chargeabilities must be below 100 %"));
  }
  if (body.model != BodyModel::ChargedPlate && body.model != BodyModel::Sheet) return;
  if (!(body.extent > 0 && body.length > 0)) throw InputError(msg::tr("the body's extent and length must be above 0"));
  if (!(body.dip >= 0 && body.dip <= kPi))
    throw InputError(msg::tr("the dip is %1°; it must be from 0° to 180°", degrees(body.dip)));
}

std::function<double(SpacePoint)> unitPotential(const Body& body) {
  const double cosine = std::cos(body.dip);
  const double sine = std::sin(body.dip);
  switch (body.model) {
    case BodyModel::SphereBesideSource:
      return [=](SpacePoint p) { return spherePotential(body, p) / (2 * kPi); };
    case BodyModel::ChargedPlate:
      return ChargedPlate(body.ground - body.place.z, body.extent, body.length, body.dip);
    case BodyModel::Cylinder:
      return [=](SpacePoint p) { return -(p.z * sine - p.x * cosine) / (square(p.x) + square(p.z)); };
    case BodyModel::Sheet:
      return [=](SpacePoint p) {
        return 2 * std::log(std::hypot(p.x, p.z) / std::hypot(p.x - body.extent * cosine, p.z + body.extent * sine));
      };
    case BodyModel::PointSource:
      break;
  }
  return [](SpacePoint p) { return 1 / (2 * kPi * std::hypot(p.x, p.y, p.z)); };
}

/// The electrode, and a close pair that has the first two terms of the sphere's series.
std::vector<PointCurrent> sphereCurrents(const Body& body) {
  std::vector<PointCurrent> points;
  const auto add = [&](double weight, double contrast, bool withElectrode) {
    const double image = square(body.radius) / body.sourceOffset;
    const double size = (contrast - 1) * body.radius / std::abs(body.sourceOffset);
    const double middle = image * (2 * contrast + 1) / (3 * contrast + 2);
    const double pole = weight * size / (2 * contrast + 1) * image / (body.radius / 2);
    points.push_back({{middle + body.radius / 4}, pole});
    points.push_back({{middle - body.radius / 4}, -pole});
    if (withElectrode) points.push_back({{body.sourceOffset}, weight});
  };
  const double host = 1 - body.hostChargeability;
  if (body.potential == SpherePotential::Secondary)
    add(1 / host, body.contrast * host / (1 - body.sphereChargeability), true);
  add(body.potential == SpherePotential::Secondary ? -1 : 1, body.contrast,
      body.potential != SpherePotential::PureAnomaly);
  return points;
}

/// Two endless lines of opposite current: λ per metre gives −(λ/π)·ln r.
std::vector<PointCurrent> linePair(SectionPoint sink, SectionPoint source, double perMetre, double depth,
                                   double reach) {
  std::vector<PointCurrent> points;
  for (const LinePoint& point : pointsAlongLine(2 * reach, depth)) {
    points.push_back({{sink.x, point.offset, sink.z}, -perMetre * point.length});
    points.push_back({{source.x, point.offset, source.z}, perMetre * point.length});
  }
  return points;
}

std::vector<PointCurrent> unitCurrents(const Body& body, double reach) {
  const double depth = body.ground - body.place.z;
  const SectionPoint down{std::cos(body.dip), -std::sin(body.dip)};
  switch (body.model) {
    case BodyModel::SphereBesideSource:
      return sphereCurrents(body);
    case BodyModel::ChargedPlate:
      return ChargedPlate(depth, body.extent, body.length, body.dip).currents();
    case BodyModel::Cylinder: {
      const double half = depth / 16;
      return linePair({-half * down.x, -half * down.z}, {half * down.x, half * down.z}, kPi / (2 * half), depth, reach);
    }
    case BodyModel::Sheet:
      return linePair({}, {body.extent * down.x, body.extent * down.z}, 2 * kPi, depth, reach);
    case BodyModel::PointSource:
      break;
  }
  return {{{}, 1}};
}

}  // namespace

std::vector<PointCurrent> bodyCurrents(const Body& body, double reach) {
  checkBody(body);
  std::vector<PointCurrent> points = unitCurrents(body, reach);
  const double cosine = std::cos(body.across), sine = std::sin(body.across);
  for (PointCurrent& point : points) {
    const SpacePoint p = point.place;
    point = {{body.place.x + p.x * cosine - p.y * sine, body.place.y + p.x * sine + p.y * cosine, body.place.z + p.z},
             body.strength * point.current};
  }
  return points;
}

double netCurrentOf(const Body& body) {
  if (body.model == BodyModel::Cylinder || body.model == BodyModel::Sheet) return 0;
  if (body.model != BodyModel::SphereBesideSource || body.potential == SpherePotential::Total) return body.strength;
  return body.potential == SpherePotential::Secondary
             ? body.strength * body.hostChargeability / (1 - body.hostChargeability)
             : 0;
}

std::vector<double> bodyPotential(const Body& body, std::span<const SpacePoint> places, const Progress& progress) {
  checkBody(body);
  const std::function<double(SpacePoint)> potential = unitPotential(body);
  const PlanPoint across{std::cos(body.across), std::sin(body.across)};
  std::vector<double> values(places.size());
  parallelFor(places.size(), [&](std::size_t i) {
    if (i % 256 == 0) progress.check();
    const double x = places[i].x - body.place.x;
    const double y = places[i].y - body.place.y;
    const SpacePoint p{x * across.x + y * across.y, y * across.x - x * across.y, places[i].z - body.place.z};
    const bool inside = body.model == BodyModel::SphereBesideSource && std::hypot(p.x, p.y, p.z) < body.radius;
    const double value = inside ? kNoValue : body.strength * potential(p);
    values[i] = std::isfinite(value) ? value : kNoValue;
  });
  return values;
}

}  // namespace geoelectric
