#include "algorithms/resistivity/common/known_ground.h"

#include <algorithm>
#include <cmath>

namespace geoelectric::resistivity {

std::vector<ReferenceConstraint> constraintsOfLogs(std::span<const LoggedInterval> logs, std::span<const CellBox> cells,
                                                   double spacing) {
  // Four times the faces round a cell: a log outweighs the smoothing, but not readings that contradict it.
  constexpr double kLogWeight = 16;
  std::vector<ReferenceConstraint> pins;
  for (std::size_t index = 0; index < cells.size(); ++index) {
    const CellBox& cell = cells[index];
    const bool inSection = cell.low.y == cell.high.y;
    for (const LoggedInterval& log : logs) {
      const bool passes = cell.low.x <= log.place.x && log.place.x < cell.high.x &&
                          (inSection || (cell.low.y <= log.place.y && log.place.y < cell.high.y));
      const double overlap = std::min(log.bottom, cell.bottom) - std::max(log.top, cell.top);
      if (!passes || overlap <= 0) continue;
      const double aside = inSection ? log.place.y / std::hypot(spacing, (cell.top + cell.bottom) / 4) : 0;
      pins.push_back({static_cast<int>(index), log.resistivity,
                      kLogWeight * overlap / (cell.bottom - cell.top) / square(1 + square(aside))});
    }
  }
  return pins;
}

bool crossesBoundary(std::span<const std::vector<SectionPoint>> boundaries, SectionPoint from, SectionPoint to) {
  const auto isLeft = [](SectionPoint a, SectionPoint b, SectionPoint p) {
    return (b.x - a.x) * (p.z - a.z) > (b.z - a.z) * (p.x - a.x);
  };
  for (const std::vector<SectionPoint>& line : boundaries) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      if (isLeft(from, to, line[i - 1]) != isLeft(from, to, line[i]) &&
          isLeft(line[i - 1], line[i], from) != isLeft(line[i - 1], line[i], to))
        return true;
    }
  }
  return false;
}

}  // namespace geoelectric::resistivity
