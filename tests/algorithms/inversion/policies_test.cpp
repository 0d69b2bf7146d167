// Each policy of the optimiser alone, and then the whole, on a small linear problem against dense solves.
#include <numeric>

#include <gmock/gmock.h>

#include "algorithms/core/statistics.h"
#include "algorithms/inversion/excess_errors.h"
#include "algorithms/inversion/lambda_choice.h"
#include "algorithms/inversion/line_search.h"
#include "algorithms/inversion/linearisation.h"
#include "algorithms/inversion/outlier_review.h"
#include "algorithms/inversion/stopping_rule.h"
#include "tests/algorithms/inversion/linear_problem.h"

namespace geoelectric::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::ElementsAre;

class Policies : public ::testing::Test {
 protected:
  Roughness roughness() const { return Regulariser(problem.prior, options).at(zero); }
  Linearisation linearAt(const std::vector<double>& model) {
    return {problem.jacobian(progress),
            std::vector(BlurProblem::kReadings, 1.0),
            model,
            problem.residuals(model, progress),
            roughness(),
            progress};
  }
  double occam(double misfit, const Step& last = {}) const {
    return occamLambda([this](double lambda) { return problem.denseMisfit(lambda); }, misfit, last, options);
  }
  FittedModel fit() { return fitModel(problem, problem.prior, options, progress); }
  static double gap(std::span<const double> found, const Eigen::VectorXd& exact) {
    return (asEigen(found) - exact).cwiseAbs().maxCoeff();
  }

  BlurProblem problem;
  FitOptions options;
  Progress progress;
  std::vector<double> zero = std::vector(BlurProblem::kCells, 0.0);
};

TEST_F(Policies, TheJacobianAndItsTransposeAreOneOperator) {
  const ScaledJacobian jacobian = problem.jacobian(progress);
  const std::vector<double> data(problem.data.begin(), problem.data.end());
  EXPECT_LT(gap(jacobian.times(problem.truth), problem.matrix * asEigen(problem.truth)), 1e-12);
  EXPECT_LT(gap(jacobian.transposeTimes(data), problem.matrix.transpose() * problem.data), 1e-10);
}

TEST_F(Policies, TheLinearisationSolvesTheNormalEquationsFromAnyModel) {
  for (const std::vector<double>& model : {zero, problem.truth}) {
    Linearisation linear = linearAt(model);
    for (const double lambda : {1e4, 100.0, 3.0}) {
      EXPECT_LT(gap(linear.solution(lambda), problem.denseSolution(lambda)), 0.01) << lambda;
      EXPECT_NEAR(square(rootMeanSquare(linear.residuals(lambda))) / problem.denseMisfit(lambda), 1, 0.005);
    }
    const Eigen::VectorXd load = problem.matrix.transpose() * asEigen(randomSigns(linear.residuals(30)));
    EXPECT_NEAR(linear.freedom(30), load.dot(BlurProblem::solved(problem.normalMatrix(30), load).col(0)), 0.2);
  }
}

TEST_F(Policies, AnExtraUnknownIsThatOfTheEnlargedSystem) {
  std::vector<double> lever(BlurProblem::kReadings);
  for (std::size_t i = 0; i < lever.size(); i += 7) lever[i] = 1;
  problem.data += 2 * asEigen(lever);
  Eigen::MatrixXd wide(BlurProblem::kReadings, BlurProblem::kCells + 1);
  wide << problem.matrix, asEigen(lever);
  Eigen::MatrixXd normal = wide.transpose() * wide;
  normal.topLeftCorner(BlurProblem::kCells, BlurProblem::kCells) += 20 * problem.penalty();
  normal(BlurProblem::kCells, BlurProblem::kCells) += 5;
  const Eigen::VectorXd row = BlurProblem::solved(normal, Eigen::VectorXd::Unit(normal.rows(), BlurProblem::kCells));
  const Linearisation::Extra extra = linearAt(zero).fitExtra(lever, 20, 5);
  EXPECT_NEAR(extra.value, row.dot(wide.transpose() * problem.data), 0.02);
  EXPECT_NEAR(extra.deviation, std::sqrt(row[BlurProblem::kCells]), 0.002);
}

TEST_F(Policies, TheRegulariserIsTheQuadraticFormOrTheTotalVariation) {
  std::vector<double> model(zero.size());
  for (std::size_t i = 0; i < model.size(); ++i) model[i] = std::sin(static_cast<double>(i * i));
  EXPECT_NEAR(roughness().of(model), asEigen(model).dot(problem.penalty() * asEigen(model)), 1e-10);

  problem.prior.faces[3].stacked = true;
  options.verticalWeight = 0.5;
  EXPECT_EQ(roughness().faces[3].weight, 0.25);

  // A jump of twice the size counts twice as much, and not four times.
  options = {.blocky = true};
  for (std::size_t i = 0; i < model.size(); ++i) model[i] = i < 10 ? 0 : i < 20 ? 1 : 3;
  const std::vector<Face> faces = Regulariser(problem.prior, options).at(model).faces;
  EXPECT_NEAR(faces[19].weight * 4 / faces[9].weight, 2, 0.01);
}

