// Tables as crews and contractors write them: units, flags, remote electrodes, labels and logs.
#include <cmath>
#include <functional>

#include <gmock/gmock.h>

#include "providers/formats/log_table.h"
#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/station_table.h"
#include "providers/formats/text/read_issue.h"
#include "tests/support/imported_text.h"
#include "tests/support/messages.h"

namespace geoelectric::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Key;
using ::testing::Not;
using ::testing::Pointwise;
using ::testing::SizeIs;

ImportOptions withElectrodes(std::string_view text) {
  return {.electrodeTable = readElectrodeTable(text, DecimalMark::Detect)};
}

auto isEverywhere(double value) {
  return AllOf(Not(IsEmpty()), Each(DoubleNear(value, 1e-3 * value)));
}

/// A dipole-dipole reading over ground whose apparent resistivity is `rhoa`, with electrodes 2 m apart.
struct TableRow {
  int a, b, m, n;
  double k, rhoa, r, milliamperes, millivolts;

  std::string places() const { return concat(a, ",", b, ",", m, ",", n, ","); }
};

std::string tableRows(std::string_view headings, const std::function<std::string(const TableRow&)>& write) {
  std::string text = concat(headings, "\n");
  for (int b = 2; b < 16; b += 2) {
    for (int n = 1; n <= 4; ++n) {
      const double k = 2 * kPi * n * (n + 1) * (n + 2);
      const double rhoa = 60 + 5 * b + 9 * n;
      const double current = 37 + 3 * b + n;
      text += write({b + 2, b, b + 2 * n + 2, b + 2 * n + 4, k, rhoa, rhoa / k, current, current * rhoa / k}) + '\n';
    }
  }
  return text;
}

void expectTableRows(FileSurvey survey) {
  EXPECT_NEAR(survey.column(Column::Rhoa).front(), 79, 0.01);
  EXPECT_NEAR(survey.column(Column::Rhoa).back(), 166, 0.01);
  EXPECT_THAT(survey.notes, IsEmpty());
}

/// Pole-dipole readings over 100 Ωm, with `mark` for the electrode in `role`.
std::string tableWithRemote(std::size_t role, const std::string& mark, bool withRhoa) {
  std::string text = withRhoa ? "A,B,M,N,R,rhoa\n" : "A,B,M,N,R\n";
  for (int pole = 5; pole <= 30; pole += 5) {
    for (int near = pole + 5; near <= pole + 20; near += 5) {
      std::vector<std::string> cells{concat(pole), mark, concat(near), concat(near + 5)};
      if (role % 2 == 0) std::swap(cells[0], cells[1]);
      if (role >= 2) std::rotate(cells.begin(), cells.begin() + 2, cells.end());
      const double resistance = (role % 2 == 0 ? -50 : 50) / kPi * (1.0 / (near - pole) - 1.0 / (near + 5 - pole));
      text +=
          concat(cells[0], ",", cells[1], ",", cells[2], ",", cells[3], ",", resistance, withRhoa ? ",100\n" : "\n");
    }
  }
  return text;
}

TEST(RemoteElectrodes, AnyOfTheFourMayBeOne) {
  for (std::size_t role = 0; role < 4; ++role) {
    for (const char* mark : {"-1", "0", "-999", "9999999", "", "inf"}) {
      for (const bool withRhoa : {false, true}) {
        SCOPED_TRACE(concat(role, " ", mark, " ", withRhoa));
        FileSurvey survey = imported(tableWithRemote(role, mark, withRhoa));
        EXPECT_THAT(survey.column(Column::Rhoa), isEverywhere(100));
        EXPECT_EQ(survey.readings[0].electrodes()[role], kAtInfinity);
        EXPECT_THAT(survey.electrodes, SizeIs(11));
      }
    }
  }
}

TEST(RemoteElectrodes, AnInstrumentsOwnRhoaDoesNotMakeAStandInReal) {
  const std::string text = madeUpBytes("03-remote-a-at-minus-1.csv");
  for (const std::string& own : {text, replaced(text, "Pole Dipole", "Mixed / non conventional")}) {
    FileSurvey survey = imported(own);
    EXPECT_THAT(survey.electrodes, SizeIs(16));
    EXPECT_THAT(survey.column(Column::Rhoa), isEverywhere(100));
    EXPECT_EQ(survey.column(Column::FileRhoa).front(), 150);
    EXPECT_THAT(survey.warnings, ElementsAre(Says(FileIssue::StandInForRemote, "A stays at x = -1 m")));
    EXPECT_THAT(survey.notes, IsEmpty());
  }
  EXPECT_THAT(imported(text, {.fixedElectrode = FixedElectrode::Real}).electrodes, SizeIs(17));
  EXPECT_THAT(imported(text, {.fixedElectrode = FixedElectrode::AtInfinity}).notes, IsEmpty());
}

