#pragma once

#include <QColor>
#include <QString>
#include <QStringList>
#include <cstdint>
#include <span>
#include <vector>

namespace geoelectric {

enum class Palette : std::uint8_t {
  Spectral,    ///< Blue (conductive) to red (resistive)
  Diverging,   ///< Blue, white, red
  Heat,        ///< Pale to dark red: chargeability, full gradient
  Sequential,  ///< Dark blue to yellow: viridis
  BlueToRed,   ///< Through yellow, like Spectral but without its greens
  Cividis,
  Magma,
};

/// In the order of Palette. They say which are safe for colour-blind readers.
QStringList paletteNames();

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
  bool operator==(const ColourScale&) const = default;
};

/// The confidence below which a place counts as not resolved.
inline constexpr double kLeastResolved = 0.35;

/// The values that should set a model's colours: what the readings do not resolve can run wild. All of them where there
/// is no confidence, or hardly anything is resolved.
std::vector<double> resolvedValues(const std::vector<double>& values, std::span<const double> confidence);

/// The units that differ from survey to survey, as its layers state them in the fields `ip_unit`, `unit` and
/// `reduced_unit`.
struct Units {
  QString ip;
  QString potential;  ///< Empty is mV
  QString reduced;    ///< Of the reduced potential and all that follows from it; empty is that of the potential
};

/// Empty for a pure number, and for a field or a unit that is not known.
QString fieldUnit(const QString& name, const Units& units = {});
/// A field's name with its unit, for an axis or a colour bar: "Resistivity (Ωm)".
QString fieldCaption(const QString& name, const Units& units = {});

/// Three significant digits, with an exponent only for extreme values.
QString shortNumber(double value);

}  // namespace geoelectric
