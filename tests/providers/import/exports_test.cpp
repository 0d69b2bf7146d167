// Files for other programs, read back without the toolbox's own readers where that can be done.
#include <cmath>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::Pointwise;

class GridExport : public ProcessingTest {
 protected:
  /// Two lines that run south, 20 m apart. A cell's value is its distance plus ten times its elevation.
  QString cells() {
    std::vector<TestPoint> rows;
    for (const int line : {0, 1}) {
      for (int i = 0; i < 50; ++i) {
        const int level = i / 10;
        const double distance = 1 + 2 * (i % 10);
        const double depth = 0.5 + level;
        rows.push_back({{500000.0 + 20 * line, 4100000 - distance, 100 - depth},
                        {line + 1, distance, depth, 100 - depth, 2, 1, distance + 10 * (100 - depth)}});
      }
    }
    return points("EPSG:32633",
                  "line:string,distance:double,depth:double,elevation:double,width:double,height:double,value:double",
                  rows);
  }

  QList<QByteArray> rowsOf(const char* name) { return readFile(path(name)).replace("\r", "").split('\n'); }
};

TEST_F(GridExport, ASectionInDistanceOrOnTheMap) {
  const QString input = cells();
  run("exportgrid", {{"INPUT", input}, {"OUTPUT", path("a.grd")}});
  EXPECT_NEAR(TestRaster(path("a.grd")).at(0, {7, 97.5}), 982, 1e-3);
  run("exportgrid", {{"INPUT", input}, {"COORDINATES", 1}, {"OUTPUT", path("b.grd")}});
  EXPECT_NEAR(TestRaster(path("b.grd")).at(0, {4100000 - 7, 97.5}), 982, 1e-3);
  run("exportgrid", {{"RASTER", run("sectionraster", {{"INPUT", input}})["SECTION"]}, {"OUTPUT", path("c.grd")}});
  EXPECT_NEAR(TestRaster(path("c.grd")).at(0, {7, 97.5}), 982, 1e-3);

  run("exportgrid", {{"INPUT", input}, {"LINE", "2"}, {"OUTPUT", path("a.xyz")}});
  EXPECT_EQ(rowsOf("a.xyz").mid(0, 2), (QList<QByteArray>{"distance elevation value", "1 99.5 996"}));
  run("exportgrid", {{"INPUT", input}, {"COORDINATES", 1}, {"OUTPUT", path("b.csv")}});
  EXPECT_EQ(rowsOf("b.csv")[100], "500020,4099981,95.5,974");
}

TEST_F(GridExport, SlicesMakeAGridEach) {
  const QVariant slices = run("depthslices", {{"INPUT", cells()}, {"DEPTHS", "0.5, 2.5"}})["OUTPUT"];
  run("exportgrid", {{"RASTER", slices}, {"OUTPUT", path("s.grd")}});
  const PlanPoint place{500010.1, 4099992.9};
  EXPECT_NEAR(TestRaster(path("s_2.grd")).at(0, place), TestRaster(slices.toString()).at(1, place), 1e-3);
  EXPECT_NEAR(TestRaster(path("s.grd")).at(0, place), 1002, 1.5);
  run("exportgrid", {{"RASTER", slices}, {"BAND", 2}, {"OUTPUT", path("s.xyz")}});
  const QList<QByteArray> row = rowsOf("s.xyz")[9].split(' ');
  EXPECT_EQ(row[2], "2.5");
  EXPECT_NEAR(row[3].toDouble(), TestRaster(slices.toString()).at(1, {row[0].toDouble(), row[1].toDouble()}), 1e-3);
}

TEST_F(ProcessingTest, ARes2dinvExportCarriesErrorsIpAndCoordinates) {
  const QString table =
      writeFile("t.csv", "xA,xB,xM,xN,R,error,ip,ip_err\n0,15,5,10,3,0.02,8,0.4\n5,20,10,15,4,0.05,9,0.5\n");
  const QVariantMap line =
      run("importsurvey",
          {{"INPUT", table}, {"ROUTE", shapes("EPSG:32633", {"LineString (500000 4100000, 500012 4100016)"})}});
  run("exportsurvey", {{"INPUT", line["OUTPUT"]},
                       {"ELECTRODES", line["OUTPUT_ELECTRODES"]},
                       {"RES2DINV_ERRORS", true},
                       {"OUTPUT", path("o.dat")}});
  EXPECT_THAT(readFile(path("o.dat")).toStdString(), HasSubstr(" 4 0.2 9 0.5\r\n0\r\nGlobal Coordinates present\r\n"));
  const QVariantMap back = run("importsurvey", {{"INPUT", path("o.dat")}, {"SOURCE_CRS", "EPSG:32633"}});
  EXPECT_THAT(read(back["OUTPUT"]).numbers("error"), Pointwise(DoubleNear(1e-9), std::vector{0.02, 0.05}));
  EXPECT_NEAR(read(back["OUTPUT_ELECTRODES"]).mapPoints().back().y, 4100016, 1e-4);
}

/// Before GDAL 3.8, a layer of 20,000 rows or more is filled in bulk, and GDAL writes only the others.
class LargeGeoPackage : public ProcessingTest, public ::testing::WithParamInterface<int> {};
INSTANTIATE_TEST_SUITE_P(ByEitherWriter, LargeGeoPackage, ::testing::Values(19800, 30000));

