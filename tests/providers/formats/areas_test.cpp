#include <cmath>

#include <gmock/gmock.h>

#include "providers/formats/normalisation/file_issue.h"
#include "tests/support/imported_text.h"
#include "tests/support/messages.h"

namespace geoelectric::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

/// Wenner readings of 100 Ωm along both axes of a grid of 5 by 4 electrodes, 2 m apart.
std::vector<std::array<PlanPoint, 4>> gridReadings() {
  std::vector<std::array<PlanPoint, 4>> readings;
  for (const double y : {0, 2, 4, 6}) {
    for (const double x : {0, 2}) readings.push_back({{{x, y}, {x + 6, y}, {x + 2, y}, {x + 4, y}}});
  }
  for (const double x : {0, 2, 4, 6, 8}) readings.push_back({{{x, 0}, {x, 6}, {x, 2}, {x, 4}}});
  return readings;
}
constexpr double kGridResistance = 100 / (4 * kPi);

/// A row for each reading, with `between` after each coordinate and `after` after each electrode.
std::string gridRows(const std::string& start, const std::string& between, const std::string& after,
                     const std::string& end, const std::vector<int>& roles = {0, 1, 2, 3}) {
  std::string text;
  for (const auto& reading : gridReadings()) {
    text += start;
    for (const int role : roles) text += concat(reading[role].x, between, reading[role].y, between, after);
    text += end + '\n';
  }
  return text;
}

std::string wennerGrid(const std::string& closing = "0\n0\n") {
  return "Grid\n5\n4\n2\n2\n1\n13\n" + gridRows("", " ", "", "100") + closing;
}

const Electrode& electrodeOf(const FileSurvey& survey, std::size_t reading, std::size_t role) {
  return survey.electrodes.at(survey.readings.at(reading).electrodes()[role]);
}

FileSurvey withTable(const std::string& text, const std::string& table) {
  return imported(text, {.electrodeTable = readElectrodeTable(table, DecimalMark::Detect)});
}

TEST(Areas, EveryFormatGivesTheSameGrid) {
  const std::string r = numberText(kGridResistance);
  std::string unified = "20\n# x y z\n";
  for (int i = 0; i < 20; ++i) unified += concat(2 * (i % 5), " ", 2 * (i / 5), " 0\n");
  unified += "13\n# a b m n rhoa\n";
  for (const auto& reading : gridReadings()) {
    for (const PlanPoint& place : reading) unified += concat(place.x / 2 + 2.5 * place.y + 1, " ");
    unified += "100\n";
  }
  const std::string general = "11\n0\nType of data\n1\n13\n" + gridRows("4 ", " ", "", r);
  for (const std::string& text :
       {wennerGrid(), replaced(wennerGrid(), "Grid", ""), replaced(wennerGrid(), "Grid", "7"), unified,
        "Grid\n5\n4\n2\n2\n" + general,
        "Grid\n5\n4\nNonuniform grid\nx-location of grid-lines\n0 2 4\n6 8\ny-location of grid-lines\n0,2,4,6\n" +
            general,
        "SuperSting\nType: 3D\nUnit: meter\n" + gridRows("1,USER,20240101,10:00," + r + ",1,100,100,W,", ",", "0,", ""),
        "Spa.1,Spa.5,Spa.2,Spa.6,Spa.3,Spa.7,Spa.4,Spa.8,Rho,Vp,In\n" + gridRows("", ",", "", "100," + r + ",1"),
        "Ax,Ay,Bx,By,Mx,My,Nx,Ny,rhoa\n" + gridRows("", ",", "", "100")}) {
    SCOPED_TRACE(text);
    FileSurvey survey = imported(text);
    EXPECT_TRUE(survey.isArea);
    EXPECT_EQ(survey.electrodes.size(), 20U);
    EXPECT_THAT(survey.warnings, ::testing::IsEmpty());
    EXPECT_THAT(survey.column(Column::Resistance), ::testing::Each(::testing::DoubleNear(kGridResistance, 1e-8)));
    EXPECT_EQ(electrodeOf(survey, 12, 1).x, 8);
    EXPECT_EQ(electrodeOf(survey, 12, 1).y, 6);
  }
}

