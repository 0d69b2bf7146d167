#pragma once

#include <vector>

#include "providers/processing/framework/run.h"
#include "providers/processing/planning/planned_line.h"

namespace geoelectric {

/// Sets OUTPUT, OUTPUT_ELECTRODES, SEQUENCE and GPX.
void setPlanOutputs(Run& run, const MetricFrame& frame, const Site& site, const std::vector<PlannedLine>& lines);

}  // namespace geoelectric
