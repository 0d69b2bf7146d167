#include "algorithms/section/section_field.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/error.h"

namespace geoelectric {
namespace {

constexpr double kSameCentre = 1e-6;

/// The cells' indices in groups that share one coordinate.
std::vector<std::vector<std::size_t>> groupCells(std::span<const Cell> cells, double Cell::*coordinate) {
  std::vector<std::size_t> order(cells.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::sort(order, {}, [&](std::size_t i) { return cells[i].*coordinate; });
  std::vector<std::vector<std::size_t>> groups;
  for (const std::size_t i : order) {
    if (groups.empty() || cells[i].*coordinate - cells[groups.back().front()].*coordinate > kSameCentre)
      groups.emplace_back();
    groups.back().push_back(i);
  }
  return groups;
}

/// Rows serve unless the columns are fewer and nearly whole, and their depths differ from one to the next.
bool fillsColumns(const std::vector<std::vector<std::size_t>>& rows,
                  const std::vector<std::vector<std::size_t>>& columns) {
  std::size_t cells = 0;
  std::size_t tallest = 0;
  for (const std::vector<std::size_t>& column : columns) {
    cells += column.size();
    tallest = std::max(tallest, column.size());
  }
  return columns.size() < rows.size() && 5 * cells > 3 * tallest * columns.size() && 4 * rows.size() > 5 * tallest;
}

}  // namespace

bool liesInColumns(std::span<const Cell> cells) {
  return !cells.empty() && fillsColumns(groupCells(cells, &Cell::depth), groupCells(cells, &Cell::distance));
}

SectionField::SectionField(std::span<const Cell> cells, std::span<const double> values, bool logarithmic)
    : logarithmic_(logarithmic) {
  if (cells.empty()) throw InputError(msg::tr("the section has no cells"));
  auto rows = groupCells(cells, &Cell::depth);
  auto columns = groupCells(cells, &Cell::distance);

  std::vector<SectionPoint> surface;
  for (const std::vector<std::size_t>& column : columns) {
    const Cell& cell = cells[std::ranges::min(column, {}, [&](std::size_t i) { return cells[i].depth; })];
    surface.push_back({cell.distance, cell.elevation + cell.depth});
  }
  top_ = Terrain(std::move(surface));
  for (const Cell& cell : cells) {
    extent_ = {std::min(extent_.left, cell.distance - cell.width / 2),
               std::max(extent_.right, cell.distance + cell.width / 2),
               std::min(extent_.bottom, cell.elevation - cell.height / 2),
               std::max(extent_.top, cell.elevation + std::min(cell.height / 2, std::max(cell.depth, 0.0)))};
  }

  inRows_ = !fillsColumns(rows, columns);
  const auto interval = [](const Cell& cell, bool horizontal) {
    return horizontal ? Interval{cell.distance, cell.width / 2} : Interval{cell.depth, cell.height / 2};
  };
  for (std::vector<std::size_t>& group : inRows_ ? rows : columns) {
    std::ranges::sort(group, {}, [&](std::size_t i) { return interval(cells[i], inRows_).centre; });
    intervals_.push_back(interval(cells[group.front()], !inRows_));
    Strip& strip = strips_.emplace_back();
    for (const std::size_t i : group) {
      strip.intervals.push_back(interval(cells[i], inRows_));
      strip.values.push_back(!logarithmic ? values[i] : values[i] > 0 ? std::log(values[i]) : kNoValue);
    }
  }
}

template <typename Value>
std::optional<double> SectionField::blend(const std::vector<Interval>& intervals, double at, const Value& value) {
  const auto next =
      static_cast<std::size_t>(std::ranges::upper_bound(intervals, at, {}, &Interval::centre) - intervals.begin());
  std::size_t low = next > 0 ? next - 1 : 0;
  std::size_t high = std::min(next, intervals.size() - 1);
  const auto holds = [&](std::size_t i) {
    return std::abs(at - intervals[i].centre) <= intervals[i].halfSize * (1 + 1e-6);
  };
  std::optional<double> first = value(low);
  std::optional<double> second = high == low ? first : value(high);
  const std::optional<double> own = holds(low) && first ? first : holds(high) ? second : std::nullopt;
  // Uneven cells need not touch, but a gap as wide as both is a hole in the section.
  const double step = intervals[high].centre - intervals[low].centre;
  if (!(step > 0 && step < (2 - 1e-6) * (intervals[low].halfSize + intervals[high].halfSize))) return own;
  // A level of a pseudosection may have no cells here, while those above and below it have.
  constexpr int kFarthest = 24;
  for (int i = 0; !first && low > 0 && i < kFarthest; ++i) first = value(--low);
  for (int i = 0; first && !second && high + 1 < intervals.size() && i < kFarthest; ++i) second = value(++high);
  if (!first || !second || std::isnan(*first + *second)) return own;
  return *first + (*second - *first) * (at - intervals[low].centre) / (intervals[high].centre - intervals[low].centre);
}

double SectionField::atDepth(double distance, double depth) const {
  if (depth < -kSameCentre) return kNoValue;
  const auto inStrip = [&](std::size_t index) {
    const Strip& strip = strips_[index];
    return blend(strip.intervals, inRows_ ? distance : depth,
                 [&](std::size_t i) { return std::optional(strip.values[i]); });
  };
  const double value = blend(intervals_, inRows_ ? depth : distance, inStrip).value_or(kNoValue);
  return logarithmic_ ? std::exp(value) : value;
}

}  // namespace geoelectric
