#include "algorithms/survey/terrain.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/douglas_peucker.h"

namespace geoelectric {
namespace {

constexpr double kSameDistance = 1e-6;

/// Interpolates `to` over `from`, and goes on at unit slope beyond the table, where the ground is level.
double continueLevel(const std::vector<double>& from, const std::vector<double>& to, double at) {
  return interpolate(from, to, at) + (at - std::clamp(at, from.front(), from.back()));
}

}  // namespace

Terrain::Terrain(std::vector<SectionPoint> vertices) {
  if (vertices.empty()) throw InputError(msg::tr("the terrain has no points; give at least one elevation"));
  for (const SectionPoint& point : vertices) {
    if (!std::isfinite(point.x) || !std::isfinite(point.z))
      throw InputError(msg::tr("the terrain point at distance %1 has no elevation; give it one", point.x));
  }
  std::ranges::stable_sort(vertices, {}, &SectionPoint::x);
  double merged = 0;
  for (const SectionPoint& point : vertices) {
    if (!x_.empty() && point.x - x_.back() < kSameDistance) {
      z_.back() += (point.z - z_.back()) / ++merged;
      continue;
    }
    x_.push_back(point.x);
    z_.push_back(point.z);
    merged = 1;
  }
  length_.assign(size(), 0);
  for (std::size_t i = 1; i < size(); ++i)
    length_[i] = length_[i - 1] + std::hypot(x_[i] - x_[i - 1], z_[i] - z_[i - 1]);
}

bool Terrain::isLevel() const {
  return std::ranges::max(z_) - std::ranges::min(z_) < 1e-6;
}

double Terrain::elevationAt(double distance) const {
  return interpolate(x_, z_, distance);
}

double Terrain::groundLengthAt(double distance) const {
  return continueLevel(x_, length_, distance);
}

double Terrain::distanceAtGroundLength(double length) const {
  return continueLevel(length_, x_, length);
}

double Terrain::openingAt(std::size_t index) const {
  const auto slopeAfter = [this](std::size_t i) { return std::atan2(z_[i + 1] - z_[i], x_[i + 1] - x_[i]); };
  return kPi + (index + 1 < size() ? slopeAfter(index) : 0) - (index > 0 ? slopeAfter(index - 1) : 0);
}

Terrain Terrain::simplified(double tolerance, std::span<const double> keep) const {
  std::vector<SectionPoint> kept{vertex(0), vertex(size() - 1)};
  for (const double distance : keep) kept.push_back({distance, elevationAt(distance)});
  std::ranges::sort(kept, {}, &SectionPoint::x);

  const auto gapsFrom = [this](double from, double to) {
    return [this, from, to, first = elevationAt(from), last = elevationAt(to)](std::size_t i) {
      return std::abs(z_[i] - std::lerp(first, last, (x_[i] - from) / (to - from)));
    };
  };
  for (std::size_t span = 1, fixed = kept.size(); span < fixed; ++span) {
    for (const std::size_t i : douglasPeucker(x_, kept[span - 1].x, kept[span].x, tolerance, gapsFrom))
      kept.push_back(vertex(i));
  }
  return Terrain(std::move(kept));
}

}  // namespace geoelectric
