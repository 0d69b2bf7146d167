#include "providers/formats/readers/ip_windows.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/statistics.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// Leaves out the windows of length 0, and the empty ones at the end. Lengths that do not fit the rest are cleared.
void dropUnusedWindows(FileSurvey& survey, IpWindows& windows) {
  auto& [values, lengths, delay] = windows;
  const std::size_t columns = values.size();
  while (!values.empty() && !holdsIp(values.back())) values.pop_back();
  if (values.empty() || !holdsIp(lengths)) return lengths.clear();
  if (lengths.size() < values.size() || lengths.size() > columns) {
    survey.warn(
        msg::tr("the file gives the lengths of %1 IP window(s), but values for %2. The lengths are not used, so any "
                "mean of the windows gives too much weight to the short ones; correct the list in the file",
                lengths.size(), values.size())
            .as(ReadIssue::WindowLengthsDiffer));
    return lengths.clear();
  }
  lengths.resize(values.size());
  for (auto i = std::ssize(values) - 1; i >= 0; --i) {
    if (lengths[i] > 0) continue;
    values.erase(values.begin() + i);
    lengths.erase(lengths.begin() + i);
  }
}

/// An instrument writes 0 for the first windows while its filter settles. They are part of the delay.
void dropBlankFirstWindows(FileSurvey& survey, IpWindows& windows) {
  auto& [values, lengths, delay] = windows;
  const auto blank = std::ranges::find_if(values, holdsIp) - values.begin();
  if (blank == 0) return;
  survey.remark(msg::tr("the first %1 IP window(s) are 0 or blank in every reading, and are left out", blank));
  values.erase(values.begin(), values.begin() + blank);
  if (lengths.empty()) return;
  delay = std::accumulate(lengths.begin(), lengths.begin() + blank, delay > 0 ? delay : 0);
  lengths.erase(lengths.begin(), lengths.begin() + blank);
}

/// Any mean of a decay lies within it.
void compareIpWithWindows(FileSurvey& survey, const IpWindows& windows) {
  const std::vector<double>& ip = survey.column(Column::Ip);
  std::vector<double> ratios;
  for (std::size_t row = 0; row < ip.size(); row += ip.size() / 1000 + 1) {
    double largest = 0;
    for (const std::vector<double>& window : windows.values) largest = std::fmax(largest, std::abs(window[row]));
    ratios.push_back(std::abs(ip[row]) / largest);
  }
  if (const double ratio = median(ratios); ratio > 2)
    survey.warn(
        msg::tr("the file's IP is typically %1 times its largest window, so the two are in different units; check "
                "IP_UNIT, which is that of the field ip",
                ratio)
            .as(ReadIssue::IpUnitsDiffer));
}

/// A decay falls, so means over different windows cannot be compared: all are over those that nearly all decays have.
void averageWindows(FileSurvey& survey, const IpWindows& windows) {
  const auto isKnown = [](double value) { return !std::isnan(value); };
  std::vector<std::ptrdiff_t> counts;
  counts.reserve(windows.values.size());
  for (const std::vector<double>& window : windows.values) counts.push_back(std::ranges::count_if(window, isKnown));
  const std::ptrdiff_t most = std::ranges::max(counts);
  std::vector<std::size_t> common;
  for (std::size_t i = 0; i < counts.size(); ++i) {
    if (10 * counts[i] >= 9 * most) common.push_back(i);
  }
  std::vector<double>& ip = survey.column(Column::Ip);
  std::size_t incomplete = 0;
  for (std::size_t row = 0; row < ip.size(); ++row) {
    double sum = 0;
    double total = 0;
    for (const std::size_t i : common) {
      const double length = windows.lengths.empty() ? 1 : windows.lengths[i];
      sum += length * windows.values[i][row];
      total += length;
    }
    ip[row] = sum / total;
    const auto hasRow = [&](const std::vector<double>& window) { return isKnown(window[row]); };
    incomplete += !isKnown(sum) && std::ranges::any_of(windows.values, hasRow) ? 1 : 0;
  }
  if (counts.size() > 1)
    survey.remark(windows.lengths.empty()
                      ? msg::tr("ip is the mean of %1 windows, weighted alike for want of their lengths", common.size())
                      : msg::tr("ip is the mean of %1 windows, weighted by their lengths", common.size()));
  if (common.size() < counts.size())
    survey.remark(
        msg::tr("those windows lie between number %1 and %2; the other %3 are missing or not in use in over a tenth of "
                "the decays",
                common.front() + 1, common.back() + 1, counts.size() - common.size()));
  if (incomplete > 0)
    survey.warn(
        msg::tr("%1 reading(s) lack some of the windows that ip is the mean of; they keep their decay, but get no ip",
                incomplete));
}

}  // namespace

bool holdsIp(const std::vector<double>& values) {
  return std::ranges::any_of(values, [](double value) { return std::abs(value) > 0; });
}

void addIpWindows(FileSurvey& survey, IpWindows windows) {
  dropUnusedWindows(survey, windows);
  if (windows.values.empty()) return;
  dropBlankFirstWindows(survey, windows);
  const bool hasOwn = survey.find(Column::Ip) && holdsIp(survey.column(Column::Ip));
  hasOwn ? compareIpWithWindows(survey, windows) : averageWindows(survey, windows);
  std::vector<double> edges{windows.delay > 0 ? windows.delay : 0};
  for (const double length : windows.lengths) edges.push_back(edges.back() + length);
  if (windows.values.size() == 1) {
    if (edges.size() == 2) survey.remark(msg::tr("the one IP window runs from %1 to %2 ms", edges[0], edges[1]));
    return;
  }
  for (std::size_t i = 0; i < windows.values.size(); ++i)
    survey.column(ColumnId::ipWindow(i + 1)) = std::move(windows.values[i]);
  if (edges.size() > 1) survey.ipTimes = std::move(edges);
}

void adoptIpWindows(FileSurvey& survey, IpWindows timing) {
  if (survey.find(ColumnId::ipWindow(1))) return;
  for (const std::string_view stem : {"ip", "m"}) {
    std::map<double, const ColumnValues*> numbered;
    for (const ColumnValues& column : survey.columns) {
      const std::string name = column.id.name();
      if (!name.starts_with(stem)) continue;
      const std::vector<std::string_view> words = splitWords(std::string_view{name}.substr(stem.size()), "_");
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

void TimedDecays::add(std::span<const double> values, const std::vector<double>& lengths, double delay) {
  if (windows_.lengths.empty() && !lengths.empty())
    windows_ = {std::vector(lengths.size(), std::vector(readings_, kNoValue)), lengths, delay};
  ++readings_;
  const bool isTimedAlike = lengths == windows_.lengths && !(std::abs(delay - windows_.delay) > 0);
  if (!isTimedAlike && !lengths.empty() && otherTimings_++ == 0) firstOther_ = readings_;
  for (std::size_t i = 0; i < windows_.values.size(); ++i)
    windows_.values[i].push_back(isTimedAlike ? values[i] : kNoValue);
}

void TimedDecays::moveTo(FileSurvey& survey) {
  if (otherTimings_ > 0)
    survey.warn(
        msg::tr("%1 reading(s), from number %2 on, have other IP windows than the first. Their decays are left out, "
                "and any ip that they have cannot be compared with the rest; import each timing from a file of its own",
                otherTimings_, firstOther_)
            .as(ReadIssue::TimingChanges));
  addIpWindows(survey, std::move(windows_));
}

}  // namespace geoelectric
