#include "algorithms/resistivity/line/time_lapse.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/inversion/difference_inversion.h"
#include "algorithms/resistivity/line/electrode_correction.h"
#include "algorithms/survey/quality.h"

namespace geoelectric {
namespace {

using namespace resistivity;

/// A response that remembers one model, from which every date starts.
class RememberingResponse : public Response {
 public:
  RememberingResponse(Response& response, std::vector<double> resistivity, const Progress& progress)
      : response_(response),
        resistivity_(std::move(resistivity)),
        resistances_(response.resistances(resistivity_, progress)),
        derivatives_(response.derivatives(progress)),
        blocks_(derivatives_.blocks.begin(), derivatives_.blocks.end()),
        dense_(derivatives_.dense.values,
               derivatives_.dense.values + derivatives_.dense.rows * derivatives_.dense.stride) {
    derivatives_.blocks = blocks_;
    derivatives_.dense.values = dense_.data();
  }

  std::vector<double> resistances(std::span<const double> resistivity, const Progress& progress) override {
    remembered_ = std::ranges::equal(resistivity, resistivity_);
    return remembered_ ? resistances_ : response_.resistances(resistivity, progress);
  }
  Derivatives derivatives(const Progress& progress) override {
    return remembered_ ? derivatives_ : response_.derivatives(progress);
  }
  void release() override { response_.release(); }

 private:
  Response& response_;
  std::vector<double> resistivity_;
  std::vector<double> resistances_;
  Derivatives derivatives_;
  std::vector<JacobianBlock> blocks_;
  std::vector<float> dense_;
  bool remembered_ = false;
};

/// The first date's fit, as the base of the others.
class Baseline {
 public:
  Baseline(SectionFit& section, const InversionOptions& options, const Progress& progress)
      : section_(section),
        options_(options),
        response_(*section.response, section.fit.resistivity(), progress),
        resistances_(response_.resistances(section.fit.resistivity(), progress)),
        prior_{section.fit.found().model, section.mesh->prior(options).faces} {
    for (std::size_t i = 0; i < resistances_.size(); ++i) {
      const FittedReading& reading = section.readings()[section.fit.rows()[i]];
      shape_.push_back(std::hypot(reading.error, reading.noise));
      if (!reading.unused && reading.resistance * observedAt(i) > 0)
        places_[standardForm(readingAt(i)).first].push_back(i);
    }
    const double usual = median(shape_);
    for (double& error : shape_) error /= usual;
  }

  /// Planning a change costs most, and needs no forward model, so these dates are planned side by side.
  void invert(std::span<const LaterSurvey> later, double changeError, std::span<const std::size_t> cells,
              const Progress& progress, std::vector<DateSummary>& dates) {
    const Progress checks = progress.part(0, 0);
    std::vector<Change> changes;
    for (const LaterSurvey& date : later) changes.push_back(observe(date, checks));
    // A change of the whole is taken out of the ratios, which bounds would not allow.
    const bool scales = options_.lowestResistivity == 0 && std::isinf(options_.highestResistivity);
    const auto count = static_cast<double>(later.size());
    std::atomic<int> planned = 0;
    parallelFor(changes.size(), [&](std::size_t i) {
      if (changes[i].residuals.empty()) return;
      changes[i].plan = prepareDifferenceInversion(changes[i].jacobian, changes[i].residuals, prior_,
                                                   {changeError, options_.fit.verticalWeight, scales}, checks);
      progress.set(0.7 * ++planned / count);
    });
    for (std::size_t i = 0; i < changes.size(); ++i) {
      const double from = 0.7 + 0.3 * static_cast<double>(i) / count;
      if (!changes[i].residuals.empty())
        fitChange(later[i], changes[i], cells, progress.part(from, from + 0.3 / count));
      dates.push_back(std::move(changes[i].date));
    }
  }

 private:
  struct Match {
    std::size_t row = 0;    ///< Of the later date
    std::size_t place = 0;  ///< Among the first date's readings in use
    double before = 0;      ///< Its resistance then, with the sign that it has in the later order of electrodes
  };

  struct Change {
    DateSummary date;
    std::vector<Match> matches;
    Observations apparent;
    std::vector<double> residuals;  ///< At the first date's model; empty if too few readings match
    ScaledJacobian jacobian;        ///< There too, so its derivatives are the remembered ones
    DifferenceInversion plan;
  };

  Change observe(const LaterSurvey& later, const Progress& progress) {
    Change change{{.readings = std::vector<FittedReading>(later.readings.size())}};
    change.matches = match(later, change.date);
    // Repeats that meet one reading of the first date are averaged.
    std::vector<double> changes(resistances_.size());
    std::vector<double> counts(changes.size());
    for (const Match& one : change.matches) {
      changes[one.place] += std::log(later.resistance[one.row] / one.before);
      ++counts[one.place];
    }
    change.date.matched = change.matches.size();
    if (std::ranges::count_if(counts, [](double count) { return count > 0; }) < 4) return change;
    change.apparent.errors = shape_;
    for (std::size_t i = 0; i < changes.size(); ++i)
      change.apparent.values.push_back(std::exp(changes[i] / counts[i]) * resistances_[i] / section_.fit.uniform()[i]);
    ResistivityProblem first = problemFor(change.apparent);
    change.residuals = first.residuals(prior_.reference, progress);
    change.jacobian = first.jacobian(progress);
    return change;
  }

