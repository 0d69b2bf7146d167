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

/// Adds a pole for the electrodes on the line, and notes it in `poleOf`.
void addNearElectrodes(const LineSurvey& survey, double mergeShare, std::vector<LineNode>& poles,
                       std::vector<int>& poleOf) {
  const std::vector<double> reach = reachOfElectrodes(survey);
  std::vector<int> order(reach.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](int electrode) { return std::isinf(reach[electrode]); });
  std::ranges::stable_sort(order, {}, [&](int electrode) { return survey.electrodes[electrode].x; });
  for (const int electrode : order) {
    const LineNode pole{survey.electrodes[electrode].x, reach[electrode]};
    const auto groundFrom = [&](const LineNode& other) {
      return survey.terrain.groundLengthAt(pole.x) - survey.terrain.groundLengthAt(other.x);
    };
    if (poles.empty() || groundFrom(poles.back()) > mergeShare * std::min(pole.reach, poles.back().reach))
      poles.push_back(pole);
    poles.back().reach = std::min(poles.back().reach, pole.reach);
    poleOf[electrode] = static_cast<int>(poles.size()) - 1;
  }
}

/// A stand-in lies as far from the line's middle as its electrode, but clear of the line and within the grid.
void addStandIns(const LineSurvey& survey, LineLayout& layout, std::vector<int>& poleOf) {
  const double span = layout.to - layout.from;
  const double middle = layout.from + span / 2;
  for (const Quadrupole& reading : survey.readings) {
    for (const int index : reading.electrodes()) {
      if (index == kAtInfinity || poleOf[index] >= 0) continue;
      const Electrode& remote = survey.electrodes[index];
      const double away = std::clamp(std::hypot(remote.x - middle, remote.y), 0.55 * span, 4 * span);
      const LineNode pole{middle + std::copysign(away, remote.x - middle), away - span / 2, true};
      const auto same = std::ranges::find_if(layout.poles, [&](const LineNode& other) {
        return other.standIn && std::abs(other.x - pole.x) < 0.1 * pole.reach;
      });
      poleOf[index] = static_cast<int>(same - layout.poles.begin());
      if (same == layout.poles.end()) layout.poles.push_back(pole);
    }
  }
}

void sortPoles(std::vector<LineNode>& poles, std::vector<int>& poleOf) {
  const std::vector<LineNode> unsorted = poles;
  std::ranges::sort(poles, {}, &LineNode::x);
  for (int& pole : poleOf) {
    if (pole >= 0)
      pole = static_cast<int>(std::ranges::lower_bound(poles, unsorted[pole].x, {}, &LineNode::x) - poles.begin());
  }
}

ReadingTerms termsOf(const LineSurvey& survey, const Quadrupole& reading, const std::vector<LineNode>& poles,
                     const std::vector<int>& poleOf) {
  // Terms are grouped by their remote electrode, and each group is scaled as one, so that differences stay so.
  enum Group { kOnLine, kRemoteSource, kRemoteReceiver, kBothRemote, kGroups };
  std::array<double, kGroups> truth{};
  std::array<double, kGroups> modelled{};
  std::array<int, 4> groupOf{};
  const auto onLine = [&](int pole) { return Electrode{poles[pole].x, 0, survey.terrain.elevationAt(poles[pole].x)}; };
  const int nearReceiver = poleOf[isNear(survey, reading.m) ? reading.m : reading.n];
  ReadingTerms terms;
  terms.fill({nearReceiver, nearReceiver, 0});
  for (int i = 0; i < 4; ++i) {
    const int source = i % 2 == 0 ? reading.a : reading.b;
    const int receiver = i < 2 ? reading.m : reading.n;
    if (source == kAtInfinity || receiver == kAtInfinity) continue;
    const int group = groupOf[i] =
        (isNear(survey, source) ? 0 : kRemoteSource) + (isNear(survey, receiver) ? 0 : kRemoteReceiver);
    const PairTerm term{poleOf[source], group == kBothRemote ? nearReceiver : poleOf[receiver],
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
  std::vector<int> poleOf(survey.electrodes.size(), -1);
  addNearElectrodes(survey, mergeShare, layout.poles, poleOf);
  layout.from = layout.poles.front().x;
  layout.to = layout.poles.back().x;
  addStandIns(survey, layout, poleOf);
  sortPoles(layout.poles, poleOf);

  layout.nearest = kInfinity;
  for (const Quadrupole& reading : survey.readings) {
    layout.readings.push_back(termsOf(survey, reading, layout.poles, poleOf));
    layout.hasPolePole |= std::ranges::count_if(reading.electrodes(), [&](int e) { return isNear(survey, e); }) == 2;
    for (const PairTerm& term : layout.readings.back()) {
      if (term.weight == 0) continue;
      const double from = layout.poles[term.source].x;
      const double to = layout.poles[term.receiver].x;
      const double distance = std::hypot(to - from, survey.terrain.elevationAt(to) - survey.terrain.elevationAt(from));
      layout.nearest = std::min(layout.nearest, distance);
      layout.farthest = std::max(layout.farthest, distance);
    }
  }
  return layout;
}

}  // namespace geoelectric::resistivity
