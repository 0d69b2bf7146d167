// Lines placed by a hand-held GPS, and spreads rolled along.
#include <cmath>

#include "algorithms/core/noise.h"
#include "providers/formats/normalisation/file_issue.h"
#include "providers/processing/import/import_issue.h"
#include "tests/support/messages.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::Not;

class HandHeldGps : public ProcessingTest {
 protected:
  static constexpr int kCount = 30;

  /// Wenner readings over 100 Ωm, 3 m apart on the tape and in truth at `places`.
  QString survey(const std::function<double(int)>& place = [](int i) { return 3.0 * i; }) const {
    std::string text = "xA,xB,xM,xN,R\n";
    for (int a = 1; a <= 4; ++a) {
      for (int i = 0; i + 3 * a < kCount; ++i) {
        const auto term = [&](int from, int to) { return 1 / std::abs(place(i + a * from) - place(i + a * to)); };
        text += concat(3 * i, ',', 3 * (i + 3 * a), ',', 3 * (i + a), ',', 3 * (i + 2 * a), ',',
                       100 / (2 * kPi) * (term(0, 1) - term(3, 1) - term(0, 2) + term(3, 2)), '\n');
      }
    }
    return writeFile("line.csv", QByteArray::fromStdString(text));
  }

  /// A point `distance` north of 50° N, 9° E, with the scatter of a receiver.
  QString gpxPoint(const char* element, double distance, double scatter, const QString& name = {}) {
    return QString(R"(<%1 lat="%2" lon="%3"><ele>%4</ele><name>%5</name></%1>)")
        .arg(element)
        .arg(50 + (distance + scatter * noise.uniform(-1, 1)) / 111229, 0, 'f', 8)
        .arg(9 + scatter * noise.uniform(-1, 1) / 71696, 0, 'f', 8)
        .arg(200 + 0.1 * distance + scatter * noise.uniform(-1, 1))
        .arg(name);
  }

  InputLayer electrodesBy(const QString& gpx, int positions = 0) {
    const QString file =
        writeFile("gps.gpx", ("<?xml version=\"1.0\"?>\n<gpx version=\"1.1\">" + gpx + "</gpx>").toUtf8());
    return read(run("importsurvey", {{"INPUT", survey()},
                                     {"ELECTRODE_FILE", file},
                                     {"POSITIONS", positions},
                                     {"TARGET_CRS", "EPSG:32632"}})["OUTPUT_ELECTRODES"]);
  }

  static std::vector<double> stepsOf(const InputLayer& electrodes) {
    const std::vector<PlanPoint> points = electrodes.mapPoints();
    const std::vector<double> z = electrodes.zValues();
    std::vector<double> steps;
    for (std::size_t i = 1; i < points.size(); ++i)
      steps.push_back(std::hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y, z[i] - z[i - 1]));
    return steps;
  }

  static void expectOnTheLine(const InputLayer& electrodes) {
    const PlanPoint start = reproject({9, 50}, "EPSG:4326", "EPSG:32632");
    EXPECT_THAT(stepsOf(electrodes), Each(DoubleNear(3, 0.01)));
    EXPECT_LT(std::hypot(electrodes.mapPoints().front().x - start.x, electrodes.mapPoints().front().y - start.y), 3);
    EXPECT_LT(std::hypot(electrodes.mapPoints().back().x - start.x, electrodes.mapPoints().back().y - start.y - 86.6),
              3);
    EXPECT_NEAR(electrodes.zValues().back() - electrodes.zValues().front(), 8.7, 2.5);
  }

  Noise noise{3};
};

TEST_F(HandHeldGps, TracksRoutesAndWaypointsKeepTheTapedSpacing) {
  QString walked;
  for (int i = 0; i < 700; ++i) walked += gpxPoint("trkpt", 87 - std::abs(87 - std::max(0, i - 40) * 0.25), 2);
  QString marked;
  for (int i = kCount; i > 0; --i) marked += gpxPoint("wpt", 3 * (i - 1), 1.5, QString::number(100 + i));
  const QString drive = "<trk><trkseg>" + gpxPoint("trkpt", -900, 0) + gpxPoint("trkpt", 0, 0) + "</trkseg></trk>";
  for (const QString& gpx : QStringList{
           drive + "<trk><trkseg>" + walked + "</trkseg></trk>", marked + gpxPoint("wpt", -40, 0, "car") + drive,
           "<rte>" + gpxPoint("rtept", 0, 1) + gpxPoint("rtept", 90, 1) + "</rte>",
           gpxPoint("wpt", 0, 1, "E1") + gpxPoint("wpt", 27, 1, "E10") + gpxPoint("wpt", 87, 1, "E30")}) {
    SCOPED_TRACE(gpx.left(80).toStdString());
    expectOnTheLine(electrodesBy(gpx));
    EXPECT_THAT(log.messages, Says(FileIssue::GpsTrack));
  }
  EXPECT_THAT(stepsOf(electrodesBy(marked, 1)), Not(Each(DoubleNear(3, 0.5))));
}

