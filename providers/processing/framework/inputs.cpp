#include "providers/processing/framework/inputs.h"

#include <QRegularExpression>
#include <cmath>
#include <utility>

#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include "providers/layers/crs_lifetime.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/settings_table.h"
#include "providers/processing/framework/sources.h"

namespace geoelectric {

Inputs::Inputs(const QgsProcessingAlgorithm& algorithm, QVariantMap values, QgsProcessingContext& context)
    : algorithm_(algorithm), values_(std::move(values)), context_(&context) {
  // In a model, a later step may need a layer that the user chose not to keep.
  const bool isInModel = context.expressionContext().indexOfScope("algorithm_inputs") >= 0;
  for (const QgsProcessingParameterDefinition* output : algorithm.destinationParameterDefinitions()) {
    const bool isLayer = output->type() == QgsProcessingParameterFeatureSink::typeName();
    if (isInModel && isLayer && !has(output->name())) values_[output->name()] = QgsProcessing::TEMPORARY_OUTPUT;
  }
  const QgsCoordinateReferenceSystem projectCrs =
      context.project() ? revived(context.project()->crs()) : QgsCoordinateReferenceSystem();
  targetCrs_ = has("TARGET_CRS") ? crs("TARGET_CRS") : projectCrs;
  transforms_ = {context.transformContext(), projectCrs.isValid() ? projectCrs : targetCrs_};
}

void Inputs::takeLayers(Notes& notes, std::function<void(const InputLayer&)> onMainInput) {
  onMainInput_ = std::move(onMainInput);
  for (const QgsProcessingParameterDefinition* parameter : algorithm_.parameterDefinitions()) {
    const QString name = parameter->name();
    if (!has(name)) continue;
    const auto unreadable = [&] {
      return InputError(msg::tr("the layer for %1 (\"%2\") could not be opened; check its path and format", name,
                                values_.value(name).toString()));
    };
    if (parameter->type() == QgsProcessingParameterFeatureSource::typeName()) {
      std::unique_ptr<QgsProcessingFeatureSource> rows(
          QgsProcessingParameters::parameterAsSource(parameter, values_, *context_));
      if (!rows) throw unreadable();
      const QgsMapLayer* layer = layersOf(*parameter, values_, *context_).value(0);
      sources_[name] = {std::move(rows), fileVerticalUnit(layer), logFileOf(layer)};
      // Any other kind of value may limit the features.
      if (values_.value(name).userType() != QMetaType::QString) sources_[name].file.isWhole = false;
    } else if (parameter->type() == QgsProcessingParameterMultipleLayers::typeName() && files(name).isEmpty()) {
      const bool takesRasters =
          dynamic_cast<const QgsProcessingParameterMultipleLayers&>(*parameter).layerType() == compat::kAnyLayer;
      for (QgsMapLayer* layer : layersOf(*parameter, values_, *context_)) {
        const auto* raster = qobject_cast<QgsRasterLayer*>(layer);
        if (takesRasters && raster && raster->isValid()) surfaces_.emplace(name, Dem(*raster, kNoValue, notes));
        auto* vector = qobject_cast<QgsVectorLayer*>(layer);
        if (vector && vector->isValid())
          sourceLists_.emplace(
              name, Source{std::make_unique<QgsProcessingFeatureSource>(vector, *context_), fileVerticalUnit(vector)});
      }
      const QVariant given = values_.value(name);
      const std::size_t expected = compat::isList(given) ? given.toList().size() : 1;
      if (sourceLists_.count(name) + surfaces_.count(name) < expected)
        throw InputError(
            msg::tr("a layer of %1 could not be opened, or is of the wrong kind; check their paths and formats", name));
    } else if (name == "DEM") {
      const QgsRasterLayer* layer = QgsProcessingParameters::parameterAsRasterLayer(parameter, values_, *context_);
      if (!layer || !layer->isValid()) throw unreadable();
      dem_.emplace(*layer, verticalUnitOption(choice("DEM_UNIT")), notes);
    } else if (parameter->type() == QgsProcessingParameterRasterLayer::typeName()) {
      // Any other raster is read from its file, whose path text() gives.
      const QgsRasterLayer* layer = QgsProcessingParameters::parameterAsRasterLayer(parameter, values_, *context_);
      if (!layer || !layer->isValid()) throw unreadable();
      values_[name] = layer->source();
    }
  }
}

void Inputs::start(QgsProcessingContext& context, Progress progress) {
  context_ = &context;
  progress_ = std::move(progress);
}

const QgsProcessingParameterDefinition* Inputs::definition(const QString& name) const {
  const QgsProcessingParameterDefinition* found = algorithm_.parameterDefinition(name);
  if (!found) throw std::logic_error(concat("there is no parameter ", name));
  return found;
}

bool Inputs::has(const QString& name) const {
  const QgsProcessingParameterDefinition* parameter = algorithm_.parameterDefinition(name);
  return parameter && (isGiven(values_.value(name)) || isGiven(parameter->defaultValue()));
}

double Inputs::number(const QString& name) const {
  const QgsProcessingParameterDefinition* parameter = definition(name);
  if (!has(name)) return kNoValue;
  // QGIS lets text that is no number through to an optional parameter, and reads it as 0.
  const QVariant given = values_.value(name);
  bool isNumber = true;
  if (given.userType() == QMetaType::QString && isGiven(given)) given.toDouble(&isNumber);
  const double value = QgsProcessingParameters::parameterAsDouble(parameter, values_, *context_);
  if (!isNumber || !std::isfinite(value))
    throw InputError(msg::tr("%1 is \"%2\"; it must be a number, with a decimal point", name, given.toString()));
  return value;
}

int Inputs::integer(const QString& name) const {
  return QgsProcessingParameters::parameterAsInt(definition(name), values_, *context_);
}

int Inputs::choiceIndex(const QString& name) const {
  return QgsProcessingParameters::parameterAsEnum(definition(name), values_, *context_);
}

bool Inputs::flag(const QString& name) const {
  return QgsProcessingParameters::parameterAsBool(definition(name), values_, *context_);
}

QString Inputs::text(const QString& name) const {
  const QString given = QgsProcessingParameters::parameterAsString(definition(name), values_, *context_);
  return given.isEmpty() ? definition(name)->defaultValue().toString() : given;
}

QString Inputs::textIfDefined(const QString& name) const {
  return has(name) ? text(name) : QString();
}

std::vector<double> Inputs::numbers(const QString& name) const {
  const QgsProcessingParameterDefinition* parameter = definition(name);
  const QVariant given = values_.value(name, parameter->defaultValue());
  QStringList items;
  if (compat::isList(given)) {
    for (const QVariant& item : given.toList())
      items << (item.userType() == QMetaType::QVariantList ? item.toStringList() : QStringList(item.toString()));
  } else {
    items << text(name);
  }
  static const QRegularExpression kSeparators(R"([,;，；、\s\[\]]+)");
  std::vector<double> result;
  for (const QString& item : items.join(',').split(kSeparators, Qt::SkipEmptyParts)) {
    bool isNumber = false;
    result.push_back(item.toDouble(&isNumber));
    if (!isNumber || !std::isfinite(result.back()))
      throw InputError(
          msg::tr("%1 holds \"%2\", which is not a number; give numbers with commas between them, such as 10, 12.5, 20",
                  name, item));
  }
  return result;
}

QgsCoordinateReferenceSystem Inputs::crs(const QString& name) const {
  if (!has(name)) return {};
  QgsCoordinateReferenceSystem result =
      revived(QgsProcessingParameters::parameterAsCrs(definition(name), values_, *context_));
  const QString given = values_.value(name).toString();
  if (!result.isValid() && !given.isEmpty() && given != "ProjectCrs")
    throw InputError(msg::tr("%1 \"%2\" is not a known CRS; give one such as EPSG:32633", name, given));
  return result;
}

PlanPoint Inputs::point(const QString& name, const MetricFrame& frame) const {
  const QgsPointXY place = QgsProcessingParameters::parameterAsPoint(definition(name), values_, *context_);
  // QGIS would give a bare pair of coordinates the project's CRS.
  const QVariant given = values_.value(name);
  const bool isBare = (given.userType() == QMetaType::QString && !given.toString().contains('[')) ||
                      given.userType() == qMetaTypeId<QgsPointXY>();
  const PlanPoint result =
      frame
          .link(isBare ? frame.crs()
                       : QgsProcessingParameters::parameterAsPointCrs(definition(name), values_, *context_))
          .toMetres({place.x(), place.y()});
  if (!std::isfinite(result.x + result.y))
    throw InputError(msg::tr("%1 is not a place in the survey's CRS; give it as x,y [EPSG:code]", name));
  return result;
}

InputLayer Inputs::layer(const QString& name, const Message& role) const {
  const auto source = sources_.find(name);
  if (source == sources_.end()) throw InputError(msg::tr("%1 is not set; choose the %2 layer", name, role));
  InputLayer result(*source->second.rows, role, progress_, source->second.zUnit);
  if (name == "INPUT") onMainInput_(result);
  return result;
}

std::vector<InputLayer> Inputs::layers(const QString& name, const Message& role) const {
  std::vector<InputLayer> result;
  for (auto [source, end] = sourceLists_.equal_range(name); source != end; ++source)
    result.emplace_back(*source->second.rows, role, progress_, source->second.zUnit);
  return result;
}

QStringList Inputs::files(const QString& name) const {
  return filesOf(*definition(name), values_, *context_);
}

std::vector<Dem> Inputs::surfaces(const QString& name) const {
  std::vector<Dem> result;
  for (auto [surface, end] = surfaces_.equal_range(name); surface != end; ++surface) result.push_back(surface->second);
  return result;
}

}  // namespace geoelectric
