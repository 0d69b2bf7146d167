// NFG slices and the terrain correction of a map, for rising numbers of nodes. With the arguments `correct IN OUT` it
// corrects a table of x, y, z and value instead, for the comparison with Harmonica.
#include <chrono>
#include <cmath>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include "algorithms/core/noise.h"
#include "algorithms/potential/nfg/slices.h"
#include "algorithms/potential/terrain_correction/correction.h"

namespace {

using namespace geoelectric;

double hills(PlanPoint p) {
  return 60 * std::sin(p.x / 130) * std::cos(p.y / 170) + 10 * std::sin(p.x / 41 + p.y / 53);
}

/// A square kilometre over three sources, with a little noise.
std::vector<Sample> squareSurvey(std::int64_t side, bool hilly) {
  Noise noise(1);
  std::vector<Sample> stations;
  for (int j = 0; j < side; ++j) {
    for (int i = 0; i < side; ++i) {
      Sample s{1000.0 * i / static_cast<double>(side - 1), 1000.0 * j / static_cast<double>(side - 1), 0,
               hilly ? 1e-3 * noise.normal() : 0};
      s.z = hilly ? hills(s.plan()) : 0;
      const double depth = hilly ? 120 : 15;
      for (int k = 1; k <= 3; ++k)
        s.value += depth / std::hypot(s.x - 250 * k, s.y - 300 - 100 * k, s.z + depth + 2 * k);
      stations.push_back(s);
    }
  }
  return stations;
}

/// The process's peak so far, which is why the cases run from the smallest need to the largest.
void notePeakMemory(benchmark::State& state) {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

/// Clean, shallow sources keep the search for N going longest.
void fiftySlices(benchmark::State& state) {
  const std::vector<Sample> stations = squareSurvey(state.range(0), false);
  NfgSliceOptions options;
  for (int k = 1; k <= 50; ++k) options.depths.push_back(k);
  while (state.KeepRunning()) state.counters["N"] = nfgSlices(stations, options).harmonics;
  notePeakMemory(state);
}

void mapCorrection(benchmark::State& state) {
  const std::vector<Sample> stations = squareSurvey(state.range(0), true);
  while (state.KeepRunning())
    state.counters["iterations"] = static_cast<double>(correctMap(stations, hills, {}).stations.convergence.size());
  notePeakMemory(state);
}

BENCHMARK(fiftySlices)->Arg(256)->Unit(benchmark::kSecond)->UseRealTime()->MeasureProcessCPUTime();
BENCHMARK(mapCorrection)->Arg(158)->Arg(500)->Unit(benchmark::kSecond)->UseRealTime()->MeasureProcessCPUTime();
BENCHMARK(fiftySlices)->Arg(810)->Unit(benchmark::kSecond)->UseRealTime()->MeasureProcessCPUTime();

/// Writes the corrected values, and prints the seconds that the correction took.
void correctTable(const char* input, const char* output) {
  std::vector<Sample> stations;
  std::ifstream in(input);
  for (Sample s; in >> s.x >> s.y >> s.z >> s.value;) stations.push_back(s);
  const auto start = std::chrono::steady_clock::now();
  const MapCorrection result = correctMap(stations, {}, {});
  std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << '\n';
  std::ofstream out(output);
  out.precision(12);
  for (const double value : result.stations.values) out << value << '\n';
}

}  // namespace

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  if (argc == 4 && std::string(argv[1]) == "correct") {
    correctTable(argv[2], argv[3]);
    return 0;
  }
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
