#include "algorithms/resistivity/line/line_response.h"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/inversion/lambda_path.h"
#include "algorithms/inversion/normal_equations.h"
#include "algorithms/resistivity/line/stretch_model.h"
#include "algorithms/resistivity/line/stretches.h"

namespace geoelectric::resistivity {
namespace {

/// A model with its response, which refers to it.
struct SolvedGrid {
  LineModel model;
  CellResponse response;

  SolvedGrid(const LineLayout& layout, const LineGrid& grid, const std::vector<int>& cellOf)
      : model(layout, grid, cellOf), response(model, layout.readings) {}
};

class WholeLine : public LineResponse {
 public:
  explicit WholeLine(const SectionMesh& mesh) : mesh_(mesh) {}

  double bytesNeeded() const override {
    const std::size_t readings = mesh_.layout.readings.size();
    return LineModel::bytesNeeded(mesh_.layout, mesh_.grid) +
           CellResponse::bytesNeeded(mesh_.layout.nodes.size(), readings, mesh_.model.cells.size()) +
           LambdaPath::bytesNeeded(readings, mesh_.model.cells.size());
  }

  void calibrate(std::span<const double> exact, double steady, const Progress& progress) override {
    solved_ = std::make_unique<SolvedGrid>(mesh_.layout, mesh_.grid, mesh_.model.cellOf);
    solved_->response.calibrate(exact, steady, progress);
  }

  std::vector<double> resistances(std::span<const double> resistivity, const Progress& progress) override {
    return solved_->response.resistances(resistivity, progress);
  }
  Derivatives derivatives(const Progress& progress) override { return solved_->response.derivatives(progress); }
  void release() override { solved_->response.release(); }

 private:
  const SectionMesh& mesh_;
  std::unique_ptr<SolvedGrid> solved_;
};

/// All stretches take their ground from the one section, so they leave no seams in it. The derivatives are gathered in
/// blocks of neighbouring readings. What a block senses of the cells beyond its margin goes to the last cell within it,
/// which changes the steps of a fit a little, and the resistances not at all.
class LongLine : public LineResponse {
 public:
  LongLine(const SectionMesh& mesh, const LineSurvey& survey, std::vector<std::vector<int>> stretches)
      : mesh_(mesh), rank_(mesh.model.cells.size()) {
    std::vector<int> order(rank_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int cell) { return mesh.model.cells[cell].to; });
    for (std::size_t place = 0; place < order.size(); ++place) rank_[order[place]] = static_cast<int>(place);
    for (std::vector<int>& readings : stretches) {
      const std::size_t firstBlock = blocks_.size();
      addBlocks(survey, readings);
      stretches_.push_back({StretchGrid(mesh, partOf(survey, readings)), std::move(readings), firstBlock});
    }
  }

  double bytesNeeded() const override {
    double largest = 0;
    double kept = 0;
    for (const Stretch& stretch : stretches_) {
      largest = std::max(largest, stretch.grid.bytesNeeded());
      kept += 2000 * static_cast<double>(stretch.grid.grid.size());
    }
    for (const JacobianBlock& block : blocks_)
      kept += 4 * static_cast<double>(block.cells.size() * block.readings.size());
    return kept + threadCount() * largest + NormalEquations::bytesNeeded({{}, blocks_, rank_}, {mesh_.model.faces}) +
           LambdaPath::bytesNeeded(100, 2 * rank_.size() + mesh_.layout.readings.size());
  }

  void calibrate(std::span<const double> exact, double steady, const Progress&) override {
    // The work waits for the first model, which, if it is uniform, shares the solve.
    exact_.assign(exact.begin(), exact.end());
    steady_ = steady;
  }

  std::vector<double> resistances(std::span<const double> resistivity, const Progress& progress) override {
    if (std::ranges::equal(resistivity, solved_)) return resistances_;
    solved_.clear();
    resistances_.resize(exact_.size());
    std::atomic<int> done = 0;
    const bool enough = std::cmp_greater_equal(stretches_.size(), 2 * threadCount());
    parallelFor(stretches_.size(), [&](std::size_t index) {
      const auto work = [&] { solve(stretches_[index], resistivity, progress.part(0, 0)); };
      enough ? withThreadLimit(1, work) : work();
      progress.set(++done / static_cast<double>(stretches_.size()));
    });
    solved_.assign(resistivity.begin(), resistivity.end());
    return resistances_;
  }

  Derivatives derivatives(const Progress&) override { return {{}, blocks_, rank_}; }

  void release() override {
    solved_.clear();
    for (JacobianBlock& block : blocks_) block.values = std::vector<float>();
    for (Stretch& stretch : stretches_) stretch.solved.reset();
  }

