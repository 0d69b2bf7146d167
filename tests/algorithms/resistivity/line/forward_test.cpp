#include <algorithm>
#include <cmath>
#include <functional>
#include <iostream>

#include <boost/math/special_functions/bessel.hpp>
#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/common/cell_response.h"
#include "algorithms/resistivity/line/line_model.h"
#include "algorithms/resistivity/line/model_cells.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/terrain/wedges/wedge.h"
#include "tests/algorithms/resistivity/line/expectations.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

const std::vector<Array> kAllArrays{Array::kWenner, Array::kDipoleDipole, Array::kPoleDipole, Array::kPolePole};

std::vector<double> closedForm(const LineSurvey& survey,
                               const std::function<double(const Electrode&, const Electrode&)>& potential) {
  std::vector<double> result;
  result.reserve(survey.readings.size());
  for (const Quadrupole& reading : survey.readings)
    result.push_back(
        sumOverPairs(reading, [&](int a, int m) { return potential(survey.electrodes[a], survey.electrodes[m]); }));
  return result;
}

/// The series of images for a layer of 100 Ωm on a half-space.
std::vector<double> twoLayers(const LineSurvey& survey, double thickness, double below) {
  const double reflection = (below - 100) / (below + 100);
  return closedForm(survey, [&](const Electrode& a, const Electrode& m) {
    const double r = std::hypot(a.x - m.x, a.y - m.y);
    double sum = 1 / r;
    double power = reflection;
    for (int n = 1; std::abs(power) > 1e-12; ++n, power *= reflection)
      sum += 2 * power / std::hypot(r, 2 * n * thickness);
    return 100 * sum / (2 * kPi);
  });
}

std::vector<double> simulateLayers(const LineSurvey& survey, double thickness, double below) {
  return simulateReadings(survey, {.bodies = {{-kInfinity, kInfinity, thickness, kInfinity, below}}}, {}).resistance;
}

TEST(Wavenumbers, ReproduceThePointSourceOverAnyRange) {
  for (const double range : {1.0, 30.0, 1e3, 1e5, 1e7}) {
    const auto terms = resistivity::fitWavenumbers(0.25, 0.25 * range, 2e-4);
    for (int i = 0; i <= 100; ++i) {
      const double r = 0.25 * std::pow(range, i / 100.0);
      double sum = 0;
      for (const auto& term : terms)
        sum += term.k * r < 100 ? term.weight * boost::math::cyl_bessel_k(0, term.k * r) : 0;
      EXPECT_NEAR(sum * r, 1, 2e-4) << "range " << range << ", r " << r;
    }
  }
}

TEST(ForwardModel, MatchesTwoLayers) {
  const LineSurvey survey = evenLine(24, 5, kAllArrays);
  for (const double thickness : {1.0, 8.0}) {
    for (const double below : {2.0, 10.0, 1000.0, 5000.0}) {
      expectAgreement(simulateLayers(survey, thickness, below), twoLayers(survey, thickness, below), 0.3, 1,
                      concat(thickness, " m over ", below, " Ωm"));
    }
  }
}

TEST(ForwardModel, MatchesWedges) {
  // The slopes, in degrees, at which the ground falls away on each side of the edge.
  for (const auto& slopes : {std::pair{45, 45}, {20, 20}, {-20, -20}, {-45, -45}, {0, 60}, {0, -60}}) {
    for (const double edge : {55.0, 57.0}) {
      const double opening = 180 - slopes.first - slopes.second;
      const LineSurvey survey = evenLine(24, 5, kAllArrays,
                                         Terrain({{edge - 1e6, -1e6 * std::tan(radians(slopes.first))},
                                                  {edge, 0},
                                                  {edge + 1e6, -1e6 * std::tan(radians(slopes.second))}}));
      const auto exact = closedForm(survey, [&](const Electrode& a, const Electrode& m) {
        const double from = survey.terrain.groundLengthAt(a.x) - survey.terrain.groundLengthAt(edge);
        const double to = survey.terrain.groundLengthAt(m.x) - survey.terrain.groundLengthAt(edge);
        const Faces faces = from * to > 0 ? Faces::Same : Faces::Opposite;
        return wedgeDistortion(radians(opening), std::abs(std::log(std::abs(from / to))), faces) /
               (2 * kPi * std::abs(to - from));
      });
      expectAgreement(uniformGroundResistances(survey, {}), exact, 0.3, 1, concat(opening, "° at ", edge, " m"));
    }
  }
}

