#include "algorithms/survey/track.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <vector>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// The ends of the least-squares line through the points of one leg of the path.
std::pair<PlanPoint, PlanPoint> centredLeg(std::span<const PlanPoint> points, const LineFit& fit, std::size_t leg,
                                           double start) {
  const LinePath chord({fit.path.vertices()[leg], fit.path.vertices()[leg + 1]});
  double count = 0;
  LinePlace sum;
  double squares = 0;
  double products = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (fit.distances[i] < start - 1e-6 || fit.distances[i] > start + chord.length() + 1e-6) continue;
    const LinePlace place = chord.locate(points[i]);
    ++count;
    sum = {sum.distance + place.distance, sum.offset + place.offset};
    squares += square(place.distance);
    products += place.distance * place.offset;
  }
  const double slope = (count * products - sum.distance * sum.offset) / (count * squares - square(sum.distance));
  const double offset = (sum.offset - slope * sum.distance) / count;
  return {chord.pointAt(0, offset), chord.pointAt(chord.length(), offset + slope * chord.length())};
}

/// A few points in place of those of a track that wanders: the middle of each stretch, and its two ends. Empty if the
/// points follow one another as they are, or are no narrow band.
std::vector<PlanPoint> thinnedTrack(std::span<const PlanPoint> points) {
  const auto farthestFrom = [&](PlanPoint from) {
    return std::ranges::max(points, {}, [&](PlanPoint p) { return planDistance(p, from); });
  };
  const PlanPoint far = farthestFrom(points.front());
  const PlanPoint near = farthestFrom(far);
  double walked = 0;
  for (std::size_t i = 1; i < points.size(); ++i) walked += planDistance(points[i], points[i - 1]);
  if (points.size() < 12 || walked < 1.2 * planDistance(near, far) || planDistance(near, far) < 1e-3) return {};
  const LinePath axis({near, far});
  const double stretch = axis.length() / std::clamp(static_cast<double>(points.size()) / 8, 2.0, 16.0);
  std::map<double, std::array<std::vector<double>, 2>> stretches;
  for (const PlanPoint& point : points) {
    const LinePlace place = axis.locate(point);
    auto& [distances, offsets] =
        stretches[std::floor(std::clamp(place.distance / stretch, 0.0, axis.length() / stretch - 0.5))];
    distances.push_back(place.distance);
    offsets.push_back(place.offset);
  }
  std::vector<LinePlace> middles;
  std::vector<double> widths;
  for (const auto& [index, own] : stretches) {
    middles.push_back({median(own[0]), median(own[1])});
    widths.push_back(quantile(own[1], 0.9) - quantile(own[1], 0.1));
  }
  if (middles.size() < 2 || median(widths) > 0.2 * axis.length()) return {};
  // The receiver lies at the first electrode for a while, so the farthest point is only the worst of many.
  std::vector<double> opening;
  for (std::size_t i = 0; i < 3; ++i) opening.push_back(axis.locate(points[i]).distance);
  const double start = median(opening) < 0.15 * axis.length() ? median(opening) : 0;
  std::erase_if(middles, [&](const LinePlace& place) { return place.distance < start + stretch / 4; });
  if (middles.size() < 2) return {};
  const auto onwards = [&](const LinePlace& end, const LinePlace& inner, double distance) {
    return axis.pointAt(
        distance, std::lerp(end.offset, inner.offset, (distance - end.distance) / (inner.distance - end.distance)));
  };
  std::vector<PlanPoint> thinned{onwards(middles[0], middles[1], start)};
  for (const LinePlace& middle : middles) thinned.push_back(axis.pointAt(middle.distance, middle.offset));
  const double end = std::max(middles.back().distance, axis.length() - median(widths) / 2);
  thinned.push_back(onwards(middles.back(), middles[middles.size() - 2], end));
  return thinned;
}

