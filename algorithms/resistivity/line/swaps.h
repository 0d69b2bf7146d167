#pragma once

#include <optional>

#include "algorithms/resistivity/line/defect.h"
#include "algorithms/resistivity/line/section_fit.h"

namespace geoelectric::resistivity {

/// Two electrodes whose exchange would put right most of their readings of the wrong sign. It needs no section.
std::optional<Defect> swapBySigns(const SectionFit& section);

/// The electrodes of whose readings the given share or more fail badly, the worst first.
std::vector<int> swapSuspects(const SectionFit& section, double share);

/// Two electrodes whose readings fail in `section`, and would come far nearer the ground of `judge` if they changed
/// places.
std::optional<Defect> swapBySection(const SectionFit& section, const SectionFit& judge, const Progress& progress);

}  // namespace geoelectric::resistivity
