#pragma once

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// Six-sided cells with values.
struct BlockModel {
  std::vector<std::array<SpacePoint, 8>> blocks;  ///< Anticlockwise round the bottom, then round the top
  std::vector<std::pair<std::string, std::vector<double>>> fields;  ///< Names without blanks, and finite values
};

/// An unstructured grid for ParaView, as text: VTK's XML format (.vtu), or its legacy one (.vtk). Blocks share the
/// corners that they have in common, so that contours and smoothing run across them.
std::string writeVtk(const BlockModel& model, bool asXml);

}  // namespace geoelectric
