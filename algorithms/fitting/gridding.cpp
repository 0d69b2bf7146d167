#include "algorithms/fitting/gridding.h"

#include <algorithm>
#include <cmath>

#include <Eigen/LU>

#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

/// Samples in the grid's own frame, where node (column, row) is at (column, row · aspect).
struct Scatter {
  std::vector<Sample> samples;
  PointIndex index;
  double aspect;
};

Scatter mergedScatter(std::span<const Sample> samples, const Grid& grid) {
  const double aspect = grid.rowStep / grid.columnStep;
  std::vector<Sample> local;
  for (const Sample& sample : samples) {
    const PlanPoint p = grid.indexOf(sample.plan());
    local.push_back({p.x, p.y * aspect, 0, sample.value});
  }
  std::sort(local.begin(), local.end(),
            [](const Sample& a, const Sample& b) { return a.x != b.x ? a.x < b.x : a.y < b.y; });
  const PointIndex index(planPoints(local));
  constexpr double kRadius = 0.24;
  std::vector<bool> taken(local.size());
  std::vector<Sample> merged;
  for (std::size_t i = 0; i < local.size(); ++i) {
    if (taken[i]) continue;
    const Sample& s = local[i];
    Sample sum;
    double count = 0;
    for (const std::size_t k : index.within({s.x - kRadius, s.y - kRadius}, {s.x + kRadius, s.y + kRadius})) {
      if (taken[k]) continue;
      taken[k] = true;
      sum = {sum.x + local[k].x, sum.y + local[k].y, 0, sum.value + local[k].value};
      ++count;
    }
    merged.push_back({sum.x / count, sum.y / count, 0, sum.value / count});
  }
  return {merged, PointIndex(planPoints(merged)), aspect};
}

/// A square of the plane with a spline of its own, which fades out over the neighbouring squares.
struct Patch {
  static constexpr double kOverlap = 1.4;
  PlanPoint centre;
  double half = 0;
  std::vector<std::size_t> nodes;
  std::vector<double> weights;
  std::vector<double> values;
};

std::vector<std::size_t> samplesAround(const Scatter& scatter, PlanPoint centre, double half) {
  return scatter.index.within({centre.x - half, centre.y - half}, {centre.x + half, centre.y + half});
}

void splitIntoPatches(const Scatter& scatter, PlanPoint centre, double half, std::vector<Patch>& patches) {
  if (samplesAround(scatter, centre, Patch::kOverlap * half).size() <= 110) {
    patches.push_back({centre, half});
    return;
  }
  for (const double dx : {-half / 2, half / 2})
    for (const double dy : {-half / 2, half / 2})
      splitIntoPatches(scatter, {centre.x + dx, centre.y + dy}, half / 2, patches);
}

/// The samples under a patch, and ever sparser ones around it, so that the spline spans the next lines however far.
std::vector<std::size_t> supportOf(const Scatter& scatter, const Patch& patch) {
  const double half = Patch::kOverlap * patch.half;
  std::vector<std::size_t> support = samplesAround(scatter, patch.centre, half);
  const double pitch = 2 * half / std::sqrt(static_cast<double>(support.size()) + 4);
  for (const double offset : {0.7, 2.0, 5.0}) {
    const double ring = half + offset * pitch;
    const int count = static_cast<int>(std::ceil(2 * ring / (pitch * std::max(1.0, 0.9 * offset))));
    for (int i = 0; i < count; ++i) {
      const double along = ring * (2.0 * i / count - 1);
      for (const PlanPoint p : {PlanPoint{along, -ring}, {ring, along}, {-along, ring}, {-ring, -along}})
        support.push_back(scatter.index.nearest({patch.centre.x + p.x, patch.centre.y + p.y}).index);
    }
  }
  std::sort(support.begin(), support.end());
  support.erase(std::unique(support.begin(), support.end()), support.end());
  return support;
}

void findPatchNodes(const Grid& grid, double aspect, const std::vector<char>& wanted, Patch& patch) {
  const double half = Patch::kOverlap * patch.half;
  const auto fade = [&](double offset) {
    const double t = std::clamp((half - std::abs(offset)) / (2 * (half - patch.half)), 0.0, 1.0);
    return t * t * t * (10 - 15 * t + 6 * t * t);
  };
  const auto bound = [](double position, std::size_t count) {
    return static_cast<std::size_t>(std::clamp(std::ceil(position), 0.0, static_cast<double>(count)));
  };
  const PlanPoint c = patch.centre;
  for (std::size_t j = bound((c.y - half) / aspect, grid.rows); j < bound((c.y + half) / aspect, grid.rows); ++j) {
    for (std::size_t i = bound(c.x - half, grid.columns); i < bound(c.x + half, grid.columns); ++i) {
      if (wanted[j * grid.columns + i] == 0) continue;
      patch.nodes.push_back(j * grid.columns + i);
      patch.weights.push_back(fade(static_cast<double>(i) - c.x) * fade(static_cast<double>(j) * aspect - c.y));
    }
  }
}

