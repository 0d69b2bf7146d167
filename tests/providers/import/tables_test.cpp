// Tables and dates, from the file to the result.
#include <QDir>

#include <qgsvectorfilewriter.h>
#include <qgsvectorlayer.h>

#include "algorithms/core/statistics.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::Not;
using ::testing::Pointwise;
using ::testing::SizeIs;

class TableCases : public ProcessingTest {
 protected:
  InputLayer reduced(const QString& name) {
    const QVariant stations = run("importstations", {{"INPUT", madeUp(name)}, {"SOURCE_CRS", "EPSG:32649"}})["OUTPUT"];
    return read(run("reducesp", {{"INPUT", stations}})["OUTPUT"]);
  }
};

TEST_F(TableCases, LabelsStayTheElectrodesNumbers) {
  const QVariantMap results = run("importsurvey", {{"INPUT", madeUp("14-labels-101-readings.csv")},
                                                   {"ELECTRODE_FILE", madeUp("14-labels-101-electrodes.csv")}});
  EXPECT_THAT(read(results["OUTPUT_ELECTRODES"]).numbers("electrode"), AllOf(SizeIs(20), Contains(101), Contains(210)));
  EXPECT_EQ(read(results["OUTPUT"]).numbers("b").front(), 104);
  EXPECT_EQ(failure("checkreadings", {{"INPUT", results["OUTPUT"]}, {"ELECTRODES", results["OUTPUT_ELECTRODES"]}}), "");
}

TEST_F(TableCases, ARemoteAInvertsToTheGround) {
  const QVariantMap survey = run("importsurvey", {{"INPUT", madeUp("03-remote-a-at-minus-1.csv")}});
  const std::vector<double> rho =
      read(run("invert", {{"INPUT", survey["OUTPUT"]}, {"ELECTRODES", survey["OUTPUT_ELECTRODES"]}})["CELLS"])
          .numbers("rho");
  EXPECT_NEAR(quantile(rho, 0), 100, 2);
  EXPECT_NEAR(quantile(rho, 1), 100, 2);
}

TEST_F(TableCases, CoordinatesInFeetAreThoseOfACrsInFeet) {
  const QString table = writeFile("sp.csv", "x (ft),y (ft),value\n6000000,2100000,1\n6000100,2100000,2\n");
  const auto lastOf = [&](const QVariant& crs) {
    return read(run("importstations", {{"INPUT", table}, {"SOURCE_CRS", crs}})["OUTPUT"]).mapPoints().back().x;
  };
  EXPECT_NEAR(lastOf("EPSG:2227"), 6000100, 1e-3);
  EXPECT_NEAR(lastOf({}), 0.3048 * 6000100, 1e-3);
}

TEST_F(TableCases, ASheetOfReadingsThatIsNotReadIsNamed) {
  QgsVectorLayer table(madeUp("09b-headings-a-c1.csv"));
  QgsVectorFileWriter::SaveVectorOptions options;
  options.driverName = "XLSX";
  for (const char* sheet : {"L1", "L2"}) {
    options.layerName = sheet;
    ASSERT_EQ(QgsVectorFileWriter::writeAsVectorFormatV3(&table, path("lines.xlsx"), {}, options),
              QgsVectorFileWriter::NoError);
    options.actionOnExistingFile = QgsVectorFileWriter::CreateOrOverwriteLayer;
  }
  EXPECT_EQ(read(run("importsurvey", {{"INPUT", path("lines.xlsx")}})["OUTPUT"]).size(), 28U);
  EXPECT_THAT(log.warnings, HasSubstr(R"(the sheet "L1" is read, and not "L2")"));
  run("importsurvey", {{"INPUT", madeUp("09a-readings-on-second-sheet.xlsx")}});
  EXPECT_EQ(log.warnings, "");
}

TEST_F(TableCases, HoursInTheNamesMakeOneLine) {
  QStringList files;
  for (const QFileInfo& entry : QDir(madeUp("13-hours-in-names")).entryInfoList(QDir::Files)) files << entry.filePath();
  const InputLayer readings = read(run("importsurveys", {{"FILES", files}})["OUTPUT"]);
  EXPECT_THAT(groupRows(readings.textsIfPresent("line")), SizeIs(1));
  QStringList times;
  for (const RowGroup& group : groupRows(readings.textsIfPresent("time"))) times << group.name;
  EXPECT_EQ(times.join(' ').toStdString(), "2025-03-01T09:00:00 2025-03-08T09:00:00 2025-03-08T14:00:00");
}

