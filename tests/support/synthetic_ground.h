#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <vector>

#include "algorithms/core/noise.h"
#include "algorithms/resistivity/line/forward_solver.h"
#include "algorithms/resistivity/line/inversion.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {

/// A Gaussian random field of unit variance, as a sum of waves (Shinozuka). Its correlation is exp(−r²/2ℓ²).
class RandomField {
 public:
  RandomField(Noise& noise, double length, double height) {
    for (int i = 0; i < kWaves; ++i)
      waves_.push_back({noise.normal() / length, noise.normal() / height, noise.uniform(0, 2 * kPi)});
  }

  double operator()(double x, double depth = 0) const {
    double sum = 0;
    for (const Wave& wave : waves_) sum += std::cos(wave.along * x + wave.down * depth + wave.phase);
    return sum * std::sqrt(2.0 / kWaves);
  }

 private:
  static constexpr int kWaves = 48;
  struct Wave {
    double along, down, phase;
  };
  std::vector<Wave> waves_;
};

struct GroundRecipe {
  std::uint64_t seed = 1;
  double contrast = 10;      ///< The rock's resistivity over the cover's, which is 100 Ωm
  double patchiness = 0.25;  ///< The deviation of ln ρ in both, over about four spacings
  double topsoil = 0.35;     ///< That in the top quarter of a spacing, over less than half of one
  double relief = 1.5;       ///< The deviation of the elevation, m
  int electrodes = 32;
  std::vector<Array> arrays{Array::kWenner, Array::kDipoleDipole};
};

/// A line over a patchy cover of uneven thickness, on patchy rock, under terrain. None of it is smooth or blocky as the
/// inversion assumes, and it is modelled on a finer grid than the inversion's.
class PatchyGround {
 public:
  static constexpr double kSpacing = 3;

  explicit PatchyGround(const GroundRecipe& recipe)
      : recipe_(recipe),
        noise_(recipe.seed),
        hills_(noise_, 5 * kSpacing, 1),
        base_(noise_, 5 * kSpacing, 1),
        cover_(noise_, 3 * kSpacing, kSpacing),
        rock_(noise_, 4 * kSpacing, 2 * kSpacing),
        topsoil_(noise_, 0.3 * kSpacing, kSpacing) {
    std::vector<SectionPoint> ground;
    for (int i = -4; i < recipe.electrodes + 4; ++i)
      ground.push_back({i * kSpacing, 100 + recipe.relief * hills_(i * kSpacing)});
    survey = evenLine(recipe.electrodes, kSpacing, recipe.arrays, Terrain(std::move(ground)));
  }

  /// The vertical thickness of the cover, m.
  double thicknessAt(double x) const { return 1.7 * kSpacing * std::exp(0.35 * base_(x)); }

  double resistivityAt(double x, double depth) const {
    const bool isRock = depth > thicknessAt(x);
    const double patch = recipe_.patchiness * (isRock ? rock_ : cover_)(x, depth) +
                         (depth < kSpacing / 4 ? recipe_.topsoil * topsoil_(x) : 0);
    return 100 * (isRock ? recipe_.contrast : 1) * std::exp(patch);
  }

  /// The base of the cover, as a user would draw it who took it to be `factor` times as deep.
  std::vector<SectionPoint> baseOfCover(double factor = 1) const {
    std::vector<SectionPoint> line;
    for (const Electrode& e : survey.electrodes) line.push_back({e.x, e.z - factor * thicknessAt(e.x)});
    return line;
  }

  /// The exact resistances of a survey on this terrain, over any ground ρ(x, depth).
  template <typename Resistivity>
  static std::vector<double> model(const LineSurvey& line, const Resistivity& resistivity) {
    using namespace geoelectric::resistivity;
    const LineLayout layout = layOutLineNodes(line, 1e-4);
    ForwardSolver solver(inversionGrid(layout, line.terrain, 8 * kSpacing, 5), layout.nodes,
                         wavenumbersFor(layout, 2e-4));
    std::vector<double> conductivity;
    for (std::size_t column = 0; column < solver.grid().columns(); ++column) {
      for (std::size_t row = 0; row < solver.grid().rows(); ++row)
        conductivity.push_back(1 / resistivity(solver.grid().middleX(column), solver.grid().middleDepth(row)));
    }
    return sumTerms(layout.readings, layout.nodes.size(), solver.potentials(conductivity, {}));
  }

  /// With fresh noise on each call, as a fraction, which the readings state as their error.
  Measurements noisy(std::vector<double> resistances, double error) {
    for (double& resistance : resistances) resistance *= 1 + error * noise_.normal();
    std::vector<double> errors(resistances.size(), error);
    return {std::move(resistances), std::move(errors)};
  }

  Measurements measure(double error = 0.02) {
    return noisy(model(survey, [this](double x, double depth) { return resistivityAt(x, depth); }), error);
  }

  LineSurvey survey;

 private:
  GroundRecipe recipe_;
  Noise noise_;
  RandomField hills_, base_, cover_, rock_, topsoil_;
};

/// Puts the electrodes and the readings in another order, and reads every other one by its reciprocal.
inline void shuffle(Survey& survey, Measurements& measured) {
  Noise noise(9);
  const auto placeBefore = [&noise](std::size_t end) {
    return static_cast<std::size_t>(noise.uniform() * static_cast<double>(end));
  };
  std::ranges::reverse(survey.electrodes);
  std::vector<int> indices(survey.electrodes.size());
  std::iota(indices.rbegin(), indices.rend(), 0);
  for (std::size_t i = 0; i < survey.readings.size(); ++i) {
    const Quadrupole own = survey.readings[i].renumbered(indices);
    survey.readings[i] = i % 2 == 0 ? own : Quadrupole{own.m, own.n, own.a, own.b};
    const std::size_t other = placeBefore(i + 1);
    std::swap(survey.readings[i], survey.readings[other]);
    for (const auto column : kMeasuredColumns) {
      if (!(measured.*column).empty()) std::swap((measured.*column)[i], (measured.*column)[other]);
    }
  }
}

}  // namespace geoelectric::testing