  void fitChange(const LaterSurvey& later, Change& change, std::span<const std::size_t> cells,
                 const Progress& progress) {
    DateSummary& date = change.date;
    Observations& apparent = change.apparent;
    const DifferenceInversion& plan = change.plan;
    const double whole = std::exp(plan.background);
    date.error = plan.error;
    for (double& error : apparent.errors) error *= date.error;
    for (double& value : apparent.values) value /= whole;
    for (std::size_t i = 0; options_.fit.rejectOutliers && i < plan.outliers.size(); ++i)
      apparent.values[plan.outliers[i]] = kNoValue;

    ResistivityProblem problem = problemFor(apparent);
    FitOptions fit = options_.fit;
    fit.regularisation = 0;
    fit.leastRegularisation = plan.lambda;
    date.fit = fitModel(problem, plan.prior, fit, progress).summary;
    for (const std::size_t cell : cells)
      date.ratio.push_back(whole * problem.resistivity()[cell] / section_.fit.resistivity()[cell]);
    if (options_.fit.rejectOutliers) std::ranges::copy(plan.outliers, std::back_inserter(date.fit.rejected));
    std::vector<double> misfits;
    for (const Match& one : change.matches) {
      FittedReading& reading = date.readings[one.row];
      reading.error = apparent.errors[one.place];
      reading.weight = date.fit.weights[one.place];
      if (reading.weight == 0) reading.unused = "outlier: no plausible change comes near it";
      if (reading.unused) continue;
      reading.resistance = one.before * whole * problem.resistances()[one.place] / resistances_[one.place];
      misfits.push_back(100 * (1 - reading.resistance / later.resistance[one.row]));
    }
    date.rms = rootMeanSquare(misfits);
  }

  const Quadrupole& readingAt(std::size_t place) const { return section_.survey.readings[section_.fit.rows()[place]]; }
  double observedAt(std::size_t place) const { return section_.measured.resistance[section_.fit.rows()[place]]; }

  ResistivityProblem problemFor(const Observations& apparent) {
    return {response_, section_.fit.uniform(), apparent, {options_.lowestResistivity, options_.highestResistivity}};
  }

  /// Of several readings with the same electrodes, each takes the least used one, and the same way round if it can.
  std::vector<Match> match(const LaterSurvey& later, DateSummary& date) const {
    std::vector<Match> matches;
    std::vector<int> uses(resistances_.size());
    for (std::size_t row = 0; row < later.readings.size(); ++row) {
      const auto [key, sign] = standardForm(later.readings[row]);
      const auto found = places_.find(key);
      if (found == places_.end()) {
        date.readings[row].unused = "the first date has no usable reading with these electrodes";
        continue;
      }
      const std::size_t place = std::ranges::min(
          found->second, {}, [&](std::size_t i) { return std::pair(readingAt(i) != later.readings[row], uses[i]); });
      const double before = sign * standardForm(readingAt(place)).second * observedAt(place);
      if (!(later.resistance[row] / before > 0)) {
        date.readings[row].unused = "it is zero, or its sign differs from the first date's";
        continue;
      }
      ++uses[place];
      matches.push_back({row, place, before});
    }
    return matches;
  }

  SectionFit& section_;
  const InversionOptions& options_;
  RememberingResponse response_;
  std::vector<double> resistances_;  ///< f(m₀)
  Prior prior_;
  std::vector<double> shape_;  ///< Each reading's error over the usual one
  std::map<std::array<int, 4>, std::vector<std::size_t>> places_;
};

}  // namespace

TimeLapseSummary invertTimeLapse(const LineSurvey& survey, const Measurements& measured,
                                 std::span<const LaterSurvey> later, const InversionOptions& options,
                                 double changeError, const Progress& progress, const UniformResistances& uniformOf) {
  const double share = 1 / static_cast<double>(later.size() + 2);
  Measurements resistances = measured;
  resistances.chargeability.clear();
  CorrectedFit mended = fitAndCorrectElectrodes(survey, resistances, options, uniformOf, progress.part(0, 2 * share));
  SectionFit& section = *mended.section;
  const Progress checks = progress.part(0, 0);
  SectionCells described = describeCells(*section.mesh, section.fit.finish(checks), options.depth == 0);
  TimeLapseSummary summary{
      {section.fit.summary(), std::move(described.cells), std::move(mended.defects), std::move(mended.electrodes)}};
  Baseline baseline(section, options, checks);
  // A few at a time, as each holds a plan for every cell.
  const std::size_t batch = 4 * static_cast<std::size_t>(threadCount());
  for (std::size_t first = 0; first < later.size(); first += batch) {
    const std::size_t count = std::min(batch, later.size() - first);
    baseline.invert(
        later.subspan(first, count), changeError, described.indices,
        progress.part(share * static_cast<double>(first + 2), share * static_cast<double>(first + count + 2)),
        summary.dates);
  }
  return summary;
}

}  // namespace geoelectric
