#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <utility>
#include <vector>

namespace geoelectric {

/// Which unknowns the elements of a mesh share.
struct ElementNodes {
  std::size_t nodeCount = 0;
  std::size_t perElement = 0;
  std::vector<int> nodes;  ///< Element by element; those of one element differ

  std::size_t elementCount() const { return nodes.size() / perElement; }
  std::span<const int> of(std::size_t element) const { return {&nodes[element * perElement], perElement}; }
};

/// A point source, which is also a point at which the solution is read.
struct PointSource {
  int element = 0;
  std::vector<double> weights;  ///< Of the element's nodes
  bool joinsLast = false;       ///< It is one more part of the point source before it, and has no number of its own
};

/// Reorders some elements into two parts that share few nodes, and returns the size of the first; 0 keeps them whole.
using ElementSplitter = std::function<std::size_t(std::span<int> elements)>;

/// A dense matrix in which some unknowns, its pivots, are eliminated. The others pass to its parent.
struct Front {
  std::size_t firstElement = 0;  ///< Its elements, in FrontTree::order
  std::size_t endElement = 0;
  int left = -1;  ///< Its children; a leaf has none
  int right = -1;
  std::size_t firstPivot = 0;
  std::size_t pivots = 0;
  std::vector<int> rest;    ///< Rising. PointSource p counts as unknown nodeCount + p, and is never a pivot
  std::size_t border = 0;   ///< How many of the rest are not point sources
  std::vector<int> places;  ///< Of the rest in the parent
  std::size_t offset = 0;   ///< Of its pivots × rest entries in a factor
  std::size_t stack = 0;    ///< The most entries of fronts on one path down from it
  double work = 0;          ///< Multiplications, with all that lies below it

  std::size_t size() const { return pivots + rest.size(); }
  /// Between its columns in memory.
  std::size_t stride() const;
};

/// The plan of a multifrontal Cholesky factorisation by nested dissection (Duff and Reid, 1983).
struct FrontTree {
  ElementNodes mesh;  ///< Renumbered in the order of elimination
  std::vector<PointSource> pointSources;
  std::size_t pointSourceCount = 0;
  std::vector<std::vector<std::pair<int, int>>>
      pointSourcesOfElement;  ///< Their unknowns, and their places in `pointSources`
  std::vector<int> order;     ///< Of the elements
  std::vector<Front> fronts;  ///< Children before parents
  std::vector<int> places;    ///< Of each element's nodes in its leaf
  std::size_t factorSize = 0;

  FrontTree(ElementNodes elements, std::vector<PointSource> points, const ElementSplitter& split);

  /// The most that the fronts take at one time, on the allowed threads.
  double workingBytes() const;
};

}  // namespace geoelectric
