#pragma once

#include <vector>

#include "providers/figures/plot.h"
#include "providers/layers/sections.h"
#include "providers/layers/stations.h"

class QgsProject;
class QgsVectorLayer;

namespace geoelectric {

/// One field of a cells or stations layer, copied, so that the layer may go at any time.
class ViewedLayer {
 public:
  /// Throws InputError if the layer cannot be shown.
  ViewedLayer(const QgsVectorLayer& layer, QString field, const QgsProject& project);

  /// The fields that can be shown, the likeliest first.
  static QStringList fieldsOf(const QgsVectorLayer& layer);
  static bool holdsCells(const QgsVectorLayer& layer);

  const MetricFrame& frame() const { return frame_; }
  QStringList lineNames() const;
  const LinePath& path(std::size_t line) const {
    return sections_.empty() ? profiles_.at(line).path : sections_.at(line).path;
  }
  /// A section gets the electrodes of its line from any layer of the project that has them.
  Plot plot(std::size_t line, bool fade, const QgsProject& project) const;
  /// The position and the value there, in words. `plot` is the line's.
  QString readOut(std::size_t line, const Plot& plot, QPointF at) const;

 private:
  QString field_;
  MetricFrame frame_;
  std::vector<LineSection> sections_;
  std::vector<StationLine> profiles_;
};

}  // namespace geoelectric
