#pragma once

#include <span>
#include <vector>

#include "algorithms/resistivity/common/inversion_options.h"
#include "algorithms/resistivity/line/defect.h"

namespace geoelectric::resistivity {

/// Whether a reading has the wrong sign, is in uncertainty, or misses the model by over three times what is usual for
/// it.
bool fails(const Measurements& measured, std::span<const FittedReading> readings, std::size_t row);

/// For each electrode, the readings that use it.
std::vector<std::vector<std::size_t>> readingsOfElectrodes(const LineSurvey& survey);

/// What the readings that fail have in common: a long offset, a weak signal or an electrode. The outliers that are
/// left come last.
std::vector<Defect> diagnoseReadings(const LineSurvey& survey, const Measurements& measured,
                                     std::span<const FittedReading> readings);

}  // namespace geoelectric::resistivity
