#include "algorithms/fem/electrode_nodes.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

constexpr double kOnePlace = 1e-4;

/// Calls visit(p, q, their distance in plan) for each pair of a reading's electrodes.
template <typename Visit>
void forEachPair(const Survey& survey, const Quadrupole& reading, Visit visit) {
  const std::array<int, 4> used = reading.electrodes();
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < i; ++j) {
      if (used[i] == kAtInfinity || used[j] == kAtInfinity) continue;
      const Electrode &p = survey.electrodes[used[i]], &q = survey.electrodes[used[j]];
      visit(used[i], used[j], std::sqrt(square(p.x - q.x) + square(p.y - q.y)));
    }
  }
}

}  // namespace

Reason modellingObstacle(const Survey& survey, const Quadrupole& reading) {
  if (reading.a == kAtInfinity && reading.b == kAtInfinity) return Reason::LacksCurrentElectrode;
  if (reading.m == kAtInfinity && reading.n == kAtInfinity) return Reason::LacksPotentialElectrode;
  bool meet = false;
  forEachPair(survey, reading, [&meet](int, int, double distance) { meet |= !(distance > 2 * kOnePlace); });
  return meet ? Reason::CoincidentElectrodes : Reason::None;
}

NodeLayout layOutNodes(const Survey& survey) {
  std::vector<double> reach(survey.electrodes.size(), kInfinity);
  for (const Quadrupole& reading : survey.readings) {
    forEachPair(survey, reading, [&reach](int p, int q, double distance) {
      reach[p] = std::min(reach[p], distance);
      reach[q] = std::min(reach[q], distance);
    });
  }
  NodeLayout layout;
  std::map<std::pair<double, double>, int> nodeAt;
  std::vector<int>& nodeOf = layout.nodeOf;
  nodeOf.assign(reach.size(), kAtInfinity);
  for (std::size_t i = 0; i < reach.size(); ++i) {
    if (std::isinf(reach[i])) continue;
    const Electrode& place = survey.electrodes[i];
    const auto [entry, isNew] = nodeAt.try_emplace({std::round(place.x / kOnePlace), std::round(place.y / kOnePlace)},
                                                   static_cast<int>(layout.nodes.size()));
    if (isNew) layout.nodes.push_back({{place.x, place.y}, 0, reach[i], true});
    ElectrodeNode& electrodeNode = layout.nodes[nodeOf[i] = entry->second];
    electrodeNode.reach = std::min(electrodeNode.reach, reach[i]);
    electrodeNode.remote &= place.remote;
  }
  if (std::ranges::all_of(layout.nodes, &ElectrodeNode::remote)) {
    for (ElectrodeNode& electrodeNode : layout.nodes) electrodeNode.remote = false;
  }
  for (const Quadrupole& reading : survey.readings) layout.readings.push_back(reading.renumbered(nodeOf));
  return layout;
}

std::vector<ElectrodeNode> nearNodes(std::span<const ElectrodeNode> electrodeNodes) {
  std::vector<ElectrodeNode> kept(electrodeNodes.begin(), electrodeNodes.end());
  std::erase_if(kept, [](const ElectrodeNode& electrodeNode) { return electrodeNode.remote; });
  return kept;
}

std::vector<PlanPoint> placesOfNodes(std::span<const ElectrodeNode> electrodeNodes) {
  std::vector<PlanPoint> places(electrodeNodes.size());
  std::ranges::transform(electrodeNodes, places.begin(), &ElectrodeNode::place);
  return places;
}

double typicalReach(std::span<const ElectrodeNode> electrodeNodes) {
  std::vector<double> reaches;
  for (const ElectrodeNode& electrodeNode : electrodeNodes)
    reaches.push_back(electrodeNode.remote ? kNoValue : electrodeNode.reach);
  return median(std::move(reaches));
}

}  // namespace geoelectric
