#pragma once

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// Where a table contradicts itself throughout, tries other readings of its columns: two of them swapped, one that is
/// something else than its heading says, or the electrodes in another order. One under which nearly all rows agree is
/// taken, with a warning.
void tryOtherReadings(FileSurvey& survey);

}  // namespace geoelectric
