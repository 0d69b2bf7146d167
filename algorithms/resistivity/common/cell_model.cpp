#include "algorithms/resistivity/common/cell_model.h"

#include <cmath>

namespace geoelectric::resistivity {

void storeRoot(std::span<double> matrix, int nodes, double weight, float* root) {
  for (int p = 0; p < nodes; ++p) {
    double* row = &matrix[packedIndex(p, 0)];
    for (int q = 0; q <= p; ++q) {
      const double* earlier = &matrix[packedIndex(q, 0)];
      double rest = row[q];
      for (int k = 0; k < q; ++k) rest -= row[k] * earlier[k];
      // Without a boundary or a wavenumber, a constant field has no energy, and the last pivot is zero.
      row[q] = q == p ? std::sqrt(std::max(rest, 0.0)) : earlier[q] > 0 ? rest / earlier[q] : 0;
    }
  }
  const double scale = std::sqrt(weight);
  for (std::size_t i = 0; i < matrix.size(); ++i) root[i] = static_cast<float>(scale * matrix[i]);
}

GEOELECTRIC_VECTOR_CLONES void applyRoot(const float* root, std::span<const int> nodes, const PointSourceFields& fields,
                                         float* rows) {
  const int count = static_cast<int>(nodes.size());
  const std::size_t stride = fields.stride;
  const float* values = fields.values.data();
  // Elements have a multiple of three nodes.
  for (int q = 0; q < count; q += 3) {
    for (std::size_t f = 0; f < stride; f += kFloatLanes) {
      const Floats& second = lanesAt(values + nodes[q + 1] * stride + f);
      Floats s0 = root[packedIndex(q, q)] * lanesAt(values + nodes[q] * stride + f);
      Floats s1 = root[packedIndex(q + 1, q + 1)] * second;
      Floats s2{};
      s0 += root[packedIndex(q + 1, q)] * second;
      const float* entries = root + packedIndex(q + 2, q);
      for (int p = q + 2; p < count; entries += ++p) {
        const Floats& field = lanesAt(values + nodes[p] * stride + f);
        s0 += entries[0] * field;
        s1 += entries[1] * field;
        s2 += entries[2] * field;
      }
      lanesAt(rows + q * stride + f) = s0;
      lanesAt(rows + (q + 1) * stride + f) = s1;
      lanesAt(rows + (q + 2) * stride + f) = s2;
    }
  }
}

}  // namespace geoelectric::resistivity
