#include "algorithms/potential/sources/charged_plate.h"

#include <cmath>
#include <numeric>

#include <Eigen/LU>

namespace geoelectric {
namespace {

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

ChargedPlate::ChargedPlate(double depth, double extent, double length, double dip, std::size_t panelsDown,
                           std::size_t panelsAlong)
    : depth_(depth), dip_(dip) {
  for (std::size_t i = 0; i <= panelsDown; ++i) down_.push_back(extent * graded(i, panelsDown));
  for (std::size_t j = 0; j <= panelsAlong; ++j) along_.push_back(length * (graded(j, panelsAlong) - 0.5));
  // The two halves of the plate mirror each other.
  const std::size_t half = panelsAlong / 2;
  const auto unknownOf = [&](std::size_t panel) {
    return panel / panelsAlong * half + std::min(panel % panelsAlong, panelsAlong - 1 - panel % panelsAlong);
  };
  Eigen::MatrixXd system = Eigen::MatrixXd::Zero(panelsDown * half, panelsDown * half);
  for (std::size_t k = 0; k < panelsDown * half; ++k) {
    const std::vector<double> row = panelPotentials(middleOf(k / half, k % half));
    for (std::size_t panel = 0; panel < row.size(); ++panel) system(k, unknownOf(panel)) += row[panel];
  }
  Eigen::VectorXd density = Eigen::VectorXd::Ones(system.rows());
  density = system.partialPivLu().solve(density).eval();
  for (std::size_t panel = 0; panel < panelsDown * panelsAlong; ++panel) density_.push_back(density[unknownOf(panel)]);
  double total = 0;
  for (const PointCurrent& panel : currents()) total += panel.current;
  for (double& value : density_) value /= total;
}

SpacePoint ChargedPlate::middleOf(std::size_t row, std::size_t column) const {
  const double s = down_.back() * graded(row + 0.5, down_.size() - 1);
  return {s * std::cos(dip_), 2 * along_.back() * (graded(column + 0.5, along_.size() - 1) - 0.5), -s * std::sin(dip_)};
}

std::vector<PointCurrent> ChargedPlate::currents() const {
  std::vector<PointCurrent> points;
  for (std::size_t i = 0; i + 1 < down_.size(); ++i) {
    for (std::size_t j = 0; j + 1 < along_.size(); ++j)
      points.push_back(
          {middleOf(i, j), density_[points.size()] * (down_[i + 1] - down_[i]) * (along_[j + 1] - along_[j])});
  }
  return points;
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
  for (std::size_t i = 0; i + 1 < down_.size(); ++i) {
    for (std::size_t j = 0; j + 1 < along_.size(); ++j) {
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
