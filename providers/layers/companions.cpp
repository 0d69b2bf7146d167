#include "providers/layers/companions.h"

#include <QDir>
#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <optional>

#include <qgsprocessingcontext.h>
#include <qgsproject.h>
#include <qgsproviderregistry.h>
#include <qgsprovidersublayerdetails.h>
#include <qgsvectorlayer.h>

#include "algorithms/core/statistics.h"
#include "algorithms/section/section_field.h"
#include "providers/layers/layer_links.h"
#include "providers/layers/notes.h"
#include "providers/layers/sections.h"
#include "providers/layers/survey.h"

namespace geoelectric {
namespace {

using LayerTest = std::function<bool(const QgsVectorLayer&)>;
/// The numbers in which a candidate might differ from another that fits; nothing if it does not fit.
using Signature = std::optional<std::vector<double>>;

QgsVectorLayer* followLink(const QgsVectorLayer& layer, const char* role, QgsProcessingContext& context) {
  if (auto* linked = qobject_cast<QgsVectorLayer*>(linkedLayer(layer, role))) return linked;
  const QString target = linkOf(layer, role);
  if (!QFileInfo(target.section('|', 0, 0)).isFile()) return nullptr;
  return qobject_cast<QgsVectorLayer*>(QgsProcessingUtils::mapLayerFromString(target, context));
}

std::vector<QgsVectorLayer*> openLayers(QgsProcessingContext& context) {
  std::vector<QgsVectorLayer*> layers;
  if (context.project()) std::ranges::copy(context.project()->layers<QgsVectorLayer*>(), std::back_inserter(layers));
  std::ranges::copy(context.temporaryLayerStore()->layers<QgsVectorLayer*>(), std::back_inserter(layers));
  return layers;
}

std::vector<QgsVectorLayer*> layersInFiles(const QFileInfoList& files, const LayerTest& isWanted,
                                           QgsProcessingContext& context) {
  std::vector<QgsVectorLayer*> layers;
  QgsVectorLayer::LayerOptions options(context.transformContext(), false);
  options.skipCrsValidation = true;
  for (const QFileInfo& file : files) {
    for (const QgsProviderSublayerDetails& table : QgsProviderRegistry::instance()->querySublayers(file.filePath())) {
      if (table.providerKey() != "ogr") continue;
      auto layer = std::make_unique<QgsVectorLayer>(table.uri(), table.name(), "ogr", options);
      if (layer->isValid() && isWanted(*layer))
        context.temporaryLayerStore()->addMapLayer(layers.emplace_back(layer.release()));
    }
  }
  return layers;
}

/// The candidate that fits, from the nearest place that has any. Those that fit there must be alike.
QgsVectorLayer* searchFor(const QgsVectorLayer& layer, const LayerTest& isWanted,
                          const std::function<Signature(const QgsVectorLayer&)>& signatureOf,
                          QgsProcessingContext& context) {
  constexpr int kMostFiles = 60;
  const QString file = fileOf(layer);
  const auto beside = [&] {
    return QFileInfo(file)
        .dir()
        .entryInfoList({"*.gpkg", "*.shp", "*.geojson"}, QDir::Files, QDir::Time)
        .mid(0, kMostFiles);
  };
  for (int place = 0; place < (file.isEmpty() ? 1 : 3); ++place) {
    QgsVectorLayer* found = nullptr;
    std::vector<double> first;
    for (QgsVectorLayer* candidate :
         place == 0 ? openLayers(context)
                    : layersInFiles(place == 1 ? QFileInfoList{QFileInfo(file)} : beside(), isWanted, context)) {
      if (!candidate->isValid() || !isWanted(*candidate)) continue;
      Signature signature;
      try {
        signature = signatureOf(*candidate);
      } catch (const InputError&) {
        continue;  // Someone else's layer, which only shares some fields' names
      }
      if (!signature) continue;
      if (found && !std::ranges::equal(first, *signature, [](double a, double b) { return !(std::abs(a - b) > 0.01); }))
        return nullptr;
      if (!found) found = candidate;
      first = *signature;
    }
    if (found) return found;
  }
  return nullptr;
}

/// Electrodes fit readings if they put them where they are drawn.
Signature fitToReadings(const InputLayer& readings, const QgsVectorLayer& electrodes,
                        const ProjectTransforms& transforms) {
  Notes unheard;
  const SurveyLayers survey =
      readSurvey(readings, InputLayer(electrodes, msg::tr("electrodes")), {.transformContext = transforms},
                 {.needsValues = false, .keepsInvalid = true, .takesAreas = true}, unheard);
  if (survey.frame.isGeoreferenced() != isOnEarth(readings.crs())) return {};
  const CrsLink link = survey.frame.link(readings.crs());
  const std::vector<PlanPoint> drawn = readings.mapPoints();
  const std::vector<double> elevations = readings.zValues();
  std::vector<double> misses;
  for (std::size_t row = 0; row < drawn.size(); ++row) {
    if (std::isnan(drawn[row].x)) continue;
    const PlanPoint place = link.toMetres(drawn[row]);
    const SpacePoint& due = survey.plottingPoints[row];
    // Elevations agree less closely, as a step with a DEM knows the ground between the electrodes.
    const double miss =
        std::hypot(place.x - due.x, place.y - due.y, std::isnan(elevations[row]) ? 0 : (elevations[row] - due.z) / 50);
    misses.push_back(std::isnan(miss) ? 1e9 : miss);
  }
  std::vector<double> places;
  double reach = 0;
  for (const SurveyLine& line : survey.lines) {
    reach = std::max(reach, line.path.length());
    for (const Electrode& electrode : line.survey.electrodes) places.insert(places.end(), {electrode.x, electrode.z});
  }
  return quantile(misses, 0.95) < 1e-4 * reach ? Signature(places) : std::nullopt;
}

/// Electrodes fit a section if they bear its name, stand on its ground, and reach its ends.
Signature fitToSections(const Sections& sections, const QgsVectorLayer& layer) {
  const InputLayer electrodes(layer, msg::tr("electrodes"));
  const CrsLink link = sections.frame.link(layer.crs());
  const std::vector<PlanPoint> points = electrodes.mapPoints();
  const std::vector<double> elevations = electrodes.zValues();
  const std::vector<bool> remote = electrodes.flagsIfPresent("remote", false);
  const LineSection& section = sections.lines.front();
  const SectionField field(section.cells, section.fields.front().values, false);
  const double length = field.extent().right - field.extent().left;
  std::vector<double> distances;
  std::vector<double> misses;
  for (const RowGroup& group : groupRows(electrodes.textsIfPresent("line"))) {
    for (std::size_t i = 0; group.name == section.name && i < group.rows.size(); ++i) {
      const std::size_t row = group.rows[i];
      if (remote[row]) continue;
      const LinePlace place = section.path.locate(link.toMetres(points[row]));
      const double above = section.ordinate.isEmpty() ? elevations[row] - field.top().elevationAt(place.distance) : 0;
      distances.push_back(place.distance);
      if (place.distance >= field.extent().left && place.distance <= field.extent().right)
        misses.push_back(std::hypot(place.offset, std::isnan(above) ? 0 : above));
    }
  }
  const double slack = (section.ordinate.isEmpty() ? 0.02 : 0.15) * length;
  const double overhang =
      std::max(field.extent().left - quantile(distances, 0), quantile(distances, 1) - field.extent().right);
  const double shortfall =
      std::max(quantile(distances, 0) - field.extent().left, field.extent().right - quantile(distances, 1));
  // Far current electrodes stand beyond a section. On level ground, so would those of any wider survey.
  const bool fits = median(misses) < 0.005 * length && shortfall < slack &&
                    (overhang < slack ||
                     (section.ordinate.isEmpty() && quantile(elevations, 1) - quantile(elevations, 0) > 0.02 * length));
  return fits ? Signature(distances) : std::nullopt;
}

}  // namespace

QString roleOfFields(const QgsFields& fields) {
  const auto has = [&](const char* name) { return fields.lookupField(name) >= 0; };
  if (has("a") && has("m")) return kReadingsLink;
  if (has("electrode")) return kElectrodesLink;
  if (has("layer") && has("top") && has("thickness") && has("rho")) return kLayersLink;
  return has("width") && has("height") && has("depth") ? kCellsLink : "";
}

bool holdsReadings(const QgsVectorLayer& layer) {
  return roleOfFields(layer.fields()) == kReadingsLink;
}

bool holdsElectrodes(const QgsVectorLayer& layer) {
  return roleOfFields(layer.fields()) == kElectrodesLink && layer.geometryType() == compat::kPointGeometry;
}

ProjectTransforms transformsOf(const QgsProcessingContext& context) {
  return {context.transformContext(), context.project() ? context.project()->crs() : QgsCoordinateReferenceSystem()};
}

QgsVectorLayer* findElectrodes(const QgsVectorLayer& layer, QgsProcessingContext& context) {
  if (QgsVectorLayer* linked = followLink(layer, kElectrodesLink, context)) return linked;
  const ProjectTransforms transforms = transformsOf(context);
  if (holdsReadings(layer)) {
    const InputLayer readings(layer, msg::tr("readings"));
    return searchFor(
        layer, holdsElectrodes, [&](const QgsVectorLayer& other) { return fitToReadings(readings, other, transforms); },
        context);
  }
  const QString field = valueFieldsOf(layer.fields()).value(0);
  const bool isOfReadings = field.startsWith("rho", Qt::CaseInsensitive) || field == "ip";
  if (!holdsSection(layer.fields()) || !isOfReadings || !linkOf(layer, kElectrodesLink).isEmpty()) return nullptr;
  const Sections sections = readSections(InputLayer(layer, msg::tr("cells")), field, transforms);
  return searchFor(
      layer, holdsElectrodes, [&](const QgsVectorLayer& other) { return fitToSections(sections, other); }, context);
}

QgsVectorLayer* findReadings(const QgsVectorLayer& cells, QgsProcessingContext& context) {
  if (QgsVectorLayer* linked = followLink(cells, kReadingsLink, context)) return linked;
  // An inversion's cells state their RMS misfit, which the fitted readings of the same run share.
  QgsFeature cell;
  if (cells.fields().lookupField("rms") < 0 || !cells.getFeatures().nextFeature(cell)) return nullptr;
  const double rms = cell.attribute("rms").toDouble();
  const QString name = cells.fields().lookupField("line") < 0 ? QString() : cell.attribute("line").toString();
  const auto isFitted = [](const QgsVectorLayer& layer) {
    return holdsReadings(layer) && layer.fields().lookupField("misfit") >= 0;
  };
  const auto signatureOf = [&](const QgsVectorLayer& layer) -> Signature {
    const InputLayer readings(layer, msg::tr("readings"));
    const std::vector<QString> lines = readings.textsIfPresent("line");
    const std::vector<bool> valid = readings.flagsIfPresent("valid", true);
    std::vector<double> misfits = readings.numbers("misfit");
    for (std::size_t row = 0; row < misfits.size(); ++row) {
      if (lines[row] != name || !valid[row]) misfits[row] = kNoValue;
    }
    return std::abs(rootMeanSquare(misfits) - rms) < 1e-6 * rms ? Signature(misfits) : std::nullopt;
  };
  return searchFor(cells, isFitted, signatureOf, context);
}

}  // namespace geoelectric
