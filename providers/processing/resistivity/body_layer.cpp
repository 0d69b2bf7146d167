#include "providers/processing/resistivity/body_layer.h"

#include <algorithm>
#include <cmath>

#include <qgsgeometry.h>

#include "algorithms/survey/spacing.h"

namespace geoelectric {
namespace {

VolumeBody drawnOut(const SectionBody& block, const SurveyLine& line) {
  constexpr double kEndless = 1e8;
  const double shift = line.isArea ? std::ranges::min(nearDistances(line.survey.electrodes)) : 0;
  const LinePath axis({line.path.pointAt(line.path.start()), line.path.pointAt(line.path.end())}, line.path.start());
  const double from = std::max(block.from + shift, -kEndless), to = std::min(block.to + shift, kEndless);
  return {{{axis.pointAt(from, -kEndless), axis.pointAt(to, -kEndless), axis.pointAt(to, kEndless),
            axis.pointAt(from, kEndless)}},
          block.top,
          block.bottom,
          block.resistivity,
          block.chargeability};
}

std::vector<std::vector<PlanPoint>> ringsOf(QgsGeometry geometry, const CrsLink& link) {
  geometry.convertToStraightSegment();
  geometry.convertToMultiType();
  std::vector<std::vector<PlanPoint>> rings;
  for (const QgsPolygonXY& polygon : geometry.asMultiPolygon()) {
    for (const QgsPolylineXY& ring : polygon) {
      rings.emplace_back();
      for (const QgsPointXY& point : ring) rings.back().push_back(link.toMetres({point.x(), point.y()}));
    }
  }
  return rings;
}

}  // namespace

void defineBodyLayer(Parameters& parameters) {
  parameters.layer("BODY_LAYER", QObject::tr("Bodies in 3D"), compat::kPolygons)
      .optional()
      .help(QObject::tr("Outlines with the fields top and bottom (m below the ground), rho (Ωm) and optionally ip "
                        "(mV/V). A later one covers an earlier one. With it, the whole survey is modelled in 3D."));
  parameters.field("TOP_FIELD", QObject::tr("Field of a body's top"), "top", "BODY_LAYER").advanced();
  parameters.field("BOTTOM_FIELD", QObject::tr("Field of a body's bottom"), "bottom", "BODY_LAYER").advanced();
  parameters.field("RHO_FIELD", QObject::tr("Field of a body's resistivity"), "rho", "BODY_LAYER").advanced();
  parameters.field("IP_FIELD", QObject::tr("Field of a body's chargeability"), "ip", "BODY_LAYER").advanced();
}

std::vector<VolumeBody> readVolumeBodies(Run& run, const SurveyLayers& survey, std::span<const SectionBody> blocks) {
  const Inputs& inputs = run.inputs();
  std::vector<VolumeBody> bodies;
  const SurveyLine& first = survey.lines.front();
  for (const SectionBody& block : blocks) bodies.push_back(drawnOut(block, first));
  if (!blocks.empty())
    run.notes().inform(
        first.isArea
            ? msg::tr("the distances in BODIES count eastwards from the westmost electrode, and those bodies run on "
                      "without end across that")
            : msg::tr("the distances in BODIES count along line %1, and those bodies run on without end across that",
                      first.name));
  if (!inputs.has("BODY_LAYER")) return bodies;

  const InputLayer layer = inputs.layer("BODY_LAYER", msg::tr("bodies"));
  if (layer.size() == 0)
    run.notes().warn(msg::tr("BODY_LAYER has no features; check its filter and selection, and save the edits"));
  const std::vector<double> tops = layer.numbers(inputs.text("TOP_FIELD")),
                            bottoms = layer.numbers(inputs.text("BOTTOM_FIELD")),
                            resistivities = layer.numbers(inputs.text("RHO_FIELD"));
  const QString ipField = inputs.text("IP_FIELD");
  const std::vector<double> ips = ipField == "ip" ? layer.numbersIfPresent(ipField) : layer.numbers(ipField);
  const CrsLink link = survey.frame.link(layer.crs());
  std::vector<VolumeBody> drawn;
  for (std::size_t row = 0; row < layer.size(); ++row) {
    if (std::isnan(tops[row] + bottoms[row] + resistivities[row]))
      throw InputError(
          msg::tr("%1 of the bodies has NULL for its top, bottom or resistivity; fill them in", layer.label(row)));
    drawn.push_back({ringsOf(layer.feature(row).geometry(), link), tops[row], bottoms[row], resistivities[row],
                     std::isnan(ips[row]) ? 0 : ips[row]});
  }
  validateBodies(drawn);
  // The frame's origin is the survey's centre.
  double radius = 0;
  for (const SurveyLine& line : survey.lines) {
    for (const SpacePoint& place : line.places) radius = std::max(radius, std::hypot(place.x, place.y));
  }
  for (std::size_t row = 0; row < drawn.size(); ++row) {
    PlanPoint low{kInfinity, kInfinity};
    PlanPoint high{-kInfinity, -kInfinity};
    for (const std::vector<PlanPoint>& ring : drawn[row].rings) {
      for (const PlanPoint& point : ring) {
        if (std::isnan(point.x))
          throw InputError(
              msg::tr("%1 of the bodies reaches beyond the survey's CRS; draw it smaller", layer.label(row)));
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
      }
    }
    if (std::max({low.x, low.y, -high.x, -high.y}) > 3 * radius)
      run.notes().warn(
          msg::tr("%1 of the bodies lies far from the electrodes; check the layer's CRS", layer.label(row)));
    bodies.push_back(std::move(drawn[row]));
  }
  return bodies;
}

}  // namespace geoelectric