TEST(SyscalText, BlanksMayStandInNamesAndDates) {
  const std::string text = madeUpBytes("04-syscal-mixed-array-name.txt");
  for (const char* array : {"Mixed / non conventional", "Wenner", "Wenner Schlumberger"}) {
    for (const char* name : {" run1 ", " ", " my first run "}) {
      FileSurvey survey = imported(replaced(replaced(text, "Mixed / non conventional", array), " run1 ", name));
      EXPECT_THAT(survey.column(Column::Rhoa), AllOf(SizeIs(18), isEverywhere(100)));
      EXPECT_EQ(survey.date, "2024-01-02T13:00:00");
      EXPECT_THAT(survey.warnings, IsEmpty());
    }
  }
}

TEST(SyscalText, OverloadsAndAChangeOfTimingAreSaid) {
  const FileSurvey survey = imported(
      "Spa.1,Spa.2,Spa.3,Spa.4,M,Vp,In,M1,M2,Mdly,TM1,TM2,Overload,Date\n"
      "0,3,1,2,4,1591.5,100,5,3,60,20,20,0,02/03/2024 23:59:00\n"
      "1,4,2,3,4,1591.5,100,5,3,120,20,20,1,02/13/2024 00:01:00\n");
  EXPECT_THAT(survey.warnings, AllOf(Says(ReadIssue::TimingChanges, 3), Says(ReadIssue::Overload, 1)));
  EXPECT_THAT(survey.notes, ElementsAre(Key(1)));
  EXPECT_EQ(survey.date, "2024-02-03T23:59:00");
}

TEST(TableUnits, AreKnownAsPeopleWriteThem) {
  for (const auto& [text, factor] : {std::pair("mOhm", 1e-3),
                                     {"MΩ", 1e6},
                                     {"kΩ·m", 1e3},
                                     {"Ohm.cm", 0.01},
                                     {"ohm-ft", 0.3048},
                                     {"mV/A", 1e-3},
                                     {"µV", 1e-6},
                                     {"mm", 1e-3},
                                     {"mS/m", 1e-3},
                                     {"Ohm m", 1.0}})
    EXPECT_DOUBLE_EQ(parseUnit(text).value_or(NamedUnit{.factor = 0}).factor, factor) << text;
  const auto rhoa = [](const TableRow& row) { return concat(row.places(), 100 * row.rhoa); };
  expectTableRows(imported(tableRows("A,B,M,N,rhoa (Ohm.cm)", rhoa)));
  EXPECT_THAT(refusalOf(tableRows("A,B,M,N,rhoa (mS/m)", rhoa)), Says(ReadIssue::UnknownUnit));
  EXPECT_THAT(imported(tableRows("A,B,M,N,rhoa (log)", rhoa)).warnings, Contains(HasSubstr("\"log\"")));
}

TEST(TableUnits, MayStandInTheNextColumnOrInTheTitle) {
  FileSurvey sounding = imported(madeUpBytes("05-sounding-unit-columns.csv"));
  EXPECT_THAT(sounding.column(Column::Rhoa), isEverywhere(30));
  EXPECT_EQ(sounding.column(Column::SelfPotential).front(), 39.3);
  EXPECT_THAT(sounding.warnings, IsEmpty());
  const auto changing = [](const TableRow& row) {
    return row.millivolts > 50 ? concat(row.places(), row.millivolts, ",mV,", row.milliamperes, ",mA")
                               : concat(row.places(), 1e3 * row.millivolts, ",µV,", row.milliamperes / 1e3, ",A");
  };
  for (const char* headings : {"A,B,M,N,U,unit,I,unit", "A,B,M,N,U,U_unit,I,Einheit I", "A,B,M,N,U,,I,"})
    expectTableRows(imported(tableRows(headings, changing)));
  EXPECT_THAT(refusalOf(replaced(tableRows("A,B,M,N,U,unit,I,unit", changing), ",µV,", ",mA,")),
              Says(ReadIssue::UnitChanges));
  expectTableRows(imported(tableRows("Units: U in V, I = mA\nA,B,M,N,U,I", [](const TableRow& row) {
    return concat(row.places(), row.millivolts / 1e3, ",", row.milliamperes);
  })));
  EXPECT_THAT(positions(imported("Distances in feet\nAB/2,MN/2,rhoa\n10,1,50\n20,1,60\n"), 0),
              ElementsAre(-3.048, 3.048, -0.3048, 0.3048));
}

