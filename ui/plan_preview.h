#pragma once

#include <QVariantMap>
#include <optional>

#include <qgspointxy.h>

#include "algorithms/planning/gradient_sounding.h"
#include "algorithms/planning/multi_electrode.h"
#include "providers/figures/plot.h"
#include "providers/layers/dem.h"

namespace geoelectric {

/// What the planning tool's controls ask for.
struct PlanRequest {
  bool isSounding = false;
  int kind = 0;  ///< An ArrayKind, or a SoundingLayout
  double spacing = 5;
  double maxOffset = 1000;
  int channels = 6;
  bool taped = true;

  Plan plan(double routeLength) const;
  /// The algorithm that makes the same plan, and its parameters but for the layers.
  QString algorithm() const;
  QVariantMap parameters() const;
};

struct PlanPreview {
  QVector<QgsPointXY> electrodes;  ///< In the route's CRS
  QVector<QgsPointXY> reach;       ///< From the first near electrode to the last
  Plot profile;
  QString summary;
};

/// Throws InputError, with what to change, where the request cannot be met.
PlanPreview previewPlan(const PlanRequest& request, const QVector<QgsPointXY>& route,
                        const QgsCoordinateReferenceSystem& crs, const ProjectTransforms& context,
                        const std::optional<Dem>& dem);

}  // namespace geoelectric