LineFit fitOrderedTrack(std::span<const PlanPoint> points, double accuracy) {
  std::vector<double> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  LineFit fit = fitLine(points, order, accuracy);
  const std::vector<PlanPoint>& corners = fit.path.vertices();
  std::vector<PlanPoint> vertices;
  double start = fit.path.start();
  for (std::size_t leg = 0; leg + 1 < corners.size(); ++leg) {
    const auto [from, to] = centredLeg(points, fit, leg, start);
    if (leg == 0) vertices.push_back(from);
    vertices.back() = {(vertices.back().x + from.x) / 2, (vertices.back().y + from.y) / 2};
    vertices.push_back(to);
    start += planDistance(corners[leg], corners[leg + 1]);
  }
  fit.path = LinePath(vertices);
  for (std::size_t i = 0; i < points.size(); ++i) fit.distances[i] = fit.path.locate(points[i]).distance;
  return fit;
}

}  // namespace

LineFit fitTrack(std::span<const PlanPoint> points, double accuracy) {
  const std::vector<PlanPoint> thinned = points.empty() ? std::vector<PlanPoint>() : thinnedTrack(points);
  if (thinned.empty()) return fitOrderedTrack(points, accuracy);
  LineFit fit = fitOrderedTrack(thinned, accuracy);
  fit.distances.clear();
  for (const PlanPoint& point : points) fit.distances.push_back(fit.path.locate(point).distance);
  return fit;
}

LinePath steppedAlong(const LinePath& path, std::span<const double> distances) {
  double at = path.start();
  std::vector<PlanPoint> places{path.pointAt(at)};
  for (std::size_t i = 1; i < distances.size(); ++i) {
    PlanPoint place = places.back();
    for (int pass = 0; pass < 20; ++pass) {
      at += distances[i] - distances[i - 1] - std::hypot(place.x - places.back().x, place.y - places.back().y);
      place = path.pointAt(at);
    }
    places.push_back(place);
  }
  return LinePath(places, distances.front());
}

SmoothedHeights smoothHeights(std::vector<SectionPoint> heights, double spacing) {
  std::ranges::sort(heights, {}, &SectionPoint::x);
  std::vector<double> misses;
  for (std::size_t i = 2; i < heights.size(); ++i) {
    const double share = (heights[i - 1].x - heights[i - 2].x) / (heights[i].x - heights[i - 2].x);
    misses.push_back(std::abs(heights[i - 1].z - std::lerp(heights[i - 2].z, heights[i].z, share)));
  }
  // A point misses the line through its neighbours by about 1.25 σ, and the median size is 0.6745 of that.
  const double scatter = median(misses) / (1.25 * 0.6745);
  if (heights.size() < 8 || !(scatter > 0)) return {heights};
  const double length = heights.back().x - heights.front().x;
  const double step = length / static_cast<double>(heights.size() - 1);
  if (scatter < 0.05 * step) return {heights};
  // The slope of a line through n = 2w/step points is uncertain by σ·√(3/n)/w. That is held to 2 %.
  const double reach = std::min(std::max(std::cbrt(1.5 * step * square(scatter / 0.02)), spacing), length / 2);
  SmoothedHeights result{{}, scatter, reach};
  const int count = static_cast<int>(std::clamp(std::ceil(4 * length / reach), 1.0, 2000.0));
  for (int node = 0; node <= count; ++node) {
    const double x = heights.front().x + length * node / count;
    std::array<double, 5> sums{};
    for (auto p = std::ranges::lower_bound(heights, x - 1.5 * reach, {}, &SectionPoint::x);
         p != heights.end() && p->x < x + 1.5 * reach; ++p) {
      const double run = p->x - x;
      const double weight = square(1 - square(run / (1.5 * reach)));
      sums = {sums[0] + weight, sums[1] + weight * run, sums[2] + weight * run * run, sums[3] + weight * p->z,
              sums[4] + weight * run * p->z};
    }
    const double determinant = sums[0] * sums[2] - square(sums[1]);
    if (determinant > 0.05 * sums[0] * sums[2])
      result.points.push_back({x, (sums[2] * sums[3] - sums[1] * sums[4]) / determinant});
  }
  return result.points.size() < 2 ? SmoothedHeights{heights} : result;
}

}  // namespace geoelectric
