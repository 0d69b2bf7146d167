#include "algorithms/survey/survey.h"

#include <numeric>
#include <stdexcept>
#include <tuple>

namespace geoelectric {

Reason defectOf(const Quadrupole& reading) {
  if (reading.a == kAtInfinity && reading.b == kAtInfinity) return Reason::NoCurrentElectrode;
  if (reading.m == kAtInfinity && reading.n == kAtInfinity) return Reason::NoPotentialElectrode;
  const std::array<int, 4> all = reading.electrodes();
  const auto isRepeated = [&all](int index) { return index != kAtInfinity && std::ranges::count(all, index) > 1; };
  return std::ranges::any_of(all, isRepeated) ? Reason::RepeatedElectrode : Reason::None;
}

std::vector<double>& Survey::column(const ColumnId& id) {
  const auto found = std::ranges::find(columns, id, &ColumnValues::id);
  if (found != columns.end()) return found->values;
  return columns.emplace_back(ColumnValues{id, std::vector<double>(readings.size(), kNoValue)}).values;
}

const std::vector<double>* Survey::find(const ColumnId& id) const {
  const auto found = std::ranges::find(columns, id, &ColumnValues::id);
  return found == columns.end() ? nullptr : &found->values;
}

const std::vector<double>& Survey::at(const ColumnId& id) const {
  const std::vector<double>* values = find(id);
  if (!values) throw std::logic_error("the survey has no column " + id.name());
  return *values;
}

void Survey::remove(const ColumnId& id) {
  std::erase_if(columns, [&](const ColumnValues& entry) { return entry.id == id; });
}

void Survey::renumber(std::span<const int> indices) {
  for (Quadrupole& reading : readings) reading = reading.renumbered(indices);
}

void sortElectrodes(Survey& survey) {
  const std::vector<Electrode> old = survey.electrodes;
  std::vector<int> order(old.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int i) { return std::tuple(old[i].remote, old[i].x, old[i].y); });
  std::vector<int> newIndex(old.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    survey.electrodes[i] = old[order[i]];
    newIndex[order[i]] = static_cast<int>(i);
  }
  survey.renumber(newIndex);
}

}  // namespace geoelectric
