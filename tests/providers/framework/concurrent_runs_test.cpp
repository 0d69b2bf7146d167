// The desktop runs several algorithms at once, each in a thread of its own, and the user may cancel any of them.
#include <QDir>
#include <QThread>
#include <deque>

#include <qgsapplication.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingregistry.h>

#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

struct ThreadedJob {
  QString id;
  QVariantMap parameters;
  QString output;
  QString field;
};

/// A run as QGIS's task makes it: prepared and finished on the main thread, and computed on another.
class BackgroundRun {
 public:
  BackgroundRun(const ThreadedJob& job, const QString& folder, double cancelAt)
      : job(job),
        folder(folder),
        algorithm_(QgsApplication::processingRegistry()->createAlgorithmById("geoelectric:" + job.id)),
        parameters_(job.parameters) {
    QDir().mkpath(folder);
    parameters_[job.output] = result();
    QObject::connect(
        &feedback_, &QgsFeedback::progressChanged, &feedback_,
        [this, cancelAt](double percent) {
          if (percent >= cancelAt) feedback_.cancel();
        },
        Qt::DirectConnection);
    EXPECT_TRUE(algorithm_->prepare(parameters_, context_, &feedback_));
    thread_.reset(QThread::create([this] {
      try {
        algorithm_->runPrepared(parameters_, context_, &feedback_);
      } catch (const QgsProcessingException& failure) {
        error = failure.what().toStdString();
      }
    }));
    thread_->start();
  }

  void finish() {
    while (!thread_->wait(5)) QCoreApplication::processEvents();
    if (error.empty()) algorithm_->postProcess(context_, &feedback_);
  }
  QString result() const { return folder + "/result.gpkg"; }

  const ThreadedJob& job;
  QString folder;
  std::string error;

 private:
  std::unique_ptr<QgsProcessingAlgorithm> algorithm_;
  QVariantMap parameters_;
  QgsProcessingContext context_;
  QgsProcessingFeedback feedback_{false};
  std::unique_ptr<QThread> thread_;
};

class ConcurrentRuns : public ProcessingTest {
 protected:
  std::vector<ThreadedJob> jobs() {
    const QString crs = "EPSG:32633";
    const QString hill = dem(crs, QgsRectangle(499'900, 4'999'900, 500'140, 5'000'100), 2, [](double x, double y) {
      return 100 + 6 * std::exp(-(square(x - 500'020) + square(y - 5'000'008)) / 400);
    });
    const QVariantMap plan =
        run("planmultielectrode", {{"ROUTE", shapes(crs, {"LineString (500000 5000000, 500060 5000000)"})},
                                   {"ARRAY", 1},
                                   {"DEM", hill},
                                   {"OUTPUT", path("plan.gpkg")},
                                   {"OUTPUT_ELECTRODES", path("electrodes.gpkg")}});
    QVariantMap line{{"INPUT", plan["OUTPUT"]}, {"ELECTRODES", plan["OUTPUT_ELECTRODES"]}};
    const auto with = [&line](const QVariantMap& more) {
      QVariantMap all = line;
      all.insert(more);
      return all;
    };
    line["INPUT"] =
        run("simulatereadings", with({{"BODIES", "20,40,2,8,10,100"}, {"OUTPUT", path("readings.gpkg")}}))["OUTPUT"];
    const QString samples = GEOELECTRIC_SOURCE_DIR "/sample_projects/";
    const QVariantMap profile{{"INPUT", samples + "sp_ridge_sheet/data.gpkg|layername=stations"}, {"FIELD", "value"}};
    QVariantMap sources = profile;
    sources["KIND"] = 1;
    return {
        {"invert", line, "CELLS", "rho"},
        {"terraincorrection", with({{"DEM", hill}}), "OUTPUT", "k_terrain"},
        {"invertvolume", with({{"INVERT_IP", false}, {"MAX_ITERATIONS", 1}, {"CELLS_PER_SPACING", 1}}), "CELLS", "rho"},
        {"invertsoundings", line, "LAYERS", "rho"},
        {"nfgsection", profile, "CELLS", "nfg"},
        {"invertsources", sources, "FIT", "fitted"}};
  }
};

// --gtest_repeat makes a stress test of it.
TEST_F(ConcurrentRuns, GiveTheResultsOfLoneRunsAndCancelledOnesLeaveNothing) {
  const std::vector<ThreadedJob> all = jobs();
  std::map<QString, std::vector<double>> alone;
  for (const ThreadedJob& job : all) alone[job.id] = read(run(job.id, job.parameters)[job.output]).numbers(job.field);

  static int turn = 0;
  std::deque<BackgroundRun> whole;
  std::deque<BackgroundRun> cancelled;
  for (const ThreadedJob& job : all) {
    whole.emplace_back(job, path(job.id), kInfinity);
    cancelled.emplace_back(job, path(job.id + "-early"), 1 + 7 * ++turn % 30);
    cancelled.emplace_back(job, path(job.id + "-late"), 31 + 7 * turn % 50);
  }
  for (BackgroundRun& one : cancelled) {
    one.finish();
    EXPECT_THAT(one.error, HasSubstr("Cancelled")) << one.folder.toStdString();
    EXPECT_TRUE(QDir(one.folder).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot));
  }
  for (BackgroundRun& one : whole) one.finish();
  for (const BackgroundRun& one : whole) {
    ASSERT_EQ(one.error, "");
    EXPECT_THAT(read(one.result()).numbers(one.job.field),
                ::testing::Pointwise(::testing::NanSensitiveDoubleEq(), alone[one.job.id]))
        << one.job.id.toStdString();
  }
}

}  // namespace
}  // namespace geoelectric::testing
