#pragma once

#include <cstdint>
#include <vector>

#include <qgsprocessingparameters.h>

#include "providers/processing/framework/overwrite_guard.h"

namespace geoelectric {

/// Where an output goes, however the user named it.
struct Destination {
  enum class Kind : std::uint8_t {
    Memory,
    File,     ///< Replaced whole
    Table,    ///< Of a GeoPackage, a workbook or another file, whose other tables stay
    Server,   ///< A table of PostgreSQL or another database server
    Virtual,  ///< A path that only GDAL can write, such as one in an archive
  };

  Kind kind = Kind::File;
  QString path;  ///< Of the file; for Memory and Server, the text that QGIS takes
  QString table;
  QString provider;      ///< Of a Server
  QString uri;           ///< For that provider
  bool appends = false;  ///< The rows join those of an existing layer
  bool isTemporary = false;
  std::vector<Location> locations;
  QgsProcessingOutputLayerDefinition definition;
};

Destination destinationOf(const QgsProcessingDestinationParameter& parameter, const QVariant& value,
                          QgsProcessingContext& context);

}  // namespace geoelectric
