#include <atomic>

#include <Eigen/Cholesky>
#include <gmock/gmock.h>

#include "algorithms/algebra/frontal_solver.h"
#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/core/parallel.h"

namespace geoelectric::testing {
namespace {

/// A chain of elements with random positive definite matrices, each sharing half its nodes with the next.
struct Chain {
  ElementNodes mesh;
  std::vector<Eigen::MatrixXd> matrices;
  std::vector<PointSource> pointSources;

  Chain(int elements, int nodes, int pointSourceCount) : mesh{(elements + 1U) * nodes / 2, 1U * nodes} {
    Noise noise(nodes);
    for (int element = 0; element < elements; ++element) {
      for (int n = 0; n < nodes; ++n) mesh.nodes.push_back(element * nodes / 2 + (n * 7 + 1) % nodes);
      const Eigen::MatrixXd root = Eigen::MatrixXd::NullaryExpr(nodes, 2 * nodes, [&] { return noise.normal(); });
      matrices.emplace_back(root * root.transpose());
    }
    for (int p = 0; p < pointSourceCount; ++p) {
      pointSources.push_back({p * 5 % elements, std::vector<double>(nodes)});
      for (double& weight : pointSources.back().weights) weight = noise.normal();
    }
  }

  FrontTree tree() const {
    return {mesh, pointSources, [](std::span<int> elements) { return elements.size() > 2 ? elements.size() / 2 : 0; }};
  }
  ElementAssembler assembler(double sign = 1) const {
    return [this, sign](std::size_t element, double* packed) {
      for (int p = 0; p < matrices[element].rows(); ++p) {
        for (int q = 0; q <= p; ++q) packed[packedIndex(p, q)] = sign * matrices[element](p, q);
      }
    };
  }
};

// Fronts of a few unknowns take the plugin's own kernels, and those of hundreds the BLAS in several blocks.
TEST(FrontalSolver, AgreesWithADenseSolution) {
  for (const auto& [elements, nodes, count] : {std::array{1, 4, 1}, {23, 6, 19}, {9, 50, 33}, {5, 400, 21}}) {
    const Chain chain(elements, nodes, count);
    const FrontTree tree = chain.tree();
    const auto size = static_cast<Eigen::Index>(tree.mesh.nodeCount);
    Eigen::MatrixXd a = Eigen::MatrixXd::Zero(size, size);
    Eigen::MatrixXd b = Eigen::MatrixXd::Zero(size, count);
    for (int element = 0; element < elements; ++element) {
      const std::span<const int> own = tree.mesh.of(element);
      for (int k = 0; k < nodes * nodes; ++k)
        a(own[k / nodes], own[k % nodes]) += chain.matrices[element](k / nodes, k % nodes);
    }
    for (int k = 0; k < count * nodes; ++k)
      b(tree.mesh.of(chain.pointSources[k / nodes].element)[k % nodes], k / nodes) =
          chain.pointSources[k / nodes].weights[k % nodes];
    const Eigen::MatrixXd exact = a.llt().solve(b);

    FrontalSolver solver(tree, true);
    const std::vector<double> responses = solver.responses(chain.assembler(), {});
    EXPECT_TRUE(Eigen::MatrixXd::Map(responses.data(), count, count).isApprox(b.transpose() * exact, 1e-11)) << nodes;
    PointSourceFields fields;
    const int first = count / 3;
    solver.fields(first, count - first, fields, {});
    const Eigen::MatrixXd found = Eigen::MatrixXd::NullaryExpr(
        size, count - first, [&](Eigen::Index node, Eigen::Index pointSource) { return fields.at(node)[pointSource]; });
    EXPECT_TRUE(found.isApprox(exact.rightCols(count - first), 1e-5)) << nodes;
  }
}

TEST(FrontalSolver, GivesTheSameOnOneThread) {
  const Chain chain(8, 300, 9);
  const FrontTree tree = chain.tree();
  std::vector<double> serial;
  withThreadLimit(1, [&] { serial = FrontalSolver(tree, false).responses(chain.assembler(), {}); });
  EXPECT_EQ(FrontalSolver(tree, false).responses(chain.assembler(), {}), serial);
}

TEST(FrontalSolver, StopsForABadMatrixAndForACancel) {
  for (const int nodes : {6, 300}) {
    const Chain chain(4, nodes, 2);
    const FrontTree tree = chain.tree();
    EXPECT_THROW(FrontalSolver(tree, false).responses(chain.assembler(-1), {}), InputError);
    EXPECT_THROW(FrontalSolver(tree, false).responses(chain.assembler(), Progress({}, [] { return true; })), Cancelled);
  }
}

TEST(FrontalSolver, SurvivesAnErrorInAnyElementAndACancelAtAnyCheck) {
  const Chain chain(16, 300, 4);
  const FrontTree tree = chain.tree();
  FrontalSolver solver(tree, true);
  std::atomic<int> checks = 0;
  const std::vector<double> whole = solver.responses(chain.assembler(), Progress({}, [&] { return ++checks < 0; }));
  for (std::size_t bad = 0; bad < 16; bad += 3) {
    const auto assemble = [&](std::size_t element, double* packed) {
      chain.assembler(element == bad ? -10 : 1)(element, packed);
    };
    EXPECT_THROW(solver.responses(assemble, {}), InputError) << bad;
  }
  // Only one check sees the cancel, so no other task stops of its own accord.
  for (int at = 0; at < checks; at += checks / 12 + 1) {
    std::atomic<int> seen = 0;
    EXPECT_THROW(solver.responses(chain.assembler(), Progress({}, [&] { return seen++ == at; })), Cancelled) << at;
  }
  EXPECT_EQ(solver.responses(chain.assembler(), {}), whole);
}

}  // namespace
}  // namespace geoelectric::testing
