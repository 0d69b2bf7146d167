#include "providers/figures/colour_scale.h"

#include <QMap>
#include <QObject>
#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

// Viridis and magma are by Smith and van der Walt, cividis by Nuñez, Anderton and Renslow, and the others from
// ColorBrewer (Brewer and Harrower).
constexpr std::array<std::array<QRgb, 9>, 7> kPaletteStops{{
    {0x5e4fa2, 0x3288bd, 0x66c2a5, 0xabdda4, 0xffffbf, 0xfdae61, 0xf46d43, 0xd53e4f, 0x9e0142},
    {0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b},
    {0xffffcc, 0xffeda0, 0xfed976, 0xfeb24c, 0xfd8d3c, 0xfc4e2a, 0xe31a1c, 0xbd0026, 0x800026},
    {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725},
    {0x313695, 0x4575b4, 0x74add1, 0xabd9e9, 0xffffbf, 0xfdae61, 0xf46d43, 0xd73027, 0xa50026},
    {0x00224e, 0x1a386f, 0x434e6c, 0x61656f, 0x7d7c78, 0x9b9476, 0xbcae6c, 0xdec958, 0xfee838},
    {0x000004, 0x1d1147, 0x51127c, 0x832681, 0xb73779, 0xe75263, 0xfc8961, 0xfec488, 0xfcfdbf},
}};

ColourScale logarithmicScale(Palette palette, std::vector<double> values, double tail = 0.01) {
  std::erase_if(values, [](double value) { return !(value > 0); });
  if (values.empty()) return {palette, true, 1, 10};
  const double low = quantile(values, tail);
  const double high = quantile(values, 1 - tail);
  // Uniform ground should look uniform, not spread its rounding errors over the palette.
  const double widen = std::sqrt(std::max(1.0, 1.5 * low / high));
  return {palette, true, low / widen, high * widen};
}

ColourScale linearScale(Palette palette, double low, double high) {
  if (!std::isfinite(low + high)) return {palette};
  const double widen = high - low > 1e-9 * std::abs(high) ? 0 : high == 0 ? 1 : 0.1 * std::abs(high);
  return {palette, false, low - widen, high + widen};
}

/// What a field holds, and its unit.
std::pair<QString, QString> meaningOf(const QString& name, const Units& units) {
  const QString read = units.potential.isEmpty() ? "mV" : units.potential;
  const QString potential = units.reduced.isEmpty() ? read : units.reduced;
  const QMap<QString, std::pair<QString, QString>> meanings{
      {"rho", {QObject::tr("Resistivity"), "Ωm"}},
      {"rhoa", {QObject::tr("Apparent resistivity"), "Ωm"}},
      {"rhoa_corrected", {QObject::tr("Corrected resistivity"), "Ωm"}},
      {"rhoa_predicted", {QObject::tr("Predicted resistivity"), "Ωm"}},
      {"ratio", {QObject::tr("Ratio to the first date"), {}}},
      {"terrain_factor", {QObject::tr("Terrain factor"), {}}},
      {"resistance", {QObject::tr("Resistance"), "Ω"}},
      {"predicted", {QObject::tr("Predicted resistance"), "Ω"}},
      {"k", {QObject::tr("Geometric factor"), "m"}},
      {"k_terrain", {QObject::tr("Geometric factor with terrain"), "m"}},
      {"error", {QObject::tr("Error (fraction)"), {}}},
      {"misfit", {QObject::tr("Misfit"), "%"}},
      {"depth", {QObject::tr("Depth"), "m"}},
      {"ip", {QObject::tr("IP"), units.ip}},
      {"ip_predicted", {QObject::tr("Predicted IP"), units.ip}},
      {"ip_misfit", {QObject::tr("Misfit of IP"), units.ip}},
      {"ip_error", {QObject::tr("Error of IP"), units.ip}},
      {"value", {QObject::tr("Potential"), read}},
      {"reduced", {QObject::tr("Reduced potential"), potential}},
      {"corrected", {QObject::tr("Corrected potential"), potential}},
      {"normal", {QObject::tr("Normal potential"), potential}},
      {"anomaly", {QObject::tr("Anomaly"), potential}},
      {"fitted", {QObject::tr("Fitted potential"), potential}},
      {"residual", {QObject::tr("Residual"), potential}},
      {"density", {QObject::tr("Current given off"), "A/m³"}},
      {"coverage", {QObject::tr("Coverage"), {}}},
      {"confidence", {QObject::tr("Confidence"), {}}},
      {"nfg", {QObject::tr("Normalized full gradient"), {}}}};
  return meanings.value(name.toLower(), {name, {}});
}

}  // namespace