TEST(Res3dinv, ReadsPoleArraysIpErrorsAndRemotes) {
  FileSurvey poles = imported("T\n5\n4\n2\n2\n2\n13\n" + gridRows("", " ", "", "100", {0, 3}));
  EXPECT_EQ(poles.readings[0].b, kAtInfinity);
  EXPECT_NEAR(poles.column(Column::K)[0], 8 * kPi, 1e-9);
  FileSurvey survey = imported(
      "T\n5\n4\n2\n2\n6\nRemote electrodes included\nC2 location\n-90,-70,0\nApproximate factor used\n13\nIP present\n"
      "Chargeability\nPromille\n0.1,1\nError estimate for data present\nType of error estimate\n0\n" +
      gridRows("", " ", "", "100 2 8 0.5", {0, 2, 3}));
  EXPECT_TRUE(electrodeOf(survey, 0, 1).remote);
  EXPECT_EQ(electrodeOf(survey, 0, 1).y, -70);
  EXPECT_NEAR(survey.column(Column::K)[0], 8 * kPi, 1e-9);
  EXPECT_NEAR(survey.column(Column::Error)[0], 0.02, 1e-12);
  EXPECT_EQ(survey.column(Column::Ip)[0], 8);
  EXPECT_EQ(survey.ipUnit, "mV/V");
}

TEST(Res3dinv, TopographyRisesAlongX) {
  const std::string row = "0 1.2 2.4 3.6 4.8\n";
  const std::string transposed = "0 0 0 0\n1.2 1.2 1.2 1.2\n2.4 2.4 2.4 2.4\n3.6 3.6 3.6 3.6\n4.8 4.8 4.8 4.8\n";
  const std::string list =
      "Topography in unstructured list\nNumber of points\n4\n1 -1 -1 -0.6\n2 9 -1 5.4\n3 9 7 5.4\n4 -1 7 -0.6\n";
  for (const std::string& block : {concat(row, row, row, row), transposed, list}) {
    for (const int flag : {1, 2}) {
      FileSurvey survey = imported(wennerGrid(concat("Topography\n", flag, "\n", block, "0\n0\n")));
      EXPECT_NEAR(electrodeOf(survey, 2, 1).z, 3.6, 1e-9);
      EXPECT_NEAR(electrodeOf(survey, 2, 1).x, flag == 1 ? 6 : 4.8, 1e-9);
      EXPECT_NEAR(electrodeOf(survey, 2, 1).y, 2, 1e-9);
      EXPECT_NEAR(survey.column(Column::Resistance)[2], kGridResistance, 1e-9);
    }
  }
}

TEST(Res3dinv, NamesWhatItCannotRead) {
  EXPECT_THAT(refusalOf(replaced(wennerGrid(), "\n1\n13\n", "\n12\n13\n")), HasSubstr("borehole"));
  EXPECT_THAT(refusalOf(wennerGrid("Number of boreholes\n2\n")), HasSubstr("borehole"));
  EXPECT_THAT(refusalOf("T\n5\n4\nTrapezoidal grid\n"), HasSubstr("Trapezoidal"));
  EXPECT_THAT(refusalOf(replaced(wennerGrid(), "\n13\n", "\n12\n")), HasSubstr("line 20: more rows"));
  EXPECT_THAT(refusalOf(wennerGrid("Topography\n1\n0 0 0\n")), HasSubstr("elevation 4 of 20"));
}

TEST(Areas, AReadingThatContradictsItselfIsExcluded) {
  std::string text = "Ax,Ay,Bx,By,Mx,My,Nx,Ny,R,rhoa\n" + gridRows("", ",", "", numberText(kGridResistance) + ",100.0");
  const FileSurvey survey = imported(text.replace(text.rfind("100.0"), 5, "150.0"));
  ASSERT_EQ(survey.notes.size(), 1U);
  EXPECT_TRUE(survey.notes.at(12).excludes);
}

