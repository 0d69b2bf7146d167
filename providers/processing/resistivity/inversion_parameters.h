#pragma once

#include "algorithms/resistivity/common/inversion_options.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

enum class InvertedGround : std::uint8_t { Line, Volume, Dates };

void defineErrors(Parameters& parameters, bool withIp = true);
/// The norms, the model's limits and the memory's. Only a line has BODIES.
void defineModel(Parameters& parameters, InvertedGround ground);
/// TIME, which picks one of repeated surveys.
void defineSurveyTime(Parameters& parameters);
/// OUTPUT_ELECTRODES.
void defineCorrectedElectrodes(Parameters& parameters);
/// OUTPUT, REPORT and the figures of the fit.
void defineFitOutputs(Parameters& parameters);

/// From the parameters of defineErrors().
InversionOptions errorOptions(const Inputs& inputs);
/// And of defineModel(), without the starting bodies.
InversionOptions inversionOptions(const Inputs& inputs);

/// Logs messages about one fit.
using Speaker = Notes::Listener;
/// It puts the line and the date, where there are any, before each.
Speaker speakerFor(Notes& notes, const QString& line = {}, const QString& time = {});
/// Logs how the fit ended, and its warnings.
void announceFit(const Speaker& say, const SurveyFitSummary& summary);
void setFitValues(Outputs& outputs, const SurveyFitSummary& summary);

}  // namespace geoelectric
