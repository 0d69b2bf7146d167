#pragma once

#include <span>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric::resistivity {

/// The part of a line that a reading's electrodes cover, remote ones apart, in metres.
struct Extent {
  double from = kInfinity;
  double to = -kInfinity;

  double middle() const { return (from + to) / 2; }
  double length() const { return to - from; }
};
Extent extentOf(const LineSurvey& survey, const Quadrupole& reading);

/// A reading senses only the ground near it, so a line that is several times as long as its readings can be modelled
/// stretch by stretch, at a cost in proportion to its length. Returns the readings of each stretch, by their middles;
/// for a short line, one stretch with all in their own order. A stretch moves on by `leastElectrodes` or more.
std::vector<std::vector<int>> splitIntoStretches(const LineSurvey& survey, int leastElectrodes);

/// Some of a survey's readings, with only their electrodes.
LineSurvey partOf(const LineSurvey& survey, std::span<const int> readings);

}  // namespace geoelectric::resistivity
