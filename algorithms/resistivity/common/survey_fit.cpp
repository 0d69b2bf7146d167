#include "algorithms/resistivity/common/survey_fit.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric::resistivity {
namespace {

void validateInversion(const InversionOptions& options) {
  const auto require = [](bool holds, const Message& name, double value, const Message& rule) {
    if (!holds) throw InputError(msg::tr("%1 is %2; give %3", name, value, rule).as(FitIssue::kBadOption));
  };
  require(options.relativeError > 0 && options.relativeError < 1, msg::tr("the relative error"), options.relativeError,
          msg::tr("a fraction between 0 and 1, such as 0.03 for 3 %"));
  require(options.chargeabilityRelativeError >= 0, msg::tr("the relative error of IP"),
          options.chargeabilityRelativeError, msg::tr("0 or more"));
  require(options.chargeabilityAbsoluteError > 0, msg::tr("the absolute error of IP"),
          options.chargeabilityAbsoluteError, msg::tr("more than 0"));
  require(options.voltageError >= 0, msg::tr("the error of the voltage"), options.voltageError, msg::tr("0 or more"));
  for (const double lambda : {options.fit.regularisation, options.chargeabilityRegularisation})
    require(lambda >= 0 && std::isfinite(lambda), msg::tr("the regularisation"), lambda,
            msg::tr("more than 0, or 0 to find it from the errors"));
  require(options.fit.verticalWeight >= 0.01 && options.fit.verticalWeight <= 100, msg::tr("the vertical weight"),
          options.fit.verticalWeight, msg::tr("0.01 to 100"));
  require(options.fit.maxIterations > 0, msg::tr("the limit on iterations"), options.fit.maxIterations,
          msg::tr("1 or more"));
  require(options.lowestResistivity >= 0, msg::tr("the lowest resistivity"), options.lowestResistivity,
          msg::tr("0 or more"));
  require(options.highestResistivity > options.lowestResistivity, msg::tr("the highest resistivity"),
          options.highestResistivity, msg::tr("more than the lowest"));
  require(options.startResistivity >= 0 && std::isfinite(options.startResistivity), msg::tr("the starting resistivity"),
          options.startResistivity, msg::tr("more than 0, or 0 to take it from the readings"));
  require(options.depth >= 0 && std::isfinite(options.depth), msg::tr("the depth"), options.depth,
          msg::tr("more than 0, or 0 to take it from the readings"));
  require(options.cellsPerSpacing >= 1 && options.cellsPerSpacing <= 8,
          msg::tr("the number of cells per electrode spacing"), options.cellsPerSpacing, msg::tr("1 to 8"));
  validateBodies(options.startBodies);
}

double valueOrGap(const std::vector<double>& values, std::size_t index) {
  return index < values.size() ? values[index] : kNoValue;
}

/// Instruments write zeros where they measure no IP.
bool isMeasuredIp(double value) {
  return std::abs(value) < 1000 && value != 0;
}

}  // namespace

SurveyFit::SurveyFit(std::size_t readings, const Measurements& measured, const InversionOptions& options, Kind kind,
                     const std::function<Reason(std::size_t)>& obstacleOf)
    : measured_(measured), options_(options), kind_(std::move(kind)) {
  validateInversion(options);
  summary_.readings.resize(readings);
  for (std::size_t row = 0; row < readings; ++row) {
    const double resistance = valueOrGap(measured_.resistance, row);
    summary_.readings[row].unused =
        std::isfinite(resistance) && resistance != 0 ? obstacleOf(row) : Reason::NoResistance;
    if (row < measured_.flagged.size() && measured_.flagged[row])
      summary_.readings[row].unused = Reason::FlagUnexplained;
  }
  gatherRows();
}

Message SurveyFit::gatherRows() {
  rows_.clear();
  std::map<Reason, int> counts;
  for (std::size_t row = 0; row < summary_.readings.size(); ++row) {
    const Reason reason = summary_.readings[row].unused;
    if (reason == Reason::None)
      rows_.push_back(row);
    else if (reason != Reason::FlagUnexplained)
      ++counts[reason];
  }
  Message reasons;
  for (const auto& [reason, count] : counts)
    reasons = reasons.then(msg::tr("%1 where %2", count, noteOf(reason)).as(reason));
  if (rows_.size() >= kind_.fewestReadings) return reasons;
  throw InputError((reasons.empty() ? msg::tr("only %1 of %2 readings can be inverted; at least %3 are needed, so "
                                              "check the electrode numbers and the resistances",
                                              rows_.size(), summary_.readings.size(), kind_.fewestReadings)
                                    : msg::tr("only %1 of %2 readings can be inverted (left out: %4); at least %3 are "
                                              "needed, so check the electrode numbers and the resistances",
                                              rows_.size(), summary_.readings.size(), kind_.fewestReadings, reasons))
                       .as(FitIssue::kTooFewReadings));
}

