#include "algorithms/core/grid.h"

#include <algorithm>

namespace geoelectric {

double sampleGrid(const Grid& grid, std::span<const double> values, PlanPoint index) {
  const double lastColumn = static_cast<double>(grid.columns) - 1;
  const double lastRow = static_cast<double>(grid.rows) - 1;
  if (!(index.x > -0.5 && index.x < lastColumn + 0.5 && index.y > -0.5 && index.y < lastRow + 0.5)) return kNoValue;
  const double x = std::clamp(index.x, 0.0, lastColumn);
  const double y = std::clamp(index.y, 0.0, lastRow);
  const auto at = [&](double column, double row) {
    return values[static_cast<std::size_t>(row) * grid.columns + static_cast<std::size_t>(column)];
  };
  if (std::isnan(at(std::round(x), std::round(y)))) return kNoValue;
  double sum = 0;
  double weights = 0;
  for (const double row : {std::floor(y), std::floor(y) + 1}) {
    for (const double column : {std::floor(x), std::floor(x) + 1}) {
      const double weight = (1 - std::abs(x - column)) * (1 - std::abs(y - row));
      if (weight <= 0 || std::isnan(at(column, row))) continue;
      sum += weight * at(column, row);
      weights += weight;
    }
  }
  return sum / weights;
}

}  // namespace geoelectric
