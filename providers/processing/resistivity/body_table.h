#pragma once

#include <vector>

#include "algorithms/resistivity/common/body.h"
#include "providers/layers/survey.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// Declares an optional table with a row for each body.
Parameters::Entry defineBodies(Parameters& parameters, const QString& name, const QString& label);

/// The bodies of that table. Warns of one that lies beside every line of the survey.
std::vector<SectionBody> readBodies(Run& run, const QString& name, const SurveyLayers& survey);

}  // namespace geoelectric
