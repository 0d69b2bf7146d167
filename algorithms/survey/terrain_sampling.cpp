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

  // Samples divide each stretch between fixed points evenly: none falls hard by one, where it would make a sliver of
  // ground with a meaningless slope, and they keep their places when the scale changes a little with the CRS.
  std::vector<double> stops = keep;
  stops.insert(stops.begin(), std::min(sampling.from, keep.empty() ? kInfinity : keep.front()));
  stops.push_back(std::max(sampling.to, stops.back()));
  const double step = std::max(sampling.step, (sampling.to - sampling.from) / 50000);
  double gap = 0;
  for (std::size_t stop = 1; stop < stops.size(); ++stop) {
    const double length = stops[stop] - stops[stop - 1];
    const int count = std::max(1, static_cast<int>(std::floor(length / step + 0.63)));
    const bool isFirst = stop == 1;
    const bool isLast = stop + 1 == stops.size();
    for (int i = isFirst ? 0 : 1; i < (isLast ? count + 1 : count); ++i) {
      const double distance = stops[stop - 1] + i * length / count;
      const double elevation = model(path.pointAt(distance));
      if (std::isfinite(elevation)) {
        vertices.push_back({distance, elevation + shift.elevationAt(distance)});
      } else if (!isFirst && !isLast) {
        gap += length / count;
      }
    }
  }
  return {Terrain(std::move(vertices)).simplified(sampling.tolerance, keep), gap};
}

}  // namespace geoelectric
