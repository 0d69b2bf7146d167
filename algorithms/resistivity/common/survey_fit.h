#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "algorithms/inversion/model_fit.h"
#include "algorithms/resistivity/common/inversion_options.h"
#include "algorithms/resistivity/common/problems.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric::resistivity {

inline constexpr std::size_t kFewestReadings = 4;

enum class FitIssue : std::uint8_t {
  kBadOption,
  kTooFewReadings,
  kLeftOut,
  kAbsurdIp,
  kIpFailed,
  kTurnedRobust,
  kLowSignalToNoise,
  kOutliersLeftOut,
  kOutliersKept,
  kStartFits,
  kPoorFit,
};

/// A value for each cell of a model.
struct FittedCells {
  std::vector<double> resistivity;    ///< Ωm
  std::vector<double> chargeability;  ///< mV/V; kNoValue without IP
  std::vector<double> sensitivity;    ///< Σ|∂ ln R/∂ ln ρ|/error over the readings
  std::vector<double> signal;         ///< The root of the sum of their squares
};

/// What is known of a model's cells.
struct GroundPrior {
  std::vector<Face> faces;
  std::vector<const SectionBody*> bodies;   ///< Each cell's starting body, or nullptr
  std::vector<ReferenceConstraint> logged;  ///< In Ωm
  std::vector<Interface> interfaces;
};

/// The steps of an inversion that do not depend on its grid: which readings to use, their errors, the fit of
/// resistivity and then of chargeability, and the verdict. Readings are counted among those in use, unless called rows.
class SurveyFit {
 public:
  /// The kind of inversion, mainly for the warnings.
  struct Kind {
    Message result;  ///< "section"
    Message causes;  ///< A sentence on what may make a fit poor
    std::size_t fewestReadings = kFewestReadings;
  };

  /// Checks the options, and leaves out the rows that have no resistance or have an obstacle. Both must outlive it.
  SurveyFit(std::size_t readings, const Measurements& measured, const InversionOptions& options, Kind kind,
            const std::function<Reason(std::size_t row)>& obstacleOf);

  /// The entries of the readings in use.
  template <typename T>
  std::vector<T> inUse(const std::vector<T>& all) const {
    std::vector<T> some;
    some.reserve(rows_.size());
    for (const std::size_t row : rows_) some.push_back(all[row]);
    return some;
  }

  /// Takes the resistances over 1 Ωm, and leaves out the readings whose apparent resistivity has no logarithm.
  void leaveOutImpossible(std::span<const double> uniform, std::span<const SpacePoint> places,
                          std::span<const Quadrupole> readings);
  const std::vector<double>& uniform() const { return uniform_; }

  /// The row of each reading in use.
  const std::vector<std::size_t>& rows() const { return rows_; }

  Observations observedResistivities();
  /// As fractions. Empty where there is no IP: instruments write zeros then.
  Observations observedChargeabilities();

  /// The response must be calibrated with uniform(), and outlive this.
  void fitResistivity(Response& response, GroundPrior prior, const Progress& progress);
  /// What that found.
  const FittedModel& found() const { return found_; }
  const std::vector<double>& resistivity() const { return problem_->resistivity(); }
  /// The problem, brought back to the model that was found.
  ResistivityProblem& problemAtResult(const Progress& progress);
  /// Fits the chargeability, and judges both fits. If the first fails, it is left out with a warning.
  FittedCells finish(const Progress& progress);

  const SurveyFitSummary& summary() const { return summary_; }
  SurveyFitSummary& summary() { return summary_; }

 private:
  /// Gathers the rows that have no reason to be left out. Returns how many have each reason, in words.
  Message gatherRows();
  void describeReadings();
  void explainWeights();
  std::vector<double> fitChargeability(const Observations& apparent, const Progress& progress);
  void judgeFit(const Message& quantity, const FitSummary& fit);

  const Measurements& measured_;
  const InversionOptions& options_;
  Kind kind_;
  std::vector<std::size_t> rows_;
  std::vector<double> uniform_;
  SurveyFitSummary summary_;
  Response* response_ = nullptr;
  GroundPrior ground_;
  Prior prior_;
  std::unique_ptr<ResistivityProblem> problem_;
  FittedModel found_;
};

/// The share of an inversion's work that its resistivity takes: 1 without IP.
double resistivityShare(const Measurements& measured);

/// The median depth of investigation of the deepest readings, m. A few near a null of their geometry seem far deeper,
/// and are passed over.
double investigatedDepth(std::span<const SpacePoint> places, std::span<const Quadrupole> readings);

/// Sensitivity falls with depth even where a model is sound, as the features that can be seen grow. So confidence rests
/// on a cell's signal: by how many errors, in root sum of squares, the readings would move if a patch there changed by
/// a factor e. The patch grows with depth. A good signal is the upper decile of `deepSignals`, those at the depth of
/// investigation, or 2 if that is more. Confidence is 1 for a good signal, and falls to 0 at a third of it.
std::vector<double> confidenceFrom(std::vector<double> cellSignals, std::vector<double> deepSignals);

}  // namespace geoelectric::resistivity
