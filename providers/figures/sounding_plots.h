#pragma once

#include <vector>

#include "providers/figures/plot.h"

namespace geoelectric {

/// A sounding's readings, with a value for each.
struct SoundingPoints {
  std::vector<double> spacing;  ///< AB/2 or AO, m
  std::vector<double> halfMn;   ///< m
  std::vector<double> observed;
  std::vector<double> predicted;  ///< kNoValue for one that was left out
};

/// Layers from the top down. The ranges may be empty.
struct LayerColumn {
  std::vector<double> top;  ///< m
  std::vector<double> value;
  std::vector<double> low;
  std::vector<double> high;
};

/// The readings against their spacing, and the fitted curve of each MN. `logarithmic` is false for IP.
Plot soundingPlot(const SoundingPoints& points, const QString& caption, bool logarithmic = true);

/// A layered model down to `depth` metres, with each layer's range, over the other models that fit as well.
Plot layersPlot(const LayerColumn& model, const std::vector<LayerColumn>& equivalents, double depth,
                const QString& caption, bool logarithmic = true);

}  // namespace geoelectric
