#include "algorithms/resistivity/line/mending.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/resistivity/line/blame.h"
#include "algorithms/resistivity/line/shifts.h"
#include "algorithms/resistivity/line/swaps.h"

namespace geoelectric::resistivity {
namespace {

using FitPointer = std::unique_ptr<SectionFit>;

/// Misfit plus λ·roughness, on the terms of `judge`, so that two fits can be compared. No reading counts for more than
/// an outlier does, nor one that was left out for less.
double costOf(const SectionFit& section, const SectionFit& judge, double lambda) {
  constexpr double kOutlierCost = 16;
  const FittedModel& found = section.fit.found();
  double cost = lambda * found.roughness.of(found.change) / square(judge.fit.found().summary.typicalMiss);
  for (std::size_t row = 0; row < section.readings().size(); ++row) {
    const double spread = std::fmin(judge.readings()[row].spread, section.readings()[row].spread);
    cost += std::fmin(square(section.readings()[row].logMisfit / spread), kOutlierCost);
  }
  return cost;
}

double lambdaOf(const SectionFit& section) {
  return section.fit.found().summary.history.back().regularisation;
}

double failuresAmong(const SectionFit& section, const std::vector<std::size_t>& rows) {
  return static_cast<double>(
      std::ranges::count_if(rows, [&](std::size_t row) { return fails(section.measured, section.readings(), row); }));
}

class Mender {
 public:
  Mender(const InversionOptions& options, const UniformResistances& uniformOf, const Progress& progress)
      : options_(options), uniformOf_(uniformOf), progress_(progress) {}

  struct Mend {
    Fault fault;
    FitPointer section;  ///< The better fit, or none
  };

  Mend mendSwap(SectionFit& section) {
    std::vector<std::pair<int, int>> tried;
    Mend mend;
    const auto attempt = [&](std::optional<Fault> fault) {
      if (!fault || std::ranges::count(tried, std::pair(fault->electrode, fault->other)) > 0) return false;
      tried.emplace_back(fault->electrode, fault->other);
      mend = {*fault, trySwap(section, *fault)};
      return mend.section != nullptr;
    };
    if (attempt(swapBySigns(section)) || attempt(swapBySection(section, section, checks()))) return mend;
    // The section has bent towards the swapped readings, so ask one that never saw them.
    const std::vector<int> suspects = swapSuspects(section, 0.35);
    if (suspects.size() < 2) return mend;
    Measurements blind = section.measured;
    blind.doubted.resize(blind.resistance.size());
    const std::vector<std::vector<std::size_t>> uses = readingsOfElectrodes(section.survey);
    for (const int suspect : {suspects[0], suspects[1]}) {
      for (const std::size_t row : uses[suspect]) blind.doubted[row] = true;
    }
    std::optional<Fault> fault;
    if (const FitPointer judge = refit(section, section.survey, std::move(blind)))
      fault = swapBySection(section, *judge, checks());
    attempt(fault);
    return mend;
  }

  Mend mendShift(SectionFit& section, std::span<const Fault> mended) {
    Mend best;
    ShiftSuspects suspects = suspectedShifts(section, checks());
    if (suspects.swap) {
      const std::vector<std::vector<std::size_t>> uses = readingsOfElectrodes(section.survey);
      best.fault = *suspects.swap;
      std::ranges::set_union(uses[best.fault.electrode], uses[best.fault.other],
                             std::back_inserter(best.fault.readings));
      best.section = trySwap(section, best.fault);
    }
    for (Fault& fault : suspects.shifts) {
      if (std::ranges::count(mended, fault.electrode, &Fault::electrode) > 0) continue;
      if (best.section) best.section->response->release();
      FitPointer trial = tryShift(section, fault, suspects.usualShift);
      if (trial && (!best.section || gainOf(*best.section, *trial) > 0)) best = {std::move(fault), std::move(trial)};
    }
    return best;
  }

 private:
  /// In units of χ². Chance gives one free parameter about 1.
  static constexpr double kLeastGain = 25;

  Progress checks() const { return progress_.part(0, 0); }

  FitPointer trySwap(SectionFit& section, const Fault& fault) {
    LineSurvey survey = section.survey;
    std::swap(survey.electrodes[fault.electrode], survey.electrodes[fault.other]);
    Measurements measured = section.measured;
    for (const std::size_t row : fault.readings) {
      if (!measured.doubted.empty()) measured.doubted[row] = false;
    }
    FitPointer trial = refit(section, std::move(survey), std::move(measured));
    if (!trial || failuresAmong(*trial, fault.readings) > failuresAmong(section, fault.readings) / 2) return {};
    return gainOf(section, *trial) > kLeastGain ? std::move(trial) : nullptr;
  }

