#include "algorithms/resistivity/line/simulation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/algebra/memory.h"
#include "algorithms/core/error.h"
#include "algorithms/resistivity/line/forward_solver.h"
#include "algorithms/resistivity/line/stretches.h"
#include "algorithms/survey/spacing.h"

namespace geoelectric {
namespace {

using resistivity::ForwardSolver;
using resistivity::LineGrid;
using resistivity::LineLayout;

std::vector<double> halfSpacePotentials(const LineLayout& layout, double resistivity) {
  std::vector<double> potentials;
  for (const resistivity::LineNode& source : layout.nodes) {
    for (const resistivity::LineNode& receiver : layout.nodes)
      potentials.push_back(&source == &receiver ? 0 : resistivity / (2 * kPi * std::abs(source.x - receiver.x)));
  }
  return potentials;
}

/// The conductivity of each element: at once after the current starts, or with the ground fully `charged`.
std::vector<double> paintElements(const LineGrid& grid, const SimulationOptions& options, bool charged) {
  const SectionBody background{.resistivity = options.resistivity, .chargeability = options.chargeability};
  std::vector<double> values;
  for (std::size_t column = 0; column < grid.columns(); ++column) {
    for (std::size_t row = 0; row < grid.rows(); ++row) {
      const SectionBody& body = bodyAt(options.bodies, background, grid.middleX(column), grid.middleDepth(row));
      values.push_back((charged ? 1 - body.chargeability / 1000 : 1) / body.resistivity);
    }
  }
  return values;
}

bool isChargeable(const SimulationOptions& options) {
  return options.chargeability > 0 ||
         std::ranges::any_of(options.bodies, [](const SectionBody& body) { return body.chargeability > 0; });
}

SimulatedReadings modelStretch(const LineSurvey& survey, SimulationOptions options, const Progress& progress) {
  const LineLayout layout = resistivity::layOutLineNodes(survey, 1e-4);
  options.bodies = resistivity::bodiesInReach(layout, options.bodies);
  LineGrid grid = resistivity::modellingGrid(layout, survey.terrain, options.bodies);
  std::vector<resistivity::Wavenumber> wavenumbers = resistivity::wavenumbersFor(layout, 2e-4);
  requireMemory(ForwardSolver::bytesNeeded(grid, layout.nodes.size(), wavenumbers.size()), options.memoryLimit,
                msg::tr("modelling %1 electrodes", layout.nodes.size()),
                msg::tr("split the line, or smooth its terrain"));
  SimulatedReadings result;
  if (isChargeable(options)) result.chargeability.assign(survey.readings.size(), options.chargeability);
  if (options.bodies.empty() && survey.terrain.isLevel()) {
    result.resistance =
        sumTerms(layout.readings, layout.nodes.size(), halfSpacePotentials(layout, options.resistivity));
    return result;
  }
  ForwardSolver solver(std::move(grid), layout.nodes, std::move(wavenumbers));
  const double split = result.chargeability.empty() || options.bodies.empty() ? 1 : 0.5;
  result.resistance =
      sumTerms(layout.readings, layout.nodes.size(),
               solver.potentials(paintElements(solver.grid(), options, false), progress.part(0, split)));
  if (split == 1) return result;
  const std::vector<double> charged =
      sumTerms(layout.readings, layout.nodes.size(),
               solver.potentials(paintElements(solver.grid(), options, true), progress.part(split, 1)));
  for (std::size_t i = 0; i < charged.size(); ++i)
    result.chargeability[i] = 1000 * (1 - result.resistance[i] / charged[i]);
  return result;
}

/// The exact readings of a survey in which none has an obstacle.
SimulatedReadings modelReadings(const LineSurvey& survey, const SimulationOptions& options, const Progress& progress) {
  const std::size_t count = survey.readings.size();
  SimulatedReadings result{std::vector(count, 0.0), std::vector(isChargeable(options) ? count : 0, 0.0)};
  const std::vector<std::vector<int>> stretches = resistivity::splitIntoStretches(survey, 96);
  const auto shares = static_cast<double>(stretches.size());
  double done = 0;
  for (const std::vector<int>& stretch : stretches) {
    const SimulatedReadings own =
        modelStretch(resistivity::partOf(survey, stretch), options, progress.part(done / shares, (done + 1) / shares));
    ++done;
    for (std::size_t i = 0; i < stretch.size(); ++i) {
      result.resistance[stretch[i]] = own.resistance[i];
      if (!own.chargeability.empty()) result.chargeability[stretch[i]] = own.chargeability[i];
    }
  }
  return result;
}

SimulatedReadings scaledReadings(const LineSurvey& survey, const SimulationOptions& options,
                                 std::span<const double> uniform, const Progress& progress) {
  if (options.bodies.empty()) {
    SimulatedReadings result{{}, std::vector(isChargeable(options) ? uniform.size() : 0, options.chargeability)};
    for (const double resistance : uniform) result.resistance.push_back(options.resistivity * resistance);
    return result;
  }
  SimulatedReadings result = modelReadings(survey, options, progress.part(0, 0.7));
  const std::vector<double> ridge = uniformGroundResistances(survey, progress.part(0.7, 1), options.memoryLimit);
  for (std::size_t i = 0; i < ridge.size(); ++i) {
    const bool scales = std::abs(ridge[i] - uniform[i]) < kSteadyTerrainShare * std::abs(uniform[i]);
    result.resistance[i] += (uniform[i] - ridge[i]) * (scales ? result.resistance[i] / ridge[i] : options.resistivity);
  }
  return result;
}

}  // namespace

SimulatedReadings simulateReadings(const LineSurvey& survey, const SimulationOptions& options, const Progress& progress,
                                   std::span<const double> uniform) {
  validateSimulation(options);
  const auto isUsable = [&](const Quadrupole& reading) {
    return resistivity::modellingObstacle(survey, reading) == Reason::None;
  };
  LineSurvey usable = survey;
  std::erase_if(usable.readings, std::not_fn(isUsable));
  std::vector<double> usableUniform;
  for (std::size_t i = 0; i < uniform.size(); ++i) {
    if (isUsable(survey.readings[i])) usableUniform.push_back(uniform[i]);
  }
  const SimulatedReadings exact = usable.readings.empty() ? SimulatedReadings{}
                                  : uniform.empty()       ? modelReadings(usable, options, progress)
                                                          : scaledReadings(usable, options, usableUniform, progress);

  std::vector<bool> flags(survey.readings.size());
  std::transform(survey.readings.begin(), survey.readings.end(), flags.begin(), isUsable);
  return withNoise(exact, flags, options);
}

std::vector<Message> steepGroundWarnings(const LineSurvey& survey) {
  // Elements follow the ground, so a cliff shears all those below it.
  constexpr double kSteepestSlope = 65;
  const std::vector<double> distances = nearDistances(survey.electrodes);
  if (distances.empty()) return {};
  const auto [first, last] = std::ranges::minmax(distances);
  const double spacing = (last - first) / static_cast<double>(distances.size());
  for (std::size_t i = 1; i < survey.terrain.size(); ++i) {
    const SectionPoint from = survey.terrain.vertex(i - 1);
    const SectionPoint to = survey.terrain.vertex(i);
    const double slope = degrees(std::atan2(std::abs(to.z - from.z), to.x - from.x));
    const bool matters =
        to.x > first - 3 * spacing && from.x < last + 3 * spacing && std::abs(to.z - from.z) > spacing / 10;
    if (matters && slope > kSteepestSlope)
      return {
          msg::tr("the ground slopes at %1° at distance %2 m. Beyond %3°, modelled readings may be out by several per "
                  "cent, and across a sheer step by tens; check the elevations there",
                  std::lround(slope), from.x, kSteepestSlope)};
  }
  return {};
}

std::vector<double> uniformGroundResistances(const LineSurvey& survey, const Progress& progress, double memoryLimit) {
  return simulateReadings(survey, {.resistivity = 1, .memoryLimit = memoryLimit}, progress).resistance;
}

}  // namespace geoelectric
