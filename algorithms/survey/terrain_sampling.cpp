#include "algorithms/survey/terrain_sampling.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace geoelectric {

SampledTerrain sampleTerrain(const LinePath& path, const ElevationModel& model, std::span<const SectionPoint> fixed,
                             const TerrainSampling& sampling) {
  std::vector<SectionPoint> vertices(fixed.begin(), fixed.end());
  std::vector<SectionPoint> differences;
  std::vector<double> keep;
  for (const SectionPoint& point : fixed) {
    const double difference = point.z - model(path.pointAt(point.x));
    differences.push_back({point.x, std::isfinite(difference) ? difference : 0});
    keep.push_back(point.x);
  }
  std::ranges::sort(keep);
  const Terrain shift = fixed.empty() ? Terrain() : Terrain(std::move(differences));

  const double length = sampling.to - sampling.from;
  const int count = static_cast<int>(std::clamp(std::ceil(length / sampling.step), 1.0, 50'000.0));
  const double step = length / count;
  double gap = 0;
  for (int i = 0; i <= count; ++i) {
    const double distance = sampling.from + i * step;
    // A sample hard by a fixed point would make a sliver of ground with a meaningless slope.
    const auto next = std::ranges::lower_bound(keep, distance - step / 4);
    if (next != keep.end() && *next < distance + step / 4) continue;
    const double elevation = model(path.pointAt(distance));
    if (std::isfinite(elevation)) {
      vertices.push_back({distance, elevation + shift.elevationAt(distance)});
    } else if (next != keep.begin() && next != keep.end()) {
      gap += step;
    }
  }
  return {Terrain(std::move(vertices)).simplified(sampling.tolerance, keep), gap};
}

}  // namespace geoelectric
