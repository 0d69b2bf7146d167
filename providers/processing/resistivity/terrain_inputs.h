#pragma once

#include <vector>

#include "algorithms/resistivity/line/inversion.h"
#include "providers/layers/survey.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

void defineKeptElevations(Parameters& parameters);
/// MEMORY_LIMIT (advanced).
Parameters::Entry defineMemoryLimit(Parameters& parameters);
/// TERRAIN_3D, for an algorithm whose model is 2.5D.
void defineTerrain3d(Parameters& parameters);

/// In bytes; 0 is the default limit.
double memoryLimitOf(const Inputs& inputs);

/// All lines as one survey. Without a DEM, lines whose elevations disagree where they cross are named, and shifted.
Survey wholeArea(const SurveyLayers& survey, Notes& notes);

/// The DEM's ground around some electrodes, or without a DEM the smoothest ground through them.
GroundSurface surfaceAround(const SurveyLayers& survey, const Survey& area);

/// The resistance of each of a line's readings over ground of 1 Ωm under a surface. Passes on the warnings.
std::vector<double> terrainResistances(Run& run, const SurveyLine& line, const GroundSurface& surface,
                                       const Progress& progress);

/// With a DEM, warns if the relief beside a line matters to a 2D method. `remedy` ends the warning.
void warnOfSideRelief(Notes& notes, const SurveyLayers& survey, const SurveyLine& line, const Message& remedy,
                      const Progress& progress);

/// What TERRAIN_3D asks for: terrainResistances(), or nothing where it is off or there is no DEM.
std::vector<double> terrain3dResistances(Run& run, const SurveyLayers& survey, const SurveyLine& line,
                                         const Progress& progress);

/// The same for the line with some electrodes moved along it. All three must outlive the result.
UniformResistances movedTerrain3d(const Inputs& inputs, const SurveyLayers& survey, const SurveyLine& line);

}  // namespace geoelectric
