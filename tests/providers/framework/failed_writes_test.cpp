#include <QDirIterator>
#include <QSysInfo>
#include <chrono>
#include <csignal>
#include <filesystem>

#include <gdal.h>

#ifndef _WIN32
#include <sys/resource.h>
#endif

#include "providers/processing/framework/staging.h"
#include "tests/support/probe_algorithm.h"

namespace geoelectric::testing {
namespace {

using FailedWrites = ProbeTest;

#ifndef _WIN32

/// While it lives no file can grow past `bytes`, much as on a full disk.
class FileSizeLimit {
 public:
  explicit FileSizeLimit(qint64 bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &usual_);
    const rlimit limit{static_cast<rlim_t>(bytes), usual_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
  }
  ~FileSizeLimit() {
    setrlimit(RLIMIT_FSIZE, &usual_);
    std::signal(SIGXFSZ, handler_);
  }
  FileSizeLimit(const FileSizeLimit&) = delete;
  FileSizeLimit& operator=(const FileSizeLimit&) = delete;

 private:
  rlimit usual_{};
  void (*handler_)(int);
};

qint64 largestFileIn(const QString& folder) {
  qint64 largest = 0;
  for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
    largest = std::max(largest, QFileInfo(files.next()).size());
  return largest;
}

TEST_F(FailedWrites, NoLayerThatIsCutShortReplacesAnOlderOne) {
  for (const QString kind : {"gpkg", "shp", "geojson", "fgb", "kml", "gml", "xlsx", "ods", "csv", "sqlite", "tab"}) {
    for (const int rows : kind == "gpkg" ? std::vector{3000, 21'000} : std::vector{600}) {
      SCOPED_TRACE(concat(kind, " of ", rows));
      const QTemporaryDir aside;
      ASSERT_EQ(probe({{"OUTPUT", aside.filePath("a." + kind)}}, rows), "");
      EXPECT_EQ(rowsOf(results["OUTPUT"]), rows);
      const qint64 size = largestFileIn(aside.path());
      const QString older = made(path("a." + kind));
      const QMap<QString, QByteArray> before = contents();
      // The last bytes are those that a buffer holds back. A workbook's size varies with the time in it.
      for (const qint64 limit : {qint64{0}, size / 2, size - (kind == "xlsx" || kind == "ods" ? 40 : 1)}) {
        std::string error;
        {
          const FileSizeLimit full(limit);
          error = probe({{"OUTPUT", older}}, rows);
        }
        EXPECT_THAT(error, HasSubstr("OUTPUT could not be written to " + older.toStdString())) << limit;
        EXPECT_THAT(error, HasSubstr(std::generic_category().message(EFBIG))) << limit;
        EXPECT_TRUE(contents() == before) << limit;
      }
    }
  }
}

TEST_F(FailedWrites, ATableThatDoesNotFitLeavesItsFileWhole) {
  for (const QString file : {"a.gpkg", "a.sqlite", "a.xlsx", "a.ods"}) {
    ASSERT_EQ(probe({{"OUTPUT", table("first", file)}, {"SECOND", table("second", file)}}, 5), "") << file;
    const QVariantMap older = results;
    // The new rows fit in a file of their own, but not beside these.
    ASSERT_EQ(probe({{"OUTPUT", table("large", file)}}, 9000), "");
    for (const QVariant& output : {QVariant(table("first", file)), appendingTo(table("first", file))}) {
      std::string error;
      {
        const FileSizeLimit full(QFileInfo(path(file)).size());
        error = probe({{"OUTPUT", output}}, 3000);
      }
      EXPECT_THAT(error, HasSubstr(std::generic_category().message(EFBIG))) << file;
      for (const QVariant& uri : older) EXPECT_EQ(rowsOf(uri), 5) << file;
      EXPECT_EQ(rowsOf(path(file) + "|layername=large"), 9000);
    }
    ASSERT_EQ(probe({{"OUTPUT", appendingTo(table("first", file))}}), "");
    EXPECT_EQ(read(older["OUTPUT"]).numbers("Value"), (std::vector<double>{5, 5, 5, 5, 5, 2, 2})) << file;
  }
}

TEST_F(FailedWrites, ATableThatFailsAtAnyStageLeavesItsFileUnchanged) {
  // The draft of the table must fit where the file does not, so the file starts large.
  ASSERT_EQ(probe({{"OUTPUT", table("large")}}, 70'000), "");
  made(table("a"));
  const QMap<QString, QByteArray> before = contents();
  const qint64 size = QFileInfo(path("data.gpkg")).size();
  // These rows overflow SQLite's cache, so the disk is met among the rows, in the index or at the commit.
  for (const qint64 room : {0, 1'000'000, 2'200'000, 3'500'000}) {
    std::string error;
    {
      const FileSizeLimit full(size + room);
      error = probe({{"OUTPUT", table("a")}}, 50'000);
    }
    EXPECT_THAT(error, HasSubstr(std::generic_category().message(EFBIG))) << room;
    EXPECT_TRUE(contents() == before) << room;
  }
}

TEST_F(FailedWrites, NoFigureRasterOrTextThatIsCutShortReplacesAnOlderOne) {
  const QVariantMap survey = run("importsurvey", {{"INPUT", madeUp("34-line.ohm")}});
  const QVariant cells =
      run("pseudosection", {{"INPUT", survey["OUTPUT"]}, {"ELECTRODES", survey["OUTPUT_ELECTRODES"]}})["CELLS"];
  for (const auto& [id, output, name] : {std::array{"sectionfigure", "OUTPUT", "a.png"},
                                         {"sectionfigure", "OUTPUT", "a.svg"},
                                         {"sectionfigure", "OUTPUT", "a.pdf"},
                                         {"sectionraster", "SECTION", "a.tif"},
                                         {"exportsurvey", "OUTPUT", "a.dat"},
                                         {"checkreadings", "REPORT", "a.html"}}) {
    const QVariantMap job{{"INPUT", QString(id).startsWith("section") ? cells : survey["OUTPUT"]},
                          {output, path(name)}};
    run(id, job);
    const qint64 size = QFileInfo(path(name)).size();
    writeFile(name, "older");
    const QMap<QString, QByteArray> before = contents();
    for (const qint64 limit : {size / 2, size - 20}) {
      std::string error;
      {
        const FileSizeLimit full(limit);
        error = failure(id, job);
      }
      EXPECT_THAT(error, HasSubstr(std::generic_category().message(EFBIG))) << name << ' ' << limit;
      EXPECT_TRUE(contents() == before) << name;
    }
  }
}

#endif

TEST_F(FailedWrites, AFormatThatWouldDropRowsIsRefused) {
  const QString stations =
      points("EPSG:32633", "n:integer", {{{500'000, 4e6, 0}, {1}}, {{500'010, 4e6, 0}, {2}}, {{kNoValue}, {3}}});
  const std::string error = failure("simulatestations", {{"INPUT", stations}, {"OUTPUT", path("a.fgb")}});
  // Whether FlatGeobuf keeps a row with no place depends on the version of GDAL.
  EXPECT_EQ(QFile::exists(path("a.fgb")), error.empty());
  if (error.empty()) {
    EXPECT_EQ(rowsOf(path("a.fgb")), 3);
  }
}

TEST_F(FailedWrites, AnyFileNameMakesATable) {
  for (const QString name : {"(a)", "[a]", "#a", "+a", "-a", "=a", "gpkg a", "sqlite_a", "a's 100%"}) {
    for (const QString& destination : {path(name + ".gpkg"), path(name + ".sqlite"), "ogr:" + path(name + "2.gpkg")})
      EXPECT_EQ(rowsOf(made(destination)), 5) << destination;
  }
}

TEST_F(FailedWrites, VirtualFilesAndGeodatabasesAreWritten) {
  for (const QString& destination : {QString("/vsimem/probe.gpkg"), "/vsizip/" + path("a.zip/a.shp")})
    EXPECT_EQ(rowsOf(made(destination)), 5) << destination;
  if (GDAL_VERSION_NUM < GDAL_COMPUTE_VERSION(3, 6, 0)) return;
  const QString first = made(table("first", "a.gdb"));
  ASSERT_EQ(probe({{"OUTPUT", table("second", "a.gdb")}}), "");
  EXPECT_EQ(rowsOf(first), 5);
  EXPECT_EQ(rowsOf(results["OUTPUT"]), 2);
}

class AbandonedStaging : public ProbeTest {
 protected:
  /// A staging folder with these files, each holding its own path, and the lock of a process that is gone.
  void abandon(const QString& name, const QStringList& files) const {
    for (const char* part : {"/new", "/old"}) QDir().mkpath(path(name + part));
    for (const QString& file : files) writeFile(name + '/' + file, file.toUtf8());
    writeFile(name + "/lock", "2147483600\nqgis\n" + QSysInfo::machineHostName().toUtf8() + '\n');
  }
};

TEST_F(AbandonedStaging, IsClearedWhileThatOfALiveRunStays) {
  abandon(".geoelectric-killed", {"new/a.gpkg"});
  for (const char* name : {".geoelectric-recent", ".geoelectric-nolock"}) QDir().mkpath(path(name) + "/new");
  std::filesystem::last_write_time(path(".geoelectric-nolock").toStdU16String(),
                                   std::filesystem::file_time_type::clock::now() - std::chrono::hours(1));
  Staging live;
  const QString draft = live.pathFor("OUTPUT", path("c.txt"));
  made(path("b.gpkg"));
  EXPECT_TRUE(QFileInfo(draft).dir().exists());
  EXPECT_TRUE(QFileInfo::exists(path(".geoelectric-recent")));
  for (const char* name : {".geoelectric-killed", ".geoelectric-nolock", "a.gpkg"})
    EXPECT_FALSE(QFileInfo::exists(path(name))) << name;
}

TEST_F(AbandonedStaging, NeverTakesTheOnlyCopyOfAResultWithIt) {
  abandon(".geoelectric-before", {"new/a.shp", "new/a.dbf", "old/a.shp"});
  writeFile("a.dbf", "old/a.dbf");
  abandon(".geoelectric-midway", {"new/b.shp", "old/b.shp", "old/b.dbf"});
  writeFile("b.dbf", "new/b.dbf");
  clearAbandonedStaging(folder.path());
  EXPECT_EQ(contents(),
            (QMap<QString, QByteArray>{
                {"a.shp", "old/a.shp"}, {"a.dbf", "old/a.dbf"}, {"b.shp", "new/b.shp"}, {"b.dbf", "new/b.dbf"}}));
}

TEST_F(ProcessingTest, ASecondCorrectionOfAShapefileReplacesTheFirst) {
  const QVariantMap survey = run("importsurvey", {{"INPUT", madeUp("34-line.ohm")}, {"SOURCE_CRS", "EPSG:32649"}});
  const auto correct = [&](const QVariant& input, const QString& name, const QVariant& dem) {
    return run("terraincorrection", {{"INPUT", input},
                                     {"ELECTRODES", survey["OUTPUT_ELECTRODES"]},
                                     {"DEM", dem},
                                     {"OUTPUT", path(name)}})["OUTPUT"];
  };
  const QVariant first = correct(survey["OUTPUT"], "first.shp", madeUp("34-feet.tif"));
  const std::vector<double> due = read(correct(survey["OUTPUT"], "due.gpkg", {})).numbers("rhoa_corrected");
  for (const char* name : {"second.shp", "second.gpkg"}) {
    const InputLayer second = read(correct(first, name, {}));
    EXPECT_THAT(second.numbers("rhoa_corrected"), ::testing::Pointwise(::testing::DoubleNear(1e-6), due));
    EXPECT_EQ(second.fields().names().filter("rhoa_cor").size(), 1);
    EXPECT_EQ(second.fields().names().filter("terrain_").size(), 1);
  }
}

}  // namespace
}  // namespace geoelectric::testing