void SurveyFit::leaveOutImpossible(std::span<const double> uniform, std::span<const SpacePoint> places,
                                   std::span<const Quadrupole> readings) {
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    FittedReading& reading = summary_.readings[rows_[i]];
    if (std::isnan(geometricFactor(places, readings[i])) || !(std::abs(uniform[i]) > 0)) {
      reading.unused = Reason::Equipotential;
      continue;
    }
    reading.terrainK = 1 / uniform[i];
    if (measured_.resistance[rows_[i]] / uniform[i] > 0)
      uniform_.push_back(uniform[i]);
    else
      reading.unused = Reason::NegativeResistivity;
  }
  const Message reasons = gatherRows();
  if (reasons.empty()) return;
  const std::size_t offered = summary_.readings.size() - std::ranges::count(measured_.flagged, true);
  summary_.warnings.push_back(
      msg::tr("%1 of %2 readings were left out: %3", offered - rows_.size(), offered, reasons).as(FitIssue::kLeftOut));
}

Observations SurveyFit::observedResistivities() {
  Observations apparent;
  // The current, where it is known, is V/R. Without it, the resistance stands for the signal.
  std::vector<double> currents;
  for (const std::size_t row : rows_) {
    const double current = std::abs(valueOrGap(measured_.voltage, row) / measured_.resistance[row]);
    currents.push_back(current > 0 ? current : kNoValue);
  }
  const double usualCurrent = median(currents);
  summary_.noiseInVolts = usualCurrent > 0;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const double resistance = measured_.resistance[rows_[i]];
    double error = valueOrGap(measured_.error, rows_[i]);
    if (!(error > 0 && std::isfinite(error))) error = options_.relativeError;
    const double current = currents[i] > 0 ? currents[i] : summary_.noiseInVolts ? usualCurrent : 1;
    apparent.strengths.push_back(std::abs(resistance) * current);
    if (currents[i] > 0) error = std::hypot(error, options_.voltageError / apparent.strengths.back());
    apparent.values.push_back(resistance / uniform_[i]);
    apparent.errors.push_back(error);
    summary_.readings[rows_[i]].error = error;
  }
  return apparent;
}

Observations SurveyFit::observedChargeabilities() {
  Observations apparent;
  std::size_t measured = 0;
  std::size_t absurd = 0;
  for (const std::size_t row : rows_) {
    const double value = valueOrGap(measured_.chargeability, row);
    double error = valueOrGap(measured_.chargeabilityError, row);
    if (!(error > 0))
      error = options_.chargeabilityRelativeError * std::abs(value) + options_.chargeabilityAbsoluteError;
    // A reading whose resistance is an outlier has no trustworthy chargeability either.
    const bool usable = std::abs(value) < 1000 && summary_.readings[row].isUsed();
    measured += usable && isMeasuredIp(value);
    absurd += std::abs(value) >= 1000;
    apparent.values.push_back(usable ? value / 1000 : kNoValue);
    apparent.errors.push_back(error / 1000);
  }
  if (absurd > 0)
    summary_.warnings.push_back(
        msg::tr("%1 chargeabilities beyond ±1000 mV/V were left out", absurd).as(FitIssue::kAbsurdIp));
  return measured < kind_.fewestReadings ? Observations{} : apparent;
}

