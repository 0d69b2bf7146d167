// CRTomo's volt.dat: a count, then rows of two dipoles, a resistance and a phase.
#include <algorithm>
#include <cmath>

#include "providers/formats/readers/counted_rows.h"
#include "providers/formats/readers/numbering.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// A dipole is one number: its first electrode times this, plus its second.
constexpr int kCrtomoBase = 10000;

/// The last line has a factor for each kind of error, by whose square those of the rows are to be divided.
void normaliseCrtomoErrors(LineReader& reader, FileSurvey& survey, int count) {
  reader.expect(msg::tr("the factor of the errors"));
  reader.requireWords(1, 2, msg::tr("the factor of the errors, which follows the %1 readings,", count));
  std::size_t word = 0;
  for (const Column kind : {Column::Error, Column::IpError}) {
    if (!survey.find(kind)) continue;
    const double factor = reader.number(word++, msg::tr("the factor of the errors"));
    if (!(factor > 0))
      reader.fail(msg::tr("the factor of the errors is %1; it must be positive, and is usually 1", factor));
    for (double& error : survey.column(kind)) error = std::abs(error) / (factor * factor);
  }
}

FileSurvey readCrtomo(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "CRTomo", .errorBasis = ErrorBasis::Resistance, .ipUnit = "mrad"};
  LineReader reader(text, "#!", options.decimalMark, options.progress);
  reader.expect(msg::tr("the number of readings"));
  for (int titles = 0; titles < 8 && leadingNumbers(reader) == 0; ++titles)
    reader.expect(msg::tr("the number of readings"));
  const int count = reader.integer(0, msg::tr("the number of readings"), 1, kMostReadings);
  const bool hasErrors = reader.words().size() > 1 && isListedWord(lowerCase(reader.words()[1]), "t .true. true");
  ElectrodeNumbers numbers;
  std::vector<Column> kinds;
  for (int i = 0; i < count; ++i) {
    expectCountedReading(reader, i, count);
    if (i == 0) {
      reader.requireWords(hasErrors ? 4 : 3, hasErrors ? 6 : 4, msg::tr("the reading"));
      const bool hasPhase = reader.words().size() > (hasErrors ? 4U : 3U);
      kinds = {Column::Resistance};
      if (hasPhase) kinds.push_back(Column::Ip);
      if (hasErrors) kinds.push_back(Column::Error);
      if (hasErrors && hasPhase) kinds.push_back(Column::IpError);
    }
    reader.requireWords(kinds.size() + 2, kinds.size() + 2, msg::tr("the reading"));
    const int current = reader.integer(0, msg::tr("the current dipole"), 1, kCrtomoBase * kCrtomoBase - 1);
    const int potential = reader.integer(1, msg::tr("the potential dipole"), 1, kCrtomoBase * kCrtomoBase - 1);
    numbers.push_back({current / kCrtomoBase, current % kCrtomoBase, potential / kCrtomoBase, potential % kCrtomoBase});
    for (std::size_t column = 0; column < kinds.size(); ++column)
      survey.column(kinds[column]).push_back(reader.measurement(column + 2, msg::tr("a value")));
  }
  if (hasErrors) normaliseCrtomoErrors(reader, survey, count);
  if (reader.next() && leadingNumbers(reader) >= 3)
    reader.fail(msg::tr("more rows follow than the %1 readings that the file announces; correct the count", count)
                    .as(ReadIssue::MoreRows));
  if (survey.find(Column::Ip)) {
    for (double& phase : survey.column(Column::Ip)) phase = -phase;
    survey.remark(msg::tr("ip is the file's phase with its sign reversed, so that polarisable ground is positive"));
  }
  setNumberedReadings(survey, numbers, options.firstNumber == FirstNumber::Zero ? FirstNumber::Zero : FirstNumber::One);
  return survey;
}

/// A count, then rows that start with two dipoles. Map coordinates in whole metres seldom split into such low numbers.
bool isCrtomo(const FileStart& start) {
  const auto first = std::find_if(start.lines.begin(), start.lines.begin() + 8,
                                  [](const LineShape& line) { return !line.numbers.empty(); });
  const auto isDipole = [](double number) {
    return number > 0 && number < 1000.0 * kCrtomoBase && std::fmod(number, kCrtomoBase) < 1000;
  };
  const auto isReading = [&](const LineShape& line) {
    return line.words >= 3 && line.words <= 6 && line.startsWhole(2) && isDipole(line.numbers[0]) &&
           isDipole(line.numbers[1]) && std::max(line.numbers[0], line.numbers[1]) >= kCrtomoBase;
  };
  const auto isOther = [&](const LineShape& line) { return line.words > 2 && !isReading(line); };
  // One row may be damaged. The electrodes of a unified file are followed by a count and by many other rows.
  return first->isCount() && isReading(first[1]) && std::count_if(first + 1, start.lines.end(), isOther) <= 1 &&
         std::adjacent_find(first + 1, start.lines.end(), [](const LineShape& line, const LineShape& next) {
           return line.isCount() && line.words == 1 && next.numbers.size() >= 4;
         }) == start.lines.end();
}

}  // namespace

SurveyReader formatCrtomo() {
  return {"CRTomo volt.dat", readCrtomo, isCrtomo};
}

}  // namespace geoelectric
