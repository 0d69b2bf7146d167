#include "providers/processing/import/merge_surveys.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/joining.h"
#include "providers/layers/crossing_notes.h"
#include "providers/processing/import/import_issue.h"
#include "providers/processing/import/line_names.h"
#include "providers/processing/import/merged_layers.h"
#include "providers/processing/import/spread_moves.h"
#include "providers/processing/import/spread_overlap.h"

namespace geoelectric {
namespace {

/// Gives the spreads distinct names, and returns those that they had.
QStringList renameSpreads(std::vector<Spread>& spreads) {
  QStringList old;
  for (const Spread& spread : spreads) old << spread.line.name;
  const QStringList names = distinctNames(old);
  for (int i = 0; i < names.size(); ++i) spreads[i].line.name = names[i];
  return old;
}

void compareElevations(const MergedLayers& merged, Notes& notes) {
  std::vector<SurveyLine> levelled;
  QStringList others;
  for (const Spread& spread : merged.spreads) {
    if (spread.hasElevation) levelled.push_back(spread.line);
    if (!spread.hasElevation) others << spread.line.name;
  }
  if (!levelled.empty() && !others.isEmpty())
    notes.warn(msg::tr("line(s) %1 have no elevations, so unlike the others they lie at 0 m; give later steps a DEM",
                       others.join(", ")));
  warnOfCrossings(levelled, merged.frame, notes);
}

/// The electrodes and readings as the joining leaves them.
class Renumbering {
 public:
  explicit Renumbering(MergedLayers& merged) : merged_(merged), oldDistances_(merged.electrodes.numbers("distance")) {
    oldDistances_.resize(merged.electrodes.size(), kNoValue);
    for (std::size_t role = 0; role < 4; ++role) {
      roles_[role] = merged.readings.numbers(QString(QChar("abmn"[role])));
      roles_[role].resize(merged.readings.size(), kNoValue);
    }
  }

  void keep(const Spread& spread) {
    for (std::size_t i = 0; i < spread.electrodeRows.size(); ++i)
      add(spread.electrodeRows[i], spread.line.name, spread.line.numbers[i], oldDistances_[spread.electrodeRows[i]],
          spread.line.survey.electrodes[i].remote);
  }

  /// The group takes the name of its first spread, and that spread's origin of distance.
  void join(const JoinedSpreads& group) {
    const Spread& leader = merged_.spreads[group.spreads.front()];
    std::map<std::pair<std::size_t, double>, double> numbers;
    double origin = kNoValue;
    for (std::size_t i = 0; i < group.electrodes.size() && std::isnan(origin); ++i) {
      const SpreadElectrode first = group.electrodes[i].front();
      if (first.spread == group.spreads.front())
        origin = oldDistances_[leader.electrodeRows[first.index]] - group.distances[i];
    }
    for (std::size_t i = 0; i < group.electrodes.size(); ++i) {
      const auto number = static_cast<double>(i + 1);
      bool remote = true;
      for (const auto& [spread, index] : group.electrodes[i]) {
        numbers[{spread, merged_.spreads[spread].line.numbers[index]}] = number;
        remote = remote && merged_.spreads[spread].line.survey.electrodes[index].remote;
      }
      const auto [spread, index] = group.electrodes[i].front();
      add(merged_.spreads[spread].electrodeRows[index], leader.line.name, number,
          group.distances[i] + (std::isnan(origin) ? 0 : origin), remote);
    }
    for (const std::size_t spread : group.spreads) {
      for (const std::size_t row : merged_.spreads[spread].readingRows) {
        merged_.readingLines[row] = leader.line.name;
        for (std::vector<double>& role : roles_) {
          if (std::isnan(role[row]) || role[row] == 0) continue;
          // An unknown number must not come to mean another spread's electrode.
          const auto known = numbers.find({spread, role[row]});
          role[row] = known == numbers.end() ? -std::abs(role[row]) : known->second;
        }
      }
    }
  }

  void apply() {
    for (std::size_t role = 0; role < 4; ++role)
      merged_.readings.setIntegers(QString(QChar("abmn"[role])), std::move(roles_[role]));
    merged_.electrodes.keepRows(rows_);
    merged_.electrodes.setTexts("line", std::move(names_));
    merged_.electrodes.setIntegers("electrode", std::move(numbers_));
    merged_.electrodes.setNumbers("distance", std::move(distances_));
    merged_.electrodes.setFlags("remote", std::move(remote_));
  }

