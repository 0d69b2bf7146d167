// Closed-form potentials of simple bodies.
#pragma once

#include <span>
#include <vector>

#include "algorithms/core/numbers.h"
#include "algorithms/core/progress.h"
#include "algorithms/potential/sources/point_current.h"

namespace geoelectric {

enum class BodyModel { PointSource, SphereBesideSource, ChargedPlate, Cylinder, Sheet };
enum class SpherePotential { Total, PureAnomaly, Secondary };

/// A buried source of potential. Lengths are in metres and angles in radians.
struct Body {
  BodyModel model = BodyModel::PointSource;
  SpacePoint place;      ///< The centre; for a plate or a sheet, the middle of the top edge
  double across = 0;     ///< The direction across the strike, anticlockwise from +x
  double ground = 0;     ///< The elevation of the ground above it, in which a plate is mirrored
  double strength = 1;   ///< ρI for the charged models, and M for the cylinder and the sheet
  double dip = kPi / 2;  ///< Of a plate or a sheet, or of a cylinder's polarisation; down from `across`
  double extent = 1;     ///< Of a plate or a sheet, down its dip
  double length = 4;     ///< Of a plate, along its strike

  double radius = 1;        ///< Of the sphere
  double sourceOffset = 2;  ///< From the sphere's centre to the current electrode, level with it along `across`
  double contrast = 0.2;    ///< The sphere's resistivity over the host's
  double hostChargeability = 0.01;
  double sphereChargeability = 0.3;
  SpherePotential potential = SpherePotential::Total;
};

/// The body's potential at each place. R and r are distances to a point and to a line along the strike.
///   point source  ρI/(2πR)
///   sphere        ρI/2π · [1/R + Σₙ n(κ − 1)/((n + 1)κ + n) · a^(2n+1)/(Dr)^(n+1) · Pₙ(cos θ)], κ the contrast
///   plate         an equipotential rectangle that gives off the current I under level ground
///   cylinder      −M·(h sin θ − x cos θ)/r², h the height above its axis
///   sheet         M·ln(r²_top/r²_bottom)
/// These ignore the air, or hold under level ground.
std::vector<double> bodyPotential(const Body& body, std::span<const SpacePoint> places, const Progress& progress = {});

/// Points that give nearly that potential, each as ρI/(2πR), and a plate's with their images. An endless body is cut
/// off `reach` metres to either side.
std::vector<PointCurrent> bodyCurrents(const Body& body, double reach);

/// The net ρI that the body gives off, which a return electrode takes back.
double netCurrentOf(const Body& body);

}  // namespace geoelectric
