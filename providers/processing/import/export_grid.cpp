#include "providers/processing/import/export_grid.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include <gdal_priv.h>

#include "algorithms/core/limits.h"
#include "providers/formats/text/words.h"
#include "providers/formats/writers/surfer_writer.h"
#include "providers/layers/volumes.h"
#include "providers/processing/import/text_output.h"
#include "providers/processing/sections/section_parameters.h"

namespace geoelectric {
namespace {

QMap<QString, QString> gdalMetadata(GDALMajorObject& object) {
  QMap<QString, QString> metadata;
  for (char** item = object.GetMetadata(); item && *item; ++item) {
    const QString text = QString::fromUtf8(*item);
    metadata[text.section('=', 0, 0)] = text.section('=', 1);
  }
  return metadata;
}

/// `only` is a band's number, or 0 for all.
OutputRaster readResultRaster(const QString& path, int only) {
  const GDALDatasetUniquePtr dataset(GDALDataset::Open(path.toUtf8().constData(), GDAL_OF_RASTER));
  if (!dataset || dataset->GetRasterCount() == 0)
    throw InputError(msg::tr("RASTER could not be read; choose a GeoTIFF"));
  if (only > dataset->GetRasterCount())
    throw InputError(msg::tr("BAND is %1, but the raster has %2; lower it", only, dataset->GetRasterCount()));
  OutputRaster raster{
      .columns = dataset->GetRasterXSize(), .rows = dataset->GetRasterYSize(), .metadata = gdalMetadata(*dataset)};
  GDALGetGeoTransform(dataset.get(), raster.geoTransform.data());
  const std::size_t size = static_cast<std::size_t>(raster.columns) * raster.rows;
  requireWithin(static_cast<double>(size) * (only > 0 ? 1 : dataset->GetRasterCount()), kMostRasterCells / 10,
                msg::tr("values of text"), msg::tr("clip the raster, or choose one BAND"));
  for (int number = std::max(only, 1); number <= (only > 0 ? only : dataset->GetRasterCount()); ++number) {
    GDALRasterBand& band = *dataset->GetRasterBand(number);
    std::vector<float> values(size);
    if (band.RasterIO(GF_Read, 0, 0, raster.columns, raster.rows, values.data(), raster.columns, raster.rows,
                      GDT_Float32, 0, 0) != CE_None)
      throw InputError(msg::tr("RASTER could not be read: %1", CPLGetLastErrorMsg()));
    int hasBlank = 0;
    const auto blank = static_cast<float>(band.GetNoDataValue(&hasBlank));
    if (hasBlank != 0) std::ranges::replace(values, blank, static_cast<float>(kNoValue));
    raster.bands.push_back({QString::fromUtf8(band.GetDescription()), gdalMetadata(band), std::move(values)});
  }
  return raster;
}

bool isFoldedSection(const OutputRaster& raster) {
  return raster.metadata.contains("DISTANCE_START");
}

/// The pixels' centres: of a section in distance and elevation, and of a map in its coordinates.
NodeLattice latticeOf(const OutputRaster& raster) {
  const std::array<double, 6>& t = raster.geoTransform;
  const auto item = [&](const char* name) { return raster.metadata.value(name).toDouble(); };
  const bool isSection = isFoldedSection(raster);
  if (!isSection && (t[2] != 0 || t[4] != 0))
    throw InputError(msg::tr("the raster is rotated; warp it so that north is up"));
  const PlanPoint corner = isSection ? PlanPoint{item("DISTANCE_START"), item("ELEVATION_TOP")} : PlanPoint{t[0], t[3]};
  const PlanPoint step = isSection ? PlanPoint{item("DISTANCE_STEP"), -item("ELEVATION_STEP")} : PlanPoint{t[1], t[5]};
  return {{corner.x + step.x / 2, corner.y + step.y / 2},
          step,
          static_cast<std::size_t>(raster.columns),
          static_cast<std::size_t>(raster.rows)};
}

void setSurferGrids(Run& run, OutputRaster raster, bool onMap) {
  NodeLattice lattice = latticeOf(raster);
  if (onMap && isFoldedSection(raster)) {
    const std::array<double, 6>& t = raster.geoTransform;
    const bool runsEast = std::abs(t[1]) >= std::abs(t[4]);
    lattice.step.x = runsEast ? t[1] : t[4];
    lattice.first.x = (runsEast ? t[0] : t[3]) + lattice.step.x / 2;
    run.notes().inform(runsEast ? msg::tr("the grid's x is the easting along the line, and its y the elevation")
                                : msg::tr("the grid's x is the northing along the line, and its y the elevation"));
  }
  for (std::size_t i = 0; i < raster.bands.size() && raster.bands.size() > 1; ++i)
    run.notes().inform(msg::tr(
        "%1 is in %2", raster.bands[i].description,
        QFileInfo(pathBeside(run.inputs().text("OUTPUT"), i == 0 ? "" : '_' + QString::number(i + 1))).fileName()));
  run.outputs().setFile("OUTPUT",
                        [lattice, bands = std::move(raster.bands), progress = run.progress()](const QString& path) {
                          for (std::size_t i = 0; i < bands.size(); ++i) {
                            progress.check();
                            writeTextFile(i == 0 ? path : pathBeside(path, '_' + QString::number(i + 1)),
                                          writeSurferGrid(lattice, bands[i].values));
                          }
                        });
}

/// Numbers under a line of headings, set apart by blanks, or by commas in a .csv file.
class XyzTable {
 public:
  XyzTable(const Run& run, QStringList headings)
      : separator_(run.inputs().text("OUTPUT").endsWith(".csv", Qt::CaseInsensitive) ? ',' : ' ') {
    for (QString& heading : headings) heading = inertText(heading.simplified().replace(' ', '_').replace(',', '_'));
    text_ = headings.join(separator_).toStdString() + "\r\n";
  }

