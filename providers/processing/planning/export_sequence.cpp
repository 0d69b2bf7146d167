#include "providers/processing/planning/export_sequence.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <set>
#include <utility>

#include "algorithms/planning/sequence.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/writers/sequence_writers.h"
#include "providers/processing/import/text_output.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

enum class Instrument : std::uint8_t { Syscal, Terrameter, SuperSting, OhmPi };

SequenceOptions sequenceOptions(const Inputs& inputs, Instrument instrument) {
  constexpr std::array<std::pair<std::size_t, ChannelWiring>, 4> kInstruments{{{10, ChannelWiring::Chain},
                                                                               {12, ChannelWiring::Free},
                                                                               {8, ChannelWiring::ChainWithGaps},
                                                                               {1, ChannelWiring::Free}}};
  const auto [most, wiring] = kInstruments[static_cast<std::size_t>(instrument)];
  const auto channels = static_cast<std::size_t>(inputs.integer("CHANNELS"));
  if (channels > most)
    throw InputError(msg::tr("CHANNELS is %1, but this instrument has at most %2; lower it", channels, most));
  return {channels == 0 ? most : channels, wiring, static_cast<std::size_t>(inputs.integer("REST"))};
}

/// The electrodes at their taped distances from the first, or those of an area at their places.
InstrumentSequence takeOuts(const SurveyLine& line, bool switchesRemotes) {
  const std::vector<SpacePoint> flat = line.isArea ? line.places : unrolledPlaces(line.survey);
  const std::vector<Electrode>& electrodes = line.survey.electrodes;
  bool hasStations = !line.isArea;
  for (std::size_t i = 0; i < flat.size(); ++i)
    hasStations = hasStations && (electrodes[i].remote || std::isfinite(line.stations[i]));
  InstrumentSequence sequence;
  std::vector<PlanPoint> near;
  for (std::size_t i = 0; i < flat.size(); ++i) {
    const PlanPoint place{hasStations ? line.stations[i] : flat[i].x, line.isArea ? flat[i].y : 0};
    sequence.electrodes.push_back({electrodes[i].remote && !switchesRemotes ? 0 : line.numbers[i], place});
    if (!electrodes[i].remote) near.push_back(place);
  }
  const PlanPoint origin{std::ranges::min(near, {}, &PlanPoint::x).x, std::ranges::min(near, {}, &PlanPoint::y).y};
  for (InstrumentSequence::TakeOut& own : sequence.electrodes)
    own.place = {own.place.x - origin.x, own.place.y - origin.y};
  std::vector<double> distances;
  std::ranges::transform(near, std::back_inserter(distances), &PlanPoint::x);
  std::ranges::sort(distances);
  sequence.spacing = typicalSpacing(near);
  if (line.isArea || !onRegularSteps(distances, 0.01)) return sequence;
  for (std::size_t i = 1; i < distances.size(); ++i) {
    if (distances[i] - distances[i - 1] > 1e-3)
      sequence.spacing = std::min(sequence.spacing, distances[i] - distances[i - 1]);
  }
  return sequence;
}

/// With the remote electrodes at infinity, as B and N: the instruments have a socket for each.
std::vector<Quadrupole> wiredReadings(const SurveyLine& line, const InstrumentSequence& sequence) {
  std::vector<Quadrupole> readings = line.survey.readings;
  std::array<std::set<int>, 2> remotes;
  for (Quadrupole& reading : readings) {
    for (const bool isCurrent : {true, false}) {
      int& first = isCurrent ? reading.a : reading.m;
      int& second = isCurrent ? reading.b : reading.n;
      const auto isRemote = [&](int index) { return index == kAtInfinity || sequence.electrodes[index].number == 0; };
      if (isRemote(first)) std::swap(first, second);
      if (!isRemote(second)) continue;
      remotes[isCurrent ? 0 : 1].insert(std::exchange(second, kAtInfinity));
      if (isRemote(first) || remotes[isCurrent ? 0 : 1].size() > 1)
        throw InputError(
            msg::tr("line %1: an instrument takes one remote current electrode and one remote potential electrode, but "
                    "this plan has more; select the readings of one at a time",
                    line.name));
    }
  }
  return readings;
}

/// A file's name without its ending. The SuperSting's tablet app takes .cmd.txt as one.
QString sequenceName(const QString& path) {
  const QString name = QFileInfo(path).completeBaseName();
  return name.endsWith(".cmd", Qt::CaseInsensitive) ? name.chopped(4) : name;
}

void warnOfWiring(Instrument instrument, const InstrumentSequence& sequence, bool hasPoles, Notes& notes) {
  const int highest = std::ranges::max(sequence.electrodes, {}, &InstrumentSequence::TakeOut::number).number;
  if (hasPoles && instrument == Instrument::OhmPi)
    throw InputError(msg::tr(
        "OhmPi switches every electrode, so a remote one needs a number; add it to the electrodes and readings"));
  if (hasPoles && instrument == Instrument::Syscal)
    notes.warn(
        msg::tr("a remote electrode is written as 0. How Electre Pro marks one is not documented, so check it there"));
  if (instrument == Instrument::Terrameter && highest > kTerrameterSwitchSize)
    notes.warn(msg::tr(
        "the plan has electrodes up to number %1, and the Terrameter's own switch has %2. The others are addressed on "
        "external switches of that size, from id 2 on; connect those, or correct the spread file for your cables",
        highest, kTerrameterSwitchSize));
  if (instrument == Instrument::Terrameter || instrument == Instrument::SuperSting)
    notes.inform(msg::tr("the file counts in spacings; set the instrument's spacing to %1 m", sequence.spacing));
}

}  // namespace

