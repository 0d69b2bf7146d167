#include "algorithms/planning/site.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace geoelectric {

double Site::slopeAt(PlanPoint place) const {
  if (!elevationAt) return 0;
  const double here = elevationAt(place);
  const auto gradient = [&](double x, double y) {
    const double ahead = elevationAt({place.x + x, place.y + y});
    const double behind = elevationAt({place.x - x, place.y - y});
    // One-sided at the model's edge.
    return (std::isnan(ahead)    ? 2 * (here - behind)
            : std::isnan(behind) ? 2 * (ahead - here)
                                 : ahead - behind) /
           cellSize;
  };
  return degrees(std::atan(std::hypot(gradient(cellSize / 2, 0), gradient(0, cellSize / 2))));
}

Tape::Tape(LinePath path, const Site& site, double before, double after) : path_(std::move(path)), taped_(site.taped) {
  if (!site.elevationAt) return;
  // With both ends fixed, the samples between them, and so the stations, do not depend on the reach.
  std::vector<SectionPoint> ends;
  for (const double distance : {path_.start(), path_.end()}) {
    if (const double z = site.elevationAt(path_.pointAt(distance)); std::isfinite(z)) ends.push_back({distance, z});
  }
  if (ends.empty()) ends.push_back({path_.start(), 0});
  terrain_ = sampleTerrain(path_, site.elevationAt, ends,
                           {path_.start() - before, path_.end() + after, site.cellSize / 2, 1e-4 * site.cellSize})
                 .terrain;
}

double Tape::length() const {
  return taped_ ? terrain_.groundLengthAt(path_.end()) - terrain_.groundLengthAt(path_.start()) : path_.length();
}

double Tape::distanceAt(double station) const {
  return taped_ ? terrain_.distanceAtGroundLength(terrain_.groundLengthAt(path_.start()) + station)
                : path_.start() + station;
}

}  // namespace geoelectric
