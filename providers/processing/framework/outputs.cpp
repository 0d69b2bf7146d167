#include "providers/processing/framework/outputs.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>
#include <memory>
#include <unordered_set>
#include <utility>

#include <qgsprocessingcontext.h>
#include <qgsvectorfilewriter.h>

#include "providers/processing/framework/settings_table.h"
#include "providers/processing/framework/staging.h"

namespace geoelectric {
namespace {

class StyleOnLoad : public QgsProcessingLayerPostProcessorInterface {
 public:
  StyleOnLoad(Style style, ColourScale scale) : style_(std::move(style)), scale_(scale) {}
  void postProcessLayer(QgsMapLayer* layer, QgsProcessingContext& /*context*/,
                        QgsProcessingFeedback* /*feedback*/) override {
    if (layer) applyStyle(*layer, style_, scale_);
  }

 private:
  Style style_;
  ColourScale scale_;
};

/// Whether a destination is a whole file, and not memory, a database or one table of a GeoPackage.
bool isWholeFile(const QString& destination) {
  static const QRegularExpression kProvider("^\\w{2,}:|\\|");
  return !destination.isEmpty() && !destination.contains(kProvider) && !destination.startsWith("/vsi");
}

/// One spelling for each file.
QString identityOf(const QString& source) {
  const QString path = source.startsWith("file:") ? QUrl(source).toLocalFile() : source.section('|', 0, 0);
  const QFileInfo file(path);
  return file.exists() ? file.canonicalFilePath() : QDir(file.dir().canonicalPath()).filePath(file.fileName());
}

QgsProcessingOutputLayerDefinition definitionOf(const QVariant& value) {
  return value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>()
             ? value.value<QgsProcessingOutputLayerDefinition>()
             : QgsProcessingOutputLayerDefinition(value.toString());
}

QString destinationOf(const QgsProcessingDestinationParameter& parameter, const QVariant& value,
                      QgsProcessingContext& context) {
  const QgsProperty sink =
      value.userType() == qMetaTypeId<QgsProperty>() ? value.value<QgsProperty>() : definitionOf(value).sink;
  const QString text = sink.valueAsString(context.expressionContext());
  if (text == QgsProcessing::TEMPORARY_OUTPUT) {
    if (parameter.type() == QgsProcessingParameterFeatureSink::typeName()) return "memory:" + parameter.description();
    return QgsProcessingUtils::generateTempFilename(parameter.name() + '.' + parameter.defaultFileExtension());
  }
  return isWholeFile(text) && QFileInfo(text).suffix().isEmpty() ? text + '.' + parameter.defaultFileExtension() : text;
}

}  // namespace

void Outputs::protect(const QString& name, const QString& source) {
  inputs_[identityOf(source)] = name;
}

void Outputs::resolve(QgsProcessingContext& context) {
  std::map<QString, QString> taken = inputs_;
  for (const QgsProcessingParameterDefinition* definition : algorithm_.destinationParameterDefinitions()) {
    const QString name = definition->name();
    const auto* parameter = dynamic_cast<const QgsProcessingDestinationParameter*>(definition);
    if (!parameter || !isGiven(values_.value(name))) continue;
    const QString destination = destinations_[name] = destinationOf(*parameter, values_.value(name), context);
    const bool isLayer = parameter->type() == QgsProcessingParameterFeatureSink::typeName();
    if (isLayer && !isWholeFile(destination)) continue;
    const QFileInfo file(destination);
    if (!QDir().mkpath(file.absolutePath()) || !QFileInfo(file.absolutePath()).isWritable() || file.isDir())
      throw InputError(name, " cannot be written to ", destination,
                       "; choose a file in a folder that you may write in");
    if (const auto [other, isNew] = taken.try_emplace(identityOf(destination), name); !isNew)
      throw InputError(name, " would overwrite ", other->second, " (", destination, "); give it a file of its own");
    if (parameter->type() == QgsProcessingParameterRasterDestination::typeName() &&
        !file.suffix().startsWith("tif", Qt::CaseInsensitive))
      throw InputError(name, " is written as GeoTIFF; end its name with .tif");
    if (isLayer && QgsVectorFileWriter::driverForExtension(file.suffix()).isEmpty())
      throw InputError(name, " ends in \".", file.suffix(), "\", which is no vector format; end its name with .gpkg");
  }
}

void Outputs::addLayer(const QString& name, OutputLayer layer, CrsLink target, const Style& style) {
  looks_[name] = {style, style.kind == Style::Kind::Values
                             ? ColourScale::forField(style.field, layer.numbers(style.field))
                             : ColourScale()};
  layers_.push_back({name, std::move(layer), std::move(target)});
}

void Outputs::addRaster(const QString& name, OutputRaster raster, const QString& field) {
  // The first band is the one shown, but depth slices share a scale.
  std::vector<double> sample;
  for (const OutputRaster::Band& band : raster.bands) {
    const std::size_t stride = band.values.size() * raster.bands.size() / 2'000'000 + 1;
    for (std::size_t i = 0; i < band.values.size(); i += stride) sample.push_back(band.values[i]);
    if (!band.metadata.contains("DEPTH")) break;
  }
  looks_[name] = {Style::values(field), ColourScale::forField(field, sample)};
  addFile(name, [raster = std::make_shared<OutputRaster>(std::move(raster))](const QString& path) {
    writeGeoTiff(*raster, path);
  });
}

void Outputs::addFile(const QString& name, std::function<void(const QString& path)> write) {
  files_[name] = std::move(write);
}

void Outputs::writeLayer(const PendingLayer& pending, const QVariant& destination, QgsProcessingContext& context,
                         const Progress& progress) {
  // Merged layers repeat their fid, which a GeoPackage refuses.
  const std::vector<double> keys = pending.layer.numbers("fid");
  const bool keysRepeat = std::unordered_set(keys.begin(), keys.end()).size() < keys.size();
  const auto flags = keysRepeat ? QgsFeatureSink::RegeneratePrimaryKey : QgsFeatureSink::SinkFlags();
  QString identifier;
  const std::unique_ptr<QgsFeatureSink> sink(QgsProcessingParameters::parameterAsSink(
      algorithm_.parameterDefinition(pending.name), destination, pending.layer.fields(), pending.layer.wkbType(),
      pending.target.crs(), context, identifier, flags));
  if (!sink) throw InputError(pending.name, " could not be created at ", destinations_.at(pending.name));
  pending.layer.writeTo(*sink, pending.target, progress,
                        destinations_.at(pending.name).endsWith(".csv", Qt::CaseInsensitive));
  if (!sink->flushBuffer()) throw InputError(pending.name, " could not be written: ", sink->lastError());
  // A layer in memory that is given no CRS takes WGS 84.
  if (QgsMapLayer* layer = context.temporaryLayerStore()->mapLayer(identifier);
      layer && !pending.target.crs().isValid())
    layer->setCrs(QgsCoordinateReferenceSystem());
  results_[pending.name] = identifier;
}

void Outputs::loadOnCompletion(const QString& name, QgsProcessingContext& context) const {
  const QgsProcessingOutputLayerDefinition wanted = definitionOf(values_.value(name));
  const QString identifier = results_.value(name).toString();
  const QgsProcessingParameterDefinition* parameter = algorithm_.parameterDefinition(name);
  if (wanted.destinationProject && !context.willLoadLayerOnCompletion(identifier)) {
    const auto hint =
        files_.contains(name) ? QgsProcessingUtils::LayerHint::Raster : QgsProcessingUtils::LayerHint::Vector;
    context.addLayerToLoadOnCompletion(
        identifier, {wanted.destinationName.isEmpty() ? parameter->description() : wanted.destinationName,
                     wanted.destinationProject, name, hint});
  }
  if (!context.willLoadLayerOnCompletion(identifier)) return;
  QgsProcessingContext::LayerDetails& details = context.layerToLoadOnCompletionDetails(identifier);
  details.setPostProcessor(new StyleOnLoad(looks_.at(name).style, looks_.at(name).scale));
  // A temporary file's name says nothing.
  details.forceName = details.forceName || identifier.startsWith(QgsProcessingUtils::tempFolder());
}

QVariantMap Outputs::write(QgsProcessingContext& context, const Progress& progress, Notes& notes) {
  Staging staging;
  for (const auto& [name, write] : files_) {
    progress.check();
    try {
      write(staging.pathFor(destinations_.at(name)));
    } catch (const InputError& error) {
      throw InputError(name, " (", destinations_.at(name), "): ", error.what());
    }
    results_[name] = destinations_.at(name);
  }
  const auto isStaged = [this](const PendingLayer& pending) {
    return isWholeFile(destinations_.at(pending.name)) && !definitionOf(values_.value(pending.name)).useRemapping();
  };
  const double share = 1 / static_cast<double>(std::max<std::size_t>(layers_.size(), 1));
  double done = 0;
  for (const PendingLayer& pending : layers_) {
    if (!isStaged(pending)) continue;
    const QString& destination = destinations_.at(pending.name);
    if (!pending.target.crs().isValid() && destination.endsWith("json", Qt::CaseInsensitive))
      notes.warn(pending.name,
                 " is in local metres, which GeoJSON will claim to be degrees; use a GeoPackage to process it further");
    if (destination.endsWith(".csv", Qt::CaseInsensitive))
      notes.warn(pending.name, " is a CSV table, which has no coordinates; use a GeoPackage to process it further");
    QgsProcessingOutputLayerDefinition staged(staging.pathFor(destination));
    staged.createOptions = definitionOf(values_.value(pending.name)).createOptions;
    writeLayer(pending, QVariant::fromValue(staged), context, progress.part(done, done + share));
    results_[pending.name] = destination;
    done += share;
  }
  progress.check();
  // A table in a database cannot be taken back, so these come last and are not cancelled halfway.
  for (const PendingLayer& pending : layers_) {
    if (!isStaged(pending)) writeLayer(pending, values_.value(pending.name), context, {});
  }
  staging.commit();
  for (const auto& entry : looks_) loadOnCompletion(entry.first, context);
  return results_;
}

}  // namespace geoelectric
