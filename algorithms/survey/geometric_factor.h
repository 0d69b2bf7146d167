#pragma once

#include <span>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// The half-space factor K = 2π/(1/AM − 1/BM − 1/AN + 1/BN) in metres, with its sign, from straight-line distances.
/// kNoValue where a current and a potential electrode coincide, or M and N lie on one equipotential.
double geometricFactor(std::span<const SpacePoint> places, const Quadrupole& reading);

/// The depth in metres above which uniform flat ground gives half of the reading (Edwards, 1977).
/// kNoValue where the geometric factor has none.
double medianDepth(std::span<const SpacePoint> places, const Quadrupole& reading);

/// The electrodes' places with the line along x.
std::vector<SpacePoint> placesOf(std::span<const Electrode> electrodes);

/// The places that the electrodes would have if the terrain were rolled out flat, keeping lengths along the ground.
std::vector<SpacePoint> unrolledPlaces(const LineSurvey& survey);

/// The horizontal distance at which a reading is drawn: midway between the centres of its current and its potential
/// electrodes, or at the centre of the inner pair where one pair lies within the other. Remote ones do not count.
double plottingDistance(std::span<const Electrode> electrodes, const Quadrupole& reading);

}  // namespace geoelectric
