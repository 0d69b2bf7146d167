#include "providers/formats/readers/listed_electrodes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "algorithms/core/limits.h"
#include "providers/formats/text/read_issue.h"
#include "providers/formats/text/unit_names.h"

namespace geoelectric {
namespace {

std::string labelText(ListedElectrodes::Label label) {
  return label.first == 0 ? concat(label.second) : concat(label.first, ',', label.second);
}

}  // namespace

void ListedElectrodes::add(const LineReader& reader, Label label, const Electrode& electrode) {
  const bool isFar = isRemoteCoordinate(electrode.x) || isRemoteCoordinate(electrode.y);
  if (!indices_.try_emplace(label, isFar ? kAtInfinity : static_cast<int>(survey_.electrodes.size())).second)
    reader.fail(msg::tr("electrode %1 is listed twice; remove or renumber one", labelText(label)));
  requireWithin(static_cast<double>(indices_.size()), kMostElectrodes, msg::tr("or more electrodes"),
                msg::tr("split the file"));
  if (!isFar) survey_.electrodes.push_back(electrode);
}

int ListedElectrodes::indexOf(const LineReader& reader, Label label) const {
  const auto found = indices_.find(label);
  if (found != indices_.end()) return found->second;
  if (label.second > 0)
    reader.fail(msg::tr("the reading names electrode %1, which the file does not list; correct the reading or the list",
                        labelText(label)));
  return kAtInfinity;
}

void ListedElectrodes::sendUnplacedRemotesAway() {
  const std::vector<Electrode>& all = survey_.electrodes;
  std::set<std::array<double, 2>> nearPlaces;
  for (const Electrode& electrode : all) {
    if (!electrode.remote) nearPlaces.insert({electrode.x, electrode.y});
  }
  std::vector<int> indices;
  indices.reserve(all.size());
  for (int i = 0; i < std::ssize(all); ++i)
    indices.push_back(all[i].remote && nearPlaces.contains({all[i].x, all[i].y}) ? kAtInfinity : i);
  std::size_t changed = 0;
  for (Quadrupole& reading : survey_.readings) {
    const Quadrupole old = std::exchange(reading, reading.renumbered(indices));
    changed += old.electrodes() == reading.electrodes() ? 0 : 1;
  }
  if (changed > 0)
    survey_.warn(
        msg::tr("the remote electrode of %1 reading(s) is listed at the place of another electrode, and is taken to be "
                "at infinity; if it was near, give its coordinates in the file",
                changed)
            .as(ReadIssue::RemoteAtInfinity));
}

void ListedElectrodes::dropUnused() {
  std::vector<int> indices(survey_.electrodes.size(), kAtInfinity);
  for (const Quadrupole& reading : survey_.readings) {
    for (const int index : reading.electrodes()) {
      if (index != kAtInfinity) indices[index] = 0;
    }
  }
  const std::vector<Electrode> all = std::exchange(survey_.electrodes, {});
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (indices[i] == kAtInfinity) continue;
    indices[i] = static_cast<int>(survey_.electrodes.size());
    survey_.electrodes.push_back(all[i]);
  }
  survey_.renumber(indices);
  if (survey_.electrodes.size() < all.size())
    survey_.remark(
        msg::tr("the readings use %1 of the %2 electrodes that the file lists; only those are kept, and numbered in "
                "their order",
                survey_.electrodes.size(), all.size()));
}

bool isRemoteCoordinate(double coordinate) {
  return std::abs(coordinate) == 9999999 || std::abs(coordinate) >= 99999999;
}

double metresIn(std::string_view unit, int line) {
  const std::optional<NamedUnit> known = parseUnit(unit == "f" ? "ft" : unit);
  if (known && known->dimension == Dimension::Length) return known->factor;
  throw InputError(
      msg::tr(
          "line %1: the unit of length is %2, which is not known; give the positions in m, cm or ft, and say so there",
          line, inQuotes(unit))
          .as(ReadIssue::UnknownLengthUnit));
}

bool lacksElevations(const FileSurvey& survey) {
  return std::ranges::none_of(survey.electrodes, [](const Electrode& own) { return std::abs(own.z) > 0; });
}

}  // namespace geoelectric