void SurveyFit::fitResistivity(Response& response, GroundPrior prior, const Progress& progress) {
  response_ = &response;
  ground_ = std::move(prior);
  summary_.unknowns = ground_.bodies.size();
  const BoundedLog bounds{options_.lowestResistivity, options_.highestResistivity};
  problem_ = std::make_unique<ResistivityProblem>(response, uniform_, observedResistivities(), bounds);
  const double host = options_.startResistivity > 0 ? options_.startResistivity : median(problem_->observed().values);
  prior_ = {{}, ground_.faces, ground_.logged, ground_.interfaces};
  for (const SectionBody* body : ground_.bodies)
    prior_.reference.push_back(bounds.parameterOf(body ? body->resistivity : host));
  for (ReferenceConstraint& own : prior_.constraints) own.value = bounds.parameterOf(own.value);
  // A blurred resistivity would put false bodies in the chargeability that is fitted on it.
  FitOptions fit = options_.fit;
  fit.pastErrors |= resistivityShare(measured_) < 1;
  // That share includes the readings which are gone already, unless few would be left to it.
  const auto inUse = static_cast<double>(rows_.size());
  const auto all = static_cast<double>(summary_.readings.size() + measured_.withheld);
  fit.mostRejected = std::max(1 - (1 - fit.mostRejected) * all / inUse, fit.mostRejected / 4);
  found_ = fitModel(*problem_, prior_, fit, progress);
  summary_.resistivity = found_.summary;
  describeReadings();
}

ResistivityProblem& SurveyFit::problemAtResult(const Progress& progress) {
  problem_->residuals(found_.model, progress);
  return *problem_;
}

void SurveyFit::describeReadings() {
  const FitSummary& fit = summary_.resistivity;
  const ErrorShares shares = problem_->errorShares();
  for (const std::size_t i : fit.rejected) {
    const bool isWeak = fit.excess.noise > 0 && std::abs(found_.residuals[i]) < 3 * fit.spreads[i];
    summary_.readings[rows_[i]].unused = isWeak ? Reason::LowSignalToNoise : Reason::Outlier;
  }
  std::vector<double> misfits;
  std::vector<double> sizes;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    FittedReading& reading = summary_.readings[rows_[i]];
    const double ratio = problem_->resistances()[i] / measured_.resistance[rows_[i]];
    reading.weight = fit.weights[i];
    reading.logMisfit = ratio > 0 ? -std::log(ratio) : kInfinity;
    reading.spread = fit.spreads[i] * reading.error;
    reading.noise = fit.excess.noise * shares.noise[i] * reading.error;
    if (!reading.isUsed()) continue;
    reading.resistance = problem_->resistances()[i];
    misfits.push_back(100 * (1 - ratio));
    sizes.push_back(100 * std::abs(found_.residuals[i]) * reading.error);
  }
  summary_.rms = rootMeanSquare(misfits);
  summary_.medianMisfit = median(sizes);
  summary_.meanMisfit = std::reduce(sizes.begin(), sizes.end()) / static_cast<double>(sizes.size());
}

FittedCells SurveyFit::finish(const Progress& progress) {
  explainWeights();
  judgeFit(msg::tr("resistivity"), summary_.resistivity);
  auto [sizes, squares] = problemAtResult(progress.part(0, 0)).jacobian(progress).columnSums();
  for (double& value : squares) value = std::sqrt(value);
  FittedCells cells{problem_->resistivity(), std::vector(sizes.size(), kNoValue), sizes, squares};
  const Observations chargeabilities = observedChargeabilities();
  try {
    if (!chargeabilities.values.empty()) cells.chargeability = fitChargeability(chargeabilities, progress);
  } catch (const Cancelled&) {
    throw;
  } catch (const std::exception& error) {
    const auto* input = dynamic_cast<const InputError*>(&error);
    // The resistivity does not rest on the IP, so it stands.
    summary_.warnings.push_back(
        msg::tr("the IP could not be fitted, so the %1 has resistivity alone. Check the IP values and their unit. The "
                "fit ended with: %2",
                kind_.result, input ? input->message() : verbatim(error.what()))
            .as(FitIssue::kIpFailed));
  }
  progress.set(1);
  return cells;
}

void SurveyFit::explainWeights() {
  const FitSummary& fit = summary_.resistivity;
  if (fit.stalledChiSquared > 0) {
    summary_.warnings.push_back(
        msg::tr("some readings held least squares at χ² %1, so the fit went on with the robust data norm. Turn "
                "AUTO_ROBUST off to keep to least squares",
                Significant{fit.stalledChiSquared, 3})
            .as(FitIssue::kTurnedRobust));
  }
  const std::size_t offered = summary_.readings.size() - std::ranges::count(measured_.flagged, true);
  std::vector<double> misfits;
  for (const std::size_t i : fit.rejected) {
    if (summary_.readings[rows_[i]].unused == Reason::Outlier)
      misfits.push_back(100 * std::abs(1 - problem_->resistances()[i] / measured_.resistance[rows_[i]]));
  }
  if (misfits.size() < fit.rejected.size()) {
    summary_.warnings.push_back(
        msg::tr("%1 of %2 readings were left out, as the noise is over a quarter of their signal",
                fit.rejected.size() - misfits.size(), offered)
            .as(FitIssue::kLowSignalToNoise));
  }
  if (misfits.empty()) return;
  summary_.warnings.push_back(
      msg::tr("%1 of %2 readings were left out as outliers, and do not count in χ² or the RMS: they miss the model by "
              "%3 to %4 %. Turn off the rejection of outliers to fit them too",
              misfits.size(), offered, std::lround(quantile(misfits, 0)), std::lround(quantile(misfits, 1)))
          .as(FitIssue::kOutliersLeftOut));
}

