#include "algorithms/resistivity/common/survey_fit.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <map>
#include <string_view>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric::resistivity {
namespace {

constexpr std::size_t kFewestReadings = 4;

void validateInversion(const InversionOptions& options) {
  const auto require = [](bool holds, const char* name, double value, const char* rule) {
    if (!holds) throw InputError(name, " is ", value, "; give ", rule);
  };
  require(options.relativeError > 0 && options.relativeError < 1, "the relative error", options.relativeError,
          "a fraction between 0 and 1, such as 0.03 for 3 %");
  require(options.chargeabilityRelativeError >= 0, "the relative error of IP", options.chargeabilityRelativeError,
          "0 or more");
  require(options.chargeabilityAbsoluteError > 0, "the absolute error of IP", options.chargeabilityAbsoluteError,
          "more than 0");
  for (const double lambda : {options.fit.regularisation, options.chargeabilityRegularisation})
    require(lambda >= 0 && std::isfinite(lambda), "the regularisation", lambda,
            "more than 0, or 0 to find it from the errors");
  require(options.fit.verticalWeight >= 0.01 && options.fit.verticalWeight <= 100, "the vertical weight",
          options.fit.verticalWeight, "0.01 to 100");
  require(options.fit.maxIterations > 0, "the limit on iterations", options.fit.maxIterations, "1 or more");
  require(options.lowestResistivity >= 0, "the lowest resistivity", options.lowestResistivity, "0 or more");
  require(options.highestResistivity > options.lowestResistivity, "the highest resistivity", options.highestResistivity,
          "more than the lowest");
  require(options.startResistivity >= 0 && std::isfinite(options.startResistivity), "the starting resistivity",
          options.startResistivity, "more than 0, or 0 to take it from the readings");
  require(options.depth >= 0 && std::isfinite(options.depth), "the depth", options.depth,
          "more than 0, or 0 to take it from the readings");
  require(options.cellsPerSpacing >= 1 && options.cellsPerSpacing <= 8, "the number of cells per electrode spacing",
          options.cellsPerSpacing, "1 to 8");
  validateBodies(options.startBodies);
}

double valueOrGap(const std::vector<double>& values, std::size_t index) {
  return index < values.size() ? values[index] : kNoValue;
}

void sumSensitivities(const ScaledJacobian& jacobian, FittedCells& cells) {
  cells.sensitivity.assign(jacobian.matrix.rows, 0);
  cells.signal.assign(jacobian.matrix.rows, 0);
  parallelFor(jacobian.matrix.rows, [&](std::size_t cell) {
    const float* row = jacobian.matrix.values + cell * jacobian.matrix.stride;
    double sum = 0;
    double squares = 0;
#pragma omp simd reduction(+ : sum, squares)
    for (std::size_t i = 0; i < jacobian.matrix.columns; ++i) {
      const double value = jacobian.readingScale[i] * row[i];
      sum += std::abs(value);
      squares += value * value;
    }
    cells.sensitivity[cell] = sum;
    cells.signal[cell] = std::sqrt(squares);
  });
}

}  // namespace

SurveyFit::SurveyFit(std::size_t readings, const Measurements& measured, const InversionOptions& options, Words words,
                     const std::function<const char*(std::size_t)>& obstacleOf)
    : measured_(measured), options_(options), words_(words) {
  validateInversion(options);
  summary_.readings.resize(readings);
  for (std::size_t row = 0; row < readings; ++row) {
    const double resistance = valueOrGap(measured_.resistance, row);
    summary_.readings[row].unused =
        std::isfinite(resistance) && resistance != 0 ? obstacleOf(row) : "the resistance is missing or zero";
  }
  gatherRows();
}

std::string SurveyFit::gatherRows() {
  rows_.clear();
  std::map<std::string_view, int> counts;
  for (std::size_t row = 0; row < summary_.readings.size(); ++row) {
    if (const char* reason = summary_.readings[row].unused) {
      ++counts[reason];
      continue;
    }
    rows_.push_back(row);
  }
  std::string reasons;
  for (const auto& [reason, count] : counts) reasons += message(reasons.empty() ? "" : "; ", count, " where ", reason);
  if (rows_.size() < kFewestReadings) {
    throw InputError("only ", rows_.size(), " of ", summary_.readings.size(), " readings can be inverted",
                     reasons.empty() ? "" : " (left out: " + reasons + ")", "; at least ", kFewestReadings,
                     " are needed, so check the electrode numbers and the resistances");
  }
  return reasons;
}

