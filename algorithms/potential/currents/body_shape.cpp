#include "algorithms/potential/currents/body_shape.h"

#include <algorithm>
#include <cmath>

#include "algorithms/potential/sources/charged_plate.h"

namespace geoelectric {
namespace {

// The panels' middles are Gauss–Chebyshev points, so these few give the potential as well as hundreds of even ones.
constexpr std::size_t kRowsOfPlate = 5;
constexpr std::size_t kColumnsOfPlate = 12;

}  // namespace

SpacePoint PlateShape::pointAt(const GroundSurface& surface, double along, double down) const {
  const PlanPoint axis{centre.x - along * std::sin(across), centre.y + along * std::cos(across)};
  const double aside = down * std::cos(dip);
  return {axis.x + aside * std::cos(across), axis.y + aside * std::sin(across),
          surface.elevationAt(followsGround ? axis : centre) - depth - down * std::sin(dip)};
}

BodyFamily::BodyFamily(const SourceResponse& response, const SourceData& data, BodyKind kind)
    : response_(response),
      data_(data),
      kind_(kind),
      isPlate_(kind != BodyKind::Compact),
      isLine_(response.spread().isLine()),
      sourceTerms_(isPlate_ || data.kind == SurveyKind::MiseALaMasse ? 1
                   : isLine_                                         ? 2
                                                                     : 3) {}

// The readings see a small plate's length and extent only through their squares, so those are the parameters, or for a
// long plate their ratio. The depth is that of the top edge, which keeps the plate in the ground.

SeparableModel BodyFamily::modelFrom(const PlateShape& start) const {
  const StationSpread& spread = response_.spread();
  const PlanPoint at = spread.axes.indexOf(start.centre);
  const double size = spread.length;
  const double least = spread.spacing / 8;
  const double top = std::max(start.depth - start.extent * std::abs(std::sin(start.dip)) / 2, least);
  const double scale = std::max(start.depth, spread.spacing);
  SeparableModel model{{{at.x, scale / 2, -size, size}, {top, scale / 3, least, size}},
                       sourceTerms_ + (data_.fitsBaseLevel ? 1 : 0)};
  const auto addSquare = [&](double side) {
    model.shape.push_back({square(side), square(side) + square(scale), square(least), square(2 * size)});
  };
  if (!isLine_) model.shape.push_back({at.y, scale / 2, -size, size});
  if (isPlate_) {
    model.shape.push_back({start.dip, 0.5});
    if (kind_ == BodyKind::Plate)
      addSquare(start.extent);
    else
      model.shape.push_back({square(start.extent / start.length), 0.3, 1e-3, 1});
    if (fitsLength()) addSquare(start.length);
    if (!isLine_) model.shape.push_back({start.across, 0.4});
  }
  model.evaluate = [this](std::span<const double> shape, std::span<double> terms) { evaluate(shapeOf(shape), terms); };
  return model;
}

PlateShape BodyFamily::shapeOf(std::span<const double> parameters) const {
  const Grid& axes = response_.spread().axes;
  auto next = parameters.begin() + 2;
  PlateShape shape{axes.pointAt(parameters[0], isLine_ ? 0 : *next++), parameters[1], axes.angle};
  if (!isPlate_) return shape;
  shape.followsGround = kind_ == BodyKind::DrapedPlate;
  shape.dip = *next++;
  shape.extent = std::sqrt(*next++);
  shape.length = fitsLength() ? std::sqrt(*next++) : response_.strikeLength();
  if (kind_ != BodyKind::Plate) shape.extent *= shape.length;
  if (!isLine_) shape.across = *next;
  shape.depth += shape.extent * std::abs(std::sin(shape.dip)) / 2;
  return shape;
}

void BodyFamily::addCurrent(SpacePoint place, double current, std::span<double> term) const {
  // A part that would lie in the air is kept just under the ground.
  const double ground = response_.surface().elevationAt({place.x, place.y});
  place.z = std::min(place.z, ground - response_.spread().spacing / 16);
  response_.add({place, current}, ground - place.z, term);
}

void BodyFamily::addPlate(const PlateShape& shape, std::span<double> term) const {
  const GroundSurface& surface = response_.surface();
  // The response to a segment across a line has the plate's length in it already.
  const std::size_t columns = fitsLength() ? kColumnsOfPlate : 1;
  if (data_.kind == SurveyKind::SelfPotential) {
    for (std::size_t j = 0; j < columns; ++j) {
      // Fejér's rule on the same points.
      const double angle = kPi * (static_cast<double>(j) + 0.5) / static_cast<double>(columns);
      double weight = 1;
      for (std::size_t k = 1; 2 * k < columns; ++k) weight -= 2 * std::cos(2.0 * k * angle) / (4.0 * k * k - 1);
      for (const double side : {-1, 1}) {
        addCurrent(shape.pointAt(surface, shape.length / 2 * std::cos(angle), side * shape.extent / 2),
                   side * weight / static_cast<double>(columns), term);
      }
    }
    return;
  }
  const double fall = std::sin(shape.dip);
  const double upper = fall < 0 ? -1 : 1;
  std::vector<PointCurrent> panels =
      ChargedPlate(shape.depth - shape.extent * std::abs(fall) / 2, shape.extent, shape.length,
                   std::asin(std::abs(fall)), kRowsOfPlate, kColumnsOfPlate)
          .currents();
  for (std::size_t i = 0; i < panels.size(); ++i) {
    const SpacePoint& at = panels[i].place;
    if (columns == 1 && (i + 1) % kColumnsOfPlate != 0) {
      panels[i + 1].current += panels[i].current;
      continue;
    }
    addCurrent(shape.pointAt(surface, columns == 1 ? 0 : at.y, upper * (std::hypot(at.x, at.z) - shape.extent / 2)),
               panels[i].current, term);
  }
}

void BodyFamily::evaluate(const PlateShape& shape, std::span<double> terms) const {
  const std::size_t count = response_.size();
  std::ranges::fill(terms, 0);
  std::ranges::fill(terms.subspan(sourceTerms_ * count), 1);
  std::ranges::copy(data_.returning, terms.begin());
  if (isPlate_) return addPlate(shape, terms.first(count));
  const SpacePoint centre = shape.pointAt(response_.surface(), 0, 0);
  if (sourceTerms_ == 1) return addCurrent(centre, 1, terms.first(count));
  const double half = shape.depth / 8, cosine = half * std::cos(shape.across), sine = half * std::sin(shape.across);
  const std::array<SpacePoint, 3> arms{{{0, 0, half}, {cosine, sine, 0}, {-sine, cosine, 0}}};
  for (std::size_t k = 0; k < sourceTerms_; ++k) {
    for (const double side : {-1, 1}) {
      addCurrent({centre.x + side * arms[k].x, centre.y + side * arms[k].y, centre.z + side * arms[k].z},
                 side / (2 * half), terms.subspan(k * count, count));
    }
  }
}

}  // namespace geoelectric
