#pragma once

#include <memory>
#include <span>

#include "algorithms/resistivity/common/response.h"
#include "algorithms/resistivity/line/section_mesh.h"

namespace geoelectric::resistivity {

/// The response of a section: of one model for a short line, or of one for each stretch of a long one.
class LineResponse : public Response {
 public:
  /// The most memory that it and a fit with it take. None of the large arrays is taken before calibrate().
  virtual double bytesNeeded() const = 0;
  /// As CellResponse::calibrate().
  virtual void calibrate(std::span<const double> exact, double steady, const Progress& progress) = 0;
};

/// The mesh must be the survey's, and outlive the response.
std::unique_ptr<LineResponse> responseOf(const SectionMesh& mesh, const LineSurvey& survey, bool splitsLongLines);

}  // namespace geoelectric::resistivity
