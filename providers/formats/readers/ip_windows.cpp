#include "providers/formats/readers/ip_windows.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace geoelectric {

void addIpWindows(FileSurvey& survey, IpWindows windows) {
  std::vector<std::vector<double>>& values = windows.values;
  const bool isTimed = windows.lengths.size() == values.size() && !values.empty() && windows.lengths.front() > 0;
  if (!isTimed) windows.lengths.assign(values.size(), 1);
  const auto isSet = [](double value) { return std::abs(value) > 0; };
  while (!values.empty() && (!(windows.lengths[values.size() - 1] > 0) || std::ranges::none_of(values.back(), isSet)))
    values.pop_back();
  if (values.empty()) return;
  if (!survey.find("ip") || std::ranges::none_of(survey.column("ip"), isSet)) {
    std::vector<double>& ip = survey.column("ip");
    for (std::size_t row = 0; row < ip.size(); ++row) {
      double sum = 0;
      double length = 0;
      for (std::size_t i = 0; i < values.size(); ++i) {
        if (std::isnan(values[i][row])) continue;
        sum += windows.lengths[i] * values[i][row];
        length += windows.lengths[i];
      }
      ip[row] = length > 0 ? sum / length : kNoValue;
    }
    if (values.size() > 1)
      survey.remark("ip is the mean of ", values.size(), " windows", isTimed ? ", weighted by their lengths" : "");
  }
  if (values.size() < 2) return;
  double start = windows.delay > 0 ? windows.delay : 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    survey.column("ip_w" + std::to_string(i + 1)) = std::move(values[i]);
    if (isTimed) survey.ipTimes.push_back(start);
    start += windows.lengths[i];
  }
  if (isTimed) survey.ipTimes.push_back(start);
}

void adoptIpWindows(FileSurvey& survey, IpWindows timing) {
  if (survey.find("ip_w1")) return;
  for (const std::string_view stem : {"ip", "m"}) {
    std::map<double, const FileSurvey::Column*> numbered;
    for (const FileSurvey::Column& column : survey.columns) {
      if (!column.name.starts_with(stem)) continue;
      const std::vector<std::string_view> words = splitWords(std::string_view{column.name}.substr(stem.size()), "_");
      const bool hasOnlyUnit = words.size() == 1 || (words.size() == 3 && words[1] == "mv" && words[2] == "v");
      if (const std::optional<double> number = hasOnlyUnit ? parseNumber(words[0]) : std::nullopt) {
        numbered.emplace(*number, &column);
        if (words.size() == 3 && survey.ipUnit.empty()) survey.ipUnit = "mV/V";
      }
    }
    if (numbered.size() < 3 || numbered.begin()->first > 1) continue;
    for (const auto& [number, column] : numbered) timing.values.push_back(column->values);
    return addIpWindows(survey, std::move(timing));
  }
}

}  // namespace geoelectric
