#pragma once

#include "algorithms/resistivity/common/survey_fit.h"
#include "algorithms/resistivity/line/model_cells.h"

namespace geoelectric::resistivity {

/// The grid and the cells on which a line is inverted.
struct SectionMesh {
  LineLayout layout;
  double seenDepth;  ///< The deepest readings' depth of investigation, m
  double depth;      ///< Of the section, m
  LineGrid grid;
  ModelCells model;

  SectionMesh(const LineSurvey& survey, const InversionOptions& options);

  /// Refers to the options' starting bodies.
  GroundPrior prior(const InversionOptions& options) const;
};

}  // namespace geoelectric::resistivity
