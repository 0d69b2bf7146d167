#include "providers/processing/framework/run.h"

#include <QRegularExpression>
#include <cmath>
#include <utility>

#include <qgslayertree.h>
#include <qgsprocessingfeedback.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include "providers/layers/companions.h"
#include "providers/layers/crs_lifetime.h"
#include "providers/layers/whole_file.h"
#include "providers/processing/framework/feedback.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/settings_table.h"

namespace geoelectric {

Run::Run(const QgsProcessingAlgorithm& algorithm, QVariantMap values, QgsProcessingContext& context,
         QgsProcessingFeedback* feedback)
    : algorithm_(algorithm),
      values_(std::move(values)),
      context_(&context),
      feedback_(feedback),
      notes_([this](const Message& message, Severity severity) { tell(feedback_, algorithm_, message, severity); }),
      outputs_(algorithm, values_) {
  // In a model, a later step may need a layer that the user chose not to keep.
  const bool isInModel = context.expressionContext().indexOfScope("algorithm_inputs") >= 0;
  for (const QgsProcessingParameterDefinition* output : algorithm.destinationParameterDefinitions()) {
    const bool isLayer = output->type() == QgsProcessingParameterFeatureSink::typeName();
    if (isInModel && isLayer && !has(output->name())) values_[output->name()] = QgsProcessing::TEMPORARY_OUTPUT;
  }
  if (algorithm.parameterDefinition("Z_UNIT")) placing_.zUnit = verticalUnitOption(choice("Z_UNIT"));
  placing_.elevationField = textIfDefined("ELEVATION_FIELD");
  if (algorithm.parameterDefinition("KEEP_ELEVATIONS")) placing_.keepsElevations = flag("KEEP_ELEVATIONS");
  const QgsCoordinateReferenceSystem projectCrs =
      context.project() ? revived(context.project()->crs()) : QgsCoordinateReferenceSystem();
  targetCrs_ = has("TARGET_CRS") ? crs("TARGET_CRS") : projectCrs;
  placing_.transformContext = {context.transformContext(), projectCrs.isValid() ? projectCrs : targetCrs_};
  findCompanions();
  takeLayers();
  noteOrigin();
  outputs_.protect(inputSources(algorithm, values_, context));
  settings_ = settingsTable(algorithm, values_, context);
}

void Run::findCompanions() {
  const auto given = [&](const char* name) {
    const QgsProcessingParameterDefinition* parameter = algorithm_.parameterDefinition(name);
    return parameter && has(name) ? qobject_cast<QgsVectorLayer*>(layersOf(*parameter, values_, *context_).value(0))
                                  : nullptr;
  };
  const QgsVectorLayer* input = given("INPUT");
  if (!input) return;
  const auto take = [&](const char* name, const QgsVectorLayer* found) {
    if (found) values_[name] = found->id();
    return found;
  };
  if (algorithm_.parameterDefinition("READINGS") && !has("READINGS")) take("READINGS", findReadings(*input, *context_));
  if (algorithm_.parameterDefinition("ELECTRODES") && !has("ELECTRODES")) {
    const QgsVectorLayer* readings = given("READINGS");
    if (const QgsVectorLayer* found = take("ELECTRODES", findElectrodes(readings ? *readings : *input, *context_)))
      notes_.inform(msg::tr("the electrodes are those of the layer \"%1\"", found->name()));
  }
  Presentation& common = outputs_.common();
  if (const QgsVectorLayer* electrodes = given("ELECTRODES")) common.links[kElectrodesLink] = referenceTo(*electrodes);
  if (const QString role = roleOfFields(input->fields()); role == kReadingsLink || holdsSection(input->fields()))
    common.links[role] = referenceTo(*input);
  // Results join their input, once that is in a group of the toolbox's making.
  QgsLayerTreeLayer* node = input->project() ? input->project()->layerTreeRoot()->findLayer(input->id()) : nullptr;
  if (node && node->parent()->parent() && !originOf(*input).algorithm.isEmpty())
    common.group->name = node->parent()->name();
}

void Run::noteOrigin() {
  Origin& origin = outputs_.common().origin;
  origin.algorithm = algorithm_.name();
  for (const QgsProcessingParameterDefinition* parameter : algorithm_.parameterDefinitions()) {
    const QVariant value = values_.value(parameter->name());
    if (parameter->isDestination() || !isGiven(value)) continue;
    QVariantList layers;
    for (const QgsMapLayer* layer : layersOf(*parameter, values_, *context_)) layers << referenceTo(*layer);
    if (!layers.isEmpty() || value.userType() < QMetaType::User)
      origin.settings[parameter->name()] = layers.isEmpty() ? value : layers.size() == 1 ? layers.front() : layers;
  }
}

void Run::takeLayers() {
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
        if (takesRasters && raster && raster->isValid()) surfaces_.emplace(name, Dem(*raster, kNoValue, notes_));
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
      placing_.dem.emplace(*layer, verticalUnitOption(choice("DEM_UNIT")), notes_);
    } else if (parameter->type() == QgsProcessingParameterRasterLayer::typeName()) {
      // Any other raster is read from its file, whose path text() gives.
      const QgsRasterLayer* layer = QgsProcessingParameters::parameterAsRasterLayer(parameter, values_, *context_);
      if (!layer || !layer->isValid()) throw unreadable();
      values_[name] = layer->source();
    }
  }
}

