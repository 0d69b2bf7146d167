#pragma once

#include <functional>

#include <qgscustomdrophandler.h>

namespace geoelectric {

/// Takes the field files that are dropped on QGIS, and leaves every other file to it.
class SurveyDropHandler : public QgsCustomDropHandler {
 public:
  /// A whole drop of field files, with the tables of their electrodes.
  bool handleMimeDataV2(const QMimeData* data) override;
  /// One file of a drop that also holds others, such as a DEM.
  bool handleFileDrop(const QString& file) override;

  std::function<void(const QStringList& paths)> onFiles;
};

}  // namespace geoelectric
