#include <QDir>
#include <cmath>

#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

constexpr const char* kUtm11 = "EPSG:32611";
constexpr PlanPoint kLineStart{385'000, 3'770'000};

/// A line running north-east over a right-angled ridge, 100 Ωm throughout, whose readings have a closed form.
class SurveyLayers : public ProcessingTest {
 protected:
  static double ridgeAt(double distance) { return 500 - std::abs(distance - 20); }

  QString electrodesIn(const QString& crs, bool withZ = true) {
    std::vector<TestPoint> rows;
    for (const int i : {3, 0, 8, 5, 1, 7, 2, 6, 4}) {
      const PlanPoint p = reproject({kLineStart.x + 3 * i, kLineStart.y + 4 * i}, kUtm11, crs);
      rows.push_back({{p.x, p.y, withZ ? ridgeAt(5 * i) : kNoValue}, {"L1", i + 1, ridgeAt(5 * i)}});
    }
    return points(crs, "Line:string,ELECTRODE:integer,height:double", rows);
  }

  /// Pole-pole from the crest, where U = ρI/(2φR).
  QString readingsFromTheCrest(const QVariantList& extra = {}) {
    std::vector<TestPoint> rows{{{kNoValue}, {"L1", 5, QVariant(), 6, 0, 100 / (kPi * 5 * std::sqrt(2.0)), "kept"}}};
    if (!extra.isEmpty()) rows.push_back({{kNoValue}, extra});
    return points("", "line:string,A:integer,B:integer,M:integer,N:integer,Resistance:double,crew:string", rows);
  }

  QString ridgeDem(double unit = 1) {
    return dem(kUtm11, QgsRectangle(kLineStart.x - 60, kLineStart.y - 60, kLineStart.x + 90, kLineStart.y + 90), 0.25,
               [=](double x, double y) {
                 return ridgeAt(std::clamp(0.6 * (x - kLineStart.x) + 0.8 * (y - kLineStart.y), 0.0, 40.0)) / unit;
               });
  }

  double correctedWith(QVariantMap parameters) {
    parameters["INPUT"] = readingsFromTheCrest();
    return read(run("terraincorrection", parameters)["OUTPUT"]).numbers("rhoa_corrected").at(0);
  }
};

TEST_F(SurveyLayers, EveryCrsGivesTheSamePhysicsAndPlace) {
  const double reference = correctedWith({{"ELECTRODES", electrodesIn(kUtm11)}});
  // The level ground beyond the ends adds a little to the ridge's own closed form.
  EXPECT_NEAR(reference, 100, 6);
  for (const char* crs : {"EPSG:4326", "EPSG:2229", "EPSG:3857"}) {
    const InputLayer result = read(
        run("terraincorrection",
            {{"INPUT", readingsFromTheCrest()}, {"ELECTRODES", electrodesIn(crs)}, {"TARGET_CRS", kUtm11}})["OUTPUT"]);
    EXPECT_NEAR(result.numbers("rhoa_corrected")[0] / reference, 1, 5e-4) << crs;
    EXPECT_EQ(result.crs().authid(), kUtm11);
    EXPECT_NEAR(result.mapPoints()[0].x, kLineStart.x + 13.5, 0.01) << crs;
    EXPECT_NEAR(result.mapPoints()[0].y, kLineStart.y + 18, 0.01) << crs;
  }
}

TEST_F(SurveyLayers, ElevationsComeFromDemZOrField) {
  const double fromZ = correctedWith({{"ELECTRODES", electrodesIn(kUtm11)}});
  EXPECT_NEAR(correctedWith({{"ELECTRODES", electrodesIn(kUtm11, false)}, {"ELEVATION_FIELD", "HEIGHT"}}), fromZ, 1e-9);
  const double fromDem = correctedWith({{"ELECTRODES", electrodesIn(kUtm11, false)}, {"DEM", ridgeDem()}});
  EXPECT_NEAR(fromDem / fromZ, 1, 0.05);
  EXPECT_NEAR(
      correctedWith({{"ELECTRODES", electrodesIn("EPSG:4326", false)}, {"DEM", ridgeDem(0.3048)}, {"DEM_UNIT", 2}}) /
          fromDem,
      1, 0.005);
  EXPECT_NEAR(correctedWith({{"ELECTRODES", electrodesIn(kUtm11, false)}}), 100 * std::sqrt(2.0), 1e-9);
  EXPECT_THAT(log.warnings, HasSubstr("no elevations"));
}

TEST_F(SurveyLayers, UnusableRowsStayWithTheirCause) {
  const std::vector<std::pair<QVariantList, std::string>> cases{{{"L1", 1, 2, 3, 77, 1.0, "x"}, "unknown electrode 77"},
                                                                {{"L1", 1, 2, 3, 4, QVariant(), "x"}, "NULL"},
                                                                {{"L1", 1, 2, 2, 4, 1.0, "x"}, "used twice"},
                                                                {{"L9", 1, 2, 3, 4, 1.0, "x"}, "line L9"},
                                                                {{"L1", 2, 0, 1, 3, 1.0, "x"}, "equipotential"}};
  for (const auto& [row, cause] : cases) {
    const InputLayer result = read(run(
        "terraincorrection", {{"INPUT", readingsFromTheCrest(row)}, {"ELECTRODES", electrodesIn(kUtm11)}})["OUTPUT"]);
    EXPECT_EQ(result.flagsIfPresent("valid", true), (std::vector{true, false}));
    EXPECT_EQ(result.textsIfPresent("crew"), (std::vector<QString>{"kept", "x"}));
    EXPECT_THAT(result.textsIfPresent("note")[1].toStdString(), HasSubstr(cause));
    EXPECT_THAT(log.warnings, HasSubstr(cause));
  }
}

TEST_F(SurveyLayers, ErrorsNameTheirCause) {
  const QString electrodes = electrodesIn(kUtm11);
  EXPECT_THAT(failure("terraincorrection", {{"INPUT", electrodes}, {"ELECTRODES", electrodes}}),
              HasSubstr("no field \"a\""));
  const QString elsewhere = dem(kUtm11, QgsRectangle(0, 0, 100, 100), 10, [](double, double) { return 1; });
  EXPECT_THAT(
      failure("terraincorrection", {{"INPUT", readingsFromTheCrest()}, {"ELECTRODES", electrodes}, {"DEM", elsewhere}}),
      HasSubstr("line L1: electrode 4 at (385009, 3770012) is outside the DEM"));
  const QString mislabelled = points("EPSG:4326", "electrode:integer", {{{0, 0, 0}, {5}}, {{50, 9, 0}, {6}}});
  EXPECT_THAT(failure("terraincorrection", {{"INPUT", readingsFromTheCrest()}, {"ELECTRODES", mislabelled}}),
              HasSubstr("cannot be one survey in EPSG:4326"));
}

TEST_F(SurveyLayers, ACancelledRunLeavesOlderFilesAsTheyWere) {
  const QString report = writeFile("report.html", "older");
  QObject::connect(
      &log, &QgsFeedback::progressChanged, &log,
      [this](double percent) {
        if (percent >= 90) log.cancel();
      },
      Qt::DirectConnection);
  EXPECT_THAT(failure("terraincorrection", {{"INPUT", readingsFromTheCrest()},
                                            {"ELECTRODES", electrodesIn(kUtm11)},
                                            {"OUTPUT", path("out.gpkg")},
                                            {"REPORT", report}}),
              HasSubstr("Cancelled"));
  EXPECT_EQ(readFile(report), "older");
  EXPECT_EQ(QDir(path("")).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
            QStringList{"report.html"});
}

TEST_F(SurveyLayers, TheCheckLiftsOnlyItsOwnFlagsAndLeavesAUsersReasonsAlone) {
  const auto checked = [&](const QString& field, const char* first) {
    const auto row = [](int a, const char* note, const char* reason) {
      return TestPoint{{kNoValue}, {a, a + 3, a + 1, a + 2, 50, *note == 0, note, reason}};
    };
    const QString readings =
        points("", "a:integer,b:integer,m:integer,n:integer,rhoa:double,valid:boolean,note:string," + field + ":string",
               {row(1, "flagged: repeat error 20 %", first), row(2, "a fence", "repeat_error"),
                row(3, "no current flowed", "no_current"), row(4, "", "")});
    InputLayer result =
        read(run("checkreadings", {{"INPUT", readings}, {"ELECTRODES", electrodesIn(kUtm11)}})["OUTPUT"]);
    EXPECT_THAT(result.numbers("valid"), ::testing::ElementsAre(1, 0, 0, 1)) << first;
    EXPECT_THAT(result.textsIfPresent("note"), ::testing::ElementsAre("", "a fence", "no current flowed", "")) << first;
    return result.textsIfPresent("reason");
  };
  EXPECT_THAT(checked("reason", "repeat_error"), ::testing::ElementsAre("", "other", "no_current", ""));
  // A layer of an earlier release has only the notes.
  EXPECT_THAT(checked("crew", ""), ::testing::ElementsAre("", "other", "no_current", ""));
  EXPECT_THAT(checked("Reason", "rain"), ::testing::ElementsAre("rain", "repeat_error", "no_current", ""));
}

TEST_F(SurveyLayers, MergedLayersMayRepeatTheirFid) {
  const QString merged = points("", "fid:integer,a:integer,b:integer,m:integer,n:integer,rhoa:double",
                                {{{kNoValue}, {1, 1, 4, 2, 3, 50}}, {{kNoValue}, {1, 2, 5, 3, 4, 60}}});
  EXPECT_EQ(read(run("terraincorrection",
                     {{"INPUT", merged}, {"ELECTRODES", electrodesIn(kUtm11)}, {"OUTPUT", path("out.gpkg")}})["OUTPUT"])
                .size(),
            2U);
}

TEST_F(SurveyLayers, AnInputIsNeverOverwritten) {
  const QVariant first = run("terraincorrection", {{"INPUT", readingsFromTheCrest()},
                                                   {"ELECTRODES", electrodesIn(kUtm11)},
                                                   {"OUTPUT", path("out.gpkg")}})["OUTPUT"];
  EXPECT_THAT(failure("terraincorrection", {{"INPUT", first}, {"ELECTRODES", electrodesIn(kUtm11)}, {"OUTPUT", first}}),
              HasSubstr("OUTPUT would overwrite INPUT"));
  // Correcting again works from the resistance, and so changes nothing.
  const InputLayer again =
      read(run("terraincorrection", {{"INPUT", first}, {"ELECTRODES", electrodesIn(kUtm11)}})["OUTPUT"]);
  EXPECT_EQ(again.numbers("rhoa_corrected"), read(first).numbers("rhoa_corrected"));
}

}  // namespace
}  // namespace geoelectric::testing