TEST_F(TableCases, TheEarliestDateIsTheBaseHoweverItIsWritten) {
  const InputLayer cells = read(run("inverttimelapse", {{"INPUT", madeUp("35-readings.csv")},
                                                        {"ELECTRODES", madeUp("35-electrodes.geojson")}})["CELLS"]);
  const std::vector<RowGroup> dates = groupRows(cells.textsIfPresent("time"));
  ASSERT_THAT(dates, SizeIs(2));
  EXPECT_EQ(dates[0].name, "25/01/2024");
  EXPECT_NEAR(quantile(cells.numbersIfPresent("ratio", dates[1].rows), 0), 0.7, 0.05);
  EXPECT_THAT(log.warnings, Not(HasSubstr("could be")));
}

TEST_F(TableCases, ABlunderAtTheBaseIsNoDrift) {
  const InputLayer stations = reduced("36-base-blunder.csv");
  EXPECT_THAT(stations.numbersIfPresent("reduced", std::vector<std::size_t>{1, 3, 5, 7, 9}),
              Pointwise(DoubleNear(1e-9), {-3.5, -21.5, -52.5, -15.5, -3.5}));
  EXPECT_FALSE(stations.flagsIfPresent("valid", true)[6]);
  EXPECT_THAT(log.warnings, HasSubstr("row 7 is far off"));
}

TEST_F(TableCases, TimesMayBeHhmmss) {
  EXPECT_THAT(reduced("36b-hhmmss.csv").numbers("reduced"), ::testing::Each(DoubleNear(0, 1e-9)));
  EXPECT_THAT(log.all, HasSubstr("HHMMSS"));
}

TEST_F(TableCases, AMistypedReadingMakesNoLayers) {
  const QVariantMap survey = run("importsurvey", {{"INPUT", madeUp("37-first-reading-typo.csv")}});
  const QVariantMap results =
      run("invertsoundings", {{"INPUT", survey["OUTPUT"]}, {"ELECTRODES", survey["OUTPUT_ELECTRODES"]}});
  EXPECT_THAT(read(results["LAYERS"]).numbers("rho"), ElementsAre(DoubleNear(200, 2), DoubleNear(20, 0.2)));
  EXPECT_THAT(log.warnings, HasSubstr("spacing of 1.5 m was left out"));
}

TEST_F(TableCases, LogsAreReadAsAnyOtherTable) {
  const QVariantMap survey = run("importsurvey", {{"INPUT", madeUp("13-hours-in-names/25030109L2.dat")}});
  const auto sectionWith = [&](const QVariant& logs) {
    return read(
               run("invert",
                   {{"INPUT", survey["OUTPUT"]}, {"ELECTRODES", survey["OUTPUT_ELECTRODES"]}, {"LOGS", logs}})["CELLS"])
        .numbers("rho");
  };
  const std::vector<double> plain =
      sectionWith(writeFile("plain.csv", "hole,x,y,from,to,rho\nB1,5.5,0,0,0.5,100\nB1,5.5,0,0.5,2,30\n"));
  EXPECT_THAT(plain, Not(Pointwise(DoubleNear(1), sectionWith({}))));
  const QVariantList others{
      writeFile("cm.csv", "hole,x,y,from (cm),to (cm),rho\nB1,5.5,0,0,50,100\n,,,,,\nB1,5.5,0,50,200,30\n"),
      writeFile("sign.csv", "# The site\nhole,x,y,from,to,rho\n#1,5.5,0,0,0.5,100\n#1,5.5,0,0.5,2,30\n"),
      points("", "Field1:string,Field2:string,Field3:string,Field4:string,Field5:string",
             {{{kNoValue}, {"Logs (depths in cm)", {}, {}, {}, {}}},
              {{kNoValue}, {"hole", "x", "from", "to", "rho"}},
              {{kNoValue}, {"B1", "5.5", "0", "50", "100"}},
              {{kNoValue}, {"B1", "5.5", "50", "200", "30"}}}),
      writeFile("title.csv",
                "Logs of the site\n\nhole;x;y;from;to;rho\n;m;m;m;m;Ohm.m\nB1;5,5;0;0;0,5;100\nB1;5,5;0;0,5;2;30\n"),
      points("", "Field1:string,Field2:string,Field3:string,Field4:string,Field5:string",
             {{{kNoValue}, {"Logs", {}, {}, {}, {}}},
              {{kNoValue}, {"hole", "x", "from", "to", "rho"}},
              {{kNoValue}, {{}, "m", "cm", "cm", "Ωm"}},
              {{kNoValue}, {"#1", "5,5", "0", "50", "100"}},
              {{kNoValue}, {{}, {}, {}, {}, {}}},
              {{kNoValue}, {"#1", "5,5", "50", "200", "30"}}})};
  for (const QVariant& logs : others) EXPECT_THAT(sectionWith(logs), Pointwise(DoubleNear(1e-3), plain));
}

}  // namespace
}  // namespace geoelectric::testing
