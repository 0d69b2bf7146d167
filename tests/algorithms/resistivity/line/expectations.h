#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/line/inversion.h"
#include "tests/support/agreement.h"

namespace geoelectric::testing {

inline bool holds(const SectionBody& body, const InvertedCell& cell) {
  const double x = (cell.from + cell.to) / 2;
  const double depth = (cell.top + cell.bottom) / 2;
  return body.from <= x && x <= body.to && body.top <= depth && depth <= body.bottom;
}

/// The median of a value over the cells whose centres lie in a body.
inline double medianIn(const InversionSummary& result, const SectionBody& body,
                       double InvertedCell::*value = &InvertedCell::resistivity) {
  std::vector<double> values;
  for (const InvertedCell& cell : result.cells) {
    if (holds(body, cell)) values.push_back(cell.*value);
  }
  return median(values);
}

/// The geometric mean of the resistivity over a body's area. Unlike a median of cells, it serves to compare two meshes.
inline double meanIn(const InversionSummary& result, const SectionBody& body) {
  double sum = 0;
  double area = 0;
  for (const InvertedCell& cell : result.cells) {
    const double overlap = std::max(std::min(cell.to, body.to) - std::max(cell.from, body.from), 0.0) *
                           std::max(std::min(cell.bottom, body.bottom) - std::max(cell.top, body.top), 0.0);
    sum += overlap * std::log(cell.resistivity);
    area += overlap;
  }
  return std::exp(sum / area);
}

}  // namespace geoelectric::testing
