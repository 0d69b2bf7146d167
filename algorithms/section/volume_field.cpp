#include "algorithms/section/volume_field.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/limits.h"
#include "algorithms/fitting/point_pattern.h"

namespace geoelectric {
namespace {

/// Lets a place on a cell's side count as inside it, though a change of CRS has moved the centres a little.
constexpr double kHalfWithSlack = 0.505;

std::int64_t squareKey(PlanPoint place, double width, int across, int along) {
  return (std::llround(place.x / width) + across) * (std::int64_t{1} << 31) + std::llround(place.y / width) + along;
}

}  // namespace

VolumeField::VolumeField(std::vector<VolumeCell> cells) : cells_(std::move(cells)) {
  double least = kInfinity;
  for (const VolumeCell& cell : cells_) {
    if (!(cell.width > 0 && cell.height > 0) ||
        !std::isfinite(cell.place.x + cell.depth + cell.elevation + cell.width + cell.height))
      throw InputError(
          msg::tr("cell %1 has no place or no size; use the cells as they were written", &cell - cells_.data() + 1));
    least = std::min(least, cell.width);
    thinnest_ = std::min(thinnest_, cell.height);
    deepest_ = std::max(deepest_, cell.depth + cell.height / 2);
  }
  std::vector<PlanPoint> finest;
  for (const VolumeCell& cell : cells_) {
    if (cell.width < 1.5 * least) finest.push_back(cell.place);
  }
  axes_ = {cells_.front().place, patternOf(finest, least / 4).angle};
  std::map<long, std::vector<std::size_t>> bySize;
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    turned_.push_back(axes_.indexOf(cells_[i].place));
    bySize[std::lround(std::log2(cells_[i].width / least))].push_back(i);
  }
  for (const auto& [size, members] : bySize) {
    Layer& layer = layers_.emplace_back();
    for (const std::size_t i : members) layer.width = std::max(layer.width, cells_[i].width);
    for (const std::size_t i : members) layer.squares[squareKey(turned_[i], layer.width, 0, 0)].push_back(i);
  }
}

VolumeField::Column VolumeField::columnAt(PlanPoint place) const {
  const PlanPoint at = axes_.indexOf(place);
  Column column;
  for (const Layer& layer : layers_) {
    for (int near = 0; near < 9; ++near) {
      const auto square = layer.squares.find(squareKey(at, layer.width, near % 3 - 1, near / 3 - 1));
      if (square == layer.squares.end()) continue;
      for (const std::size_t i : square->second) {
        const double u = std::abs(at.x - turned_[i].x) / cells_[i].width;
        const double v = std::abs(at.y - turned_[i].y) / cells_[i].width;
        if (u < 1 && v < 1)
          column.entries_.push_back({{i, (1 - u) * (1 - v)}, &cells_[i], std::max(u, v) < kHalfWithSlack});
      }
    }
  }
  return column;
}

std::vector<VolumeField::Share> VolumeField::Column::at(double depth) const {
  std::vector<Share> shares;
  bool isInside = false;
  for (const Entry& entry : entries_) {
    const double w = std::abs(depth - entry.cell->depth) / entry.cell->height;
    if (w < 1) shares.push_back({entry.share.cell, entry.share.weight * (1 - w)});
    isInside |= entry.holdsPlace && w < kHalfWithSlack;
  }
  return isInside ? shares : std::vector<Share>();
}

double VolumeField::Column::ground() const {
  // The narrowest cells know the ground best.
  double sum = 0;
  double weights = 0;
  for (const Entry& entry : entries_) {
    const double weight = entry.share.weight / square(square(entry.cell->width));
    sum += weight * (entry.cell->elevation + entry.cell->depth);
    weights += weight;
  }
  return weights > 0 ? sum / weights : kNoValue;
}

Grid VolumeField::mapGrid() const {
  constexpr double kMostNodes = 600;
  PlanPoint low{kInfinity, kInfinity};
  PlanPoint high{-kInfinity, -kInfinity};
  for (const VolumeCell& cell : cells_) {
    const double half = cell.width / 2 * (std::cos(axes_.angle) + std::abs(std::sin(axes_.angle)));
    low = {std::min(low.x, cell.place.x - half), std::min(low.y, cell.place.y - half)};
    high = {std::max(high.x, cell.place.x + half), std::max(high.y, cell.place.y + half)};
  }
  const double step = std::max(narrowest() / 2, std::max(high.x - low.x, high.y - low.y) / kMostNodes);
  const auto nodesOver = [step](double length) { return static_cast<std::size_t>(std::ceil(length / step - 1e-6)); };
  return {{low.x + step / 2, low.y + step / 2}, 0, step, step, nodesOver(high.x - low.x), nodesOver(high.y - low.y)};
}

VolumeField::Cut VolumeField::cutAlong(const LinePath& path) const {
  requireWithin(path.length() / narrowest(), 1e6, msg::tr("columns along the route"),
                msg::tr("draw a shorter route, in the right CRS"));
  const auto columns = static_cast<int>(std::ceil(2 * path.length() / narrowest() - 1e-6));
  const double width = path.length() / columns;
  Cut cut;
  for (int i = 0; i < columns; ++i) {
    const double distance = path.start() + (i + 0.5) * width;
    const Column column = columnAt(path.pointAt(distance));
    const double ground = column.ground();
    for (double top = 0; top < deepest_ * (1 - 1e-9) && std::isfinite(ground);) {
      const double height = std::min(std::max(thinnest_ / 2, top / 12), deepest_ - top);
      const double depth = top + height / 2;
      top += height;
      std::vector<Share> shares = column.at(depth);
      if (shares.empty()) continue;
      cut.cells.push_back({distance, depth, ground - depth, width, height});
      cut.shares.push_back(std::move(shares));
    }
  }
  return cut;
}

double blendValues(std::span<const VolumeField::Share> shares, std::span<const double> values, bool logarithmic) {
  double sum = 0;
  double known = 0;
  double all = 0;
  for (const VolumeField::Share& share : shares) {
    const double value = logarithmic ? std::log(values[share.cell]) : values[share.cell];
    all += share.weight;
    if (!std::isfinite(value)) continue;
    sum += share.weight * value;
    known += share.weight;
  }
  return known > all / 2 ? (logarithmic ? std::exp(sum / known) : sum / known) : kNoValue;
}

}  // namespace geoelectric
