#include <QTemporaryDir>

#include <gtest/gtest.h>
#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

#include "providers/processing/framework/provider.h"

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  const QTemporaryDir profile;
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qputenv("XDG_RUNTIME_DIR", profile.path().toUtf8());
  const QgsApplication application(argc, argv, true, profile.path());
  QgsApplication::initQgis();
  QgsApplication::processingRegistry()->addProvider(new geoelectric::Provider);
  const int status = RUN_ALL_TESTS();
  QgsApplication::exitQgis();
  return status;
}
