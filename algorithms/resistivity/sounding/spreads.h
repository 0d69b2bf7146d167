#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// The size of a reading's spread along the ground, in metres.
struct SpreadSize {
  double spacing = 0;     ///< From the middle of MN to the current electrodes: AB/2, or AO for three electrodes
  double halfMn = 0;      ///< 0 where N is far away
  bool inverted = false;  ///< M and N lie outside A and B
};

/// `places` are the survey's unrolled ones.
SpreadSize spreadOf(const LineSurvey& survey, std::span<const SpacePoint> places, const Quadrupole& reading);

/// Readings that expand about one place.
struct SoundingGroup {
  double distance = 0;  ///< Of that place along the line, m
  std::vector<int> readings;
};

/// The soundings of a line, by rising distance: its readings about each middle of MN, as in Schlumberger, Wenner and
/// gradient soundings, or else about each middle of AB or of the whole spread. A place with fewer than three spacings
/// is no sounding.
std::vector<SoundingGroup> findSoundings(const LineSurvey& survey);

/// The distance of its middle, if nine in ten of a line's readings make one sounding; else kNoValue.
double middleOfSounding(const LineSurvey& survey);

/// The readings that were made with one MN.
struct MnSegment {
  double halfMn = 0;
  std::vector<std::size_t> readings;
  bool overlaps = false;  ///< The next longer MN was read at one of its spacings, or within them
};

/// By rising MN. Empty where MN grows with nearly every reading, as in a Wenner sounding, or never.
std::vector<MnSegment> findSegments(std::span<const SpreadSize> spreads);

}  // namespace geoelectric
