#pragma once

namespace geoelectric {

/// Every threshold of a fit. A misfit is χ² per reading, and a miss is counted in a reading's errors.
struct FitThresholds {
  // The choice of λ
  double misfitAim = 0.96;  ///< The last steps aim a little below 1, as they tend to fall short
  double misfitCut =
      0.05;  ///< A step aims no lower than this share of the misfit, as a linear model seldom holds for more
  double steepestFall = 12;  ///< λ falls by no more than this factor in a step
  /// λ stays above this multiple of the misfit. Where the errors are understated, the misfit measures the true noise,
  /// and a lower λ would turn that noise into structure.
  double leastLambdaPerMisfit = 1;
  double systematicCut = 0.85;  ///< A misfit is not noise if halving λ would cut it to this share
  double moderateLambda = 15;  ///< A fit that goes past the errors stops at this λ, which is usual for a smooth section

  /// With interfaces the smoothest model may fit at any λ, so λ stops here. Each interface weighs the inverse of this
  /// in all, so that a jump of 1 across it never costs more than one unit of χ², and one that is not sensed stays 0.
  double greatestLambdaWithInterfaces = 1000;

  // The step
  double longestStep = 4;           ///< No parameter changes by more
  double sufficientDecrease = 0.1;  ///< Armijo's share of the gain that the linear model promises

  // Stopping
  double misfitTolerance = 1.08;  ///< The misfit counts as 1 within this factor
  double leastGain = 0.03;        ///< An iteration that gains less than this share has converged
  double slowShare = 0.8;         ///< A whole step that leaves more than this share of the misfit is slow
  int leastReweightings = 5;      ///< IRLS needs a few rounds to sharpen a model, even if it fits already
  int leastAfterChange = 3;       ///< And these after a change of norm, or a cut

  // The support for an interface
  double significantGain = 9;  ///< In χ², of one more unknown: three standard deviations
  double leastContrast = 2;    ///< A lesser step in the value is as likely the patchiness of one unit as a boundary

  // Outliers
  double huberCorner = 1.5;  ///< Beyond this many typical misses a robust misfit grows linearly
  double outlierMiss = 5;    ///< An outlier misses by this many errors, and as many typical misses
  /// Noise that is over this share of the signal no longer averages out in a logarithm, least of all where the readings
  /// that it made negative have gone.
  double greatestNoiseShare = 0.25;
  double leastOutlierShare = 0.4;  ///< Of χ², for a few outliers to be the cause of a stall
  double heavyTails = 1.4;         ///< χ² over that of the bulk of the readings, from which the robust norm is taken
  double leastChangeOfPull = 0.2;  ///< New weights are worth another round if they change the gradient by this share…
  double leastRiseOfMisfit = 1.15;  ///< …or raise the misfit by this factor
  int mostReviews = 3;              ///< Of a robust fit's weights, before the last one
};

}  // namespace geoelectric
