#include <atomic>
#include <chrono>
#include <cmath>
#include <stdexcept>
#include <thread>
#include <vector>

#include <gtest/gtest.h>

#include "algorithms/core/grid.h"
#include "algorithms/core/parallel.h"
#include "algorithms/core/progress.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

TEST(Progress, PartsNestAndNeverRunBackwards) {
  std::vector<double> shown;
  const Progress progress([&](double fraction) { shown.push_back(fraction); }, {});
  progress.part(0.5, 1).part(0, 0.5).set(0.5);
  progress.set(0.1);
  EXPECT_EQ(shown, std::vector<double>{0.625});
}

TEST(Parallel, CancelLeavesALoopAsAnException) {
  const Progress progress({}, [] { return true; });
  EXPECT_THROW(parallelFor(100, [&](std::size_t) { progress.check(); }), Cancelled);
}

TEST(Parallel, ANestedLoopIsWholeWhenASiblingThrows) {
  for (int round = 0; round < 20; ++round) {
    std::atomic<bool> started = false;
    std::atomic<bool> thrown = false;
    const auto waitFor = [](const std::atomic<bool>& flag) {
      // On one thread the other task never comes.
      for (int i = 0; i < 200 && !flag; ++i) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    };
    const auto task = [&](std::size_t index) {
      if (index == 1) {
        waitFor(started);
        thrown = true;
        throw std::runtime_error("sibling");
      }
      started = true;
      waitFor(thrown);
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
      std::atomic<int> calls = 0;
      parallelFor(50, [&](std::size_t) { ++calls; });
      EXPECT_EQ(calls, 50);
    };
    EXPECT_THROW(parallelFor(2, task), std::runtime_error);
  }
}

TEST(Parallel, NoLoopOfATreeReturnsUnfinishedWhereverOneCallThrows) {
  constexpr int kDepth = 5;
  for (int failing = 0; failing < 243; ++failing) {
    std::atomic<int> leaves = 0;
    const std::function<void(int)> descend = [&](int depth) {
      if (depth == kDepth && leaves++ == failing) throw Cancelled();
      if (depth == kDepth) return std::this_thread::yield();
      std::atomic<int> done = 0;
      parallelFor(3, [&](std::size_t) {
        descend(depth + 1);
        ++done;
      });
      EXPECT_EQ(done, 3);
    };
    EXPECT_THROW(descend(0), Cancelled);
  }
}

TEST(Parallel, HonoursTheThreadLimit) {
  std::atomic<std::size_t> sum = 0;
  withThreadLimit(1, [&] {
    EXPECT_EQ(threadCount(), 1);
    parallelFor(101, [&](std::size_t i) { sum += i; });
  });
  EXPECT_EQ(sum, 5050U);
}

TEST(Statistics, PassOverMissingValues) {
  EXPECT_DOUBLE_EQ(median({4, kNoValue, 1, 3, 2}), 2.5);
  EXPECT_DOUBLE_EQ(quantile({4, 1, 3, 2}, 1), 4);
  EXPECT_TRUE(std::isnan(median({})));
  EXPECT_DOUBLE_EQ(rootMeanSquare(std::vector<double>{1, 7, kNoValue}), 5);
}

TEST(Grid, RotatesAnticlockwise) {
  const Grid grid{.origin = {10, 20}, .angle = kPi / 2, .columnStep = 2, .rowStep = 3};
  EXPECT_NEAR(grid.pointAt(1, 1).x, 7, 1e-12);
  EXPECT_NEAR(grid.pointAt(1, 1).y, 22, 1e-12);
  EXPECT_NEAR(grid.indexOf({7, 24}).x, 2, 1e-12);
  EXPECT_NEAR(grid.indexOf({7, 24}).y, 1, 1e-12);
}

}  // namespace
}  // namespace geoelectric
