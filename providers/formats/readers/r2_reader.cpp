#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/readers/numbering.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/text/line_reader.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

double typicalRatio(const std::vector<double>& above, const std::vector<double>& below) {
  std::vector<double> ratios = (Rounded::exact(above) / Rounded::exact(below)).values;
  for (double& ratio : ratios) ratio = std::abs(ratio);
  return median(ratios);
}

/// R2 and cR2 end the rows of a forward model with the apparent resistivity: k·R for some spacing, and as an eighth
/// column too large for a deviation.
bool endsWithResistivity(const FileSurvey& survey, const std::vector<std::vector<double>>& extra) {
  const std::vector<double>& resistance = *survey.find(Column::Resistance);
  const std::vector<double> factors = factorsAt(survey, filePlaces(survey));
  const Rounded ratios = Rounded::exact(extra.back()) / Rounded::exact(resistance);
  const Agreement agreement = agreementOf(ratios / Rounded::exact(factors));
  const double size = typicalRatio(extra.back(), resistance);
  return (10 * agreement.agreeing > 9 * agreement.compared && logSpread(factors) > 0.1 && logSpread(extra.back()) > 0 &&
          size > 0.1) ||
         (extra.size() == 2 && size > 1);
}

/// Names the columns after the resistance. What they mean is set in a file that we do not have.
void nameR2Columns(FileSurvey& survey, std::vector<std::vector<double>> extra, SeventhColumn seventh) {
  const bool isOpen = extra.size() == 2 || (extra.size() == 1 && seventh == SeventhColumn::Unknown);
  if (isOpen && endsWithResistivity(survey, extra)) {
    survey.column(Column::Rhoa) = std::move(extra.back());
    extra.pop_back();
    survey.remark(msg::tr("the last column is read as apparent resistivity, as in the output of a forward model"));
    if (seventh == SeventhColumn::Unknown) seventh = SeventhColumn::Ip;
  }
  if (extra.empty() || extra.size() > 3) return;
  if (extra.size() > 1) survey.column(Column::Error) = std::move(extra[1]);
  if (extra.size() > 2) survey.column(Column::IpError) = std::move(extra[2]);
  if (extra.size() == 3 || seventh == SeventhColumn::Ip) {
    survey.ipUnit = "mrad";
    survey.column(Column::Ip) = std::move(extra[0]);
    warnOfNegativePhases(survey);
  } else if (extra.size() == 2 &&
             logSpread((Rounded::exact(extra[0]) / roundedColumn(survey, Column::Resistance)).values) < 0.5) {
    survey.column(ColumnId::named("background")) = std::move(extra[0]);
  } else if (extra.size() == 1 && seventh == SeventhColumn::Deviation) {
    survey.column(Column::Error) = std::move(extra[0]);
  } else {
    survey.column(ColumnId::named("column_7")) = std::move(extra[0]);
    survey.warn(msg::tr(
        "the seventh column may be a standard deviation or IP, and is kept as column_7; set SEVENTH_COLUMN to use it"));
  }
}

}  // namespace

FileSurvey readR2(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "R2 protocol", .errorBasis = ErrorBasis::Resistance};
  LineReader reader(text, "#!", options.decimalMark, options.progress);
  reader.expect(msg::tr("the number of readings"));
  for (int titles = 0; titles < 8 && !reader.isNumber(reader.words()[0]); ++titles)
    reader.expect(msg::tr("the number of readings"));
  const int count = reader.integer(0, msg::tr("the number of readings"), 1, kMostReadings);
  std::vector<double>& resistance = survey.column(Column::Resistance);
  std::vector<std::vector<double>> extra;
  ElectrodeNumbers numbers;
  for (int i = 0; i < count; ++i) {
    if (!reader.next()) reader.expect(msg::tr("reading %1 of %2", i + 1, count));
    if (i == 0 && reader.words().size() >= 10)
      reader.fail(
          msg::tr("this is a 3D protocol, with a string and a number for each electrode; only 2D lines are supported"));
    if (i == 0) extra.resize(std::max<std::size_t>(reader.words().size(), 6) - 6);
    reader.requireWords(6 + extra.size(), 6 + extra.size(), msg::tr("the reading"));
    const auto electrode = [&](std::size_t word) {
      return reader.integer(word, msg::tr("an electrode number"), 0, kMostElectrodes);
    };
    numbers.push_back({electrode(3), electrode(4), electrode(1), electrode(2)});
    resistance.push_back(reader.measurement(5, msg::tr("the resistance")));
    for (std::size_t column = 0; column < extra.size(); ++column)
      extra[column].push_back(reader.measurement(6 + column, msg::tr("a value")));
  }
  if (reader.next()) {
    if (reader.words().size() >= 6 && reader.isNumber(reader.words()[5]))
      reader.fail(msg::tr("more rows follow than the %1 readings that the file announces; correct the count", count)
                      .as(ReadIssue::MoreRows));
    survey.warn(msg::tr("a further data set begins on line %1 and is not read; save it in a file of its own",
                        reader.lineNumber()));
  }
  setNumberedReadings(survey, numbers, options.firstNumber);
  nameR2Columns(survey, std::move(extra), options.seventhColumn);
  return survey;
}

SurveyReader formatR2() {
  return {"R2", readR2};
}

}  // namespace geoelectric
