#pragma once

#include <cstdint>
#include <vector>

#include "providers/processing/import/survey_import.h"

namespace geoelectric {

enum class Repeats : std::uint8_t { Detect, Apart, OneLine };

/// REPEATS and TIMES.
void defineRepeats(Parameters& parameters);

/// Gives each survey its time. Those that repeat one line get one name and one set of electrodes, and follow one
/// another by time.
void joinRepeats(Run& run, std::vector<ImportedSurvey>& surveys);

}  // namespace geoelectric
