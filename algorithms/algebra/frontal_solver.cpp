#include "algorithms/algebra/frontal_solver.h"

#include <algorithm>
#include <atomic>

#include "algorithms/algebra/dense.h"
#include "algorithms/algebra/front_kernels.h"
#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

/// A branch with fewer multiplications stays on one thread, and its fronts on one stack.
constexpr double kSerialWork = 2e7;

bool isShared(const Front& front) {
  return front.left >= 0 && front.work > kSerialWork;
}

void clearFront(const Front& front, double* matrix) {
  const std::size_t stride = front.stride();
  if (stride <= 8 * kDoubleLanes) {
    std::fill_n(matrix, stride * stride, 0.0);
    return;
  }
  for (std::size_t j = 0; j < stride; ++j)
    std::fill(matrix + j * stride + j - j % kDoubleLanes, matrix + (j + 1) * stride, 0.0);
}

void addToParent(const Front& child, const double* matrix, double* parent, std::size_t parentStride) {
  const std::size_t count = child.rest.size();
  const int* places = child.places.data();
  for (std::size_t j = 0; j < count; ++j) {
    const double* from = matrix + (child.pivots + j) * child.stride() + child.pivots;
    double* to = parent + places[j] * parentStride;
    for (std::size_t i = j; i < count; ++i) to[places[i]] += from[i];
  }
}

class Factorisation {
 public:
  Factorisation(const FrontTree& tree, const ElementAssembler& assemble, float* factor, const Progress& progress)
      : tree_(tree), assemble_(assemble), factor_(factor), progress_(progress) {}

  /// The front with its pivots eliminated.
  LaneBuffer<double> run(const Front& front) {
    if (!isShared(front)) {
      LaneBuffer<double> stack(front.stack + packedIndex(static_cast<int>(tree_.mesh.perElement), 0));
      runOnStack(front, stack.data());
      report(front.work);
      return stack;
    }
    const std::array children{&tree_.fronts[front.left], &tree_.fronts[front.right]};
    std::array<LaneBuffer<double>, 2> parts;
    parallelFor(2, [&](std::size_t i) { parts[i] = run(*children[i]); });
    LaneBuffer<double> matrix(front.stride() * front.stride());
    clearFront(front, matrix.data());
    for (std::size_t i = 0; i < 2; ++i) {
      progress_.check();
      addToParent(*children[i], parts[i].data(), matrix.data(), front.stride());
      parts[i] = {};
    }
    eliminate(front, matrix.data());
    report(front.work - children[0]->work - children[1]->work);
    return matrix;
  }

 private:
  void report(double work) { progress_.set((done_ += work) / tree_.fronts.back().work); }

  void runOnStack(const Front& front, double* matrix) {
    double* above = matrix + front.stride() * front.stride();
    clearFront(front, matrix);
    if (front.left < 0) {
      addElements(front, matrix, above);
      addPointSources(front, matrix);
    } else {
      for (const int child : {front.left, front.right}) {
        runOnStack(tree_.fronts[child], above);
        addToParent(tree_.fronts[child], above, matrix, front.stride());
      }
    }
    eliminate(front, matrix);
  }

  void addElements(const Front& leaf, double* matrix, double* scratch) const {
    const std::size_t nodes = tree_.mesh.perElement;
    const std::size_t stride = leaf.stride();
    for (std::size_t i = leaf.firstElement; i < leaf.endElement; ++i) {
      assemble_(tree_.order[i], scratch);
      const int* places = &tree_.places[tree_.order[i] * nodes];
      const double* entry = scratch;
      for (std::size_t p = 0; p < nodes; ++p) {
        for (std::size_t q = 0; q <= p; ++q)
          matrix[std::min(places[p], places[q]) * stride + std::max(places[p], places[q])] += *entry++;
      }
    }
  }

  void addPointSources(const Front& leaf, double* matrix) const {
    const std::size_t nodes = tree_.mesh.perElement;
    for (std::size_t i = leaf.firstElement; i < leaf.endElement; ++i) {
      for (const auto& [unknown, index] : tree_.pointSourcesOfElement[tree_.order[i]]) {
        const PointSource& pointSource = tree_.pointSources[index];
        const std::size_t row = leaf.pivots + (std::ranges::lower_bound(leaf.rest, unknown) - leaf.rest.begin());
        for (std::size_t p = 0; p < nodes; ++p)
          matrix[tree_.places[pointSource.element * nodes + p] * leaf.stride() + row] += pointSource.weights[p];
      }
    }
  }

  void eliminate(const Front& front, double* matrix) const {
    if (!eliminatePivots(front, matrix, progress_))
      throw InputError(
          msg::tr("the ground's equations cannot be solved; lessen the contrast between the resistivities"));
    if (factor_ != nullptr) storeTransfer(front, matrix, factor_ + front.offset, progress_);
  }

  const FrontTree& tree_;
  const ElementAssembler& assemble_;
  float* factor_;
  const Progress& progress_;
  std::atomic<double> done_ = 0;
};

void substitute(const FrontTree& tree, const Front& front, const float* factor, const FieldBlock& fields,
                const Progress& progress) {
  applyTransfer(front, factor + front.offset, fields, progress);
  if (front.left < 0) return;
  const auto descend = [&](std::size_t i) {
    substitute(tree, tree.fronts[i == 0 ? front.left : front.right], factor, fields, progress);
  };
  progress.check();
  if (isShared(front)) {
    parallelFor(2, descend);
  } else {
    descend(0);
    descend(1);
  }
}

}  // namespace

std::vector<double> FrontalSolver::responses(const ElementAssembler& assemble, const Progress& progress) {
  const SerialBlas serial;
  if (keepsFactor_) factor_.reserve(tree_.factorSize);
  const Front& root = tree_.fronts.back();
  const LaneBuffer<double> matrix = Factorisation(tree_, assemble, factor_.data(), progress).run(root);
  const std::size_t count = tree_.pointSourceCount;
  std::vector<double> result(count * count);
  for (std::size_t j = 0; j < count; ++j) {
    const double* column = matrix.data() + (root.pivots + j) * root.stride() + root.pivots;
    for (std::size_t i = j; i < count; ++i) result[i * count + j] = result[j * count + i] = -column[i];
  }
  return result;
}

void FrontalSolver::fields(std::size_t first, std::size_t count, PointSourceFields& result,
                           const Progress& progress) const {
  const SerialBlas serial;
  result.stride = roundedUp(count, kFloatLanes);
  result.values.reserve(tree_.mesh.nodeCount * result.stride);
  substitute(tree_, tree_.fronts.back(), factor_.data(),
             {result.values.data(), result.stride, tree_.mesh.nodeCount + first, count}, progress);
}

}  // namespace geoelectric
