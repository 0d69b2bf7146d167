#include "providers/formats/readers/readers.h"

#include <algorithm>
#include <cmath>

#include <gmock/gmock.h>

#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/text/read_issue.h"
#include "tests/support/any_text.h"
#include "tests/support/imported_text.h"
#include "tests/support/messages.h"

namespace geoelectric::testing {
namespace {

using ::testing::_;
using ::testing::DoubleEq;
using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Pointwise;

std::string asUtf16(std::string_view text, bool bigEndian) {
  std::string wide;
  for (const char letter : text) wide += bigEndian ? std::string{'\0', letter} : std::string{letter, '\0'};
  return wide;
}

TEST(Readers, EveryFormatGivesTheSameSurveyHoweverItIsSaved) {
  for (const SampleFile& sample : kSampleSurveys) {
    const std::string text(sample.text);
    std::string upper = text;
    std::ranges::transform(upper, upper.begin(), [](char letter) {
      return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 32) : letter;
    });
    const bool isTable = text.find('\t') != std::string::npos;
    const std::string commas = replaced(replaced(replaced(text, ".", ","), "Spa,", "Spa."), "Dev,", "Dev.");
    const std::vector<std::string> forms{text,
                                         "\xEF\xBB\xBF" + text,
                                         "\xFF\xFE" + asUtf16(text, false),
                                         asUtf16(text, true),
                                         replaced(text, "\n", "\r\n"),
                                         replaced(text, "\n", "\r"),
                                         replaced(text, "\n", "\n\n"),
                                         upper,
                                         commas,
                                         replaced(commas, isTable ? "\t" : " ", ";"),
                                         replaced(text, isTable ? "\t" : " ", ","),
                                         replaced(text, "\n", "\t\t\n"),
                                         "Messung M\xFCnster\n" + text,
                                         text.substr(0, text.size() - 1)};
    for (std::size_t form = 0; form < forms.size(); ++form) {
      SCOPED_TRACE(concat(sample.name, ", form ", form));
      ASSERT_EQ(refusalOf(forms[form]), Message());
      FileSurvey survey = imported(forms[form], {.scale = sample.name == "r2" ? 2.0 : 1.0});
      EXPECT_EQ(survey.electrodes.size(), 6U);
      EXPECT_THAT(positions(survey, 2), ElementsAre(4, 10, 6, 8));
      EXPECT_THAT(survey.column(Column::Rhoa), Pointwise(DoubleNear(1e-6), std::vector{8 * kPi, 16 * kPi, 20 * kPi}));
    }
  }
}

TEST(Readers, AGarbledRowFailsWithItsLineNumber) {
  for (const SampleFile& sample : kSampleSurveys) {
    std::string text(sample.text);
    const std::size_t at = std::min({text.rfind("500.0"), text.rfind("5.0\n"), text.rfind("5.0\t"),
                                     text.rfind("5.0 0.1"), text.rfind("62.83185307"), text.rfind("0.5\t")});
    text[at + 1] = 'x';
    const auto line = std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(at), '\n') + 1;
    EXPECT_THAT(refusalOf(text), HasSubstr(concat("line ", line, ":"))) << sample.name;
    EXPECT_THAT(refusalOf(sample.text.substr(0, at - 3)), namesLine(line)) << sample.name;
  }
}

TEST(Readers, FalseCountsAreRefusedAndAllocateNothing) {
  EXPECT_THAT(refusalOf("999999999999\n0 0\n1 0\n"), Says(ReadIssue::NotWholeInRange, _, _, _, "100000"));
  EXPECT_THAT(refusalOf("T\n1\n1\n1999999\n0\n0\n0 1 5\n"), Says(ReadIssue::EndsEarly, "reading 2 of 1999999"));
  EXPECT_THAT(refusalOf("T\n1\n1\n1\n0\n0\n0 1 5\n1 1 5\n0\n"),
              ::testing::AllOf(namesLine(8), Says(ReadIssue::MoreRows)));
  EXPECT_THAT(refusalOf("3\n0 0\n1 0\n2 0\n1\n1 0 2 9 5\n"),
              ::testing::AllOf(namesLine(6), Says(ReadIssue::UnknownElectrode, 9)));
}

