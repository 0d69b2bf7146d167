#include "providers/layers/styles.h"

#include <memory>

#include <qgsclassificationequalinterval.h>
#include <qgsclassificationlogarithmic.h>
#include <qgsfillsymbol.h>
#include <qgsgraduatedsymbolrenderer.h>
#include <qgslinesymbol.h>
#include <qgsmarkersymbol.h>
#include <qgspallabeling.h>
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

void colourPoints(QgsVectorLayer& layer, const QString& field, const ColourScale& scale, const QString& unit) {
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
                               (label + ' ' + unit).trimmed());
  }
  auto renderer = std::make_unique<QgsGraduatedSymbolRenderer>(field, ranges);
  // What Layer Styling starts from when it classifies again.
  renderer->setSourceSymbol(ranges.front().symbol()->clone());
  renderer->setSourceColorRamp(colourRamp({scale.palette}).release());
  std::unique_ptr<QgsClassificationMethod> method = std::make_unique<QgsClassificationEqualInterval>();
  if (scale.logarithmic) method = std::make_unique<QgsClassificationLogarithmic>();
  method->setLabelFormat(("%1 – %2 " + unit).trimmed());
  renderer->setClassificationMethod(method.release());
  // Cells lie under one another on the map: show the shallowest.
  if (isSection) {
    renderer->setOrderBy(QgsFeatureRequest::OrderBy({QgsFeatureRequest::OrderByClause("depth", false)}));
    renderer->setOrderByEnabled(true);
  }
  layer.setRenderer(renderer.release());
}

void markFeatures(QgsVectorLayer& layer, const Style& style) {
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
  // Until neighbours are 8 mm apart on the screen, the numbers of them all would run together.
  constexpr const char* kSomeNumbers =
      R"(if("electrode" = 1 or "electrode" % 5 = 0 or coalesce(abs("distance") / ("electrode" - 1), @map_scale) > 0.008 * @map_scale, "electrode", NULL))";
  const bool isLine = style.field == "electrode" && layer.fields().lookupField("distance") >= 0;
  if (!style.field.isEmpty()) labelBy(layer, isLine ? kSomeNumbers : style.field);
}

}  // namespace

std::unique_ptr<QgsColorRamp> colourRamp(const ColourScale& scale) {
  constexpr int kSteps = 8;
  QgsGradientStopsList stops;
  for (int i = 1; i < kSteps; ++i) {
    const double fraction = static_cast<double>(i) / kSteps;
    stops << QgsGradientStop((scale.valueAt(fraction) - scale.low) / (scale.high - scale.low),
                             scale.colourAt(fraction));
  }
  return std::make_unique<QgsGradientColorRamp>(scale.colourAt(0), scale.colourAt(1), false, stops);
}

void recolourPoints(QgsVectorLayer& layer, const QString& field, const ColourScale& scale, const QString& unit) {
  const auto* classes = dynamic_cast<const QgsGraduatedSymbolRenderer*>(layer.renderer());
  if (classes && classes->classAttribute() == field) applyStyle(layer, Style::values(field), scale, unit);
}

void applyStyle(QgsVectorLayer& layer, const Style& style, const ColourScale& scale, const QString& unit) {
  if (style.kind == Style::Kind::Plain) return;
  style.kind == Style::Kind::Values ? colourPoints(layer, style.field, scale, unit) : markFeatures(layer, style);
  layer.triggerRepaint();
}

}  // namespace geoelectric
