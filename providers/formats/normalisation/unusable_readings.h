#pragma once

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// The survey's notes, with in their place why a reading cannot be used, where it cannot. Each cause gets a warning.
/// A file without any values is a plan, whose readings are sound. It needs resistance and k to be filled.
ReadingNotes noteUnusableReadings(const FileSurvey& survey, ImportLog& log);

}  // namespace geoelectric
