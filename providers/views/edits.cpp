#include "providers/views/edits.h"

#include <QDir>
#include <QPointer>
#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include <qgslayertree.h>
#include <qgslinestring.h>
#include <qgsmessagelog.h>
#include <qgspolygon.h>
#include <qgsproject.h>
#include <qgsvectorfilewriter.h>
#include <qgsvectorlayer.h>

#include "providers/layers/compat.h"
#include "providers/layers/notes.h"
#include "providers/layers/result_folder.h"
#include "providers/layers/row_notes.h"
#include "providers/layers/styles.h"
#include "providers/layers/whole_file.h"

namespace geoelectric {
namespace {

using LayerChange = std::function<bool(QgsVectorLayer&)>;

void changeLayer(QgsVectorLayer& layer, const QString& text, const LayerChange& change) {
  const bool wasEditable = layer.isEditable();
  if (!wasEditable && !layer.startEditing())
    throw InputError(
        msg::tr("The layer \"%1\" cannot be changed. Save a copy as a GeoPackage, and work on that.", layer.name()));
  layer.beginEditCommand(text);
  const bool changed = change(layer);
  changed ? layer.endEditCommand() : layer.destroyEditCommand();
  if (changed && (wasEditable || layer.commitChanges())) return layer.triggerRepaint();
  const QString reason = layer.commitErrors().join(' ');
  if (!wasEditable) layer.rollBack();
  throw InputError(msg::tr("The layer \"%1\" could not be changed. %2", layer.name(), reason));
}

/// A change that is made as it is constructed, so that a failure reaches the caller.
class LayerCommand : public QUndoCommand {
 public:
  LayerCommand(QgsVectorLayer& layer, const QString& text, LayerChange forwards, LayerChange backwards)
      : QUndoCommand(text), layer_(&layer), forwards_(std::move(forwards)), backwards_(std::move(backwards)) {
    changeLayer(layer, text, forwards_);
  }
  void undo() override { moveTo(false); }
  void redo() override { moveTo(true); }

 private:
  void moveTo(bool done) {
    try {
      if (layer_ && done != isDone_) changeLayer(*layer_, text(), done ? forwards_ : backwards_);
      isDone_ = done;
    } catch (const InputError& error) {
      QgsMessageLog::logMessage(translated(error), QObject::tr("Geoelectric Toolbox"));
    }
  }

