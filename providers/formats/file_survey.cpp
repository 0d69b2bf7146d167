#include "providers/formats/file_survey.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "algorithms/core/limits.h"

namespace geoelectric {

std::vector<double>& FileSurvey::column(const std::string& name) {
  const auto found = std::ranges::find(columns, name, &Column::name);
  if (found != columns.end()) return found->values;
  return columns.emplace_back(Column{name, std::vector<double>(readings.size(), kNoValue)}).values;
}

const std::vector<double>* FileSurvey::find(const std::string& name) const {
  const auto found = std::ranges::find(columns, name, &Column::name);
  return found == columns.end() ? nullptr : &found->values;
}

void FileSurvey::remove(const std::string& name) {
  std::erase_if(columns, [&](const Column& entry) { return entry.name == name; });
}

void FileSurvey::dropEmptyColumns() {
  std::erase_if(columns, [](const Column& entry) {
    return std::ranges::none_of(entry.values, [](double value) { return std::abs(value) > 0; });
  });
}

int ElectrodeIndex::at(double x, double y, double z) {
  constexpr double kSamePlace = 0.0011;
  if (std::isnan(x)) return kAtInfinity;
  if (std::isnan(y)) y = 0;
  const double column = std::floor(x / kSamePlace);
  int neighbours = 0;
  for (const double near : {column, column - 1, column + 1}) {
    for (auto entry = byPlace_.lower_bound({near, y - kSamePlace});
         entry != byPlace_.end() && entry->first <= std::array{near, y + kSamePlace}; ++entry) {
      const FileElectrode& known = survey_.electrodes[entry->second];
      if (std::abs(known.x - x) < kSamePlace && !(std::abs(known.z - z) > 10 * kSamePlace)) return entry->second;
      if (++neighbours > 8)
        throw InputError("this is a borehole layout, with electrodes one above another at x = ", x,
                         "; only electrodes on the ground are supported");
    }
  }
  requireWithin(static_cast<double>(survey_.electrodes.size()) + 1, kMostElectrodes, "or more electrode positions",
                "check that the columns are the right ones");
  survey_.electrodes.push_back({x, y, z});
  return byPlace_.emplace(std::array{column, y}, static_cast<int>(survey_.electrodes.size()) - 1)->second;
}

void numberElectrodes(FileSurvey& survey) {
  int last = 0;
  for (const Quadrupole& reading : survey.readings) last = std::max(last, std::ranges::max(reading.electrodes()));
  survey.electrodes.clear();
  for (int i = 0; i <= last; ++i) survey.electrodes.push_back({.x = static_cast<double>(i)});
  survey.numbersOnly = survey.alongGround = true;
}

void sortElectrodes(FileSurvey& survey) {
  const std::vector<FileElectrode> old = survey.electrodes;
  std::vector<int> order(old.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int i) { return std::tuple(old[i].remote, old[i].x, old[i].y); });
  std::vector<int> newIndex(old.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    survey.electrodes[i] = old[order[i]];
    newIndex[order[i]] = static_cast<int>(i);
  }
  for (Quadrupole& reading : survey.readings) reading = reading.renumbered(newIndex);
}

}  // namespace geoelectric
