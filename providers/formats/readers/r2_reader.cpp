#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/line_reader.h"

namespace geoelectric {
namespace {

/// Names the columns after the resistance. What they mean is set in a file that we do not have.
void nameR2Columns(FileSurvey& survey, std::vector<std::vector<double>> extra, SeventhColumn seventh) {
  const std::vector<double>& resistance = survey.column("resistance");
  const auto setError = [&](std::vector<double> deviation) {
    for (std::size_t i = 0; i < deviation.size(); ++i) deviation[i] = std::abs(deviation[i] / resistance[i]);
    survey.column("error") = std::move(deviation);
  };
  if (extra.size() == 3 || (!extra.empty() && seventh == SeventhColumn::Ip)) {
    survey.ipUnit = "mrad";
    if (median(extra[0]) < 0)
      survey.warn(
          "the phases are negative, as R2 counts them; change their sign before inverting them as chargeability");
    survey.column("ip") = std::move(extra[0]);
    if (extra.size() > 1) setError(std::move(extra[1]));
    if (extra.size() > 2) survey.column("ip_error") = std::move(extra[2]);
  } else if (extra.size() == 2) {
    survey.column("background") = std::move(extra[0]);
    setError(std::move(extra[1]));
  } else if (extra.size() == 1 && seventh == SeventhColumn::Deviation) {
    setError(std::move(extra[0]));
  } else if (extra.size() == 1) {
    survey.column("column_7") = std::move(extra[0]);
    survey.warn(
        "the seventh column may be a standard deviation or IP, and is kept as column_7; set SEVENTH_COLUMN to use it");
  }
}

}  // namespace

FileSurvey readR2(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "R2 protocol"};
  LineReader reader(text, "#!", options.decimalMark, options.progress);
  reader.expect("the number of readings");
  for (int titles = 0; titles < 8 && !reader.isNumber(reader.words()[0]); ++titles)
    reader.expect("the number of readings");
  const int count = reader.integer(0, "the number of readings", 1, kMostReadings);
  std::vector<double>& resistance = survey.column("resistance");
  std::vector<std::vector<double>> extra;
  for (int i = 0; i < count; ++i) {
    if (!reader.next()) reader.expect(message("reading ", i + 1, " of ", count));
    if (i == 0 && reader.words().size() >= 10)
      reader.fail("this is a 3D protocol, with a string and a number for each electrode; only 2D lines are supported");
    if (i == 0) extra.resize(std::max<std::size_t>(reader.words().size(), 6) - 6);
    reader.requireWords(6 + extra.size(), 6 + extra.size(), "the reading");
    const auto electrode = [&](std::size_t word) {
      return reader.integer(word, "an electrode number", 0, kMostElectrodes) - 1;
    };
    survey.readings.push_back({electrode(3), electrode(4), electrode(1), electrode(2)});
    resistance.push_back(reader.measurement(5, "the resistance"));
    for (std::size_t column = 0; column < extra.size(); ++column)
      extra[column].push_back(reader.measurement(6 + column, "a value"));
  }
  if (reader.next()) {
    if (reader.words().size() >= 6 && reader.isNumber(reader.words()[5]))
      reader.fail("more rows follow than the ", count, " readings that the file announces; correct the count");
    survey.warn("a further data set begins on line ", reader.lineNumber(),
                " and is not read; save it in a file of its own");
  }
  nameR2Columns(survey, std::move(extra), options.seventhColumn);
  numberElectrodes(survey);
  return survey;
}

}  // namespace geoelectric
