#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace geoelectric {

/// Where the entries of one triangle of a symmetric matrix are, by compressed columns with rising rows.
struct SparsePattern {
  std::vector<int> starts;
  std::vector<int> rows;

  std::size_t size() const { return starts.size() - 1; }
};

/// Right-hand sides are solved this many at a time, side by side in memory.
inline constexpr std::size_t kPanelWidth = 16;

/// One unknown of each system in a panel.
struct alignas(64) PanelRow : std::array<double, kPanelWidth> {};

/// Factors A = LDLᵀ for many matrices with one pattern, whose unknowns are already in a good order.
/// Each thread needs its own copy.
class SparseCholesky {
 public:
  /// Analyses the upper triangle's pattern, which must outlive the object and its copies.
  explicit SparseCholesky(const SparsePattern& upper);
  SparseCholesky(const SparseCholesky& other);
  SparseCholesky& operator=(const SparseCholesky&) = delete;
  ~SparseCholesky();

  /// Throws InputError if the matrix is not positive definite to rounding.
  void factorise(std::span<const double> values);

  /// The given unknowns and all that their values depend on in a solve, in rising order.
  std::vector<int> closureOf(std::span<const int> unknowns) const;

  /// Solves for a unit source at each of up to kPanelWidth unknowns. Only the rows in `wanted`, a closure that holds
  /// the sources, are written to `solution`.
  void solveUnitSources(std::span<const int> sources, std::span<const int> wanted, std::span<PanelRow> solution) const;

 private:
  struct Library;
  const SparsePattern& upper_;
  std::unique_ptr<Library> library_;
};

}  // namespace geoelectric
