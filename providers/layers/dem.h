#pragma once

#include <QString>
#include <cstdint>
#include <memory>

#include "algorithms/fem/surface.h"
#include "algorithms/survey/terrain_sampling.h"
#include "providers/layers/metric_frame.h"
#include "providers/layers/notes.h"

class QgsRasterLayer;

namespace geoelectric {

enum class DemIssue : std::uint8_t { Rounded, Resampled, Outside };

/// A DEM as a smooth surface over a MetricFrame.
struct Ground {
  QString name;
  ElevationModel elevationAt;  ///< In metres; kNoValue outside the DEM and in its no-data cells. Thread-safe
  double cellSize = 0;         ///< The shorter side of a cell, in ground metres
  CrsLink survey;
  ReliefModel reliefAt;  ///< As elevationAt, but it reads the DEM only as finely as is asked
  std::shared_ptr<const GroundSurface> bent;

  /// The surface for a 3D model of a survey at these places.
  GroundSurface around(std::span<const SpacePoint> places) const;
  /// From now on the ground meets those of the places that have an elevation.
  void bendTo(std::span<const SpacePoint> places);

  /// The elevation, or an error that names `what` ("electrode 17"), its place and the DEM.
  double require(PlanPoint place, const Message& what) const;
};

/// The first band of a raster, read tile by tile and interpolated bicubically in its own CRS. The stairs that
/// rounded elevations make are smoothed.
class Dem {
 public:
  /// Call on the layer's thread; the result may go to any other. `unit` is metres per value, or kNoValue to take it
  /// from the band's unit or the CRS's vertical part, and failing those to assume metres.
  Dem(const QgsRasterLayer& layer, double unit, Notes& notes);

  Ground over(const MetricFrame& frame, Notes& notes) const;

 private:
  class Tiles;
  std::shared_ptr<Tiles> tiles_;
  QString name_;
  QgsCoordinateReferenceSystem crs_;
};

}  // namespace geoelectric
