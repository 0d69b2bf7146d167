#pragma once

#include <qgscustomdrophandler.h>

namespace geoelectric {

/// Opens the import dialog for an instrument file that is dropped on QGIS, and leaves every other file to QGIS.
class SurveyDropHandler : public QgsCustomDropHandler {
 public:
  bool handleFileDrop(const QString& file) override;
};

}  // namespace geoelectric