TEST(Readers, UnsupportedLayoutsAreNamed) {
  EXPECT_THAT(refusalOf("T\n1\n13\n5\n0\n0\n"), HasSubstr("borehole"));
  EXPECT_THAT(refusalOf("4\n0 -1\n0 -2\n5 -1\n5 -2\n1\n1 2 3 4 5\n"), Says(FileIssue::Borehole));
  EXPECT_THAT(refusalOf("1\n1 1 1 1 2 2 1 2 2 0.5\n"), HasSubstr("3D"));
  EXPECT_THAT(refusalOf("Dear colleague,\nthe data follow.\n"), Says(ReadIssue::UnknownLayout));
  EXPECT_THAT(refusalOf(std::string("\x01\x02\0\0\x07zzzzzzzzzzzzzzzz\0\0z", 24)), Says(ReadIssue::Binary));
}

TEST(Res2dinv, DecodesEveryIndexedArray) {
  struct Case {
    int type;
    std::string row;
    std::vector<double> places;
    double k;
  };
  const std::vector<Case> cases{{1, "2", {10, 16, 12, 14}, 4},     {2, "2", {10, -1, 12, -1}, 4},
                                {3, "2 3", {12, 10, 18, 20}, 120}, {4, "2", {12, 10, 14, 16}, 12},
                                {5, "2", {10, 14, 12, 16}, 6},     {6, "2 3", {10, -1, 16, 18}, 48},
                                {6, "2 -3", {18, -1, 12, 10}, 48}, {7, "2 3", {10, 24, 16, 18}, 24}};
  for (const Case& c : cases) {
    for (const int midpoints : {0, 1}) {
      const double x = midpoints == 1 ? (10 + std::ranges::max(c.places)) / 2 : 10;
      FileSurvey survey = imported(concat("12\n2\n", c.type, "\n1\n", midpoints, "\n0\n", x, " ", c.row, " 100\n0\n"),
                                   {}, {.midpoint = PoleDipoleMidpoint::BetweenAAndN});
      EXPECT_EQ(positions(survey, 0), c.places) << c.type;
      EXPECT_NEAR(survey.column(Column::Resistance)[0], 100 / (c.k * kPi), 1e-12) << c.type;
    }
  }
}

TEST(Res2dinv, FindsThePoleDipoleMidpointFromTheGrid) {
  const FileSurvey survey = imported("T\n2\n6\n4\n1\n0\n1 2 1 9\n2 2 2 9\n3 2 3 9\n7 2 -1 9\n0\n");
  EXPECT_THAT(positions(survey, 2), ElementsAre(0, -1, 6, 8));
  EXPECT_THAT(positions(survey, 3), ElementsAre(8, -1, 6, 4));
}

TEST(Res2dinv, BothTopographyFlagsGiveOneSlope) {
  for (const char* topography : {"2\n2\n0 100\n15 109\n1\n", "1\n2\n0 100\n12 109\n1\n"}) {
    FileSurvey survey = imported(std::string("T\n5\n1\n1\n0\n0\n0 5 100\n") + topography);
    EXPECT_THAT(positions(survey, 0), Pointwise(DoubleNear(1e-9), std::vector{0.0, 12.0, 4.0, 8.0}));
    EXPECT_NEAR(survey.electrodes[2].z, 106, 1e-9);
    EXPECT_NEAR(survey.column(Column::K)[0], 10 * kPi, 1e-9);
  }
  EXPECT_THAT(refusalOf("T\n5\n1\n1\n0\n0\n0 5 100\n2\n2\n0 100\n15 120\n1\n"), Says(FileIssue::TooSteep));
}

TEST(Res2dinv, ReadsIpWindowsErrorsAndShortRows) {
  FileSurvey survey = imported(
      "T\n1\n11\n0\ncaption\n1\n2\n1\n11\nChargeability\nmV/V\n2 0.01 0.1 0.3 1 1\n3 0 0 1 0 2 0 0.5 8 4\n2 0 0 2 0 "
      "0.25 4 0\n0\n");
  EXPECT_THAT(survey.column(Column::Ip), Pointwise(DoubleNear(1e-12), std::vector{5.0, 1.0}));
  EXPECT_THAT(positions(survey, 1), ElementsAre(0, -1, 2, -1));
  EXPECT_DOUBLE_EQ(imported("T\n1\n1\n1\n0\n0\nError estimate for data present\nType of error\n0\n0 1 50 2\n0\n")
                       .column(Column::Error)[0],
                   0.04);
}