 private:
  struct Stretch {
    StretchGrid grid;
    std::vector<int> readings;
    std::size_t firstBlock = 0;
    std::unique_ptr<SolvedGrid> solved;
  };

  void addBlocks(const LineSurvey& survey, const std::vector<int>& readings) {
    constexpr std::size_t kFewestInBlock = 48;
    const LineGrid& grid = mesh_.grid;
    for (auto next = readings.begin(); next != readings.end();) {
      JacobianBlock& block = blocks_.emplace_back();
      const double start = extentOf(survey, survey.readings[*next]).middle();
      Extent all;
      double longest = 6 * mesh_.layout.nearest;
      for (; next != readings.end(); ++next) {
        const Extent own = extentOf(survey, survey.readings[*next]);
        if (block.readings.size() >= kFewestInBlock && own.middle() > start + longest / 3) break;
        block.readings.push_back(*next);
        all = {std::min(all.from, own.from), std::max(all.to, own.to)};
        longest = std::max(longest, own.length());
      }
      const double margin = std::max(0.75 * longest, 6 * mesh_.layout.nearest);
      const std::size_t first = std::min(grid.edgeAt(all.from - margin), grid.columns() - 1);
      const std::size_t last = std::min(grid.edgeAt(all.to + margin), grid.columns() - 1);
      std::vector<std::pair<int, int>>& ranges = ranges_.emplace_back();
      for (std::size_t row = 0; row < grid.rows(); ++row) {
        ranges.emplace_back(mesh_.model.cellOf[first * grid.rows() + row],
                            mesh_.model.cellOf[last * grid.rows() + row]);
        for (int cell = ranges.back().first; cell <= ranges.back().second; ++cell) block.cells.push_back(cell);
      }
      std::ranges::sort(block.cells, {}, [this](int cell) { return rank_[cell]; });
    }
  }

  /// Takes the derivatives at once, as the fields of all stretches together would fill the memory.
  void solve(Stretch& stretch, std::span<const double> resistivity, const Progress& progress) {
    if (!stretch.solved) {
      auto solved = std::make_unique<SolvedGrid>(stretch.grid.layout, stretch.grid.grid, stretch.grid.cellOf);
      std::vector<double> exact;
      for (const int reading : stretch.readings) exact.push_back(exact_[reading]);
      solved->response.calibrate(exact, steady_, progress);
      stretch.solved = std::move(solved);
    }
    CellResponse& response = stretch.solved->response;
    const std::vector<double> own = response.resistances(stretch.grid.blend(resistivity), progress);
    for (std::size_t i = 0; i < own.size(); ++i) resistances_[stretch.readings[i]] = own[i];
    const MatrixView found = response.derivatives(progress).dense;
    for (std::size_t index = stretch.firstBlock, column = 0; column < own.size(); ++index) {
      fillBlock(index, stretch.grid, found.values + column, found.stride);
      column += blocks_[index].readings.size();
    }
    response.release();
  }

  void fillBlock(std::size_t index, const StretchGrid& grid, const float* found, std::size_t stride) {
    JacobianBlock& block = blocks_[index];
    const std::size_t count = block.readings.size();
    block.values.assign(block.cells.size() * count, 0);
    int previous = -1;
    float* row = block.values.data();
    for (const StretchGrid::Share& share : grid.shares) {
      const auto [first, last] = ranges_[index][mesh_.model.cells[share.cell].row];
      if (const int cell = std::clamp(share.cell, first, last); std::exchange(previous, cell) != cell) {
        const auto place = std::ranges::lower_bound(block.cells, rank_[cell], {}, [this](int c) { return rank_[c]; });
        row = &block.values[(place - block.cells.begin()) * count];
      }
      const float* own = found + share.own * stride;
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) row[i] += share.weight * own[i];
    }
  }

  const SectionMesh& mesh_;
  std::vector<int> rank_;
  std::vector<Stretch> stretches_;
  std::vector<JacobianBlock> blocks_;
  std::vector<std::vector<std::pair<int, int>>> ranges_;  ///< Of each block: its first and last cell in each row
  std::vector<double> exact_;
  double steady_ = 0;
  std::vector<double> solved_;
  std::vector<double> resistances_;
};

}  // namespace

std::unique_ptr<LineResponse> responseOf(const SectionMesh& mesh, const LineSurvey& survey, bool splitsLongLines) {
  std::vector<std::vector<int>> stretches = splitIntoStretches(survey, 28);
  if (stretches.size() == 1 || !splitsLongLines) return std::make_unique<WholeLine>(mesh);
  return std::make_unique<LongLine>(mesh, survey, std::move(stretches));
}

}  // namespace geoelectric::resistivity
