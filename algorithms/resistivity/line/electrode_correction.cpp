#include "algorithms/resistivity/line/electrode_correction.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/resistivity/line/diagnosis.h"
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
  double cost = lambda * found.roughness.of(found.parameters) / square(judge.fit.found().summary.typicalMiss);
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

/// The greatest resistivity over the least, within three spacings of a place on the line.
double contrastAbout(const SectionFit& section, double x, double spacing) {
  const LineGrid& grid = section.mesh->grid;
  const std::vector<ModelCell>& cells = section.mesh->model.cells;
  double least = kInfinity;
  double greatest = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const double along = std::midpoint(grid.x[cells[i].from], grid.x[cells[i].to]) - x;
    if (std::hypot(along, 2 * grid.middleDepth(cells[i].row)) > 3 * spacing) continue;
    least = std::min(least, section.fit.resistivity()[i]);
    greatest = std::max(greatest, section.fit.resistivity()[i]);
  }
  return greatest / least;
}

class ElectrodeCorrector {
 public:
  ElectrodeCorrector(const InversionOptions& options, const UniformResistances& uniformOf, const Progress& progress)
      : options_(options), uniformOf_(uniformOf), progress_(progress) {}

  struct Correction {
    Defect defect;
    FitPointer section;  ///< The better fit, or none
  };

  Correction correctSwap(SectionFit& section) {
    std::vector<std::pair<int, int>> tried;
    Correction correction;
    const auto attempt = [&](std::optional<Defect> defect) {
      if (!defect || std::ranges::count(tried, std::pair(defect->electrode, defect->other)) > 0) return false;
      tried.emplace_back(defect->electrode, defect->other);
      correction = {*defect, trySwap(section, *defect)};
      return correction.section != nullptr;
    };
    if (attempt(swapBySigns(section)) || attempt(swapBySection(section, section, checks()))) return correction;
    // The section has bent towards the swapped readings, so ask one that never saw them.
    const std::vector<int> suspects = swapSuspects(section, 0.35);
    if (suspects.size() < 2) return correction;
    Measurements blind = section.measured;
    blind.flagged.resize(blind.resistance.size());
    const std::vector<std::vector<std::size_t>> uses = readingsOfElectrodes(section.survey);
    for (const int suspect : {suspects[0], suspects[1]}) {
      for (const std::size_t row : uses[suspect]) blind.flagged[row] = true;
    }
    std::optional<Defect> defect;
    if (const FitPointer judge = refit(section, section.survey, std::move(blind)))
      defect = swapBySection(section, *judge, checks());
    attempt(defect);
    return correction;
  }

  Correction correctShift(SectionFit& section, std::span<const Defect> corrected) {
    Correction best;
    ShiftSuspects suspects = suspectedShifts(section, checks());
    if (suspects.swap) {
      const std::vector<std::vector<std::size_t>> uses = readingsOfElectrodes(section.survey);
      best.defect = *suspects.swap;
      std::ranges::set_union(uses[best.defect.electrode], uses[best.defect.other],
                             std::back_inserter(best.defect.readings));
      best.section = trySwap(section, best.defect);
    }
    for (Defect& defect : suspects.shifts) {
      if (std::ranges::count(corrected, defect.electrode, &Defect::electrode) > 0) continue;
      if (best.section) best.section->response->release();
      FitPointer trial = tryShift(section, defect);
      if (trial && (!best.section || gainOf(*best.section, *trial) > 0)) best = {std::move(defect), std::move(trial)};
    }
    return best;
  }

 private:
  /// In units of χ². Chance gives one free parameter about 1.
  static constexpr double kLeastGain = 25;

  Progress checks() const { return progress_.part(0, 0); }

  FitPointer trySwap(SectionFit& section, const Defect& defect) {
    LineSurvey survey = section.survey;
    std::swap(survey.electrodes[defect.electrode], survey.electrodes[defect.other]);
    Measurements measured = section.measured;
    for (const std::size_t row : defect.readings) {
      if (!measured.flagged.empty()) measured.flagged[row] = false;
    }
    FitPointer trial = refit(section, std::move(survey), std::move(measured));
    if (!trial || failuresAmong(*trial, defect.readings) > failuresAmong(section, defect.readings) / 2) return {};
    return gainOf(section, *trial) > kLeastGain ? std::move(trial) : nullptr;
  }

