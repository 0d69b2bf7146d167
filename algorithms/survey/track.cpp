#include "algorithms/survey/track.h"

#include <cmath>
#include <numeric>
#include <vector>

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

}  // namespace

LineFit fitTrack(std::span<const PlanPoint> points, double accuracy) {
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
    start += std::hypot(corners[leg + 1].x - corners[leg].x, corners[leg + 1].y - corners[leg].y);
  }
  fit.path = LinePath(vertices);
  for (std::size_t i = 0; i < points.size(); ++i) fit.distances[i] = fit.path.locate(points[i]).distance;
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

}  // namespace geoelectric
