#pragma once

#include <QPointer>
#include <memory>
#include <optional>

#include <qgsvectorlayer.h>

#include "providers/layers/stations.h"
#include "providers/layers/volumes.h"
#include "providers/views/section_scene.h"
#include "providers/views/sounding_scene.h"

class QgsProject;
class QgsRasterLayer;

namespace geoelectric {

/// All that the viewer can show of a layer of cells, readings or stations, with the layers that belong to it. The data
/// are copied, so that any layer may go at any time.
class LayerView {
 public:
  /// Throws InputError if the layer cannot be shown.
  LayerView(QgsVectorLayer& layer, QgsProject& project);

  /// The layer to show for one that the user has picked: itself, the cells of a raster, or null.
  static QgsVectorLayer* layerFor(QgsMapLayer* picked);
  /// The line of a section's raster; else empty.
  static QString lineOf(const QgsMapLayer* picked);

  std::vector<ViewKind> kinds() const;
  QStringList lines(ViewKind kind) const;
  /// The likeliest first.
  QStringList fields(ViewKind kind) const;
  /// What a slider steps through: dates, or else levels.
  QStringList steps(const ViewChoice& choice) const;
  void chooseStep(ViewChoice& choice, int step) const;
  Picture picture(const ViewChoice& choice, Notes& notes);
  /// What lies at a point of the device, in words.
  QString readOut(const ViewChoice& choice, const Plot& plot, const Panel& panel, const PlotFrame& frame,
                  QPointF point) const;

  const MetricFrame& frame(ViewKind kind) const;
  /// Null if the line has no course.
  const LinePath* path(ViewKind kind, const QString& line) const;

  /// Null if the layer is not readings and has none, or they are not in the project.
  QgsVectorLayer* readingsLayer() const { return readingsLayer_; }
  const ReadingsScene* readings() const;
  void reloadReadings();
  /// Takes again the project's ticked sheets, points, bodies and drawings, and these boreholes, which may be null.
  void reloadMarks(const QgsVectorLayer* boreholes, Notes& notes);

  /// The line along which a volume is cut; nothing for other layers.
  const std::optional<LinePath>& cut() const { return cut_; }
  /// Cuts a volume anew, along a line in its frame. Throws InputError if that misses it.
  void cutAlong(const LinePath& path);

  void takeUsualColours();
  /// The colours that the map gives a field of this line, so that both show one range.
  /// False if the map shows none.
  bool takeColoursFromMap(const ViewChoice& choice);
  void giveColoursToMap(const ViewChoice& choice, const ColourScale& scale) const;

 private:
  std::vector<QgsRasterLayer*> rastersOf(const QString& line) const;
  const std::vector<StationLine>& profiles(const QString& field);

  QPointer<QgsVectorLayer> layer_;
  QPointer<QgsVectorLayer> readingsLayer_;
  QgsProject& project_;
  ProjectTransforms transforms_;
  std::optional<InputLayer> electrodes_;
  std::unique_ptr<SectionScene> sections_;
  std::optional<ReadingsScene> readings_;  ///< Where there are no sections to hold them
  std::optional<SoundingScene> soundings_;
  std::optional<Volume> volume_;
  std::optional<LinePath> cut_;
  std::optional<VolumeField> volumeField_;
  std::map<QString, ColourScale> volumeScales_;  ///< So that the colours hold still while the cut moves
  std::optional<Stations> stations_;
  std::vector<StationLine> profiles_;
};

}  // namespace geoelectric
