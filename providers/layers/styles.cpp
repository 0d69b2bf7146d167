#include "providers/layers/styles.h"

#include <memory>

#include <qgscolorramp.h>
#include <qgscolorramplegendnodesettings.h>
#include <qgscolorrampshader.h>
#include <qgsfillsymbol.h>
#include <qgsgraduatedsymbolrenderer.h>
#include <qgslinesymbol.h>
#include <qgsmarkersymbol.h>
#include <qgspallabeling.h>
#include <qgsrasterlayer.h>
#include <qgsrastershader.h>
#include <qgssinglebandpseudocolorrenderer.h>
#include <qgssinglesymbolrenderer.h>
#include <qgssymbollayer.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerlabeling.h>

#include "providers/layers/compat.h"

namespace geoelectric {
namespace {

std::unique_ptr<QgsSymbol> markerSymbol(const QString& shape, const QColor& fill, double size, bool outlined) {
  return std::unique_ptr<QgsSymbol>(QgsMarkerSymbol::createSimple({{"name", shape},
                                                                   {"color", fill.name()},
                                                                   {"size", size},
                                                                   {"outline_color", "#505050"},
                                                                   {"outline_style", outlined ? "solid" : "no"}}));
}

void labelBy(QgsVectorLayer& layer, const QString& expression) {
  QgsTextFormat format;
  format.setSize(8);
  format.buffer().setEnabled(true);
  format.buffer().setSize(0.7);
  QgsPalLayerSettings settings;
  settings.fieldName = expression;
  settings.isExpression = layer.fields().lookupField(expression) < 0;
  settings.dist = 1;
  if (layer.geometryType() == compat::kLineGeometry) settings.placement = decltype(settings.placement)::Horizontal;
  settings.setFormat(format);
  layer.setLabeling(new QgsVectorLayerSimpleLabeling(settings));
  layer.setLabelsEnabled(true);
}

void colourPoints(QgsVectorLayer& layer, const QString& field, const ColourScale& scale) {
  constexpr int kClasses = 11;
  constexpr double kOpenEnd = 1e30;
  const bool isSection = layer.fields().lookupField("depth") >= 0;
  QgsRangeList ranges;
  for (int i = 0; i < kClasses; ++i) {
    const double low = scale.valueAt(static_cast<double>(i) / kClasses);
    const double high = scale.valueAt((i + 1.0) / kClasses);
    const QString label = i == 0              ? "< " + shortNumber(high)
                          : i + 1 == kClasses ? "> " + shortNumber(low)
                                              : shortNumber(low) + " – " + shortNumber(high);
    ranges << QgsRendererRange(i == 0 ? -kOpenEnd : low, i + 1 == kClasses ? kOpenEnd : high,
                               markerSymbol("circle", scale.colourAt((i + 0.5) / kClasses), 2, !isSection).release(),
                               label);
  }
  auto renderer = std::make_unique<QgsGraduatedSymbolRenderer>(field, ranges);
  // Cells lie under one another on the map: show the shallowest.
  if (isSection) {
    renderer->setOrderBy(QgsFeatureRequest::OrderBy({QgsFeatureRequest::OrderByClause("depth", false)}));
    renderer->setOrderByEnabled(true);
  }
  layer.setRenderer(renderer.release());
}

void colourRaster(QgsRasterLayer& layer, const ColourScale& scale) {
  constexpr int kStops = 9;
  QList<QgsColorRampShader::ColorRampItem> items;
  for (int i = 0; i < kStops; ++i) {
    const double fraction = i / (kStops - 1.0);
    items << QgsColorRampShader::ColorRampItem(scale.valueAt(fraction), scale.colourAt(fraction),
                                               shortNumber(scale.valueAt(fraction)));
  }
  auto ramp = std::make_unique<QgsColorRampShader>(scale.low, scale.high);
  ramp->setColorRampItemList(items);
  // QGIS's continuous legend is linear, which would squeeze most of a logarithmic scale into one end.
  auto legend = std::make_unique<QgsColorRampLegendNodeSettings>();
  legend->setUseContinuousLegend(false);
  ramp->setLegendSettings(legend.release());
  auto shader = std::make_unique<QgsRasterShader>(scale.low, scale.high);
  shader->setRasterShaderFunction(ramp.release());
  auto renderer = std::make_unique<QgsSingleBandPseudoColorRenderer>(layer.dataProvider(), 1, shader.release());
  renderer->setClassificationMin(scale.low);
  renderer->setClassificationMax(scale.high);
  layer.setRenderer(renderer.release());
}

void styleVectors(QgsVectorLayer& layer, const Style& style, const ColourScale& scale) {
  if (style.kind == Style::Kind::Values) return colourPoints(layer, style.field, scale);
  std::unique_ptr<QgsSymbol> symbol;
  if (style.kind == Style::Kind::Electrodes) {
    symbol = markerSymbol("circle", Qt::white, 1.8, true);
    if (layer.fields().lookupField("remote") >= 0)
      symbol->symbolLayer(0)->setDataDefinedProperty(
          compat::kFillColour, QgsProperty::fromExpression("if(\"remote\", '#e6550d', '#ffffff')"));
  } else if (layer.geometryType() == compat::kLineGeometry) {
    symbol.reset(
        std::unique_ptr<QgsLineSymbol>(QgsLineSymbol::createSimple({{"color", "#b2182b"}, {"width", 1.2}})).release());
  } else if (layer.geometryType() != compat::kPointGeometry) {
    // An upright plate has next to no area in plan, so its outline must carry it.
    const QVariantMap look{{"color", "178,24,43,70"}, {"outline_color", "#b2182b"}, {"outline_width", 0.9}};
    symbol.reset(std::unique_ptr<QgsFillSymbol>(QgsFillSymbol::createSimple(look)).release());
  } else {
    symbol = markerSymbol("star", QColor("#ffd92f"), 4.5, true);
  }
  layer.setRenderer(new QgsSingleSymbolRenderer(symbol.release()));
  if (!style.field.isEmpty()) labelBy(layer, style.field);
}

}  // namespace

void applyStyle(QgsMapLayer& layer, const Style& style, const ColourScale& scale) {
  if (style.kind == Style::Kind::Plain) return;
  if (auto* raster = qobject_cast<QgsRasterLayer*>(&layer)) colourRaster(*raster, scale);
  if (auto* vectors = qobject_cast<QgsVectorLayer*>(&layer)) styleVectors(*vectors, style, scale);
  layer.triggerRepaint();
}

}  // namespace geoelectric
