#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "algorithms/potential/nfg/options.h"
#include "providers/layers/stations.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

// What the NFG section and slices share.

namespace geoelectric {

/// HARMONICS, MAX_DEPTH, INPUT_KIND and the advanced settings.
void defineNfgSettings(Parameters& parameters);
/// POINTS, REPORT and the single numbers.
void defineNfgResults(Parameters& parameters);
NfgOptions nfgOptions(const Inputs& inputs);

/// A singular point on the map.
struct PlacedPeak {
  QString line;
  SingularPoint point;
  PlanPoint place;
  PlanPoint fittedPlace;
  double distance = kNoValue;
  std::optional<LongBody> body;  ///< On the map
};

/// From the places of a method, where on a profile x is the distance, to the map.
using ToSurvey = std::function<PlanPoint(PlanPoint)>;

/// For the NfgOptions of some rows. It is empty unless the stations lie on a datum and there is a DEM.
std::function<double(PlanPoint)> airGapOf(const Stations& stations, std::span<const std::size_t> rows,
                                          const ToSurvey& toSurvey);

/// Adds a method's points to `peaks`. Warns of its long bodies, and of the anomalies that have no point. `line` is
/// empty for a map.
void placeFindings(Run& run, const Stations& stations, const NfgFindings& findings, const QString& line,
                   const ToSurvey& toSurvey, std::vector<PlacedPeak>& peaks);

/// The short depth label of a point on the map, which says of what kind it is: "fit 31.4 m below ground".
QString peakLabel(const Stations& stations, const PlacedPeak& peak);

/// Lettered marks for the anomalies that have no point, in plan or against their value.
Series missedMarks(const NfgFindings& findings, bool profile);

/// Sets POINTS, strongest first, and the single numbers, which describe the first of `peaks`.
void setNfgResults(Run& run, const Stations& stations, std::vector<PlacedPeak> peaks, int harmonics);

/// Adds the table of points and the curve from which N was chosen.
void reportFindings(Report& report, const Stations& stations, const NfgFindings& findings,
                    std::span<const PlacedPeak> peaks);

}  // namespace geoelectric
