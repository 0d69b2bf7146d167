#pragma once

#include <span>

namespace geoelectric {

/// A block in a section. Its top and bottom follow the terrain, and it has no end across the line.
struct SectionBody {
  double from = 0;           ///< Horizontal distance along the line, m
  double to = 0;             ///< m
  double top = 0;            ///< Depth below the ground, m
  double bottom = 0;         ///< m
  double resistivity = 100;  ///< Ωm
  double chargeability = 0;  ///< mV/V
};

/// The last of the bodies that holds a place, or else `background`.
const SectionBody& bodyAt(std::span<const SectionBody> bodies, const SectionBody& background, double distance,
                          double depth);

/// Throws InputError for a body without area or with impossible properties.
void validateBodies(std::span<const SectionBody> bodies);

}  // namespace geoelectric
