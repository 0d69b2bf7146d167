#include "algorithms/resistivity/line/electrode_nodes.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace geoelectric::resistivity {
namespace {

constexpr double kSamePlace = 1e-6;

double distanceBetween(const Electrode& p, const Electrode& q) {
  return std::sqrt(square(p.x - q.x) + square(p.y - q.y) + square(p.z - q.z));
}

bool isNear(const LineSurvey& survey, int electrode) {
  return electrode != kAtInfinity && !survey.electrodes[electrode].remote;
}

/// The reach of each electrode; infinite for one that is unused or remote.
std::vector<double> reachOfElectrodes(const LineSurvey& survey) {
  std::vector<double> reach(survey.electrodes.size(), kInfinity);
  for (const Quadrupole& reading : survey.readings) {
    for (const int p : reading.electrodes()) {
      for (const int q : reading.electrodes()) {
        if (p == q || !isNear(survey, p) || !isNear(survey, q)) continue;
        reach[p] = std::min(reach[p], distanceBetween(survey.electrodes[p], survey.electrodes[q]));
      }
    }
  }
  return reach;
}

/// Adds an electrode node for the electrodes on the line, and notes it in `nodeOf`.
void addNearElectrodes(const LineSurvey& survey, double mergeShare, std::vector<LineNode>& electrodeNodes,
                       std::vector<int>& nodeOf) {
  const std::vector<double> reach = reachOfElectrodes(survey);
  std::vector<int> order(reach.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](int electrode) { return std::isinf(reach[electrode]); });
  std::ranges::stable_sort(order, {}, [&](int electrode) { return survey.electrodes[electrode].x; });
  for (const int electrode : order) {
    const LineNode electrodeNode{survey.electrodes[electrode].x, reach[electrode]};
    const auto groundFrom = [&](const LineNode& other) {
      return survey.terrain.groundLengthAt(electrodeNode.x) - survey.terrain.groundLengthAt(other.x);
    };
    if (electrodeNodes.empty() ||
        groundFrom(electrodeNodes.back()) > mergeShare * std::min(electrodeNode.reach, electrodeNodes.back().reach))
      electrodeNodes.push_back(electrodeNode);
    electrodeNodes.back().reach = std::min(electrodeNodes.back().reach, electrodeNode.reach);
    nodeOf[electrode] = static_cast<int>(electrodeNodes.size()) - 1;
  }
}

/// A stand-in lies as far from the line's middle as its electrode, but clear of the line and within the grid.
void addStandIns(const LineSurvey& survey, LineLayout& layout, std::vector<int>& nodeOf) {
  const double span = layout.to - layout.from;
  const double middle = layout.from + span / 2;
  for (const Quadrupole& reading : survey.readings) {
    for (const int index : reading.electrodes()) {
      if (index == kAtInfinity || nodeOf[index] >= 0) continue;
      const Electrode& remote = survey.electrodes[index];
      const double away = std::clamp(std::hypot(remote.x - middle, remote.y), 0.55 * span, 4 * span);
      const LineNode electrodeNode{middle + std::copysign(away, remote.x - middle), away - span / 2, true};
      const auto same = std::ranges::find_if(layout.nodes, [&](const LineNode& other) {
        return other.standIn && std::abs(other.x - electrodeNode.x) < 0.1 * electrodeNode.reach;
      });
      nodeOf[index] = static_cast<int>(same - layout.nodes.begin());
      if (same == layout.nodes.end()) layout.nodes.push_back(electrodeNode);
    }
  }
}

void sortNodes(std::vector<LineNode>& electrodeNodes, std::vector<int>& nodeOf) {
  const std::vector<LineNode> unsorted = electrodeNodes;
  std::ranges::sort(electrodeNodes, {}, &LineNode::x);
  for (int& electrodeNode : nodeOf) {
    if (electrodeNode >= 0)
      electrodeNode =
          static_cast<int>(std::ranges::lower_bound(electrodeNodes, unsorted[electrodeNode].x, {}, &LineNode::x) -
                           electrodeNodes.begin());
  }
}

