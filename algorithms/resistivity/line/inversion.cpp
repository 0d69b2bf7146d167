#include "algorithms/resistivity/line/inversion.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <map>
#include <string_view>
#include <utility>

#include "algorithms/algebra/memory.h"
#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/common/problems.h"
#include "algorithms/resistivity/line/coverage.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

using namespace resistivity;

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

/// The median depth of investigation of the deepest readings. A few near a null of their geometry seem far deeper.
double investigatedDepth(const LineSurvey& survey, const PoleLayout& layout) {
  const std::vector<SpacePoint> places = unrolledPlaces(survey);
  const std::size_t stride = survey.readings.size() / 20000 + 1;
  std::vector<double> depths(survey.readings.size() / stride);
  parallelFor(depths.size(), [&](std::size_t i) { depths[i] = medianDepth(places, survey.readings[i * stride]); });
  const double deepest = std::fmin(quantile(depths, 1), 2 * quantile(depths, 0.95));
  return std::fmin(deepest, 0.4 * std::max(layout.to - layout.from, layout.nearest));
}

/// The grid and the wavenumbers of an inversion, which are quick to find and tell how much memory it needs.
struct Discretisation {
  PoleLayout layout;
  double seenDepth;
  double depth;
  LineGrid grid;
  ModelCells model;
  std::vector<Wavenumber> wavenumbers;

  Discretisation(const LineSurvey& survey, const InversionOptions& options)
      : layout(layOutPoles(survey, 0.05)),
        seenDepth(investigatedDepth(survey, layout)),
        depth(options.depth > 0 ? options.depth : 1.5 * seenDepth),
        grid(inversionGrid(layout, survey.terrain, std::max(depth, 1.5 * seenDepth), options.cellsPerSpacing)),
        model(grid, layout),
        wavenumbers(wavenumbersFor(layout, 3e-3)) {}

  double bytesNeeded() const {
    return LineModel::bytesNeeded(layout, grid, wavenumbers.size()) +
           CellResponse::bytesNeeded(layout.poles.size(), layout.readings.size(), model.cells.size()) +
           LambdaPath::bytesNeeded(layout.readings.size(), model.cells.size());
  }
};

/// One inversion, step by step. Readings are counted among those in use, unless called rows.
class LineInversion {
 public:
  LineInversion(const LineSurvey& survey, const Measurements& measured, const InversionOptions& options)
      : survey_(survey), measured_(measured), options_(options), used_(survey) {
    summary_.readings.resize(survey.readings.size());
  }

  InversionSummary run(const Progress& progress) {
    leaveOutUnusable();
    summary_.warnings = steepGroundWarnings(survey_);
    Discretisation plan(used_, options_);
    summary_.memory = plan.bytesNeeded();
    requireMemory(summary_.memory, options_.memoryLimit,
                  message("inverting ", rows_.size(), " readings of ", plan.layout.poles.size(), " electrodes"),
                  "split the line, use fewer cells per electrode spacing, or raise the memory limit");
    leaveOutImpossible(progress.part(0, 0.1));
    if (rows_.size() < plan.layout.readings.size()) plan = Discretisation(used_, options_);
    summary_.unknowns = plan.model.cells.size();
    LineModel model(std::move(plan.layout), std::move(plan.grid), std::move(plan.model), std::move(plan.wavenumbers));
    CellResponse response(model, model.layout().readings);
    response.calibrate(uniform_, measured_.uniform.empty() ? 0.2 : kSteadyTerrainShare, progress.part(0.1, 0.15));

    Observations chargeabilities = observedChargeabilities();
    const double split = chargeabilities.values.empty() ? 1 : 0.6;
    const Observations apparent = observedResistivities();
    const BoundedLog bounds{options_.lowestResistivity, options_.highestResistivity};
    ResistivityProblem ground(response, uniform_, apparent, bounds);
    const SectionBody host{.resistivity =
                               options_.startResistivity > 0 ? options_.startResistivity : median(apparent.values)};
    const std::vector<double> start =
        startModel(model, host, [&](const SectionBody& body) { return bounds.parameterOf(body.resistivity); });
    // A blurred resistivity section would put false bodies in the chargeability that is fitted on it.
    FitOptions fit = options_.fit;
    fit.pastErrors |= !chargeabilities.values.empty();
    summary_.resistivity = fitByGaussNewton(ground, start, model.cells().contacts, fit, progress.part(0.15, split));
    flagRejected(ground, chargeabilities);
    recordResistivity(model, ground, plan.depth, plan.seenDepth, progress);
    if (split < 1) fitChargeability(model, response, ground, chargeabilities, progress.part(split, 1));
    progress.set(1);
    return std::move(summary_);
  }

