#pragma once

#include <cstdint>
#include <vector>

#include <qgsprocessingparameters.h>

#include "providers/processing/framework/claims.h"

namespace geoelectric {

/// Where an output goes, however the user named it.
struct Destination {
  enum class Kind : std::uint8_t {
    Memory,
    File,      ///< Replaced whole
    Table,     ///< Of a GeoPackage or SQLite file, whose other tables stay
    Provider,  ///< Anything else that QGIS can write, such as PostgreSQL
  };

  Kind kind = Kind::File;
  QString path;  ///< Of the file; for Memory and Provider, the text that QGIS takes
  QString table;
  bool appends = false;  ///< The rows join those of an existing layer
  bool isTemporary = false;
  std::vector<Claim> claims;
  QgsProcessingOutputLayerDefinition definition;
};

Destination destinationOf(const QgsProcessingDestinationParameter& parameter, const QVariant& value,
                          QgsProcessingContext& context);

}  // namespace geoelectric