TEST_F(Policies, HubersWeightsGiveTheGradientOfItsNorm) {
  options.robust = true;
  const std::vector<double> residuals{0.5, -0.2, 0.3, 0.1, -0.4, 0.6, -6, 15, kNoValue};
  DataMisfit misfit(residuals.size(), options);
  misfit.rejected[0] = true;
  misfit.scales[5] = 2;
  const std::vector<double> weights = misfit.irlsWeights(residuals);
  const double corner = 1.5 * misfit.typicalMiss(residuals);
  EXPECT_THAT((std::array{weights[0], weights[1], weights[5], weights[8]}), ElementsAre(0, 1, 0.5, 0));
  EXPECT_NEAR(square(weights[6]) * -6, -corner, 1e-12);
  EXPECT_NEAR(square(weights[7]) * 15, corner, 1e-12);
  EXPECT_NEAR(misfit.chiSquared(residuals), 261.66 / 7, 1e-9);
}

TEST_F(Policies, OccamsRuleTakesTheGreatestLambdaThatMeetsItsGoal) {
  // Near the end the goal is the errors; far from it, a twentieth of the misfit.
  for (const auto& [misfit, goal] : {std::pair{3.0, 0.96}, {200.0, 10.0}}) {
    const double lambda = occam(misfit);
    EXPECT_LE(problem.denseMisfit(lambda), goal);
    EXPECT_GT(problem.denseMisfit(1.03 * lambda), goal);
  }
  EXPECT_NEAR(occam(3, {.lambda = 1.2e5}), 1e4, 300);
  EXPECT_EQ(occam(3, {.lambda = 2}), 2);
  options.regularisation = 7;
  EXPECT_EQ(occam(3, {.lambda = 20}), 7);
}

TEST_F(Policies, OccamsRuleDoesNotChaseUnderstatedErrors) {
  problem.data *= 5;
  const double lambda = occam(40);
  EXPECT_GT(lambda, 15);
  EXPECT_NEAR(lambda / problem.denseMisfit(lambda), 1, 0.03);
}

TEST_F(Policies, CrossValidationFindsTheNoiseUnderASignalOfAnySize) {
  for (const double step : {0.0, 1.0, 30.0}) {
    problem = BlurProblem(step);
    const std::vector<double> data = problem.residuals(zero, progress);
    const std::vector<double> signs = randomSigns(data);
    const ScaledJacobian jacobian = problem.jacobian(progress);
    LambdaPath path(jacobian, roughness(), data, progress);
    LambdaPath probe(jacobian, roughness(), signs, progress);
    const auto [lambda, error] = crossValidate(path, probe, signs, 1e6, 1e-3, 1.4);
    EXPECT_NEAR(problem.denseMisfit(lambda), 1, 0.25) << step;
    EXPECT_NEAR(error, 1, 0.15) << step;
    EXPECT_EQ(problem.denseFreedom(lambda) < 3, step == 0);
  }
}

TEST_F(Policies, TheLineSearchShortensAStepThatOvershoots) {
  const FitThresholds limits;
  EXPECT_EQ(searchLine([](double t) { return square(1 - t); }, 1, 1, 1, limits), 1);
  EXPECT_EQ(searchLine([](double t) { return square(1 - t); }, 1, 1, 0.25, limits), 0.25);
  // With the promised slope but four times the curvature, the least is at a quarter.
  EXPECT_DOUBLE_EQ(searchLine([](double t) { return 1 - 2 * t + 4 * t * t; }, 1, 1, 1, limits), 0.25);
  EXPECT_EQ(searchLine([](double t) { return t > 0.5 ? kNoValue : square(1 - t); }, 1, 1, 1, limits), 0.2);
  EXPECT_EQ(searchLine([](double t) { return 1 + t; }, 1, 1, 1, limits), 0);
}

TEST_F(Policies, TheStoppingRuleNamesItsReason) {
  using enum StopReason;
  const StoppingRule rule{options, 2, 6};
  EXPECT_EQ(rule.after({20, 1, 5, 1.02}, 3), kFitted);
  EXPECT_EQ(rule.after({20, 1, 5, 1.02}, 1), std::nullopt);
  EXPECT_EQ(rule.after({20, 1, 5, 0.5}, 3), std::nullopt);
  EXPECT_EQ(rule.after({20, 0, 5, 5}, 1), kStalled);
  EXPECT_EQ(rule.after({5, 1, 5.1, 5}, 3), kStalled);
  EXPECT_EQ(rule.after({50, 1, 5.1, 5}, 3), std::nullopt);
  EXPECT_EQ(rule.after({50, 1, 5.1, 5}, 6), kSlow);
  EXPECT_EQ(rule.after({50, 1, 50, 5}, 20), kIterationLimit);
  options.regularisation = 50;
  EXPECT_EQ(rule.after({50, 1, 5.1, 5}, 3), kConverged);
  EXPECT_EQ(rule.after({80, 0, 5, 5}, 3), kStalled);
}

