// Blunders and jumps at the base, beside drift that is real.
#include <cmath>
#include <functional>
#include <iostream>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/potential/reduction/reduction.h"
#include "tests/support/messages.h"

namespace geoelectric {
namespace {

using ::testing::_;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::IsEmpty;
using testing::Says;

double groundAt(std::size_t station) {
  return -50 * std::exp(-square(static_cast<double>(station % 6) - 2));
}

/// A station between each two base readings. `drift` is the true one at those, and `slips` are added to them.
FieldBook bookOfBases(const std::vector<double>& drift, std::vector<double> slips = {}) {
  FieldBook book{.clock = true};
  slips.resize(drift.size());
  for (std::size_t i = 0; i < drift.size(); ++i) {
    const auto k = static_cast<double>(i);
    const auto number = static_cast<std::int64_t>(2 * i + 1);
    book.rows.push_back(
        {.number = number, .place = {0, 0}, .value = drift[i] + slips[i], .time = 1200 * k, .base = true});
    if (i + 1 < drift.size())
      book.rows.push_back({.number = number + 1,
                           .place = {10 * k + 10, 0},
                           .value = groundAt(i) + (drift[i] + drift[i + 1]) / 2,
                           .time = 1200 * k + 600});
  }
  return book;
}

double worstStationOf(const Reduction& reduction) {
  double worst = 0;
  for (std::size_t row = 1; row < reduction.ties.stations.size(); row += 2)
    worst = std::max(worst, std::abs(reduction.potentials[reduction.ties.stations[row]] - groundAt(row / 2)));
  return worst;
}

TEST(BaseDefects, ADriftThatTheStationsFollowIsKept) {
  const auto settling = [](double visit) { return 30 - 30 * std::exp(-2.4 * visit); };
  const auto passing = [](double visit) { return 12 * std::max(1 - std::abs(visit - 3), 0.0); };
  for (const std::function<double(double)>& driftAt : std::vector<std::function<double(double)>>{settling, passing}) {
    FieldBook book{.clock = true};
    for (int i = 0; i <= 30; ++i) {
      const bool isBase = i % 5 == 0;
      const double ground = isBase ? 0 : 5 * std::sin(i / 6.0);
      book.rows.push_back({.number = i + 1,
                           .place = {isBase ? 0 : 10.0 * i, 0},
                           .value = ground + driftAt(i / 5.0),
                           .time = 600.0 * i,
                           .base = isBase});
    }
    EXPECT_THAT(reduceReadings(book).drift.blunders, IsEmpty());
    book.rows[25].value += 200;
    EXPECT_THAT(reduceReadings(book).drift.blunders, ElementsAre(25));
  }
  // The ground hides what the stations would show.
  EXPECT_THAT(reduceReadings(bookOfBases({0.4, 27.3, 29.9, 30.1, 30.4, 30.3, 30})).drift.blunders, IsEmpty());
}

TEST(BaseDefects, ABlunderIsNamedAndLeftOutWhereverItIs) {
  for (const double rate : {1.0, 20.0}) {
    const std::vector<double> drift{0, rate, 2 * rate, 3 * rate, 4 * rate, 5 * rate};
    for (const double slip : {30.0, -300.0, 3000.0}) {
      for (std::size_t at = 0; at < drift.size(); ++at) {
        // Such a slip is no larger than the drift's own steps.
        if (rate > 1 && std::abs(slip) < 100) continue;
        SCOPED_TRACE(concat(rate, " ", slip, " ", at));
        std::vector<double> slips(drift.size());
        slips[at] = slip;
        const Reduction result = reduceReadings(bookOfBases(drift, slips));
        EXPECT_THAT(result.drift.blunders, ElementsAre(2 * at));
        EXPECT_THAT(result.warnings, Says(BookIssue::BaseBlunder, concat("row ", 2 * at + 1)));
        // Beyond the last good base reading the drift is held.
        EXPECT_LE(worstStationOf(result), (at == 0 || at == 5 ? rate / 2 : 0) + 1e-9);
      }
    }
  }
}

TEST(BaseDefects, TwoBlundersDoNotHideEachOther) {
  const std::vector<double> drift{0, 1, 2, 3, 4, 5, 6};
  EXPECT_THAT(reduceReadings(bookOfBases(drift, {0, 300, 0, 0, -40})).drift.blunders, ElementsAre(2, 8));
  EXPECT_THAT(reduceReadings(bookOfBases(drift, {0, 0, 300, -200})).drift.blunders, ElementsAre(4, 6));
  EXPECT_THAT(reduceReadings(bookOfBases(drift, {300, 0, 0, 300})).drift.blunders, ElementsAre(0, 6));
}

TEST(BaseDefects, RealDriftIsKeptHoweverFast) {
  for (const std::vector<double>& drift : {std::vector<double>{0, 40, 80, 120, 160, 200},
                                           {0, 40, 55, 60, 62, 63},
                                           {0, 1, 4, 9, 16, 25, 36},
                                           {0, 20, 35, 40, 35, 20, 0},
                                           {0, 0, 0, 2, 0, 0},
                                           {0, 30, 2}}) {
    const Reduction result = reduceReadings(bookOfBases(drift));
    EXPECT_THAT(result.warnings, IsEmpty()) << drift[1];
    EXPECT_LT(worstStationOf(result), 1e-9);
  }
  const Reduction kept = reduceReadings(bookOfBases({0, 1, 2, 300, 4, 5}), {.keepsBases = true});
  EXPECT_LT(worstStationOf(kept), 1e-9);
}

TEST(BaseDefects, AJumpIsNamedAndKept) {
  // So small a step at the start may be the electrodes settling.
  const Reduction settling = reduceReadings(bookOfBases({0, 15, 16, 17, 18, 19}));
  EXPECT_THAT(settling.drift.blunders, IsEmpty());
  EXPECT_THAT(settling.warnings, ElementsAre(Says(BookIssue::BaseJump, _, "rows 1 and 3")));
  const Reduction result = reduceReadings(bookOfBases({0, 1, 2, 3, 204, 205, 206, 207}));
  EXPECT_THAT(result.drift.blunders, IsEmpty());
  EXPECT_THAT(result.warnings,
              ElementsAre(Says(BookIssue::BaseJump, ::testing::DoubleNear(201, 1e-3), "rows 7 and 9")));
}

TEST(BaseDefects, NoiseAndWanderingAreSeldomAccused) {
  Noise noise(5);
  int accused = 0;
  constexpr int kBooks = 3000;
  for (int book = 0; book < kBooks; ++book) {
    std::vector<double> drift{0};
    std::vector<double> slips{noise.normal()};
    for (int i = 0; i < 2 + book % 15; ++i) {
      drift.push_back(drift.back() + (book % 4) * noise.normal());
      slips.push_back(noise.normal());
    }
    accused += reduceReadings(bookOfBases(drift, slips)).warnings.empty() ? 0 : 1;
  }
  std::cout << accused << " of " << kBooks << " clean books get a warning\n";
  EXPECT_LE(accused, kBooks / 100);
}

}  // namespace
}  // namespace geoelectric
