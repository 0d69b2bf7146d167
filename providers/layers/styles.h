#pragma once

#include <QString>
#include <cstdint>

#include "providers/figures/colour_scale.h"

class QgsMapLayer;

namespace geoelectric {

/// How a result looks when it is loaded.
struct Style {
  enum class Kind : std::uint8_t {
    Plain,
    Values,      ///< Points or a raster, coloured by `field`
    Electrodes,  ///< Points labelled by `field`; remote ones stand out
    Markers,     ///< Prominent points or lines, labelled by `field`, which may be an expression
  };
  Kind kind = Kind::Plain;
  QString field;

  static Style values(const QString& field) { return {Kind::Values, field}; }
  static Style electrodes(const QString& label = "electrode") { return {Kind::Electrodes, label}; }
  static Style markers(const QString& label) { return {Kind::Markers, label}; }
};

/// Call on the layer's thread. `scale` serves the kind Values.
void applyStyle(QgsMapLayer& layer, const Style& style, const ColourScale& scale);

}  // namespace geoelectric
