#pragma once

#include <array>
#include <functional>
#include <vector>

#include "algorithms/core/numbers.h"

class QgsRasterLayer;

namespace geoelectric {

/// The cells of a raster's first band as its file has them, whichever way they are turned.
struct DemGrid {
  int columns = 0;
  int rows = 0;
  std::array<double, 6> geoTransform{};  ///< As GDAL's
  /// Cells of the same ground divided into `across` by `down`: `width` by `height` of them from `column`, `row`.
  struct Window {
    int column = 0;
    int row = 0;
    int width = 0;
    int height = 0;
    int across = 0;
    int down = 0;
  };
  /// Row after row, with kNoValue for no-data. For one thread at a time.
  std::function<std::vector<double>(const Window&)> read;
  double unit = kNoValue;  ///< Metres per value, if the file states it

  /// Column and row, counted from the outer corner of the first cell.
  PlanPoint indexOf(PlanPoint mapPoint) const;
};

/// Call on the layer's thread; the result may go to any other. Throws if the layer is no grid of values.
DemGrid openDemGrid(const QgsRasterLayer& layer);

}  // namespace geoelectric
