#include <QDir>
#include <filesystem>

#include <gdal_priv.h>
#include <gdal_utils.h>
#include <ogrsf_frmts.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayerjoininfo.h>

#include "tests/support/probe_algorithm.h"

namespace geoelectric::testing {
namespace {

class Collisions : public ProbeTest {
 protected:
  void expectRefused(const QVariantMap& parameters, const std::string& words = "OUTPUT would overwrite INPUT") {
    SCOPED_TRACE(QVariant(parameters.values()).toStringList().join(" ; ").toStdString());
    const QMap<QString, QByteArray> before = contents();
    EXPECT_THAT(probe(parameters), HasSubstr(words));
    EXPECT_TRUE(contents() == before);
  }
};

TEST_F(Collisions, EveryNameOfASourceMeetsEveryNameOfADestination) {
  const QString file = path("data.gpkg");
  const QString uri = made(table("data"));
  std::filesystem::create_symlink(file.toStdString(), path("soft.gpkg").toStdString());
  std::filesystem::create_hard_link(file.toStdString(), path("hard.gpkg").toStdString());
  auto* layer = new QgsVectorLayer(uri, "named");
  project.addMapLayer(layer);
  layer->selectByIds({1});
  const QString relative = QDir::current().relativeFilePath(file);
  const QVariantList sources{file,
                             uri,
                             file + "|layerid=0",
                             uri + "|subset=Value > 0",
                             relative,
                             path("soft.gpkg"),
                             layer->id(),
                             "named",
                             QVariant::fromValue(layer),
                             QVariant::fromValue(QgsProperty::fromExpression("'na' || 'med'")),
                             QVariant::fromValue(QgsProcessingFeatureSourceDefinition(layer->id(), true)),
                             QVariant::fromValue(QgsProcessingFeatureSourceDefinition(uri, false, 2)),
                             "ogr://" + uri};
  const QVariantList destinations{file,
                                  path("data"),
                                  relative,
                                  path("soft.gpkg"),
                                  path("hard.gpkg"),
                                  table("data"),
                                  table("DATA", "hard.gpkg"),
                                  uri,
                                  "ogr:" + file,
                                  "ogr://" + uri,
                                  appendingTo(file),
                                  appendingTo(table("data")),
                                  QVariant::fromValue(QgsProcessingOutputLayerDefinition(table("data"), &project)),
                                  QVariant::fromValue(QgsProperty::fromValue(file))};
  for (const QVariant& source : sources) {
    for (const QVariant& destination : destinations) expectRefused({{"INPUT", source}, {"OUTPUT", destination}});
    expectRefused({{"LAYERS", QVariantList{points("", "", {}), source}}, {"TEXT", file}}, "would overwrite LAYERS");
  }
}

TEST_F(Collisions, FilesBehindAnInputAreKept) {
  const QString shapes = made(path("a.shp"));
  for (const char* side : {"a.dbf", "a.prj", "a.shx"})
    expectRefused({{"INPUT", shapes}, {"TEXT", path(side)}}, "TEXT would overwrite INPUT");
  expectRefused({{"INPUT", path("a.dbf")}, {"OUTPUT", shapes}});
  expectRefused({{"INPUT", folder.path() + "|layername=a"}, {"OUTPUT", shapes}});
  expectRefused({{"INPUT", shapes}, {"OUTPUT", table("other", "a.shp")}});
  EXPECT_EQ(probe({{"INPUT", shapes}, {"OUTPUT", path("a.gpkg")}, {"SECOND", path("a.csv")}}), "");

  const QString text = writeFile("é b.csv", "x,y\n1,2\n");
  expectRefused({{"FILE", text}, {"OUTPUT", text}}, "OUTPUT would overwrite FILE");
  expectRefused({{"FILES", QStringList{shapes, text}}, {"OUTPUT", text}}, "OUTPUT would overwrite FILES");
  // MapInfo keeps its attributes in a .dat, which is also the ending of RES2DINV's files.
  expectRefused({{"FILE", writeFile("line.dat", "survey")}, {"OUTPUT", path("line.tab")}}, "would overwrite FILE");

  const QString wrapper = writeFile("wrapper.vrt",
                                    "<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource relativeToVRT='1'>a.shp"
                                    "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
  expectRefused({{"INPUT", wrapper}, {"OUTPUT", shapes}});
  QgsMapLayer* part = project.addMapLayer(new QgsVectorLayer(shapes, "part"));
  auto* joined = new QgsVectorLayer("Point?field=Value:double", "joined", "memory");
  QgsVectorLayerJoinInfo join;
  join.setJoinLayer(qobject_cast<QgsVectorLayer*>(part));
  join.setJoinFieldName("Value");
  join.setTargetFieldName("Value");
  joined->addJoin(join);
  expectRefused({{"INPUT", project.addMapLayer(joined)->id()}, {"OUTPUT", shapes}});

  const QString archive = "/vsizip/" + path("b.zip") + "/b.csv";
  VSILFILE* packed = VSIFOpenL(archive.toUtf8().constData(), "wb");
  VSIFPrintfL(packed, "x,y\n1,2\n");
  VSIFCloseL(packed);
  expectRefused({{"INPUT", project.addMapLayer(new QgsVectorLayer(archive))->id()}, {"TEXT", path("b.zip")}},
                "TEXT would overwrite INPUT");
}

TEST_F(Collisions, ADemIsKeptWithItsSources) {
  const QString tile = dem("EPSG:32633", QgsRectangle(0, 0, 40, 40), 10, [](double, double) { return 1; });
  QString source = tile;
  for (const char* name : {"inner.vrt", "outer.vrt"}) {
    const QByteArray text = source.toUtf8();
    const char* list = text.constData();
    source = path(name);
    GDALClose(GDALBuildVRT(source.toUtf8().constData(), 1, nullptr, &list, nullptr, nullptr));
  }
  for (const QString& file : {tile, path("inner.vrt"), source})
    expectRefused({{"DEM", source}, {"TEXT", file}}, "TEXT would overwrite DEM");

  const QString package = path("data.gpkg");
  GDALDatasetUniquePtr raster(GetGDALDriverManager()->GetDriverByName("GPKG")->Create(package.toUtf8().constData(), 4,
                                                                                      4, 1, GDT_Float32, nullptr));
  std::array<double, 6> transform{0, 10, 0, 40, 0, -10};
  GDALSetGeoTransform(raster.get(), transform.data());
  raster->GetRasterBand(1)->Fill(7);
  raster.reset();
  for (const QString& name : {package, project.addMapLayer(new QgsRasterLayer("GPKG:" + package + ":data"))->id()}) {
    expectRefused({{"DEM", name}, {"OUTPUT", package}}, "OUTPUT would overwrite DEM");
    expectRefused({{"DEM", name}, {"OUTPUT", table("data")}}, "OUTPUT would overwrite DEM");
  }
  EXPECT_EQ(probe({{"DEM", package}, {"OUTPUT", table("points")}}), "");
  EXPECT_EQ(TestRaster(package).bands[0][0], 7);
}

TEST_F(Collisions, AViewKeepsItsTable) {
  made(table("base"));
  GDALDatasetUniquePtr(GDALDataset::Open(path("data.gpkg").toUtf8().constData(), GDAL_OF_VECTOR | GDAL_OF_UPDATE))
      ->ExecuteSQL(
          "CREATE VIEW seen AS SELECT fid, Value FROM base; INSERT INTO gpkg_contents (table_name, data_type) VALUES "
          "('seen', 'attributes')",
          nullptr, nullptr);
  expectRefused({{"INPUT", path("data.gpkg|layername=seen")}, {"OUTPUT", table("base")}});
}

TEST_F(Collisions, OutputsDoNotOverwriteEachOther) {
  std::filesystem::create_directory_symlink(folder.path().toStdString(), path("here").toStdString());
  const QString file = path("data.gpkg");
  const std::vector<std::pair<QString, QString>> pairs{{table("a"), table("A")},
                                                       {table("a"), file},
                                                       {file, table("a")},
                                                       {file, path("here/data.gpkg")},
                                                       {table("a"), file + "|layername=a"},
                                                       {path("a.shp"), path("a.dbf")}};
  for (const auto& [first, second] : pairs)
    expectRefused({{"OUTPUT", first}, {"SECOND", second}}, "SECOND would overwrite OUTPUT");
}

TEST_F(Collisions, TablesOfOneFileLiveSideBySide) {
  for (const QString file : {"data.gpkg", "data.sqlite"}) {
    ASSERT_EQ(probe({{"OUTPUT", table("in", file)}, {"SECOND", table("Old één", file)}}, 5), "");
    const QVariant input = results["OUTPUT"];
    const QgsProcessingOutputLayerDefinition loaded(table("Old één", file), &project);
    ASSERT_EQ(
        probe({{"INPUT", input}, {"OUTPUT", QVariant::fromValue(loaded)}, {"SECOND", path(file) + "|layername=new"}}),
        "");
    EXPECT_EQ(results["OUTPUT"], path(file) + "|layername=Old één");
    EXPECT_TRUE(context.willLoadLayerOnCompletion(results["OUTPUT"].toString()));
    EXPECT_EQ(rowsOf(input), 5);
    for (const QVariant& output : results) {
      const InputLayer layer = read(output);
      EXPECT_EQ(layer.numbers("Value"), (std::vector{2.0, 2.0}));
      EXPECT_EQ(layer.crs().authid(), "EPSG:32633");
      EXPECT_EQ(layer.mapPoints().at(0).x, 500'001);
      EXPECT_EQ(layer.zValues().at(0), 3);
    }
  }
}

TEST_F(Collisions, RowsCanBeAdded) {
  for (const QString& destination : {table("a"), path("whole.gpkg"), path("a.shp")}) {
    const QString uri = made(destination);
    ASSERT_EQ(probe({{"OUTPUT", appendingTo(destination)}}), "");
    EXPECT_EQ(read(uri).numbers("Value"), (std::vector<double>{5, 5, 5, 5, 5, 2, 2})) << destination;
  }
}

TEST_F(Collisions, AFailedRunLeavesTablesAndSideFiles) {
  const QString old = made(table("a"));
  made(path("a.shp"));
  writeFile("a.qix", "index");
  const QString text = writeFile("a.txt", "old");
  writeFile("a.txt.aux.xml", "old");
  // A folder in the way fails the last move, as an open file does on Windows.
  QFile::remove(path("a.shx"));
  QDir().mkdir(path("a.shx"));
  for (const QVariant& output :
       {QVariant(table("a")), appendingTo(table("a")), QVariant(table("b")), QVariant(table("a", "new.gpkg"))})
    expectRefused({{"OUTPUT", output}, {"SECOND", path("a.shp")}, {"TEXT", text}}, "could not be replaced");
  writeFile("broken.gpkg", "not a database");
  expectRefused({{"OUTPUT", table("a")}, {"SECOND", table("a", "broken.gpkg")}}, "SECOND could not be written");
  EXPECT_EQ(rowsOf(old), 5);

  QDir().rmdir(path("a.shx"));
  EXPECT_EQ(probe({{"SECOND", path("a.shp")}}), "");
  EXPECT_EQ(rowsOf(path("a.shp")), 2);
  EXPECT_FALSE(QFile::exists(path("a.qix")));
}

TEST_F(Collisions, ARunCancelledHalfwayThroughATableLeavesIt) {
  const QString old = made(table("a"));
  const QMap<QString, QByteArray> before = contents();
  QObject::connect(
      &log, &QgsFeedback::progressChanged, &log,
      [this](double percent) {
        if (percent >= 97) log.cancel();
      },
      Qt::DirectConnection);
  EXPECT_THAT(probe({{"OUTPUT", table("a")}}, 12'000), HasSubstr("Cancelled"));
  EXPECT_TRUE(contents() == before);
  EXPECT_EQ(rowsOf(old), 5);
}

TEST(DatabaseLocations, ATableIsKnownByDatabaseSchemaAndName) {
  const auto location = [](const char* uri) { return std::vector{locationOfDatabaseTable("postgres", uri)}; };
  OverwriteGuard guard;
  guard.read("INPUT", location(R"(dbname='gis' key='id' table="public"."readings" (geom))"));
  EXPECT_THROW(guard.write("OUTPUT", location(R"(dbname='gis' table="readings" (geom))")), InputError);
  EXPECT_NO_THROW(guard.write("OUTPUT", location(R"(dbname='gis' table="results"."readings" (geom))")));
  // The server keeps 63 bytes of a name, which are 21 such letters.
  const auto longName = [](int letters) {
    return std::vector{
        locationOfDatabaseTable("postgres", "dbname='gis' table=\"" + QString("测").repeated(letters) + '"')};
  };
  guard.read("INPUT", longName(22));
  EXPECT_THROW(guard.write("OUTPUT", longName(24)), InputError);
  EXPECT_NO_THROW(guard.write("OUTPUT", longName(20)));
}

}  // namespace
}  // namespace geoelectric::testing
