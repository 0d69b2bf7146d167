#include "providers/formats/normalisation/electrode_labels.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "algorithms/core/limits.h"
#include "providers/formats/normalisation/file_issue.h"

namespace geoelectric {
namespace {

/// A crew skips a few electrodes, at a road or a broken take-out. More numbers in a row were never laid out.
constexpr int kLongestSkip = 9;

/// The table's numbers; none unless all are whole and positive.
std::set<int> listedLabels(const ElectrodeTable& table) {
  std::map<int, std::size_t> rows;
  std::set<int> labels;
  for (std::size_t row = 0; row < table.numbers.size(); ++row) {
    const double number = table.numbers[row];
    if (std::isnan(number)) continue;
    if (!(number >= 1 && number <= 1e9) || number != std::floor(number)) return {};
    const std::size_t first = rows.try_emplace(static_cast<int>(number), row).first->second;
    const auto differs = [&](const std::vector<double>& values) {
      return !values.empty() && std::abs(values[first] - values[row]) > 0;
    };
    if (differs(table.x) || differs(table.y) || differs(table.distances))
      throw InputError(
          msg::tr("the electrode table has electrode %1 at two places, in its rows %2 and %3; give each electrode a "
                  "number of its own, and each line a table of its own",
                  number, first + 1, row + 1)
              .as(FileIssue::LabelAtTwoPlaces));
    labels.insert(static_cast<int>(number));
  }
  return labels;
}

/// Keeps the electrodes that are listed or used, of a file that has only their numbers. False if they count from 1.
bool keepLabelled(FileSurvey& survey, const std::set<int>& listed) {
  std::set<int> labels = listed;
  for (const Quadrupole& reading : survey.readings) {
    for (const int index : reading.electrodes()) {
      if (index != kAtInfinity) labels.insert(index + 1);
    }
  }
  const auto isJump = [](int from, int to) { return to - from - 1 > kLongestSkip; };
  if (*labels.rbegin() > kMostElectrodes || survey.electrodes.size() < 2 ||
      (!isJump(0, *labels.begin()) && std::ranges::adjacent_find(labels, isJump) == labels.end()))
    return false;
  const double spacing = survey.electrodes[1].x - survey.electrodes[0].x;
  const bool listsAll = labels.size() == listed.size();
  std::vector<int> indices(*labels.rbegin(), kAtInfinity);
  std::vector<Electrode> kept;
  for (const int label : labels) {
    const int step = kept.empty() || isJump(kept.back().label, label) ? 1 : label - kept.back().label;
    // Where places are interpolated, the skipped electrodes hold theirs.
    for (int skipped = 1; skipped < step && !listsAll; ++skipped)
      kept.push_back({.x = kept.back().x + spacing, .z = kNoValue, .label = kept.back().label + 1});
    indices[label - 1] = static_cast<int>(kept.size());
    kept.push_back(
        {.x = kept.empty() ? 0 : kept.back().x + (listsAll ? step : 1) * spacing, .z = kNoValue, .label = label});
  }
  survey.electrodes = std::move(kept);
  survey.renumber(indices);
  return true;
}

/// Gives the labels, in their order, to the electrodes of a file of positions. False unless there is one for each.
bool labelInOrder(FileSurvey& survey, const std::set<int>& listed) {
  const auto near = std::ranges::count(survey.electrodes, false, &Electrode::remote);
  if (std::ssize(listed) != near || *listed.rbegin() <= std::ssize(survey.electrodes) + kLongestSkip) return false;
  auto label = listed.begin();
  int spare = *listed.rbegin();
  for (Electrode& electrode : survey.electrodes) electrode.label = electrode.remote ? ++spare : *label++;
  survey.remark(msg::tr("the electrode table's numbers, %1 to %2, are given to the electrodes in their order",
                        *listed.begin(), *listed.rbegin()));
  return true;
}

}  // namespace

std::optional<ElectrodeTable> matchLabels(FileSurvey& survey, const ElectrodeTable& table) {
  const std::set<int> listed = listedLabels(table);
  if (listed.empty() || (survey.isArea && !survey.listsElectrodes) ||
      !(survey.numbersOnly ? keepLabelled(survey, listed) : labelInOrder(survey, listed)))
    return std::nullopt;
  std::map<double, double> places;
  for (std::size_t i = 0; i < survey.electrodes.size(); ++i)
    places[survey.electrodes[i].label] = static_cast<double>(i + 1);
  ElectrodeTable counted = table;
  for (double& number : counted.numbers) number = std::isnan(number) ? number : places.at(number);
  return counted;
}

}  // namespace geoelectric
