#pragma once

#include <QString>
#include <vector>

#include "providers/layers/input_layer.h"
#include "providers/layers/metric_frame.h"
#include "providers/layers/notes.h"

class QgsMapLayer;

namespace geoelectric {

struct BoreholeInterval {
  double from = 0;  ///< Metres below the collar
  double to = 0;
  QString lithology;              ///< May be empty
  double resistivity = kNoValue;  ///< Ωm
};

/// A vertical borehole. Its collar is taken to be on the ground, whatever elevation the layer gives it, as the two are
/// seldom on one datum.
struct Borehole {
  QString name;
  PlanPoint collar;                         ///< In the frame
  std::vector<BoreholeInterval> intervals;  ///< From the top down

  double depth() const;
};

/// The text file behind a layer of logs. QGIS makes nothing of one with a title, so it is then read as any other table.
struct LogFile {
  QString path;          ///< Empty if there is none
  bool isWhole = false;  ///< The layer is the file as it is saved, without edits, filter or selection
};
LogFile logFileOf(const QgsMapLayer* layer);

/// Reads a layer or a table with a row for each interval: `from` and `to` (or `top` and `bottom`, or one `depth`), and
/// `lithology`, `rho` or both, under these or other usual names. The collar is the row's point, or else its `x` and
/// `y` in the frame's CRS; it need only be given once for each `name`. Without names, rows at one place are one hole.
std::vector<Borehole> readBoreholes(const InputLayer& layer, const MetricFrame& frame, Notes& notes,
                                    const LogFile& file = {});

}  // namespace geoelectric
