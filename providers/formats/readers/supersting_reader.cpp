#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/cells.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// One run of the instrument. A file holds several where their downloads were joined.
struct StingRun {
  double unit = 1;
  double records = kNoValue;
  double count = 0;
  double lastRecord = 0;

  void takeHeader(std::string_view text, int line) {
    const std::string lower = lowerCase(text);
    const std::vector<std::string_view> words = splitWords(lower, " \t,;:\"");
    for (std::size_t i = 1; i < words.size(); ++i) {
      if (words[i - 1] == "records") records = parseNumber(words[i]).value_or(kNoValue);
    }
    if (words.size() == 2 && words[0] == "unit") unit = metresIn(words[1], line);
  }

  void compareCount(FileSurvey& survey) const {
    if (count < records)
      survey.warn(msg::tr("the header announces %1 records, but the file holds %2", numberText(records), count)
                      .as(ReadIssue::RecordCount));
  }
};

bool isStingHeader(std::string_view line) {
  const std::string lower = lowerCase(line);
  return std::ranges::any_of(splitWords(lower, " \t,;:\""), [](std::string_view word) {
    return isListedWord(word, "geosciences supersting sting firmware records unit");
  });
}

/// A huge coordinate marks a remote electrode, unless the reading's others show it to be a map coordinate.
Quadrupole stingElectrodes(const std::array<SpacePoint, 4>& places, double unit, ElectrodeIndex& index) {
  const auto reach = [](const SpacePoint& place) { return std::hypot(place.x, place.y); };
  const SpacePoint nearest = std::ranges::min(places, {}, reach);
  std::array<int, 4> own{};
  std::ranges::transform(places, own.begin(), [&](const SpacePoint& place) {
    const bool isMarker = isRemoteCoordinate(place.x) || isRemoteCoordinate(place.y) ||
                          (reach(place) > 9e6 && std::hypot(place.x - nearest.x, place.y - nearest.y) > 1e5);
    return index.at(isMarker ? kNoValue : place.x * unit, place.y * unit, place.z * unit);
  });
  return {own[0], own[1], own[2], own[3]};
}

}  // namespace

FileSurvey readSuperSting(std::string_view text, const ReadOptions& options) {
  constexpr std::size_t kFields = 21;
  FileSurvey survey{.format = "SuperSting", .ipUnit = "mV/V"};
  std::array columns{&survey.column(Column::Resistance), &survey.column(Column::StackingError),
                     &survey.column(Column::Current), &survey.column(Column::Rhoa), &survey.column(Column::Ip)};
  ElectrodeIndex index(survey);
  StingRun run;
  TimedDecays decays;
  std::size_t lastWidth = 0;
  int line = 0;
  while (!text.empty()) {
    const std::string_view content = takeLine(text);
    if (++line % 4096 == 0) options.progress.check();
    const char separator = content.find(';') != std::string_view::npos   ? ';'
                           : splitCells(content, '\t').size() >= kFields ? '\t'
                                                                         : ',';
    const std::vector<std::string_view> cells = splitCells(content, separator);
    if (cells.empty()) continue;
    if (!parseNumber(cells[0]) && (survey.readings.empty() || (cells.size() < kFields && isStingHeader(content)))) {
      if (run.count > 0) {
        run.compareCount(survey);
        run = {.unit = run.unit};
        survey.remark(msg::tr("a further run begins on line %1, and is read as part of the same survey", line));
      }
      run.takeHeader(content, line);
      continue;
    }
    const auto number = [&](std::size_t field) {
      if (field >= cells.size())
        throw InputError(
            msg::tr("line %1 has only %2 fields; the file is cut short or damaged there. Complete or remove the line",
                    line, cells.size()));
      const std::optional<double> value = parseNumber(
          cells[field], cells[field].find(',') == std::string_view::npos ? DecimalMark::Point : DecimalMark::Comma);
      if (!value)
        throw InputError(msg::tr("line %1: field %2 is %3, which is not a number; correct or remove the line", line,
                                 field + 1, inQuotes(cells[field])));
      return *value;
    };
    if (text.empty() && cells.size() == kFields && lastWidth > kFields) number(kFields);
    lastWidth = cells.size();
    run.lastRecord = number(0);
    ++run.count;
    if (survey.readings.empty() && cells.size() > 3) survey.date = concat(cells[2], ' ', cells[3]);
    std::array<SpacePoint, 4> places{};
    for (std::size_t i = 0; i < 4; ++i) places[i] = {number(9 + 3 * i), number(10 + 3 * i), number(11 + 3 * i)};
    requireWithin(static_cast<double>(survey.readings.size()) + 1, kMostReadings, msg::tr("or more readings"),
                  msg::tr("split the file"));
    survey.readings.push_back(stingElectrodes(places, run.unit, index));
    // The total is an integral in seconds over six slots, whose length is in milliseconds.
    const double ip = cells.size() > kFields && lowerCase(cells[kFields]).starts_with("ip")
                          ? 1e6 * number(30) / (6 * number(22))
                          : kNoValue;
    std::vector<double> slots;
    for (std::size_t i = 0; i < 6 && std::isfinite(ip); ++i) slots.push_back(1e6 * number(24 + i) / number(22));
    decays.add(slots, std::vector(slots.size(), slots.empty() ? 0 : number(22)), 0);
    const std::array values{number(4), number(5) / 1000, number(6) / 1000, number(7) * run.unit, ip};
    for (std::size_t i = 0; i < values.size(); ++i) columns[i]->push_back(values[i]);
  }
  if (run.count < run.records && run.lastRecord == run.count)
    throw InputError(
        msg::tr("line %1: the file ends after %2 of its %3 records; it is cut short. If that is meant, correct "
                "\"Records:\" in its header",
                line, run.count, numberText(run.records)));
  run.compareCount(survey);
  decays.moveTo(survey);
  sortElectrodes(survey);
  survey.alongGround = lacksElevations(survey);
  return survey;
}

SurveyReader formatSuperSting() {
  return {"SuperSting", readSuperSting};
}

}  // namespace geoelectric
