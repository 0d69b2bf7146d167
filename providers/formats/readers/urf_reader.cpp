// AGI's universal resistivity files (.urf).
#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"

namespace geoelectric {
namespace {

std::vector<Heading> urfHeadings(std::string_view line) {
  std::vector<Heading> headings;
  for (const std::string_view word : splitWords(line, ",;\t")) headings.push_back(parseHeading(word));
  return headings;
}

/// The values after A, B, M and N: as a comment names them, or else in their usual order.
std::vector<Heading> urfValueHeadings(std::string_view comment, std::size_t count) {
  std::vector<Heading> headings = urfHeadings(comment);
  const bool isNamed =
      headings.size() >= count + 4 && headings[0].quantity == Quantity::A && columnFor(headings[4].quantity);
  if (!isNamed) headings = urfHeadings("A,B,M,N,V/I,I (mA),Error (%),Chargeability (mV/V)");
  headings.erase(headings.begin(), headings.begin() + 4);
  headings.resize(count, {"column"});
  for (Heading& heading : headings) {
    // It is the scatter of the instrument's stacks.
    if (heading.quantity == Quantity::Error) heading = {heading.text, heading.name, "%", Quantity::Stacking};
    if (heading.quantity == Quantity::Ip && heading.unit.empty()) heading.unit = "mV/V";
  }
  return headings;
}

FileSurvey readUrf(std::string_view text, const ReadOptions& options) {
  enum class Section : std::uint8_t { Other, Geometry, Measurements };
  FileSurvey survey{.format = "AGI URF"};
  ListedElectrodes electrodes(survey);
  Section section = Section::Other;
  double unit = 1;
  std::size_t unread = 0;
  std::string_view comment;
  std::vector<Heading> headings;
  std::vector<std::vector<double>> values;
  for (LineReader reader(text, "", options.decimalMark, options.progress); reader.next();) {
    const std::string_view line = trimmed(reader.line(), " \t\"");
    const auto label = [&](std::size_t word) {
      return ListedElectrodes::Label{0, reader.integer(word, msg::tr("an electrode number"), -1, kMostElectrodes)};
    };
    if (line.empty() || line.front() > '9') {
      const std::string lower = lowerCase(line);
      if (const std::vector<std::string_view> words = splitWords(lower, " \t:=,;\"");
          words.size() > 1 && lower.starts_with("unit"))
        unit = metresIn(words[1], reader.lineNumber());
      if (lower.starts_with(":"))
        section = lower.starts_with(":geometry")      ? Section::Geometry
                  : lower.starts_with(":measurement") ? Section::Measurements
                                                      : Section::Other;
      const bool isStray = section != Section::Other && lower > "<" && !lower.starts_with("unit") &&
                           reader.words().size() > 1 && reader.isNumber(reader.words()[1]);
      if (isStray) label(0);
      comment = line;
    } else if (section == Section::Geometry) {
      reader.requireWords(3, 5, msg::tr("the electrode"));
      // With two coordinates, the second is the elevation.
      const bool hasY = reader.words().size() > 3;
      electrodes.add(reader, label(0),
                     {reader.number(1, verbatim("x")), hasY ? reader.number(2, verbatim("y")) : 0,
                      reader.number(hasY ? 3 : 2, verbatim("z"))});
    } else if (section == Section::Measurements) {
      if (survey.readings.empty()) {
        reader.requireWords(5, 40, msg::tr("the reading"));
        headings = urfValueHeadings(comment, reader.words().size() - 4);
        values.resize(headings.size());
      }
      reader.requireWords(headings.size() + 4, headings.size() + 4, msg::tr("the reading"));
      const auto at = [&](std::size_t word) { return electrodes.indexOf(reader, label(word)); };
      survey.addReading({at(0), at(1), at(2), at(3)});
      for (std::size_t i = 0; i < values.size(); ++i)
        values[i].push_back(reader.measurement(i + 4, msg::tr("a value")));
    } else if (!survey.electrodes.empty() && unread++ == 0) {
      survey.warn(
          msg::tr("line %1 is in a section other than :Geometry and :Measurements, and such sections are not read; "
                  "give any elevations in them as ELECTRODE_FILE",
                  reader.lineNumber()));
    }
  }
  for (Electrode& electrode : survey.electrodes)
    electrode = {unit * electrode.x, unit * electrode.y, unit * electrode.z};
  for (std::size_t i = 0; i < values.size(); ++i)
    addValueColumn(survey, headings[i], std::move(values[i]), 1e-3, options);
  survey.alongGround = lacksElevations(survey);
  return survey;
}

}  // namespace

SurveyReader formatUrf() {
  return {"AGI .urf", readUrf,
          [](const FileStart& start) { return start.has(":geometry") && !start.has(":commands"); }};
}

}  // namespace geoelectric