 private:
  void add(std::size_t row, const QString& name, double number, double distance, bool remote) {
    rows_.push_back(row);
    names_.push_back(name);
    numbers_.push_back(number);
    distances_.push_back(distance);
    remote_.push_back(remote);
  }

  MergedLayers& merged_;
  std::vector<double> oldDistances_;
  std::array<std::vector<double>, 4> roles_;
  std::vector<std::size_t> rows_;
  std::vector<QString> names_;
  std::vector<double> numbers_;
  std::vector<double> distances_;
  std::vector<bool> remote_;
};

/// Returns, for each spread, whether it has become part of an earlier one.
std::vector<bool> joinByPosition(Run& run, MergedLayers& merged) {
  Notes& notes = run.notes();
  std::vector<Survey> layouts;
  layouts.reserve(merged.spreads.size());
  for (const Spread& spread : merged.spreads) layouts.push_back(spread.line.area());
  merged.readings.setTexts("source_line", merged.readingLines);
  std::vector<JoinedSpreads> groups = joinSpreads(layouts, run.inputs().number("TOLERANCE"));
  if (run.inputs().has("ELEVATION_FILE")) {
    if (groups.size() > 1 || std::isnan(groups.front().distances.front()))
      throw InputError(
          msg::tr("ELEVATION_FILE describes one line, but the surveys do not join into one; check OFFSETS"));
    levelJoinedLine(run.notes(), run.inputs().text("ELEVATION_FILE"), merged, groups.front());
  }
  Renumbering renumbering(merged);
  std::vector<bool> absorbed(layouts.size());
  QStringList alone;
  for (const JoinedSpreads& group : groups) {
    QStringList names;
    std::size_t count = 0;
    for (const std::size_t index : group.spreads) {
      names << merged.spreads[index].line.name;
      count += layouts[index].electrodes.size();
      absorbed[index] = index != group.spreads.front();
    }
    if (names.size() == 1) {
      renumbering.keep(merged.spreads[group.spreads.front()]);
      alone << names;
      continue;
    }
    renumbering.join(group);
    notes.inform(
        std::isnan(group.distances.front())
            ? msg::tr("lines %1 are joined as the area %2, whose %3 electrodes are numbered anew; %4 more stood at the "
                      "same places",
                      names.join(", "), names.front(), group.electrodes.size(), count - group.electrodes.size())
            : msg::tr("lines %1 are joined as line %2, whose %3 electrodes are numbered anew; %4 more stood at the "
                      "same places",
                      names.join(", "), names.front(), group.electrodes.size(), count - group.electrodes.size()));
  }
  if (!alone.isEmpty() && layouts.size() > 1)
    notes.warn(
        msg::tr("line(s) %1 share no electrode with another, and stay apart; if they should, check their places, or "
                "raise TOLERANCE",
                alone.join(", "))
            .as(ImportIssue::NotJoined));
  renumbering.apply();
  std::vector<double> differences(merged.readings.size(), kNoValue);
  for (const JoinedSpreads& group : groups) compareOverlap(merged, group, differences, notes);
  const std::vector<QString> ownTimes = merged.readingTimes;
  if (std::ranges::count_if(groups, [&](const JoinedSpreads& group) { return uniteTimes(merged, group, notes); }) > 0) {
    merged.readings.setTexts("time", merged.readingTimes);
    merged.readings.setTexts("source_time", ownTimes);
  }
  merged.readings.setNumbers("overlap_difference", differences);
  std::erase_if(differences, [](double difference) { return std::isnan(difference); });
  for (double& difference : differences) difference = 100 * std::abs(difference);
  run.outputs().setValue("OVERLAP_READINGS", static_cast<int>(differences.size()));
  run.outputs().setValue("OVERLAP_DIFFERENCE", median(differences));
  return absorbed;
}

}  // namespace

Description MergeSurveysAlgorithm::describe() const {
  return {
      .id = "mergesurveys",
      .title = QObject::tr("Merge resistivity surveys"),
      .group = Group::Data,
      .tags = QObject::tr("ERT,3D,combine,join,append,roll-along,crossing"),
      .summary = QObject::tr("Combines readings and electrodes layers, in any CRSs, into one pair."),
      .help = QObject::tr(
          "Give the electrodes of each readings layer in the same order. Every reading and attribute is kept, and "
          "lines of the same name are renamed.\n\n"
          "Joining by position makes one line of those that share an electrode or continue one another, as the "
          "spreads of a roll-along do. Electrodes at one place become one, all are numbered anew, and the field "
          "source_line keeps each reading's old line. Lines that cross at an electrode become an area; a 3D "
          "inversion does not need them joined.\n\n"
          "Give offsets where the instrument began each spread from 0. Readings that two spreads share are compared: "
          "the log gives their median difference, and the field overlap_difference that of each.\n\n"
          "The log names the lines whose elevations disagree where they cross.")};
}

void MergeSurveysAlgorithm::define(Parameters& parameters) const {
  parameters.add(new QgsProcessingParameterMultipleLayers("INPUTS", QObject::tr("Readings layers"), compat::kAnyTable));
  parameters.add(new QgsProcessingParameterMultipleLayers(
      "ELECTRODE_LAYERS", QObject::tr("Electrodes layers, in the same order"), compat::kPoints));
  parameters.choice("JOIN", QObject::tr("Lines"), {QObject::tr("Keep lines apart"), QObject::tr("Join by position")});
  parameters.text("OFFSETS", QObject::tr("Offset of each line (m, with commas)"))
      .help(QObject::tr(
          "Where the instrument began each spread from 0: how far along the whole line that 0 is, such as 0, 240."));
  parameters.file("ELEVATION_FILE", QObject::tr("Elevations of the joined line"))
      .optional()
      .help(QObject::tr("A table of distance or electrode, and elevation, over all the spreads."));
  parameters
      .number("TOLERANCE", QObject::tr("Distance within which electrodes are one (m; 0 takes a tenth of the spacing)"),
              0, 0)
      .advanced();
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Readings"));
  parameters.outputLayer("OUTPUT_ELECTRODES", QObject::tr("Electrodes"));
  parameters.outputNumber("OVERLAP_READINGS", QObject::tr("Readings repeated in the overlaps"));
  parameters.outputNumber("OVERLAP_DIFFERENCE", QObject::tr("Median difference in the overlaps (%)"));
}

void MergeSurveysAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  MergedLayers merged = readMergedLayers(run);
  const QStringList oldNames = renameSpreads(merged.spreads);
  std::vector<QString> electrodeLines(merged.electrodes.size());
  for (const Spread& spread : merged.spreads) {
    for (const std::size_t row : spread.electrodeRows) electrodeLines[row] = spread.line.name;
    for (const std::size_t row : spread.readingRows) merged.readingLines[row] = spread.line.name;
  }
  merged.electrodes.setTexts("line", std::move(electrodeLines));
  if (inputs.has("OFFSETS")) offsetSpreads(merged, inputs.numbers("OFFSETS"), run.notes());
  if (inputs.has("ELEVATION_FILE") && inputs.choice("JOIN") != 1)
    throw InputError(msg::tr("ELEVATION_FILE describes a joined line; set JOIN to join by position"));
  if (inputs.has("OFFSETS") && inputs.choice("JOIN") != 1)
    run.notes().warn(
        msg::tr("the lines are moved but kept apart; to make one line of them, set JOIN to join by position"));
  if (!inputs.has("ELEVATION_FILE")) compareElevations(merged, run.notes());
  const std::vector<bool> absorbed =
      inputs.choice("JOIN") == 1 ? joinByPosition(run, merged) : std::vector<bool>(merged.spreads.size());
  for (int i = 0; i < oldNames.size(); ++i) {
    const Spread& spread = merged.spreads[i];
    if (spread.line.name != oldNames[i] && !absorbed[i])
      run.notes().warn(msg::tr("line %1 of layer %2 has the name of an earlier line, and is now %3", oldNames[i],
                               spread.source, spread.line.name)
                           .as(ImportIssue::Renamed));
  }
  merged.readings.setTexts("line", std::move(merged.readingLines));
  run.notes().inform(msg::tr("in all, %1 line(s) have %2 readings and %3 electrodes",
                             std::count(absorbed.begin(), absorbed.end(), false), merged.readings.size(),
                             merged.electrodes.size()));
  run.outputs().setLayer("OUTPUT", std::move(merged.readings), merged.frame, Style::values("rhoa"));
  run.outputs().setLayer("OUTPUT_ELECTRODES", std::move(merged.electrodes), merged.frame, Style::electrodes());
}

}  // namespace geoelectric
