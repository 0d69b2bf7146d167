// E4D survey files.
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/counted_rows.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// Words that follow the numbers of a row are passed over, as E4D does.
FileSurvey readE4d(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "E4D", .errorBasis = ErrorBasis::Resistance, .ipUnit = "mrad"};
  ListedElectrodes electrodes(survey);
  LineReader reader(text, "#!", options.decimalMark, options.progress);
  reader.expect(msg::tr("the number of electrodes"));
  for (int titles = 0; titles < 8 && leadingNumbers(reader) == 0; ++titles)
    reader.expect(msg::tr("the number of electrodes"));
  const auto label = [&](std::size_t word) {
    return ListedElectrodes::Label{0, reader.integer(word, msg::tr("an electrode number"), -1, kMostElectrodes)};
  };
  for (int i = 0, count = reader.integer(0, msg::tr("the number of electrodes"), 2, kMostElectrodes); i < count; ++i) {
    if (!reader.next()) reader.expect(msg::tr("electrode %1 of %2", i + 1, count));
    electrodes.add(reader, label(0),
                   {.x = reader.number(1, verbatim("x")),
                    .y = reader.number(2, verbatim("y")),
                    .z = reader.number(3, verbatim("z")),
                    .depth = unstatedDepth(reader.number(4, msg::tr("the surface flag")) != 1)});
  }
  const int count = readCountAfterElectrodes(reader);
  bool hasPhase = false;
  for (int i = 0; i < count; ++i) {
    expectCountedReading(reader, i, count);
    if (i == 0) hasPhase = leadingNumbers(reader) >= 9;
    const auto at = [&](std::size_t word) { return electrodes.indexOf(reader, label(word)); };
    survey.addReading({at(1), at(2), at(3), at(4)});
    survey.column(Column::Resistance).back() = reader.measurement(5, msg::tr("the resistance"));
    survey.column(Column::Error).back() = std::abs(reader.measurement(6, msg::tr("the standard deviation")));
    if (!hasPhase) continue;
    survey.column(Column::Ip).back() = 1000 * reader.measurement(7, msg::tr("the phase"));
    survey.column(Column::IpError).back() = 1000 * std::abs(reader.measurement(8, msg::tr("the phase's deviation")));
  }
  if (reader.next() && leadingNumbers(reader) >= 6)
    reader.fail(msg::tr("more rows follow than the %1 readings that the file announces; correct the count", count)
                    .as(ReadIssue::MoreRows));
  if (hasPhase) {
    survey.remark(msg::tr("the phases are read as radians, and turned into mrad"));
    warnOfNegativePhases(survey);
  }
  return survey;
}

/// A count, then rows of number, x, y, z and a flag.
bool isE4d(const FileStart& start) {
  const auto first = std::find_if(start.lines.begin(), start.lines.begin() + 8,
                                  [](const LineShape& line) { return !line.numbers.empty(); });
  const auto isElectrode = [&](std::ptrdiff_t i) {
    const std::vector<double>& numbers = first[i].numbers;
    return numbers.size() == 5 && numbers[0] == static_cast<double>(i) && numbers[4] <= 1 &&
           numbers[4] == std::floor(numbers[4]);
  };
  return first->isCount() && isElectrode(1) && isElectrode(2);
}

}  // namespace

SurveyReader formatE4d() {
  return {"E4D", readE4d, isE4d};
}

}  // namespace geoelectric
