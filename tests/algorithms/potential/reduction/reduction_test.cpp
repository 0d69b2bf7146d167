#include "algorithms/potential/reduction/reduction.h"

#include <cmath>
#include <iostream>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "tests/support/messages.h"

namespace geoelectric {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::DoubleNear;
using testing::errorOf;
using ::testing::IsEmpty;
using ::testing::Pointwise;
using testing::Says;

FieldBook numbered(FieldBook book) {
  for (std::size_t i = 0; i < book.rows.size(); ++i) book.rows[i].number = static_cast<std::int64_t>(i) + 1;
  return book;
}

/// Readings of {x, value, minutes} against one reference. The base is at x = 0.
FieldBook traverse(const std::vector<SpacePoint>& readings) {
  FieldBook book{.clock = true};
  for (const auto& [x, value, minutes] : readings)
    book.rows.push_back({.place = {x, 0}, .value = value, .time = 60 * minutes, .base = x == 0});
  return numbered(book);
}

BookRow step(int from, int to, double value, double error = 1) {
  return {.place = {10.0 * to, 0}, .station = concat(to), .reference = concat(from), .value = value, .error = error};
}

std::vector<double> potentialsOf(const Reduction& reduction) {
  std::vector<double> values;
  for (const std::size_t node : reduction.ties.stations) values.push_back(reduction.potentials[node]);
  return values;
}

auto are(const std::vector<double>& values) {
  return Pointwise(DoubleNear(1e-9), values);
}

Message refusalOf(const FieldBook& book) {
  return errorOf([&] { reduceReadings(book); });
}

double hills(PlanPoint p) {
  return -200 * std::exp(-(square(p.x - 250) + square(p.y - 40)) / 8000) + 0.05 * p.x;
}

TEST(Reduction, RemovesDriftLinearlyInTimeAndPutsTheBaseAtZero) {
  const Reduction result =
      reduceReadings(traverse({{0, 3, 0}, {10, -6, 10}, {20, -12, 50}, {0, 9, 60}, {30, 8, 70}, {0, 5, 80}}));
  EXPECT_THAT(potentialsOf(result), are({0, -10, -20, 0, 1, 0}));
  EXPECT_NEAR(result.drift.range, 6, 1e-9);
  EXPECT_THAT(result.warnings, IsEmpty());
}

TEST(Reduction, FindsAnUnmarkedBaseAndPassesMidnight) {
  FieldBook book = traverse({{0, 0, 1430}, {10, -8, 0}, {0, 6, 20}});
  for (BookRow& row : book.rows) row.base = false;
  EXPECT_THAT(potentialsOf(reduceReadings(book)), are({0, -10, 0}));
}

TEST(Reduction, DoesNotCarryDriftOvernight) {
  const Reduction result =
      reduceReadings(traverse({{0, 0, 0}, {0, 2, 20}, {10, -8, 30}, {0, 40, 1440}, {20, 21, 1450}, {0, 42, 1460}}));
  EXPECT_THAT(potentialsOf(result), are({0, 0, -10, 0, -20, 0}));
  EXPECT_THAT(result.warnings, Says(BookIssue::BaseMissing, "row 3"));
}

TEST(Reduction, SpreadsAMisclosureByVariance) {
  const FieldBook book = numbered({{step(0, 1, 10), step(1, 2, 10, 2), step(2, 0, -14)}, BookLayout::Pairs});
  const Reduction result = reduceReadings(book);
  EXPECT_THAT(potentialsOf(result), are({9, 15, 0}));
  ASSERT_EQ(result.misclosures.size(), 1);
  EXPECT_EQ(result.misclosures[0].value, 6);
  EXPECT_EQ(result.misclosures[0].readings, 3);
  EXPECT_THAT(result.warnings, Says(BookIssue::Misclosure, "row 3"));
}

TEST(Reduction, SumsAChainWhoseSignsAlternate) {
  FieldBook book = traverse({{5, 0, 0}, {10, -4, 1}, {20, 15, 2}, {30, -30, 3}});
  book.layout = BookLayout::Chain;
  EXPECT_THAT(potentialsOf(reduceReadings(book, {.alternate = true})), are({0, -4, -19, -49}));
}

TEST(Reduction, DividesByTheCurrentOnceTheDriftIsGone) {
  // The ground gives 100, 300 and 50 mV/A, and the electrodes drift by 1 mV a minute.
  FieldBook book = traverse({{0, 200, 0}, {10, 451, 1}, {20, 52, 2}, {0, 53, 3}});
  book.hasCurrent = true;
  for (std::size_t i = 0; i < 4; ++i) book.rows[i].current = 2 - 0.5 * static_cast<double>(i);
  EXPECT_THAT(potentialsOf(reduceReadings(book)), are({100, 300, 50, 100}));
}

TEST(Reduction, TellsNumberedSetUpsFromStations) {
  FieldBook book;
  for (const auto& [station, setUp, value] : {SpacePoint{1, 1, 0}, {2, 1, -10}, {3, 1, -30}, {3, 2, 0}, {4, 2, -5}})
    book.rows.push_back(
        {.place = {10 * station, 0}, .station = concat(station), .reference = concat(setUp), .value = value});
  EXPECT_THAT(potentialsOf(reduceReadings(numbered(book))), are({0, -10, -30, -30, -35}));
}

TEST(Reduction, NamesTheRowsOfAFaultyBook) {
  EXPECT_THAT(refusalOf(traverse({{0, 0, 0}, {10, 1, 30}, {20, 2, 20}, {0, 3, 40}})),
              Says(BookIssue::TimesBackwards, "rows 2 and 3"));
  EXPECT_THAT(reduceReadings(traverse({{0, 0, 0}, {10, 1, 1}, {20, 2, 2}, {30, 2, 3}, {0, kNoValue, 4}})).warnings,
              AllOf(Says(BookIssue::BaseInvalid, "row 5"), Says(BookIssue::BaseMissing, "rows 2 to 4")));
  const FieldBook apart = numbered({{step(0, 1, 1), step(1, 2, 1), step(2, 3, 1), step(7, 8, 5)}, BookLayout::Pairs});
  EXPECT_THAT(refusalOf(apart), Says(BookIssue::Unconnected, 2, "rows 1 to 3; row 4"));
  EXPECT_THAT(potentialsOf(reduceReadings(apart, {.allowParts = true})), are({1, 2, 3, 5}));
}

/// Five square loops of 40 stations in a row, each sharing a side with the next, read 2 minutes apart with noise of 1.
/// The reference stays at the first base, or moves to each loop's first corner.
double errorOfFiveLoops(bool moved, std::uint64_t seed) {
  Noise noise(seed);
  FieldBook book{.clock = true};
  std::vector<double> truth;
  double drift = 0;
  for (int loop = 0; loop < 5; ++loop) {
    const PlanPoint base{moved ? 100.0 * loop : 0, 0};
    const double rate = noise.uniform(-0.3, 0.6);
    const auto read = [&](PlanPoint p, bool isBase) {
      drift += rate;
      book.rows.push_back({.place = p,
                           .line = concat(loop),
                           .reference = moved ? concat("R", loop) : "",
                           .value = hills(p) - hills(base) + drift + noise.normal(),
                           .time = 120 * static_cast<double>(truth.size()),
                           .base = isBase});
      truth.push_back(hills(p) - hills({0, 0}));
    };
    read(base, true);
    for (int k = 1; k < 40; ++k)
      read({100.0 * loop + 10 * (std::min(k, 10) - std::clamp(k - 20, 0, 10)),
            10.0 * (std::clamp(k - 10, 0, 10) - std::max(k - 30, 0))},
           false);
    read(base, true);
  }
  std::vector<double> errors = potentialsOf(reduceReadings(numbered(book)));
  for (std::size_t i = 0; i < errors.size(); ++i) errors[i] -= truth[i];
  return rootMeanSquare(errors);
}

TEST(Reduction, ReducesFiveLoopsToWithinTwiceTheirNoise) {
  for (const bool moved : {false, true}) {
    std::vector<double> errors;
    for (std::uint64_t seed = 1; seed <= 200; ++seed) errors.push_back(errorOfFiveLoops(moved, seed));
    std::cout << "moved " << moved << ": median " << median(errors) << ", nine in ten " << quantile(errors, 0.9)
              << ", worst " << quantile(errors, 1) << ", RMS " << rootMeanSquare(errors) << '\n';
    // The noise of each tie passes to every later loop, so a chain of moved references is held to it on average.
    EXPECT_LT(moved ? rootMeanSquare(errors) : quantile(errors, 1), 2);
  }
}

TEST(Reduction, AdjustsAHundredThousandGradientsAndFindsTheBlunder) {
  constexpr int kSide = 225;
  Noise noise(3);
  FieldBook book{.layout = BookLayout::Pairs};
  for (const bool east : {true, false}) {
    for (int line = 0; line < kSide; ++line) {
      const auto at = [&](int k) { return east ? PlanPoint{5.0 * k, 5.0 * line} : PlanPoint{5.0 * line, 5.0 * k}; };
      const auto name = [&](int k) { return concat(at(k).x, '/', at(k).y); };
      for (int k = 1; k < kSide; ++k)
        book.rows.push_back({.place = at(k),
                             .station = name(k),
                             .reference = name(k - 1),
                             .value = hills(at(k)) - hills(at(k - 1)) + 0.1 * noise.normal()});
    }
  }
  const Reduction result = reduceReadings(numbered(book));
  std::vector<double> errors = potentialsOf(result);
  for (std::size_t i = 0; i < errors.size(); ++i) errors[i] -= hills(book.rows[i].place) - hills({0, 0});
  EXPECT_LT(rootMeanSquare(errors), 0.3);
  EXPECT_EQ(result.misclosures.size(), (kSide - 1) * (kSide - 1));
  EXPECT_NEAR(result.noise, 0.1, 0.002);
  EXPECT_THAT(result.warnings, IsEmpty());
  book.rows[70000].value += 30;
  EXPECT_THAT(reduceReadings(numbered(book)).warnings, Says(BookIssue::Misclosure, "row 70001"));
}

}  // namespace
}  // namespace geoelectric