TEST(TableUnits, OfElectrodesAndStationsAreConverted) {
  const ElectrodeTable table = readElectrodeTable("x (ft),y (ft),z (cm)\n0,0,100\n10,20,250\n", DecimalMark::Detect);
  EXPECT_THAT((std::vector{table.x[1], table.y[1], table.z[1]}), ElementsAre(3.048, 6.096, 2.5));
  EXPECT_THAT(readElectrodeTable("x,cote\n0,100\n10,250\n", DecimalMark::Detect).warnings,
              ElementsAre(HasSubstr("cote")));
  for (const char* headings : {"z (m),x (m),y (m)", "Elevation (m),Easting (m),Northing (m)", "z_m,x_m,y_m"})
    EXPECT_THAT(withElectrodes(concat(headings, "\n7,0,1\n8,2,3\n")).electrodeTable->z, ElementsAre(7, 8)) << headings;
  const auto lastPlaceOf = [](std::string_view text) {
    const ElectrodeTable own = readElectrodeTable(text, DecimalMark::Detect);
    return std::vector{own.x.back(), own.y.back(), own.z.back()};
  };
  EXPECT_THAT(lastPlaceOf("Units: feet\nx,y,z\n0,0,0\n10,10,10\n"), Each(3.048));
  EXPECT_THAT(lastPlaceOf("Elevation units: feet\nx,y,z\n0,0,0\n10,10,10\n"), ElementsAre(10, 10, 3.048));
  EXPECT_THAT(lastPlaceOf("Units: feet\nx,y,z\n500000,0,0\n500010,10,10\n"), ElementsAre(500010, 10, 3.048));
  const StationTable stations =
      readStationTable("x_km,y_km,SP,unit,valid\n0,1,5,mV,1\n1,1,0.02,V,0\n", {}, DecimalMark::Detect);
  EXPECT_THAT(stations.x, ElementsAre(0, 1000));
  EXPECT_THAT(stations.values, ElementsAre(5, DoubleNear(20, 1e-9)));
  EXPECT_EQ(stations.unit, "mV");
  EXPECT_THAT(stations.rejected, ElementsAre(Key(1)));
}

TEST(TableColumns, PsIsWhatItsValuesShow) {
  std::string withSp = "AB/2;MN/2;R;PS\n";
  std::string withRhoa = withSp;
  int row = 0;
  for (const double half : {1.5, 2.0, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0}) {
    const std::string start = concat(half, ";0.5;", 30 / (kPi * (half * half - 0.25)), ";");
    withSp += concat(start, 38 + (++row * 7) % 5, "\n");
    withRhoa += start + "30\n";
  }
  FileSurvey survey = imported(withSp);
  EXPECT_THAT(survey.column(Column::Rhoa), isEverywhere(30));
  EXPECT_THAT(survey.warnings, ElementsAre(Says(FileIssue::PsIsSelfPotential)));
  EXPECT_EQ(imported(withRhoa).find(Column::SelfPotential), nullptr);
  EXPECT_THAT(imported(withRhoa).warnings, IsEmpty());
}

