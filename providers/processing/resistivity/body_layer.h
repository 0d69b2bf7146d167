#pragma once

#include <vector>

#include "algorithms/resistivity/common/body.h"
#include "algorithms/resistivity/volume/volume_body.h"
#include "providers/layers/survey.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// BODY_LAYER, and the names of its fields (advanced).
void defineBodyLayer(Parameters& parameters);

/// The bodies of a 3D model: `blocks` drawn out without end across the first line, then the polygons of BODY_LAYER.
std::vector<VolumeBody> readVolumeBodies(Run& run, const SurveyLayers& survey, std::span<const SectionBody> blocks);

}  // namespace geoelectric
