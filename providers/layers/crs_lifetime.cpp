#include "providers/layers/crs_lifetime.h"

#include <QCoreApplication>
#include <QThread>

#include <qgscoordinatetransform.h>

#include "providers/layers/compat.h"
#include "providers/layers/notes.h"

namespace geoelectric {

WorkerCrsGuard::~WorkerCrsGuard() {
  const QCoreApplication* application = QCoreApplication::instance();
  if (application && QThread::currentThread() != application->thread()) QgsCoordinateReferenceSystem::invalidateCache();
}

QgsCoordinateReferenceSystem revived(const QgsCoordinateReferenceSystem& crs) {
  if (!crs.isValid() || !compat::wktOf(crs).isEmpty()) return crs;
  // The caches would hand out the same one again, and any transformation that has failed with it.
  QgsCoordinateReferenceSystem::invalidateCache();
  QgsCoordinateTransform::invalidateCache();
  QgsCoordinateReferenceSystem fresh = crs.authid().isEmpty() ? QgsCoordinateReferenceSystem::fromProj(crs.toProj())
                                                              : QgsCoordinateReferenceSystem(crs.authid());
  if (!fresh.isValid())
    throw InputError(msg::tr(
        "QGIS has lost the definition of the CRS \"%1\"; set the layer's CRS again, or save and reopen the project",
        crs.description()));
  return fresh;
}

}  // namespace geoelectric
