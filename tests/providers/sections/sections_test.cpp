#include <QImage>
#include <cmath>

#include "providers/processing/sections/depth_slices.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

/// Level lines that run east, 20 m apart, through ground whose log resistivity is linear in all three directions.
/// Nothing is resolved below 16 m, nor below 8 m in the first 30 m of each line.
class SectionsOfCells : public ProcessingTest {
 protected:
  static double resistivityAt(double x, double y, double depth) {
    return 100 * std::exp(x / 100 + y / 50 - depth / 10);
  }
  static PlanPoint onMap(double x, double y) { return {400'000 + x, 6'000'000 + y}; }

  QString cells(int lines) {
    std::vector<TestPoint> rows;
    for (int line = 0; line < lines; ++line) {
      for (int x = 1; x < 100; x += 2) {
        for (int depth = 1; depth < 20; depth += 2) {
          const PlanPoint p = onMap(x, 20 * line);
          rows.push_back({{p.x, p.y, 50.0 - depth},
                          {QString("L%1").arg(line), x, depth, 50 - depth, 2, 2, resistivityAt(x, 20 * line, depth),
                           QVariant(), depth > (x < 30 ? 8 : 16) ? 0 : 1}});
        }
      }
    }
    return points("EPSG:32633",
                  "line:string,distance:double,depth:double,elevation:double,width:double,height:double,"
                  "rho:double,ip:double,confidence:double",
                  rows);
  }
};

TEST_F(SectionsOfCells, RasterHangsBesideItsLineAndBlanksTheUnresolved) {
  const TestRaster raster(run("sectionraster", {{"INPUT", cells(2)}, {"LINE", "L1"}})["SECTION"].toString());
  ASSERT_EQ(raster.bands.size(), 1U);
  EXPECT_NEAR(raster.at(0, onMap(61, 20 - 11)) / resistivityAt(61, 20, 11), 1, 0.02);
  EXPECT_TRUE(std::isnan(raster.at(0, onMap(11, 20 - 11))));
  const TestRaster whole(run("sectionraster", {{"INPUT", cells(1)}, {"MIN_CONFIDENCE", 0}})["SECTION"].toString());
  EXPECT_NEAR(whole.at(0, onMap(11, -11)) / resistivityAt(11, 0, 11), 1, 0.02);
  EXPECT_THAT(failure("sectionraster", {{"INPUT", cells(1)}, {"FIELD", "ip"}}), HasSubstr("only NULL"));
}

TEST_F(SectionsOfCells, FigureComesInThreeFormats) {
  const QString layer = cells(1);
  for (const char* name : {"a.png", "a.svg", "a.pdf"})
    run("sectionfigure", {{"INPUT", layer}, {"FIELD", "rho"}, {"OUTPUT", path(name)}});
  EXPECT_GT(QImage(path("a.png")).width(), 900);
  EXPECT_THAT(readFile(path("a.svg")).toStdString(), HasSubstr("Line L0"));
  EXPECT_TRUE(readFile(path("a.pdf")).startsWith("%PDF"));
  EXPECT_THAT(failure("sectionfigure", {{"INPUT", layer}, {"MINIMUM", 0}, {"OUTPUT", path("b.png")}}),
              HasSubstr("MINIMUM above 0"));
}

TEST_F(SectionsOfCells, SlicesInterpolateBetweenLinesInAnyCrs) {
  for (const char* crs : {"EPSG:32633", "EPSG:4326"}) {
    const TestRaster raster(
        run("depthslices", {{"INPUT", cells(4)}, {"DEPTHS", "4, 12, 40"}, {"TARGET_CRS", crs}})["OUTPUT"].toString());
    const auto at = [&](std::size_t band, double x, double y) {
      return raster.at(band, reproject(onMap(x, y), "EPSG:32633", crs));
    };
    EXPECT_EQ(raster.descriptions, (QStringList{"depth 4 m", "depth 12 m", "depth 40 m"}));
    EXPECT_NEAR(at(0, 15, 30) / resistivityAt(15, 30, 4), 1, 0.03);
    EXPECT_NEAR(at(1, 70, 47) / resistivityAt(70, 47, 12), 1, 0.03);
    EXPECT_TRUE(std::isnan(at(1, 15, 30)));
    EXPECT_THAT(log.warned, Says(SliceIssue::DepthUnresolved, 40));
  }
}

TEST_F(SectionsOfCells, SlicesChooseDepthsAndRefuseWhatIsNoMap) {
  const TestRaster raster(run("depthslices", {{"INPUT", cells(2)}})["OUTPUT"].toString());
  EXPECT_EQ(raster.descriptions.back(), "depth 10 m");
  EXPECT_NEAR(raster.at(0, onMap(50, 10)) / resistivityAt(50, 10, 1), 1, 0.03);
  EXPECT_THAT(refusal("depthslices", {{"INPUT", cells(1)}}), Says(SliceIssue::OneLine));
  EXPECT_THAT(failure("depthslices", {{"INPUT", cells(2)}, {"DEPTHS", "-5"}}), HasSubstr("positive downwards"));
  EXPECT_THAT(refusal("depthslices", {{"INPUT", cells(2)}, {"DEPTHS", "500"}}), Says(SliceIssue::NoneResolved, 20));
}

}  // namespace
}  // namespace geoelectric::testing