TEST_F(Policies, TheReviewTakesAFewOutliersAndTurnsRobustForMany) {
  std::vector<double> residuals = problem.residuals(problem.truth, progress);
  OutlierReview review(residuals.size(), options);
  EXPECT_FALSE(review.revise(StopReason::kStalled, residuals, {}));
  residuals[17] = 40;
  EXPECT_FALSE(review.revise(StopReason::kFitted, residuals, {}));
  EXPECT_TRUE(review.revise(StopReason::kStalled, residuals, {}));
  EXPECT_TRUE(review.misfit().rejected[17]);
  EXPECT_EQ(review.misfit().loss, Loss::kSquares);

  for (std::size_t i = 0; i < 10; ++i) residuals[20 * i] = -30;
  EXPECT_TRUE(review.revise(StopReason::kStalled, residuals, {}));
  EXPECT_EQ(review.misfit().loss, Loss::kHuber);
  FitSummary summary{{{}}};
  review.conclude(residuals, {}, summary);
  EXPECT_THAT(summary.rejected, ElementsAre(0, 17, 20, 40, 60, 80, 100, 120, 140, 160, 180));
  EXPECT_NEAR(summary.chiSquared(), 1, 0.2);
}

TEST_F(Policies, ExcessErrorsAreMeasuredAndNoiseIsNotInvented) {
  Noise noise(1);
  for (const double floor : {0.0, 0.01}) {
    ErrorShares shares;
    std::vector<double> residuals;
    for (int i = 0; i < 2000; ++i) {
      shares.common.push_back(1 / 0.02);
      shares.noise.push_back(std::pow(10, noise.uniform(-1, 1.3)) / 0.02);
      residuals.push_back(noise.normal() * std::hypot(1, 0.04 * shares.common[i], floor * shares.noise[i]));
    }
    const ExcessErrors found = fitExcessErrors(residuals, shares);
    EXPECT_NEAR(found.common, 0.04, 0.005);
    EXPECT_NEAR(found.noise, floor, 0.15 * floor);
  }
}

TEST_F(Policies, AGivenLambdaGivesTheDenseSolutionFromAnyStart) {
  options.regularisation = 10;
  for (const std::vector<double>& start : {std::vector<double>(), std::vector(zero.size(), -2.0)}) {
    problem.prior.start = start;
    const FittedModel found = fit();
    EXPECT_EQ(found.summary.stop, StopReason::kConverged);
    EXPECT_LT(gap(found.model, problem.denseSolution(10)), 0.03);
  }
}

TEST_F(Policies, AFreeLambdaGivesTheSmoothestModelThatFits) {
  const FittedModel found = fit();
  EXPECT_EQ(found.summary.stop, StopReason::kFitted);
  EXPECT_NEAR(found.summary.chiSquared(), 0.96, 0.01);
  EXPECT_LT(gap(found.model, problem.denseSolution(found.summary.history.back().regularisation)), 0.01);
}

TEST_F(Policies, FixedCellsKeepTheirReferenceAndTheOthersAreFittedAroundThem) {
  options.regularisation = 10;
  problem.prior.fixed = {27, 28, 29};
  for (const int cell : problem.prior.fixed) problem.prior.reference[cell] = 1.2;
  problem.prior.start.assign(zero.size(), 0.5);
  Eigen::VectorXd exact = asEigen(problem.prior.reference);
  const Eigen::VectorXd load = problem.matrix.transpose() * (problem.data - problem.matrix * exact);
  exact.head(27) = BlurProblem::solved(problem.normalMatrix(10).topLeftCorner(27, 27), load.head(27));
  const FittedModel found = fit();
  EXPECT_THAT(std::span(found.model).last(3), ElementsAre(1.2, 1.2, 1.2));
  EXPECT_LT(gap(found.model, exact), 0.03);
}

TEST_F(Policies, AReferenceConstraintIsOneMoreTermOfThePenalty) {
  options.regularisation = 10;
  problem.prior.constraints = {{5, 0.7, 16}};
  Eigen::MatrixXd normal = problem.normalMatrix(10);
  Eigen::VectorXd load = problem.matrix.transpose() * problem.data;
  normal(5, 5) += 10 * 16;
  load[5] += 10 * 16 * 0.7;
  EXPECT_LT(gap(fit().model, BlurProblem::solved(normal, load)), 0.01);
}

TEST_F(Policies, ACutAtTheTrueEdgeGivesTheStepAndOneBesideItIsNamed) {
  const Interface edge{{{0.5, {8}}, {1, {11}}, {2, {14}}}, 1};
  problem.prior.interfaces = {edge};
  const FittedModel found = fit();
  EXPECT_THAT(found.model, ::testing::Pointwise(DoubleNear(0.05), problem.truth));
  EXPECT_EQ(found.summary.interfaces.at(0).verdict, InterfaceSupport::Verdict::kSupported);

  problem.prior.interfaces = {{{{0.5, {11}}, {1, {13}}}, 1}};
  const FitSummary beside = fit().summary;
  EXPECT_LT(beside.chiSquared(), 1.08);
  EXPECT_EQ(beside.interfaces.at(0).verdict, InterfaceSupport::Verdict::kMisplaced);
  EXPECT_EQ(beside.interfaces[0].depthFactor, 0.5);
}

}  // namespace
}  // namespace geoelectric::testing
