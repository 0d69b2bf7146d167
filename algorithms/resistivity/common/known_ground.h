#pragma once

#include <functional>
#include <span>
#include <vector>

#include "algorithms/core/numbers.h"
#include "algorithms/inversion/interfaces.h"
#include "algorithms/inversion/roughness.h"

namespace geoelectric {

/// A resistivity that was measured in a borehole.
struct LoggedInterval {
  PlanPoint place;  ///< For a line, its distance and its offset
  double top = 0;   ///< Below the ground, m
  double bottom = 0;
  double resistivity = 0;  ///< Ωm
};

/// What boreholes and other surveys show of the ground. Smoothing stops at the boundaries and the surfaces.
struct KnownGround {
  std::vector<std::vector<SectionPoint>> boundaries;       ///< In a line's section
  std::vector<std::function<double(PlanPoint)>> surfaces;  ///< Elevations under a volume; kNoValue where unknown
  std::vector<LoggedInterval> logs;
};

namespace resistivity {

/// A cell, along the axes of its grid.
struct CellBox {
  PlanPoint low;
  PlanPoint high;  ///< A section's cells have no width, and stand at y = 0
  double top = 0;  ///< Below the ground, m
  double bottom = 0;
};

/// Draws the cells that the logs pass through to their values, in Ωm. A log beside a section counts for less as its
/// offset grows beyond what the section resolves at that depth, which at the surface is `spacing`.
std::vector<ReferenceConstraint> constraintsOfLogs(std::span<const LoggedInterval> logs, std::span<const CellBox> cells,
                                                   double spacing);

/// Whether the straight way between two places crosses the boundary.
bool crossesBoundary(std::span<const SectionPoint> boundary, SectionPoint from, SectionPoint to);

/// Whether a surface, with its depths multiplied by a factor, runs between a face's two cells.
using FaceCrossing = std::function<bool(const Face& face, double depthFactor)>;

/// A surface as the faces that it crosses, with rivals from a third as deep to three times as deep.
Interface interfaceOf(std::span<const Face> faces, const FaceCrossing& crosses);

}  // namespace resistivity
}  // namespace geoelectric