void SurveyFit::leaveOutImpossible(std::span<const double> uniform, std::span<const SpacePoint> places,
                                   std::span<const Quadrupole> readings) {
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    FittedReading& reading = summary_.readings[rows_[i]];
    if (std::isnan(geometricFactor(places, readings[i])) || !(std::abs(uniform[i]) > 0)) {
      reading.unused = "M and N lie on one equipotential";
      continue;
    }
    reading.terrainK = 1 / uniform[i];
    if (measured_.resistance[rows_[i]] / uniform[i] > 0)
      uniform_.push_back(uniform[i]);
    else
      reading.unused = "the apparent resistivity is negative";
  }
  const std::string reasons = gatherRows();
  if (reasons.empty()) return;
  summary_.warnings.push_back(message(summary_.readings.size() - rows_.size(), " of ", summary_.readings.size(),
                                      " readings were left out: ", reasons));
}

Observations SurveyFit::observedResistivities() {
  Observations apparent;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const double error = valueOrGap(measured_.error, rows_[i]);
    apparent.values.push_back(measured_.resistance[rows_[i]] / uniform_[i]);
    apparent.errors.push_back(error > 0 && std::isfinite(error) ? error : options_.relativeError);
    summary_.readings[rows_[i]].error = apparent.errors.back();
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
    const bool usable = std::abs(value) < 1000;
    measured += usable && value != 0;
    absurd += std::abs(value) >= 1000;
    apparent.values.push_back(usable ? value / 1000 : kNoValue);
    apparent.errors.push_back(error / 1000);
  }
  if (absurd > 0) summary_.warnings.push_back(message(absurd, " chargeabilities beyond ±1000 mV/V were left out"));
  return measured < kFewestReadings ? Observations{} : apparent;
}

FittedCells SurveyFit::run(CellResponse& response, std::span<const CellContact> contacts,
                           std::span<const SectionBody* const> startBodies, const Progress& progress) {
  summary_.unknowns = startBodies.size();
  Observations chargeabilities = observedChargeabilities();
  const double split = chargeabilities.values.empty() ? 1 : 0.55;
  const Observations apparent = observedResistivities();
  const BoundedLog bounds{options_.lowestResistivity, options_.highestResistivity};
  ResistivityProblem ground(response, uniform_, apparent, bounds);
  const double host = options_.startResistivity > 0 ? options_.startResistivity : median(apparent.values);
  std::vector<double> start;
  for (const SectionBody* body : startBodies) start.push_back(bounds.parameterOf(body ? body->resistivity : host));
  // A blurred resistivity would put false bodies in the chargeability that is fitted on it.
  FitOptions fit = options_.fit;
  fit.pastErrors |= !chargeabilities.values.empty();
  summary_.resistivity = fitByGaussNewton(ground, start, contacts, fit, progress.part(0, split));
  flagRejected(ground, chargeabilities);

  std::vector<double> misfits;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (summary_.readings[rows_[i]].unused) continue;
    summary_.readings[rows_[i]].resistance = ground.resistances()[i];
    misfits.push_back(100 * (1 - ground.resistances()[i] / measured_.resistance[rows_[i]]));
  }
  summary_.rms = rootMeanSquare(misfits);
  judgeFit("resistivity", summary_.resistivity);
  FittedCells cells{ground.resistivity(), std::vector(start.size(), kNoValue)};
  sumSensitivities(ground.jacobian(progress), cells);
  if (split < 1) {
    ChargeabilityProblem problem(response, uniform_, ground, chargeabilities);
    cells.chargeability = fitChargeability(problem, chargeabilities, contacts, startBodies, progress.part(split, 1));
  }
  progress.set(1);
  return cells;
}

