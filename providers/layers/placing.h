#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algorithms/survey/elevation_mismatch.h"
#include "algorithms/survey/line_fit.h"
#include "providers/layers/dem.h"
#include "providers/layers/input_layer.h"

namespace geoelectric {

/// Where a run takes coordinates and elevations from.
struct Placing {
  ProjectTransforms transformContext;
  std::optional<Dem> dem;
  QString elevationField;
  std::optional<bool> keepsElevations;  ///< Whether a DEM is bent to the points, where the user has that choice
  double zUnit = kNoValue;  ///< Metres per unit of Z and of the field; kNoValue takes the CRS's vertical unit, else 1
};

/// The points of a layer in ground metres.
struct PlacedPoints {
  MetricFrame frame;
  std::optional<Ground> ground;
  std::vector<SpacePoint> places;  ///< One for each row; a coordinate that is missing is kNoValue
  bool hasElevation = false;       ///< Without any source of elevations, z is 0

  PlanPoint plan(std::size_t row) const { return {places[row].x, places[row].y}; }
  /// The row's elevation, or an error that names `what` and says why it has none.
  double requireElevation(std::size_t row, const Message& what) const;
};

/// Elevation comes from the DEM if there is one, else from Z, else from the elevation field. A DEM that is bent
/// meets the latter. The two are compared if the points `areOnGround`.
PlacedPoints placePoints(const InputLayer& layer, const Placing& placing, Notes& notes, bool areOnGround = true);

/// `role` names the points that were compared with the DEM.
void warnIfDemInFeet(const ElevationMismatch& mismatch, const Ground& ground, const Message& role, Notes& notes);

/// Fits a line to some rows, and warns if it is crooked. `order` and `stated` have a value for every row of the layer,
/// or kNoValue: the first sets the direction, and stated distances that agree with the geometry set the origin.
LineFit fitRows(const QString& line, const PlacedPoints& points, std::span<const std::size_t> rows,
                std::span<const double> order, std::span<const double> stated, Notes& notes);

/// The line features of a layer, as paths in ground metres.
struct Routes {
  MetricFrame frame;
  std::vector<LinePath> paths;
  std::vector<std::size_t> rows;  ///< The feature of each path
};

/// Parts of a feature that meet end to end are joined; a feature in separate pieces is an error. Without `frame`, one
/// is made around them.
Routes readRoutes(const InputLayer& layer, const ProjectTransforms& context, const MetricFrame* frame = nullptr);

/// A frame around every vertex of a layer.
MetricFrame frameAround(const InputLayer& layer, const ProjectTransforms& context);

}  // namespace geoelectric