std::vector<double> SurveyFit::fitChargeability(const Observations& apparent, const Progress& progress) {
  ChargeabilityProblem problem(*response_, uniform_, *problem_, apparent);
  Prior prior{.faces = ground_.faces, .interfaces = ground_.interfaces};
  for (const SectionBody* body : ground_.bodies)
    prior.reference.push_back(body && body->chargeability > 0
                                  ? problem.transform().parameterOf(body->chargeability / 1000)
                                  : problem.hostParameter());
  FitOptions fit = options_.fit;
  fit.regularisation = options_.chargeabilityRegularisation;
  fit.rejectOutliers = false;
  const FitSummary result = fitModel(problem, prior, fit, progress).summary;
  std::vector<double> misfits;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (!summary_.readings[rows_[i]].isUsed()) continue;
    summary_.readings[rows_[i]].chargeability = 1000 * problem.predicted()[i];
    misfits.push_back(1000 * (apparent.values[i] - problem.predicted()[i]));
  }
  summary_.chargeabilityRms = rootMeanSquare(misfits);
  summary_.chargeability = result;
  judgeFit(msg::tr("chargeability"), result);
  std::vector<double> chargeability = problem.chargeability();
  for (double& value : chargeability) value *= 1000;
  return chargeability;
}

void SurveyFit::judgeFit(const Message& quantity, const FitSummary& fit) {
  if (fit.stop == StopReason::kStartFits) {
    summary_.warnings.push_back(
        msg::tr("the %1 %2 is the starting model, which already fits within the errors; if the readings are better "
                "than stated, give smaller errors",
                quantity, kind_.result)
            .as(FitIssue::kStartFits));
  }
  if (fit.outlierShare > 0.2) {
    summary_.warnings.push_back(
        msg::tr("outliers: %1 of the readings make up %2 % of the %3 fit's χ², which is %4 for the bulk of them. %5",
                fit.outliers, std::lround(100 * fit.outlierShare), quantity, Significant{fit.typicalChiSquared, 3},
                fit.robust ? msg::tr("The robust data norm has given them little weight")
                           : msg::tr("They may have put false bodies in the %1: flag them, or use the robust data norm",
                                     kind_.result))
            .as(FitIssue::kOutliersKept));
  }
  const double chiSquared = fit.robust ? fit.typicalChiSquared : fit.chiSquared();
  if (chiSquared <= kPoorChiSquared) return;
  summary_.warnings.push_back(
      msg::tr("the %1 fit is poor: the misfit is %2 times the errors. It stopped because %3. %4", quantity,
              Significant{std::sqrt(chiSquared), 2}, describe(fit.stop), kind_.causes)
          .as(FitIssue::kPoorFit));
}

double resistivityShare(const Measurements& measured) {
  return std::cmp_less(std::ranges::count_if(measured.chargeability, isMeasuredIp), kFewestReadings) ? 1 : 0.55;
}

double investigatedDepth(std::span<const SpacePoint> places, std::span<const Quadrupole> readings) {
  const std::size_t stride = readings.size() / 20000 + 1;
  std::vector<double> depths(readings.size() / stride);
  parallelFor(depths.size(), [&](std::size_t i) { depths[i] = medianDepth(places, readings[i * stride]); });
  return std::fmin(quantile(depths, 1), 2 * quantile(depths, 0.95));
}

std::vector<double> confidenceFrom(std::vector<double> cellSignals, std::vector<double> deepSignals) {
  const double good = std::fmax(quantile(std::move(deepSignals), 0.9), 2.0);
  for (double& signal : cellSignals) signal = std::clamp(std::log(3 * signal / good) / std::log(3.0), 0.0, 1.0);
  return cellSignals;
}

}  // namespace geoelectric::resistivity
