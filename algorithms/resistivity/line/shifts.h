#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "algorithms/resistivity/line/defect.h"
#include "algorithms/resistivity/line/section_fit.h"

namespace geoelectric::resistivity {

struct ShiftSuspects {
  /// The electrode whose misfits are those of a wrong place on the line, far more than the others' are; and a second
  /// where the readings hardly tell the two apart.
  std::vector<Defect> shifts;
  std::optional<Defect> swap;  ///< Two neighbours that seem to stand far towards each other; without its readings
};
ShiftSuspects suspectedShifts(SectionFit& section, const Progress& progress);

/// How much farther an electrode seems to stand, whether or not that is significant.
Defect shiftOf(SectionFit& section, int electrode, const Progress& progress);

/// From an electrode to its neighbours along the ground, in metres; infinite at an end of the line.
struct Gaps {
  double before = kInfinity;
  double after = kInfinity;

  double spacing() const { return std::isinf(before + after) ? std::min(before, after) : (before + after) / 2; }
  /// Whether a shift keeps the electrode clear of them, and within a spacing.
  bool allow(double shift) const {
    return std::abs(shift) < 0.8 * std::min(shift > 0 ? after : before, 1.25 * spacing());
  }
};
Gaps gapsAt(const LineSurvey& survey, int electrode);

}  // namespace geoelectric::resistivity
