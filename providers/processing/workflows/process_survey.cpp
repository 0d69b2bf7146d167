#include "providers/processing/workflows/process_survey.h"

#include <algorithm>

#include "providers/processing/import/check_readings.h"
#include "providers/processing/import/import_survey.h"
#include "providers/processing/import/import_surveys.h"
#include "providers/processing/resistivity/invert.h"
#include "providers/processing/resistivity/invert_soundings.h"
#include "providers/processing/resistivity/invert_time_lapse.h"
#include "providers/processing/resistivity/invert_volume.h"
#include "providers/processing/sections/section_raster.h"
#include "providers/processing/workflows/field_files.h"
#include "providers/processing/workflows/invert_again.h"

namespace geoelectric {
namespace {

/// The chosen files, by what they are for.
struct ChosenFiles {
  QStringList all;
  QStringList surveys;
  QString electrodes;
  QString ip;

  QStringList names() const {
    QStringList stems;
    for (const QString& path : surveys) stems << QFileInfo(path).completeBaseName().trimmed();
    return stems;
  }
};

ChosenFiles sortFiles(const Inputs& inputs) {
  ChosenFiles files{inputs.files("FILES"), {}, inputs.text("ELECTRODE_FILE"), inputs.text("IP_FILE")};
  if (files.all.isEmpty()) throw InputError(msg::tr("FILES is empty; choose the survey files, or a list of them"));
  QStringList others;
  for (const QString& path : files.all) (kindOfFile(path) == FileKind::Survey ? files.surveys : others) << path;
  // The import can say what is wrong with them.
  if (files.surveys.isEmpty()) std::swap(files.surveys, others);
  // DCIP2D keeps a line's IP in a second file.
  const auto isUbc = [](const QString& path) { return path.endsWith(".obs", Qt::CaseInsensitive); };
  const auto isIp = [](const QString& path) {
    return QFileInfo(path).completeBaseName().contains("ip", Qt::CaseInsensitive);
  };
  if (files.ip.isEmpty() && files.surveys.size() == 2 && std::ranges::all_of(files.surveys, isUbc) &&
      isIp(files.surveys[0]) != isIp(files.surveys[1]))
    files.ip = files.surveys.takeAt(isIp(files.surveys[0]) ? 0 : 1);
  if (files.electrodes.isEmpty() && files.surveys.size() == 1 && others.size() == 1) files.electrodes = others.front();
  if (files.surveys.size() > 1 && !(files.electrodes + files.ip).isEmpty())
    throw InputError(
        msg::tr("ELECTRODE_FILE and IP_FILE serve one survey file; for several, name each electrode file after its "
                "survey, and put it beside that"));
  return files;
}

QVariantMap importFiles(const Inputs& inputs, Workflow& workflow, const ChosenFiles& files) {
  QVariantMap values{{"OUTPUT", QgsProcessing::TEMPORARY_OUTPUT},
                     {"OUTPUT_ELECTRODES", workflow.kept("electrodes.gpkg")}};
  const bool isSingle = !(files.electrodes + files.ip).isEmpty();
  if (inputs.has("ROUTE")) values[isSingle ? "ROUTE" : "ROUTES"] = workflow.routes(files.names());
  if (!isSingle) return workflow.step(ImportSurveysAlgorithm(), values, 0.05);
  values.insert({{"INPUT", files.surveys.front()}, {"ELECTRODE_FILE", files.electrodes}, {"IP_FILE", files.ip}});
  return workflow.step(ImportSurveyAlgorithm(), values, 0.05);
}

QVariantMap invertBy(const QString& method, Workflow& workflow, const QString& firstLine, QVariantMap values) {
  values.insert({{"CELLS", workflow.kept("cells.gpkg")}, {"OUTPUT", workflow.kept("readings.gpkg")}});
  if (method == "invertvolume") {
    values["SLICES"] = workflow.kept("slices.tif");
    return workflow.step(InvertVolumeAlgorithm(), values, 0.95);
  }
  if (method == "invertsoundings") {
    values["LAYERS"] = workflow.kept("layers.gpkg");
    return workflow.step(InvertSoundingsAlgorithm(), values, 0.95);
  }
  values["SECTION"] = workflow.kept("section.tif", firstLine);
  if (method == "invert") return workflow.step(InvertAlgorithm(), values, 0.95);
  values["RATIO_SECTION"] = workflow.kept("ratio.tif", firstLine);
  return workflow.step(InvertTimeLapseAlgorithm(), values, 0.95);
}

}  // namespace

Description ProcessSurveyAlgorithm::describe() const {
  return {.id = "processsurvey",
          .title = QObject::tr("From survey files to sections"),
          .group = Group::Resistivity,
          .tags = QObject::tr("ERT,IP,import,check,invert,one step,workflow,quick"),
          .summary = QObject::tr("Imports, checks and inverts resistivity files in one step, and saves the results."),
          .help = QObject::tr(
              "Use it first. It runs the import, Check readings and the inversion with their defaults; run those one "
              "by one for their other options. Electrodes over an area are inverted in 3D, soundings for layers, "
              "and one line on several dates for its changes.\n\n"
              "A route of one line places every file along it; several routes are matched to the files by name. "
              "Electrode and GPS files that are named after a survey are found beside it, and one survey may be "
              "chosen together with any such file.\n\n"
              "The readings, electrodes, cells, sections, their styles and one report go to a new folder, and join "
              "the project as a group. Read the report: it says what was assumed.")};
}

void ProcessSurveyAlgorithm::define(Parameters& parameters) const {
  borrow(parameters, ImportSurveysAlgorithm(), {"FILES"});
  parameters.layer("ROUTE", QObject::tr("Route"), compat::kLines)
      .optional()
      .help(
          QObject::tr("One line, drawn from the first electrode towards the last, or several named after the files."));
  borrow(parameters, ImportSurveyAlgorithm(), {"DEM", "SOURCE_CRS", "ELECTRODE_FILE"});
  parameters.flag("IN_3D", QObject::tr("Invert all the lines together in 3D"), false);
  borrow(parameters, InvertAlgorithm(), {"ROBUST", "BLOCKY", "INVERT_IP", "MAX_DEPTH"});
  defineResults(parameters);
  borrow(parameters, CheckReadingsAlgorithm(), {"RELATIVE_ERROR"});
  borrow(parameters, ImportSurveyAlgorithm(), {"IP_FILE"});
  borrow(parameters, ImportSurveysAlgorithm());
  parameters.output(new QgsProcessingOutputVectorLayer("OUTPUT", QObject::tr("Fitted readings")));
  parameters.output(new QgsProcessingOutputVectorLayer("OUTPUT_ELECTRODES", QObject::tr("Electrodes")));
  parameters.output(new QgsProcessingOutputVectorLayer("CELLS", QObject::tr("Inverted cells")));
  parameters.output(
      new QgsProcessingOutputRasterLayer("SECTION", QObject::tr("The first section, or a volume's slices")));
  parameters.outputNumber("CHI2", QObject::tr("Chi-squared"));
  parameters.outputNumber("RMS", QObject::tr("RMS misfit (%)"));
}

void ProcessSurveyAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  const ChosenFiles files = sortFiles(inputs);
  Workflow workflow(run, files.names().size() == 1 ? files.names().front() : nameOfLines(files.names()), dem());
  const QVariantMap imported = importFiles(inputs, workflow, files);
  const QString electrodes = imported["OUTPUT_ELECTRODES"].toString();
  const QVariantMap checked = workflow.step(
      CheckReadingsAlgorithm(),
      {{"INPUT", imported["OUTPUT"]}, {"ELECTRODES", electrodes}, {"OUTPUT", QgsProcessing::TEMPORARY_OUTPUT}}, 0.1);

