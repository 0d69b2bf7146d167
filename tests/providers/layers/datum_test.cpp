#include <cmath>

#include <qgsproject.h>

#include "providers/layers/metric_frame.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

constexpr const char* kBeijing = "EPSG:2436";
constexpr PlanPoint kOnBeijing{520'000, 4'410'000};

/// A project on Beijing 1954, whose user has chosen a Helmert shift that is tens of metres from PROJ's own choice.
class ProjectDatum : public ProcessingTest {
 protected:
  ProjectDatum() { project.setCrs(QgsCoordinateReferenceSystem(kBeijing)); }

  void chooseShiftFrom(const QString& crs) {
    const QMap<QString, QString> toRadians{{"EPSG:4326", "+proj=unitconvert +xy_in=deg +xy_out=rad"},
                                           {"EPSG:3857", "+inv +proj=webmerc +ellps=WGS84"},
                                           {"EPSG:32650", "+inv +proj=utm +zone=50 +ellps=WGS84"}};
    QgsCoordinateTransformContext operations = project.transformContext();
    operations.addCoordinateOperation(
        QgsCoordinateReferenceSystem(crs), project.crs(),
        "+proj=pipeline +step " + toRadians[crs] +
            " +step +proj=cart +ellps=WGS84 +step +proj=helmert +x=-40 +y=120 +z=95 +step "
            "+inv +proj=cart +ellps=krass +step +proj=tmerc +lon_0=117 +k=1 +x_0=500000 "
            "+ellps=krass");
    project.setTransformContext(operations);
    context.setProject(&project);
  }
  /// The coordinates in `crs` that the project draws at so many metres from the site.
  PlanPoint drawnAt(double east, double north, const QString& crs) const {
    const QgsPointXY point = QgsCoordinateTransform(project.crs(), QgsCoordinateReferenceSystem(crs), &project)
                                 .transform(kOnBeijing.x + east, kOnBeijing.y + north);
    return {point.x(), point.y()};
  }
  QString stationsIn(const QString& crs) {
    std::vector<TestPoint> rows;
    for (int i = 0; i <= 40; ++i) {
      const PlanPoint p = drawnAt(5 * i, 0, crs);
      rows.push_back({{p.x, p.y, kNoValue}, {2000 / std::hypot(5 * i - 100, 20)}});
    }
    return points(crs, "value:double", rows);
  }
  /// Ground that rises by 1 m for each metre east, and 0.5 m for each north, as the project draws it.
  QString slopeIn(const QString& crs) {
    const QgsCoordinateTransform toProject(QgsCoordinateReferenceSystem(crs), project.crs(), &project);
    const PlanPoint corner = drawnAt(-400, -400, crs);
    const double side = drawnAt(800, -400, crs).x - corner.x;
    return dem(crs, QgsRectangle(corner.x, corner.y, corner.x + side, corner.y + side), side / 40,
               [&](double x, double y) {
                 const QgsPointXY p = toProject.transform(x, y);
                 return p.x() - kOnBeijing.x + (p.y() - kOnBeijing.y) / 2;
               });
  }
  static double missBy(PlanPoint point, double east) {
    return std::hypot(point.x - kOnBeijing.x - east, point.y - kOnBeijing.y);
  }

  QgsProject project;
};

TEST_F(ProjectDatum, HoldsForLayersRastersRoutesAndDems) {
  const QStringList shifted{"EPSG:4326", "EPSG:3857", "EPSG:32650"};
  for (const QString& crs : shifted) chooseShiftFrom(crs);
  EXPECT_GT(missBy(reproject(drawnAt(0, 0, "EPSG:4326"), "EPSG:4326", kBeijing), 0), 10);
  // The last is Beijing 1954 in degrees, for which nothing was chosen.
  const QStringList all = shifted + QStringList{kBeijing, "EPSG:4214"};
  for (const QString& crs : all) {
    const QString stations = stationsIn(crs);
    for (const QString& demCrs : all) {
      SCOPED_TRACE(concat(crs, " on a DEM in ", demCrs));
      const InputLayer result =
          read(run("simulatestations", {{"INPUT", stations}, {"DEM", slopeIn(demCrs)}})["OUTPUT"]);
      EXPECT_LT(missBy(result.mapPoints()[40], 200), 0.02);
      EXPECT_NEAR(result.zValues()[40], 200, 0.02);
      EXPECT_THAT(log.warned, ::testing::Not(Says(CrsIssue::DrawnApart)));
    }
    SCOPED_TRACE(crs.toStdString());
    const TestRaster section(run("nfgsection", {{"INPUT", stations}})["SECTION"].toString());
    EXPECT_LT(missBy({section.geoTransform[0], section.geoTransform[3]}, section.metadata["DISTANCE_START"].toDouble()),
              0.02);
    const PlanPoint from = drawnAt(0, 0, crs);
    const PlanPoint to = drawnAt(100, 0, crs);
    const QString route = shapes(crs, {QgsGeometry::fromPolylineXY({{from.x, from.y}, {to.x, to.y}}).asWkt()});
    const QVariantMap plan = run("planmultielectrode", {{"ROUTE", route}});
    EXPECT_LT(missBy(read(plan["OUTPUT_ELECTRODES"]).mapPoints().at(0), 0), 0.02);
  }
}

TEST_F(ProjectDatum, HoldsForAnotherTargetCrs) {
  chooseShiftFrom("EPSG:4326");
  const auto firstIn = [&](const QString& crs, const QString& target) {
    return read(run("simulatestations", {{"INPUT", stationsIn(crs)}, {"TARGET_CRS", target}})["OUTPUT"]).mapPoints()[0];
  };
  EXPECT_LT(missBy(reproject(firstIn("EPSG:4326", "EPSG:4214"), "EPSG:4214", kBeijing), 0), 0.02);
  EXPECT_NEAR(firstIn(kBeijing, "EPSG:4326").y, drawnAt(0, 0, "EPSG:4326").y, 1e-7);
  // Nothing was chosen for UTM, so the project draws it apart from degrees on the same datum.
  EXPECT_NEAR(firstIn("EPSG:4326", "EPSG:32650").x, reproject(drawnAt(0, 0, "EPSG:4326"), "EPSG:4326", "EPSG:32650").x,
              0.001);
  EXPECT_THAT(log.warned, Says(CrsIssue::DrawnApart));
}

TEST(LocalPlane, KeepsGroundMetresOnOldDatums) {
  // NTF counts from Paris in grads, and NAD27 changes its shift to WGS 84 at the Canadian border.
  const std::vector<std::tuple<const char*, PlanPoint, double>> cases{{"EPSG:4807", {0.5, 50}, 100.02},
                                                                      {"EPSG:4267", {-110, 48.9995}, 111.21}};
  for (const auto& [name, south, metres] : cases) {
    const std::vector<PlanPoint> ends{south, {south.x, south.y + 0.001}};
    const QgsCoordinateReferenceSystem crs(name);
    const CrsLink link = MetricFrame(crs, ends, {}).link(crs);
    EXPECT_NEAR(link.toMetres(ends[1]).y - link.toMetres(ends[0]).y, metres, 0.02) << name;
    EXPECT_NEAR(link.toMap(link.toMetres(south)).y, south.y, 1e-9) << name;
  }
}

}  // namespace
}  // namespace geoelectric::testing