  void add(const std::vector<double>& numbers) {
    for (std::size_t i = 0; i < numbers.size(); ++i)
      (text_ += i > 0 ? std::string(1, separator_) : "") += numberText(numbers[i]);
    text_ += "\r\n";
    ++rows_;
  }

  void setOutput(Run& run) {
    if (rows_ == 0)
      throw InputError(msg::tr("there are no values to write; choose another FIELD or BAND, or lower MIN_CONFIDENCE"));
    run.notes().inform(msg::tr("the table has %1 rows", rows_));
    run.outputs().setFile("OUTPUT", [text = std::move(text_)](const QString& path) { writeTextFile(path, text); });
  }

 private:
  char separator_;
  std::string text_;
  std::size_t rows_ = 0;
};

void setRasterTable(Run& run, const OutputRaster& raster, bool onMap) {
  const NodeLattice lattice = latticeOf(raster);
  const bool isSection = isFoldedSection(raster);
  QStringList headings = !isSection ? QStringList{"x", "y"}
                         : onMap    ? QStringList{"x", "y", "elevation"}
                                    : QStringList{"distance", "elevation"};
  const QMap<QString, QString>& first = raster.bands.front().metadata;
  const QString level = first.contains("ELEVATION") ? "ELEVATION" : first.contains("DEPTH") ? "DEPTH" : "";
  const bool hasLevels = !level.isEmpty() && std::ranges::all_of(raster.bands, [&](const OutputRaster::Band& band) {
    return std::isfinite(parseNumber(band.metadata.value(level).toStdString()).value_or(kNoValue));
  });
  const bool hasBands = !hasLevels && raster.bands.size() > 1;
  if (hasLevels || hasBands) headings << (hasLevels ? level.toLower() : "band");
  XyzTable table(run, headings << "value");
  const std::array<double, 6>& t = raster.geoTransform;
  for (std::size_t number = 0; number < raster.bands.size(); ++number) {
    const OutputRaster::Band& band = raster.bands[number];
    if (hasBands) run.notes().inform(msg::tr("band %1 is %2", number + 1, band.description));
    const double own = hasLevels ? band.metadata.value(level).toDouble() : static_cast<double>(number + 1);
    for (std::size_t i = 0; i < band.values.size(); ++i) {
      if (i % 4096 == 0) run.progress().check();
      if (!std::isfinite(band.values[i])) continue;
      const std::size_t row = i / lattice.columns;
      const auto column = static_cast<double>(i % lattice.columns);
      std::vector numbers{lattice.first.x + column * lattice.step.x,
                          lattice.first.y + static_cast<double>(row) * lattice.step.y};
      if (isSection && onMap) numbers = {t[0] + (column + 0.5) * t[1], t[3] + (column + 0.5) * t[4], numbers[1]};
      if (hasLevels || hasBands) numbers.push_back(own);
      // Digits beyond those of single precision are noise.
      numbers.push_back(QString::number(band.values[i], 'g', 7).toDouble());
      table.add(numbers);
    }
  }
  table.setOutput(run);
}

/// The cells' own centres and values. On the map it takes every line, unless LINE names one.
void setCellsTable(Run& run, const InputLayer& layer, bool onMap) {
  const Inputs& inputs = run.inputs();
  const QString field = chosenField(run, layer);
  const std::vector<RowGroup> groups = groupRows(layer.textsIfPresent("line"));
  if (groups.empty()) throw InputError(msg::tr("the cells layer has no features; check its filter and selection"));
  const QString lineName = inputs.text("LINE");
  const RowGroup& chosen = chooseLine(groups, lineName);
  const bool takesAll = onMap && !inputs.has("LINE");
  if (!takesAll && groups.size() > 1 && !inputs.has("LINE"))
    run.notes().warn(msg::tr("a file holds one line: only line %1 of %2 is exported; set LINE for the others",
                             chosen.name, groups.size()));
  const std::vector<double> values = layer.numbers(field);
  const std::vector<double> confidence = layer.numbersIfPresent("confidence");
  const std::vector<double> elevations = layer.numbers("elevation");
  const std::vector<double> distances = onMap ? std::vector<double>() : layer.numbers("distance");
  const std::vector<PlanPoint> points = layer.mapPoints();
  const MetricFrame frame(layer.crs(), points, inputs.transforms());
  const CrsLink own = frame.link(layer.crs());
  const CrsLink target = onMap ? run.outputs().target(frame) : own;
  if (onMap && target.crs().isValid())
    run.notes().inform(msg::tr("the file's x and y are in %1", target.crs().authid()));
  XyzTable table(run, (onMap ? QStringList{"x", "y"} : QStringList{"distance"}) << "elevation" << field);
  const double least = inputs.number("MIN_CONFIDENCE");
  std::size_t blank = 0;
  for (const RowGroup& group : groups) {
    if (!takesAll && &group != &chosen) continue;
    for (const std::size_t row : group.rows) {
      const PlanPoint point = onMap ? target.toMap(own.toMetres(points[row])) : PlanPoint{distances[row], 0};
      if (!std::isfinite(values[row] + elevations[row] + point.x) || confidence[row] < least)
        ++blank;
      else
        table.add(onMap ? std::vector{point.x, point.y, elevations[row], values[row]}
                        : std::vector{point.x, elevations[row], values[row]});
    }
  }
  if (blank > 0)
    run.notes().inform(msg::tr("%1 cell(s) without a value, or below MIN_CONFIDENCE, are left out", blank));
  table.setOutput(run);
}

}  // namespace

Description ExportGridAlgorithm::describe() const {
  return {
      .id = "exportgrid",
      .title = QObject::tr("Export section or slices for Surfer"),
      .group = Group::Sections,
      .tags = QObject::tr("Surfer,Golden Software,grd,XYZ,Voxler,table,text,write,save"),
      .summary = QObject::tr("Saves a section, a volume or slices as Surfer grids or as an XYZ table."),
      .help = QObject::tr(
          "Give either cells, or a raster of a section or of slices. A name that ends in .grd makes a Surfer text "
          "grid, and any other a table: with commas for .csv, and else with blanks.\n\n"
          "A section is written in distance and elevation, in metres, or in map coordinates. Then its table has x, "
          "y and elevation, and its grid has the easting or the northing in place of the distance. A table of cells "
          "holds their own centres and values; a grid is interpolated between them.\n\n"
          "Slices and volumes are always in map coordinates, which for a raster are its own. Each further band of "
          "a raster makes a further grid, whose name ends in _2, _3 and so on.")};
}

void ExportGridAlgorithm::define(Parameters& parameters) const {
  parameters.layer("INPUT", QObject::tr("Cells"), compat::kPoints).optional();
  parameters.field("FIELD", QObject::tr("Field (empty takes the first with values)")).optional();
  parameters.text("LINE", QObject::tr("Line to export (empty takes the first)"));
  parameters.add(
      new QgsProcessingParameterRasterLayer("RASTER", QObject::tr("Or a raster of a section or slices"), {}, true));
  parameters.integer("BAND", QObject::tr("Band (0 takes all)"), 0, 0, 100000);
  parameters.choice("COORDINATES", QObject::tr("Coordinates of a section"),
                    {QObject::tr("Distance and elevation"), QObject::tr("Map coordinates")});
  defineBlanking(parameters);
  parameters.targetCrs();
  parameters.outputFile(
      "OUTPUT", QObject::tr("Grid or table"),
      QObject::tr("Surfer grids") + " (*.grd);;" + QObject::tr("XYZ tables") + " (*.xyz *.dat *.csv)");
}

void ExportGridAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  if (inputs.has("INPUT") == inputs.has("RASTER"))
    throw InputError(msg::tr("give either the cells as INPUT, or a RASTER, but not both"));
  const QString output = inputs.text("OUTPUT");
  const bool asGrid = output.endsWith(".grd", Qt::CaseInsensitive) || output == QgsProcessing::TEMPORARY_OUTPUT;
  const bool onMap = inputs.choice("COORDINATES") == 1;
  if (inputs.has("RASTER")) {
    if (inputs.has("TARGET_CRS"))
      run.notes().warn(msg::tr("a raster keeps its own coordinates, so TARGET_CRS is not used"));
    OutputRaster raster = readResultRaster(inputs.text("RASTER"), inputs.integer("BAND"));
    return asGrid ? setSurferGrids(run, std::move(raster), onMap) : setRasterTable(run, raster, onMap);
  }
  const InputLayer layer = inputs.layer("INPUT", msg::tr("cells"));
  const std::vector<QString> times = layer.textsIfPresent("time");
  if (std::set(times.begin(), times.end()).size() > 1)
    throw InputError(msg::tr("the cells are of several times; select those of one, or give their section as RASTER"));
  const bool isVolume = holdsVolume(layer.fields());
  if (!asGrid) return setCellsTable(run, layer, onMap || isVolume);
  if (isVolume)
    throw InputError(
        msg::tr("a grid cannot hold a volume; give its slices as RASTER, or end the file's name with .xyz"));
  const Sections sections = readCells(run, layer);
  const LineSection& section = *chosenSections(run, sections).front();
  setSurferGrids(run, blankedSection(run, section, {section.fields.front().name}, sections.frame), onMap);
}

}  // namespace geoelectric
