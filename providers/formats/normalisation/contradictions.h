#pragma once

#include <vector>

#include "providers/formats/interpretation.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {

/// Notes, and warns of, every reading whose R is not its U/I, whose rhoa is not its k·R, or whose k is not that of its
/// electrodes. It takes the columns as the file has them. `flat` holds the factors of the electrodes' places.
void noteContradictions(FileSurvey& survey, const std::vector<double>& flat, Contradictions remedy);

/// The sentence that says what may lie behind the ratios of a file's values to those of its positions. Only one ratio
/// for all can be a wrong spacing.
Message adviceOnRatio(const Rounded& ratios);

}  // namespace geoelectric
