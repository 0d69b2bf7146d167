#pragma once

#include <span>
#include <vector>

#include "algorithms/potential/nfg/options.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

// What the NFG section and slices share.

namespace geoelectric {

/// HARMONICS, MAX_DEPTH, INPUT_KIND and the advanced settings.
void defineNfgSettings(Parameters& parameters);
/// POINTS, REPORT and the single numbers.
void defineNfgResults(Parameters& parameters);
NfgOptions nfgOptions(const Run& run);

/// A singular point on the map.
struct PlacedPeak {
  QString line;
  SingularPoint point;
  PlanPoint place;
  PlanPoint fittedPlace;
  double distance = kNoValue;
};

/// Sets POINTS, strongest first, and the single numbers, which describe the first of `peaks`.
void setNfgResults(Run& run, const Stations& stations, std::vector<PlacedPeak> peaks, int harmonics);

/// Adds the table of points and the curve from which N was chosen.
void reportFindings(Report& report, const Stations& stations, const NfgFindings& findings,
                    std::span<const PlacedPeak> peaks);

}  // namespace geoelectric
