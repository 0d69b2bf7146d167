#include "algorithms/resistivity/line/swaps.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "algorithms/resistivity/line/diagnosis.h"
#include "algorithms/resistivity/line/stretch_model.h"
#include "algorithms/resistivity/line/stretches.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric::resistivity {
namespace {

using Uses = std::vector<std::vector<std::size_t>>;

constexpr std::size_t kMostSuspects = 6;

/// Each suspect with the others that one spread of the cables could hold, and with its neighbours.
std::set<std::pair<int, int>> pairsToTry(const SectionFit& section, const Uses& uses, std::span<const int> suspects) {
  const std::vector<Electrode>& electrodes = section.survey.electrodes;
  std::vector<int> order(uses.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](int electrode) { return uses[electrode].empty(); });
  std::ranges::stable_sort(order, {}, [&](int electrode) { return electrodes[electrode].x; });
  std::set<std::pair<int, int>> pairs;
  for (const int suspect : suspects) {
    const auto place = std::ranges::find(order, suspect) - order.begin();
    for (auto other = std::max<std::ptrdiff_t>(place - 64, 0); other < std::min(place + 65, std::ssize(order));
         ++other) {
      if (other != place && (std::abs(other - place) <= 2 || std::ranges::count(suspects, order[other]) > 0))
        pairs.insert(std::minmax(suspect, order[other]));
    }
  }
  return pairs;
}

/// From 0 for a reading that is met, to 1 for one that is out by a factor of 1.5 or has the wrong sign.
double missOf(double observed, double predicted) {
  return observed / predicted > 0 ? std::min(std::abs(std::log(observed / predicted)) / 0.4, 1.0) : 1;
}

/// Some swaps, and for each its readings as they are listed, each followed by what it would be.
struct Swaps {
  std::vector<Defect> defects;
  LineSurvey trial;

  Swaps(const SectionFit& section, std::span<const int> suspects)
      : trial{{section.survey.electrodes}, section.survey.terrain} {
    const LineSurvey& survey = section.survey;
    const Uses uses = readingsOfElectrodes(survey);
    std::vector<int> indices(survey.electrodes.size());
    std::iota(indices.begin(), indices.end(), 0);
    for (const auto& [first, second] : pairsToTry(section, uses, suspects)) {
      Defect& swap = defects.emplace_back(Defect{Defect::Kind::kSwapped, first, second});
      std::ranges::set_union(uses[first], uses[second], std::back_inserter(swap.readings));
      std::swap(indices[first], indices[second]);
      std::erase_if(swap.readings, [&](std::size_t row) {
        const Quadrupole& reading = survey.readings[row];
        return !(std::abs(section.measured.resistance[row]) > 0) ||
               modellingObstacle(survey, reading) != Reason::None ||
               modellingObstacle(survey, reading.renumbered(indices)) != Reason::None;
      });
      for (const std::size_t row : swap.readings) {
        trial.readings.push_back(survey.readings[row]);
        trial.readings.push_back(survey.readings[row].renumbered(indices));
      }
      std::swap(indices[first], indices[second]);
    }
  }

  /// The swap that lessens the sum of its readings' misses most: by over 1.5, and to the share `left` or less.
  template <typename Miss>
  std::optional<Defect> best(std::span<const double> observed, std::span<const double> predicted, Miss miss,
                             double left) const {
    std::optional<Defect> found;
    double greatest = 1.5;
    auto next = predicted.begin();
    for (const Defect& swap : defects) {
      double before = 0;
      double after = 0;
      for (const std::size_t row : swap.readings) {
        before += miss(observed[row], *next++);
        after += miss(observed[row], *next++);
      }
      if (after > left * before || before - after <= greatest) continue;
      greatest = before - after;
      found = swap;
    }
    return found;
  }
};

/// The electrodes with `least` or more readings that pass a test, and the given share of them; the worst first.
template <typename Test>
std::vector<int> electrodesWith(const SectionFit& section, Test test, double least, double share) {
  std::vector<double> shares;
  std::vector<int> found;
  for (const std::vector<std::size_t>& rows : readingsOfElectrodes(section.survey)) {
    const auto count = static_cast<double>(std::ranges::count_if(rows, test));
    if (count >= least && count >= share * static_cast<double>(rows.size()))
      found.push_back(static_cast<int>(shares.size()));
    shares.push_back(count / static_cast<double>(rows.size() + 2));
  }
  std::ranges::stable_sort(found, std::greater(), [&](int electrode) { return shares[electrode]; });
  found.resize(std::min(found.size(), kMostSuspects));
  return found;
}

}  // namespace

std::optional<Defect> swapBySigns(const SectionFit& section) {
  const std::vector<SpacePoint> places = unrolledPlaces(section.survey);
  const std::vector<double>& observed = section.measured.resistance;
  const auto isReversed = [&](std::size_t row) {
    return observed[row] * geometricFactor(places, section.survey.readings[row]) < 0;
  };
  const Swaps swaps(section, electrodesWith(section, isReversed, 2, 0));
  std::vector<double> factors;
  for (const Quadrupole& reading : swaps.trial.readings) factors.push_back(geometricFactor(places, reading));
  return swaps.best(
      observed, factors, [](double resistance, double k) { return resistance * k < 0 ? 1.0 : 0.0; }, 0.3);
}

std::vector<int> swapSuspects(const SectionFit& section, double share) {
  const auto failsBadly = [&](std::size_t row) {
    return fails(section.measured, section.readings(), row) && !(std::abs(section.readings()[row].logMisfit) < 0.1);
  };
  return electrodesWith(section, failsBadly, 3, share);
}

std::optional<Defect> swapBySection(const SectionFit& section, const SectionFit& judge, const Progress& progress) {
  const Swaps swaps(section, swapSuspects(section, 0.2));
  const LineSurvey& trial = swaps.trial;
  if (trial.readings.empty()) return std::nullopt;
  std::vector<double> predicted(trial.readings.size());
  for (const std::vector<int>& stretch : splitIntoStretches(trial, 48)) {
    const std::vector<double> own =
        roughResistances(*judge.mesh, partOf(trial, stretch), judge.fit.resistivity(), progress);
    for (std::size_t i = 0; i < own.size(); ++i) predicted[stretch[i]] = own[i];
  }
  return swaps.best(section.measured.resistance, predicted, missOf, 0.7);
}

}  // namespace geoelectric::resistivity
