#pragma once

#include <QString>
#include <vector>

#include "providers/layers/rasters.h"

class QgsRasterLayer;

namespace geoelectric {

/// How one band of a raster result is shown. Bands of one field share a scale.
struct BandLook {
  QString field;
  QString caption;  ///< With the unit
  QString step;     ///< Its depth, elevation or date, in a stack; else empty
  ColourScale scale;
};

/// Writes the bands' looks into their metadata, so that the file carries them. `field` is that of bands that name none.
void describeBands(OutputRaster& raster, const QString& field, const Units& units);

/// The looks of a layer's bands: as last set in the project, else as in its file. Empty for other people's rasters.
std::vector<BandLook> bandLooks(const QgsRasterLayer& layer);
/// Whether the layer has been styled by showBand().
bool hasBandLooks(const QgsRasterLayer& layer);
/// An item of the metadata of the layer's file.
QString rasterMetadata(const QgsRasterLayer& layer, const char* key);

/// The band to open with, from 1: for an image of sources, the slice through the strongest.
int firstBand(const QgsRasterLayer& layer);
/// From 1; 0 unless the layer is drawn in the colours of one band.
int shownBand(const QgsRasterLayer& layer);
/// Shows a band, from 1. Within a field the layer keeps its colours, whoever chose them.
void showBand(QgsRasterLayer& layer, int band);
/// Gives every band of the field this scale.
void setFieldScale(QgsRasterLayer& layer, const QString& field, const ColourScale& scale);

/// Call after Layer Styling has changed the layer. QGIS keeps the range when the band changes to another quantity, and
/// spreads the colours linearly over a new range; this puts both right. It also names the quantity in the legend.
/// True if it has moved the colours.
bool mendRasterStyle(QgsRasterLayer& layer);

}  // namespace geoelectric