TEST(PlainTable, ReadsChineseHeadingsInGbk) {
  // 电压(mV), 电流(A) and 极化率(%)
  FileSurvey survey = imported(
      "A,B,M,N,\xB5\xE7\xD1\xB9(mV),\xB5\xE7\xC1\xF7(A),\xBC\xAB\xBB\xAF\xC2\xCA(%)\n1,0,2,3,500,2,1.5\n2,0,3,4,250,2,"
      "2.5\n",
      {.scale = 10});
  EXPECT_THAT(positions(survey, 1), ElementsAre(10, -1, 20, 30));
  EXPECT_THAT(survey.column(Column::Resistance), ElementsAre(0.25, 0.125));
  EXPECT_EQ(survey.ipUnit, "%");
}

TEST(PlainTable, UnitsSymbolsAndFactorsSayWhatAColumnIs) {
  EXPECT_NEAR(imported("A,B,M,N,R (Ohm.m)\n1,4,2,3,100\n").column(Column::Rhoa)[0], 100, 1e-9);
  EXPECT_EQ(imported("A,B,M,N,视电阻率ρs(Ω·m),视极化率ηs(%)\n1,4,2,3,100,2.5\n").column(Column::Ip)[0], 2.5);
  EXPECT_THAT(positions(imported("A,B,M,N,K,rhoa\n1,4,2,3,62.83,100\n"), 0),
              Pointwise(DoubleEq(), {0., 30., 10., 20.}));
  EXPECT_THAT(positions(imported("A,B,M,N,R\n0,inf,5,10,1\n5,inf,10,15,1\n10,∞,15,20,1\n"), 2),
              ElementsAre(10, -1, 15, 20));
}

TEST(Readers, AnInstrumentRowThatLostAFieldIsRefused) {
  for (const std::size_t sample : {3U, 5U})
    EXPECT_THAT(refusalOf(replaced(replaced(std::string(kSampleSurveys[sample].text), "50.27\t", ""), "2\t8\t4\t6\t9",
                                   "2\t8\t4\t6")),
                Says(ReadIssue::UnevenRows));
}

TEST(PlainTable, AmbiguityNamesTheOptionThatSettlesIt) {
  const std::string text = "A\tB\tM\tN\trhoa\n1\t4\t2\t3\t1,234\n";
  EXPECT_THAT(refusalOf(text), Says(ReadIssue::AmbiguousComma));
  EXPECT_NEAR(imported(text, {}, {.decimalMark = DecimalMark::Point}).column(Column::Rhoa)[0], 1234, 1e-9);
  EXPECT_NEAR(imported(text, {}, {.decimalMark = DecimalMark::Comma}).column(Column::Rhoa)[0], 1.234, 1e-9);
  EXPECT_THAT(refusalOf("A,B,M,N,U (mV),I\n1,4,2,3,5,5\n"), Says(ReadIssue::OneUnitOnly));
}

TEST(Import, ScaleKeepsTheResistanceAndReversalMirrorsTheLine) {
  FileSurvey survey = imported(kSampleSurveys[1].text, {.scale = 0.25, .reversed = true});
  EXPECT_THAT(positions(survey, 0), ElementsAre(2.5, 1, 2, 1.5));
  EXPECT_NEAR(survey.column(Column::Resistance)[0], 2, 1e-8);
  EXPECT_NEAR(survey.column(Column::Rhoa)[0], 2 * kPi, 1e-8);
}

TEST(Import, SparseTablesAreInterpolated) {
  const auto withTable = [](std::size_t sample, std::string_view table) {
    return imported(kSampleSurveys.at(sample).text, {.electrodeTable = readElectrodeTable(table, DecimalMark::Detect)});
  };
  // Along the ground for an instrument's file, horizontal for the unified format.
  EXPECT_NEAR(withTable(3, "distance,elevation\n0,50\n10,56\n").electrodes[5].x, 8, 1e-9);
  EXPECT_NEAR(withTable(0, "0 50\n10 56\n").electrodes[5].x, 10, 1e-9);
  EXPECT_NEAR(withTable(0, "0 50\n10 56\n").electrodes[1].z, 51.2, 1e-9);
  FileSurvey numbered = withTable(6, "electrode;x;y;z\n1;100;200;7\n6;130;240;7\n");
  EXPECT_NEAR(numbered.electrodes[2].y, 216, 1e-9);
  EXPECT_NEAR(numbered.column(Column::K)[0], 20 * kPi, 1e-9);
  EXPECT_THAT(
      refusalOf(kSampleSurveys[3].text, {.electrodeTable = readElectrodeTable("500 1\n900 2\n", DecimalMark::Detect)}),
      Says(FileIssue::TopographyMisses));
}

