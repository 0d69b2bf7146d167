#pragma once

#include <cmath>
#include <vector>

#include "algorithms/survey/line_path.h"
#include "algorithms/survey/survey.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {

/// Adds a line's electrodes along a path, and its readings.
inline void addLine(Survey& area, const LineSurvey& line, const LinePath& path) {
  std::vector<int> indices;
  for (const Electrode& electrode : line.electrodes) {
    const PlanPoint place = path.pointAt(electrode.x, electrode.y);
    indices.push_back(static_cast<int>(area.electrodes.size()));
    area.electrodes.push_back({place.x, place.y, electrode.z, electrode.remote});
  }
  for (const Quadrupole& reading : line.readings) area.readings.push_back(reading.renumbered(indices));
}

/// `lines` lines towards +x, two spacings apart from y = 0 on.
inline Survey parallelLines(int lines, int count, double spacing, const std::vector<Array>& arrays, int levels = 8) {
  Survey area;
  for (int i = 0; i < lines; ++i)
    addLine(area, evenLine(count, spacing, arrays, {}, levels), LinePath({{0, 2 * spacing * i}, {1, 2 * spacing * i}}));
  return area;
}

inline std::vector<PlanPoint> planOf(const Survey& area) {
  std::vector<PlanPoint> plan;
  plan.reserve(area.electrodes.size());
  for (const Electrode& place : area.electrodes) plan.push_back({place.x, place.y});
  return plan;
}

/// Each reading from a potential between two electrodes.
template <typename Potential>
std::vector<double> readingsBy(const Survey& area, const Potential& potential) {
  std::vector<double> values;
  values.reserve(area.readings.size());
  for (const Quadrupole& reading : area.readings)
    values.push_back(sumOverPairs(
        reading, [&](int p, int q) { return potential(area.electrodes[p].place(), area.electrodes[q].place()); }));
  return values;
}

}  // namespace geoelectric::testing