void SurveyFit::flagRejected(const ResistivityProblem& ground, Observations& chargeabilities) {
  const std::vector<std::size_t>& rejected = summary_.resistivity.rejected;
  if (rejected.empty()) return;
  std::vector<double> misfits;
  for (const std::size_t i : rejected) {
    summary_.readings[rows_[i]].unused = "outlier: no plausible section comes near it";
    misfits.push_back(100 * std::abs(1 - ground.resistances()[i] / measured_.resistance[rows_[i]]));
    if (!chargeabilities.values.empty()) chargeabilities.values[i] = kNoValue;
  }
  summary_.warnings.push_back(
      message(rejected.size(), " of ", summary_.readings.size(),
              " readings were left out as outliers, and do not count in χ² or the RMS: they miss the model by ",
              std::lround(quantile(misfits, 0)), " to ", std::lround(quantile(misfits, 1)),
              " %. Turn off the rejection of outliers to fit them too"));
}

std::vector<double> SurveyFit::fitChargeability(ChargeabilityProblem& problem, const Observations& apparent,
                                                std::span<const CellContact> contacts,
                                                std::span<const SectionBody* const> startBodies,
                                                const Progress& progress) {
  // At zero the readings would not respond to the parameters.
  const double host = std::max(median(apparent.values), median(apparent.errors) / 2);
  std::vector<double> start;
  for (const SectionBody* body : startBodies)
    start.push_back(
        problem.transform().parameterOf(body && body->chargeability > 0 ? body->chargeability / 1000 : host));
  FitOptions fit = options_.fit;
  fit.regularisation = options_.chargeabilityRegularisation;
  fit.rejectOutliers = false;
  const FitSummary result = fitByGaussNewton(problem, start, contacts, fit, progress);
  std::vector<double> misfits;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (summary_.readings[rows_[i]].unused) continue;
    summary_.readings[rows_[i]].chargeability = 1000 * problem.predicted()[i];
    misfits.push_back(1000 * (apparent.values[i] - problem.predicted()[i]));
  }
  summary_.chargeabilityRms = rootMeanSquare(misfits);
  summary_.chargeability = result;
  judgeFit("chargeability", result);
  std::vector<double> chargeability = problem.chargeability();
  for (double& value : chargeability) value *= 1000;
  return chargeability;
}

void SurveyFit::judgeFit(const char* quantity, const FitSummary& fit) {
  constexpr double kPoorFit = 2;
  if (fit.stop == StopReason::kStartFits) {
    summary_.warnings.push_back(message("the ", quantity, " ", words_.result,
                                        " is the starting model, which already fits within ",
                                        "the errors; if the readings are better than stated, give smaller errors"));
  }
  if (fit.outlierShare > 0.2) {
    summary_.warnings.push_back(message(
        "outliers: ", fit.outliers, " of the readings make up ", std::lround(100 * fit.outlierShare), " % of the ",
        quantity, " fit's χ², which is ", std::setprecision(3), fit.typicalChiSquared, " for the bulk of them. ",
        options_.fit.robust ? "The robust data norm has given them little weight"
                            : message("They may have put false bodies in the ", words_.result,
                                      ": flag them, or use the robust data norm")));
  }
  const double chiSquared = options_.fit.robust ? fit.typicalChiSquared : fit.chiSquared();
  if (chiSquared <= kPoorFit) return;
  summary_.warnings.push_back(message("the ", quantity, " fit is poor: the misfit is ", std::setprecision(2),
                                      std::sqrt(chiSquared), " times the errors. It stopped because ",
                                      describe(fit.stop),
                                      ". The errors may be understated, an electrode misplaced, or ", words_.doubt));
}

double investigatedDepth(std::span<const SpacePoint> places, std::span<const Quadrupole> readings) {
  const std::size_t stride = readings.size() / 20000 + 1;
  std::vector<double> depths(readings.size() / stride);
  parallelFor(depths.size(), [&](std::size_t i) { depths[i] = medianDepth(places, readings[i * stride]); });
  return std::fmin(quantile(depths, 1), 2 * quantile(depths, 0.95));
}

std::vector<double> confidenceFrom(std::vector<double> signals, std::vector<double> deepSignals) {
  const double good = std::fmax(quantile(std::move(deepSignals), 0.9), 2.0);
  for (double& signal : signals) signal = std::clamp(std::log(3 * signal / good) / std::log(3.0), 0.0, 1.0);
  return signals;
}

}  // namespace geoelectric::resistivity