 private:
  /// Gathers the rows that have no reason to be left out. Returns how many have each reason, in words.
  std::string gatherRows() {
    rows_.clear();
    used_.readings.clear();
    std::map<std::string_view, int> counts;
    for (std::size_t row = 0; row < survey_.readings.size(); ++row) {
      if (const char* reason = summary_.readings[row].unused) {
        ++counts[reason];
        continue;
      }
      rows_.push_back(row);
      used_.readings.push_back(survey_.readings[row]);
    }
    std::string reasons;
    for (const auto& [reason, count] : counts)
      reasons += message(reasons.empty() ? "" : "; ", count, " where ", reason);
    if (rows_.size() < kFewestReadings) {
      throw InputError("only ", rows_.size(), " of ", survey_.readings.size(), " readings can be inverted",
                       reasons.empty() ? "" : " (left out: " + reasons + ")", "; at least ", kFewestReadings,
                       " are needed, so check the electrode numbers and the resistances");
    }
    return reasons;
  }

  void leaveOutUnusable() {
    for (std::size_t row = 0; row < survey_.readings.size(); ++row) {
      const double resistance = valueOrGap(measured_.resistance, row);
      summary_.readings[row].unused = std::isfinite(resistance) && resistance != 0
                                          ? modellingObstacle(survey_, survey_.readings[row])
                                          : "the resistance is missing or zero";
    }
    gatherRows();
  }

  /// Finds the true geometric factors, and leaves out the readings whose apparent resistivity has no logarithm.
  void leaveOutImpossible(const Progress& progress) {
    std::vector<double> uniform;
    for (const std::size_t row : rows_) uniform.push_back(valueOrGap(measured_.uniform, row));
    if (measured_.uniform.empty()) uniform = uniformGroundResistances(used_, progress, options_.memoryLimit);
    const std::vector<SpacePoint> places = placesOf(survey_.electrodes);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      FittedReading& reading = summary_.readings[rows_[i]];
      if (std::isnan(geometricFactor(places, used_.readings[i])) || !(std::abs(uniform[i]) > 0)) {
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
    summary_.warnings.push_back(message(survey_.readings.size() - rows_.size(), " of ", survey_.readings.size(),
                                        " readings were left out: ", reasons));
  }

  Observations observedResistivities() {
    Observations apparent;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const double error = valueOrGap(measured_.error, rows_[i]);
      apparent.values.push_back(measured_.resistance[rows_[i]] / uniform_[i]);
      apparent.errors.push_back(error > 0 && std::isfinite(error) ? error : options_.relativeError);
      summary_.readings[rows_[i]].error = apparent.errors.back();
    }
    return apparent;
  }

  /// As fractions. Empty where there is no IP: instruments write zeros then.
  Observations observedChargeabilities() {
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

  template <typename Parameter>
  std::vector<double> startModel(const LineModel& model, const SectionBody& host, Parameter parameterOf) const {
    const LineGrid& grid = model.grid();
    std::vector<double> start;
    for (const ModelCell& cell : model.cells().cells) {
      const double middle = (grid.x[cell.from] + grid.x[cell.to]) / 2;
      start.push_back(parameterOf(bodyAt(options_.startBodies, host, middle, grid.middleDepth(cell.row))));
    }
    return start;
  }

  /// A reading whose resistance is an outlier has no trustworthy chargeability either.
  void flagRejected(const ResistivityProblem& ground, Observations& chargeabilities) {
    const std::vector<std::size_t>& rejected = summary_.resistivity.rejected;
    if (rejected.empty()) return;
    std::vector<double> misfits;
    for (const std::size_t i : rejected) {
      summary_.readings[rows_[i]].unused = "outlier: no plausible section comes near it";
      misfits.push_back(100 * std::abs(1 - ground.resistances()[i] / measured_.resistance[rows_[i]]));
      if (!chargeabilities.values.empty()) chargeabilities.values[i] = kNoValue;
    }
    summary_.warnings.push_back(
        message(rejected.size(), " of ", survey_.readings.size(),
                " readings were left out as outliers, and do not count in χ² or the RMS: they miss the section by ",
                std::lround(quantile(misfits, 0)), " to ", std::lround(quantile(misfits, 1)),
                " %. Turn off the rejection of outliers to fit them too"));
  }

  void recordResistivity(const LineModel& model, ResistivityProblem& ground, double depth, double seenDepth,
                         const Progress& progress) {
    std::vector<double> misfits;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      if (summary_.readings[rows_[i]].unused) continue;
      summary_.readings[rows_[i]].resistance = ground.resistances()[i];
      misfits.push_back(100 * (1 - ground.resistances()[i] / measured_.resistance[rows_[i]]));
    }
    summary_.rms = rootMeanSquare(misfits);
    judgeFit("resistivity", summary_.resistivity);

    shownCells_ = cellsOfSection(model, depth);
    summary_.cells = describeCells(model, shownCells_, ground.resistivity(), ground.jacobian(progress), seenDepth);
    if (options_.depth > 0) return;
    double known = seenDepth / 2;
    for (const InvertedCell& cell : summary_.cells) known = std::max(known, cell.confidence > 0 ? cell.bottom : 0);
    std::erase_if(summary_.cells, [known](const InvertedCell& cell) { return cell.top >= known; });
    shownCells_.resize(summary_.cells.size());
  }

