#pragma once

#include <qgsprocessingprovider.h>

namespace geoelectric {

class Provider final : public QgsProcessingProvider {
 public:
  QString id() const override { return "geoelectric"; }
  QString name() const override { return QObject::tr("Geoelectric Toolbox"); }
  QString versionInfo() const override { return GEOELECTRIC_VERSION; }
  QIcon icon() const override;
  QStringList supportedOutputRasterLayerExtensions() const override { return {"tif", "tiff"}; }

 private:
  void loadAlgorithms() override;
};

}  // namespace geoelectric