void Run::start(QgsProcessingContext& context, QgsProcessingFeedback* feedback) {
  context_ = &context;
  feedback_ = feedback;
  if (feedback)
    progress_ = Progress([feedback](double fraction) { feedback->setProgress(std::floor(100 * fraction)); },
                         [feedback] { return feedback->isCanceled(); });
  outputs_.resolve(context);
  if (outputs_.isEmpty() && !algorithm_.destinationParameterDefinitions().isEmpty())
    notes_.warn(msg::tr("no output has a destination, so no layer or file is written"));
}

QVariantMap Run::finish() {
  if (has("REPORT")) {
    Report whole;
    const auto worded = [&](const std::vector<Message>& messages) {
      QStringList texts;
      for (const Message& message : messages) texts << messageForUser(message, algorithm_);
      return texts;
    };
    whole.addList(worded(notes_.warnings()), true);
    whole.addList(worded(notes_.remarks()));
    whole.append(report_);
    whole.addHeading(QObject::tr("Settings"));
    whole.addTable({}, settings_);
    whole.addText(QString("Geoelectric Toolbox " GEOELECTRIC_VERSION ", ") + algorithm_.id());
    const QString subject = outputs_.subject();
    setFile("REPORT", whole.page((subject.isEmpty() ? "" : subject + " · ") + algorithm_.displayName()).toUtf8());
  }
  return outputs_.write(*context_, progress_.part(kComputeShare, 1), notes_);
}

const QgsProcessingParameterDefinition* Run::definition(const QString& name) const {
  const QgsProcessingParameterDefinition* found = algorithm_.parameterDefinition(name);
  if (!found) throw std::logic_error(concat("there is no parameter ", name));
  return found;
}

bool Run::has(const QString& name) const {
  const QgsProcessingParameterDefinition* parameter = algorithm_.parameterDefinition(name);
  return parameter && (isGiven(values_.value(name)) || isGiven(parameter->defaultValue()));
}