TEST(ForwardModel, MatchesAVerticalContact) {
  constexpr double kContact = 57;
  const LineSurvey survey = evenLine(24, 5, kAllArrays);
  const auto exact = closedForm(survey, [](const Electrode& a, const Electrode& m) {
    const double own = a.x < kContact ? 100 : 10;
    const double reflection = (110 - 2 * own) / 110;
    const bool sameSide = (a.x < kContact) == (m.x < kContact);
    const double image = std::abs(sameSide ? 2 * kContact - a.x - m.x : a.x - m.x);
    return own / (2 * kPi) * (1 / std::abs(a.x - m.x) + reflection / image);
  });
  const auto result = simulateReadings(survey, {.bodies = {{kContact, kInfinity, 0, kInfinity, 10}}}, {});
  expectAgreement(result.resistance, exact, 0.3, 1, "contact");
}

TEST(ForwardModel, MatchesAGradientSoundingOverLayers) {
  const LineSurvey survey = gradientSounding();
  for (const double below : {5.0, 2000.0})
    expectAgreement(simulateLayers(survey, 60, below), twoLayers(survey, 60, below), 0.3, 1, concat(below, " Ωm"));
}

TEST(ForwardModel, CountsARemoteElectrodeOnOrOffTheLine) {
  for (const Electrode& remote : {Electrode{6000, 0, 0, true}, Electrode{360, 4000, 0, true},
                                  Electrode{-3000, -4000, 0, true}, Electrode{0, 1e6, 0, true}}) {
    const LineSurvey survey = gradientSounding({}, remote);
    const std::string name = concat("remote at ", remote.x, ", ", remote.y);
    expectAgreement(simulateReadings(survey, {}, {}).resistance, twoLayers(survey, 60, 100), 1e-6, 1e-6, name);
    expectAgreement(simulateLayers(survey, 60, 1000), twoLayers(survey, 60, 1000), 0.3, 1, name);
  }
}

TEST(ForwardModel, CountsBothRemotesOfAPolePoleLine) {
  LineSurvey survey = evenLine(20, 1, {Array::kPolePole});
  survey.electrodes.push_back({-40, 10, 0, true});
  survey.electrodes.push_back({70, 0, 0, true});
  for (Quadrupole& reading : survey.readings) reading = {reading.a, 20, reading.m, 21};
  expectAgreement(simulateReadings(survey, {}, {}).resistance, twoLayers(survey, 2, 100), 1e-6, 1e-6, "uniform");
  expectAgreement(simulateLayers(survey, 2, 400), twoLayers(survey, 2, 400), 0.3, 1, "layers");
}

TEST(ForwardModel, UniformChargeabilityIsReadAsItIs) {
  const LineSurvey survey = evenLine(12, 2, kAllArrays, Terrain({{5, 0}, {15, 4}}));
  const auto result = simulateReadings(survey, {.chargeability = 40, .bodies = {{6, 12, 1, 4, 10, 40}}}, {});
  EXPECT_THAT(result.chargeability, ::testing::Each(::testing::DoubleNear(40, 1e-5)));
}

TEST(ForwardModel, NoiseIsSeededAndOfTheSizeAsked) {
  const LineSurvey survey = evenLine(60, 1, kAllArrays);
  const auto exact = simulateReadings(survey, {}, {}).resistance;
  const auto noisy = simulateReadings(survey, {.noise = 0.02, .seed = 7}, {}).resistance;
  EXPECT_NEAR(rootMeanSquare(percentErrors(noisy, exact)), 2, 0.1);
  EXPECT_EQ(noisy, simulateReadings(survey, {.noise = 0.02, .seed = 7}, {}).resistance);
  EXPECT_NE(noisy, simulateReadings(survey, {.noise = 0.02, .seed = 8}, {}).resistance);
}

