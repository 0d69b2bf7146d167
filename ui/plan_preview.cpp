#include "ui/plan_preview.h"

#include <algorithm>
#include <cmath>

#include "algorithms/planning/field_plan.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/spacing.h"
#include "providers/figures/standard_plots.h"

namespace geoelectric {

Plan PlanRequest::plan(double routeLength) const {
  if (isSounding)
    return planGradientSounding(routeLength, {.layout = static_cast<SoundingLayout>(kind),
                                              .spacing = spacing,
                                              .maxOffset = maxOffset,
                                              .channels = channels});
  return planMultiElectrode(routeLength,
                            {.array = static_cast<ArrayKind>(kind), .spacing = spacing, .channels = channels});
}

QString PlanRequest::algorithm() const {
  return isSounding ? "geoelectric:plangradientsounding" : "geoelectric:planmultielectrode";
}

QVariantMap PlanRequest::parameters() const {
  QVariantMap values{{isSounding ? "LAYOUT" : "ARRAY", kind},
                     {"SPACING", spacing},
                     {"CHANNELS", channels},
                     {"SPACING_MODE", taped ? 0 : 1}};
  if (isSounding) values["MAX_OFFSET"] = maxOffset;
  return values;
}

PlanPreview previewPlan(const PlanRequest& request, const QVector<QgsPointXY>& route,
                        const QgsCoordinateReferenceSystem& crs, const ProjectTransforms& context,
                        const std::optional<Dem>& dem) {
  // More would make the map lag behind the mouse.
  constexpr double kMostPoints = 400;
  const std::vector<PlanPoint> ends{{route[0].x(), route[0].y()}, {route[1].x(), route[1].y()}};
  const MetricFrame frame(crs, ends, context);
  const CrsLink link = frame.link(crs);
  const LinePath path({link.toMetres(ends[0]), link.toMetres(ends[1])});
  Notes unheard;
  const std::optional<Ground> ground = dem ? std::optional(dem->over(frame, unheard)) : std::nullopt;
  const Site site = ground ? Site{ground->elevationAt, ground->cellSize, request.taped} : Site();
  const double length = Tape(path, site).length();
  if (length / request.spacing > kMostPoints)
    throw InputError(
        msg::tr("The line is %1 m long, too many spacings to preview. Shorten it, widen the spacing, "
                "or use the algorithm in the toolbox.",
                qRound(length)));
  const FieldPlan field = layOutPlan(request.plan(length), path, site);

  PlanPreview preview{.profile = terrainPlot(field.survey)};
  preview.profile.title.clear();
  const auto onMap = [&](double distance, double offset) {
    const PlanPoint point = link.toMap(path.pointAt(distance, offset));
    return QgsPointXY(point.x, point.y);
  };
  for (const Electrode& electrode : field.survey.electrodes) {
    if (ground && std::isnan(electrode.z)) ground->require(path.pointAt(electrode.x), msg::tr("an electrode"));
    preview.electrodes << onMap(electrode.x, electrode.y);
  }
  const auto [first, last] = std::ranges::minmax(nearDistances(field.survey.electrodes));
  preview.reach = {onMap(first, 0), onMap(last, 0)};
  const std::vector<SpacePoint> flat = unrolledPlaces(field.survey);
  double depth = 0;
  for (const Quadrupole& reading : field.survey.readings) depth = std::max(depth, medianDepth(flat, reading));
  preview.summary = QObject::tr("%1 electrodes, %2 readings\nLine %3 m, reach %4 m, depth about %5 m")
                        .arg(preview.electrodes.size())
                        .arg(field.survey.readings.size())
                        .arg(shortNumber(length), shortNumber(last - first), shortNumber(depth));
  return preview;
}

}  // namespace geoelectric
