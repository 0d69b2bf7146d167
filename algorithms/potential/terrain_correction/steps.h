// The equivalent-layer solution by GMRES, and the other steps that profiles and maps share.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "algorithms/potential/sources/source_fit.h"
#include "algorithms/potential/terrain_correction/correction.h"

// The steps that profiles and maps share.

namespace geoelectric {

/// The kinds of source that stand in for an anomaly.
std::vector<SourceKind> guideKinds(bool profile);

/// The datum to use. Throws InputError, with the lowest allowed value, if the one asked for is below the ground.
double chooseDatum(const CorrectionOptions& options, double highestGround, double relief);

/// Fits the elevation trend if the options ask for it, and returns its slope (0 if not), noting it in the summary.
double elevationTrend(std::span<const Sample> stations, bool profile, const CorrectionOptions& options,
                      CorrectionSummary& summary, const Progress& progress);

/// Subtracts slope · (z − lowest) from the stations' values, and returns what it took from each.
std::vector<double> subtractTrend(std::vector<Sample>& stations, double slope, double lowest);

/// The field of a few sources that fit the stations, to carry the readings between them and beyond the survey, where
/// the integrals also need values. They are left out unless the fit is good and stays moderate at all of `ground`. On a
/// map, a smooth field is added for what they leave.
std::function<double(SpacePoint)> guideField(std::span<const Sample> stations, bool profile,
                                             std::span<const SpacePoint> ground, const Progress& progress);

using LayerOperator = std::function<std::vector<double>(std::span<const double>)>;

/// Solves onGround(μ) = potential by GMRES, and lists the relative residuals.
std::vector<double> solveLayer(const LayerOperator& onGround, const std::vector<double>& potential,
                               std::vector<double>& convergence, const Progress& progress);

/// A station's corrected value. What the interpolated surface misses of its reading, such as the difference between
/// repeats, is detail of the size of the spacing: it fades with the lift, and stays on level ground.
double liftedValue(double reading, double onGround, double onDatum, double lift, double spacing);

/// A warning if the stations' values by the two methods disagree; else empty.
Message compareMethods(std::span<const double> dipoleLayer, std::span<const double> insulatingAir);

}  // namespace geoelectric
