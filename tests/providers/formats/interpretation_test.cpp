// Files that could be read in two ways, or that contradict themselves.
#include <cmath>
#include <functional>

#include <gmock/gmock.h>

#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/station_table.h"
#include "providers/formats/writers/writers.h"
#include "tests/support/imported_text.h"
#include "tests/support/messages.h"

namespace geoelectric::testing {
namespace {

using ::testing::Contains;
using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Key;

/// A dipole-dipole reading over 100 Ωm, on electrodes 5 m apart and numbered from 0.
struct Dipoles {
  int a, b, m, n;
  double k;
  double r;
  std::size_t row;

  std::string numbers(int first) const {
    return concat(a + first, " ", b + first, " ", m + first, " ", n + first, " ");
  }
  std::string places() const { return concat(5 * a, " ", 5 * b, " ", 5 * m, " ", 5 * n, " "); }
};

/// The 22 readings of ten electrodes, each written by `write`.
std::string dipoleRows(const std::function<std::string(const Dipoles&)>& write) {
  std::string text;
  std::size_t row = 0;
  for (int b = 0; b < 7; ++b) {
    for (int n = 1; n <= 4 && b + n + 2 < 10; ++n) {
      const double k = 5 * kPi * n * (n + 1) * (n + 2);
      text += write({b + 1, b, b + n + 1, b + n + 2, k, 100 / k, row++}) + '\n';
    }
  }
  return text;
}

std::string unifiedDipoles(std::string_view names, const std::function<std::string(const Dipoles&)>& write) {
  std::string text = "10\n# x z\n";
  for (int i = 0; i < 10; ++i) text += concat(5 * i, " 0\n");
  return concat(text, "22\n# a b m n ", names, "\n", dipoleRows(write));
}

/// Pole-dipole readings over 100 Ωm, with `mark` for the position of B, which really stands at `b`.
std::string poleTable(double mark, double b, bool withRhoa) {
  std::string text = withRhoa ? "A,B,M,N,R,rhoa\n" : "A,B,M,N,R\n";
  for (int a = 10; a <= 50; a += 10) {
    for (int m = a + 10; m <= a + 40; m += 10) {
      const double sum = 1.0 / (m - a) - 1.0 / (m + 10 - a) - 1 / (m - b) + 1 / (m + 10 - b);
      text += concat(a, ",", mark, ",", m, ",", m + 10, ",", 50 * sum / kPi, withRhoa ? ",100\n" : "\n");
    }
  }
  return text;
}

void expectUniform(FileSurvey survey) {
  EXPECT_THAT(survey.column(Column::Rhoa), Each(DoubleNear(100, 0.01)));
  EXPECT_THAT(survey.notes, IsEmpty());
}

TEST(Detection, ColumnsOfNumbersAreNotUbcWithoutEvidence) {
  const auto withRhoa = [](const Dipoles& d) { return d.places() + "100"; };
  const auto withR = [](const Dipoles& d) { return concat(d.places(), d.r); };
  const auto numbered = [](const Dipoles& d) { return concat(d.numbers(1), d.r); };
  const auto withIp = [](const Dipoles& d) { return concat(d.places(), d.r, " 8"); };
  for (const std::string& text :
       {"Line 1\n" + dipoleRows(withRhoa), "Line 1\n" + dipoleRows(numbered), "Line 1\n" + dipoleRows(withIp),
        dipoleRows(withR), "E1 E2 S1 S2 R\n" + dipoleRows(withR),
        std::string("! Sondage\n1 0.4 810 320 950\n2 0.4 905 410 990\n4 0.4 860 505 870\n")})
    EXPECT_THAT(refusalOf(text), HasSubstr("without headings")) << text;
  expectUniform(imported("Line 1\n" + dipoleRows(withR)));
  expectUniform(imported("! Line 1\n" + dipoleRows(withR)));
}

TEST(Numbering, ZeroIsTheFirstElectrodeWhereTheFileShowsIt) {
  const auto redundant = [](const Dipoles& d) { return concat(d.numbers(0), d.r, " 100"); };
  const auto bare = [](const Dipoles& d) { return concat(d.numbers(0), d.r); };
  expectUniform(imported(unifiedDipoles("r rhoa", redundant)));
  EXPECT_THAT(imported(unifiedDipoles("r rhoa", redundant)).warnings, ElementsAre(HasSubstr("own values show")));
  expectUniform(imported(unifiedDipoles("r", bare)));
  EXPECT_THAT(imported(unifiedDipoles("r", bare)).warnings, ElementsAre(HasSubstr("FIRST_NUMBER")));
  EXPECT_EQ(imported(unifiedDipoles("r", bare), {}, {.firstNumber = FirstNumber::One}).readings[0].b, kAtInfinity);
  expectUniform(imported("A B M N R rhoa\n" + dipoleRows(redundant)));
  expectUniform(imported("22\n" + dipoleRows([](const Dipoles& d) {
                           return concat(d.row + 1, " ", d.m, " ", d.n, " ", d.a, " ", d.b, " ", d.r);
                         }),
                         {.scale = 5}));
  // Here 0 is remote, though the last electrode is unused.
  EXPECT_THAT(positions(imported("5\n0 0\n1 0\n2 0\n3 0\n4 0\n2\n1 0 2 3 9\n2 0 3 4 9\n"), 1),
              ElementsAre(1, -1, 2, 3));
}

TEST(FixedElectrodes, AStandInIsRemoteAndARealOneStays) {
  for (const double mark : {0.0, -1.0, 999.0, -999.0}) {
    for (const bool withRhoa : {false, true}) {
      const FileSurvey survey = imported(poleTable(mark, -kInfinity, withRhoa));
      expectUniform(survey);
      EXPECT_EQ(survey.electrodes.size(), 10U);
      if (!withRhoa || std::abs(mark) < 9) {
        EXPECT_THAT(survey.warnings, ElementsAre(Says(FileIssue::StandInForRemote)));
      }
    }
  }
  expectUniform(imported(poleTable(0, 0, true)));
  expectUniform(imported(poleTable(-7, -kInfinity, true)));
  EXPECT_THAT(imported(poleTable(-7, -kInfinity, false)).warnings, ElementsAre(Says(FileIssue::FixedTakenAsReal)));
  EXPECT_THAT(imported(poleTable(-7, -7, false)).warnings, IsEmpty());
  EXPECT_THAT(imported(poleTable(0, 0, true)).warnings, IsEmpty());
  expectUniform(imported(poleTable(0, 0, false)));
  expectUniform(imported(poleTable(-7, -kInfinity, false), {.fixedElectrode = FixedElectrode::AtInfinity}));
  EXPECT_EQ(imported(poleTable(0, -kInfinity, false), {.fixedElectrode = FixedElectrode::Real}).readings[0].b, 0);
  EXPECT_THAT(positions(imported("A,B,M,N,rhoa\n0,0,5,0,9\n5,0,10,0,9\n10,0,15,0,9\n"), 0), ElementsAre(0, -1, 5, -1));
}

TEST(Units, TheFilesOwnValuesShowWhatAColumnIs) {
  // The voltage is in mV and the current in A; then in V and mA.
  for (const std::pair<double, double>& signal : {std::pair(200.0, 0.2), {0.2, 200.0}}) {
    for (const char* name : {"Res", "R", "rho", "rhoa"}) {
      for (const bool isResistivity : {false, true}) {
        SCOPED_TRACE(concat(name, " ", signal.first, " ", isResistivity));
        FileSurvey survey = imported(concat("A B M N U I ", name, "\n", dipoleRows([&](const Dipoles& d) {
                                              return concat(d.places(), d.r * signal.first, " ", signal.second, " ",
                                                            isResistivity ? 100 : d.r);
                                            })));
        expectUniform(survey);
        EXPECT_NEAR(survey.column(Column::Current)[0], 0.2, 1e-12);
      }
    }
  }
  const std::string bare =
      "A B M N U I\n" + dipoleRows([](const Dipoles& d) { return concat(d.places(), 200 * d.r, " 0.2"); });
  expectUniform(imported(bare, {}, {.voltageUnit = SignalUnit::Milli, .currentUnit = SignalUnit::Whole}));
  const std::string misnamed = "A B M N Res\n" + dipoleRows([](const Dipoles& d) { return d.places() + "100"; });
  EXPECT_THAT(imported(misnamed).warnings, Says(FileIssue::ValuesDoNotFall));
  expectUniform(imported(misnamed, {.values = ValueKind::Resistivities}));
}

TEST(Units, AScaleThatTheFilesFactorsHoldAlreadyIsAppliedOnce) {
  const std::string text =
      "xA xB xM xN k R\n" + dipoleRows([](const Dipoles& d) { return concat(d.numbers(0), d.k, " ", d.r); });
  EXPECT_THAT(imported(text).warnings, ElementsAre(Says(FileIssue::RatioOfSpacing)));
  expectUniform(imported(text, {.scale = 5}));
}

TEST(Units, ErrorsBecomeFractions) {
  const auto errors = [](std::string_view name, const std::function<double(const Dipoles&)>& error,
                         ErrorUnit unit = ErrorUnit::Detect) {
    return imported(
        unifiedDipoles(concat("r ", name), [&](const Dipoles& d) { return concat(d.numbers(1), d.r, " ", error(d)); }),
        {.errorUnit = unit});
  };
  const auto three = [](const Dipoles&) { return 3; };
  const auto ohms = [](const Dipoles& d) { return 0.03 * d.r; };
  for (FileSurvey survey :
       {errors("err", three), errors("err/%", three), errors("err (%) of the stack", three), errors("err/Ohmm", three),
        errors("err/Ohm", ohms), errors("err", ohms, ErrorUnit::OfValues)})
    EXPECT_THAT(survey.column(Column::Error), Each(DoubleNear(0.03, 1e-6)));
  EXPECT_THAT(errors("err", three).warnings, ElementsAre(Says(FileIssue::ErrorsAreNoFractions)));
  EXPECT_THAT(errors("err", ohms).warnings, ElementsAre(Says(FileIssue::ErrorsFollowValues)));
  EXPECT_THAT(errors("err/Ohm", three).warnings, ElementsAre(Says(FileIssue::ErrorsAreHuge)));
  EXPECT_THAT(errors("err", three, ErrorUnit::Fraction).column(Column::Error), Each(3));
  EXPECT_THAT(refusalOf(unifiedDipoles("r err", [](const Dipoles& d) { return concat(d.numbers(1), d.r); })),
              HasSubstr("5 value(s) where 6"));
}

TEST(Contradictions, OneWrongValueInAnyColumnIsFound) {
  for (std::size_t column = 0; column < 5; ++column) {
    for (const double factor : {1.1, 10.0}) {
      const FileSurvey survey = imported(unifiedDipoles("rhoa k r u i", [&](const Dipoles& d) {
        std::array values{100.0, d.k, d.r, 0.1 * d.r, 0.1};
        if (d.row == 7) values[column] *= factor;
        return concat(d.numbers(1), values[0], " ", values[1], " ", values[2], " ", values[3], " ", values[4]);
      }));
      ASSERT_THAT(survey.notes, ElementsAre(Key(7))) << column;
      EXPECT_TRUE(survey.notes.at(7).excludes);
      EXPECT_THAT(survey.warnings, Says(FileIssue::Contradiction, ::testing::_, ::testing::_, 1, 22, "8"));
    }
  }
}

TEST(Contradictions, TheUserMaySayWhichValueHolds) {
  const std::string text = unifiedDipoles(
      "rhoa r", [](const Dipoles& d) { return concat(d.numbers(1), "100 ", d.row == 3 ? 2 * d.r : d.r); });
  FileSurvey survey = imported(text, {.contradictions = Contradictions::UseResistivity});
  EXPECT_THAT(survey.column(Column::Rhoa), Each(DoubleNear(100, 0.01)));
  survey = imported(text, {.contradictions = Contradictions::UseResistance});
  EXPECT_NEAR(survey.column(Column::Rhoa)[3], 200, 0.01);
  EXPECT_FALSE(survey.notes.at(3).excludes);
}

TEST(Contradictions, RoundingIsNoneButATurnedSignIs) {
  const auto rounded = [](const Dipoles& d) { return concat(d.numbers(1), "100 ", std::round(100 * d.r) / 100); };
  EXPECT_THAT(imported(unifiedDipoles("rhoa r", rounded)).warnings, IsEmpty());
  const auto turned = [](const Dipoles& d) { return concat(d.numbers(1), d.row == 2 ? "-100 " : "100 ", d.r); };
  EXPECT_THAT(imported(unifiedDipoles("rhoa r", turned)).notes, ElementsAre(Key(2)));
}

TEST(Res2dinv, WritesAndReadsErrorsBesideTheirValues) {
  const std::string header = "T\n5\n1\n1\n0\n1\nChargeability\nmV/V\n0 1\nError estimate for data present\nType\n";
  for (const char* rest : {"0\n0 5 100 2 8 0.4\n", "1\n0 5 100 0.02 8 0.05\n"}) {
    FileSurvey survey = imported(header + rest);
    EXPECT_NEAR(survey.column(Column::Error)[0], 0.02, 1e-12);
    for (Electrode& electrode : survey.electrodes) electrode.z = 0;
    EXPECT_THAT(writeRes2dinv(survey, "T"),
                HasSubstr("data)\r\n0\r\n4 0 0 15 0 5 0 10 0 3.18309886184 0.0636619772368 8 0.4\r\n"));
  }
  EXPECT_THAT(refusalOf(header + "0\n0 5 100 8 2\n"), HasSubstr("value, error, IP and IP error"));
}

TEST(Res2dinv, GlobalCoordinatesMayCountAlongTheGroundOrHorizontally) {
  for (const char* last : {"15", "12"}) {
    const FileSurvey survey =
        imported(concat("T\n5\n1\n1\n0\n0\n0 5 100\n2\n2\n0 100\n15 109\n1\nGlobal Coordinates present\nCount\n2\n",
                        "Local Longitude Latitude\n0 500 70\n", last, " 488 70\n0\n0\n"));
    EXPECT_THAT(positions(survey, 0), ::testing::Pointwise(DoubleNear(1e-9), std::vector{500.0, 488.0, 496.0, 492.0}));
    EXPECT_THAT(survey.warnings, IsEmpty());
  }
}

TEST(StationTables, AQuotedCellKeepsItsLineBreaksAndAStrayQuoteTakesNoRow) {
  const auto read = [](std::string_view text) { return readStationTable(text, {}, DecimalMark::Detect); };
  const StationTable table = read("x,\"SP\n(mV)\",remark\n1,-3,\"dry,\n\n2 \"\"pots\"\"\"\n2,-4,\n");
  EXPECT_THAT(table.values, ElementsAre(-3, -4));
  EXPECT_EQ(table.extras.at(0).texts[0], "dry,\n\n2 \"pots\"");
  EXPECT_THAT(read("x,sp,remark\n1,-3,dry\n2,-4,\"\n3,-5,\"\n4,-6,\"wet\n5,-7,6\" deep\n").values,
              ElementsAre(-3, -4, -5, -6, -7));
}

TEST(Interpretation, RecordsEachDecisionAndLeavesTheFileAsRead) {
  // Wenner readings over 100 Ωm, with rhoa headed R, a current in mA that does not say so, and errors in per cent.
  std::string text = "A,B,M,N,R,U (V),I,err\n";
  for (int a = 1; a <= 6; ++a)
    text += concat(0.5, ',', 0.5 + 3 * a, ',', 0.5 + a, ',', 0.5 + 2 * a, ",100,", -10 / (2 * kPi * a), ",100,3\n");
  const FileSurvey file = readSurveyText(text, SurveyFormat::Detect, {});
  const Interpretation meaning = interpret(file, {.scale = 2, .values = ValueKind::Resistivities});
  ASSERT_EQ(meaning.columnMoves.size(), 1U);
  EXPECT_EQ(meaning.columnMoves[0].to, Column::Rhoa);
  EXPECT_EQ(meaning.unit.value_or(ColumnUnit()).column, Column::Current);
  EXPECT_EQ(meaning.signs, Signs::Reversed);
  EXPECT_EQ(meaning.errorBasis, ErrorBasis::Percent);
  EXPECT_EQ(meaning.factorScale, 2);
  EXPECT_THAT(file.at(Column::Resistance), ::testing::Each(100));

  const LocalSurvey survey = applyInterpretation(file, meaning);
  EXPECT_THAT(survey.at(Column::Rhoa), ::testing::Each(::testing::DoubleNear(200, 0.01)));
  EXPECT_THAT(survey.at(Column::Error), ::testing::Each(::testing::DoubleNear(0.03, 1e-12)));
}

}  // namespace
}  // namespace geoelectric::testing
