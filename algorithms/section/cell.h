#pragma once

namespace geoelectric {

/// One cell of a vertical section, by its centre and size in metres.
struct Cell {
  double distance = 0;  ///< Horizontal, along the line
  double depth = 0;     ///< Below the section's top, which is at elevation + depth
  double elevation = 0;
  double width = 0;
  double height = 0;
};

}  // namespace geoelectric
