#pragma once

#include <cstdint>
#include <vector>

#include "providers/layers/boreholes.h"
#include "providers/layers/stations.h"
#include "providers/layers/survey.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

enum class InputIssue : std::uint8_t { ElectrodesFound, ValueFieldChosen };

// The parameters that describe a survey to the algorithms of every group, each beside the function that reads it.

/// Parameters::dem, and ELEVATION_FIELD and Z_UNIT (advanced) for the points of `layer`.
void defineElevations(Parameters& parameters, const QString& layer);
/// From those and KEEP_ELEVATIONS, as far as the algorithm has them.
Placing placingOf(const Inputs& inputs);

/// INPUT and ELECTRODES.
void defineSurvey(Parameters& parameters);
/// TERRAIN_TOLERANCE (advanced).
void defineTerrainTolerance(Parameters& parameters);
SurveyLayers surveyOf(Run& run, SurveyOptions options = {});
/// Supplies the READINGS and ELECTRODES that came with INPUT, where they are left empty, and links the results to them.
void findCompanions(Inputs& inputs, Presentation& results, Notes& notes);

/// INPUT and, with `withValues`, FIELD.
void defineStations(Parameters& parameters, bool withValues = true);
/// LINE_FIELD and ORDER_FIELD.
void defineStationLines(Parameters& parameters);
Stations stationsOf(Run& run);

/// LINE, the one that SECTION shows.
void defineLine(Parameters& parameters);

/// From a parameter that takes a table of borehole logs.
std::vector<Borehole> boreholesOf(Run& run, const QString& name, const Message& role, const MetricFrame& frame);

}  // namespace geoelectric
