#include "providers/layers/raster_style.h"

#include <QFileInfo>
#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

#include <gdal_priv.h>
#include <qgscolorramplegendnodesettings.h>
#include <qgscolorrampshader.h>
#include <qgslayertree.h>
#include <qgsmaplayerlegend.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsrastershader.h>
#include <qgssinglebandpseudocolorrenderer.h>

#include "providers/layers/styles.h"

namespace geoelectric {
namespace {

constexpr const char* kLooksProperty = "geoelectric/bands";
constexpr const char* kFieldProperty = "geoelectric/field";

/// "palette logarithmic low high".
QString scaleText(const ColourScale& scale) {
  return QString("%1 %2 %3 %4")
      .arg(static_cast<int>(scale.palette))
      .arg(scale.logarithmic ? 1 : 0)
      .arg(scale.low, 0, 'g', 17)
      .arg(scale.high, 0, 'g', 17);
}

ColourScale scaleFromText(const QString& text) {
  const QStringList parts = text.split(' ');
  const int palette = std::clamp(parts.value(0).toInt(), 0, static_cast<int>(paletteNames().size()) - 1);
  const ColourScale scale{static_cast<Palette>(palette), parts.value(1) == "1", parts.value(2).toDouble(),
                          parts.value(3).toDouble()};
  return scale.low < scale.high && (!scale.logarithmic || scale.low > 0) ? scale : ColourScale();
}

GDALDatasetUniquePtr openGeoTiff(const QgsRasterLayer& layer) {
  if (layer.providerType() != "gdal" || !QFileInfo(layer.source()).isFile()) return nullptr;
  const std::array<const char*, 2> drivers{"GTiff", nullptr};
  return GDALDatasetUniquePtr(GDALDataset::Open(layer.source().toUtf8().constData(), GDAL_OF_RASTER, drivers.data()));
}

std::vector<BandLook> looksInFile(const QgsRasterLayer& layer) {
  const GDALDatasetUniquePtr file = openGeoTiff(layer);
  std::vector<BandLook> looks;
  for (int i = 1; file && i <= file->GetRasterCount(); ++i) {
    GDALRasterBand* band = file->GetRasterBand(i);
    const auto item = [band](const char* key) { return QString::fromUtf8(band->GetMetadataItem(key)); };
    // Slices of older releases state only their depth.
    if (item("COLOURS").isEmpty() && item("DEPTH").isEmpty() && item("ELEVATION").isEmpty()) return {};
    const QString description = QString::fromUtf8(band->GetDescription());
    BandLook look{item("FIELD"), fieldCaption(item("FIELD"), {item("UNIT"), item("UNIT")}),
                  description == item("FIELD") ? QString() : description, scaleFromText(item("COLOURS"))};
    if (file->GetMetadataItem("ORDINATE"))
      look.caption = QObject::tr("%1, pseudosection: depths are not true").arg(look.caption);
    if (item("COLOURS").isEmpty()) {
      std::array<double, 2> range{0, 1};
      if (looks.empty()) band->ComputeRasterMinMax(TRUE, range.data());
      look.scale = looks.empty() ? ColourScale::forField({}, {range[0], range[1]}) : looks.front().scale;
    }
    looks.push_back(look);
  }
  return looks;
}

void storeLooks(QgsRasterLayer& layer, const std::vector<BandLook>& looks) {
  QStringList texts;
  for (const BandLook& look : looks)
    texts << QStringList{look.field, look.caption, look.step, scaleText(look.scale)}.join('|');
  layer.setCustomProperty(kLooksProperty, texts);
}

QgsSingleBandPseudoColorRenderer* colourRenderer(const QgsRasterLayer& layer) {
  return dynamic_cast<QgsSingleBandPseudoColorRenderer*>(layer.renderer());
}

QgsColorRampShader* rampShader(const QgsRasterLayer& layer) {
  QgsSingleBandPseudoColorRenderer* renderer = colourRenderer(layer);
  if (!renderer || !renderer->shader()) return nullptr;
  return dynamic_cast<QgsColorRampShader*>(renderer->shader()->rasterShaderFunction());
}

void spreadColours(QgsColorRampShader& shader, const ColourScale& scale) {
  constexpr int kStops = 9;
  QList<QgsColorRampShader::ColorRampItem> items;
  for (int i = 0; i < kStops; ++i) {
    const double fraction = i / (kStops - 1.0);
    items << QgsColorRampShader::ColorRampItem(scale.valueAt(fraction), scale.colourAt(fraction),
                                               shortNumber(scale.valueAt(fraction)));
  }
  shader.setSourceColorRamp(colourRamp(scale).release());
  shader.setColorRampItemList(items);
}

void colourRaster(QgsRasterLayer& layer, int band, const BandLook& look) {
  const ColourScale& scale = look.scale;
  auto ramp = std::make_unique<QgsColorRampShader>(scale.low, scale.high);
  spreadColours(*ramp, scale);
  // Layer Styling rounds the range and the labels to this many decimals.
  ramp->setLabelPrecision(std::clamp(
      2 - static_cast<int>(std::floor(std::log10(scale.logarithmic ? scale.low : scale.high - scale.low))), 0, 15));
  // QGIS's continuous legend is linear, which would squeeze most of a logarithmic scale into one end.
  auto legend = std::make_unique<QgsColorRampLegendNodeSettings>();
  legend->setUseContinuousLegend(false);
  ramp->setLegendSettings(legend.release());
  auto shader = std::make_unique<QgsRasterShader>(scale.low, scale.high);
  shader->setRasterShaderFunction(ramp.release());
  auto renderer = std::make_unique<QgsSingleBandPseudoColorRenderer>(layer.dataProvider(), band, shader.release());
  renderer->setClassificationMin(scale.low);
  renderer->setClassificationMax(scale.high);
  if (layer.renderer()) renderer->setOpacity(layer.renderer()->opacity());
  layer.setCustomProperty(kFieldProperty, look.field);
  layer.setRenderer(renderer.release());
}

/// In the place of "Band 1: rho (Gray)", in the Layers panel and in a layout's legend.
void nameInLegend(QgsRasterLayer& layer, const BandLook& look) {
  QgsLayerTreeLayer* node = layer.project() ? layer.project()->layerTreeRoot()->findLayer(&layer) : nullptr;
  QStringList parts{look.caption, look.step};
  parts.removeAll({});
  if (node) QgsMapLayerLegendUtils::setLegendNodeUserLabel(node, 0, parts.join(", "));
  if (layer.legend()) emit layer.legend()->itemsChanged();
  layer.triggerRepaint();
}

/// Whether the shader still has the palette's stops, in their order and at the places that its own ramp gives them.
bool followsPalette(const QgsColorRampShader& shader, const ColourScale& scale) {
  const QList<QgsColorRampShader::ColorRampItem> items = shader.colorRampItemList();
  const auto* ramp = dynamic_cast<const QgsGradientColorRamp*>(shader.sourceColorRamp());
  if (items.size() != 9 || !ramp || ramp->stops().size() != 7) return false;
  for (int i = 0; i < items.size(); ++i) {
    if (items[i].color.rgb() != scale.colourAt(i / 8.0).rgb()) return false;
    const double place = (items[i].value - items.front().value) / (items.back().value - items.front().value);
    if (i > 0 && i < 8 && std::abs(place - ramp->stops()[i - 1].offset) > 1e-3) return false;
  }
  return true;
}

}  // namespace

void describeBands(OutputRaster& raster, const QString& field, const Units& units) {
  std::map<QString, std::vector<double>> cells;
  std::map<QString, std::vector<double>> pixels;
  for (OutputRaster::Band& band : raster.bands) {
    // A band that is named by its date holds the raster's field.
    if (band.field.isEmpty() || band.metadata.value("TIME") == band.field) band.field = field;
    std::ranges::copy(band.cells, std::back_inserter(cells[band.field]));
    const std::size_t stride = band.values.size() * raster.bands.size() / 2000000 + 1;
    for (std::size_t i = 0; i < band.values.size(); i += stride) pixels[band.field].push_back(band.values[i]);
  }
  float strongest = 0;
  for (std::size_t i = 0; (field == "nfg" || field == "density") && raster.bands.size() > 1 && i < raster.bands.size();
       ++i) {
    const float before = strongest;
    for (const float value : raster.bands[i].values) strongest = std::fmax(strongest, std::abs(value));
    if (strongest > before) raster.metadata["FIRST_BAND"] = QString::number(i + 1);
  }
  for (const auto& [name, values] : cells) {
    const QString colours = scaleText(ColourScale::forField(name, values.empty() ? pixels[name] : values));
    for (OutputRaster::Band& band : raster.bands) {
      if (band.field != name) continue;
      band.metadata["FIELD"] = name;
      band.metadata["COLOURS"] = colours;
      if (const QString unit = fieldUnit(name, units); !unit.isEmpty()) band.metadata["UNIT"] = unit;
    }
  }
}

bool hasBandLooks(const QgsRasterLayer& layer) {
  return layer.customProperty(kLooksProperty).isValid();
}

std::vector<BandLook> bandLooks(const QgsRasterLayer& layer) {
  const QStringList texts = layer.customProperty(kLooksProperty).toStringList();
  if (texts.size() != layer.bandCount()) return looksInFile(layer);
  std::vector<BandLook> looks;
  for (const QString& text : texts) {
    const QStringList parts = text.split('|');
    looks.push_back({parts.value(0), parts.value(1), parts.value(2), scaleFromText(parts.back())});
  }
  return looks;
}

QString rasterMetadata(const QgsRasterLayer& layer, const char* key) {
  const GDALDatasetUniquePtr file = openGeoTiff(layer);
  return file ? QString::fromUtf8(file->GetMetadataItem(key)) : QString();
}

int firstBand(const QgsRasterLayer& layer) {
  return std::max(rasterMetadata(layer, "FIRST_BAND").toInt(), 1);
}

int shownBand(const QgsRasterLayer& layer) {
  return colourRenderer(layer) ? layer.renderer()->usesBands().value(0) : 0;
}

void showBand(QgsRasterLayer& layer, int band) {
  const std::vector<BandLook> looks = bandLooks(layer);
  if (band < 1 || band > static_cast<int>(looks.size())) return;
  storeLooks(layer, looks);
  const BandLook& look = looks[band - 1];
  if (shownBand(layer) > 0 && layer.customProperty(kFieldProperty).toString() == look.field) {
    compat::setBand(*colourRenderer(layer), band);
    layer.emitStyleChanged();
  } else {
    colourRaster(layer, band, look);
  }
  nameInLegend(layer, look);
}

void setFieldScale(QgsRasterLayer& layer, const QString& field, const ColourScale& scale) {
  std::vector<BandLook> looks = bandLooks(layer);
  if (std::ranges::all_of(looks, [&](const BandLook& look) { return look.field != field || look.scale == scale; }))
    return;
  for (BandLook& look : looks) {
    if (look.field == field) look.scale = scale;
  }
  storeLooks(layer, looks);
  const int band = shownBand(layer);
  if (band < 1 || band > static_cast<int>(looks.size()) || looks[band - 1].field != field) return;
  colourRaster(layer, band, looks[band - 1]);
  nameInLegend(layer, looks[band - 1]);
}

bool mendRasterStyle(QgsRasterLayer& layer) {
  if (!hasBandLooks(layer)) return false;
  std::vector<BandLook> looks = bandLooks(layer);
  const int band = shownBand(layer);
  QgsColorRampShader* shader = rampShader(layer);
  if (!shader || band < 1 || band > static_cast<int>(looks.size())) return false;
  const BandLook look = looks[band - 1];
  if (layer.customProperty(kFieldProperty).toString() != look.field) {
    showBand(layer, band);
    return false;
  }
  ColourScale scale = look.scale;
  scale.low = colourRenderer(layer)->classificationMin();
  scale.high = colourRenderer(layer)->classificationMax();
  const bool isRange = scale.low < scale.high && (!scale.logarithmic || scale.low > 0);
  const bool spreads = isRange && followsPalette(*shader, scale);
  const bool moves = spreads && std::abs(scale.fractionOf(shader->colorRampItemList()[4].value) - 0.5) > 1e-3;
  // In place, since a new renderer would reset the panel in which the user is typing.
  if (spreads) spreadColours(*shader, scale);
  for (BandLook& other : looks) {
    if (isRange && other.field == look.field) other.scale = scale;
  }
  storeLooks(layer, looks);
  nameInLegend(layer, look);
  return moves;
}

}  // namespace geoelectric
