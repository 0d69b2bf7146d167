// The time, memory and longest wait for a cancel when inverting 256 electrodes and 10,000 readings.
#include "algorithms/resistivity/line/inversion.h"

#include <chrono>
#include <iostream>
#include <mutex>

#include <sys/resource.h>

#include "algorithms/resistivity/line/simulation.h"
#include "tests/support/synthetic_lines.h"

namespace {

using namespace geoelectric;
using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

void invertLongLine() {
  using testing::Array;
  const LineSurvey survey =
      testing::evenLine(256, 2, {Array::kWenner, Array::kDipoleDipole}, testing::sampledHills(), 22);
  const SimulationOptions ground{.bodies = {{100, 140, 4, 14, 10}, {300, 400, 2, 10, 1000}}, .noise = 0.03};
  const Measurements measured{simulateReadings(survey, ground, {}).resistance};

  const Clock::time_point start = Clock::now();
  std::mutex mutex;
  Clock::time_point lastCheck = start;
  double longestWait = 0;
  const InversionSummary result = invertLine(survey, measured, {}, Progress({}, [&] {
                                               const std::lock_guard lock(mutex);
                                               longestWait = std::max(longestWait, secondsSince(lastCheck));
                                               lastCheck = Clock::now();
                                               return false;
                                             }));
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  std::cout << "inversion of 256 electrodes, " << survey.readings.size() << " readings, " << result.unknowns
            << " cells: " << secondsSince(start) << " s, chi-squared " << result.resistivity.chiSquared() << ", peak "
            << usage.ru_maxrss / 1000 << " MB (estimate " << static_cast<int>(result.memory / 1e6)
            << "), longest wait for a cancel " << longestWait << " s\n";
}

}  // namespace

int main() {
  try {
    invertLongLine();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
