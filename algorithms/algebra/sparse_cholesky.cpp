#include "algorithms/algebra/sparse_cholesky.h"

#include <new>

#include <cholmod.h>

#include "algorithms/algebra/dense.h"
#include "algorithms/core/error.h"

namespace geoelectric {
namespace {

cholmod_sparse viewOf(const SparsePattern& upper, const double* values) {
  cholmod_sparse matrix{};
  matrix.nrow = matrix.ncol = upper.size();
  matrix.nzmax = upper.rows.size();
  matrix.p = const_cast<int*>(upper.starts.data());
  matrix.i = const_cast<int*>(upper.rows.data());
  matrix.x = const_cast<double*>(values);
  matrix.stype = matrix.sorted = matrix.packed = 1;
  matrix.itype = CHOLMOD_INT;
  matrix.xtype = values != nullptr ? CHOLMOD_REAL : CHOLMOD_PATTERN;
  matrix.dtype = CHOLMOD_DOUBLE;
  return matrix;
}

/// The columns of a simplicial factor. Each starts with its entry of D.
struct FactorColumns {
  const int* starts;
  const int* counts;
  const int* rows;
  const double* values;

  explicit FactorColumns(const cholmod_factor& factor)
      : starts(static_cast<const int*>(factor.p)),
        counts(static_cast<const int*>(factor.nz)),
        rows(static_cast<const int*>(factor.i)),
        values(static_cast<const double*>(factor.x)) {}
};

// CHOLMOD's own solver takes four right-hand sides at a time, and visits every column. These take a whole panel in
// vector registers, and only the columns that matter.

GEOELECTRIC_VECTOR_CLONES void substituteForwards(const FactorColumns& l, std::span<const int> columns, PanelRow* x) {
  for (const int j : columns) {
    const PanelRow known = x[j];
    for (int p = l.starts[j] + 1, end = l.starts[j] + l.counts[j]; p < end; ++p) {
      const double entry = l.values[p];
      PanelRow& row = x[l.rows[p]];
#pragma omp simd
      for (std::size_t c = 0; c < kPanelWidth; ++c) row[c] -= entry * known[c];
    }
    const double inverse = 1 / l.values[l.starts[j]];
#pragma omp simd
    for (std::size_t c = 0; c < kPanelWidth; ++c) x[j][c] = known[c] * inverse;
  }
}

GEOELECTRIC_VECTOR_CLONES void substituteBackwards(const FactorColumns& l, std::span<const int> columns, PanelRow* x) {
  for (auto j = columns.rbegin(); j != columns.rend(); ++j) {
    PanelRow sum = x[*j];
    for (int p = l.starts[*j] + l.counts[*j] - 1; p > l.starts[*j]; --p) {
      const double entry = l.values[p];
      const PanelRow& row = x[l.rows[p]];
#pragma omp simd
      for (std::size_t c = 0; c < kPanelWidth; ++c) sum[c] -= entry * row[c];
    }
    x[*j] = sum;
  }
}

}  // namespace

struct SparseCholesky::Library {
  cholmod_common common{};
  cholmod_factor* factor = nullptr;

  Library() {
    cholmod_start(&common);
    common.print = 0;
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_NATURAL;
    common.postorder = 0;
    common.grow2 = 0;
    // The supernodal code starts OpenMP threads of its own, and these fronts are too small to repay it.
    common.supernodal = CHOLMOD_SIMPLICIAL;
  }
  ~Library() {
    cholmod_free_factor(&factor, &common);
    cholmod_finish(&common);
  }
  void checkMemory() const {
    if (factor == nullptr || common.status < CHOLMOD_OK) throw std::bad_alloc();
  }
};

SparseCholesky::SparseCholesky(const SparsePattern& upper) : upper_(upper), library_(std::make_unique<Library>()) {
  cholmod_sparse matrix = viewOf(upper, nullptr);
  library_->factor = cholmod_analyze(&matrix, &library_->common);
  library_->checkMemory();
}

SparseCholesky::SparseCholesky(const SparseCholesky& other)
    : upper_(other.upper_), library_(std::make_unique<Library>()) {
  library_->factor = cholmod_copy_factor(other.library_->factor, &library_->common);
  library_->checkMemory();
}

SparseCholesky::~SparseCholesky() = default;

void SparseCholesky::factorise(std::span<const double> values) {
  cholmod_sparse matrix = viewOf(upper_, values.data());
  cholmod_factorize(&matrix, library_->factor, &library_->common);
  library_->checkMemory();
  if (library_->common.status == CHOLMOD_NOT_POSDEF)
    throw InputError("the ground's equations cannot be solved; lessen the contrast between the resistivities");
}

std::vector<int> SparseCholesky::closureOf(std::span<const int> unknowns) const {
  const FactorColumns l(*library_->factor);
  std::vector<char> reached(upper_.size());
  for (int j : unknowns) {
    // A column's first row below the diagonal is its parent in the elimination tree.
    for (; !reached[j]; j = l.counts[j] > 1 ? l.rows[l.starts[j] + 1] : j) reached[j] = 1;
  }
  std::vector<int> closure;
  for (std::size_t j = 0; j < reached.size(); ++j) {
    if (reached[j]) closure.push_back(static_cast<int>(j));
  }
  return closure;
}

void SparseCholesky::solveUnitSources(std::span<const int> sources, std::span<const int> wanted,
                                      std::span<PanelRow> solution) const {
  const FactorColumns l(*library_->factor);
  for (const int j : wanted) solution[j] = {};
  for (std::size_t c = 0; c < sources.size(); ++c) solution[sources[c]][c] = 1;
  substituteForwards(l, closureOf(sources), solution.data());
  substituteBackwards(l, wanted, solution.data());
}

}  // namespace geoelectric
