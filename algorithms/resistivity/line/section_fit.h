#pragma once

#include <memory>

#include "algorithms/resistivity/line/coverage.h"
#include "algorithms/resistivity/line/line_response.h"

namespace geoelectric::resistivity {

/// The resistivity of a line, fitted with its electrodes at given places. Its parts refer to each other, so it stays
/// where it is made.
struct SectionFit {
  /// The options must outlive it.
  SectionFit(LineSurvey line, Measurements measurements, const InversionOptions& options, const Progress& progress);
  SectionFit(const SectionFit&) = delete;
  SectionFit& operator=(const SectionFit&) = delete;

  const LineSurvey survey;
  const Measurements measured;
  SurveyFit fit;
  std::unique_ptr<SectionMesh> mesh;
  std::unique_ptr<LineResponse> response;

  const std::vector<FittedReading>& readings() const { return fit.summary().readings; }
};

}  // namespace geoelectric::resistivity