TEST_F(HandHeldGps, TheReadingsShowWhetherUnevenPointsAreTrue) {
  const auto uneven = [](int i) { return 3.0 * i + 0.4 * std::sin(2.3 * i); };
  std::string table = "electrode,x,y\n";
  for (int i = 0; i < kCount; ++i) table += concat(i + 1, ",500000,", std::fixed, 4100000 + uneven(i), '\n');
  QVariantMap parameters{{"ELECTRODE_FILE", writeFile("e.csv", QByteArray::fromStdString(table))},
                         {"SOURCE_CRS", "EPSG:32633"}};
  const auto second = [&](const QString& input, int positions) {
    parameters["INPUT"] = input;
    parameters["POSITIONS"] = positions;
    return read(run("importsurvey", parameters)["OUTPUT_ELECTRODES"]).numbers("distance")[1];
  };
  EXPECT_NEAR(second(survey(uneven), 0), uneven(1), 1e-3);
  EXPECT_NEAR(second(survey(uneven), 2), 3, 1e-3);
  EXPECT_NEAR(second(survey(), 0), 3, 1e-3);
  EXPECT_THAT(log.messages, Says(FileIssue::TrackRoughensReadings));
}

class RollAlong : public ProcessingTest {
 protected:
  QVariantMap merged(const QString& first, const QString& second, double scale, QVariantMap parameters) {
    const QVariantMap both = run("importsurveys", {{"FILES", QVariantList{first, second}}, {"SCALE", scale}});
    parameters.insert({{"INPUTS", QVariantList{both["OUTPUT"]}},
                       {"ELECTRODE_LAYERS", QVariantList{both["OUTPUT_ELECTRODES"]}},
                       {"JOIN", 1}});
    return run("mergesurveys", parameters);
  }
};

TEST_F(RollAlong, AnOverlapThatDisagreesIsNamed) {
  const QVariantMap line = merged(madeUp("12-roll-1.csv"), madeUp("12-roll-2.csv"), 1, {});
  EXPECT_EQ(read(line["OUTPUT_ELECTRODES"]).size(), 20U);
  EXPECT_EQ(line["OVERLAP_READINGS"].toInt(), 1);
  EXPECT_NEAR(line["OVERLAP_DIFFERENCE"].toDouble(), 200, 1e-6);
  EXPECT_THAT(log.warned, Says(ImportIssue::OverlapCompared, ::testing::_, ::testing::_, ::testing::_, 3));
}

TEST_F(RollAlong, TwoBinaryFilesBecomeOneInvertedLine) {
  SKIP_WITHOUT_SHARED_DATA();
  const QString stem = shared("field-data/instruments/MET19-");
  merged(stem + "1-WE.bin", stem + "2-WE.bin", 10, {});
  EXPECT_THAT(log.warned, Says(ImportIssue::BetterOffset, ::testing::_, ::testing::_, 240));

  const QVariantMap line = merged(stem + "1-WE.bin", stem + "2-WE.bin", 10,
                                  {{"OFFSETS", "0, 240"}, {"ELEVATION_FILE", stem + "1-2-topo.txt"}});
  EXPECT_EQ(log.warnings, "");
  const InputLayer electrodes = read(line["OUTPUT_ELECTRODES"]);
  ASSERT_EQ(electrodes.size(), 72U);
  EXPECT_NEAR(electrodes.mapPoints().back().x, 710, 1e-6);
  EXPECT_NEAR(electrodes.numbers("distance").back(), 710, 1e-6);
  EXPECT_NEAR(electrodes.zValues()[43], 7.5, 1e-6);
  EXPECT_NEAR(electrodes.zValues()[58], 1.5, 1e-6);
  EXPECT_EQ(read(line["OUTPUT"]).numbers("a")[360], 25);
  EXPECT_EQ(line["OVERLAP_READINGS"].toInt(), 84);
  EXPECT_EQ(groupRows(read(line["OUTPUT"]).textsIfPresent("time")).size(), 1U);
  EXPECT_EQ(groupRows(read(line["OUTPUT"]).textsIfPresent("source_time")).size(), 2U);
  EXPECT_LT(run("invert", {{"INPUT", line["OUTPUT"]}, {"ELECTRODES", line["OUTPUT_ELECTRODES"]}})["RMS"].toDouble(), 5);
}

}  // namespace
}  // namespace geoelectric::testing
