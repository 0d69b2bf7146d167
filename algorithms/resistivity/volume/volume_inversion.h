#pragma once

#include <array>
#include <functional>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/fem/surface.h"
#include "algorithms/resistivity/common/inversion_options.h"
#include "algorithms/section/volume_cell.h"
#include "algorithms/survey/survey.h"

namespace geoelectric {

struct InvertedBlock {
  VolumeCell cell;
  std::array<SpacePoint, 8> corners;  ///< Anticlockwise round its bottom, then round its top
  double resistivity = 0;             ///< Ωm
  double chargeability = kNoValue;    ///< mV/V
  double coverage = 0;                ///< Σ|∂ ln R/∂ ln ρ|/error per unit volume, as a share of the greatest
  double confidence = 0;  ///< From 0 where the readings say next to nothing of the cell, to 1 where they sense it well
};

struct VolumeSummary : SurveyFitSummary {
  std::vector<InvertedBlock> blocks;  ///< Under and around the electrodes, from the top down
};

/// Finds the smoothest volume of resistivity, then of chargeability, that explains the readings to their errors. The
/// electrodes stand on the surface, whatever their z. Before the work starts, `announce` is told its cells and its
/// memory in bytes; a job that will not fit is an InputError.
VolumeSummary invertVolume(const Survey& survey, const GroundSurface& surface, const Measurements& measured,
                           const InversionOptions& options, const Progress& progress,
                           const std::function<void(std::size_t cells, double bytes)>& announce = {});

}  // namespace geoelectric