  FitPointer tryShift(SectionFit& section, Defect& defect) {
    const Gaps gaps = gapsAt(section.survey, defect.electrode);
    const double spacing = gaps.spacing();
    // Few readings or none pass the outer two electrodes, so a patch there imitates a shift of any size. Their shift is
    // evidence only if it evens out the ground about them.
    const double x = section.survey.electrodes[defect.electrode].x;
    const bool isOuter = std::min(x - section.mesh->layout.from, section.mesh->layout.to - x) < 1.5 * spacing;
    const double leastContrast = options_.fit.thresholds.leastContrast;
    FitPointer trial;
    double step = defect.size;
    double before = defect.size;
    for (int round = 0; round < 3; ++round) {
      if (!gaps.allow(defect.size)) return {};
      LineSurvey survey = section.survey;
      Electrode& moved = survey.electrodes[defect.electrode];
      moved.x = survey.terrain.distanceAtGroundLength(survey.terrain.groundLengthAt(moved.x) + defect.size);
      moved.z = survey.terrain.elevationAt(moved.x);
      trial.reset();
      trial = refit(section, std::move(survey), section.measured);
      if (!trial) return {};
      if (isOuter && contrastAbout(*trial, x, spacing) > std::max(leastContrast, contrastAbout(section, x, spacing)))
        return {};
      if (round == 2 || trial->fit.found().summary.iterations() == 0) break;
      const Defect rest = shiftOf(*trial, defect.electrode, checks());
      if (!(std::abs(rest.size) > 0.025 * spacing) || gainOf(section, *trial) < 0) break;
      // The section takes up part of any shift, so each estimate falls short; the secant rule makes up for that.
      step = rest.size * std::clamp(step / (std::exchange(before, rest.size) - rest.size), 1.0, 2.0);
      defect.size += step;
      defect.uncertainty = std::max(defect.uncertainty, rest.uncertainty * step / rest.size);
    }
    if (isOuter && contrastAbout(*trial, x, spacing) > leastContrast) return {};
    // The refined shift must still be three standard deviations, of which the uncertainty is two.
    if (!(std::abs(defect.size) / 3 > defect.uncertainty / 2)) return {};
    // A strong body just below biases the estimate by up to a tenth of a spacing.
    defect.uncertainty = std::hypot(defect.uncertainty, 0.1 * spacing);
    // With the electrode in its place, its readings must be as good as the others: else the cause is another.
    const bool cured = failuresAmong(*trial, defect.readings) <= 0.2 * static_cast<double>(defect.readings.size());
    const bool great = std::abs(defect.size) >= 0.2 * spacing;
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
      // A guess that cannot be fitted is a wrong guess, and no defect of the input.
      return {};
    }
  }

  const InversionOptions& options_;
  const UniformResistances& uniformOf_;
  Progress progress_;
  double left_ = 1;
};

}  // namespace

CorrectedFit fitAndCorrectElectrodes(const LineSurvey& survey, const Measurements& measured,
                                     const InversionOptions& options, const UniformResistances& uniformOf,
                                     const Progress& progress) {
  constexpr std::size_t kMostCorrections = 4;
  CorrectedFit result{std::make_unique<SectionFit>(survey, measured, options, progress.part(0, 0.8))};
  ElectrodeCorrector corrector(options, uniformOf, progress.part(0.8, 1));
  FitPointer uncorrected;
  while (options.electrodeDefects != ElectrodeDefects::kIgnore && result.defects.size() < kMostCorrections) {
    ElectrodeCorrector::Correction correction = corrector.correctSwap(*result.section);
    if (!correction.section) correction = corrector.correctShift(*result.section, result.defects);
    if (!correction.section) break;
    result.defects.push_back(std::move(correction.defect));
    std::swap(result.section, correction.section);
    if (options.electrodeDefects == ElectrodeDefects::kName && !uncorrected)
      uncorrected = std::move(correction.section);
  }
  const SectionFit& last = *result.section;
  std::ranges::move(diagnoseReadings(last.survey, last.measured, last.readings()), std::back_inserter(result.defects));
  result.electrodes = last.survey.electrodes;
  if (uncorrected) result.section = std::move(uncorrected);
  return result;
}

}  // namespace geoelectric::resistivity
