#include "algorithms/resistivity/volume/volume_body.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/resistivity/common/body.h"

namespace geoelectric {

void validateBodies(std::span<const VolumeBody> bodies) {
  std::vector<SectionBody> sections;
  for (const VolumeBody& body : bodies) {
    if (body.rings.empty() || body.rings.front().size() < 3)
      throw InputError(msg::tr("body %1 has no outline; draw it as a polygon", sections.size() + 1));
    sections.push_back({0, 1, body.top, body.bottom, body.resistivity, body.chargeability});
  }
  validateBodies(sections);
}

namespace resistivity {
namespace {

constexpr std::size_t kMostCuts = 8;
using Square = std::array<std::array<double, 3>, 3>;

template <typename Visit>
void forEachSide(const VolumeBody& body, Visit visit) {
  for (const std::vector<PlanPoint>& ring : body.rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) visit(ring[i], ring[(i + 1) % ring.size()]);
  }
}

bool encloses(const VolumeBody& body, PlanPoint place) {
  bool inside = false;
  forEachSide(body, [&](PlanPoint p, PlanPoint q) {
    if ((p.y > place.y) != (q.y > place.y) && place.x < std::lerp(p.x, q.x, (place.y - p.y) / (q.y - p.y)))
      inside = !inside;
  });
  return inside;
}

/// Cuts the unit square at even steps along the part of a side that crosses it.
void cutAlong(PlanPoint p, PlanPoint q, CubeParts& parts) {
  const std::array<double, 2> from{p.x, p.y}, way{q.x - p.x, q.y - p.y};
  double first = 0, last = 1;
  for (int axis = 0; axis < 2; ++axis) {
    if (way[axis] == 0 && (from[axis] < 0 || from[axis] > 1)) return;
    if (way[axis] == 0) continue;
    const double enters = -from[axis] / way[axis], leaves = (1 - from[axis]) / way[axis];
    first = std::max(first, std::min(enters, leaves));
    last = std::min(last, std::max(enters, leaves));
  }
  if (first > last) return;
  const int steps = std::min(std::abs(way[0]), std::abs(way[1])) * (last - first) > 1e-3 ? 5 : 1;
  for (int step = 0; step <= steps; ++step) {
    for (int axis = 0; axis < 2; ++axis)
      parts.cuts[axis].push_back(from[axis] + way[axis] * std::lerp(first, last, static_cast<double>(step) / steps));
  }
}

void tidyCuts(std::vector<double>& cuts, bool mayThin) {
  constexpr double kThinnest = 1e-6;
  std::erase_if(cuts, [](double cut) { return !(cut > kThinnest && cut < 1 - kThinnest); });
  cuts.insert(cuts.end(), {0, 1});
  std::ranges::sort(cuts);
  cuts.erase(std::unique(cuts.begin(), cuts.end(), [](double p, double q) { return q - p < kThinnest; }), cuts.end());
  if (!mayThin || cuts.size() <= 2 * kMostCuts) return;
  cuts.resize(kMostCuts + 1);
  for (std::size_t i = 0; i <= kMostCuts; ++i) cuts[i] = static_cast<double>(i) / kMostCuts;
}

/// The Legendre polynomials that are orthonormal on [0, 1].
std::array<double, 3> legendreAt(double t) {
  return {1, std::sqrt(3.0) * (2 * t - 1), std::sqrt(5.0) * (6 * t * t - 6 * t + 1)};
}

/// ∫PₘPₙ over each stretch between cuts.
std::vector<Square> legendreProducts(const std::vector<double>& cuts) {
  std::vector<Square> products(cuts.size() - 1);
  for (std::size_t i = 0; i < products.size(); ++i) {
    for (int point = 0; point < 3; ++point) {
      const std::array<double, 3> p = legendreAt(std::lerp(cuts[i], cuts[i + 1], kGaussPlaces[point]));
      for (int k = 0; k < 9; ++k)
        products[i][k / 3][k % 3] += (cuts[i + 1] - cuts[i]) * kGaussWeights[point] * p[k / 3] * p[k % 3];
    }
  }
  return products;
}

/// From a form in Legendre coefficients to the same form in values at the Gauss points.
Square atGaussPoints(const Square& form) {
  const std::array values{legendreAt(kGaussPlaces[0]), legendreAt(kGaussPlaces[1]), legendreAt(kGaussPlaces[2])};
  Square result{};
  for (int k = 0; k < 81; ++k) {
    const int i = k % 3, j = k / 3 % 3, m = k / 9 % 3, n = k / 27;
    result[i][j] += kGaussWeights[i] * values[i][m] * form[m][n] * values[j][n] * kGaussWeights[j];
  }
  return result;
}

/// The energy of a gradient along a row of boxes, from H = ∫ρPₘPₙ: its linear part meets H⁻¹.
Square inSeries(const Square& h) {
  const double determinant = h[0][0] * h[1][1] - h[0][1] * h[0][1];
  return atGaussPoints({{{h[1][1] / determinant, -h[0][1] / determinant, 0},
                         {-h[0][1] / determinant, h[0][0] / determinant, 0},
                         {0, 0, 1 / h[0][0]}}});
}

}  // namespace

bool CubeParts::isWhole() const {
  return std::ranges::count(bodies, bodies.front()) == std::ssize(bodies);
}

LatticeBodies::LatticeBodies(std::span<const VolumeBody> bodies, const Lattice& lattice)
    : bodies_(bodies.begin(), bodies.end()) {
  for (VolumeBody& body : bodies_) {
    for (std::vector<PlanPoint>& ring : body.rings) {
      for (PlanPoint& point : ring) point = lattice.plan.indexOf(point);
    }
    body.top /= lattice.depthUnit;
    body.bottom /= lattice.depthUnit;
  }
}

CubeParts LatticeBodies::partsOf(const Cube& cube) const {
  return partsOf({1.0 * cube.corner[0], 1.0 * cube.corner[1], 1.0 * cube.corner[2]}, cube.side());
}

bool LatticeBodies::meetsContact(const Cube& cube) const {
  const double margin = cube.side() / 100.0;
  return !partsOf({cube.corner[0] - margin, cube.corner[1] - margin, std::max(cube.corner[2] - margin, 0.0)},
                  cube.side() + 2 * margin)
              .isWhole();
}

CubeParts LatticeBodies::partsOf(const std::array<double, 3>& corner, double side) const {
  const auto shareOf = [&](PlanPoint p) { return PlanPoint{(p.x - corner[0]) / side, (p.y - corner[1]) / side}; };
  CubeParts parts;
  std::vector<int> met;
  for (int index = 0; index < static_cast<int>(bodies_.size()); ++index) {
    const VolumeBody& body = bodies_[index];
    if (body.bottom <= corner[2] || body.top >= corner[2] + side) continue;
    const std::size_t before = parts.cuts[0].size();
    forEachSide(body, [&](PlanPoint p, PlanPoint q) { cutAlong(shareOf(p), shareOf(q), parts); });
    if (parts.cuts[0].size() == before && !encloses(body, {corner[0] + side / 2, corner[1] + side / 2})) continue;
    met.push_back(index);
    for (const double depth : {body.top, body.bottom}) parts.cuts[2].push_back((depth - corner[2]) / side);
  }
  for (int axis = 0; axis < 3; ++axis) tidyCuts(parts.cuts[axis], axis < 2);
  const auto middleOf = [&](int axis, std::size_t i) {
    return corner[axis] + side * (parts.cuts[axis][i] + parts.cuts[axis][i + 1]) / 2;
  };
  const std::size_t columns = parts.cuts[0].size() - 1, layer = columns * (parts.cuts[1].size() - 1);
  parts.bodies.assign(layer * (parts.cuts[2].size() - 1), -1);
  for (const int index : met) {
    for (std::size_t box = 0; box < layer; ++box) {
      if (!encloses(bodies_[index], {middleOf(0, box % columns), middleOf(1, box / columns)})) continue;
      for (std::size_t k = 0; k + 1 < parts.cuts[2].size(); ++k) {
        if (bodies_[index].top < middleOf(2, k) && middleOf(2, k) < bodies_[index].bottom)
          parts.bodies[k * layer + box] = index;
      }
    }
  }
  return parts;
}

GaussWeights mixedWeights(const CubeParts& parts, std::span<const double> conductivities) {
  const std::array products{legendreProducts(parts.cuts[0]), legendreProducts(parts.cuts[1]),
                            legendreProducts(parts.cuts[2])};
  const std::array<std::size_t, 3> strides{1, products[0].size(), products[0].size() * products[1].size()};
  GaussWeights weights{};
  for (int a = 0; a < 3; ++a) {
    const int b = (a + 1) % 3, c = (a + 2) % 3;
    for (std::size_t row = 0; row < products[b].size() * products[c].size(); ++row) {
      const std::size_t j = row % products[b].size(), k = row / products[b].size();
      Square resistance{};
      for (std::size_t i = 0; i < products[a].size(); ++i) {
        const double conductivity = conductivities[parts.bodies[i * strides[a] + j * strides[b] + k * strides[c]] + 1];
        for (int n = 0; n < 9; ++n) resistance[n / 3][n % 3] += products[a][i][n / 3][n % 3] / conductivity;
      }
      std::array<Square, 3> forms{};
      forms[a] = inSeries(resistance);
      forms[b] = atGaussPoints(products[b][j]);
      forms[c] = atGaussPoints(products[c][k]);
      for (int p = 0; p < kHexNodes; ++p) {
        for (int q = 0; q < kHexNodes; ++q)
          weights[a][p * kHexNodes + q] +=
              forms[0][p % 3][q % 3] * forms[1][p / 3 % 3][q / 3 % 3] * forms[2][p / 9][q / 9];
      }
    }
  }
  return weights;
}

}  // namespace resistivity
}  // namespace geoelectric
