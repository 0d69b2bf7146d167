#pragma once

#include <memory>

#include "algorithms/resistivity/line/inversion.h"
#include "algorithms/resistivity/line/section_fit.h"

namespace geoelectric::resistivity {

struct CorrectedFit {
  std::unique_ptr<SectionFit> section;
  std::vector<Defect> defects;
  std::vector<Electrode> electrodes;  ///< At the places that the readings give them
};

/// Fits a line's resistivity, and looks for electrodes that are swapped or misplaced. Each suspicion is put to the test
/// of a new fit, which is kept if it is plainly better and the options allow that. Then the readings that still fail
/// are put down to what they have in common.
CorrectedFit fitAndCorrectElectrodes(const LineSurvey& survey, const Measurements& measured,
                                     const InversionOptions& options, const UniformResistances& uniformOf,
                                     const Progress& progress);

}  // namespace geoelectric::resistivity
