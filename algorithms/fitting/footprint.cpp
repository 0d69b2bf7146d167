#include "algorithms/fitting/footprint.h"

#include <algorithm>
#include <cmath>
#include <complex>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

double turn(PlanPoint a, PlanPoint b, PlanPoint c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Anticlockwise, by Andrew's monotone chain.
std::vector<PlanPoint> convexHull(std::vector<PlanPoint> points) {
  std::sort(points.begin(), points.end(), [](PlanPoint a, PlanPoint b) { return a.x != b.x ? a.x < b.x : a.y < b.y; });
  std::vector<PlanPoint> hull;
  for (int side = 0; side < 2 && !points.empty(); ++side) {
    const std::size_t start = hull.size();
    for (const PlanPoint point : points) {
      while (hull.size() >= start + 2 && turn(hull[hull.size() - 2], hull.back(), point) <= 0) hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

double cellArea(const Grid& grid) {
  return grid.columnStep * grid.rowStep;
}

}  // namespace

Footprint::Footprint(std::span<const PlanPoint> points)
    : index_(points), count_(points.size()), hull_(convexHull({points.begin(), points.end()})) {
  for (std::size_t i = 0; i < hull_.size(); ++i) {
    const PlanPoint next = hull_[(i + 1) % hull_.size()];
    const Grid box = boundingBox(std::atan2(next.y - hull_[i].y, next.x - hull_[i].x));
    if (i == 0 || cellArea(box) < cellArea(box_)) box_ = box;
  }
  const double width = std::min(box_.columnStep, box_.rowStep);
  const double length = std::max(box_.columnStep, box_.rowStep);
  if (hull_.size() >= 3 && width > 0.002 * length) measureNeighbours(points);
  if (spacing_ == 0 || width < 0.9 * spacing_)
    throw InputError(
        msg::tr("the stations lie along one line, and a map needs them spread over an area; add lines, or treat them "
                "as a profile"));
  measureGap();
}

Grid Footprint::boundingBox(double angle) const {
  Grid box{.origin = hull_.front(), .angle = std::remainder(angle, kPi / 2), .columns = 2, .rows = 2};
  PlanPoint low;
  PlanPoint high;
  for (const PlanPoint point : hull_) {
    const PlanPoint p = box.indexOf(point);
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
  box.origin = box.pointAt(low.x, low.y);
  box.columnStep = high.x - low.x;
  box.rowStep = high.y - low.y;
  return box;
}

void Footprint::measureNeighbours(std::span<const PlanPoint> points) {
  const double repeat = 0.01 * std::sqrt(cellArea(box_) / static_cast<double>(count_));
  std::vector<double> distances;
  std::complex<double> direction;  // Of four times the angle, so that the four sides of a lattice agree
  for (const PlanPoint point : points) {
    const PointIndex::Match match = index_.nearest(point, PointIndex::kNone, repeat);
    const PlanPoint other = points[match.index];
    const std::complex<double> unit = std::complex(other.x - point.x, other.y - point.y) / match.distance;
    distances.push_back(match.distance);
    direction += unit * unit * unit * unit;
  }
  spacing_ = median(distances);
  scattered_ = std::abs(direction) < 0.3 * static_cast<double>(count_);
  const double angle = std::arg(direction) / 4;
  const bool aligned = std::abs(direction) > 0.9 * static_cast<double>(count_);
  if (aligned && std::abs(std::remainder(angle - box_.angle, kPi / 2)) > radians(1)) box_ = boundingBox(angle);
}

void Footprint::measureGap() {
  // Roberts' sequence spreads probes evenly without falling in step with a lattice. Mirroring it keeps the result the
  // same whichever corner of the box is the origin.
  std::vector<double> distances;
  for (int i = 1; i <= 500; ++i) {
    const double u = std::fmod(0.7548776662466927 * i, 1.0);
    const double v = std::fmod(0.5698402909980532 * i, 1.0);
    for (int image = 0; image < 8; ++image) {
      const double a = (image & 1) != 0 ? 1 - u : u;
      const double b = (image & 2) != 0 ? 1 - v : v;
      const PlanPoint probe = image < 4 ? box_.pointAt(a, b) : box_.pointAt(b, a);
      if (inHull(probe, 0)) distances.push_back(index_.nearest(probe).distance);
    }
  }
  gap_ = distances.empty() ? spacing_ : median(distances);
}

double Footprint::size() const {
  return std::sqrt(cellArea(box_));
}

bool Footprint::inHull(PlanPoint place, double margin) const {
  PlanPoint from = hull_.back();
  for (const PlanPoint to : hull_) {
    const double side = turn(from, to, place);
    if (side < 0 && square(side) > square(margin) * (square(to.x - from.x) + square(to.y - from.y))) return false;
    from = to;
  }
  return true;
}

bool Footprint::covers(PlanPoint place, double margin) const {
  return inHull(place, margin) && index_.nearest(place).distance <= 4 * gap_ + margin;
}

Grid Footprint::grid(std::size_t wantedNodes) const {
  // Stations crowded along lines or in clusters must not set the cell size for the empty ground between them.
  const double least = std::max(gap_ / 4, std::sqrt(cellArea(box_) / (16.0 * static_cast<double>(count_) + 1e4)));
  const double step = spacing_ * std::ceil(least / spacing_);
  const double across = std::max(1.0, std::round(box_.columnStep / step));
  const double up = std::max(1.0, std::round(box_.rowStep / step));
  const double finer = std::clamp(std::floor(std::sqrt(static_cast<double>(wantedNodes) / (across * up))), 1.0, 4.0);
  Grid result = box_;
  result.columnStep /= across * finer;
  result.rowStep /= up * finer;
  result.columns = static_cast<std::size_t>(across * finer) + 1;
  result.rows = static_cast<std::size_t>(up * finer) + 1;
  return result;
}

}  // namespace geoelectric
