#include "algorithms/resistivity/line/time_lapse.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/inversion/data_misfit.h"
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
        derivatives_(response.derivatives(progress)) {}

  std::vector<double> resistances(std::span<const double> resistivity, const Progress& progress) override {
    remembered_ = std::ranges::equal(resistivity, resistivity_);
    return remembered_ ? resistances_ : response_.resistances(resistivity, progress);
  }
  Derivatives derivatives(const Progress& progress) override {
    return remembered_ ? derivatives_.view() : response_.derivatives(progress);
  }
  void release() override { response_.release(); }

 private:
  Response& response_;
  std::vector<double> resistivity_;
  std::vector<double> resistances_;
  DerivativesCopy derivatives_;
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
        prior_{section.fit.found().model} {
    const GroundPrior ground = section.mesh->prior(options);
    prior_.faces = cutFaces(ground.faces, ground.interfaces, 1 / options.fit.thresholds.greatestLambdaWithInterfaces);
    for (std::size_t i = 0; i < resistances_.size(); ++i) {
      const FittedReading& reading = section.readings()[section.fit.rows()[i]];
      shape_.push_back(std::hypot(reading.error, reading.noise));
      if (reading.isUsed() && reading.resistance * observedAt(i) > 0)
        places_[standardForm(readingAt(i)).first].push_back(i);
    }
    statedError_ = median(shape_);
    for (double& error : shape_) error /= statedError_;
  }

  /// Planning a change costs most, and needs no forward model, so these dates are planned side by side.
  void invert(std::span<const LaterSurvey> later, double changeError, std::span<const std::size_t> cells,
              const Progress& progress, std::vector<DateSummary>& dates) {
    const auto partOf = [&](std::size_t i, double from, double to) {
      const double share = (to - from) / static_cast<double>(later.size());
      return progress.part(from + share * static_cast<double>(i), from + share * static_cast<double>(i + 1));
    };
    std::vector<Change> changes;
    for (const LaterSurvey& date : later) changes.push_back(observe(date));
    for (std::size_t i = 0; i < changes.size(); ++i) {
      if (changes[i].isUsable()) fitRoughly(changes[i], partOf(i, 0, 0.3));
    }
    parallelFor(changes.size(), [&](std::size_t i) {
      Change& change = changes[i];
      if (!change.isUsable()) return;
      FitOptions fit = options_.fit;
      fit.blocky = false;
      change.plan = prepareDifferenceInversion(change.rough, prior_, {changeError, scales(), fit}, progress.part(0, 0));
    });
    for (std::size_t i = 0; i < changes.size(); ++i) {
      if (changes[i].isUsable()) {
        fitChange(later[i], changes[i], cells, partOf(i, 0.7, 1));
        judge(changes[i], changeError == 0);
      }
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
    Observations apparent;    ///< Without the change of the whole; empty if too few readings match
    double commonFactor = 1;  ///< That change: the median of the readings' ratios
    RoughChange rough;
    std::optional<DerivativesCopy> derivatives;  ///< Those of the rough change
    DifferenceInversion plan;

    bool isUsable() const { return !apparent.values.empty(); }
  };

  /// A change of the whole can be taken out of the ratios, unless there are bounds.
  bool scales() const { return options_.lowestResistivity == 0 && std::isinf(options_.highestResistivity); }

  Change observe(const LaterSurvey& later) const {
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
    std::ranges::transform(changes, counts, changes.begin(), std::divides());
    // Scaling all resistivities scales all readings, so this step is exact however great it is.
    change.commonFactor = scales() ? std::exp(median(changes)) : 1;
    for (std::size_t i = 0; i < changes.size(); ++i) {
      changes[i] -= std::log(change.commonFactor);
      change.apparent.values.push_back(std::exp(changes[i]) * resistances_[i] / section_.fit.uniform()[i]);
    }
    change.rough.observed = std::move(changes);
    return change;
  }

  /// To the errors of a single date, which takes a change of any size to where the rest of it is linear.
  void fitRoughly(Change& change, const Progress& progress) {
    ResistivityProblem problem = problemFor(change.apparent, statedError_);
    const FittedModel found = fitModel(problem, prior_, {.verticalWeight = options_.fit.verticalWeight}, progress);
    change.rough.parameters = found.parameters;
    change.rough.residuals = found.residuals;
    change.rough.jacobian = problem.jacobian(progress);
    for (double& value : change.rough.residuals) value *= statedError_;
    for (double& value : change.rough.jacobian.readingScale) value *= statedError_;
    change.rough.jacobian.derivatives = change.derivatives.emplace(change.rough.jacobian.derivatives).view();
  }

  void fitChange(const LaterSurvey& later, Change& change, std::span<const std::size_t> cells,
                 const Progress& progress) {
    DateSummary& date = change.date;
    DifferenceInversion& plan = change.plan;
    const double whole = change.commonFactor * std::exp(plan.background);
    date.error = plan.error;
    for (double& value : change.apparent.values) value /= std::exp(plan.background);
    for (std::size_t i = 0; options_.fit.rejectOutliers && i < plan.outliers.size(); ++i)
      change.apparent.values[plan.outliers[i]] = kNoValue;
    if (rootMeanSquare(change.rough.parameters) > 0) {
      plan.prior.start = prior_.reference;
      for (std::size_t cell = 0; cell < plan.prior.start.size(); ++cell)
        plan.prior.start[cell] += change.rough.parameters[cell] - plan.background;
    }

    ResistivityProblem problem = problemFor(change.apparent, date.error);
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
      reading.error = problem.observed().errors[one.place];
      reading.weight = date.fit.weights[one.place];
      if (reading.weight == 0) reading.unused = Reason::ChangeOutlier;
      if (!reading.isUsed()) continue;
      reading.resistance = one.before * whole * problem.resistances()[one.place] / resistances_[one.place];
      misfits.push_back(100 * (1 - reading.resistance / later.resistance[one.row]));
    }
    date.rms = rootMeanSquare(misfits);
  }

  void judge(Change& change, bool errorIsEstimated) const {
    DateSummary& date = change.date;
    if (!date.fit.rejected.empty())
      date.warnings.push_back(
          msg::tr("%1 readings were left out, as no plausible change comes near them", date.fit.rejected.size())
              .as(DateIssue::kOutliers));
    if (date.fit.typicalChiSquared > kPoorChiSquared)
      date.warnings.push_back(msg::tr("the fit is poor: the misfit is %1 times the error. An electrode may have moved, "
                                      "or CHANGE_ERROR be too small",
                                      Significant{std::sqrt(date.fit.typicalChiSquared), 3})
                                  .as(DateIssue::kPoorFit));
    // An estimate makes χ² 1 whatever the readings are, so it is judged by the error of two independent dates instead.
    const double independent = std::numbers::sqrt2 * statedError_;
    if (errorIsEstimated && square(date.error / independent) > kPoorChiSquared)
      date.warnings.push_back(msg::tr("the ratios scatter by %1 % about any plausible change, where the readings' own "
                                      "errors explain %2 % at most. So χ² says little, and small changes are lost; "
                                      "check that the electrodes have the same numbers and places on both dates",
                                      Significant{100 * date.error, 2}, Significant{100 * independent, 2})
                                  .as(DateIssue::kImplausibleError));
    // Ground changes most near its surface, so a great factor that is alike in all readings is seldom the ground's.
    const double size = std::abs(std::log(change.commonFactor));
    if (size > std::numbers::ln2 && size > 5 * typicalDeviation(change.rough.observed))
      date.warnings.push_back(msg::tr("most readings are %1 times the first date's, which ground seldom does at all "
                                      "depths alike; check the units of this date's resistance, voltage and current",
                                      Significant{change.commonFactor, 4})
                                  .as(DateIssue::kCommonFactor));
  }

  const Quadrupole& readingAt(std::size_t place) const { return section_.survey.readings[section_.fit.rows()[place]]; }
  double observedAt(std::size_t place) const { return section_.measured.resistance[section_.fit.rows()[place]]; }

  ResistivityProblem problemFor(Observations apparent, double usualError) {
    for (const double shape : shape_) apparent.errors.push_back(shape * usualError);
    return {response_,
            section_.fit.uniform(),
            std::move(apparent),
            {options_.lowestResistivity, options_.highestResistivity}};
  }

  /// Of several readings with the same electrodes, each takes the least used one, and the same way round if it can.
  std::vector<Match> match(const LaterSurvey& later, DateSummary& date) const {
    std::vector<Match> matches;
    std::vector<int> uses(resistances_.size());
    for (std::size_t row = 0; row < later.readings.size(); ++row) {
      const auto [key, sign] = standardForm(later.readings[row]);
      const auto found = places_.find(key);
      if (found == places_.end()) {
        date.readings[row].unused = Reason::NotInFirstDate;
        continue;
      }
      const std::size_t place = std::ranges::min(
          found->second, {}, [&](std::size_t i) { return std::pair(readingAt(i) != later.readings[row], uses[i]); });
      const double before = sign * standardForm(readingAt(place)).second * observedAt(place);
      if (!(later.resistance[row] / before > 0)) {
        date.readings[row].unused = Reason::SignChanged;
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
  double statedError_ = 0;     ///< The usual one of the first date's readings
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
  CorrectedFit corrected =
      fitAndCorrectElectrodes(survey, resistances, options, uniformOf, progress.part(0, 2 * share));
  SectionFit& section = *corrected.section;
  const Progress checks = progress.part(0, 0);
  SectionCells described = describeCells(*section.mesh, section.fit.finish(checks), options.depth == 0);
  TimeLapseSummary summary{{section.fit.summary(), std::move(described.cells), std::move(corrected.defects),
                            std::move(corrected.electrodes)}};
  Baseline baseline(section, options, checks);
  // A few at a time, as each holds a Jacobian.
  const auto batch = static_cast<std::size_t>(threadCount());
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