TEST(TableColumns, OtherReadingsAreTriedBeforeScaleIsAdvised) {
  using Write = std::function<std::string(const TableRow&)>;
  const std::vector<std::tuple<const char*, Write, const char*>> tables{
      {"A,B,M,N,R,rhoa", [](const TableRow& t) { return concat(t.places(), t.rhoa, ",", t.r); }, "are swapped"},
      {"A,B,M,N,U (mV),I (mA),rhoa",
       [](const TableRow& t) { return concat(t.places(), t.milliamperes, ",", t.millivolts, ",", t.rhoa); },
       "are swapped"},
      {"A,B,M,N,R,U (mV),I (mA),rhoa",
       [](const TableRow& t) {
         return concat(t.places(), 900 + t.a, ",", t.millivolts, ",", t.milliamperes, ",", t.rhoa);
       },
       "resistance is something else"},
      {"A,B,M,N,k,R,rhoa", [](const TableRow& t) { return concat(t.places(), t.k / (2 * kPi), ",", t.r, ",", t.rhoa); },
       "k is something else"},
      {"A,B,M,N,R,Rs,Wert", [](const TableRow& t) { return concat(t.places(), t.r, ",", t.a, ",", t.rhoa); },
       "\"wert\" is the rhoa"},
      {"A,B,M,N,R,rhoa",
       [](const TableRow& t) { return concat(t.a, ",", t.m, ",", t.n, ",", t.b, ",", t.r, ",", t.rhoa); },
       "are A, M, N, B"}};
  for (const auto& [headings, write, finding] : tables) {
    SCOPED_TRACE(finding);
    const FileSurvey survey = imported(tableRows(headings, write));
    expectTableRows(survey);
    EXPECT_THAT(survey.warnings, AllOf(Contains(HasSubstr(finding)), Each(Not(HasSubstr("SCALE")))));
  }
  const auto warningsAt = [](const std::function<double(const TableRow&)>& ratio) {
    return imported(tableRows("A,B,M,N,R,rhoa",
                              [&](const TableRow& t) { return concat(t.places(), t.r, ",", ratio(t) * t.rhoa); }))
        .warnings;
  };
  EXPECT_THAT(warningsAt([](const TableRow&) { return 2.5; }), ElementsAre(Says(FileIssue::RatioOfSpacing)));
  EXPECT_THAT(warningsAt([](const TableRow&) { return 1e-3; }), ElementsAre(Says(FileIssue::RatioOfPrefix)));
  EXPECT_THAT(warningsAt([](const TableRow& t) { return t.a; }), Each(Not(HasSubstr("SCALE"))));
}

TEST(TableColumns, AContractorsLineIsNoSounding) {
  const std::string text = madeUpBytes("06-line-taken-for-sounding.dat");
  FileSurvey survey = imported(text);
  EXPECT_FALSE(survey.holdsSoundings);
  EXPECT_THAT(survey.column(Column::Rhoa), AllOf(SizeIs(26), isEverywhere(100)));
  EXPECT_EQ(survey.electrodes[survey.readings[0].a].y, 6e6);
  EXPECT_TRUE(survey.electrodes[survey.readings[0].b].remote);
  EXPECT_THAT(survey.warnings, IsEmpty());
  EXPECT_THAT(refusalOf(replaced(replaced(text, "Tx", "Source"), "Rx", "Sensor")), Says(ReadIssue::NotASounding));
}

TEST(TableColumns, FlagsRejectReadingsOrAreNamed) {
  const auto flagged = [](const char* heading, const char* good, const char* bad) {
    return imported(tableRows(concat("A,B,M,N,R,ip,", heading), [&](const TableRow& row) {
      return concat(row.places(), row.r, ",7,", row.b == 2 && row.m == 8 ? bad : good);
    }));
  };
  for (const FileSurvey& survey : {flagged("Rho_QC", "Accept", "Reject"), flagged("valid", "yes", "no"),
                                   flagged("skip", "", "x"), flagged("valid", "1", "0")}) {
    ASSERT_THAT(survey.notes, ElementsAre(Key(1)));
    EXPECT_EQ(survey.notes.at(1).reason, Reason::RejectedInFile);
    EXPECT_EQ(survey.warnings.size(), 1U);
  }
  EXPECT_THAT(flagged("flag", "0", "4").warnings, ElementsAre(Says(ReadIssue::UnknownFlags)));
  FileSurvey survey = flagged("Mx_QC", "Accept", "Reject");
  EXPECT_TRUE(std::isnan(survey.column(Column::Ip)[1]));
  EXPECT_THAT(survey.failures, IsEmpty());
  EXPECT_THAT(imported("AB/2,MN/2,rhoa,status\n10,1,50,ok\n20,1,60,bad\n").failures, ElementsAre(Key(1)));
}

TEST(TableColumns, ReadingsAreFoundOnAnySheetAndUnderBothNames) {
  const std::string text = madeUpBytes("09b-headings-a-c1.csv");
  for (const std::string& bytes : {madeUpBytes("09a-readings-on-second-sheet.xlsx"), text,
                                   replaced(text, "A(C1),B(C2),M(P1),N(P2)", "C1 (A),C2 (B),P1 (M),P2 (N)")}) {
    FileSurvey survey = imported(bytes);
    EXPECT_THAT(survey.column(Column::Rhoa), AllOf(SizeIs(28), isEverywhere(100)));
    EXPECT_THAT(positions(survey, 0), ElementsAre(0, -1, 2, -1));
    EXPECT_THAT(survey.warnings, IsEmpty());
  }
}

