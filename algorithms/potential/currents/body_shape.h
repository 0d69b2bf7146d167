// The parametric models of a body: point, dipole and plate.
#pragma once

#include <span>
#include <vector>

#include "algorithms/fitting/least_squares.h"
#include "algorithms/potential/currents/source_data.h"
#include "algorithms/potential/currents/source_response.h"

namespace geoelectric {

/// A rectangle in the ground, or a point if it has no size. Lengths are in metres and angles in radians.
struct PlateShape {
  PlanPoint centre;
  double depth = 0;   ///< Of the centre, below the ground over it
  double across = 0;  ///< The direction from which the dip counts down, anticlockwise from +x
  double dip = kPi / 2;
  double length = 0;           ///< Along the strike
  double extent = 0;           ///< Down the dip
  bool followsGround = false;  ///< Along its strike it keeps its depth, as under weathered ground, not its elevation

  /// The place `along` the strike and `down` the dip from the centre.
  SpacePoint pointAt(const GroundSurface& surface, double along, double down) const;
};

enum class BodyKind : std::uint8_t {
  Compact,
  Plate,
  LongPlate,    ///< No shorter along its strike than down its dip
  DrapedPlate,  ///< A long plate that follows the ground
};

/// One kind of simple body as a model for least squares, whose first parameters are those of its shape.
///
/// For mise-à-la-masse, a point gives off the current, or an equipotential plate does. For self-potential the point is
/// a dipole, and the plate takes current in along its top edge and gives it off along its bottom one. Under a line of
/// stations the body lies below the line, and strikes across it.
class BodyFamily {
 public:
  /// Both must outlive it, and it must outlive its models.
  BodyFamily(const SourceResponse& response, const SourceData& data, BodyKind kind);

  SeparableModel modelFrom(const PlateShape& start) const;
  PlateShape shapeOf(std::span<const double> parameters) const;
  bool fitsLength() const { return isPlate_ && response_.strikeLength() == 0; }

 private:
  void addCurrent(SpacePoint place, double current, std::span<double> term) const;
  void addPlate(const PlateShape& shape, std::span<double> term) const;
  void evaluate(const PlateShape& shape, std::span<double> terms) const;

  const SourceResponse& response_;
  const SourceData& data_;
  BodyKind kind_;
  bool isPlate_;
  bool isLine_;
  std::size_t sourceTerms_;
};

}  // namespace geoelectric