ReadingTerms termsOf(const LineSurvey& survey, const Quadrupole& reading, const std::vector<LineNode>& electrodeNodes,
                     const std::vector<int>& nodeOf) {
  // Terms are grouped by their remote electrode, and each group is scaled as one, so that differences stay so.
  enum Group { kOnLine, kRemoteSource, kRemoteReceiver, kBothRemote, kGroups };
  std::array<double, kGroups> truth{};
  std::array<double, kGroups> modelled{};
  std::array<int, 4> groupOf{};
  const auto onLine = [&](int electrodeNode) {
    return Electrode{electrodeNodes[electrodeNode].x, 0, survey.terrain.elevationAt(electrodeNodes[electrodeNode].x)};
  };
  const int nearReceiver = nodeOf[isNear(survey, reading.m) ? reading.m : reading.n];
  ReadingTerms terms;
  terms.fill({nearReceiver, nearReceiver, 0});
  for (int i = 0; i < 4; ++i) {
    const int source = i % 2 == 0 ? reading.a : reading.b;
    const int receiver = i < 2 ? reading.m : reading.n;
    if (source == kAtInfinity || receiver == kAtInfinity) continue;
    const int group = groupOf[i] =
        (isNear(survey, source) ? 0 : kRemoteSource) + (isNear(survey, receiver) ? 0 : kRemoteReceiver);
    const PairTerm term{nodeOf[source], group == kBothRemote ? nearReceiver : nodeOf[receiver],
                        i % 3 == 0 ? 1.0 : -1.0};
    terms[i] = term;
    if (group == kOnLine) continue;
    truth[group] += term.weight / distanceBetween(survey.electrodes[source], survey.electrodes[receiver]);
    modelled[group] += term.weight / distanceBetween(onLine(term.source), onLine(term.receiver));
  }
  for (int i = 0; i < 4; ++i) {
    if (modelled[groupOf[i]] != 0) terms[i].weight *= truth[groupOf[i]] / modelled[groupOf[i]];
  }
  return terms;
}

}  // namespace

Reason modellingObstacle(const LineSurvey& survey, const Quadrupole& reading) {
  if (!isNear(survey, reading.a) && !isNear(survey, reading.b)) return Reason::CurrentOffLine;
  if (!isNear(survey, reading.m) && !isNear(survey, reading.n)) return Reason::PotentialOffLine;
  const std::array<int, 4> used = reading.electrodes();
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < i; ++j) {
      if (used[i] == kAtInfinity || used[j] == kAtInfinity) continue;
      const Electrode& p = survey.electrodes[used[i]];
      const Electrode& q = survey.electrodes[used[j]];
      const double apart = p.remote || q.remote ? distanceBetween(p, q) : std::abs(p.x - q.x);
      if (!(apart > kSamePlace)) return Reason::CoincidentElectrodes;
    }
  }
  return Reason::None;
}

LineLayout layOutLineNodes(const LineSurvey& survey, double mergeShare) {
  LineLayout layout;
  std::vector<int> nodeOf(survey.electrodes.size(), -1);
  addNearElectrodes(survey, mergeShare, layout.nodes, nodeOf);
  layout.from = layout.nodes.front().x;
  layout.to = layout.nodes.back().x;
  addStandIns(survey, layout, nodeOf);
  sortNodes(layout.nodes, nodeOf);

  layout.nearest = kInfinity;
  for (const Quadrupole& reading : survey.readings) {
    layout.readings.push_back(termsOf(survey, reading, layout.nodes, nodeOf));
    layout.hasPolePole |= std::ranges::count_if(reading.electrodes(), [&](int e) { return isNear(survey, e); }) == 2;
    for (const PairTerm& term : layout.readings.back()) {
      if (term.weight == 0) continue;
      const double from = layout.nodes[term.source].x;
      const double to = layout.nodes[term.receiver].x;
      const double distance = std::hypot(to - from, survey.terrain.elevationAt(to) - survey.terrain.elevationAt(from));
      layout.nearest = std::min(layout.nearest, distance);
      layout.farthest = std::max(layout.farthest, distance);
    }
  }
  return layout;
}

}  // namespace geoelectric::resistivity
