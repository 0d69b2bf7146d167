#include "providers/processing/workflows/workflow.h"

#include <QDomDocument>
#include <QThread>
#include <algorithm>
#include <cmath>
#include <utility>

#include <qgsmemoryproviderutils.h>
#include <qgsprocessingfeedback.h>
#include <qgsproject.h>
#include <qgsvectordataprovider.h>
#include <qgsvectorlayer.h>

#include "providers/layers/result_folder.h"
#include "providers/layers/whole_file.h"
#include "providers/processing/framework/settings_table.h"
#include "providers/processing/framework/staging.h"

namespace geoelectric {
namespace {

/// Passes on what a step says, once.
class StepFeedback : public QgsProcessingFeedback {
 public:
  StepFeedback(QgsProcessingFeedback* outer, QStringList& warnings, QStringList& remarks)
      : outer_(outer), warnings_(warnings), remarks_(remarks) {}

  void pushInfo(const QString& text) override {
    if (isNew(remarks_, text) && outer_) outer_->pushInfo(text);
  }
  void pushWarning(const QString& text) override {
    if (isNew(warnings_, text) && outer_) outer_->pushWarning(text);
  }
  void reportError(const QString& text, bool /*fatal*/) override { error = text; }

  QString error;

 private:
  static bool isNew(QStringList& said, const QString& text) {
    if (said.contains(text)) return false;
    said << text;
    return true;
  }