  Notes unheard;
  const SurveyLayers survey = readSurvey(workflow.read(checked["OUTPUT"]), workflow.read(electrodes),
                                         {.transformContext = inputs.transforms()}, {.takesAreas = true}, unheard);
  const QString method = inputs.flag("IN_3D") ? "invertvolume" : suitableInversion(survey);
  const QVariantMap inverted =
      invertBy(method, workflow, survey.lines.front().name, {{"INPUT", checked["OUTPUT"]}, {"ELECTRODES", electrodes}});
  const QString cells = inverted["CELLS"].toString();
  const QString layers = inverted["LAYERS"].toString();
  const QString readings = inverted["OUTPUT"].toString();
  const std::vector<RowGroup> sections =
      inverted.contains("SECTION") ? groupRows(workflow.read(cells).textsIfPresent("line")) : std::vector<RowGroup>();
  for (std::size_t i = 1; i < sections.size(); ++i)
    workflow.step(
        SectionRasterAlgorithm(),
        {{"INPUT", cells}, {"LINE", sections[i].name}, {"SECTION", workflow.kept("section.tif", sections[i].name)}},
        0.95);

  for (const char* output : {"OUTPUT", "CELLS", "CHI2", "RMS"}) run.outputs().setValue(output, inverted[output]);
  run.outputs().setValue("OUTPUT_ELECTRODES", electrodes);
  run.outputs().setValue("SECTION", inverted.value("SECTION", inverted["SLICES"]));
  workflow.finish(
      displayName(), layers.isEmpty() ? cells : layers,
      {{kElectrodesLink, electrodes}, {kReadingsLink, readings}, {kCellsLink, cells}, {kLayersLink, layers}},
      {cells, readings, inverted["RATIO_SECTION"].toString()});
}

}  // namespace geoelectric
