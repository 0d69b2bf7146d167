#include <array>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/cells.h"

namespace geoelectric {
namespace {

struct StingHeader {
  double unit = 1;
  double records = kNoValue;

  void take(std::string_view line) {
    const std::string lower = lowerCase(line);
    const std::vector<std::string_view> words = splitWords(lower, " \t,;:\"");
    for (std::size_t i = 1; i < words.size(); ++i) {
      if (words[i - 1] == "records") records = parseNumber(words[i]).value_or(kNoValue);
      if (words[i - 1] == "unit" && words[i].starts_with('f')) unit = 0.3048;
    }
  }
};

}  // namespace

FileSurvey readSuperSting(std::string_view text, const ReadOptions& options) {
  constexpr std::size_t kFields = 21;
  FileSurvey survey{.format = "SuperSting", .ipUnit = "mV/V"};
  std::array columns{&survey.column("resistance"), &survey.column("stacking_error"), &survey.column("current"),
                     &survey.column("rhoa"), &survey.column("ip")};
  ElectrodeIndex index(survey);
  StingHeader header;
  IpWindows windows;
  double lastRecord = 0;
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
    if (survey.readings.empty() && !parseNumber(cells[0])) {
      header.take(content);
      continue;
    }
    const auto number = [&](std::size_t field) {
      if (field >= cells.size())
        throw InputError("line ", line, " has only ", cells.size(),
                         " fields; the file is cut short or damaged there. Complete or remove the line");
      const std::optional<double> value = parseNumber(
          cells[field], cells[field].find(',') == std::string_view::npos ? DecimalMark::Point : DecimalMark::Comma);
      if (!value)
        throw InputError("line ", line, ": field ", field + 1, " is ", inQuotes(cells[field]),
                         ", which is not a number; correct or remove the line");
      return *value;
    };
    if (text.empty() && cells.size() == kFields && lastWidth > kFields) number(kFields);
    lastWidth = cells.size();
    lastRecord = number(0);
    if (survey.readings.empty() && cells.size() > 3) survey.date = message(cells[2], ' ', cells[3]);
    std::array<int, 4> own{};
    for (std::size_t i = 0; i < 4; ++i) {
      const double x = number(9 + 3 * i);
      const double y = number(10 + 3 * i);
      // A huge coordinate marks a remote electrode, unless it is a map coordinate like that of A or M.
      const std::size_t other = i < 2 ? 15 : 9;
      const bool isMarker = std::hypot(x, y) > 9e6 && std::hypot(x - number(other), y - number(other + 1)) > 1e5;
      own[i] = index.at(isMarker ? kNoValue : x * header.unit, y * header.unit, number(11 + 3 * i) * header.unit);
    }
    requireWithin(static_cast<double>(survey.readings.size()) + 1, kMostReadings, "or more readings", "split the file");
    survey.readings.push_back({own[0], own[1], own[2], own[3]});
    // The total is an integral in seconds over six slots, whose length is in milliseconds.
    const double ip = cells.size() > kFields && lowerCase(cells[kFields]).starts_with("ip")
                          ? 1e6 * number(30) / (6 * number(22))
                          : kNoValue;
    if (std::isfinite(ip) && windows.values.empty())
      windows = {std::vector(6, std::vector(survey.readings.size() - 1, kNoValue)), std::vector(6, number(22))};
    for (std::size_t i = 0; i < windows.values.size(); ++i)
      windows.values[i].push_back(std::isfinite(ip) ? 1e6 * number(24 + i) / number(22) : kNoValue);
    const std::array values{number(4), number(5) / 1000, number(6) / 1000, number(7) * header.unit, ip};
    for (std::size_t i = 0; i < values.size(); ++i) columns[i]->push_back(values[i]);
  }
  if (const auto count = static_cast<double>(survey.readings.size()); count < header.records) {
    if (lastRecord == count)
      throw InputError("line ", line, ": the file ends after ", count, " of its ", numberText(header.records),
                       " records; it is cut short. If that is meant, correct \"Records:\" in its header");
    survey.warn("the header announces ", numberText(header.records), " records, but the file holds ", count);
  }
  addIpWindows(survey, std::move(windows));
  sortElectrodes(survey);
  survey.alongGround =
      std::ranges::none_of(survey.electrodes, [](const FileElectrode& electrode) { return electrode.z != 0; });
  return survey;
}

SurveyReader formatSuperSting() {
  return {"SuperSting", readSuperSting};
}

}  // namespace geoelectric