QStringList paletteNames() {
  const auto safe = [](const QString& name) { return QObject::tr("%1 (colour-blind safe)").arg(name); };
  return {QObject::tr("Spectral"),
          safe(QObject::tr("Blue, white, red")),
          safe(QObject::tr("Yellow to red")),
          safe("Viridis"),
          safe(QObject::tr("Blue, yellow, red")),
          safe("Cividis"),
          safe("Magma")};
}

ColourScale ColourScale::forField(const QString& name, const std::vector<double>& values) {
  const QString field = name.toLower();
  // Readings have outliers; the extremes of a model are its small bodies.
  const double tail = field == "rho" || field == "ip" ? 0.002 : 0.01;
  if (field.startsWith("rho")) return logarithmicScale(Palette::Spectral, values, tail);
  if (field == "coverage" && quantile(values, 0) >= 0) return logarithmicScale(Palette::Sequential, values);
  if (field == "terrain_factor" || field == "ratio") {
    const ColourScale scale = logarithmicScale(Palette::Diverging, values);
    const double reach = std::max(scale.high, 1 / scale.low);
    return {Palette::Diverging, true, 1 / reach, reach};
  }
  if (field == "nfg") return linearScale(Palette::Heat, 0, quantile(values, 1));
  if (field == "density" || field == "current") {
    // A few cells hold all the current.
    const double most = std::max(quantile(values, 1), -quantile(values, 0));
    return quantile(values, 0) < 0 ? linearScale(Palette::Diverging, -most, most) : linearScale(Palette::Heat, 0, most);
  }
  const double low = quantile(values, tail);
  const double high = quantile(values, 1 - tail);
  if (field == "ip" || (field.startsWith("ip_") && field != "ip_misfit")) return linearScale(Palette::Heat, low, high);
  static const QStringList kSigned{"value", "sp", "reduced", "corrected", "anomaly", "misfit", "residual", "fitted"};
  if (!kSigned.contains(field) && !(low < 0 && high > 0)) return linearScale(Palette::Sequential, low, high);
  const double reach = std::max(std::abs(low), std::abs(high));
  // Potentials far from zero would all get one colour.
  return high - low < 0.5 * reach ? linearScale(Palette::Diverging, low, high)
                                  : linearScale(Palette::Diverging, -reach, reach);
}

double ColourScale::fractionOf(double value) const {
  if (!logarithmic) return (value - low) / (high - low);
  return value > 0 ? std::log(value / low) / std::log(high / low) : kNoValue;
}

double ColourScale::valueAt(double fraction) const {
  return logarithmic ? low * std::pow(high / low, fraction) : std::lerp(low, high, fraction);
}

QColor ColourScale::colourAt(double fraction) const {
  if (std::isnan(fraction)) return Qt::gray;
  const auto& stops = kPaletteStops[static_cast<std::size_t>(palette)];
  const double place = std::clamp(fraction, 0.0, 1.0) * static_cast<double>(stops.size() - 1);
  const std::size_t i = std::min(static_cast<std::size_t>(place), stops.size() - 2);
  const auto mix = [&](int (*channel)(QRgb)) {
    return qRound(std::lerp(channel(stops[i]), channel(stops[i + 1]), place - static_cast<double>(i)));
  };
  return {mix(qRed), mix(qGreen), mix(qBlue)};
}

std::vector<double> resolvedValues(const std::vector<double>& values, std::span<const double> confidence) {
  std::vector<double> resolved;
  for (std::size_t i = 0; i < std::min(values.size(), confidence.size()); ++i) {
    if (confidence[i] >= kLeastResolved) resolved.push_back(values[i]);
  }
  return 20 * resolved.size() > values.size() ? resolved : values;
}

QString fieldUnit(const QString& name, const Units& units) {
  return meaningOf(name, units).second;
}

QString fieldCaption(const QString& name, const Units& units) {
  const auto [quantity, unit] = meaningOf(name, units);
  return unit.isEmpty() ? quantity : quantity + " (" + unit + ')';
}

QString shortNumber(double value) {
  if (!std::isfinite(value)) return "–";
  const double rounded = QString::number(value, 'g', 3).toDouble();
  return QString::number(rounded == 0 ? 0 : rounded, 'g', 7);
}

}  // namespace geoelectric
