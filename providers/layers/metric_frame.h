#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <ogr_srs_api.h>
#include <qgscoordinatereferencesystem.h>
#include <qgscoordinatetransform.h>
#include <qgscoordinatetransformcontext.h>

#include "algorithms/core/message.h"
#include "algorithms/core/numbers.h"

namespace geoelectric {

enum class CrsIssue : std::uint8_t { DrawnApart };

class Notes;

/// How a project moves coordinates between CRSs.
struct ProjectTransforms {
  QgsCoordinateTransformContext operations;  ///< The datum transformations that the user chose
  QgsCoordinateReferenceSystem crs;          ///< In which the project draws its layers; may be invalid
};

/// Converts between the coordinates of one CRS and the metres of a MetricFrame. A place with no image gives kNoValue.
class CrsLink {
 public:
  PlanPoint toMetres(PlanPoint mapPoint) const;
  PlanPoint toMap(PlanPoint metres) const;
  /// The same for a result, which must have an image.
  PlanPoint resultOnMap(PlanPoint metres) const;
  const QgsCoordinateReferenceSystem& crs() const { return crs_; }
  /// Warns if the project would draw a layer in this CRS, named by `what`, away from the survey.
  void warnIfDrawnApart(const Message& what, Notes& notes) const;

 private:
  friend class MetricFrame;
  QgsCoordinateReferenceSystem crs_;
  std::vector<QgsCoordinateTransform> toPlane_;  ///< In order; none where the coordinates are the plane's own
  PlanPoint origin_;
  double unit_ = 1;
  double drawnApart_ = 0;  ///< Metres
};

/// Ground metres around a survey, whatever its CRS, with the origin near its centre.
///
/// A projection that is true to scale there within 0.12 %, such as UTM inside its zone, is used as it stands, so that
/// round distances stay round. Any other CRS gives way to a local transverse Mercator projection.
///
/// Every other CRS is reached through the survey's own, because a project's datum transformations are chosen for pairs
/// of real CRSs and would not apply to the local projection.
class MetricFrame {
 public:
  /// Local metres, with no CRS.
  MetricFrame() = default;
  /// `mapPoints` are in `crs`, which may be invalid. Throws if they cannot be a survey in that CRS.
  MetricFrame(const QgsCoordinateReferenceSystem& crs, std::span<const PlanPoint> mapPoints,
              const ProjectTransforms& context);

  /// The CRS of the survey; invalid for local metres.
  const QgsCoordinateReferenceSystem& crs() const { return crs_; }
  /// Whether the survey has a place on the Earth, so that it can be moved to other CRSs.
  bool isGeoreferenced() const { return georeferenced_; }
  /// Where either side has no place on the Earth, the coordinates are taken to be the survey's own.
  CrsLink link(const QgsCoordinateReferenceSystem& other) const;

 private:
  /// From the first CRS through each of the others, the last being the survey's, to the plane.
  CrsLink linkThrough(std::vector<QgsCoordinateReferenceSystem> stops) const;

  QgsCoordinateReferenceSystem crs_;
  QgsCoordinateReferenceSystem plane_;
  ProjectTransforms context_;
  PlanPoint origin_;
  double unit_ = 1;
  bool georeferenced_ = false;
};

/// False for no CRS, and for the local one that a GeoPackage gives a layer without any.
bool isOnEarth(const QgsCoordinateReferenceSystem& crs);
/// Metres in one unit of elevation where the CRS has a vertical part, else kNoValue.
double verticalUnit(const QgsCoordinateReferenceSystem& crs);
/// The same for one of GDAL's, which may be null.
double verticalUnit(OGRSpatialReferenceH reference);
/// Metres in one horizontal unit of a CRS that is not geographic, else 1.
double horizontalUnit(const QgsCoordinateReferenceSystem& crs);

}  // namespace geoelectric
