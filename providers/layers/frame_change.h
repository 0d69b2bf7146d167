#pragma once

#include <cmath>

#include "providers/layers/metric_frame.h"

namespace geoelectric {

/// Moves places from the metres of one frame to those of another. Both are on the map, or neither is.
class FrameChange {
 public:
  FrameChange(const MetricFrame& from, const MetricFrame& to)
      : from_(from.link(from.crs())),
        to_(to.link(from.crs())),
        // Local coordinates differ only by their unit.
        scale_(to.isGeoreferenced() ? 1 : horizontalUnit(from.crs()) / horizontalUnit(to.crs())) {}

  SpacePoint operator()(const SpacePoint& place) const {
    if (!std::isfinite(place.x + place.y)) return place;
    const PlanPoint onMap = from_.toMap({place.x, place.y});
    const PlanPoint point = to_.toMetres({onMap.x * scale_, onMap.y * scale_});
    return {point.x, point.y, place.z};
  }

 private:
  CrsLink from_;
  CrsLink to_;
  double scale_;
};

}  // namespace geoelectric
