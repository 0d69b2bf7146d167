#include "providers/processing/framework/sources.h"

#include <QUrl>

#include <qgsprocessingcontext.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerjoininfo.h>
#include <qgsvirtuallayerdefinition.h>

#include "providers/layers/compat.h"
#include "providers/processing/framework/settings_table.h"

namespace geoelectric {
namespace {

using LayerHint = QgsProcessingUtils::LayerHint;

bool takesFileList(const QgsProcessingParameterDefinition& parameter) {
  const auto* multiple = dynamic_cast<const QgsProcessingParameterMultipleLayers*>(&parameter);
  return multiple && multiple->layerType() == compat::kFiles;
}

/// QgsProcessingParameters does not see through every wrapper: for a selection or a limit it finds no layer.
void addLayers(const QVariant& value, LayerHint hint, QgsProcessingContext& context, QList<QgsMapLayer*>& layers) {
  const auto add = [&](const QVariant& inner) { addLayers(inner, hint, context, layers); };
  const int type = value.userType();
  if (compat::isList(value)) {
    for (const QVariant& item : value.toList()) add(item);
  } else if (type == qMetaTypeId<QgsProcessingFeatureSourceDefinition>()) {
    add(QVariant::fromValue(value.value<QgsProcessingFeatureSourceDefinition>().source));
  } else if (type == qMetaTypeId<QgsProcessingOutputLayerDefinition>()) {
    add(QVariant::fromValue(value.value<QgsProcessingOutputLayerDefinition>().sink));
  } else if (type == qMetaTypeId<QgsProperty>()) {
    add(value.value<QgsProperty>().value(context.expressionContext()));
  } else if (type == qMetaTypeId<QgsWeakMapLayerPointer>()) {
    if (QgsMapLayer* layer = value.value<QgsWeakMapLayerPointer>().data()) layers << layer;
  } else if (auto* given = qobject_cast<QgsMapLayer*>(value.value<QObject*>())) {
    layers << given;
  } else if (QgsMapLayer* named = QgsProcessingUtils::mapLayerFromString(value.toString(), context, true, hint)) {
    layers << named;
  }
}

void addSources(const QString& name, QList<QgsMapLayer*> layers, QgsProcessingContext& context,
                std::vector<InputSource>& sources) {
  const auto follow = [&](QgsMapLayer* layer) {
    if (layer && !layers.contains(layer)) layers << layer;
  };
  // The list grows on the way.
  for (int next = 0; next < layers.size();) {
    const QgsMapLayer* layer = layers.at(next++);
    sources.push_back({name, layer->providerType(), layer->source()});
    for (const QgsMapLayerDependency& dependency : layer->dependencies())
      follow(context.getMapLayer(dependency.layerId()));
    if (const auto* vector = qobject_cast<const QgsVectorLayer*>(layer)) {
      for (const QgsVectorLayerJoinInfo& join : vector->vectorJoins()) follow(join.joinLayer());
    }
    if (layer->providerType() != "virtual") continue;
    const auto definition = QgsVirtualLayerDefinition::fromUrl(QUrl::fromEncoded(layer->source().toUtf8()));
    for (const QgsVirtualLayerDefinition::SourceLayer& part : definition.sourceLayers()) {
      if (part.isReferenced())
        follow(context.getMapLayer(part.reference()));
      else
        sources.push_back({name, part.provider(), part.source()});
    }
  }
}

/// Adds the model's own layers and the inputs of its earlier steps to those of this step.
void addModelSources(const QgsExpressionContextScope& model, QgsProcessingContext& context,
                     std::vector<InputSource>& sources) {
  // The steps share nothing but their context, so the list is kept on the one QObject in it.
  constexpr const char* kKey = "geoelectric_inputs";
  const QVariantList earlier = context.temporaryLayerStore()->property(kKey).toList();
  QVariantList all = earlier;
  for (const InputSource& source : sources) all << QVariant(QStringList{source.provider, source.uri});
  context.temporaryLayerStore()->setProperty(kKey, all);
  // Among the model's variables, the layers are those that come with an extent.
  for (const QString& name : model.variableNames()) {
    if (!model.hasVariable(name + "_minx")) continue;
    QList<QgsMapLayer*> layers;
    addLayers(model.variable(name), LayerHint::Vector, context, layers);
    addSources(QObject::tr("the model's %1").arg(name), layers, context, sources);
  }
  for (const QVariant& entry : earlier)
    sources.push_back({QObject::tr("an earlier step's input"), entry.toStringList().at(0), entry.toStringList().at(1)});
}

}  // namespace

QList<QgsMapLayer*> layersOf(const QgsProcessingParameterDefinition& parameter, const QVariantMap& values,
                             QgsProcessingContext& context) {
  static const QMap<QString, LayerHint> kHints{
      {QgsProcessingParameterFeatureSource::typeName(), LayerHint::Vector},
      {QgsProcessingParameterVectorLayer::typeName(), LayerHint::Vector},
      {QgsProcessingParameterRasterLayer::typeName(), LayerHint::Raster},
      {QgsProcessingParameterMeshLayer::typeName(), LayerHint::Mesh},
      {QgsProcessingParameterMapLayer::typeName(), LayerHint::UnknownType},
      {QgsProcessingParameterMultipleLayers::typeName(), LayerHint::UnknownType}};
  QList<QgsMapLayer*> layers;
  if (!kHints.contains(parameter.type()) || takesFileList(parameter)) return layers;
  const QVariant given = values.value(parameter.name());
  addLayers(isGiven(given) ? given : parameter.defaultValue(), kHints[parameter.type()], context, layers);
  return layers;
}

QStringList filesOf(const QgsProcessingParameterDefinition& parameter, const QVariantMap& values,
                    QgsProcessingContext& context) {
  QStringList files;
  if (takesFileList(parameter)) files = QgsProcessingParameters::parameterAsFileList(&parameter, values, context);
  if (parameter.type() == QgsProcessingParameterFile::typeName())
    files << QgsProcessingParameters::parameterAsFile(&parameter, values, context);
  files.removeAll(QString());
  return files;
}

std::vector<InputSource> inputSources(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values,
                                      QgsProcessingContext& context) {
  std::vector<InputSource> sources;
  for (const QgsProcessingParameterDefinition* parameter : algorithm.parameterDefinitions()) {
    addSources(parameter->name(), layersOf(*parameter, values, context), context, sources);
    for (const QString& file : filesOf(*parameter, values, context)) sources.push_back({parameter->name(), {}, file});
  }
  QgsExpressionContext& variables = context.expressionContext();
  if (const QgsExpressionContextScope* model = variables.scope(variables.indexOfScope("algorithm_inputs")))
    addModelSources(*model, context, sources);
  return sources;
}

}  // namespace geoelectric
