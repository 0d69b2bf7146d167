#include "providers/layers/volumes.h"

#include <QObject>
#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "algorithms/core/limits.h"
#include "algorithms/core/parallel.h"
#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

constexpr std::array<std::pair<const char*, double VolumeCell::*>, 4> kVolumeFields{
    {{"depth", &VolumeCell::depth},
     {"elevation", &VolumeCell::elevation},
     {"width", &VolumeCell::width},
     {"height", &VolumeCell::height}}};

bool blendsLogarithms(const QString& field) {
  return field.startsWith("rho", Qt::CaseInsensitive) || field.compare("coverage", Qt::CaseInsensitive) == 0;
}

}  // namespace

bool holdsVolume(const QgsFields& fields) {
  return fields.lookupField("distance") < 0 &&
         std::ranges::all_of(kVolumeFields, [&](const auto& entry) { return fields.lookupField(entry.first) >= 0; });
}

OutputLayer volumeLayer(const Volume& volume) {
  std::vector<SpacePoint> places;
  places.reserve(volume.cells.size());
  for (const VolumeCell& cell : volume.cells) places.push_back({cell.place.x, cell.place.y, cell.elevation});
  OutputLayer layer(std::move(places), true);
  for (const auto& [name, member] : kVolumeFields) {
    std::vector<double> column(volume.cells.size());
    std::ranges::transform(volume.cells, column.begin(), member);
    layer.setNumbers(name, std::move(column));
  }
  for (const NamedValues& field : volume.fields) layer.setNumbers(field.name, field.values);
  if (layer.fields().lookupField("ip") >= 0) layer.setTexts("ip_unit", std::vector(volume.cells.size(), volume.ipUnit));
  return layer;
}

Volume readVolume(const InputLayer& layer, const ProjectTransforms& context, const MetricFrame* frame) {
  if (layer.size() == 0) throw InputError(msg::tr("the cells layer has no features; check its filter and selection"));
  if (layer.has("distance"))
    throw InputError(
        msg::tr("these are the cells of a section, not of a volume; choose the cells of \"Invert in 3D\""));
  const std::vector<PlanPoint> mapPoints = layer.mapPoints();
  Volume volume{frame ? *frame : MetricFrame(layer.crs(), mapPoints, context), std::vector<VolumeCell>(layer.size())};
  const CrsLink link = volume.frame.link(layer.crs());
  for (std::size_t row = 0; row < layer.size(); ++row) volume.cells[row].place = link.toMetres(mapPoints[row]);
  for (const auto& [name, member] : kVolumeFields) {
    const std::vector<double> column = layer.numbers(name);
    for (std::size_t row = 0; row < layer.size(); ++row) volume.cells[row].*member = column[row];
  }
  for (const QString& name : valueFieldsOf(layer.fields())) volume.fields.push_back({name, layer.numbers(name)});
  volume.ipUnit = layer.textsIfPresent("ip_unit").front();
  return volume;
}

LineSection cutVolume(const Volume& volume, const VolumeField& field, const QString& name, const LinePath& path) {
  VolumeField::Cut cut = field.cutAlong(path);
  LineSection section{name, path, std::move(cut.cells)};
  for (const NamedValues& source : volume.fields) {
    NamedValues& own = section.fields.emplace_back(NamedValues{source.name});
    const bool logarithmic = blendsLogarithms(source.name);
    for (const auto& shares : cut.shares) own.values.push_back(blendValues(shares, source.values, logarithmic));
  }
  return section;
}

Message SliceLevel::description() const {
  return isElevation ? msg::tr("elevation %1 m", Significant{value, 7}) : describeDepth(value);
}

QString sliceTitle(const SliceLevel& level) {
  return (level.isElevation ? QObject::tr("At an elevation of %1 m") : QObject::tr("%1 m below the ground"))
      .arg(level.value);
}

OutputRaster VolumeSlices::raster(const CrsLink& target, const Progress& progress) const {
  std::vector<Slice> slices;
  slices.reserve(levels.size());
  for (std::size_t i = 0; i < levels.size(); ++i)
    slices.push_back({inEnglish(levels[i].description()), levels[i].isElevation ? kNoValue : levels[i].value, maps[i]});
  OutputRaster result = mapRaster(grid, slices, target, progress);
  if (!result.bands.empty()) result.bands.front().cells = cells;
  for (std::size_t i = 0; i < levels.size(); ++i) {
    if (levels[i].isElevation) result.bands[i].metadata["ELEVATION"] = QString::number(levels[i].value, 'g', 15);
  }
  return result;
}

VolumeSlices sliceVolume(const Volume& volume, const VolumeField& field, const QString& name,
                         std::vector<SliceLevel> levels, double leastConfidence, const Progress& progress) {
  VolumeSlices slices{field.mapGrid(), std::move(levels)};
  const Grid& grid = slices.grid;
  requireWithin(static_cast<double>(grid.size() * slices.levels.size()), kMostRasterCells,
                msg::tr("pixels in the slices"), msg::tr("ask for fewer"));
  slices.maps.assign(slices.levels.size(), std::vector(grid.size(), kNoValue));
  const std::vector<double>& values = volume.values(name);
  const std::vector<double>& confidence = volume.values("confidence");
  slices.cells = resolvedValues(values, confidence);
  const bool logarithmic = blendsLogarithms(name);
  parallelFor(grid.rows, [&](std::size_t row) {
    progress.check();
    for (std::size_t i = 0; i < grid.columns; ++i) {
      const VolumeField::Column column = field.columnAt(grid.pointAt(static_cast<double>(i), static_cast<double>(row)));
      for (std::size_t k = 0; k < slices.levels.size(); ++k) {
        const SliceLevel& level = slices.levels[k];
        const auto shares = column.at(level.isElevation ? column.ground() - level.value : level.value);
        if (confidence.empty() || !(blendValues(shares, confidence, false) < leastConfidence))
          slices.maps[k][row * grid.columns + i] = blendValues(shares, values, logarithmic);
      }
    }
  });
  return slices;
}

}  // namespace geoelectric
