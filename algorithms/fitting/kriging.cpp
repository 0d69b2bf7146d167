#include "algorithms/fitting/kriging.h"

#include <cmath>

#include <Eigen/Cholesky>

namespace geoelectric {
namespace {

double maternCovariance(double dx, double dy, double range) {
  constexpr double kFarthest = 25;
  const double squared = (dx * dx + dy * dy) / (range * range);
  if (squared > kFarthest * kFarthest) return 0;
  const double r = std::sqrt(squared);
  return (1 + r) * std::exp(-r);
}

}  // namespace

Plane fitPlane(std::span<const SpacePoint> points) {
  const auto count = static_cast<double>(points.size());
  Plane plane;
  for (const SpacePoint& p : points)
    plane = {{plane.origin.x + p.x / count, plane.origin.y + p.y / count}, plane.height + p.z / count};
  double xx = 0, xy = 0, yy = 0, xz = 0, yz = 0;
  for (const SpacePoint& p : points) {
    const double x = p.x - plane.origin.x, y = p.y - plane.origin.y, z = p.z - plane.height;
    xx += x * x, xy += x * y, yy += y * y, xz += x * z, yz += y * z;
  }
  if (!(xx + yy > 0)) return plane;
  // A line that wanders by under a twentieth of its length says nothing of the slope across it.
  if (xx * yy - xy * xy < square((xx + yy) / 20)) {
    const double angle = std::atan2(2 * xy, xx - yy) / 2, c = std::cos(angle), s = std::sin(angle);
    const double along = (c * xz + s * yz) / (c * c * xx + 2 * c * s * xy + s * s * yy);
    plane.slope = {along * c, along * s};
  } else {
    plane.slope = {(yy * xz - xy * yz) / (xx * yy - xy * xy), (xx * yz - xy * xz) / (xx * yy - xy * xy)};
  }
  return plane;
}

Kriging::Kriging(std::span<const SpacePoint> points, const Plane& trend, double range, double smoothing)
    : trend_(trend), range_(range), weights_(points.begin(), points.end()) {
  const auto count = static_cast<Eigen::Index>(points.size());
  Eigen::MatrixXd covariance(count, count);
  Eigen::VectorXd rest(count);
  for (Eigen::Index j = 0; j < count; ++j) {
    rest[j] = points[j].z - trend.at({points[j].x, points[j].y});
    for (Eigen::Index i = j; i < count; ++i)
      covariance(i, j) = maternCovariance(points[i].x - points[j].x, points[i].y - points[j].y, range);
    // The covariance's first odd term is (r/range)³/3, which is the variance of detail of size r.
    covariance(j, j) += std::pow(smoothing / range, 3) / 3 + 1e-11;
  }
  const Eigen::VectorXd solution = Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>>(covariance).solve(rest);
  for (Eigen::Index i = 0; i < count; ++i) weights_[i].z = solution[i];
}

double Kriging::at(PlanPoint place) const {
  double sum = trend_.at(place);
  for (const SpacePoint& p : weights_) sum += p.z * maternCovariance(place.x - p.x, place.y - p.y, range_);
  return sum;
}

}  // namespace geoelectric
