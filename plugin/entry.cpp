#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

#include "providers/processing/provider.h"

extern "C" Q_DECL_EXPORT void geoelectric_start_processing(const char* /*folder*/) {
  QgsProcessingRegistry* registry = QgsApplication::processingRegistry();
  if (!registry->providerById("geoelectric")) registry->addProvider(new geoelectric::Provider);
}

extern "C" Q_DECL_EXPORT void geoelectric_start_gui(void* /*interface*/) {}

extern "C" Q_DECL_EXPORT void geoelectric_stop() {
  QgsApplication::processingRegistry()->removeProvider("geoelectric");
}
