#include "providers/processing/framework/presentation.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsrenderer.h>
#include <qgsvectorlayer.h>

#include "providers/layers/companions.h"
#include "providers/layers/raster_style.h"
#include "providers/layers/result_folder.h"

namespace geoelectric {
namespace {

/// From the top of a group: findings, electrodes, other points, rasters.
int drawingRank(const QgsLayerTreeNode* node) {
  const auto* entry = qobject_cast<const QgsLayerTreeLayer*>(node);
  const auto* layer = entry ? qobject_cast<const QgsVectorLayer*>(entry->layer()) : nullptr;
  return !layer ? 3 : holdsElectrodes(*layer) ? 1 : layer->labelsEnabled() ? 0 : 2;
}

QgsLayerTreeLayer* moveToGroup(QgsLayerTreeLayer* node, QgsLayerTree& root, ResultGroup& wanted) {
  if (std::exchange(wanted.isNew, false))
    wanted.name = unusedName(wanted.name, [&](const QString& name) { return root.findGroup(name); });
  QgsLayerTreeGroup* group = root.findGroup(wanted.name);
  if (!group) group = root.insertGroup(0, wanted.name);
  QgsLayerTreeLayer* moved = node->clone();
  const QList<QgsLayerTreeNode*> siblings = group->children();
  int place = 0;
  for (int i = 0; i < siblings.size(); ++i) {
    if (drawingRank(siblings[i]) < drawingRank(node)) place = i + 1;
  }
  group->insertChildNode(place, moved);
  group->setItemVisibilityChecked(true);
  // The Layers panel ignores that a group was expanded while it was empty.
  for (const bool isExpanded : {false, true}) group->setExpanded(isExpanded);
  qobject_cast<QgsLayerTreeGroup*>(node->parent())->removeChildNode(node);
  return moved;
}

/// The second import of a line is "Cells · L1 (2)", like its group, and its second inversion "Cells (2) · L1".
void nameApart(QgsMapLayer& layer, const QString& group) {
  QString line = layer.name().section(" · ", 1);
  if (!line.isEmpty()) line = " · " + (group.startsWith(line + " (") ? group : line);
  const auto isTaken = [&](const QString& kind) {
    return std::ranges::any_of(layer.project()->mapLayersByName(kind + line),
                               [&](const QgsMapLayer* other) { return other != &layer; });
  };
  layer.setName(unusedName(layer.name().section(" · ", 0, 0), isTaken) + line);
}

/// Sections of one line fold down over the same ground, and one would show around the edges of the other like more
/// geology. The newest is shown, but a pseudosection never in the place of a true section.
void showOneSection(const QgsRasterLayer& layer, QgsLayerTreeLayer& node, const QgsLayerTree& root,
                    QgsProcessingFeedback* feedback) {
  const QString line = rasterMetadata(layer, "LINE");
  const auto isPseudo = [](const QgsRasterLayer& raster) { return !rasterMetadata(raster, "ORDINATE").isEmpty(); };
  for (QgsLayerTreeLayer* entry : root.findLayers()) {
    const auto* other = qobject_cast<const QgsRasterLayer*>(entry->layer());
    if (line.isEmpty() || !other || other == &layer || !entry->isVisible() ||
        !other->extent().intersects(layer.extent()))
      continue;
    // A line that was read both ways has a pseudosection for each, named after it.
    const QString otherLine = rasterMetadata(*other, "LINE");
    // Lines with no place all lie on the x axis.
    const bool areLocal = std::abs(layer.extent().yMaximum()) + std::abs(other->extent().yMaximum()) < 1e-6;
    if (otherLine.isEmpty() ||
        !(areLocal || line == otherLine || line.startsWith(otherLine + ' ') || otherLine.startsWith(line + ' ')))
      continue;
    QgsLayerTreeLayer* hidden = isPseudo(layer) && !isPseudo(*other) ? &node : entry;
    hidden->setItemVisibilityChecked(false);
    hidden->setExpanded(false);
    if (feedback)
      feedback->pushInfo(
          QObject::tr("The layer \"%1\" is unticked, since another section lies in the same place on the map.")
              .arg(hidden->name()));
  }
}

/// A new map would be hidden by the coloured points of its group, and an older one would show through its blanks.
void uncoverMap(const QgsRasterLayer& layer, QgsLayerTreeLayer& node) {
  for (QgsLayerTreeLayer* entry : qobject_cast<QgsLayerTreeGroup*>(node.parent())->findLayers()) {
    if (entry == &node || !entry->layer() || originOf(*entry->layer()).algorithm.isEmpty()) continue;
    const auto* points = qobject_cast<const QgsVectorLayer*>(entry->layer());
    const bool covers = !points || (points->renderer() && points->renderer()->type() == "graduatedSymbol");
    if (!covers || !entry->layer()->extent().intersects(layer.extent())) continue;
    entry->setItemVisibilityChecked(false);
    entry->setExpanded(false);
  }
}

/// Results that are loaded together know each other by their sources at first. Ids also outlast a move of the files.
void linkByIds(const QgsProject& project) {
  for (QgsMapLayer* layer : project.mapLayers(true)) {
    for (const char* role : {kElectrodesLink, kReadingsLink, kCellsLink, kLayersLink}) {
      if (const QgsMapLayer* target = linkedLayer(*layer, role); target && target->id() != linkOf(*layer, role))
        setLink(*layer, role, target->id());
    }
  }
}

}  // namespace

void Presentation::styleLayer(QgsMapLayer& layer) const {
  if (auto* raster = qobject_cast<QgsRasterLayer*>(&layer)) showBand(*raster, firstBand(*raster));
  if (auto* vectors = qobject_cast<QgsVectorLayer*>(&layer)) applyStyle(*vectors, style, scale, unit);
}

void PresentOnLoad::postProcessLayer(QgsMapLayer* layer, QgsProcessingContext& /*context*/,
                                     QgsProcessingFeedback* feedback) {
  if (!layer) return;
  // QGIS cannot carry a GeoPackage's "undefined" CRS to the map, and would draw nothing.
  if (layer->crs().isValid() && !isOnEarth(layer->crs())) layer->setCrs({});
  presentation.styleLayer(*layer);
  for (const auto& [role, target] : presentation.links) setLink(*layer, role, target);
  setOrigin(*layer, presentation.origin);
  if (!layer->project()) return;
  linkByIds(*layer->project());
  QgsLayerTree& root = *layer->project()->layerTreeRoot();
  QgsLayerTreeLayer* node = root.findLayer(layer);
  if (!node) return;
  if (!presentation.group->name.isEmpty()) node = moveToGroup(node, root, *presentation.group);
  nameApart(*layer, presentation.group->name);
  node->setItemVisibilityChecked(!presentation.isHidden);
  if (auto* raster = qobject_cast<QgsRasterLayer*>(layer)) mendRasterStyle(*raster);
  node->setExpanded(!presentation.isHidden);
  if (const auto* raster = qobject_cast<QgsRasterLayer*>(layer); raster && !presentation.isHidden)
    rasterMetadata(*raster, "LINE").isEmpty() ? uncoverMap(*raster, *node)
                                              : showOneSection(*raster, *node, root, feedback);
  node->setCustomProperty(kPresentedProperty, presentation.opensViewer);
  node->removeCustomProperty(kPresentedProperty);
}

QString nameOfLines(const QStringList& lines) {
  if (lines == QStringList("1")) return {};
  return lines.size() > 2 ? lines.front() + " … " + lines.back() : lines.join(", ");
}

QList<QgsMapLayer*> loadResults(QgsProcessingContext& context) {
  const auto wanted = context.layersToLoadOnCompletion();
  std::vector<std::pair<QgsMapLayer*, QgsProcessingLayerPostProcessorInterface*>> added;
  for (auto entry = wanted.begin(); entry != wanted.end(); ++entry) {
    QgsMapLayer* layer = QgsProcessingUtils::mapLayerFromString(entry.key(), context, true, entry->layerTypeHint);
    if (!layer || !entry->project) continue;
    layer->setName(entry->name);
    context.temporaryLayerStore()->takeMapLayer(layer);
    entry->project->addMapLayer(layer);
    added.emplace_back(layer, entry->postProcessor());
  }
  QList<QgsMapLayer*> layers;
  for (const auto& [layer, finisher] : added) {
    if (finisher) finisher->postProcessLayer(layer, context, nullptr);
    layers << layer;
  }
  return layers;
}

}  // namespace geoelectric
