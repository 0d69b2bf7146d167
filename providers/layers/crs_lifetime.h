#pragma once

#include <qgscoordinatereferencesystem.h>

namespace geoelectric {

// QGIS keeps every CRS that it makes in a cache, and hands the same one to whoever asks for it later. When a thread
// ends, as an idle one of a pool does after half a minute, QGIS frees the definition of each cached CRS that was made
// on it. Every layer that shares such a CRS still calls it valid, but it has no WKT and transforms nothing.

/// At its end, takes the CRSs that a worker thread has made out of the cache, so that they outlive the thread.
class WorkerCrsGuard {
 public:
  WorkerCrsGuard() = default;
  ~WorkerCrsGuard();
  WorkerCrsGuard(const WorkerCrsGuard&) = delete;
  WorkerCrsGuard& operator=(const WorkerCrsGuard&) = delete;
};

/// The CRS itself, or a new one if it has lost its definition to another program's thread. Throws if it cannot be made
/// again.
QgsCoordinateReferenceSystem revived(const QgsCoordinateReferenceSystem& crs);

}  // namespace geoelectric
