#include "algorithms/potential/terrain_correction/dipole_tree.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/core/vector_clones.h"

namespace geoelectric {
namespace {

using Box = PointBoxes::Box;

constexpr std::size_t kLeafSize = 128;
constexpr std::size_t kLanes = 16;
constexpr std::array kGaussPlan{-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526};
constexpr std::array kGaussHeight{-0.7745966692414834, 0.0, 0.7745966692414834};
constexpr std::size_t kProxies = kGaussPlan.size() * kGaussPlan.size() * kGaussHeight.size();

std::size_t addBox(PointBoxes& tree, std::size_t begin, std::size_t end) {
  SpacePoint low{kInfinity, kInfinity, kInfinity};
  SpacePoint high{-kInfinity, -kInfinity, -kInfinity};
  for (std::size_t k = begin; k < end; ++k) {
    const SpacePoint p = tree.points[tree.order[k]];
    low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
  }
  const SpacePoint centre{(low.x + high.x) / 2, (low.y + high.y) / 2, (low.z + high.z) / 2};
  const SpacePoint half{high.x - centre.x + 1e-6, high.y - centre.y + 1e-6, high.z - centre.z + 1e-6};
  const std::size_t index = tree.boxes.size();
  tree.boxes.push_back({begin, end, centre, half});
  if (end - begin <= kLeafSize) return index;

  const auto cut = [&](std::size_t from, std::size_t to, double SpacePoint::*axis, double SpacePoint::*other) {
    if (half.*axis < 0.6 * half.*other) return to;
    const auto first = tree.order.begin();
    return static_cast<std::size_t>(
        std::partition(first + from, first + to, [&](std::size_t i) { return tree.points[i].*axis < centre.*axis; }) -
        first);
  };
  const std::size_t middle = cut(begin, end, &SpacePoint::x, &SpacePoint::y);
  const std::array cuts{begin, cut(begin, middle, &SpacePoint::y, &SpacePoint::x), middle,
                        cut(middle, end, &SpacePoint::y, &SpacePoint::x), end};
  for (std::size_t k = 0; k < 4; ++k) {
    if (cuts[k] == cuts[k + 1]) continue;
    const std::size_t child = addBox(tree, cuts[k], cuts[k + 1]);
    tree.boxes[index].children.push_back(child);
  }
  return index;
}

template <std::size_t Count>
std::array<double, Count> lagrangeWeights(const std::array<double, Count>& nodes, double at) {
  std::array<double, Count> weights{};
  for (std::size_t i = 0; i < Count; ++i) {
    double above = 1;
    double below = 1;
    for (std::size_t k = 0; k < Count; ++k) {
      above *= k == i ? 1 : at - nodes[k];
      below *= k == i ? 1 : nodes[i] - nodes[k];
    }
    weights[i] = above / below;
  }
  return weights;
}

/// The dipoles that stand for a box's own when seen from afar.
std::vector<SurfaceElement> proxiesOf(const Box& box, std::span<const SurfaceElement> dipoles) {
  if (dipoles.size() <= kProxies) return {dipoles.begin(), dipoles.end()};
  const SpacePoint c = box.centre;
  std::vector<SurfaceElement> proxies;
  for (const double u : kGaussPlan)
    for (const double v : kGaussPlan)
      for (const double w : kGaussHeight)
        proxies.push_back({{c.x + u * box.half.x, c.y + v * box.half.y, c.z + w * box.half.z}});
  for (const SurfaceElement& dipole : dipoles) {
    const auto alongY = lagrangeWeights(kGaussPlan, (dipole.place.y - c.y) / box.half.y);
    const auto alongZ = lagrangeWeights(kGaussHeight, (dipole.place.z - c.z) / box.half.z);
    auto proxy = proxies.begin();
    for (const double u : lagrangeWeights(kGaussPlan, (dipole.place.x - c.x) / box.half.x)) {
      for (const double v : alongY) {
        for (const double w : alongZ) {
          SpacePoint& area = (proxy++)->area;
          area = {area.x + u * v * w * dipole.area.x, area.y + u * v * w * dipole.area.y,
                  area.z + u * v * w * dipole.area.z};
        }
      }
    }
  }
  return proxies;
}

bool isFar(const Box& source, const Box& target) {
  const auto gap = [&](double SpacePoint::*axis) {
    return square(std::max(0.0, std::abs(source.centre.*axis - target.centre.*axis) - target.half.*axis));
  };
  const double size = std::max({source.half.x, source.half.y, 1.5 * source.half.z});
  return gap(&SpacePoint::x) + gap(&SpacePoint::y) + gap(&SpacePoint::z) > square(2.9 * size);
}

/// The targets of one leaf, relative to its centre.
struct Batch {
  SpacePoint centre;
  std::size_t count = 0;
  alignas(64) std::array<float, kLeafSize> x{};
  alignas(64) std::array<float, kLeafSize> y{};
  alignas(64) std::array<float, kLeafSize> z{};
  alignas(64) std::array<float, kLeafSize> sum{};
};

/// Adds m·r/r³ of each dipole to each target.
GEOELECTRIC_VECTOR_CLONES void addDipoleFields(const SurfaceElement* dipoles, std::size_t count, SpacePoint centre,
                                               std::size_t groups, const float* x, const float* y, const float* z,
                                               float* __restrict sum) {
  for (std::size_t k = 0; k < count; ++k) {
    const SurfaceElement& d = dipoles[k];
    const std::array from{static_cast<float>(d.place.x - centre.x), static_cast<float>(d.place.y - centre.y),
                          static_cast<float>(d.place.z - centre.z)};
    const std::array moment{static_cast<float>(d.area.x), static_cast<float>(d.area.y), static_cast<float>(d.area.z)};
    for (std::size_t i = 0; i < groups * kLanes; ++i) {
      const float dx = x[i] - from[0];
      const float dy = y[i] - from[1];
      const float dz = z[i] - from[2];
      const float squared = dx * dx + dy * dy + dz * dz + 1e-12F;
      // 1/r to 1e-6 by two Newton steps from a guess on the bits: several times the throughput of a root and a
      // division.
      auto inverse = std::bit_cast<float>(0x5F376908U - (std::bit_cast<std::uint32_t>(squared) >> 1));
      inverse *= 1.5008790F - 0.5F * squared * inverse * inverse;
      inverse *= 1.5000006F - 0.5F * squared * inverse * inverse;
      sum[i] += (dx * moment[0] + dy * moment[1] + dz * moment[2]) * inverse * (inverse * inverse);
    }
  }
}

std::vector<SpacePoint> membersOf(std::span<const SurfaceElement> elements, SpacePoint SurfaceElement::*member) {
  std::vector<SpacePoint> points(elements.size());
  std::transform(elements.begin(), elements.end(), points.begin(), [&](const SurfaceElement& e) { return e.*member; });
  return points;
}

}  // namespace

PointBoxes::PointBoxes(std::vector<SpacePoint> places) : points(std::move(places)), order(points.size()) {
  std::iota(order.begin(), order.end(), 0);
  addBox(*this, 0, points.size());
}

DipoleTree::DipoleTree(std::span<const SurfaceElement> elements)
    : tree_(membersOf(elements, &SurfaceElement::place)), areas_(membersOf(elements, &SurfaceElement::area)) {}

std::vector<double> DipoleTree::sum(std::span<const double> density, const PointBoxes& targets,
                                    const Progress& progress) const {
  std::vector<SurfaceElement> dipoles;
  dipoles.reserve(areas_.size());
  for (const std::size_t i : tree_.order) {
    const double mu = density[i] / (2 * kPi);
    dipoles.push_back({tree_.points[i], {mu * areas_[i].x, mu * areas_[i].y, mu * areas_[i].z}});
  }
  const auto own = [&](const Box& box) {
    return std::span<const SurfaceElement>(dipoles).subspan(box.begin, box.end - box.begin);
  };
  std::vector<std::vector<SurfaceElement>> proxies(tree_.boxes.size());
  // Children follow their parent in the list, so going backwards gives it their proxies to work from.
  parallelFor(proxies.size(), [&](std::size_t b) {
    if (tree_.boxes[b].children.empty()) proxies[b] = proxiesOf(tree_.boxes[b], own(tree_.boxes[b]));
  });
  for (std::size_t b = proxies.size(); b-- > 0;) {
    std::vector<SurfaceElement> gathered;
    for (const std::size_t child : tree_.boxes[b].children)
      gathered.insert(gathered.end(), proxies[child].begin(), proxies[child].end());
    if (!gathered.empty()) proxies[b] = proxiesOf(tree_.boxes[b], gathered);
  }

  std::vector<double> result(targets.points.size());
  parallelFor(targets.boxes.size(), [&](std::size_t t) {
    const Box& leaf = targets.boxes[t];
    if (!leaf.children.empty()) return;
    progress.check();
    Batch batch{leaf.centre, leaf.end - leaf.begin};
    for (std::size_t i = 0; i < batch.count; ++i) {
      const SpacePoint p = targets.points[targets.order[leaf.begin + i]];
      batch.x[i] = static_cast<float>(p.x - leaf.centre.x);
      batch.y[i] = static_cast<float>(p.y - leaf.centre.y);
      batch.z[i] = static_cast<float>(p.z - leaf.centre.z);
    }
    for (std::vector<std::size_t> open{0}; !open.empty();) {
      const std::size_t b = open.back();
      const Box& box = tree_.boxes[b];
      open.pop_back();
      const bool far = isFar(box, leaf);
      if (!far && !box.children.empty()) {
        open.insert(open.end(), box.children.begin(), box.children.end());
        continue;
      }
      const std::span<const SurfaceElement> sources = far ? std::span<const SurfaceElement>(proxies[b]) : own(box);
      addDipoleFields(sources.data(), sources.size(), batch.centre, (batch.count + kLanes - 1) / kLanes, batch.x.data(),
                      batch.y.data(), batch.z.data(), batch.sum.data());
    }
    for (std::size_t i = 0; i < batch.count; ++i) result[targets.order[leaf.begin + i]] = batch.sum[i];
  });
  return result;
}

}  // namespace geoelectric