double Run::number(const QString& name) const {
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

int Run::integer(const QString& name) const {
  return QgsProcessingParameters::parameterAsInt(definition(name), values_, *context_);
}

int Run::choiceIndex(const QString& name) const {
  return QgsProcessingParameters::parameterAsEnum(definition(name), values_, *context_);
}

bool Run::flag(const QString& name) const {
  return QgsProcessingParameters::parameterAsBool(definition(name), values_, *context_);
}

QString Run::text(const QString& name) const {
  const QString given = QgsProcessingParameters::parameterAsString(definition(name), values_, *context_);
  return given.isEmpty() ? definition(name)->defaultValue().toString() : given;
}

QString Run::textIfDefined(const QString& name) const {
  return has(name) ? text(name) : QString();
}

std::vector<double> Run::numbers(const QString& name) const {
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

QgsCoordinateReferenceSystem Run::crs(const QString& name) const {
  if (!has(name)) return {};
  QgsCoordinateReferenceSystem result =
      revived(QgsProcessingParameters::parameterAsCrs(definition(name), values_, *context_));
  const QString given = values_.value(name).toString();
  if (!result.isValid() && !given.isEmpty() && given != "ProjectCrs")
    throw InputError(msg::tr("%1 \"%2\" is not a known CRS; give one such as EPSG:32633", name, given));
  return result;
}

PlanPoint Run::point(const QString& name, const MetricFrame& frame) const {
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

InputLayer Run::layer(const QString& name, const QString& role) const {
  const auto source = sources_.find(name);
  if (source == sources_.end()) throw InputError(msg::tr("%1 is not set; choose the %2 layer", name, role));
  InputLayer result(*source->second.rows, role, progress_, source->second.zUnit);
  if (name == "INPUT") outputs_.learnFrom(result);
  return result;
}

std::vector<Borehole> Run::boreholes(const QString& name, const QString& role, const MetricFrame& frame) {
  const InputLayer logs = layer(name, role);
  return readBoreholes(logs, frame, notes_, sources_.at(name).file);
}

std::vector<InputLayer> Run::layers(const QString& name, const QString& role) const {
  std::vector<InputLayer> result;
  for (auto [source, end] = sourceLists_.equal_range(name); source != end; ++source)
    result.emplace_back(*source->second.rows, role, progress_, source->second.zUnit);
  return result;
}

std::vector<Ground> Run::surfaces(const QString& name, const MetricFrame& frame) {
  std::vector<Ground> result;
  for (auto [surface, end] = surfaces_.equal_range(name); surface != end; ++surface)
    result.push_back(surface->second.over(frame, notes_));
  return result;
}

QStringList Run::files(const QString& name) const {
  return filesOf(*definition(name), values_, *context_);
}

SurveyLayers Run::survey(SurveyOptions options) {
  if (!has("ELECTRODES"))
    throw InputError(
        msg::tr("the electrodes of these readings are not known, or several layers could be theirs; choose them in "
                "ELECTRODES"));
  if (has("TERRAIN_TOLERANCE")) options.terrainTolerance = number("TERRAIN_TOLERANCE");
  return readSurvey(layer("INPUT", "readings"), layer("ELECTRODES", "electrodes"), placing_, options, notes_);
}

Stations Run::stations() {
  InputLayer input = layer("INPUT", "stations");
  QString field = textIfDefined("FIELD");
  if (field.isEmpty() && algorithm_.parameterDefinition("FIELD")) {
    // Each step appends its field, so the last of these is the latest result.
    field = "value";
    for (const QString& name : input.fields().names())
      if (name == "reduced" || name == "anomaly" || name == "corrected") field = name;
    notes_.inform(msg::tr("the values are read from the field \"%1\"", field));
  }
  return readStations(std::move(input), {field, textIfDefined("LINE_FIELD"), textIfDefined("ORDER_FIELD")}, placing_,
                      notes_);
}

Progress Run::progress(std::size_t index, std::size_t count) const {
  const double share = 1 / static_cast<double>(count);
  return progress().part(share * static_cast<double>(index), share * static_cast<double>(index + 1));
}

CrsLink Run::target(const MetricFrame& frame) {
  if (!frame.isGeoreferenced() && targetCrs_.isValid())
    notes_.warn(
        msg::tr("the input has no CRS, so the results stay in its local coordinates and are not in %1; give it a CRS, "
                "or import it along a ROUTE",
                targetCrs_.authid()));
  CrsLink link = frame.link(targetCrs_);
  link.warnIfDrawnApart("the results", notes_);
  return link;
}

void Run::setLayer(const QString& name, OutputLayer layer, const MetricFrame& frame, const Style& style) {
  if (has(name)) outputs_.addLayer(name, std::move(layer), target(frame), style);
}

void Run::setRaster(const QString& name, OutputRaster raster, const QString& field) {
  if (has(name)) outputs_.addRaster(name, std::move(raster), field);
}

void Run::setFile(const QString& name, std::function<void(const QString& path)> write) {
  if (has(name)) outputs_.addFile(name, std::move(write));
}

void Run::setFile(const QString& name, QByteArray content) {
  setFile(name, [content = std::move(content)](const QString& path) { writeWholeFile(path, content); });
}

void Run::setValue(const QString& name, const QVariant& value) {
  outputs_.addValue(name,
                    value.userType() == QMetaType::Double && !std::isfinite(value.toDouble()) ? QVariant() : value);
}

}  // namespace geoelectric
