#include "providers/processing/import/survey_import.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "providers/formats/dates.h"
#include "providers/formats/layout.h"
#include "providers/formats/normalisation/map_ties.h"
#include "providers/formats/readers/readers.h"
#include "providers/layers/electrodes.h"
#include "providers/layers/frame_change.h"
#include "providers/processing/import/import_inputs.h"
#include "providers/processing/import/line_names.h"
#include "providers/processing/import/sounding_placement.h"

namespace geoelectric {
namespace {

FileSurvey readSurveyFiles(Run& run, const SurveyFiles& files, ImportOptions& options, const Progress& progress) {
  const ReadOptions reading{.decimalMark = run.choice<DecimalMark>("DECIMAL_MARK"),
                            .electrodeColumns = run.choice<ElectrodeColumns>("ELECTRODE_COLUMNS"),
                            .seventhColumn = run.choice<SeventhColumn>("SEVENTH_COLUMN"),
                            .midpoint = run.choice<PoleDipoleMidpoint>("POLE_DIPOLE_MIDPOINT"),
                            .firstNumber = run.choice<FirstNumber>("FIRST_NUMBER"),
                            .voltageUnit = run.choice<SignalUnit>("VOLTAGE_UNIT"),
                            .currentUnit = run.choice<SignalUnit>("CURRENT_UNIT"),
                            .soundingArray = run.choice<SoundingArray>("SOUNDING_ARRAY"),
                            .spreadLengths = run.choice<SpreadLengths>("SPREAD_LENGTHS"),
                            .columns = run.text("COLUMNS").trimmed().toStdString(),
                            .knowsSpacing = options.scale != 1,
                            .progress = progress.part(0, 0.6)};
  FileSurvey survey = parseFile(
      run, files.path,
      [&](const std::string& text) { return readSurveyText(text, run.choice<SurveyFormat>("FORMAT"), reading); },
      FileContent::SurveyLayers, &run.notes());
  if (!files.ipPath.isEmpty())
    parseFile(run, files.ipPath, [&](const std::string& text) { addUbcIp(survey, text, reading); });
  if (!files.electrodePath.isEmpty() && survey.holdsSoundings)
    survey.warn("an electrode file does not place soundings, and is not used; give POINTS or a route");
  else if (!files.electrodePath.isEmpty())
    options.electrodeTable = parseFile(
        run, files.electrodePath,
        [&](const std::string& text) {
          const std::vector<double> taped = sortedPositions(survey);
          ElectrodeTable table = readElectrodeTable(
              text, reading.decimalMark,
              {taped.size(), taped.empty() ? kNoValue : options.scale * (taped.back() - taped.front())});
          table.use = run.choice<PointUse>("POSITIONS");
          return table;
        },
        FileContent::Text, &run.notes());
  if (run.has("IP_UNIT")) survey.ipUnit = run.text("IP_UNIT").trimmed().toStdString();
  return survey;
}

/// Why each reading cannot be used, or empty. A file without any values is a plan, whose readings are sound.
std::vector<QString> readingDefects(FileSurvey& survey, Notes& notes) {
  const std::vector<double>& resistance = survey.column("resistance");
  const std::vector<double>& k = survey.column("k");
  const std::vector<double>* valid = survey.find("valid");
  const bool isPlan = std::isnan(quantile(resistance, 0));
  if (isPlan) notes.warn("the file has no resistances or apparent resistivities");
  std::vector<QString> defects;
  std::map<QString, int> counts;
  for (std::size_t i = 0; i < survey.readings.size(); ++i) {
    const auto failure = survey.failures.find(i);
    std::string defect = failure == survey.failures.end() ? defectOf(survey.readings[i]) : failure->second;
    const bool isBuried = std::ranges::any_of(survey.readings[i].electrodes(), [&](int index) {
      return index != kAtInfinity && survey.electrodes[index].buried;
    });
    if (defect.empty() && !std::isfinite(k[i])) defect = kNoGeometricFactor;
    if (defect.empty() && !isPlan && !std::isfinite(resistance[i])) defect = "no value in the file";
    if (defect.empty() && isBuried) defect = "an electrode is buried or underwater";
    if (defect.empty() && valid && (*valid)[i] == 0) defect = "marked not valid in the file";
    if (!defect.empty() && (failure == survey.failures.end() || !survey.holdsSoundings))
      ++counts[QString::fromStdString(defect)];
    // Contradictions have had their warning.
    if (const auto note = survey.notes.find(i); defect.empty() && note != survey.notes.end() && note->second.excludes)
      defect = note->second.text;
    defects.push_back(defect.empty() ? QString() : QString::fromStdString(defect));
  }
  for (const auto& [defect, count] : counts) notes.warn(count, " reading(s) are kept but marked not valid: ", defect);
  return defects;
}

OutputLayer importedReadings(ImportedSurvey& imported, Notes& log, const Progress& progress) {
  FileSurvey& survey = imported.file;
  const SurveyLine& line = imported.placed.line;
  const std::vector<QString>& defects = imported.defects;
  const std::size_t count = survey.readings.size();
  const std::vector<SpacePoint> flat = unrolledPlaces(line.survey);
  const Survey area = line.isArea ? line.area() : Survey();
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
  const QString ipUnit = survey.find("ip") ? QString::fromStdString(survey.ipUnit) : QString();
  for (const char* name : {"resistance", "k", "rhoa", "ip", "error"}) {
    layer.setNumbers(name, std::move(survey.column(name)));
    survey.remove(name);
    if (std::string_view(name) == "ip") layer.setTexts("ip_unit", std::vector<QString>(count, ipUnit));
  }
  layer.setValidity(defects);
  if (!survey.notes.empty()) {
    std::vector<QString> notes = defects;
    for (const auto& [row, note] : survey.notes) {
      if (notes[row].isEmpty()) notes[row] = QString::fromStdString(note.text);
    }
    layer.setTexts("note", std::move(notes));
  }
  survey.remove("valid");
  survey.warnings.clear();
  const std::vector<std::string> ownTimes = timesOfRepeats(survey);
  log.warnAbout(line.name, survey.warnings);
  if (!ownTimes.empty() || !imported.time.isEmpty()) {
    std::vector<QString> times(count, imported.time);
    std::ranges::transform(ownTimes, times.begin(),
                           [](const std::string& time) { return QString::fromStdString(time); });
    layer.setTexts("time", std::move(times));
    if (survey.find("time")) layer.setNumbers("time_file", *survey.find("time"));
    survey.remove("time");
  }
  if (!survey.ipTimes.empty() && survey.find("ip_w1")) {
    QStringList times;
    for (const double time : survey.ipTimes) times << QString::number(time);
    layer.setTexts("ip_times", std::vector<QString>(count, times.join(' ')));
  }
  for (FileSurvey::Column& column : survey.columns)
    layer.setNumbers(QString::fromStdString(column.name), std::move(column.values));
  return layer;
}

void settleAndPlace(Run& run, ImportedSurvey& survey, const ImportOptions& options, Notes& notes) {
  FileSurvey& file = survey.file;
  const QString name = survey.placed.line.name;
  if (file.holdsSoundings) {
    // A spread is measured from its centre, whichever way round it lies.
    ImportOptions own = options;
    own.reversed = false;
    settleSurvey(file, own);
    survey.placed = {.line = {.name = name, .survey = lineSurveyOf(file)}, .isPlaced = false};
    survey.placed.line.numbers.resize(file.electrodes.size());
    std::iota(survey.placed.line.numbers.begin(), survey.placed.line.numbers.end(), 1);
  } else {
    survey.placed = placeSurvey(run, file, options, survey.source.course, name, notes);
  }
  notes.inform("read ", file.readings.size(), " readings and ", file.electrodes.size(), " electrodes",
               file.isArea ? " over an area" : "", "; the format is ", file.format);
  for (const std::string& remark : file.remarks) notes.inform(remark);
  for (const std::string& warning : file.warnings) notes.warn(warning);
  if (!survey.placed.hasElevation && !file.holdsSoundings)
    notes.inform("there are no elevations other than 0; give a DEM or an ELECTRODE_FILE unless the ground is flat");
  survey.defects = readingDefects(file, notes);
}

/// The parameters that settle what the import questions.
void defineDoubts(Parameters& parameters) {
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
  defineDoubts(parameters);
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Readings"));
  parameters.outputLayer("OUTPUT_ELECTRODES", QObject::tr("Electrodes"));
}

std::vector<ImportedSurvey> importFile(Run& run, const SurveyFiles& files, Notes& notes, SharedNotes& partNotes,
                                       const Progress& progress) {
  ImportOptions options{.scale = run.number("SCALE"),
                        .reversed = run.flag("REVERSED"),
                        .distances = run.choice<Distances>("DISTANCES"),
                        .values = run.choice<ValueKind>("VALUES"),
                        .errorUnit = run.choice<ErrorUnit>("ERROR_UNIT"),
                        .fixedElectrode = run.choice<FixedElectrode>("FIXED_ELECTRODE"),
                        .contradictions = run.choice<Contradictions>("CONTRADICTIONS")};
  FileSurvey survey = readSurveyFiles(run, files, options, progress);
  std::vector<FileSurvey> parts;
  if (survey.parts.size() > 1) {
    for (const std::string& remark : survey.remarks) notes.inform(remark);
    for (const std::string& warning : survey.warnings) notes.warn(warning);
    parts = splitParts(std::move(survey));
  } else {
    parts.push_back(std::move(survey));
  }
  std::vector<ImportedSurvey> surveys;
  QStringList names;
  for (FileSurvey& part : parts) {
    const QString own = surveys.emplace_back(ImportedSurvey{files, std::move(part)}).partName();
    names << (own.isEmpty() || (parts.size() == 1 && run.has("LINE_NAME")) ? files.name : own);
  }
  names = distinctNames(names);
  for (int i = 0; i < names.size(); ++i) {
    progress.check();
    surveys[i].placed.line.name = names[i];
    Notes own = partNotes.about(names[i]);
    names.size() == 1 ? settleAndPlace(run, surveys[i], options, notes)
                      : onLine(names[i], [&] { settleAndPlace(run, surveys[i], options, own); });
  }
  return surveys;
}

void setSurveyLayers(Run& run, std::vector<ImportedSurvey> surveys) {
  const MetricFrame frame = surveys.front().placed.frame;
  const bool hasZ = std::ranges::any_of(surveys, [](const ImportedSurvey& survey) {
    return survey.placed.hasElevation ||
           std::ranges::any_of(survey.file.electrodes, [](const FileElectrode& own) { return std::isfinite(own.z); });
  });
  std::vector<OutputLayer> readings;
  std::vector<OutputLayer> electrodes;
  for (ImportedSurvey& survey : surveys) {
    readings.push_back(importedReadings(survey, run.notes(), run.progress()));
    if (!survey.isRepeat) electrodes.push_back(electrodeLayer({&survey.placed.line, 1}, hasZ));
    if (surveys.size() == 1) continue;
    const FrameChange change(survey.placed.frame, frame);
    readings.back().move(change);
    if (!survey.isRepeat) electrodes.back().move(change);
  }
  const auto whole = [](std::vector<OutputLayer>& parts) {
    return parts.size() == 1 ? std::move(parts.front()) : OutputLayer::stacked(std::move(parts));
  };
  run.setLayer("OUTPUT", whole(readings), frame, Style::values("rhoa"));
  run.setLayer("OUTPUT_ELECTRODES", whole(electrodes), frame, Style::electrodes());
}

}  // namespace geoelectric