TEST(ElectrodeTables, R2KeepsTheElevationInY) {
  const std::string places = madeUpBytes("07-r2-electrodes.dat");
  const FileSurvey survey = imported(madeUpBytes("07-r2-protocol.dat"), withElectrodes(places));
  const Electrode& last = survey.electrodes.back();
  EXPECT_THAT((std::vector{last.x, last.y, last.z}), ElementsAre(DoubleNear(24, 1e-9), 0, DoubleNear(9.6, 1e-9)));
  EXPECT_EQ(withElectrodes("x y z\n" + places).electrodeTable->y.back(), 9.6);
  EXPECT_THAT(withElectrodes("1 5.2 0\n2 5.3 0\n3 5.1 0\n").electrodeTable->z, ElementsAre(5.2, 5.3, 5.1));
  EXPECT_THAT(withElectrodes("1 0 0\n2 0.5 0\n3 1 0\n").electrodeTable->x, ElementsAre(0, 0.5, 1));
  EXPECT_THAT(withElectrodes("0 0 0\n1 0 0\n0 1 0\n1 1 0\n").electrodeTable->y, ElementsAre(0, 0, 1, 1));
}

TEST(ElectrodeTables, NumbersMayBeLabels) {
  FileSurvey survey =
      imported(madeUpBytes("14-labels-101-readings.csv"), withElectrodes(madeUpBytes("14-labels-101-electrodes.csv")));
  ASSERT_THAT(survey.electrodes, SizeIs(20));
  EXPECT_EQ(survey.electrodes[9].label, 110);
  EXPECT_EQ(survey.electrodes[10].label, 201);
  EXPECT_THAT(survey.column(Column::Rhoa), isEverywhere(100));
  const std::string_view ends = "electrode,x,z\n101,0,7\n105,20,7\n";
  EXPECT_THAT(positions(imported("A,B,M,N,R\n101,105,102,104,1\n", withElectrodes(ends)), 0),
              ElementsAre(0, 20, 5, 15));
  const FileSurvey taped =
      imported("xA,xB,xM,xN,R\n0,3,1,2,1\n", withElectrodes("no,z\n51,7\n52,7.1\n53,7.2\n54,7.3\n"));
  EXPECT_NEAR(taped.electrodes.back().z, 7.3, 1e-9);
  EXPECT_THAT(refusalOf("A,B,M,N,R\n1,4,2,3,1\n", withElectrodes("electrode,x\n1,0\n4,3\n1,9\n")),
              Says(FileIssue::LabelAtTwoPlaces));
}

TEST(LogTables, TakeUnitsTitlesBlankRowsAndDecimalCommas) {
  for (const std::string& text :
       {madeUpBytes("42-log-cm.csv"),
        std::string("Logs of 2024\n\nhole;x;y;from;to;rho\n;m;m;mm;mm;Ohm.cm\nB1;512050,5;4410000;0;2000;10000\n;;;;;\n"
                    "B1;512050,5;4410000;2000;8000;1000\n"),
        std::string("hole,x,y,from,to,rho,depth_unit\nB1,1,2,0,200,100,cm\nB1,1,2,200,800,10,cm\n"),
        std::string("hole,x,y,from,to,unit,rho\nB1,1,2,0,2,A,100\nB1,1,2,2,8,B,10\n"),
        std::string("hole,x,y,from,to,unit,rho\nB1,1,2,0,2,Km,100\nB1,1,2,2,8,Km,10\n"),
        std::string("# depths in cm\nhole,x,y,top,base,rho_kohmm\nB1,1,2,0,200,0.1\nB1,1,2,200,800,0.01\n")}) {
    const LogTable logs = readLogTable(Table(text));
    ASSERT_THAT(logs.rows, SizeIs(2)) << text;
    const LogRow& last = logs.rows.back();
    EXPECT_THAT((std::vector{last.from, last.to, last.resistivity}), Pointwise(DoubleNear(1e-9), {2.0, 8.0, 10.0}))
        << text;
    EXPECT_THAT(logs.warnings, IsEmpty());
  }
  EXPECT_THROW(Table("hole,from,to,rho,depth_unit\nB1,0,2,100,pies\n"), InputError);
  EXPECT_THAT(readLogTable(Table(madeUpBytes("43-log-blank-row.csv"))).rows, SizeIs(2));
  for (const auto& [headings, cause] :
       {std::pair("from (fathoms),to,rho", "fathoms"), {"top (m asl),base,rho", "elevations"}})
    EXPECT_THAT([text = concat(headings, "\n0,2,100\n")] { readLogTable(Table(text)); },
                ::testing::ThrowsMessage<InputError>(HasSubstr(cause)));
}

}  // namespace
}  // namespace geoelectric::testing
