#include "providers/processing/potential/source_results.h"

#include <QObject>
#include <algorithm>
#include <cmath>

#include "providers/processing/potential/ground_inputs.h"

namespace geoelectric {

LineSection FoundSources::section() const {
  const StationSpread& spread = summary.spread;
  // Distances count from the end that has the first station.
  const std::size_t row = stations.usable.front();
  const double way = spread.axes.indexOf(stations.points.plan(row)).x <= 0 ? 1 : -1;
  const QString name = stations.layer.textsIfPresent("line")[row];
  LineSection result{
      name.isEmpty() ? "1" : name,
      LinePath({spread.axes.pointAt(-way * spread.length / 2, 0), spread.axes.pointAt(way * spread.length / 2, 0)}),
      {},
      volume.fields};
  for (const VolumeCell& cell : volume.cells)
    result.cells.push_back(
        {result.path.locate(cell.place).distance, cell.depth, cell.elevation, cell.width, cell.height});
  return result;
}

std::vector<SpacePoint> FoundSources::outline() const {
  constexpr int kSteps = 12;
  const FittedBody& body = summary.body;
  const PlateShape& shape = body.shape;
  std::vector<SpacePoint> ring;
  if (body.isPlate) {
    const double length =
        std::isnan(body.length.value) ? std::min(shape.length, summary.spread.length / 3) : shape.length;
    for (const double side : {-1, 1}) {
      for (int i = 0; i <= kSteps; ++i)
        ring.push_back(
            shape.pointAt(surface, side * length * (static_cast<double>(i) / kSteps - 0.5), side * shape.extent / 2));
    }
  } else {
    const SpacePoint centre = shape.pointAt(surface, 0, 0);
    const double radius = std::max({shape.depth / 10, body.x.high - body.x.value, body.y.high - body.y.value});
    for (int i = 0; i < 2 * kSteps; ++i)
      ring.push_back(
          {centre.x + radius * std::cos(kPi * i / kSteps), centre.y + radius * std::sin(kPi * i / kSteps), centre.z});
  }
  ring.push_back(ring.front());
  return ring;
}

std::vector<BodyQuantity> quantitiesOfBody(const FoundSources& found) {
  const FittedBody& body = found.summary.body;
  const double towards =
      body.isPlate ? bearingAt(found.stations.points.frame, body.shape.centre, body.shape.across) : kNoValue;
  // Bearings run clockwise, and the body's angles anticlockwise.
  const auto turned = [&](double bearing) {
    return Estimate{bearing, bearing - degrees(body.across.high - body.across.value),
                    bearing + degrees(body.across.value - body.across.low)};
  };
  return {{"centre_depth", QObject::tr("Depth of the centre (m below the ground)"), body.centreDepth},
          {"top_depth", QObject::tr("Depth of the top (m)"), body.topDepth},
          {"bottom_depth", QObject::tr("Depth of the bottom (m)"), body.bottomDepth},
          {"strike", QObject::tr("Strike (° from north)"),
           turned(std::isnan(body.across.value) ? kNoValue : std::fmod(towards + 90, 180))},
          {"dip", QObject::tr("Dip (°)"), {degrees(body.dip.value), degrees(body.dip.low), degrees(body.dip.high)}},
          {"dip_direction", QObject::tr("Dip direction (°)"), turned(towards)},
          {"length", QObject::tr("Length along the strike (m)"), body.length},
          {"extent", QObject::tr("Extent down the dip (m)"), body.extent}};
}

OutputLayer bodyLayer(const FoundSources& found, const CrsLink& target) {
  const FittedBody& body = found.summary.body;
  const std::size_t count = found.summary.bodyFits ? 1 : 0;
  OutputLayer layer = OutputLayer::polygons(std::vector(count, found.outline()));
  layer.setTexts("shape", std::vector<QString>(count, body.isPlate ? "plate" : "compact"));
  const auto set = [&](const QString& field, const Estimate& estimate) {
    layer.setNumbers(field, std::vector(count, estimate.value));
    layer.setNumbers(field + "_low", std::vector(count, estimate.low));
    layer.setNumbers(field + "_high", std::vector(count, estimate.high));
  };
  std::vector<PlanPoint> ends;
  for (const double x : {body.x.low, body.x.high}) {
    for (const double y : {body.y.low, body.y.high}) ends.push_back(target.toMap({x, y}));
  }
  const PlanPoint centre = target.toMap(body.shape.centre);
  for (const auto& [field, member] : {std::pair{"centre_x", &PlanPoint::x}, {"centre_y", &PlanPoint::y}}) {
    const auto [low, high] = std::ranges::minmax(ends, {}, member);
    set(field, {centre.*member, low.*member, high.*member});
  }
  for (const BodyQuantity& quantity : quantitiesOfBody(found)) set(quantity.field, quantity.estimate);
  layer.setNumbers("rms", std::vector(count, body.rms));
  return layer;
}

}  // namespace geoelectric