/// Fits Σ wᵢ|p − pᵢ|³ + a + bx + cy and evaluates it at the patch's nodes.
void solvePatch(const Scatter& scatter, const Grid& grid, Patch& patch) {
  const std::vector<std::size_t> support = supportOf(scatter, patch);
  const auto n = std::ssize(support);
  Eigen::ArrayXd x(n);
  Eigen::ArrayXd y(n);
  Eigen::VectorXd right = Eigen::VectorXd::Zero(n + 3);
  for (Eigen::Index i = 0; i < n; ++i) {
    const Sample& sample = scatter.samples[support[i]];
    x[i] = (sample.x - patch.centre.x) / patch.half;
    y[i] = (sample.y - patch.centre.y) / patch.half;
    right[i] = sample.value;
  }
  Eigen::VectorXd terms(n + 3);
  const auto termsAt = [&](double u, double v) -> const Eigen::VectorXd& {
    terms.head(n) = ((x - u).square() + (y - v).square()).sqrt().cube();
    terms.tail(3) << 1, u, v;
    return terms;
  };
  Eigen::MatrixXd system = Eigen::MatrixXd::Zero(n + 3, n + 3);
  for (Eigen::Index i = 0; i < n; ++i) system.col(i) = termsAt(x[i], y[i]);
  system.topRightCorner(n, 3) = system.bottomLeftCorner(3, n).transpose();
  // Keeps the plane level in any direction that the samples do not span.
  system(n + 1, n + 1) = system(n + 2, n + 2) = -1e-6;
  const Eigen::VectorXd weights = system.partialPivLu().solve(right);
  for (const std::size_t node : patch.nodes) {
    const std::size_t row = node / grid.columns;
    const double u = (static_cast<double>(node % grid.columns) - patch.centre.x) / patch.half;
    const double v = (static_cast<double>(row) * scatter.aspect - patch.centre.y) / patch.half;
    patch.values.push_back(termsAt(u, v).dot(weights));
  }
}

}  // namespace

std::vector<double> gridSamples(std::span<const Sample> samples, const Footprint& footprint, const Grid& grid,
                                const Progress& progress) {
  const Scatter scatter = mergedScatter(samples, grid);
  std::vector<double> values(grid.size(), kNoValue);
  std::vector<char> wanted(grid.size());
  parallelFor(grid.rows, [&](std::size_t j) {
    progress.check();
    for (std::size_t i = 0; i < grid.columns; ++i) {
      const PlanPoint node{static_cast<double>(i), static_cast<double>(j)};
      const PointIndex::Match match = scatter.index.nearest({node.x, node.y * scatter.aspect});
      if (match.distance < 1e-4)
        values[j * grid.columns + i] = scatter.samples[match.index].value;
      else if (footprint.covers(grid.pointAt(node.x, node.y), 0.75 * std::max(grid.columnStep, grid.rowStep)))
        wanted[j * grid.columns + i] = 1;
    }
  });
  if (std::find(wanted.begin(), wanted.end(), 1) == wanted.end()) return values;

  const PlanPoint centre{static_cast<double>(grid.columns - 1) / 2,
                         static_cast<double>(grid.rows - 1) * scatter.aspect / 2};
  std::vector<Patch> patches;
  splitIntoPatches(scatter, centre, std::max(centre.x, centre.y) + 0.37, patches);
  parallelFor(patches.size(), [&](std::size_t k) {
    progress.check();
    findPatchNodes(grid, scatter.aspect, wanted, patches[k]);
    if (!patches[k].nodes.empty()) solvePatch(scatter, grid, patches[k]);
  });
  std::vector<double> total(grid.size());
  std::vector<double> sum(grid.size());
  for (const Patch& patch : patches) {
    for (std::size_t k = 0; k < patch.nodes.size(); ++k) {
      total[patch.nodes[k]] += patch.weights[k];
      sum[patch.nodes[k]] += patch.weights[k] * patch.values[k];
    }
  }
  for (std::size_t node = 0; node < grid.size(); ++node)
    if (wanted[node] != 0) values[node] = sum[node] / total[node];
  progress.set(1);
  return values;
}

}  // namespace geoelectric
