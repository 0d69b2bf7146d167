#include "algorithms/potential/reduction/network.h"

#include <algorithm>
#include <utility>

#include <Eigen/SparseCholesky>

#include "algorithms/core/error.h"

namespace geoelectric {
namespace {

/// A node of a spanning tree, with the sums from its root.
struct TreeNode {
  std::size_t parent = 0;
  std::size_t jump = 0;  ///< A farther ancestor (Myers's skew-binary pointers), so that long loops stay cheap
  std::size_t depth = 0;
  double potential = 0;
  double variance = 0;
};

/// `branches` lists the tree's differences at each node.
std::vector<TreeNode> sumAlongTrees(std::span<const Difference> differences,
                                    const std::vector<std::vector<std::size_t>>& branches,
                                    const std::vector<std::size_t>& parts) {
  std::vector<TreeNode> tree(parts.size());
  std::vector<std::size_t> pending;
  for (std::size_t node = 0; node < parts.size(); ++node) {
    tree[node] = {node, node};
    if (parts[node] == node) pending.push_back(node);
  }
  while (!pending.empty()) {
    const std::size_t node = pending.back();
    pending.pop_back();
    const TreeNode& own = tree[node];
    const TreeNode& above = tree[own.jump];
    const std::size_t jump = own.depth - above.depth == above.depth - tree[above.jump].depth ? above.jump : node;
    for (const std::size_t k : branches[node]) {
      const Difference& d = differences[k];
      const std::size_t child = d.from == node ? d.to : d.from;
      if (child == own.parent) continue;
      tree[child] = {node, jump, own.depth + 1, own.potential + (d.from == node ? d.value : -d.value),
                     own.variance + d.variance};
      pending.push_back(child);
    }
  }
  return tree;
}

std::size_t commonAncestor(const std::vector<TreeNode>& tree, std::size_t a, std::size_t b) {
  if (tree[a].depth < tree[b].depth) std::swap(a, b);
  while (tree[a].depth > tree[b].depth) a = tree[tree[a].jump].depth >= tree[b].depth ? tree[a].jump : tree[a].parent;
  while (a != b) {
    const auto step = tree[a].jump != tree[b].jump ? &TreeNode::jump : &TreeNode::parent;
    a = tree[a].*step;
    b = tree[b].*step;
  }
  return a;
}

/// The least-squares change to the trees' potentials. It is exactly 0 where every loop closes.
Eigen::VectorXd spreadMisclosures(std::span<const Difference> differences, const AdjustedNetwork& network) {
  const auto size = static_cast<Eigen::Index>(network.parts.size());
  Eigen::VectorXd pull = Eigen::VectorXd::Zero(size);
  if (network.closures.empty()) return pull;
  const double unit = differences.front().variance;
  std::vector<Eigen::Triplet<double>> entries;
  for (const Difference& d : differences) {
    const auto [low, high] = std::minmax({static_cast<int>(d.from), static_cast<int>(d.to)});
    if (low == high) continue;
    const double weight = unit / d.variance;
    entries.insert(entries.end(), {{low, low, weight}, {high, high, weight}, {high, low, -weight}});
  }
  // Holding one node of each part removes the free constant.
  for (int node = 0; node < size; ++node)
    if (std::cmp_equal(network.parts[node], node)) entries.emplace_back(node, node, 1);
  for (const Closure& closure : network.closures) {
    const Difference& d = differences[closure.difference];
    pull[static_cast<Eigen::Index>(d.to)] += closure.misclosure * unit / d.variance;
    pull[static_cast<Eigen::Index>(d.from)] -= closure.misclosure * unit / d.variance;
  }
  Eigen::SparseMatrix<double> laplacian(size, size);
  laplacian.setFromTriplets(entries.begin(), entries.end());
  const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(laplacian);
  if (factors.info() != Eigen::Success)
    throw InputError(
        msg::tr("the readings' errors differ too widely for the network to be adjusted; check the error field"));
  return factors.solve(pull);
}

}  // namespace

std::size_t JoinedGroups::groupOf(std::size_t item) {
  while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
  return item;
}

bool JoinedGroups::join(std::size_t a, std::size_t b) {
  const auto [first, second] = std::minmax({groupOf(a), groupOf(b)});
  parent_[second] = first;
  return first != second;
}

AdjustedNetwork adjustNetwork(std::size_t nodes, std::span<const Difference> differences) {
  AdjustedNetwork network;
  JoinedGroups groups(nodes);
  std::vector<std::vector<std::size_t>> branches(nodes);
  for (std::size_t k = 0; k < differences.size(); ++k) {
    if (groups.join(differences[k].from, differences[k].to)) {
      branches[differences[k].from].push_back(k);
      branches[differences[k].to].push_back(k);
    } else {
      network.closures.push_back({k});
    }
  }
  for (std::size_t node = 0; node < nodes; ++node) network.parts.push_back(groups.groupOf(node));
  const std::vector<TreeNode> tree = sumAlongTrees(differences, branches, network.parts);
  for (Closure& closure : network.closures) {
    const Difference& d = differences[closure.difference];
    const TreeNode& fork = tree[commonAncestor(tree, d.from, d.to)];
    closure.misclosure = d.value - (tree[d.to].potential - tree[d.from].potential);
    closure.length = tree[d.from].depth + tree[d.to].depth - 2 * fork.depth + 1;
    closure.variance = tree[d.from].variance + tree[d.to].variance - 2 * fork.variance + d.variance;
  }
  const Eigen::VectorXd change = spreadMisclosures(differences, network);
  for (std::size_t node = 0; node < nodes; ++node)
    network.potentials.push_back(
        branches[node].empty() ? kNoValue : tree[node].potential + change[static_cast<Eigen::Index>(node)]);
  return network;
}

}  // namespace geoelectric