TEST_P(LargeGeoPackage, HasEveryRowAndASoundIndex) {
  const int rows = GetParam();
  QByteArray table = "x,y,z,value,remark\n";
  for (int i = 0; i < rows; ++i)
    table += QByteArray::number(500000 + i % 200) + ',' + QByteArray::number(4100000 + i / 200) + ",5," +
             (i == 7 ? QByteArray() : QByteArray::number(i)) + ",Süd\n";
  const QString file = path("it's large.gpkg");
  run("importstations", {{"INPUT", writeFile("t.csv", table)}, {"SOURCE_CRS", "EPSG:32633"}, {"OUTPUT", file}});
  const GDALDatasetUniquePtr dataset(GDALDataset::Open(file.toUtf8().constData(), GDAL_OF_VECTOR | GDAL_OF_UPDATE));
  OGRLayer& layer = *dataset->GetLayer(0);
  EXPECT_EQ(layer.GetFeatureCount(), rows);
  EXPECT_STREQ(layer.GetSpatialRef()->GetAuthorityCode(nullptr), "32633");
  EXPECT_TRUE(layer.TestCapability(OLCFastSpatialFilter));
  const OGRFeatureUniquePtr blank(layer.GetFeature(8));
  EXPECT_TRUE(blank->IsFieldNull(blank->GetFieldIndex("value")));
  EXPECT_STREQ(blank->GetFieldAsString("remark"), "Süd");
  EXPECT_EQ(blank->GetGeometryRef()->toPoint()->getZ(), 5);
  const OGRFeatureUniquePtr last(layer.GetFeature(rows));
  ASSERT_TRUE(last);
  EXPECT_EQ(last->GetFieldAsDouble("value"), rows - 1);
  EXPECT_EQ(last->GetGeometryRef()->toPoint()->getX(), 500199);
  // The index must follow later edits.
  ASSERT_EQ(layer.DeleteFeature(2006), OGRERR_NONE);
  layer.SetSpatialFilterRect(500003.5, 4100009.5, 500006.5, 4100010.5);
  std::set<double> found;
  for (const auto& row : layer) found.insert(row->GetFieldAsDouble("value"));
  EXPECT_THAT(found, ElementsAre(2004, 2006));
  OGRLayer* check = dataset->ExecuteSQL(
      "SELECT rtreecheck('rtree_' || table_name || '_' || column_name) FROM gpkg_geometry_columns", nullptr, nullptr);
  EXPECT_STREQ(OGRFeatureUniquePtr(check->GetNextFeature())->GetFieldAsString(0), "ok");
  dataset->ReleaseResultSet(check);
}

class DecayChecks : public ProcessingTest {
 protected:
  /// Forty readings, of which the first `bad` have a spike or a change of sign in turn.
  InputLayer checked(int bad, int choice = 0) {
    std::string text = "A,B,M,N,R,IP1,IP2,IP3,IP4,IP5,IP6,IP7,IP8\n";
    for (int i = 0; i < 40; ++i) {
      text += concat(i + 1, ',', i + 4, ',', i + 2, ',', i + 3, ",5");
      for (int window = 0; window < 8; ++window) {
        const double smooth =
            (i == 39 ? -20 : 20) * (i % 2 == 0 ? std::exp(-window / (1.0 + i)) : std::pow(1 + window, -0.7));
        text += concat(',', i >= bad ? smooth : i % 2 == 0 ? smooth + (window == 4 ? 6 : 0) : smooth - 7);
      }
      text += '\n';
    }
    const QVariantMap line = run("importsurvey", {{"INPUT", writeFile("ip.csv", QByteArray::fromStdString(text))}});
    return read(run("checkreadings", {{"INPUT", line["OUTPUT"]},
                                      {"ELECTRODES", line["OUTPUT_ELECTRODES"]},
                                      {"BAD_DECAYS", choice},
                                      {"REPORT", path("r.html")}})["OUTPUT"]);
  }
};

TEST_F(DecayChecks, FlagRoughAndCrossingDecaysOnly) {
  const InputLayer clean = checked(0);
  EXPECT_THAT(clean.numbers("valid"), Each(1));
  EXPECT_THAT(clean.numbers("decay_roughness"), Each(::testing::Lt(0.05)));

  const InputLayer few = checked(4);
  EXPECT_EQ(std::ranges::count(few.numbers("valid"), 0), 4);
  EXPECT_EQ(few.textsIfPresent("reason")[0], "rough_decay");
  EXPECT_EQ(few.textsIfPresent("reason")[1], "decay_changes_sign");
  EXPECT_THAT(readFile(path("r.html")).toStdString(), HasSubstr("Flagged IP decays (4 of 4"));

  const InputLayer many = checked(12);
  EXPECT_THAT(many.numbers("valid"), Each(1));
  EXPECT_EQ(std::ranges::count(many.numbers("ip_valid"), 0), 12);
  EXPECT_THAT(checked(12, 3).numbers("ip_valid"), Each(1));
}

}  // namespace
}  // namespace geoelectric::testing
