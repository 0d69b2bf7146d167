#pragma once

#include <QStringList>
#include <map>
#include <memory>
#include <utility>

#include <qgsprocessingcontext.h>

#include "providers/layers/layer_links.h"
#include "providers/layers/styles.h"

namespace geoelectric {

/// The custom property that is set for a moment on a result's node in the layer tree, as a signal that it is in
/// place. It is true for the result that the viewer should open.
inline constexpr const char* kPresentedProperty = "geoelectric/presented";

/// The group of the layer tree that a run's results join. They share this, as the first to arrive settles its name.
struct ResultGroup {
  QString name;
  bool isNew = false;  ///< It must not be one that is there already, as a new survey is not an older one of its name
};

/// What becomes of a result that is loaded into a project: its style, its group, and what it remembers.
struct Presentation {
  Style style;
  ColourScale scale;  ///< Of a vector layer; a raster carries its own
  QString unit;
  std::shared_ptr<ResultGroup> group = std::make_shared<ResultGroup>();
  std::map<QString, QString> links;  ///< By role
  Origin origin;
  bool isHidden = false;
  bool opensViewer = false;

  /// The style alone, for a layer in no project.
  void styleLayer(QgsMapLayer& layer) const;
};

class PresentOnLoad : public QgsProcessingLayerPostProcessorInterface {
 public:
  explicit PresentOnLoad(Presentation given) : presentation(std::move(given)) {}
  void postProcessLayer(QgsMapLayer* layer, QgsProcessingContext& context, QgsProcessingFeedback* feedback) override;

  Presentation presentation;
};

/// A name for results on these lines: "p1", "p1, p2" or "p1 … p9". Empty for a line that has only the name "1".
QString nameOfLines(const QStringList& lines);

/// Adds the layers that a run left in `context` to their project, as Processing's dialog does.
QList<QgsMapLayer*> loadResults(QgsProcessingContext& context);

}  // namespace geoelectric
