#include "providers/processing/framework/settings_table.h"

#include <QFileInfo>

#include <qgsmaplayer.h>

#include "providers/layers/compat.h"
#include "providers/processing/framework/sources.h"

namespace geoelectric {
namespace {

/// Layers and files go by name alone: a report is passed on, and a source may hold a password.
QString valueInWords(const QgsProcessingParameterDefinition* parameter, const QVariantMap& values,
                     QgsProcessingContext& context) {
  using Values = QgsProcessingParameters;
  const QString type = parameter->type();
  if (const auto* choices = dynamic_cast<const QgsProcessingParameterEnum*>(parameter))
    return choices->options().value(Values::parameterAsEnum(parameter, values, context));
  QStringList names;
  for (const QgsMapLayer* layer : layersOf(*parameter, values, context)) names << layer->name();
  for (const QString& file : filesOf(*parameter, values, context)) names << QFileInfo(file).fileName();
  if (!names.isEmpty()) return names.join(", ");
  if (type == QgsProcessingParameterFeatureSource::typeName() ||
      type == QgsProcessingParameterRasterLayer::typeName() || type == QgsProcessingParameterMultipleLayers::typeName())
    return {};
  if (type == QgsProcessingParameterCrs::typeName())
    return Values::parameterAsCrs(parameter, values, context).userFriendlyIdentifier();
  if (type == QgsProcessingParameterBoolean::typeName())
    return Values::parameterAsBool(parameter, values, context) ? QObject::tr("yes") : QObject::tr("no");
  const QString text = Values::parameterAsString(parameter, values, context);
  return text.isEmpty() ? parameter->valueAsPythonString(values.value(parameter->name()), context) : text;
}

}  // namespace

bool isGiven(const QVariant& value) {
  if (!value.isValid() || compat::isNull(value)) return false;
  if (value.userType() == QMetaType::QString) return !value.toString().trimmed().isEmpty();
  if (compat::isList(value)) return !value.toList().isEmpty();
  if (value.userType() == qMetaTypeId<QgsCoordinateReferenceSystem>())
    return value.value<QgsCoordinateReferenceSystem>().isValid();
  if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>()) {
    const QgsProperty sink = value.value<QgsProcessingOutputLayerDefinition>().sink;
    return !sink.expressionString().isEmpty() || isGiven(sink.staticValue());
  }
  return true;
}

std::vector<QStringList> settingsTable(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values,
                                       QgsProcessingContext& context) {
  std::vector<QStringList> rows;
  for (const QgsProcessingParameterDefinition* parameter : algorithm.parameterDefinitions()) {
    if (parameter->isDestination() || !(isGiven(values.value(parameter->name())) || isGiven(parameter->defaultValue())))
      continue;
    rows.push_back({parameter->description(), valueInWords(parameter, values, context)});
  }
  return rows;
}

}  // namespace geoelectric
