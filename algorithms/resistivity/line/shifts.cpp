#include "algorithms/resistivity/line/shifts.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/inversion/data_misfit.h"
#include "algorithms/inversion/linearisation.h"
#include "algorithms/resistivity/line/diagnosis.h"
#include "algorithms/resistivity/line/stretches.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric::resistivity {
namespace {

/// How the readings change with an electrode's place, by the flat ground's geometric factor.
class Levers {
 public:
  explicit Levers(const SectionFit& section)
      : section_(section), places_(unrolledPlaces(section.survey)), uses_(readingsOfElectrodes(section.survey)) {
    for (std::vector<std::size_t>& rows : uses_)
      std::erase_if(rows, [&](std::size_t row) { return !std::isfinite(section.readings()[row].logMisfit); });
  }

  const std::vector<std::size_t>& rowsOf(int electrode) const { return uses_[electrode]; }

  /// ∂ ln R/∂x, per metre.
  double of(int electrode, std::size_t row) {
    const Quadrupole& reading = section_.survey.readings[row];
    const double step = 1e-3 * section_.mesh->layout.nearest;
    const double before = geometricFactor(places_, reading);
    const double x = std::exchange(places_[electrode].x, places_[electrode].x + step);
    const double lever = std::log(before / geometricFactor(places_, reading)) / step;
    places_[electrode].x = x;
    return std::isfinite(lever) ? lever : 0;
  }

  /// The misfits along the levers, in typical misfits. The section has taken up most of a shift, but never all.
  double scoreOf(int electrode) {
    double along = 0;
    double size = 0;
    for (const std::size_t row : uses_[electrode]) {
      const FittedReading& reading = section_.readings()[row];
      const double lever = of(electrode, row) / reading.spread;
      along += lever * std::clamp(reading.logMisfit / reading.spread, -4.0, 4.0);
      size += square(lever);
    }
    return uses_[electrode].size() < 6 ? kNoValue : std::abs(along) / std::sqrt(size);
  }

 private:
  const SectionFit& section_;
  std::vector<SpacePoint> places_;
  std::vector<std::vector<std::size_t>> uses_;
};

/// Fits each electrode's shift together with the section, to first order. Only the readings whose electrodes on the
/// line all lie within `span` count.
std::vector<Defect> fitShifts(SectionFit& section, Levers& levers, std::span<const int> electrodes,
                              const Progress& progress, double lambdaShare = 1, Extent span = {-kInfinity, kInfinity}) {
  const FittedModel& found = section.fit.found();
  const std::vector<std::size_t>& rows = section.fit.rows();
  const double lambda = lambdaShare * found.summary.history.back().regularisation;
  const auto indexOf = [&](std::size_t row) { return std::ranges::lower_bound(rows, row) - rows.begin(); };
  std::vector<double> weights = found.summary.weights;
  for (double& weight : weights) weight = std::sqrt(weight);
  // The readings that a shift would explain count in full, even if they were taken for outliers.
  for (const int electrode : electrodes) {
    const double reach = 0.8 * gapsAt(section.survey, electrode).spacing();
    for (const std::size_t row : levers.rowsOf(electrode)) {
      const FittedReading& reading = section.readings()[row];
      if (std::abs(reading.logMisfit) < 3 * reading.spread + reach * std::abs(levers.of(electrode, row)))
        weights[indexOf(row)] = found.summary.typicalMiss * reading.error / reading.spread;
    }
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Extent own = extentOf(section.survey, section.survey.readings[rows[i]]);
    if (own.from < span.from || own.to > span.to) weights[i] = 0;
  }
  Linearisation linear(section.fit.problemAtResult(progress).jacobian(progress), weights, found.parameters,
                       found.residuals, found.roughness, progress);

  std::vector<Defect> shifts;
  for (const int electrode : electrodes) {
    std::vector<double> lever(rows.size());
    for (const std::size_t row : levers.rowsOf(electrode))
      lever[indexOf(row)] = weights[indexOf(row)] * levers.of(electrode, row) / section.readings()[row].error;
    const Linearisation::Extra extra = linear.fitExtra(lever, lambda);
    shifts.push_back({.kind = Defect::Kind::kMisplaced,
                      .electrode = electrode,
                      .size = extra.value,
                      .uncertainty = 2 * found.summary.typicalMiss * extra.deviation});
    Defect& shift = shifts.back();
    for (const std::size_t row : levers.rowsOf(electrode)) {
      if (std::abs(shift.size * levers.of(electrode, row)) > section.readings()[row].error)
        shift.readings.push_back(row);
    }
  }
  return shifts;
}

double certaintyOf(const Defect& shift) {
  return shift.uncertainty > 0 ? std::abs(shift.size) / shift.uncertainty : 0;
}

/// The shifts that other electrodes seem to have in the suspect's position, which show what this line's patchiness can
/// imitate. No reading passes an end electrode, so a patch beside it imitates a far greater shift than elsewhere. Its
/// witnesses are therefore made ends too, by cutting the line short at each.
std::vector<Defect> shiftsOfWitnesses(SectionFit& section, Levers& levers, int suspect, std::span<const int> witnesses,
                                      const Progress& progress) {
  const LineLayout& layout = section.mesh->layout;
  const double place = section.survey.electrodes[suspect].x;
  if (std::min(place - layout.from, layout.to - place) > layout.nearest / 2)
    return fitShifts(section, levers, witnesses, progress);
  const double middle = std::midpoint(layout.from, layout.to);
  std::vector<Defect> shifts;
  for (const int witness : witnesses) {
    const double x = section.survey.electrodes[witness].x;
    const Extent rest = x < middle ? Extent{x, kInfinity} : Extent{-kInfinity, x};
    shifts.push_back(fitShifts(section, levers, {&witness, 1}, progress, 1, rest).front());
  }
  return shifts;
}

std::optional<Defect> swapAmong(const LineSurvey& survey, std::span<const Defect> shifts) {
  for (const Defect& left : shifts) {
    const double gap = gapsAt(survey, left.electrode).after;
    for (const Defect& right : shifts) {
      const double apart = survey.electrodes[right.electrode].x - survey.electrodes[left.electrode].x;
      if (apart > 0 && apart < 1.01 * gap && std::min(left.size, -right.size) > 0.25 * gap)
        return Defect{Defect::Kind::kSwapped, left.electrode, right.electrode};
    }
  }
  return std::nullopt;
}

}  // namespace

