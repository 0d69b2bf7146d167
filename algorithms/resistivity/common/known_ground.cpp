#include "algorithms/resistivity/common/known_ground.h"

#include <algorithm>
#include <cmath>

namespace geoelectric::resistivity {

std::vector<ReferenceConstraint> constraintsOfLogs(std::span<const LoggedInterval> logs, std::span<const CellBox> cells,
                                                   double spacing) {
  // Four times the faces round a cell: a log outweighs the smoothing, but not readings that contradict it.
  constexpr double kLogWeight = 16;
  std::vector<ReferenceConstraint> constraints;
  for (std::size_t index = 0; index < cells.size(); ++index) {
    const CellBox& cell = cells[index];
    const bool inSection = cell.low.y == cell.high.y;
    for (const LoggedInterval& log : logs) {
      const bool passes = cell.low.x <= log.place.x && log.place.x < cell.high.x &&
                          (inSection || (cell.low.y <= log.place.y && log.place.y < cell.high.y));
      const double overlap = std::min(log.bottom, cell.bottom) - std::max(log.top, cell.top);
      if (!passes || overlap <= 0) continue;
      const double aside = inSection ? log.place.y / std::hypot(spacing, (cell.top + cell.bottom) / 4) : 0;
      constraints.push_back({static_cast<int>(index), log.resistivity,
                             kLogWeight * overlap / (cell.bottom - cell.top) / square(1 + square(aside))});
    }
  }
  return constraints;
}

bool crossesBoundary(std::span<const SectionPoint> boundary, SectionPoint from, SectionPoint to) {
  const auto isLeft = [](SectionPoint a, SectionPoint b, SectionPoint p) {
    return (b.x - a.x) * (p.z - a.z) > (b.z - a.z) * (p.x - a.x);
  };
  for (std::size_t i = 1; i < boundary.size(); ++i) {
    const SectionPoint p = boundary[i - 1], q = boundary[i];
    if (isLeft(from, to, p) != isLeft(from, to, q) && isLeft(p, q, from) != isLeft(p, q, to)) return true;
  }
  return false;
}

Interface interfaceOf(std::span<const Face> faces, const FaceCrossing& crosses) {
  // A cell is about a quarter as thick as it is deep, so nearer rivals would differ by the cells' staircase alone.
  Interface result{{{1 / 3.0}, {0.5}, {2 / 3.0}, {1}, {1.5}, {2}, {3}}, 3};
  for (Interface::Place& place : result.places) {
    for (int face = 0; face < std::ssize(faces); ++face) {
      if (crosses(faces[face], place.depthFactor)) place.faces.push_back(face);
    }
  }
  // An upright contact only grows longer, which is no other place for it.
  const std::vector<int> own = result.places[result.given].faces;
  std::erase_if(result.places, [&](const Interface::Place& place) {
    return place.depthFactor != 1 && std::ranges::includes(place.faces, own);
  });
  result.given = std::ranges::find(result.places, 1.0, &Interface::Place::depthFactor) - result.places.begin();
  return result;
}

}  // namespace geoelectric::resistivity
