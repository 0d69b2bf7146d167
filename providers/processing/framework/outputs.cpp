#include "providers/processing/framework/outputs.h"

#include <QDir>
#include <QFileInfo>
#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include <qgsprocessingcontext.h>
#include <qgsvectorfilewriter.h>

#include "providers/formats/file_access.h"
#include "providers/layers/companions.h"
#include "providers/layers/raster_style.h"
#include "providers/layers/result_folder.h"
#include "providers/layers/whole_file.h"
#include "providers/processing/framework/feedback.h"
#include "providers/processing/framework/server_staging.h"
#include "providers/processing/framework/settings_table.h"
#include "providers/processing/framework/source_locations.h"
#include "providers/processing/framework/staging.h"
#include "providers/processing/framework/table_staging.h"

namespace geoelectric {
namespace {

void requireWritable(const QgsProcessingParameterDefinition& parameter, const Destination& destination) {
  const QString name = parameter.name();
  const QFileInfo file(destination.path);
  // A table is written into its file, while a whole file is replaced.
  const bool isTable = destination.kind == Destination::Kind::Table;
  const bool isLocked = isTable && file.exists() && !file.isWritable();
  const bool isFolder = file.isDir() && !(isTable && file.suffix().toLower() == "gdb");
  if (isFolder)
    throw InputError(
        msg::tr("%1 would replace the folder %2; choose another name, or a table in it", name, destination.path));
  if (!QDir().mkpath(file.absolutePath()) || !QFileInfo(file.absolutePath()).isWritable() || isLocked)
    throw InputError(
        msg::tr("%1 cannot be written to %2; choose a file in a folder that you may write in", name, destination.path));
  if (parameter.type() == QgsProcessingParameterRasterDestination::typeName() &&
      !file.suffix().startsWith("tif", Qt::CaseInsensitive))
    throw InputError(msg::tr("%1 is written as GeoTIFF; end its name with .tif", name));
  if (parameter.type() == QgsProcessingParameterFeatureSink::typeName() &&
      destination.kind == Destination::Kind::File && QgsVectorFileWriter::driverForExtension(file.suffix()).isEmpty())
    throw InputError(
        msg::tr("%1 ends in \".%2\", which is no vector format; end its name with .gpkg", name, file.suffix()));
}

void requireNotInUse(const QString& name, const Destination& destination) {
  const bool isTable = destination.kind == Destination::Kind::Table;
  const bool isInPlace = isTable && hasTransactions(destination.path);
  if (isInPlace && isDatabaseLocked(destination.path))
    throw InputError(msg::tr(
        "%1 cannot be written to %2, which is locked; save or close it in other programs, or choose another file", name,
        destination.path));
  if (isInPlace || !(isTable || destination.kind == Destination::Kind::File)) return;
  for (const QString& file : QStringList(destination.path) + sideFilesOf(destination.path)) {
    if (isHeldElsewhere(file.toStdString()))
      throw InputError(
          msg::tr("%1 would replace %2, which is open elsewhere; close it in other programs and in QGIS, or choose "
                  "another name",
                  name, file));
  }
}

template <typename Work>
void writingTo(const QString& name, const QString& path, const Work& work) {
  namingFailures(msg::tr("%1 could not be written to %2", name, path), work);
}

}  // namespace

void Outputs::noteInputs() {
  const QVariantMap& values = inputs_.values();
  QgsProcessingContext& context = inputs_.context();
  Origin& origin = common_.origin;
  origin.algorithm = algorithm_.name();
  for (const QgsProcessingParameterDefinition* parameter : algorithm_.parameterDefinitions()) {
    const QVariant value = values.value(parameter->name());
    if (parameter->isDestination() || !isGiven(value)) continue;
    QVariantList layers;
    for (const QgsMapLayer* layer : layersOf(*parameter, values, context)) layers << referenceTo(*layer);
    if (!layers.isEmpty() || value.userType() < QMetaType::User)
      origin.settings[parameter->name()] = layers.isEmpty() ? value : layers.size() == 1 ? layers.front() : layers;
  }
  sources_ = inputSources(algorithm_, values, context);
  settings_ = settingsTable(algorithm_, values, context);
}

void Outputs::resolve() {
  for (const InputSource& source : sources_) guard_.read(source.name, locationsOf(source));
  for (const QgsProcessingParameterDefinition* definition : algorithm_.destinationParameterDefinitions()) {
    const QString name = definition->name();
    const auto* parameter = dynamic_cast<const QgsProcessingDestinationParameter*>(definition);
    if (!parameter || !isGiven(inputs_.values().value(name))) continue;
    const Destination& destination = destinations_[name] =
        destinationOf(*parameter, inputs_.values().value(name), inputs_.context());
    // The folders come first, since a path through a missing one cannot be told from others.
    if (destination.kind == Destination::Kind::File || destination.kind == Destination::Kind::Table)
      requireWritable(*parameter, destination);
    guard_.write(name, destination.locations);
  }
  for (const auto& [name, destination] : destinations_) requireNotInUse(name, destination);
  if (destinations_.empty() && !algorithm_.destinationParameterDefinitions().isEmpty())
    notes_.warn(msg::tr("no output has a destination, so no layer or file is written"));
}

void Outputs::protectFile(const QString& name, const QString& path) const {
  for (const auto& [output, destination] : destinations_) {
    OverwriteGuard guard;
    guard.read(name, locationsOfFile(path));
    guard.write(output, destination.locations);
  }
}

void Outputs::learn(const std::vector<QString>& lines, const Units& units) {
  if (lines_.isEmpty() && !std::ranges::all_of(lines, &QString::isEmpty)) {
    for (const RowGroup& group : groupRows(lines)) lines_ << group.name;
  }
  for (const auto member : {&Units::ip, &Units::potential, &Units::reduced}) {
    if (!(units.*member).isEmpty()) units_.*member = units.*member;
  }
}

void Outputs::learnFrom(const InputLayer& layer) {
  learn(layer.textsIfPresent("line"), unitsOf(layer));
}

void Outputs::setLayer(const QString& name, OutputLayer layer, const MetricFrame& frame, const Style& style) {
  if (!wants(name)) return;
  learn(layer.texts("line"), {layer.firstText("ip_unit"), layer.firstText("unit"), layer.firstText("reduced_unit")});
  looks_[name] = {
      style,
      style.kind == Style::Kind::Values
          ? ColourScale::forField(style.field, resolvedValues(layer.numbers(style.field), layer.numbers("confidence")))
          : ColourScale(),
      roleOfFields(layer.fields())};
  layers_.push_back({algorithm_.parameterDefinition(name), &destinations_.at(name), std::move(layer), target(frame)});
}

void Outputs::setRaster(const QString& name, OutputRaster raster, const QString& field) {
  if (!wants(name)) return;
  looks_[name] = {.style = Style::values(field), .line = raster.metadata.value("LINE")};
  setFile(name, [this, field, raster = std::make_shared<OutputRaster>(std::move(raster))](const QString& path) {
    describeBands(*raster, field, units_);
    writeGeoTiff(*raster, path);
  });
}

void Outputs::setFile(const QString& name, std::function<void(const QString& path)> write) {
  if (wants(name)) files_[name] = std::move(write);
}

void Outputs::setFile(const QString& name, QByteArray content) {
  setFile(name, [content = std::move(content)](const QString& path) { writeWholeFile(path, content); });
}

CrsLink Outputs::target(const MetricFrame& frame) {
  if (!frame.isGeoreferenced() && inputs_.targetCrs().isValid())
    notes_.warn(
        msg::tr("the input has no CRS, so the results stay in its local coordinates and are not in %1; give it a CRS, "
                "or import it along a ROUTE",
                inputs_.targetCrs().authid()));
  CrsLink link = frame.link(inputs_.targetCrs());
  link.warnIfDrawnApart(msg::tr("the results"), notes_);
  return link;
}

void Outputs::setValue(const QString& name, const QVariant& value) {
  results_[name] = value.userType() == QMetaType::Double && !std::isfinite(value.toDouble()) ? QVariant() : value;
}

void Outputs::setReport() {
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
  setFile("REPORT", whole.page((subject().isEmpty() ? "" : subject() + " · ") + algorithm_.displayName()).toUtf8());
}

void Outputs::stageFile(const PendingLayer& pending, Staging& staging, QgsProcessingContext& context,
                        const Progress& progress) {
  const QString name = pending.name();
  const QString& path = pending.destination->path;
  if (!pending.target.crs().isValid() && path.endsWith("json", Qt::CaseInsensitive))
    notes_.warn(msg::tr(
        "%1 is in local metres, which GeoJSON will claim to be degrees; use a GeoPackage to process it further", name));
  if (path.endsWith(".csv", Qt::CaseInsensitive))
    notes_.warn(msg::tr("%1 is a CSV table, which has no coordinates; use a GeoPackage to process it further", name));
  if (path.endsWith(".tab", Qt::CaseInsensitive) || path.endsWith(".mif", Qt::CaseInsensitive))
    notes_.warn(msg::tr(
        "%1 is a MapInfo table, which has no Z and writes 0 for NULL; use a GeoPackage to process it further", name));
  writingTo(name, path, [&] { writeLayerFile(pending, staging.pathFor(name, path), path, context, progress); });
  results_[name] = path;
}

void Outputs::stageTable(const PendingLayer& pending, TableStaging& tables, QgsProcessingContext& context,
                         const Progress& progress) {
  const Destination& destination = *pending.destination;
  if (!hasTransactions(destination.path) && QFileInfo(destination.path).isFile())
    notes_.warn(
        msg::tr("the workbook %1 is written anew, so its other sheets keep their values but lose any formulas and "
                "formatting; keep those in a workbook of their own",
                destination.path));
  tables.add(
      pending.name(), destination,
      [&](const QString& draft, const QString& model) {
        writeLayerFile(pending, draft, model, context, progress.part(0, 0.5));
      },
      progress.part(0.5, 1));
  results_[pending.name()] = destination.path + "|layername=" + destination.table;
}

Presentation Outputs::presentationOf(const QString& name) const {
  const Look& look = looks_.at(name);
  Presentation result = common_;
  result.style = look.style;
  result.scale = look.scale;
  result.unit = fieldUnit(look.style.field, units_);
  if (result.group->name.isEmpty()) result.group->name = subject();
  // Electrodes that an inversion has mended are no new survey, and its readings keep those that they were read with.
  const bool hasElectrodes = common_.links.contains(kElectrodesLink);
  if (look.role == kElectrodesLink && !hasElectrodes) result.group->isNew = true;
  result.origin.report = results_.value("REPORT").toString();
  for (const auto& [other, its] : looks_) {
    if (!its.role.isEmpty() && !(its.role == kElectrodesLink && hasElectrodes))
      result.links[its.role] = results_.value(other).toString();
    // Seen from above, coloured points only cover the raster that shows them better.
    const bool showsAll = files_.contains(other) && destinations_.at(other).definition.destinationProject &&
                          (its.line.isEmpty() || lines_.size() == 1);
    const bool isCovering = its.line.isEmpty() ? look.style.kind == Style::Kind::Values
                                               : look.role == kCellsLink || look.role == kReadingsLink;
    if (showsAll && isCovering && !files_.contains(name)) result.isHidden = true;
  }
  if (look.role == kElectrodesLink && hasElectrodes) result.isHidden = true;
  result.links.erase(look.role);
  return result;
}

void Outputs::loadOnCompletion(const QString& name, QgsProcessingContext& context) const {
  const QgsProcessingOutputLayerDefinition& wanted = destinations_.at(name).definition;
  const QString identifier = results_.value(name).toString();
  const QString kind = algorithm_.parameterDefinition(name)->description();
  if (wanted.destinationProject && !context.willLoadLayerOnCompletion(identifier)) {
    const auto hint =
        files_.contains(name) ? QgsProcessingUtils::LayerHint::Raster : QgsProcessingUtils::LayerHint::Vector;
    context.addLayerToLoadOnCompletion(identifier, {kind, wanted.destinationProject, name, hint});
  }
  if (!context.willLoadLayerOnCompletion(identifier)) return;
  QgsProcessingContext::LayerDetails& details = context.layerToLoadOnCompletionDetails(identifier);
  details.setPostProcessor(new PresentOnLoad(presentationOf(name)));
  const QString lines = looks_.at(name).line.isEmpty() ? subject() : nameOfLines({looks_.at(name).line});
  const QString& given = wanted.destinationName;
  details.name = !given.isEmpty() && given != kind ? given : lines.isEmpty() ? kind : kind + " · " + lines;
  // A temporary file's name says nothing.
  details.forceName = details.forceName || identifier.startsWith(QgsProcessingUtils::tempFolder());
}

QVariantMap Outputs::write(const Progress& progress) {
  if (wants("REPORT")) setReport();
  QgsProcessingContext& context = inputs_.context();
  Staging staging;
  TableStaging tables(staging);
  ServerStaging servers(context);
  for (const auto& entry : files_) {
    const QString& name = entry.first;
    progress.check();
    QString path = destinations_.at(name).path;
    if (const QFileInfo file(path); destinations_.at(name).isTemporary && !subject().isEmpty())
      path = file.dir().filePath(fileNameFor(subject() + ' ' + algorithm_.name() + ' ' + name.toLower()) + '.' +
                                 file.suffix());
    writingTo(name, path, [&] { entry.second(staging.pathFor(name, path)); });
    results_[name] = path;
  }
  const auto count = static_cast<double>(layers_.size());
  double done = 0;
  for (const PendingLayer& pending : layers_) {
    const Progress part = progress.part(done / count, (done + 1) / count);
    ++done;
    switch (pending.destination->kind) {
      case Destination::Kind::Memory:
        results_[pending.name()] = writeMemoryLayer(pending, context, part);
        break;
      case Destination::Kind::File:
        stageFile(pending, staging, context, part);
        break;
      case Destination::Kind::Table:
        stageTable(pending, tables, context, part);
        break;
      case Destination::Kind::Server:
        servers.add(pending, part);
        results_[pending.name()] = pending.destination->path;
        break;
      case Destination::Kind::Virtual:
        pending.layer.requireOnMap(pending.target);
        break;
    }
  }
  tables.stageCopies();
  // A driver may have written files that its destination's name did not foretell.
  staging.checkSideFiles(guard_);
  progress.check();
  staging.place();
  // What follows cannot be taken back, so it comes late and is not cancelled halfway.
  for (const PendingLayer& pending : layers_) {
    if (pending.destination->kind != Destination::Kind::Virtual) continue;
    const QString& path = pending.destination->path;
    writingTo(pending.name(), path, [&] { writeLayerFile(pending, path, path, context, {}); });
    results_[pending.name()] = path;
  }
  servers.commit();
  tables.commit();
  staging.keep();
  for (const auto& entry : looks_) loadOnCompletion(entry.first, context);
  return results_;
}

}  // namespace geoelectric
