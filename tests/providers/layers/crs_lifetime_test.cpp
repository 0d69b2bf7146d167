#include <QSemaphore>
#include <QThread>
#include <functional>
#include <memory>

#include <qgsvectorlayer.h>

#include "providers/layers/compat.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

/// Does `work` on a thread, then `meanwhile` on this one, and only then lets that thread end, as a pool does.
void onPassingThread(const std::function<void()>& work, const std::function<void()>& meanwhile) {
  QSemaphore done;
  QSemaphore released;
  const std::unique_ptr<QThread> thread(QThread::create([&] {
    work();
    done.release();
    released.acquire();
  }));
  thread->start();
  done.acquire();
  meanwhile();
  released.release();
  thread->wait();
  // Its thread-local objects go after it has said that it is finished.
  QThread::msleep(200);
}

class CrsLifetime : public ProcessingTest {
 public:
  using ProcessingTest::run;
  void TestBody() override {}
};

TEST_F(CrsLifetime, ResultsKeepTheirCrsWhenTheThreadThatMadeThemEnds) {
  QgsCoordinateReferenceSystem::invalidateCache();
  QVariantMap results;
  std::unique_ptr<QgsVectorLayer> loaded;
  onPassingThread(
      [&] {
        results = CrsLifetime().run(
            "processsurvey",
            {{"FILES", QStringList(madeUp("34-line.ohm"))}, {"SOURCE_CRS", "EPSG:32649"}, {"FOLDER", folder.path()}});
      },
      [&] {
        loaded = std::make_unique<QgsVectorLayer>(results["OUTPUT_ELECTRODES"].toString());
        EXPECT_FALSE(compat::wktOf(loaded->crs()).isEmpty());
      });
  EXPECT_THAT(compat::wktOf(loaded->crs()).toStdString(), HasSubstr("UTM zone 49N"));
}

TEST_F(CrsLifetime, ACrsThatAnotherProgramsThreadTookWithItIsMadeAgain) {
  QgsCoordinateReferenceSystem::invalidateCache();
  QString stations;
  onPassingThread([] { EXPECT_TRUE(QgsCoordinateReferenceSystem("EPSG:25832").isValid()); },
                  [&] {
                    stations = points("EPSG:25832", "", {{{500'000, 5.5e6, 0}, {}}, {{500'010, 5.5e6, 0}, {}}});
                    EXPECT_FALSE(compat::wktOf(read(stations).crs()).isEmpty());
                  });
  const InputLayer result = read(run("simulatestations", {{"INPUT", stations}, {"TARGET_CRS", "EPSG:4326"}})["OUTPUT"]);
  EXPECT_EQ(result.crs().authid(), "EPSG:4326");
  EXPECT_NEAR(result.mapPoints().front().x, 9, 1e-6);
}

TEST_F(CrsLifetime, TheVerticalUnitOfAFilesCompoundCrsIsKept) {
  const InputLayer cells = read(run("invert", {{"INPUT", madeUp("44-readings.gpkg")},
                                               {"ELECTRODES", madeUp("44-electrodes-utm-feet.gpkg")}})["CELLS"]);
  EXPECT_NEAR(cells.numbers("elevation").front() + cells.numbers("depth").front(), 100, 0.001);
}

}  // namespace
}  // namespace geoelectric::testing
