#pragma once

#include <QMap>
#include <QString>
#include <array>
#include <span>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/core/message.h"
#include "providers/layers/sections.h"

namespace geoelectric {

/// A raster result in memory. kNoValue is written as no-data.
struct OutputRaster {
  struct Band {
    QString description;
    QMap<QString, QString> metadata;
    std::vector<float> values;  ///< Row by row from the top
    QString field;              ///< What it holds; empty is the field that the raster is shown by
    std::vector<double> cells;  ///< The values that it was drawn from, which set its colours; empty takes its own
  };

  QgsCoordinateReferenceSystem crs;
  std::array<double, 6> geoTransform{};
  int columns = 0;
  int rows = 0;
  QMap<QString, QString> metadata;
  std::vector<Band> bands;
};

/// A section folded down beside its line: the top edge, at the highest ground, is hinged on the straight line through
/// the section's ends, and elevation falls to the right of it. The metadata give pixel (column, row) the distance
/// DISTANCE_START + (column + ½)·DISTANCE_STEP and the elevation ELEVATION_TOP − (row + ½)·ELEVATION_STEP, in metres.
/// There is one band for each of `fields`.
OutputRaster sectionRaster(const LineSection& section, const QStringList& fields, const CrsLink& target);

/// One map on a Grid, with a value for each node.
struct Slice {
  QString description;      ///< The band's name
  double depth = kNoValue;  ///< Metres; stored as the band's DEPTH
  std::span<const double> values;
};

/// "depth 12.5 m".
Message describeDepth(double depth);

/// Maps on a grid in ground metres, resampled bilinearly to a north-up raster in the target CRS. A grid that is already
/// north-up there keeps its nodes as the pixels' centres.
OutputRaster mapRaster(const Grid& grid, std::span<const Slice> slices, const CrsLink& target,
                       const Progress& progress = {});

/// Writes a GeoTIFF.
void writeGeoTiff(const OutputRaster& raster, const QString& path);

}  // namespace geoelectric
