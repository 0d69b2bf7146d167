#include "algorithms/planning/sequence.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace geoelectric {
namespace {

bool measuresWith(const Injection& injection, int electrode) {
  return electrode != kAtInfinity && std::ranges::any_of(injection, [&](const Quadrupole& own) {
           return own.m == electrode || own.n == electrode;
         });
}

/// Whether `later` measures with an electrode that `earlier` leaves polarised.
bool disturbs(const Injection& earlier, const Injection& later) {
  return measuresWith(later, earlier.front().a) || measuresWith(later, earlier.front().b);
}

/// Links the readings of one current dipole, N to M, in runs of up to `longest`.
std::vector<Injection> chainsOf(const Injection& readings, std::size_t longest) {
  std::multimap<int, Quadrupole> byM;
  std::multiset<int> ends;
  for (const Quadrupole& reading : readings) {
    byM.emplace(reading.m, reading);
    ends.insert(reading.n);
  }
  std::vector<Injection> chains;
  while (!byM.empty()) {
    auto next = std::ranges::find_if(byM, [&](const auto& entry) { return !ends.contains(entry.first); });
    if (next == byM.end()) next = byM.begin();
    for (Injection& chain = chains.emplace_back(); next != byM.end() && chain.size() < longest;) {
      chain.push_back(next->second);
      ends.erase(ends.find(chain.back().n));
      byM.erase(next);
      const auto [first, last] = byM.equal_range(chain.back().n);
      next = std::find_if(first, last, [&](const auto& entry) { return !measuresWith(chain, entry.second.n); });
      if (next == last) next = byM.end();
    }
  }
  return chains;
}

void addInjections(const Injection& readings, const SequenceOptions& options, std::vector<Injection>& injections) {
  const std::size_t first = injections.size();
  if (options.wiring == ChannelWiring::Free) {
    for (std::size_t i = 0; i < readings.size(); ++i) {
      if (i % options.channels == 0) injections.emplace_back();
      injections.back().push_back(readings[i]);
    }
    return;
  }
  std::vector<Injection> chains = chainsOf(readings, options.channels);
  std::ranges::stable_sort(chains, std::greater(), &Injection::size);
  std::vector<std::size_t> used;
  for (const Injection& chain : chains) {
    const auto fits = [&](std::size_t i) {
      const Injection& own = injections[first + i];
      return used[i] + 1 + chain.size() <= options.channels && own.back().n != kAtInfinity &&
             std::ranges::none_of(chain, [&](const Quadrupole& reading) {
               return measuresWith(own, reading.m) || measuresWith(own, reading.n);
             });
    };
    std::size_t i = options.wiring == ChannelWiring::ChainWithGaps ? 0 : used.size();
    while (i < used.size() && !fits(i)) ++i;
    if (i == used.size()) {
      used.push_back(chain.size());
      injections.push_back(chain);
    } else {
      used[i] += 1 + chain.size();
      injections[first + i].insert(injections[first + i].end(), chain.begin(), chain.end());
    }
  }
}

/// Takes, of the injections whose electrodes have rested longest, the one that polarises those of the fewest others.
std::vector<Injection> orderGreedily(std::vector<Injection> waiting, std::size_t rest, const Progress& progress) {
  constexpr std::size_t kMostTried = 1500;
  int last = 0;
  for (const Injection& injection : waiting) {
    for (const Quadrupole& reading : injection) last = std::max(last, std::ranges::max(reading.electrodes()));
  }
  // These are indexed from 1, with 0 for an electrode at infinity.
  std::vector<std::size_t> needed(static_cast<std::size_t>(last) + 2);
  std::vector<std::size_t> freeFrom = needed;
  const auto count = [&](const Injection& injection, bool isAdded) {
    for (const Quadrupole& reading : injection) {
      for (const int index : {reading.m, reading.n}) {
        if (index != kAtInfinity) isAdded ? ++needed[index + 1] : --needed[index + 1];
      }
    }
  };
  for (const Injection& injection : waiting) count(injection, true);
  const auto harm = [&](const Injection& own) { return needed[own.front().a + 1] + needed[own.front().b + 1]; };
  const std::size_t total = waiting.size();
  std::ranges::reverse(waiting);
  std::vector<Injection> ordered;
  while (!waiting.empty()) {
    const std::size_t now = ordered.size();
    if (now % 256 == 0) progress.set(static_cast<double>(now) / static_cast<double>(total));
    if (waiting.size() > kMostTried && now % (kMostTried / 2) == 0)
      std::ranges::stable_sort(waiting, std::greater(), harm);
    std::size_t best = waiting.size();
    std::pair<std::size_t, std::size_t> least;
    for (std::size_t i = waiting.size(); i-- > waiting.size() - std::min(waiting.size(), kMostTried);) {
      std::size_t ready = now;
      for (const Quadrupole& reading : waiting[i])
        ready = std::max({ready, freeFrom[reading.m + 1], freeFrom[reading.n + 1]});
      const std::pair cost(ready, harm(waiting[i]));
      if (best < waiting.size() && cost >= least) continue;
      best = i;
      least = cost;
    }
    const Injection& chosen = ordered.emplace_back(std::move(waiting[best]));
    waiting.erase(waiting.begin() + static_cast<std::ptrdiff_t>(best));
    count(chosen, false);
    for (const int index : {chosen.front().a, chosen.front().b}) {
      if (index != kAtInfinity) freeFrom[index + 1] = now + 1 + rest;
    }
  }
  return ordered;
}

/// The injections between the one at `index` and the last that disturbs it, up to `most`.
std::size_t restBefore(const std::vector<Injection>& order, std::size_t index, std::size_t most) {
  for (std::size_t rest = 0; rest < std::min(most, index); ++rest) {
    if (disturbs(order[index - 1 - rest], order[index])) return rest;
  }
  return most;
}

/// The greedy order leaves those that clash to the end. Each is moved to a place with `rest` clear injections on either
/// side. Returns whether all found one.
bool mendOrder(std::vector<Injection>& order, std::size_t rest, const Progress& progress) {
  int moves = 0;
  for (std::size_t index = 1; index < order.size(); ++index) {
    const std::size_t own = restBefore(order, index, rest);
    if (own == rest) continue;
    progress.check();
    bool isMoved = false;
    for (const std::size_t from : {index, index - 1 - own}) {
      Injection moved = std::move(order[from]);
      order.erase(order.begin() + static_cast<std::ptrdiff_t>(from));
      std::size_t to = 0;
      for (; to <= order.size() && !isMoved; ++to) {
        isMoved = to != from;
        for (std::size_t i = to - std::min(to, rest); isMoved && i < std::min(order.size(), to + rest); ++i)
          isMoved = i < to ? !disturbs(order[i], moved) : !disturbs(moved, order[i]);
      }
      order.insert(order.begin() + static_cast<std::ptrdiff_t>(isMoved ? to - 1 : from), std::move(moved));
      if (isMoved) break;
    }
    if (!isMoved || ++moves > 2000) return false;
    index -= std::min(index, rest + 2);
  }
  return true;
}

}  // namespace

Sequence arrangeSequence(std::span<const Quadrupole> readings, const SequenceOptions& options,
                         const Progress& progress) {
  std::map<std::pair<int, int>, Injection> byCurrent;
  for (const Quadrupole& reading : readings) byCurrent[{reading.a, reading.b}].push_back(reading);
  std::vector<Injection> injections;
  for (const auto& [current, own] : byCurrent) addInjections(own, options, injections);
  Sequence sequence{orderGreedily(std::move(injections), options.rest, progress), options.rest};
  for (std::size_t rest = 1; rest <= options.rest; ++rest) {
    std::vector<Injection> mended = sequence.injections;
    const bool isMended = mendOrder(mended, rest, progress);
    if (isMended || rest == 1) sequence.injections = std::move(mended);
    if (!isMended) break;
  }
  for (std::size_t i = 0; i < sequence.injections.size(); ++i) {
    sequence.leastRest = restBefore(sequence.injections, i, sequence.leastRest);
    sequence.unrested += restBefore(sequence.injections, i, 1) == 0 ? 1 : 0;
  }
  return sequence;
}

}  // namespace geoelectric
