// With no arguments: the time, memory and longest wait for a cancel when inverting 256 electrodes and 10,000 readings.
// With a survey file: inverts all its resistances, outliers too, as pyGIMLi does, and prints the result as JSON.
#include <chrono>
#include <ctime>
#include <iostream>
#include <mutex>
#include <utility>

#include <sys/resource.h>

#include "algorithms/resistivity/line/simulation.h"
#include "tests/support/line_files.h"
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

void invertFile(const char* path) {
  const testing::MeasuredLine line = testing::readMeasuredLine(path);
  const Clock::time_point start = Clock::now();
  const std::clock_t ticks = std::clock();
  const InversionSummary result =
      invertLine(line.survey, {line.measured.resistance}, {.fit = {.rejectOutliers = false}}, {});
  std::cout << R"({"seconds": )" << secondsSince(start) << R"(, "cpu": )"
            << static_cast<double>(std::clock() - ticks) / CLOCKS_PER_SEC << R"(, "chi2": )"
            << result.resistivity.chiSquared() << R"(, "cells": )" << result.unknowns << R"(, "resolved": [)";
  const char* separator = "";
  for (const InvertedCell& cell : result.cells) {
    if (cell.confidence < 0.9) continue;
    const double x = (cell.from + cell.to) / 2;
    const double z = line.survey.terrain.elevationAt(x) - (cell.top + cell.bottom) / 2;
    std::cout << std::exchange(separator, ", ") << '[' << x << ", " << z << ", " << cell.resistivity << ']';
  }
  std::cout << "]}\n";
}

}  // namespace

int main(int count, char** arguments) {
  try {
    count > 1 ? invertFile(arguments[1]) : invertLongLine();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
