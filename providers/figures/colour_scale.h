#pragma once

#include <QColor>
#include <QString>
#include <cstdint>
#include <vector>

namespace geoelectric {

enum class Palette : std::uint8_t {
  Spectral,    ///< Blue (conductive) to red (resistive)
  Diverging,   ///< Blue, white, red
  Heat,        ///< Pale to dark red: chargeability, full gradient
  Sequential,  ///< Dark blue to yellow
};

/// Colours for values, shared by figures, the viewer and layer styles.
struct ColourScale {
  Palette palette = Palette::Sequential;
  bool logarithmic = false;
  double low = 0;
  double high = 1;

  /// The usual scale for a field of this name, spanning all but the outliers of `values`: logarithmic for
  /// resistivities, diverging about zero for potentials and misfits, and so on.
  static ColourScale forField(const QString& name, const std::vector<double>& values);

  /// 0 at `low` and 1 at `high`, and beyond those outside; kNoValue where the value has no colour.
  double fractionOf(double value) const;
  double valueAt(double fraction) const;
  QColor colourAt(double fraction) const;
};

/// A field's name with its unit, for an axis or a colour bar: "Resistivity (Ωm)".
QString fieldCaption(const QString& name);

/// Three significant digits, with an exponent only for extreme values.
QString shortNumber(double value);

}  // namespace geoelectric
