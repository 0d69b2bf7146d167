#include <atomic>
#include <cmath>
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
