// The angular-domain correction over 200 terrain corners, for rising numbers of readings.
#include <cmath>
#include <random>
#include <vector>

#include <benchmark/benchmark.h>

#include "algorithms/terrain/wedges/angular_domain.h"

namespace {

using namespace geoelectric;

/// Random electrodes of a thousand, so that few readings share a pair: the costliest case.
void angularDomain(benchmark::State& state) {
  std::vector<SectionPoint> corners;
  corners.reserve(200);
  for (int i = 0; i < 200; ++i) corners.push_back({5.0 * i + 0.3, 20 * std::sin(0.1 * i) + std::sin(1.3 * i)});
  LineSurvey survey{{}, Terrain(corners)};
  for (int i = 0; i < 1000; ++i) survey.electrodes.push_back({1.0 * i, 0, survey.terrain.elevationAt(i)});
  std::mt19937 random(1);
  const auto pick = [&](int quarter) { return static_cast<int>(random() % 250) * 4 + quarter; };
  for (int i = 0; i < state.range(0); ++i) survey.readings.push_back({pick(0), pick(1), pick(2), pick(3)});
  while (state.KeepRunning()) benchmark::DoNotOptimize(angularDomainResistances(survey));
}
BENCHMARK(angularDomain)->Arg(1'000)->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace

BENCHMARK_MAIN();
