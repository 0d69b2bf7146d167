#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric::testing {

enum class Array { kWenner, kDipoleDipole, kPoleDipole, kPolePole };

/// Electrodes at 0, spacing, 2·spacing… horizontally, with each array's readings up to level `levels`.
inline LineSurvey evenLine(int count, double spacing, const std::vector<Array>& arrays, Terrain terrain = {},
                           int levels = 8) {
  LineSurvey survey{{}, std::move(terrain)};
  for (int i = 0; i < count; ++i)
    survey.electrodes.push_back({i * spacing, 0, survey.terrain.elevationAt(i * spacing)});
  for (const Array array : arrays) {
    for (int n = 1; n <= levels; ++n) {
      for (int i = 0; i < count; ++i) {
        const Quadrupole reading = array == Array::kWenner         ? Quadrupole{i, i + 3 * n, i + n, i + 2 * n}
                                   : array == Array::kDipoleDipole ? Quadrupole{i + 1, i, i + n + 1, i + n + 2}
                                   : array == Array::kPoleDipole   ? Quadrupole{i, kAtInfinity, i + n, i + n + 1}
                                                                   : Quadrupole{i, kAtInfinity, i + n, kAtInfinity};
        if (std::ranges::max(reading.electrodes()) < count) survey.readings.push_back(reading);
      }
    }
  }
  return survey;
}

/// A three-electrode gradient sounding of 18 points, 40 m apart from 20 to 700 m, with offsets of 20 to 2000 m on
/// both sides. Electrode 0 is the remote one; it is left at infinity unless `remote` is marked remote.
inline LineSurvey gradientSounding(Terrain terrain = {}, Electrode remote = {}) {
  LineSurvey survey{{{remote}}, std::move(terrain)};
  const auto electrodeAt = [&survey](double x) {
    const auto found = std::find_if(survey.electrodes.begin() + 1, survey.electrodes.end(),
                                    [x](const Electrode& electrode) { return electrode.x == x; });
    const auto index = static_cast<int>(found - survey.electrodes.begin());
    if (found == survey.electrodes.end()) survey.electrodes.push_back({x, 0, survey.terrain.elevationAt(x)});
    return index;
  };
  std::vector<double> sources;
  for (int i = -5; i < 23; ++i) sources.push_back(20 + 40 * i);
  for (const double beyond : {280, 360, 480, 640, 800, 1000, 1320, 1640, 2000}) {
    sources.push_back(20 - beyond);
    sources.push_back(700 + beyond);
  }
  for (int point = 0; point < 18; ++point) {
    const double middle = 20 + 40 * point;
    for (const double source : sources) {
      if (source == middle || std::abs(source - middle) > 2000) continue;
      survey.readings.push_back(
          {electrodeAt(source), remote.remote ? 0 : kAtInfinity, electrodeAt(middle - 20), electrodeAt(middle + 20)});
    }
  }
  return survey;
}

/// Hills up to 130 m high with slopes up to 30°, sampled every 15 m as from a DEM, well past a gradient sounding.
inline Terrain sampledHills() {
  std::vector<SectionPoint> points;
  for (int i = -400; i <= 400; ++i) {
    const double x = 15.0 * i + 4;
    points.push_back({x, 900 + 50 * std::sin(x / 170) + 15 * std::sin(x / 61 + 1)});
  }
  return Terrain(std::move(points));
}

}  // namespace geoelectric::testing