  QPointer<QgsVectorLayer> layer_;
  LayerChange forwards_;
  LayerChange backwards_;
  bool isDone_ = true;
};

struct Validity {
  QgsFeatureId id = 0;
  QVariant valid;
  QVariant note;
  QVariant reason;
};

/// The index of the field `reason`, or −1 if there is none or it is the user's own.
int reasonField(const QgsVectorLayer& layer) {
  const int index = layer.fields().lookupField("reason");
  if (index < 0 || static_cast<int>(layer.fields().at(index).type()) != QMetaType::QString) return -1;
  std::vector<QString> values;
  for (const QVariant& value : layer.uniqueValues(index)) values.push_back(value.toString());
  return areReasonCodes(values) ? index : -1;
}

LayerChange setValidities(std::vector<Validity> states) {
  return [states = std::move(states)](QgsVectorLayer& layer) {
    for (const QgsField& field : {compat::field("valid", QMetaType::Bool), compat::field("note", QMetaType::QString)}) {
      if (layer.fields().lookupField(field.name()) < 0 && !layer.addAttribute(field)) return false;
    }
    const int reason = reasonField(layer);
    return std::ranges::all_of(states, [&](const Validity& state) {
      return layer.changeAttributeValue(state.id, layer.fields().lookupField("valid"), state.valid) &&
             layer.changeAttributeValue(state.id, layer.fields().lookupField("note"), state.note) &&
             (reason < 0 || layer.changeAttributeValue(state.id, reason, state.reason));
    });
  };
}

}  // namespace

std::unique_ptr<QUndoCommand> flagReadings(QgsVectorLayer& readings, const std::vector<QgsFeatureId>& ids,
                                           bool flagged) {
  const int validField = readings.fields().lookupField("valid");
  const bool isFlagField =
      validField < 0 || static_cast<int>(readings.fields().at(validField).type()) == QMetaType::Bool;
  const QVariant note = flagged ? inEnglish(noteOf(Reason::LeftOutInViewer)) : QVariant();
  const QVariant reason = flagged ? QString::fromStdString(std::string(codeOf(Reason::LeftOutInViewer))) : QVariant();
  std::vector<Validity> before;
  std::vector<Validity> after;
  QgsFeatureIterator features = readings.getFeatures(QgsFeatureRequest(QgsFeatureIds(ids.begin(), ids.end())));
  for (QgsFeature feature; features.nextFeature(feature);) {
    const QVariant valid = feature.attribute(validField);
    if ((compat::isNull(valid) || valid.toBool()) != flagged) continue;
    before.push_back({feature.id(), valid, feature.attribute(readings.fields().lookupField("note")),
                      feature.attribute(readings.fields().lookupField("reason"))});
    // Unlike a note of the check, this one is not lifted by checking again.
    after.push_back({feature.id(), isFlagField ? QVariant(!flagged) : QVariant(flagged ? 0 : 1), note, reason});
  }
  if (after.empty()) return nullptr;
  const QString text =
      (flagged ? QObject::tr("Flagged %1 reading(s)") : QObject::tr("Restored %1 reading(s)")).arg(after.size());
  return std::make_unique<LayerCommand>(readings, text, setValidities(std::move(after)),
                                        setValidities(std::move(before)));
}

QgsGeometry liftDrawing(Drawing kind, QPolygonF points, const LinePath& path, const CrsLink& target) {
  if (points.size() < (kind == Drawing::Body ? 3 : 2))
    throw InputError(msg::tr("A boundary needs two points, and a body three."));
  if (kind == Drawing::Body) points << points.front();
  QgsPolylineXY course;
  for (const PlanPoint& vertex : path.vertices()) course << QgsPointXY(vertex.x, vertex.y);
  std::vector<double> bends;
  for (const QgsPointXY& vertex : QgsGeometry::fromPolylineXY(course).simplify(1e-3 * path.length()).asPolyline())
    bends.push_back(path.locate({vertex.x(), vertex.y()}).distance);
  auto line = std::make_unique<QgsLineString>();
  const auto add = [&](double distance, double elevation) {
    const PlanPoint place = target.toMap(path.pointAt(distance));
    line->addVertex(QgsPoint(place.x, place.y, elevation));
  };
  for (int i = 0; i < points.size(); ++i) {
    const QPointF from = points[std::max(i - 1, 0)];
    const QPointF to = points[i];
    for (std::size_t k = 1; k + 1 < bends.size(); ++k) {
      const double bend = bends[from.x() < to.x() ? k : bends.size() - 1 - k];
      if ((bend - from.x()) * (bend - to.x()) < 0)
        add(bend, std::lerp(from.y(), to.y(), (bend - from.x()) / (to.x() - from.x())));
    }
    add(to.x(), to.y());
  }
  return kind == Drawing::Body ? QgsGeometry(std::make_unique<QgsPolygon>(line.release()))
                               : QgsGeometry(std::move(line));
}

QgsVectorLayer* findDrawings(const QgsProject& project, Drawing kind, bool hasCrs) {
  const auto type = kind == Drawing::Body ? compat::kPolygonGeometry : compat::kLineGeometry;
  for (QgsVectorLayer* layer : project.layers<QgsVectorLayer*>()) {
    if (layer->fields().lookupField("drawn_on") >= 0 && layer->geometryType() == type &&
        isOnEarth(layer->crs()) == hasCrs)
      return layer;
  }
  return nullptr;
}

QgsVectorLayer& drawingLayer(QgsProject& project, Drawing kind, const QgsCoordinateReferenceSystem& crs,
                             const QString& folder) {
  if (QgsVectorLayer* found = findDrawings(project, kind, isOnEarth(crs))) return *found;
  const QString name = kind == Drawing::Body ? QObject::tr("Drawn bodies") : QObject::tr("Drawn boundaries");
  QgsVectorLayer::LayerOptions options(project.transformContext(), false);
  options.skipCrsValidation = true;
  auto layer = std::make_unique<QgsVectorLayer>(
      QString(kind == Drawing::Body ? "PolygonZ" : "LineStringZ") + "?field=name:string&field=drawn_on:string", name,
      "memory", options);
  layer->setCrs(isOnEarth(crs) ? crs : QgsCoordinateReferenceSystem());
  if (!folder.isEmpty() && QDir().mkpath(folder)) {
    const QString path = unusedPath(folder, kind == Drawing::Body ? "drawn bodies" : "drawn boundaries", ".gpkg");
    QgsVectorFileWriter::SaveVectorOptions saving;
    saving.driverName = "GPKG";
    const MemoryFolder draft;
    if (QgsVectorFileWriter::writeAsVectorFormatV3(layer.get(), draft.pathLike(path), project.transformContext(),
                                                   saving) == QgsVectorFileWriter::NoError &&
        QFileInfo(folder).isWritable()) {
      draft.saveBeside(path);
      layer = std::make_unique<QgsVectorLayer>(path, name, "ogr", options);
    }
    if (!isOnEarth(crs)) layer->setCrs({});
  }
  applyStyle(*layer, Style::markers("name"), {});
  QgsVectorLayer& added = *layer;
  project.addMapLayer(layer.release(), false);
  project.layerTreeRoot()->insertLayer(0, &added);
  return added;
}

std::unique_ptr<QUndoCommand> addDrawing(QgsVectorLayer& layer, const QgsGeometry& geometry, const QString& line) {
  const bool isBody = layer.geometryType() == compat::kPolygonGeometry;
  const QString name = (isBody ? QObject::tr("Body %1") : QObject::tr("Boundary %1")).arg(layer.featureCount() + 1);
  QgsFeature feature(layer.fields());
  feature.setGeometry(geometry);
  feature.setAttribute("name", name);
  feature.setAttribute("drawn_on", line);
  // Saving gives the feature a new id, so it is found again by its shape.
  const auto remove = [shape = geometry.asWkb()](QgsVectorLayer& from) {
    QgsFeatureIterator features = from.getFeatures();
    for (QgsFeature other; features.nextFeature(other);) {
      if (other.geometry().asWkb() == shape) return from.deleteFeature(other.id());
    }
    return true;
  };
  return std::make_unique<LayerCommand>(
      layer, QObject::tr("Added \"%1\" to the layer \"%2\"").arg(name, layer.name()),
      [feature](QgsVectorLayer& to) {
        QgsFeature copy = feature;
        return to.addFeature(copy);
      },
      remove);
}

}  // namespace geoelectric