  void fitChargeability(const LineModel& model, CellResponse& response, const ResistivityProblem& ground,
                        const Observations& apparent, const Progress& progress) {
    ChargeabilityProblem problem(response, uniform_, ground, apparent);
    // At zero the readings would not respond to the parameters.
    const SectionBody host{.chargeability = 1000 * std::max(median(apparent.values), median(apparent.errors) / 2)};
    const std::vector<double> start = startModel(model, host, [&](const SectionBody& body) {
      return problem.transform().parameterOf((body.chargeability > 0 ? body : host).chargeability / 1000);
    });
    FitOptions fit = options_.fit;
    fit.regularisation = options_.chargeabilityRegularisation;
    fit.rejectOutliers = false;
    const FitSummary result = fitByGaussNewton(problem, start, model.cells().contacts, fit, progress);
    std::vector<double> misfits;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      if (summary_.readings[rows_[i]].unused) continue;
      summary_.readings[rows_[i]].chargeability = 1000 * problem.predicted()[i];
      misfits.push_back(1000 * (apparent.values[i] - problem.predicted()[i]));
    }
    for (std::size_t i = 0; i < shownCells_.size(); ++i)
      summary_.cells[i].chargeability = 1000 * problem.chargeability()[shownCells_[i]];
    summary_.chargeabilityRms = rootMeanSquare(misfits);
    summary_.chargeability = result;
    judgeFit("chargeability", result);
  }

  void judgeFit(const char* quantity, const FitSummary& fit) {
    constexpr double kPoorFit = 2;
    if (fit.stop == StopReason::kStartFits) {
      summary_.warnings.push_back(message("the ", quantity,
                                          " section is the starting model, which already fits within ",
                                          "the errors; if the readings are better than stated, give smaller errors"));
    }
    if (fit.outlierShare > 0.2) {
      summary_.warnings.push_back(message(
          "outliers: ", fit.outliers, " of the readings make up ", std::lround(100 * fit.outlierShare), " % of the ",
          quantity, " fit's χ², which is ", std::setprecision(3), fit.typicalChiSquared, " for the bulk of them. ",
          options_.fit.robust
              ? "The robust data norm has given them little weight"
              : "They may have put false bodies in the section: flag them, or use the robust data norm"));
    }
    const double chiSquared = options_.fit.robust ? fit.typicalChiSquared : fit.chiSquared();
    if (chiSquared <= kPoorFit) return;
    summary_.warnings.push_back(
        message("the ", quantity, " fit is poor: the misfit is ", std::setprecision(2), std::sqrt(chiSquared),
                " times the errors. It stopped because ", describe(fit.stop),
                ". The errors may be understated, an electrode misplaced, or the ground not the same across the line"));
  }

  const LineSurvey& survey_;
  const Measurements& measured_;
  const InversionOptions& options_;
  LineSurvey used_;
  std::vector<std::size_t> rows_;        ///< Of the readings in use
  std::vector<double> uniform_;          ///< Their resistances over 1 Ωm
  std::vector<std::size_t> shownCells_;  ///< The model cell behind each of the summary's
  InversionSummary summary_;
};

}  // namespace

InversionSummary invertLine(const LineSurvey& survey, const Measurements& measured, const InversionOptions& options,
                            const Progress& progress) {
  validateInversion(options);
  return LineInversion(survey, measured, options).run(progress);
}

}  // namespace geoelectric
