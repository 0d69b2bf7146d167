#include "providers/processing/import/survey_import.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "providers/formats/dates.h"
#include "providers/formats/readers/readers.h"
#include "providers/layers/electrodes.h"
#include "providers/layers/frame_change.h"
#include "providers/layers/row_notes.h"
#include "providers/processing/import/import_inputs.h"
#include "providers/processing/import/line_names.h"
#include "providers/processing/import/sounding_placement.h"
#include "providers/processing/import/survey_placement.h"

namespace geoelectric {
namespace {

FileSurvey readSurveyFiles(Run& run, const SurveyFiles& files, ImportOptions& options, const Progress& progress) {
  const Inputs& inputs = run.inputs();
  const ReadOptions reading{.decimalMark = inputs.choice<DecimalMark>("DECIMAL_MARK"),
                            .electrodeColumns = inputs.choice<ElectrodeColumns>("ELECTRODE_COLUMNS"),
                            .seventhColumn = inputs.choice<SeventhColumn>("SEVENTH_COLUMN"),
                            .midpoint = inputs.choice<PoleDipoleMidpoint>("POLE_DIPOLE_MIDPOINT"),
                            .firstNumber = inputs.choice<FirstNumber>("FIRST_NUMBER"),
                            .voltageUnit = inputs.choice<SignalUnit>("VOLTAGE_UNIT"),
                            .currentUnit = inputs.choice<SignalUnit>("CURRENT_UNIT"),
                            .soundingArray = inputs.choice<SoundingArray>("SOUNDING_ARRAY"),
                            .spreadLengths = inputs.choice<SpreadLengths>("SPREAD_LENGTHS"),
                            .columns = inputs.text("COLUMNS").trimmed().toStdString(),
                            .knowsSpacing = options.scale != 1,
                            .progress = progress.part(0, 0.6)};
  FileSurvey survey = parseFile(
      inputs, files.path,
      [&](const std::string& text) { return readSurveyText(text, inputs.choice<SurveyFormat>("FORMAT"), reading); },
      FileContent::Survey, &run.notes());
  if (!files.ipPath.isEmpty())
    parseFile(inputs, files.ipPath, [&](const std::string& text) { addUbcIp(survey, text, reading); });
  if (!files.electrodePath.isEmpty() && survey.holdsSoundings)
    survey.warn(msg::tr("an electrode file does not place soundings, and is not used; give POINTS or a route"));
  else if (!files.electrodePath.isEmpty())
    options.electrodeTable = parseFile(
        inputs, files.electrodePath,
        [&](const std::string& text) {
          const std::vector<double> taped = sortedPositions(survey);
          ElectrodeTable table = readElectrodeTable(
              text, reading.decimalMark,
              {taped.size(), taped.empty() ? kNoValue : options.scale * (taped.back() - taped.front())});
          table.use = inputs.choice<PointUse>("POSITIONS");
          return table;
        },
        FileContent::Text, &run.notes());
  if (inputs.has("IP_UNIT")) survey.ipUnit = inputs.text("IP_UNIT").trimmed().toStdString();
  return survey;
}

OutputLayer importedReadings(ImportedSurvey& imported, Notes& log, const Progress& progress) {
  const FileSurvey& file = imported.file;
  const SurveyLine& line = imported.line;
  Survey& survey = imported.line.survey;
  const std::size_t count = survey.readings.size();
  const std::vector<SpacePoint> flat = unrolledPlaces(line.survey);
  const Survey area = line.isArea ? Survey{survey.electrodes} : Survey();
  const AreaPlotter plotter(area);
  std::vector<SpacePoint> points(count);
  parallelFor(count, [&](std::size_t i) {
    if (i % 4096 == 0) progress.check();
    points[i] = line.isArea ? plotter.pointOf(survey.readings[i])
                            : plottingPoint(line.path, line.survey, flat, survey.readings[i]);
  });
  OutputLayer layer(std::move(points), true);
  layer.setTexts("line", std::vector<QString>(count, line.name));
  for (std::size_t role = 0; role < 4; ++role) {
    std::vector<double> numbers;
    numbers.reserve(count);
    for (const Quadrupole& reading : survey.readings)
      numbers.push_back(reading.electrodes()[role] == kAtInfinity ? kNoValue
                                                                  : line.numbers[reading.electrodes()[role]]);
    layer.setIntegers(QString(QChar("abmn"[role])), std::move(numbers));
  }
  const auto moveToLayer = [&](const ColumnId& id) {
    layer.setNumbers(QString::fromStdString(id.name()), std::move(survey.column(id)));
    survey.remove(id);
  };
  const QString ipUnit = survey.find(Column::Ip) ? QString::fromStdString(file.ipUnit) : QString();
  for (const Column kind : {Column::Resistance, Column::K, Column::Rhoa, Column::Ip}) moveToLayer(kind);
  layer.setTexts("ip_unit", std::vector<QString>(count, ipUnit));
  moveToLayer(Column::Error);
  setReadingNotes(layer, imported.notes);
  // A column of the file's own keeps that name.
  if (survey.find(ColumnId::named("reason"))) layer.remove("reason");
  survey.remove(Column::Valid);
  ImportLog dating;
  const std::vector<std::string> ownTimes = timesOfRepeats(survey, file.readingDates, dating);
  log.warnAbout(line.name, dating.warnings);
  if (!ownTimes.empty() || !imported.date.time.empty()) {
    std::vector<QString> times(count, QString::fromStdString(imported.date.time));
    std::ranges::transform(ownTimes, times.begin(),
                           [](const std::string& time) { return QString::fromStdString(time); });
    layer.setTexts("time", std::move(times));
    if (const std::vector<double>* own = survey.find(ColumnId::named("time"))) layer.setNumbers("time_file", *own);
    survey.remove(ColumnId::named("time"));
  }
  if (!file.ipTimes.empty() && survey.find(ColumnId::ipWindow(1))) {
    QStringList times;
    for (const double time : file.ipTimes) times << QString::number(time);
    layer.setTexts("ip_times", std::vector<QString>(count, times.join(' ')));
  }
  for (ColumnValues& column : survey.columns)
    layer.setNumbers(QString::fromStdString(column.id.name()), std::move(column.values));
  return layer;
}

void interpretAndPlace(Run& run, ImportedSurvey& imported, ImportOptions options, Notes& notes) {
  FileSurvey& file = imported.file;
  // A spread is measured from its centre, whichever way round it lies.
  if (file.holdsSoundings) options.reversed = false;
  const std::optional<MetricFrame> ownFrame =
      file.holdsSoundings ? std::nullopt
                          : takeMapCoordinates(run, file, options, imported.source.course.has_value(), notes);
  Interpretation meaning = interpret(file, options);
  LocalSurvey survey = applyInterpretation(file, meaning);
  file.columns.clear();

  SurveyLine& line = imported.line;
  line.survey = lineSurveyOf(survey);
  line.survey.columns = std::exchange(survey.columns, {});
  line.isArea = survey.isArea;
  for (const Electrode& electrode : survey.electrodes)
    line.numbers.push_back(electrode.label > 0 ? electrode.label : static_cast<int>(line.numbers.size()) + 1);
  imported.notes = std::move(meaning.notes);
  imported.hasZ = std::ranges::any_of(survey.electrodes, [](const Electrode& own) { return std::isfinite(own.z); });
  if (file.holdsSoundings)
    imported.isPlaced = false;
  else
    placeSurvey(run, survey, ownFrame, imported, notes);

  notes.inform(survey.isArea ? msg::tr("read %1 readings and %2 electrodes over an area; the format is %3",
                                       survey.readings.size(), survey.electrodes.size(), file.format)
                             : msg::tr("read %1 readings and %2 electrodes; the format is %3", survey.readings.size(),
                                       survey.electrodes.size(), file.format));
  for (const Message& remark : meaning.remarks) notes.inform(remark);
  for (const Message& warning : meaning.warnings) notes.warn(warning);
  if (!imported.hasElevation && !file.holdsSoundings)
    notes.inform(
        msg::tr("there are no elevations other than 0; give a DEM or an ELECTRODE_FILE unless the ground is flat"));
}

/// The parameters that decide what the import questions.
void defineOverrides(Parameters& parameters) {
  const QString detect = QObject::tr("Detect");
  parameters
      .choice("FIRST_NUMBER", QObject::tr("Number of the first electrode"),
              {detect, QObject::tr("1, and 0 is remote"), "0"})
      .optional()
      .advanced();
  parameters
      .choice("FIXED_ELECTRODE", QObject::tr("An electrode at a fixed place"),
              {detect, QObject::tr("Is remote"), QObject::tr("Is where the file says")})
      .optional()
      .advanced();
  parameters
      .choice("VALUES", QObject::tr("The file's values"),
              {detect, QObject::tr("Resistances"), QObject::tr("Apparent resistivities")})
      .optional()
      .advanced();
  parameters.choice("VOLTAGE_UNIT", QObject::tr("Unit of the voltage column"), {detect, "V", "mV"})
      .optional()
      .advanced();
  parameters.choice("CURRENT_UNIT", QObject::tr("Unit of the current column"), {detect, "A", "mA"})
      .optional()
      .advanced();
  parameters
      .choice("ERROR_UNIT", QObject::tr("Unit of the errors"),
              {detect, QObject::tr("Fraction"), QObject::tr("Per cent"), QObject::tr("That of the values")})
      .optional()
      .advanced();
  parameters
      .choice("CONTRADICTIONS", QObject::tr("Readings whose own values disagree"),
              {QObject::tr("Mark not valid"), QObject::tr("Use the resistance"),
               QObject::tr("Use the apparent resistivity")})
      .optional()
      .advanced();
}

}  // namespace

void defineSurveyFormat(Parameters& parameters) {
  const QMap<QString, QString> translated{{"Unified (BERT, pyGIMLi)", QObject::tr("Unified (BERT, pyGIMLi)")},
                                          {"Table", QObject::tr("Table")},
                                          {"Sounding table", QObject::tr("Sounding table")}};
  QStringList names{QObject::tr("Detect")};
  for (const SurveyReader& reader : surveyReaders()) {
    const QString name = QString::fromStdString(std::string(reader.name));
    names << translated.value(name, name);
  }
  parameters.choice("FORMAT", QObject::tr("Format"), names);
}

void defineSourceCrs(Parameters& parameters) {
  parameters.add(
      new QgsProcessingParameterCrs("SOURCE_CRS", QObject::tr("CRS of map coordinates in the files"), {}, true));
}

void defineSurveyImport(Parameters& parameters, bool forOneFile) {
  const QString detect = QObject::tr("Detect");
  parameters
      .choice("POSITIONS", QObject::tr("Points of the electrode file"),
              {detect, QObject::tr("Are the electrodes' own places"),
               QObject::tr("Only place the line, which keeps its taped distances")})
      .optional()
      .advanced();
  defineSoundingImport(parameters);
  parameters.text("COLUMNS", QObject::tr("Columns of a table without headings"))
      .help(QObject::tr("Such as \"A, B, M, N, R\" or \"AB/2, MN/2, rhoa\", with any units in brackets. A dash passes "
                        "over a column. They replace the headings of a table that has its own."));
  parameters.number("SCALE", QObject::tr("Spacing scale"), 1, 1e-6, 1e6)
      .advanced()
      .help(QObject::tr("True distances over those in the file: 2.5 if the instrument was set to 1 m and the spacing "
                        "was 2.5 m. For a file of electrode numbers, the spacing in metres."));
  parameters.flag("REVERSED", QObject::tr("The cable was reversed"), false).advanced();
  parameters
      .choice("DISTANCES", QObject::tr("Distances in the files"),
              {QObject::tr("As the format says"), QObject::tr("Along the ground"), QObject::tr("Horizontal")})
      .advanced();
  if (forOneFile) parameters.file("IP_FILE", QObject::tr("IP file (UBC DCIP2D)")).optional().advanced();
  parameters.text("IP_UNIT", QObject::tr("Unit of the IP values (empty takes the file's)")).advanced();
  parameters
      .choice("ELECTRODE_COLUMNS", QObject::tr("A, B, M and N of a table"),
              {detect, QObject::tr("Electrode numbers"), QObject::tr("Positions")})
      .advanced();
  parameters
      .choice("SEVENTH_COLUMN", QObject::tr("Seventh column of an R2 file"),
              {QObject::tr("Unknown"), QObject::tr("Standard deviation"), QObject::tr("IP")})
      .advanced();
  parameters
      .choice("POLE_DIPOLE_MIDPOINT", QObject::tr("Pole-dipole midpoint of a RES2DINV file"),
              {detect, QObject::tr("Halfway from A to N"), QObject::tr("Halfway from A to M"), QObject::tr("At M")})
      .advanced();
  defineImportDetails(parameters, forOneFile);
  defineOverrides(parameters);
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Readings"));
  parameters.outputLayer("OUTPUT_ELECTRODES", QObject::tr("Electrodes"));
}

std::vector<ImportedSurvey> importFile(Run& run, const SurveyFiles& files, Notes& notes, SharedNotes& partNotes,
                                       const Progress& progress) {
  const Inputs& inputs = run.inputs();
  ImportOptions options{.scale = inputs.number("SCALE"),
                        .reversed = inputs.flag("REVERSED"),
                        .distances = inputs.choice<Distances>("DISTANCES"),
                        .values = inputs.choice<ValueKind>("VALUES"),
                        .errorUnit = inputs.choice<ErrorUnit>("ERROR_UNIT"),
                        .fixedElectrode = inputs.choice<FixedElectrode>("FIXED_ELECTRODE"),
                        .contradictions = inputs.choice<Contradictions>("CONTRADICTIONS")};
  FileSurvey survey = readSurveyFiles(run, files, options, progress);
  std::vector<FileSurvey> parts;
  if (survey.parts.size() > 1) {
    for (const Message& remark : survey.remarks) notes.inform(remark);
    for (const Message& warning : survey.warnings) notes.warn(warning);
    parts = splitParts(std::move(survey));
  } else {
    parts.push_back(std::move(survey));
  }
  std::vector<ImportedSurvey> surveys;
  QStringList names;
  for (FileSurvey& part : parts) {
    const QString own = surveys.emplace_back(ImportedSurvey{files, std::move(part)}).partName();
    names << (own.isEmpty() || (parts.size() == 1 && inputs.has("LINE_NAME")) ? files.name : own);
  }
  names = distinctNames(names);
  for (int i = 0; i < names.size(); ++i) {
    progress.check();
    surveys[i].line.name = names[i];
    Notes own = partNotes.about(names[i]);
    names.size() == 1 ? interpretAndPlace(run, surveys[i], options, notes)
                      : onLine(names[i], [&] { interpretAndPlace(run, surveys[i], options, own); });
  }
  return surveys;
}

void setSurveyLayers(Run& run, std::vector<ImportedSurvey> surveys) {
  const MetricFrame frame = surveys.front().frame;
  const bool hasZ =
      std::ranges::any_of(surveys, [](const ImportedSurvey& survey) { return survey.hasElevation || survey.hasZ; });
  std::vector<OutputLayer> readings;
  std::vector<OutputLayer> electrodes;
  for (ImportedSurvey& survey : surveys) {
    readings.push_back(importedReadings(survey, run.notes(), run.progress()));
    if (!survey.isRepeat) electrodes.push_back(electrodeLayer({&survey.line, 1}, hasZ));
    if (surveys.size() == 1) continue;
    const FrameChange change(survey.frame, frame);
    readings.back().move(change);
    if (!survey.isRepeat) electrodes.back().move(change);
  }
  const auto whole = [](std::vector<OutputLayer>& parts) {
    return parts.size() == 1 ? std::move(parts.front()) : OutputLayer::stacked(std::move(parts));
  };
  run.outputs().setLayer("OUTPUT", whole(readings), frame, Style::values("rhoa"));
  run.outputs().setLayer("OUTPUT_ELECTRODES", whole(electrodes), frame, Style::electrodes());
}

}  // namespace geoelectric