TEST(Import, MagnitudesGetTheSignOfTheirFactor) {
  FileSurvey survey = imported("A,B,M,N,R\n1,2,3,4,2\n2,3,4,5,2\n3,4,5,6,2\n1,4,2,3,6\n");
  EXPECT_THAT(survey.column(Column::Resistance), ElementsAre(-2, -2, -2, 6));
}

TEST(Import, AFarElectrodeBesideTheLineIsRemote) {
  std::string text = "9\n# x y z\n";
  for (int i = 0; i < 8; ++i) text += concat(i, " 0 0\n");
  text += "3 500 0\n6\n# a b m n r\n";
  for (int i = 1; i <= 6; ++i) text += concat(i, " 9 ", i + 1, " ", i + 2, " 1\n");
  const LineSurvey line = lineSurveyOf(imported(text));
  EXPECT_TRUE(line.electrodes[8].remote);
  EXPECT_EQ(line.electrodes[8].y, 500);
  EXPECT_TRUE(line.terrain.isLevel());
}

TEST(StationTables, ColumnsAreFoundByHeadingOrByPlace) {
  const auto read = [](std::string_view text) {
    return readStationTable(decodeText(std::string(text)), {}, DecimalMark::Detect);
  };
  for (const char* text : {"10 -1.5\n20 2.5\n", "Survey 7 of 2024\n\nDistance (m);SP (mV);\n10;-1,5;\n20;2,5;\n",
                           "Line 3 2024\n１０ －１．５\n20 2.5\n", "no,x,signal\n1,10,-1.5\n2,20,2.5\n",
                           "# dist value\n10 \u22121.5\n20 2.5\n", "距离\t自然电位\nm\tmV\n10\t-1.5\n20\t2.5\n"}) {
    const StationTable table = read(text);
    EXPECT_THAT(table.distances, ElementsAre(10, 20)) << text;
    EXPECT_THAT(table.values, ElementsAre(-1.5, 2.5)) << text;
  }
  const StationTable map = read("name,Latitude,Longitude,Line,mV\n\"a, b\",-39.1,175.6,L1,\n007,-39.2,175.7,L2,4\n");
  EXPECT_TRUE(map.inDegrees);
  EXPECT_THAT(map.x, ElementsAre(175.6, 175.7));
  EXPECT_TRUE(std::isnan(map.values[0]));
  EXPECT_THAT(map.lines, ElementsAre("L1", "L2"));
  EXPECT_THAT(map.extras.at(0).texts, ElementsAre("a, b", "007"));
  EXPECT_THAT(read("x,sp\n1,2\n#N/A,3\n5,4\n").values, ElementsAre(2, 3, 4));
  EXPECT_THAT(read("1 2 3 4\n5 6 7 8\n").z, ElementsAre(3, 7));
  EXPECT_THROW(read("1 2 3 4 5\n5 6 7 8 9\n"), InputError);
  EXPECT_THROW(read("id,x,sp\na,1,2\nb,3,4\nTotal,4,6\n"), InputError);
  EXPECT_THROW(read("1 x2\n3 4\n5 6\n"), InputError);
}

TEST(Readers, AShortRemarkShowsItsCodePage) {
  for (const auto& [bytes, text] :
       std::vector<std::pair<std::string, std::string>>{{"\361\363\365\356", "сухо"},
                                                        {"\303\353\350\355\340", "Глина"},
                                                        {"\363 \344\356\360\356\343\350", "у дороги"},
                                                        {"\313\335\317", "ЛЭП"},
                                                        {"\265\265\267\316", "도로"},
                                                        {"\301\245\300\272 \310\353", "젖은 흙"},
                                                        {"\272\361\260\355", "비고"},
                                                        {"\265\343\272\305", "点号"},
                                                        {"\270\311\324\357", "干燥"},
                                                        {"\302\267\261\337", "路边"},
                                                        {"Ger\344t", "Gerät"}})
    EXPECT_EQ(decodeText("0,1," + bytes), "0,1," + text);
}

TEST(Readers, ABlankColumnOrHeadingDoesNotShiftTheStations) {
  const StationTable unheaded = readStationTable("from,to,\n0,10,-4\n10,20,-15\n", {}, DecimalMark::Detect);
  EXPECT_THAT(unheaded.values, ElementsAre(-4, -15));
  EXPECT_THAT(unheaded.distances, ElementsAre(10, 20));
  for (const char* text : {"from,to,dV (mV)\n0,10,\n10,20,\n", "from,to,step\n0,10,\n10,20,\n"})
    EXPECT_THROW(readStationTable(text, {}, DecimalMark::Detect), InputError);
}

}  // namespace
}  // namespace geoelectric::testing
