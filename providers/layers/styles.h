#pragma once

#include <QString>
#include <cstdint>
#include <memory>

#include "providers/figures/colour_scale.h"

class QgsColorRamp;
class QgsVectorLayer;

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

/// The palette as a QGIS ramp over the scale's range, with its stops where the scale has them: QGIS spreads a ramp
/// linearly.
std::unique_ptr<QgsColorRamp> colourRamp(const ColourScale& scale);

/// Gives new colours to points that are classed by `field`, and leaves any other style alone.
void recolourPoints(QgsVectorLayer& layer, const QString& field, const ColourScale& scale, const QString& unit);

/// Call on the layer's thread. `scale` and `unit` serve the kind Values.
void applyStyle(QgsVectorLayer& layer, const Style& style, const ColourScale& scale, const QString& unit = {});

}  // namespace geoelectric
