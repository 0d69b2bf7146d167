#pragma once

#include <functional>
#include <span>
#include <vector>

#include "algorithms/fitting/sample.h"
#include "providers/figures/plot.h"
#include "providers/layers/stations.h"
#include "providers/processing/framework/run.h"

// From a stations layer to the methods' samples and back, and the plots of them that several reports share.

namespace geoelectric {

/// The usable stations, in the order of `stations.usable`.
std::vector<Sample> mapSamples(const Stations& stations);
std::vector<Sample> profileSamples(const StationLine& line);

/// Puts each value into its row of a column that has one for every row of the layer.
void scatterToRows(std::span<const double> values, std::span<const std::size_t> rows, std::vector<double>& column);

/// The DEM's elevation at a place; kNoValue without one.
double demElevation(const Stations& stations, PlanPoint place);
/// The ground at a place: from the DEM, or else as under the nearest station.
double groundElevation(const Stations& stations, PlanPoint place);

/// Runs `work` on each line. A line that it refuses is left out with a warning and a note on its rows, unless it
/// refuses them all.
void forEachLine(Run& run, Stations& stations, std::span<const StationLine> lines,
                 const std::function<void(const StationLine&, const Progress&)>& work);

Series readingDots(const StationLine& line);
/// Values on a grid, framed by the stations and not by the corners of a grid that may be turned.
Plot surveyMap(const Stations& stations, const Grid& grid, const std::vector<double>& values, const QString& field);
/// The name and unit of the stations' values, for an axis or a colour bar.
QString valueCaption(const Stations& stations);
/// "12.3 (11.1 – 13.6)".
QString describeInterval(double value, double low, double high);

}  // namespace geoelectric
