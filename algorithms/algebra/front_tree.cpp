#include "algorithms/algebra/front_tree.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/algebra/lanes.h"
#include "algorithms/core/numbers.h"
#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

int dissect(FrontTree& tree, std::size_t first, std::size_t end, const ElementSplitter& split) {
  Front front{.firstElement = first, .endElement = end};
  if (const std::size_t cut = split(std::span(tree.order).subspan(first, end - first)); cut > 0) {
    front.left = dissect(tree, first, first + cut, split);
    front.right = dissect(tree, first + cut, end, split);
  }
  tree.fronts.push_back(std::move(front));
  return static_cast<int>(tree.fronts.size()) - 1;
}

/// A node is a pivot of the lowest front that holds all its elements.
void numberPivots(FrontTree& tree) {
  std::vector<std::size_t> last(tree.mesh.nodeCount);
  for (std::size_t i = 0; i < tree.order.size(); ++i) {
    for (const int node : tree.mesh.of(tree.order[i])) last[node] = i;
  }
  std::vector<int> parents(tree.fronts.size());
  for (std::size_t index = 0; index < parents.size(); ++index) {
    const Front& front = tree.fronts[index];
    if (front.left >= 0) parents[front.left] = parents[front.right] = static_cast<int>(index);
  }
  std::vector<int> owners(last.size(), -1);
  std::vector<int> numbers(last.size());
  for (std::size_t leaf = 0; leaf < parents.size(); ++leaf) {
    if (tree.fronts[leaf].left >= 0) continue;
    for (std::size_t i = tree.fronts[leaf].firstElement; i < tree.fronts[leaf].endElement; ++i) {
      for (const int node : tree.mesh.of(tree.order[i])) {
        if (owners[node] >= 0) continue;
        int owner = static_cast<int>(leaf);
        while (last[node] >= tree.fronts[owner].endElement) owner = parents[owner];
        owners[node] = owner;
        numbers[node] = static_cast<int>(tree.fronts[owner].pivots++);
      }
    }
  }
  std::size_t next = 0;
  for (Front& front : tree.fronts) front.firstPivot = std::exchange(next, next + front.pivots);
  for (int& node : tree.mesh.nodes) node = static_cast<int>(tree.fronts[owners[node]].firstPivot) + numbers[node];
}

std::vector<int> unknownsOfLeaf(const FrontTree& tree, const Front& leaf) {
  std::vector<int> unknowns;
  for (std::size_t i = leaf.firstElement; i < leaf.endElement; ++i) {
    std::ranges::copy(tree.mesh.of(tree.order[i]), std::back_inserter(unknowns));
    for (const auto& [unknown, index] : tree.pointSourcesOfElement[tree.order[i]]) unknowns.push_back(unknown);
  }
  std::ranges::sort(unknowns);
  unknowns.erase(std::unique(unknowns.begin(), unknowns.end()), unknowns.end());
  return unknowns;
}

}  // namespace

std::size_t Front::stride() const {
  return roundedUp(size(), kDoubleLanes);
}

FrontTree::FrontTree(ElementNodes elements, std::vector<PointSource> points, const ElementSplitter& split)
    : mesh(std::move(elements)),
      pointSources(std::move(points)),
      order(mesh.elementCount()),
      places(mesh.nodes.size()) {
  std::iota(order.begin(), order.end(), 0);
  dissect(*this, 0, order.size(), split);
  numberPivots(*this);

  pointSourcesOfElement.resize(order.size());
  for (std::size_t p = 0; p < pointSources.size(); ++p) {
    pointSourceCount += pointSources[p].joinsLast ? 0 : 1;
    pointSourcesOfElement[pointSources[p].element].emplace_back(mesh.nodeCount + pointSourceCount - 1, p);
  }
  std::vector<int> placeOf(mesh.nodeCount + pointSourceCount);
  for (Front& front : fronts) {
    std::vector<int> unknowns;
    if (front.left < 0)
      unknowns = unknownsOfLeaf(*this, front);
    else
      std::ranges::set_union(fronts[front.left].rest, fronts[front.right].rest, std::back_inserter(unknowns));
    for (std::size_t i = 0; i < unknowns.size(); ++i) placeOf[unknowns[i]] = static_cast<int>(i);
    if (front.left < 0) {
      for (std::size_t i = front.firstElement; i < front.endElement; ++i) {
        for (std::size_t at = order[i] * mesh.perElement, n = 0; n < mesh.perElement; ++n)
          places[at + n] = placeOf[mesh.nodes[at + n]];
      }
    } else {
      for (Front* child : {&fronts[front.left], &fronts[front.right]}) {
        child->places.reserve(child->rest.size());
        for (const int unknown : child->rest) child->places.push_back(placeOf[unknown]);
        front.stack = std::max(front.stack, child->stack);
        front.work += child->work;
      }
    }
    front.rest.assign(unknowns.begin() + static_cast<std::ptrdiff_t>(front.pivots), unknowns.end());
    front.border = std::ranges::lower_bound(front.rest, static_cast<int>(mesh.nodeCount)) - front.rest.begin();
    front.offset = std::exchange(factorSize, factorSize + front.pivots * front.rest.size());
    front.stack += front.stride() * front.stride();
    // Moving an entry to the parent costs about as much as ten multiplications.
    front.work += square(static_cast<double>(front.size())) * static_cast<double>(front.pivots + 10) / 2;
  }
}

double FrontTree::workingBytes() const {
  // A front lives beside its children's, and each thread may be at work on such a family.
  double family = 0;
  for (const Front& front : fronts) {
    double entries = square(static_cast<double>(front.stride()));
    if (front.left >= 0) {
      for (const int child : {front.left, front.right}) entries += square(static_cast<double>(fronts[child].stride()));
    }
    family = std::max(family, entries);
  }
  return 8 * family * std::sqrt(threadCount());
}

}  // namespace geoelectric