TEST(ForwardModel, PassesOverReadingsThatCannotBeModelled) {
  LineSurvey survey = evenLine(8, 1, {}, Terrain({{0, 0}, {7, 1}}));
  survey.electrodes.push_back(survey.electrodes[0]);
  survey.readings = {{0, 3, 1, 2}, {0, 3, 8, 2}, {kAtInfinity, kAtInfinity, 1, 2}, {8, 3, 1, 2}};
  const auto result = uniformGroundResistances(survey, {});
  EXPECT_GT(result[0], 0);
  EXPECT_TRUE(std::isnan(result[1]) && std::isnan(result[2]));
  EXPECT_EQ(result[3], result[0]);
}

TEST(ForwardModel, WarnsOfACliff) {
  EXPECT_THAT(steepGroundWarnings(evenLine(8, 1, kAllArrays, Terrain({{2, 0}, {4, 3}}))), ::testing::IsEmpty());
  EXPECT_THAT(steepGroundWarnings(evenLine(8, 1, kAllArrays, Terrain({{2, 0}, {2.5, 3}}))),
              ::testing::ElementsAre(HasSubstr("81° at distance 2 m")));
}

TEST(ForwardModel, NamesABadBody) {
  const LineSurvey survey = evenLine(8, 1, kAllArrays);
  EXPECT_THAT(
      [&] {
        simulateReadings(survey, {.bodies = {{0, 1, 0, 1, 10}, {0, 5, -1, -3, 10}}}, {});
      },
      ThrowsMessage<InputError>(HasSubstr("body 2 has its top at -1")));
}

TEST(Sensitivities, AgreeWithFiniteDifferences) {
  using namespace resistivity;
  const LineSurvey survey = evenLine(20, 2, kAllArrays, Terrain({{5, 0}, {18, 6}, {30, 1}}), 4);
  const LineLayout layout = layOutLineNodes(survey, 0.05);
  const LineGrid grid = inversionGrid(layout, survey.terrain, 8, 2);
  const ModelCells cells(grid, layout);
  LineModel line(layout, grid, cells.cellOf);
  CellResponse response(line, layout.readings);
  const std::vector<double> uniform = uniformGroundResistances(survey, {});
  response.calibrate(uniform, 0.2, {});
  std::vector<double> model(cells.cells.size());
  for (std::size_t cell = 0; cell < model.size(); ++cell)
    model[cell] = 100 * std::exp(2 * std::sin(0.7 * static_cast<double>(cell)));
  const std::vector<double> base = response.resistances(model, {});
  const MatrixView view = response.derivatives({}).dense;
  const std::vector<float> found(view.values, view.values + view.rows * view.stride);

  for (std::size_t i = 0; i < base.size(); ++i) {
    double sum = 0;
    for (std::size_t cell = 0; cell < model.size(); ++cell) sum += found[cell * view.stride + i];
    EXPECT_NEAR(sum * uniform[i] / base[i], 1, 1e-3) << "scaling all cells must scale reading " << i;
  }
  for (std::size_t cell = 0; cell < model.size(); cell += 37) {
    const auto changed = [&](double step) {
      std::vector<double> other = model;
      other[cell] *= std::exp(step);
      return response.resistances(other, {});
    };
    const std::vector<double> up = changed(0.01);
    const std::vector<double> down = changed(-0.01);
    std::vector<double> differences;
    std::vector<double> errors;
    for (std::size_t i = 0; i < base.size(); ++i) {
      differences.push_back((up[i] - down[i]) / (0.02 * uniform[i]));
      errors.push_back(differences.back() - found[cell * view.stride + i]);
    }
    EXPECT_LT(rootMeanSquare(errors), 1e-3 * rootMeanSquare(differences)) << "cell " << cell;
  }
}

}  // namespace
}  // namespace geoelectric::testing