  QgsProcessingFeedback* outer_;
  QStringList& warnings_;
  QStringList& remarks_;
};

}  // namespace

void WorkflowAlgorithm::borrow(Parameters& parameters, const QgsProcessingAlgorithm& step,
                               const QStringList& names) const {
  const std::unique_ptr<QgsProcessingAlgorithm> defined(step.create());
  for (const QString& name : names) parameters.add(defined->parameterDefinition(name)->clone());
  for (const QgsProcessingParameterDefinition* definition : defined->parameterDefinitions()) {
    const bool isRoutes = definition->name() == "ROUTES" || definition->name() == "ROUTE_FIELD";
    if (names.isEmpty() && !isRoutes && !definition->isDestination() && !parameterDefinition(definition->name()))
      parameters.add(definition->clone()).advanced().optional();
  }
}

void WorkflowAlgorithm::defineResults(Parameters& parameters) {
  parameters
      .add(new QgsProcessingParameterFile("FOLDER",
                                          QObject::tr("Folder for the results (empty saves beside the project)"),
                                          compat::kFolder, {}, {}, true))
      .help(QObject::tr("Each run makes a new folder in it, so nothing is overwritten. Without a saved project, the "
                        "results go to \"Geoelectric results\" among your documents."));
  parameters.output(new QgsProcessingOutputFolder("RESULTS", QObject::tr("Folder of the results")));
  parameters.output(new QgsProcessingOutputHtml("REPORT", QObject::tr("Report")));
}

void WorkflowAlgorithm::prepareRun(Run& run, QgsProcessingContext& context) {
  if (!run.inputs().has("DEM")) return;
  dem_.reset(parameterAsRasterLayer(run.inputs().values(), "DEM", context)->clone());
  dem_->moveToThread(nullptr);
}

QgsRasterLayer* WorkflowAlgorithm::dem() const {
  if (dem_) dem_->moveToThread(QThread::currentThread());
  return dem_.get();
}

Workflow::Workflow(Run& run, const QString& subject, QgsRasterLayer* dem)
    : run_(run), subject_(subject), dem_(dem), context_(std::make_unique<QgsProcessingContext>()) {
  const Inputs& inputs = run.inputs();
  context_->copyThreadSafeSettings(inputs.context());
  const QString parent = inputs.has("FOLDER") ? inputs.text("FOLDER") : usualResultFolder(inputs.context().project());
  madeParent_ = !QFileInfo::exists(parent);
  // No later run writes in the folder of one that was killed.
  for (const QFileInfo& earlier : QDir(parent).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
    clearAbandonedStaging(earlier.filePath());
  folder_.setPath(unusedPath(parent, fileNameFor(subject)));
  if (!QDir().mkpath(parent) || !QDir().mkdir(folder_.path()))
    throw InputError(msg::tr("the folder %1 cannot be made; set FOLDER to one that you may write in", folder_.path()));
}

Workflow::~Workflow() {
  context_.reset();
  if (dem_) dem_->moveToThread(nullptr);
  if (isFinished_) return;
  folder_.removeRecursively();
  if (madeParent_) QDir().rmdir(QFileInfo(folder_.path()).path());
}

QVariantMap Workflow::step(const QgsProcessingAlgorithm& prototype, QVariantMap values, double until) {
  run_.progress().check();
  const std::unique_ptr<QgsProcessingAlgorithm> algorithm(prototype.create());
  if (dem_) values["DEM"] = QVariant::fromValue(dem_);
  for (const QgsProcessingParameterDefinition* parameter : algorithm->parameterDefinitions()) {
    const QString name = parameter->name();
    if (!values.contains(name) && !parameter->isDestination() && run_.inputs().has(name) &&
        isGiven(run_.inputs().values().value(name)))
      values[name] = run_.inputs().values().value(name);
  }
  const QString page = folder_.filePath("step.html");
  if (algorithm->parameterDefinition("REPORT")) values["REPORT"] = page;

  QgsProcessingFeedback* outer = run_.feedback();
  StepFeedback feedback(outer, warnings_, remarks_);
  if (outer) {
    outer->setProgressText(algorithm->displayName());
    QObject::connect(outer, &QgsFeedback::canceled, &feedback, &QgsFeedback::cancel, Qt::DirectConnection);
    QObject::connect(
        &feedback, &QgsFeedback::progressChanged, &feedback,
        [&](double percent) { outer->setProgress(std::lerp(100 * done_, 100 * until, percent / 100)); },
        Qt::DirectConnection);
  }
  bool succeeded = false;
  QVariantMap results = algorithm->run(values, *context_, &feedback, &succeeded);
  run_.progress().check();
  if (!succeeded) throw QgsProcessingException(algorithm->displayName() + ": " + feedback.error);
  done_ = until;
  if (QFile file(page); file.open(QIODevice::ReadOnly)) {
    report_.appendPage(QString::fromUtf8(file.readAll()));
    file.remove();
  }
  return results;
}

QVariant Workflow::kept(const QString& kind, const QString& line) {
  const QString path =
      unusedPath(folder_.path(), fileNameFor(line.isEmpty() ? subject_ : line) + ' ' + kind.section('.', 0, 0),
                 '.' + kind.section('.', 1));
  // A step describes how to show a result only if it is bound for a project.
  return QVariant::fromValue(
      QgsProcessingOutputLayerDefinition(path, context_->project() ? context_->project() : QgsProject::instance()));
}

QString Workflow::routes(const QStringList& names) {
  const InputLayer given = run_.inputs().layer("ROUTE", msg::tr("route"));
  const bool isRepeated = given.size() == 1 && !names.isEmpty();
  QgsFields fields = isRepeated ? QgsFields() : given.fields();
  if (isRepeated) fields.append(compat::field("line", QMetaType::QString));
  QgsFeatureList features;
  for (std::size_t i = 0; i < (isRepeated ? names.size() : given.size()); ++i) {
    QgsFeature feature = given.feature(isRepeated ? 0 : i);
    if (isRepeated) feature.setAttributes(QgsAttributes() << names[static_cast<int>(i)]);
    QgsGeometry course = feature.geometry();
    course.convertToStraightSegment();
    course.convertToMultiType();
    feature.setGeometry(course);
    features << feature;
  }
  QgsVectorLayer* layer = QgsMemoryProviderUtils::createMemoryLayer(QObject::tr("Route"), fields,
                                                                    compat::WkbType::MultiLineString, given.crs());
  layer->setCrs(given.crs());
  layer->dataProvider()->addFeatures(features);
  return context_->temporaryLayerStore()->addMapLayer(layer)->id();
}

InputLayer Workflow::read(const QVariant& result) {
  const auto* layer =
      qobject_cast<QgsVectorLayer*>(QgsProcessingUtils::mapLayerFromString(result.toString(), *context_));
  if (!layer)
    throw InputError(msg::tr("the result %1 could not be read back; check the free space", result.toString()));
  return {*layer, msg::tr("result")};
}

void Workflow::finish(const QString& title, const QString& shown, const std::map<QString, QString>& links,
                      const QStringList& hidden) {
  Report whole;
  whole.addList(warnings_, true);
  whole.addList(remarks_);
  whole.append(report_);
  const QString page = folder_.filePath(fileNameFor(subject_) + " report.html");
  const auto save = [](const QString& path, const QByteArray& content) {
    namingFailures(msg::tr("%1 could not be written", path), [&] { writeWholeFile(path, content); });
  };
  save(page, whole.page(subject_ + " · " + title).toUtf8());

  const auto group = std::make_shared<ResultGroup>(ResultGroup{subject_, true});
  const auto results = context_->layersToLoadOnCompletion();
  for (auto entry = results.begin(); entry != results.end(); ++entry) {
    const auto* own = dynamic_cast<const PresentOnLoad*>(entry->postProcessor());
    QgsMapLayer* layer = QgsProcessingUtils::mapLayerFromString(entry.key(), *context_, true, entry->layerTypeHint);
    if (!own || !layer) continue;
    Presentation presentation = own->presentation;
    presentation.styleLayer(*layer);
    QDomDocument style;
    QString problem;
    layer->exportNamedStyle(style, problem);
    const QFileInfo file(entry.key());
    if (problem.isEmpty())
      save(file.dir().filePath(file.completeBaseName() + ".qml"), style.toByteArray(2));
    else
      run_.notes().warn(msg::tr("the style of %1 could not be saved", file.fileName()));
    if (!run_.inputs().context().project()) continue;
    presentation.group = group;
    presentation.links = links;
    presentation.origin.report = page;
    if (dem_) presentation.origin.settings["DEM"] = run_.outputs().common().origin.settings.value("DEM");
    presentation.isHidden = hidden.contains(entry.key());
    presentation.opensViewer = entry.key() == shown;
    QgsProcessingContext::LayerDetails details(entry->name, run_.inputs().context().project(), entry->outputName,
                                               entry->layerTypeHint);
    details.forceName = true;
    details.setPostProcessor(new PresentOnLoad(std::move(presentation)));
    run_.inputs().context().addLayerToLoadOnCompletion(entry.key(), details);
  }
  run_.outputs().setValue("RESULTS", folder_.path());
  run_.outputs().setValue("REPORT", page);
  run_.notes().inform(msg::tr("the results are in %1", folder_.path()));
  isFinished_ = true;
}

}  // namespace geoelectric
