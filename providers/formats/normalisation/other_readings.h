#pragma once

#include "providers/formats/normalisation/corrections.h"

namespace geoelectric {

/// Where a table contradicts itself throughout, tries other readings of its columns: two of them swapped, one that is
/// something else than its heading says, or the electrodes in another order. One under which nearly all rows agree is
/// taken, with a warning. Another order goes into the layout; the moves of columns are returned.
std::vector<ColumnMove> tryOtherReadings(FileSurvey& survey);

/// Whether a column PS, which was read as rhoa, is the self-potential, as it does not follow k·R. Warns if so.
bool psIsSelfPotential(const FileSurvey& survey, ImportLog& log);

}  // namespace geoelectric