  FitPointer tryShift(SectionFit& section, Fault& fault, double usualShift) {
    const Gaps gaps = gapsAt(section.survey, fault.electrode);
    const double spacing = gaps.spacing();
    FitPointer trial;
    double step = fault.size;
    double before = fault.size;
    for (int round = 0; round < 3; ++round) {
      if (!gaps.allow(fault.size)) return {};
      LineSurvey survey = section.survey;
      Electrode& moved = survey.electrodes[fault.electrode];
      moved.x = survey.terrain.distanceAtGroundLength(survey.terrain.groundLengthAt(moved.x) + fault.size);
      moved.z = survey.terrain.elevationAt(moved.x);
      trial.reset();
      trial = refit(section, std::move(survey), section.measured);
      if (!trial) return {};
      if (round == 2 || trial->fit.found().summary.iterations() == 0) break;
      const Fault rest = shiftOf(*trial, fault.electrode, checks());
      if (!(std::abs(rest.size) > 0.025 * spacing) || gainOf(section, *trial) < 0) break;
      // The section takes up part of any shift, so each estimate falls short; the secant rule makes up for that.
      step = rest.size * std::clamp(step / (std::exchange(before, rest.size) - rest.size), 1.0, 2.0);
      fault.size += step;
      fault.doubt = std::max(fault.doubt, rest.doubt * step / rest.size);
    }
    // A strong body just below biases the estimate by up to a tenth of a spacing.
    fault.doubt = std::hypot(fault.doubt, 0.1 * spacing);
    // With the electrode in its place, its readings must be as good as the others: else the cause is another.
    const bool cured = failuresAmong(*trial, fault.readings) <= 0.2 * static_cast<double>(fault.readings.size());
    const bool great = std::abs(fault.size) >= std::max(0.2 * spacing, 3 * usualShift);
    return cured && great && gainOf(section, *trial) > kLeastGain ? std::move(trial) : nullptr;
  }

  static double gainOf(const SectionFit& before, const SectionFit& after) {
    // A fit that needed no step has no λ, and no roughness either.
    const double lambda = std::fmin(lambdaOf(before), std::sqrt(lambdaOf(before) * lambdaOf(after)));
    const double weight = std::isnan(lambda) ? 0 : lambda;
    return costOf(before, after, weight) - costOf(after, after, weight);
  }

  FitPointer refit(SectionFit& section, LineSurvey survey, Measurements measured) {
    section.response->release();
    const Progress part = progress_.part(1 - left_, 1 - left_ / 2);
    left_ /= 2;
    try {
      if (!measured.uniform.empty()) {
        if (!uniformOf_) return {};
        measured.uniform = uniformOf_(survey, part.part(0, 0.3));
      }
      return std::make_unique<SectionFit>(std::move(survey), std::move(measured), options_, part.part(0.3, 1));
    } catch (const InputError&) {
      // A guess that cannot be fitted is a wrong guess, and no fault of the input.
      return {};
    }
  }

  const InversionOptions& options_;
  const UniformResistances& uniformOf_;
  Progress progress_;
  double left_ = 1;
};

}  // namespace

MendedFit fitAndMend(const LineSurvey& survey, const Measurements& measured, const InversionOptions& options,
                     const UniformResistances& uniformOf, const Progress& progress) {
  constexpr std::size_t kMostMends = 4;
  MendedFit result{std::make_unique<SectionFit>(survey, measured, options, progress.part(0, 0.8))};
  Mender mender(options, uniformOf, progress.part(0.8, 1));
  FitPointer unmended;
  while (options.faultyElectrodes != FaultyElectrodes::kIgnore && result.faults.size() < kMostMends) {
    Mender::Mend mend = mender.mendSwap(*result.section);
    if (!mend.section) mend = mender.mendShift(*result.section, result.faults);
    if (!mend.section) break;
    result.faults.push_back(std::move(mend.fault));
    std::swap(result.section, mend.section);
    if (options.faultyElectrodes == FaultyElectrodes::kName && !unmended) unmended = std::move(mend.section);
  }
  const SectionFit& last = *result.section;
  std::ranges::move(blameReadings(last.survey, last.measured, last.readings()), std::back_inserter(result.faults));
  result.electrodes = last.survey.electrodes;
  if (unmended) result.section = std::move(unmended);
  return result;
}

}  // namespace geoelectric::resistivity