Description ExportSequenceAlgorithm::describe() const {
  return {
      .id = "exportsequence",
      .title = QObject::tr("Export sequence for an instrument"),
      .group = Group::Planning,
      .tags = QObject::tr("Syscal,Electre,Terrameter,ABEM,SuperSting,AGI,OhmPi,protocol,command,write"),
      .summary = QObject::tr("Writes planned readings as a sequence for a Syscal, Terrameter LS, SuperSting or OhmPi."),
      .help = QObject::tr(
          "No instrument has loaded these files: they follow published descriptions. Open one in the maker's "
          "program, and try it, before you go to the field.\n\n"
          "Readings that share their current electrodes are grouped for the instrument's channels. An electrode "
          "that has carried current stays polarised for a while, so the injections are ordered to let it rest "
          "before it measures. The log gives the least rest.\n\n"
          "Electrodes keep their numbers, and a remote one is 0, except for OhmPi. Give the file the ending .txt "
          "for Syscal and OhmPi, .xml for the Terrameter, and .cmd for the SuperSting or .cmd.txt for its tablet app. "
          "The Terrameter also gets a spread file, whose name ends in _spread; its addresses suit cables of 32 wired "
          "in rising order, with the electrodes from 65 on an external switch.")};
}

void ExportSequenceAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  parameters.choice("FORMAT", QObject::tr("Instrument"), {"Syscal", "Terrameter LS", "SuperSting", "OhmPi"});
  parameters.text("LINE", QObject::tr("Line to export (empty takes the first)"));
  parameters.integer("CHANNELS", QObject::tr("Channels (0 takes the most that the instrument has)"), 0, 0, 12);
  parameters
      .integer("REST", QObject::tr("Injections for which an electrode should rest before it measures"), 10, 0, 100)
      .advanced();
  parameters.outputFile("OUTPUT", QObject::tr("Sequence file"), QObject::tr("Sequence files") + " (*.txt *.xml *.cmd)");
  parameters.outputNumber("INJECTIONS", QObject::tr("Injections"));
  parameters.outputNumber("LEAST_REST", QObject::tr("Least rest (injections)"));
}

void ExportSequenceAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  const SurveyLayers survey = surveyOf(run, {.needsValues = false, .takesAreas = true});
  const QString lineName = inputs.text("LINE");
  const SurveyLine& line = chooseLine(survey.lines, lineName);
  Notes& notes = run.notes();
  if (survey.lines.size() > 1 && !inputs.has("LINE"))
    notes.warn(msg::tr("a file holds one line: only line %1 of %2 is exported; set LINE for the others", line.name,
                       survey.lines.size()));
  const auto instrument = inputs.choice<Instrument>("FORMAT");
  InstrumentSequence file = takeOuts(line, instrument == Instrument::OhmPi);
  const std::vector<Quadrupole> readings = wiredReadings(line, file);
  const auto isPole = [](const Quadrupole& own) { return own.b == kAtInfinity || own.n == kAtInfinity; };
  warnOfWiring(instrument, file, std::ranges::any_of(readings, isPole), notes);
  const SequenceOptions options = sequenceOptions(inputs, instrument);
  Sequence sequence = arrangeSequence(readings, options, run.progress());
  notes.inform(
      msg::tr("%1 readings take %2 injections on up to %3 channel(s). An electrode that carried current rests for at "
              "least %4 injection(s) before it measures",
              readings.size(), sequence.injections.size(), options.channels, sequence.leastRest));
  if (sequence.unrested > 0 && options.rest > 0)
    notes.warn(
        msg::tr("%1 injection(s) measure with an electrode that has just carried current, as no order was found that "
                "avoids it; set a pause in the instrument",
                sequence.unrested));
  run.outputs().setValue("INJECTIONS", static_cast<int>(sequence.injections.size()));
  run.outputs().setValue("LEAST_REST", static_cast<int>(sequence.leastRest));
  file.injections = std::move(sequence.injections);
  if (instrument == Instrument::SuperSting && sequenceName(inputs.text("OUTPUT")).size() > 8)
    notes.warn(msg::tr("the SuperSting takes file names of up to 8 characters; shorten this one's"));
  run.outputs().setFile("OUTPUT", [instrument, file = std::move(file)](const QString& path) mutable {
    file.name = sequenceName(path).toStdString();
    if (instrument != Instrument::Terrameter)
      return writeTextFile(path, instrument == Instrument::Syscal       ? writeSyscalSequence(file)
                                 : instrument == Instrument::SuperSting ? writeSuperStingCommands(file)
                                                                        : writeOhmPiSequence(file));
    const QString spread = pathBeside(path, "_spread");
    writeTextFile(spread, writeTerrameterSpread(file));
    writeTextFile(path, writeTerrameterProtocol(file, QFileInfo(spread).fileName().toStdString()));
  });
}

}  // namespace geoelectric
