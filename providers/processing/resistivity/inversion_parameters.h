#pragma once

#include "algorithms/resistivity/common/inversion_options.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// The errors, the norms and the model's limits. `hasBodies` adds BODIES, for a line.
void defineInversion(Parameters& parameters, bool hasBodies);
/// OUTPUT, REPORT and the figures of the fit.
void defineFitOutputs(Parameters& parameters);

/// Without the starting bodies.
InversionOptions inversionOptions(const Run& run);
/// Logs how the fit ended, and its warnings. `place` starts each message.
void announceFit(Notes& notes, const std::string& place, const SurveyFitSummary& summary);
void setFitValues(Run& run, const SurveyFitSummary& summary);

}  // namespace geoelectric
