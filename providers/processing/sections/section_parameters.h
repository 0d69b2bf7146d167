#pragma once

#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// Declares INPUT and FIELD.
void defineCells(Parameters& parameters);
/// FIELD, or else the first field of values.
QString chosenField(const Run& run, const InputLayer& layer);

/// The cells of INPUT, whose first field is FIELD or, where that is empty, the layer's first value field.
Sections readCells(Run& run, const InputLayer& layer);

/// Declares TIME, with what leaving it empty does.
void defineTime(Parameters& parameters, const QString& label);

/// The line called LINE, on TIME or else on each of its dates; it is an error if its first field has no values.
std::vector<const LineSection*> chosenSections(const Run& run, const Sections& sections);

/// Declares MIN_CONFIDENCE (advanced).
void defineBlanking(Parameters& parameters);

/// A section's raster, blank where its confidence is below MIN_CONFIDENCE.
OutputRaster blankedSection(Run& run, const LineSection& section, QStringList fields, const MetricFrame& frame);

}  // namespace geoelectric
