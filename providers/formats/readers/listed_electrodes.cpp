#include "providers/formats/readers/listed_electrodes.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"

namespace geoelectric {
namespace {

std::string labelText(ListedElectrodes::Label label) {
  return label.first == 0 ? message(label.second) : message(label.first, ',', label.second);
}

}  // namespace

void ListedElectrodes::add(const LineReader& reader, Label label, const FileElectrode& electrode) {
  const bool isFar = std::max(std::abs(electrode.x), std::abs(electrode.y)) >= 1e8;
  if (!indices_.try_emplace(label, isFar ? kAtInfinity : static_cast<int>(survey_.electrodes.size())).second)
    reader.fail("electrode ", labelText(label), " is listed twice; remove or renumber one");
  requireWithin(static_cast<double>(indices_.size()), kMostElectrodes, "or more electrodes", "split the file");
  if (!isFar) survey_.electrodes.push_back(electrode);
}

int ListedElectrodes::indexOf(const LineReader& reader, Label label) const {
  const auto found = indices_.find(label);
  if (found != indices_.end()) return found->second;
  if (label.second > 0)
    reader.fail("the reading names electrode ", labelText(label),
                ", which the file does not list; correct the reading or the list");
  return kAtInfinity;
}

void ListedElectrodes::dropUnused() {
  std::vector<int> indices(survey_.electrodes.size(), kAtInfinity);
  for (const Quadrupole& reading : survey_.readings) {
    for (const int index : reading.electrodes()) {
      if (index != kAtInfinity) indices[index] = 0;
    }
  }
  const std::vector<FileElectrode> all = std::exchange(survey_.electrodes, {});
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (indices[i] == kAtInfinity) continue;
    indices[i] = static_cast<int>(survey_.electrodes.size());
    survey_.electrodes.push_back(all[i]);
  }
  for (Quadrupole& reading : survey_.readings) reading = reading.renumbered(indices);
  if (survey_.electrodes.size() < all.size())
    survey_.remark("the readings use ", survey_.electrodes.size(), " of the ", all.size(),
                   " electrodes that the file lists; only those are kept, and numbered in their order");
}

bool lacksElevations(const FileSurvey& survey) {
  return std::ranges::none_of(survey.electrodes, [](const FileElectrode& own) { return std::abs(own.z) > 0; });
}

}  // namespace geoelectric
