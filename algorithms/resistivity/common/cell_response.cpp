#include "algorithms/resistivity/common/cell_response.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/numbers.h"
#include "algorithms/core/parallel.h"

namespace geoelectric::resistivity {
namespace {

constexpr int kTileRows = 8;
constexpr int kTileColumns = kFloatLanes;
constexpr int kTileSize = kTileRows * kTileColumns;

/// Adds the tiles of WᵀW to `products`, or writes them there.
GEOELECTRIC_VECTOR_CLONES void multiplyTiles(const float* weighed, std::size_t rows, std::size_t stride,
                                             std::span<const CellResponse::Tile> tiles, bool adds, float* products) {
  for (const CellResponse::Tile& tile : tiles) {
    Floats sums[kTileRows] = {};
    for (const float* row = weighed; row != weighed + rows * stride; row += stride) {
      const Floats& columns = lanesAt(row + tile.column);
#pragma GCC unroll 8
      for (int i = 0; i < kTileRows; ++i) sums[i] += row[tile.row + i] * columns;
    }
#pragma GCC unroll 8
    for (Floats& sum : sums) {
      if (adds) sum += lanesAt(products);
      lanesAt(products) = sum;
      products += kTileColumns;
    }
  }
}

}  // namespace

CellResponse::CellResponse(CellModel& model, std::vector<ReadingTerms> readings)
    : model_(model), readings_(std::move(readings)), elements_(std::ranges::max(model.cellOfElements()) + 1) {
  int element = 0;
  for (const int cell : model.cellOfElements()) elements_[cell].push_back(element++);
}

double CellResponse::bytesNeeded(std::size_t electrodeNodes, std::size_t readings, std::size_t cells) {
  return 4 * static_cast<double>(cells * readings + (threadCount() + 2) * electrodeNodes * electrodeNodes);
}

void CellResponse::calibrate(std::span<const double> exact, double steady, const Progress& progress) {
  const std::vector<double> modelled = resistances(std::vector<double>(elements_.size(), 1), progress);
  for (std::size_t i = 0; i < modelled.size(); ++i) {
    ReadingTerms& terms = readings_[i];
    const auto valueOf = [&](const PairTerm& term) {
      return term.weight * potentials_[term.source * model_.electrodeCount() + term.receiver];
    };
    double size = 0;
    for (const PairTerm& term : terms) size += std::abs(valueOf(term));
    // Where the terms all but cancel, the ratio is unsteady, so each takes its share of the difference instead.
    const bool scales = std::abs(modelled[i] - exact[i]) < steady * std::abs(exact[i]);
    for (PairTerm& term : terms)
      term.weight *=
          scales ? exact[i] / modelled[i] : 1 + std::copysign(1.0, valueOf(term)) * (exact[i] - modelled[i]) / size;
  }
  prepareSensitivities(exact);
}

void CellResponse::prepareSensitivities(std::span<const double> exact) {
  std::map<std::pair<int, int>, int> numbers;
  tiles_.clear();
  gathers_.assign(readings_.size(), {});
  for (std::size_t i = 0; i < gathers_.size(); ++i) {
    for (int t = 0; t < 4; ++t) {
      const PairTerm& term = readings_[i][t];
      if (term.weight == 0) continue;
      const auto [row, column] = std::minmax(term.source, term.receiver);
      const Tile tile{row - row % kTileRows, column - column % kTileColumns};
      const auto [entry, isNew] = numbers.try_emplace({tile.row, tile.column}, static_cast<int>(tiles_.size()));
      if (isNew) tiles_.push_back(tile);
      gathers_[i].places[t] = entry->second * kTileSize + (row - tile.row) * kTileColumns + column - tile.column;
      gathers_[i].weights[t] = static_cast<float>(term.weight / (exact[i] * model_.lengthUnit()));
    }
  }
  sensitivitiesCurrent_ = false;
}

std::vector<double> CellResponse::resistances(std::span<const double> resistivity, const Progress& progress) {
  // Scaling all resistivities scales all potentials, which spares a uniform start its solve.
  double scale = solved_.empty() ? 0 : resistivity[0] / solved_[0];
  const auto scaled = [scale](double now, double before) { return std::abs(now - scale * before) <= 1e-14 * now; };
  if (std::ranges::equal(resistivity, solved_, scaled)) {
    typical_ *= scale;
    sensitivitiesCurrent_ &= scale == 1;
  } else {
    solved_.clear();
    sensitivitiesCurrent_ = false;
    const auto [least, most] = std::ranges::minmax(resistivity);
    scale = typical_ = std::sqrt(least * most);
    std::vector<double> conductivity;
    for (const int cell : model_.cellOfElements()) conductivity.push_back(typical_ / resistivity[cell]);
    potentials_ = model_.potentials(conductivity, progress);
  }
  for (double& potential : potentials_) potential *= scale;
  solved_.assign(resistivity.begin(), resistivity.end());
  return sumTerms(readings_, model_.electrodeCount(), potentials_);
}

void CellResponse::release() {
  model_.release();
  solved_.clear();
  sensitivities_ = {};
  sensitivitiesCurrent_ = false;
}

Derivatives CellResponse::derivatives(const Progress& progress) {
  const std::size_t readings = gathers_.size();
  sensitivities_.reserve(elements_.size() * readings);
  const Derivatives result{{sensitivities_.data(), elements_.size(), readings, readings}};
  if (sensitivitiesCurrent_) return result;

  // A task takes the cells that start in a run of elements, which share their nodes' fields in the cache.
  constexpr std::size_t kElementsPerTask = 128;
  const std::vector<int>& cellOf = model_.cellOfElements();
  const std::size_t stride = roundedUp(model_.electrodeCount(), kFloatLanes);
  parallelFor((cellOf.size() + kElementsPerTask - 1) / kElementsPerTask, [&](std::size_t task) {
    LaneBuffer<float> weighed(model_.weighedRows() * stride);
    LaneBuffer<float> products(tiles_.size() * kTileSize);
    for (std::size_t first = task * kElementsPerTask; first < std::min((task + 1) * kElementsPerTask, cellOf.size());
         ++first) {
      const std::size_t cell = cellOf[first];
      if (elements_[cell].front() != static_cast<int>(first)) continue;
      progress.check();
      for (const std::size_t element : elements_[cell]) {
        model_.weigh(element, weighed.data());
        multiplyTiles(weighed.data(), model_.weighedRows(), stride, tiles_, element != first, products.data());
      }
      const auto scale = static_cast<float>(square(typical_) / solved_[cell]);
      float* row = sensitivities_.data() + cell * readings;
      for (const Gather& gather : gathers_) {
        float sum = 0;
        for (int t = 0; t < 4; ++t) sum += gather.weights[t] * products.data()[gather.places[t]];
        *row++ = scale * sum;
      }
    }
  });
  sensitivitiesCurrent_ = true;
  return result;
}

}  // namespace geoelectric::resistivity