Gaps gapsAt(const LineSurvey& survey, int electrode) {
  const auto lengthAt = [&](const Electrode& one) { return survey.terrain.groundLengthAt(one.x); };
  Gaps gaps;
  for (const Electrode& other : survey.electrodes) {
    const double apart = lengthAt(other) - lengthAt(survey.electrodes[electrode]);
    if (!other.remote && apart < -1e-6) gaps.before = std::min(gaps.before, -apart);
    if (!other.remote && apart > 1e-6) gaps.after = std::min(gaps.after, apart);
  }
  return gaps;
}

ShiftSuspects suspectedShifts(SectionFit& section, const Progress& progress) {
  constexpr std::size_t kMostCandidates = 3;
  constexpr std::size_t kWitnesses = 20;
  // Any electrode of a line may be the suspect, and the deviation is known from few, so chance goes well past 3.
  constexpr double kLeastDeviations = 4;
  if (section.fit.found().summary.iterations() == 0) return {};
  const LineSurvey& survey = section.survey;
  Levers levers(section);
  std::vector<double> scores;
  std::vector<int> scored;
  for (int electrode = 0; electrode < std::ssize(survey.electrodes); ++electrode) {
    scores.push_back(levers.scoreOf(electrode));
    if (scores.back() >= 0) scored.push_back(electrode);
  }
  std::vector<int> candidates = scored;
  const double least = std::max(4.4 * median(scores), 0.8);
  std::erase_if(candidates, [&](int electrode) { return scores[electrode] <= least; });
  std::ranges::stable_sort(candidates, std::greater(), [&](int electrode) { return scores[electrode]; });
  candidates.resize(std::min(candidates.size(), kMostCandidates));
  if (candidates.empty()) return {};

  ShiftSuspects suspects{fitShifts(section, levers, candidates, progress)};
  std::vector<Defect>& shifts = suspects.shifts;
  std::ranges::stable_sort(shifts, std::greater(), certaintyOf);
  suspects.swap = swapAmong(survey, shifts);
  const double best = certaintyOf(shifts.front());
  std::erase_if(shifts, [&](const Defect& shift) {
    const Gaps gaps = gapsAt(survey, shift.electrode);
    return certaintyOf(shift) < std::max(2.0, 0.85 * best) || std::abs(shift.size) < 0.14 * gaps.spacing() ||
           !gaps.allow(shift.size);
  });

  // A stone or a root beside an electrode acts as a shift, so only one that stands out from these is named.
  std::erase_if(shifts, [&](Defect& shift) {
    const double x = survey.electrodes[shift.electrode].x;
    std::vector<int> witnesses = scored;
    std::erase(witnesses, shift.electrode);
    std::ranges::stable_sort(witnesses, {},
                             [&](int electrode) { return std::abs(survey.electrodes[electrode].x - x); });
    witnesses.resize(std::min(witnesses.size(), kWitnesses));
    std::vector<double> sizes;
    for (const Defect& other : shiftsOfWitnesses(section, levers, shift.electrode, witnesses, progress))
      sizes.push_back(std::abs(other.size));
    const double usual = typicalDeviation(std::move(sizes));
    shift.uncertainty = std::max(shift.uncertainty, 2 * usual);
    return !(std::abs(shift.size) > kLeastDeviations * usual);
  });
  return suspects;
}

Defect shiftOf(SectionFit& section, int electrode, const Progress& progress) {
  Levers levers(section);
  // Under the full smoothing, a shift would also take on some of the ground's true roughness.
  return fitShifts(section, levers, {&electrode, 1}, progress, 0.25).front();
}

}  // namespace geoelectric::resistivity
