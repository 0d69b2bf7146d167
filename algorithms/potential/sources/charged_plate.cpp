#include "algorithms/potential/sources/charged_plate.h"

#include <cmath>
#include <numeric>

#include <Eigen/LU>

namespace geoelectric {
namespace {

constexpr std::size_t kPanelsDown = 12;
constexpr std::size_t kPanelsAlong = 20;

/// The double antiderivative of 1/√(u² + v² + w²) in u and v.
double cornerIntegral(double u, double v, double w) {
  const auto part = [&](double a, double b) { return a == 0 ? 0 : a * std::asinh(b / std::sqrt(a * a + w * w)); };
  return part(u, v) + part(v, u) - (w == 0 ? 0 : w * std::atan(u * v / (w * std::sqrt(u * u + v * v + w * w))));
}

/// Chebyshev spacing, which suits the 1/√distance rise of the current at an edge.
double graded(double index, std::size_t count) {
  return (1 - std::cos(kPi * index / static_cast<double>(count))) / 2;
}

}  // namespace

ChargedPlate::ChargedPlate(double depth, double extent, double length, double dip) : depth_(depth), dip_(dip) {
  for (std::size_t i = 0; i <= kPanelsDown; ++i) down_.push_back(extent * graded(i, kPanelsDown));
  for (std::size_t j = 0; j <= kPanelsAlong; ++j) along_.push_back(length * (graded(j, kPanelsAlong) - 0.5));
  constexpr Eigen::Index kCount = kPanelsDown * kPanelsAlong;
  Eigen::MatrixXd system(kCount, kCount);
  Eigen::VectorXd areas(kCount);
  for (std::size_t i = 0; i < kPanelsDown; ++i) {
    for (std::size_t j = 0; j < kPanelsAlong; ++j) {
      const double s = extent * graded(i + 0.5, kPanelsDown);
      const double y = length * (graded(j + 0.5, kPanelsAlong) - 0.5);
      const std::vector<double> row = panelPotentials({s * std::cos(dip), y, -s * std::sin(dip)});
      system.row(i * kPanelsAlong + j) = Eigen::Map<const Eigen::RowVectorXd>(row.data(), kCount);
      areas[i * kPanelsAlong + j] = (down_[i + 1] - down_[i]) * (along_[j + 1] - along_[j]);
    }
  }
  Eigen::VectorXd density = Eigen::VectorXd::Ones(kCount);
  density = system.partialPivLu().solve(density).eval();
  density /= density.dot(areas);
  density_.assign(density.begin(), density.end());
}

std::vector<double> ChargedPlate::panelPotentials(SpacePoint place) const {
  std::vector<double> corners(down_.size() * along_.size());
  for (const double z : {place.z, 2 * depth_ - place.z}) {
    const double s = place.x * std::cos(dip_) - z * std::sin(dip_);
    const double w = place.x * std::sin(dip_) + z * std::cos(dip_);
    for (std::size_t i = 0; i < down_.size(); ++i)
      for (std::size_t j = 0; j < along_.size(); ++j)
        corners[i * along_.size() + j] += cornerIntegral(down_[i] - s, along_[j] - place.y, w) / (4 * kPi);
  }
  std::vector<double> potentials;
  for (std::size_t i = 0; i < kPanelsDown; ++i) {
    for (std::size_t j = 0; j < kPanelsAlong; ++j) {
      const std::size_t k = i * along_.size() + j;
      potentials.push_back(corners[k] - corners[k + 1] - corners[k + along_.size()] + corners[k + along_.size() + 1]);
    }
  }
  return potentials;
}

double ChargedPlate::operator()(SpacePoint place) const {
  const std::vector<double> potentials = panelPotentials(place);
  return std::inner_product(potentials.begin(), potentials.end(), density_.begin(), 0.0);
}

}  // namespace geoelectric
