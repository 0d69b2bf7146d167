#pragma once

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

}  // namespace geoelectric::testing