TEST(Areas, AFarElectrodeOfManyReadingsIsRemote) {
  const FileSurvey survey = imported("Bx,By,Ax,Ay,Mx,My,Nx,Ny,R\n" + gridRows("-60,80,", ",", "", "4", {0, 2, 3}));
  EXPECT_TRUE(survey.isArea);
  EXPECT_TRUE(electrodeOf(survey, 0, 1).remote);
}

TEST(Areas, MapCoordinatesAboveNineMillionAreNotRemote) {
  std::string table = "Ax,Ay,Bx,By,Mx,My,Nx,Ny,rhoa\n";
  for (const auto& reading : gridReadings()) {
    for (const PlanPoint& place : reading) table += numberText(39'500'000 + place.x) + concat(",", place.y, ",");
    table += "100\n";
  }
  EXPECT_NEAR(imported(table).column(Column::Resistance)[0], kGridResistance, 1e-6);
}

TEST(Areas, AnElectrodeTableIsMatchedInAnyUsualOrder) {
  // The grid's x runs north on the map, and the ground rises along it.
  const auto rowOf = [](int x, int y) { return concat(500'000 - y, ",", 900'000 + x, ",", 50 + 0.1 * x, "\n"); };
  std::string rows = "x,y,z\n";
  std::string winding = rows;
  for (int i = 0; i < 20; ++i) {
    rows += rowOf(2 * (i % 5), 2 * (i / 5));
    winding += rowOf(2 * (i / 4), 2 * (i / 4 % 2 == 0 ? i % 4 : 3 - i % 4));
  }
  const std::string corners =
      "electrode,x,y,z\n1," + rowOf(0, 0) + "5," + rowOf(8, 0) + "16," + rowOf(0, 6) + "20," + rowOf(8, 6);
  for (const std::string& table : {rows, winding, corners}) {
    const FileSurvey survey = withTable(wennerGrid(), table);
    EXPECT_NEAR(electrodeOf(survey, 2, 1).x, 499'998, 1e-6) << table;
    EXPECT_NEAR(electrodeOf(survey, 2, 1).y, 900'006, 1e-6) << table;
    EXPECT_NEAR(electrodeOf(survey, 2, 1).z, 50.6, 1e-6) << table;
  }
  EXPECT_THROW(withTable(wennerGrid(), "x,y,z\n" + rowOf(0, 0) + rowOf(8, 0) + rowOf(0, 6)), InputError);
}

TEST(Areas, ATableInTheGridsOwnCoordinatesGivesElevations) {
  const FileSurvey survey = withTable(wennerGrid(), "x,y,z\n-2,-2,8\n20,-2,8\n-2,20,30\n");
  for (const Electrode& electrode : survey.electrodes) EXPECT_NEAR(electrode.z, 10 + electrode.y, 1e-9);
}

TEST(Areas, ATableWindsANominalLineOverAnArea) {
  std::string table = "x,y,z\n";
  for (int i = 0; i < 12; ++i) table += concat(i / 4 == 1 ? 3 - i % 4 : i % 4, ",", i / 4, ",0\n");
  std::string text = "xA,xB,xM,xN,R\n";
  for (int i = 0; i < 9; ++i) text += concat(i, ",", i + 3, ",", i + 1, ",", i + 2, ",1\n");
  FileSurvey survey = withTable(text, table);
  EXPECT_TRUE(survey.isArea);
  // A square, with A and M on one side.
  EXPECT_NEAR(survey.column(Column::K)[2], 2 * kPi / (2 - std::numbers::sqrt2), 1e-9);
  EXPECT_THAT(survey.remarks, Says(FileIssue::FactorsComputedAnew));
}

}  // namespace
}  // namespace geoelectric::testing
