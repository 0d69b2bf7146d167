#include "providers/views/layer_view.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <qgslayertree.h>
#include <qgsprocessingcontext.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>

#include "algorithms/core/statistics.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/companions.h"
#include "providers/layers/layer_links.h"
#include "providers/layers/raster_style.h"
#include "providers/layers/styles.h"
#include "providers/views/section_marks.h"

namespace geoelectric {
namespace {

bool showsReadings(ViewKind kind) {
  return kind >= ViewKind::Pseudosection && kind <= ViewKind::Histogram;
}

QStringList likeliestFirst(QStringList names) {
  for (const char* favourite : {"density", "value", "reduced", "anomaly", "corrected", "nfg", "rhoa", "rho"}) {
    if (names.removeOne(favourite)) names.prepend(favourite);
  }
  return names;
}

/// Through the middle of a volume, or the strongest of its sources, the way in which it is longest.
LinePath middleOf(const Volume& volume) {
  PlanPoint centre;
  const auto count = static_cast<double>(volume.cells.size());
  for (const VolumeCell& cell : volume.cells)
    centre = {centre.x + cell.place.x / count, centre.y + cell.place.y / count};
  double along = 0;
  double across = 0;
  for (const VolumeCell& cell : volume.cells) {
    along += square(cell.place.x - centre.x) - square(cell.place.y - centre.y);
    across += 2 * (cell.place.x - centre.x) * (cell.place.y - centre.y);
  }
  if (const std::vector<double>& density = volume.values("density"); !density.empty())
    centre =
        volume
            .cells[std::ranges::max_element(density, {}, [](double value) { return std::fmax(std::abs(value), 0); }) -
                   density.begin()]
            .place;
  const double angle = std::atan2(across, along) / 2;
  const LinePath axis({centre, {centre.x + std::cos(angle), centre.y + std::sin(angle)}});
  const auto [first, last] =
      std::ranges::minmax(volume.cells, {}, [&](const VolumeCell& cell) { return axis.locate(cell.place).distance; });
  return LinePath({axis.pointAt(axis.locate(first.place).distance - first.width / 2),
                   axis.pointAt(axis.locate(last.place).distance + last.width / 2)});
}

}  // namespace

QgsVectorLayer* LayerView::layerFor(QgsMapLayer* picked) {
  auto* layer = qobject_cast<QgsVectorLayer*>(picked);
  if (picked && !layer) return qobject_cast<QgsVectorLayer*>(linkedLayer(*picked, kCellsLink));
  return layer && (holdsSection(layer->fields()) || holdsVolume(layer->fields()) || holdsReadings(*layer) ||
                   roleOfFields(layer->fields()) == kLayersLink)
             ? layer
             : nullptr;
}

QString LayerView::lineOf(const QgsMapLayer* picked) {
  const auto* raster = qobject_cast<const QgsRasterLayer*>(picked);
  return raster ? rasterMetadata(*raster, "LINE") : QString();
}

LayerView::LayerView(QgsVectorLayer& layer, QgsProject& project)
    : layer_(&layer), project_(project), transforms_{project.transformContext(), project.crs()} {
  QgsProcessingContext context;
  context.setProject(&project);
  const bool isSection = holdsSection(layer.fields());
  const bool isLayers = roleOfFields(layer.fields()) == kLayersLink;
  if (const auto* layers = isLayers ? &layer : qobject_cast<QgsVectorLayer*>(linkedLayer(layer, kLayersLink)))
    soundings_.emplace(InputLayer(*layers, msg::tr("layers")));
  if (!isSection && !isLayers && !holdsVolume(layer.fields()) && !holdsReadings(layer)) {
    const QStringList names = likeliestFirst(valueFieldsOf(layer.fields()));
    if (names.isEmpty() || holdsElectrodes(layer))
      throw InputError(msg::tr("Choose a layer of cells, of readings, or of stations with a numeric field."));
    profiles(names.front());
    return;
  }
  QgsVectorLayer* readings = holdsReadings(layer) ? &layer : findReadings(layer, context);
  const QgsVectorLayer* electrodes = findElectrodes(layer, context);
  if (!electrodes && readings && readings != &layer) electrodes = findElectrodes(*readings, context);
  if (electrodes) electrodes_.emplace(*electrodes, msg::tr("electrodes"));
  if (readings && readings->project()) readingsLayer_ = readings;
  if (isSection) {
    sections_ =
        std::make_unique<SectionScene>(InputLayer(layer, msg::tr("cells")),
                                       likeliestFirst(valueFieldsOf(layer.fields())).value(0, "rho"), transforms_);
    sections_->electrodes = electrodes_;
  } else if (holdsVolume(layer.fields())) {
    volume_ = readVolume(InputLayer(layer, msg::tr("cells")), transforms_);
    volumeField_.emplace(volume_->cells);
    for (const NamedValues& field : volume_->fields)
      volumeScales_[field.name] = ColourScale::forField(
          field.name, resolvedValues(field.values, volume_->values(field.name == "confidence" ? "" : "confidence")));
    cutAlong(middleOf(*volume_));
  } else if (!electrodes && !isLayers) {
    throw InputError(
        msg::tr("The electrodes of these readings are not known. Add their layer to the project, and remove any "
                "others that could be taken for them."));
  }
  reloadReadings();
}

void LayerView::reloadReadings() {
  std::optional<ReadingsScene>& scene = sections_ && !volume_ ? sections_->readings : readings_;
  scene.reset();
  try {
    if (readingsLayer_ && electrodes_)
      scene.emplace(InputLayer(*readingsLayer_, msg::tr("readings")), *electrodes_, transforms_);
  } catch (const InputError&) {
    // A section can do without its readings.
    if (!sections_ && !soundings_) throw;
  }
}

const ReadingsScene* LayerView::readings() const {
  const std::optional<ReadingsScene>& scene = sections_ && !volume_ ? sections_->readings : readings_;
  return scene ? &*scene : nullptr;
}

void LayerView::reloadMarks(const QgsVectorLayer* boreholes, Notes& notes) {
  if (!sections_) return;
  sections_->findings.clear();
  for (QgsMapLayer* ticked : project_.layerTreeRoot()->checkedLayers()) {
    if (const auto* layer = qobject_cast<QgsVectorLayer*>(ticked); layer && holdsFindings(*layer))
      sections_->findings.emplace_back(*layer, msg::tr("findings"));
  }
  sections_->boreholes.clear();
  try {
    if (boreholes)
      sections_->boreholes =
          readBoreholes(InputLayer(*boreholes, msg::tr("boreholes")), sections_->frame(), notes, logFileOf(boreholes));
  } catch (const InputError& error) {
    notes.warn(error.message());
  }
}

void LayerView::cutAlong(const LinePath& path) {
  if (!volume_ || !volumeField_) return;
  LineSection section = cutVolume(*volume_, *volumeField_, QObject::tr("through the volume"), path);
  if (section.cells.empty()) throw InputError(msg::tr("The line misses the volume. Drag it over the cells."));
  auto scene = std::make_unique<SectionScene>(Sections{volume_->frame, {std::move(section)}}, Units{volume_->ipUnit},
                                              transforms_);
  scene->electrodes = electrodes_;
  scene->scales = volumeScales_;
  if (sections_) {
    scene->findings = std::move(sections_->findings);
    scene->boreholes = std::move(sections_->boreholes);
  }
  sections_ = std::move(scene);
  cut_ = path;
}

std::vector<ViewKind> LayerView::kinds() const {
  if (stations_) return {ViewKind::Profile};
  const bool isFitted = readings() && readings()->isFitted();
  std::vector<ViewKind> result;
  if (sections_) result.push_back(ViewKind::Section);
  // A sounding has too few readings for a pseudosection, and its own view can flag them.
  if (soundings_) {
    result.push_back(ViewKind::Sounding);
    return result;
  }
  if (sections_ && !volume_ && isFitted && readings()->lines().contains(sections_->lines().front()))
    result.push_back(ViewKind::SectionAndFit);
  if (sections_ && (sections_->lines().size() > 1 || !sections_->dates({}).isEmpty()))
    result.push_back(ViewKind::EverySection);
  if (readings()) result.insert(result.end(), {ViewKind::Pseudosection, ViewKind::Levels});
  if (isFitted) result.insert(result.end(), {ViewKind::Fit, ViewKind::Histogram});
  return result;
}

QStringList LayerView::lines(ViewKind kind) const {
  if (soundings_ && kind == ViewKind::Sounding) return soundings_->names();
  if (showsReadings(kind)) return readings() ? readings()->lines() : QStringList();
  QStringList names = sections_ ? sections_->lines() : QStringList();
  for (const StationLine& profile : profiles_) names << profile.name;
  return names;
}

QStringList LayerView::fields(ViewKind kind) const {
  if (soundings_ && kind == ViewKind::Sounding) return soundings_->fields();
  if (stations_) return likeliestFirst(valueFieldsOf(stations_->layer.fields()));
  if (!showsReadings(kind)) return sections_ ? likeliestFirst(sections_->fields()) : QStringList();
  QStringList names = readings() ? readings()->fields() : QStringList();
  if (kind != ViewKind::Fit && kind != ViewKind::Histogram) return names;
  return names.contains("ip_misfit") ? QStringList{"rhoa", "ip"} : QStringList("rhoa");
}

QStringList LayerView::steps(const ViewChoice& choice) const {
  if (!showsReadings(choice.kind))
    return sections_ && choice.kind < ViewKind::EverySection ? sections_->dates(choice.line) : QStringList();
  if (!readings()) return {};
  const QStringList dates = readings()->dates(choice.line);
  return dates.isEmpty() && choice.kind == ViewKind::Levels
             ? QStringList(QObject::tr("All levels")) + readings()->levels(choice)
             : dates;
}

void LayerView::chooseStep(ViewChoice& choice, int step) const {
  const bool isLevel = choice.kind == ViewKind::Levels && readings() && readings()->dates(choice.line).isEmpty();
  choice.level = isLevel ? step - 1 : -1;
  choice.date = isLevel ? QString() : steps(choice).value(step);
}

const std::vector<StationLine>& LayerView::profiles(const QString& field) {
  if (layer_ && (!stations_ || stations_->fields.value != field)) {
    Notes unheard;
    Stations stations = readStations(InputLayer(*layer_, msg::tr("stations")), {.value = field},
                                     {.transformContext = transforms_}, unheard);
    profiles_ = stations.lines(2, unheard);
    stations_ = std::move(stations);
  }
  return profiles_;
}

Picture LayerView::picture(const ViewChoice& choice, Notes& notes) {
  if (soundings_ && choice.kind == ViewKind::Sounding)
    return soundings_->picture(choice, readings() ? &readings()->survey().layer : nullptr);
  if (showsReadings(choice.kind)) return readings() ? readings()->picture(choice) : Picture();
  if (sections_) return sections_->picture(choice, notes);
  const StationLine& profile = chooseLine(profiles(choice.field), choice.line);
  if (!stations_) return {};
  Plot plot =
      profilePlot(QObject::tr("Line %1").arg(profile.name), fieldCaption(choice.field, unitsOf(stations_->layer)));
  plot.series.push_back({.x = profile.distances, .y = profile.values, .mark = Mark::LineAndDots});
  if (stations_->layer.has("fitted") && choice.field != "fitted" && choice.field != "residual") {
    const std::vector<double> fitted = stations_->layer.numbers("fitted");
    Series& curve = plot.series.emplace_back(Series{.name = QObject::tr("Fitted"), .x = profile.distances});
    for (const std::size_t row : profile.rows) curve.y.push_back(fitted[row]);
  }
  return {{std::move(plot)}, {{Panel::Kind::AlongLine, profile.name}}};
}

QString LayerView::readOut(const ViewChoice& choice, const Plot& plot, const Panel& panel, const PlotFrame& frame,
                           QPointF point) const {
  const QPointF at = frame.toData(point);
  if (panel.kind == Panel::Kind::Histogram)
    return QObject::tr("%1 of %2 readings miss by more than %3")
        .arg(pickRows(panel, frame, QPolygonF() << point, false).size())
        .arg(panel.targets.size())
        .arg(shortNumber(std::abs(at.x())));
  if (const PickTarget* target = targetAt(panel, frame, point); target && readings())
    return readings()->describe(*target, showsReadings(choice.kind) ? choice.field : "rhoa");
  if (panel.kind == Panel::Kind::Other)
    return plot.x.label + ": " + shortNumber(at.x()) + "   " + plot.y.label + ": " + shortNumber(at.y());
  QStringList parts(QObject::tr("Distance %1 m").arg(at.x(), 0, 'f', 1));
  if (panel.kind == Panel::Kind::Ground) {
    const double depth = interpolate(plot.series.front().x, plot.series.front().y, at.x()) - at.y();
    parts << QObject::tr("Elevation %1 m").arg(at.y(), 0, 'f', 1);
    if (depth >= 0) parts << QObject::tr("Depth %1 m").arg(depth, 0, 'f', 1);
  }
  if (plot.shading && !std::isnan(plot.shading->value(at.x(), at.y()))) {
    parts << plot.scaleLabel + ": " + shortNumber(plot.shading->value(at.x(), at.y()));
    if (plot.shading->opacity && plot.shading->opacity(at.x(), at.y()) < kLeastResolved)
      parts << QObject::tr("Not resolved");
  } else if (stations_ && at.x() >= plot.series.front().x.front() && at.x() <= plot.series.front().x.back()) {
    parts << plot.y.label + ": " + shortNumber(interpolate(plot.series.front().x, plot.series.front().y, at.x()));
  }
  return parts.join("   ");
}

const MetricFrame& LayerView::frame(ViewKind kind) const {
  static const auto* const kLocal = new MetricFrame;
  if (showsReadings(kind) && readings()) return readings()->survey().frame;
  return sections_ ? sections_->frame() : stations_ ? stations_->points.frame : *kLocal;
}

const LinePath* LayerView::path(ViewKind kind, const QString& line) const {
  if (kind == ViewKind::Sounding || !lines(kind).contains(line)) return nullptr;
  if (showsReadings(kind)) return &chooseLine(readings()->survey().lines, line).path;
  return sections_ ? &sections_->section(line, {}).path : &chooseLine(profiles_, line).path;
}

std::vector<QgsRasterLayer*> LayerView::rastersOf(const QString& line) const {
  std::vector<QgsRasterLayer*> rasters;
  for (QgsRasterLayer* raster : project_.layers<QgsRasterLayer*>()) {
    if (layer_ && linkedLayer(*raster, kCellsLink) == layer_ && (volume_ || rasterMetadata(*raster, "LINE") == line))
      rasters.push_back(raster);
  }
  return rasters;
}

void LayerView::takeUsualColours() {
  if (!sections_) return;
  sections_->scales.clear();
  if (volume_) sections_->scales = volumeScales_;
}

bool LayerView::takeColoursFromMap(const ViewChoice& choice) {
  if (!sections_ || choice.kind > ViewKind::EverySection) return false;
  bool isOnMap = false;
  takeUsualColours();
  for (const QgsRasterLayer* raster :
       choice.kind == ViewKind::EverySection ? std::vector<QgsRasterLayer*>() : rastersOf(choice.line)) {
    for (const BandLook& look : bandLooks(*raster)) {
      sections_->scales[look.field] = look.scale;
      isOnMap = isOnMap || look.field == choice.field;
    }
  }
  return isOnMap;
}

void LayerView::giveColoursToMap(const ViewChoice& choice, const ColourScale& scale) const {
  if (!sections_ || choice.kind > ViewKind::EverySection) return;
  for (const QString& line : choice.kind == ViewKind::EverySection ? sections_->lines() : QStringList(choice.line)) {
    for (QgsRasterLayer* raster : rastersOf(line)) setFieldScale(*raster, choice.field, scale);
  }
  if (layer_ && sections_->lines().size() == 1)
    recolourPoints(*layer_, choice.field, scale, fieldUnit(choice.field, sections_->units()));
}

}  // namespace geoelectric
