#include "providers/processing/sections/depth_slices.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/section/slicer.h"
#include "providers/processing/sections/section_parameters.h"
#include "providers/processing/sections/slice_parameters.h"

namespace geoelectric {
namespace {

Slicer slicerFor(const Sections& sections, double leastConfidence) {
  std::vector<double> all;
  for (const LineSection& line : sections.lines) std::ranges::copy(line.fields.front().values, std::back_inserter(all));
  const QString& field = sections.lines.front().fields.front().name;
  if (std::isnan(median(all)))
    throw InputError(msg::tr("the cells have only NULL in field \"%1\"; choose another FIELD", field));
  std::vector<SlicedLine> lines;
  lines.reserve(sections.lines.size());
  for (const LineSection& line : sections.lines)
    lines.push_back({line.path, line.cells, line.fields.front().values, line.values("confidence")});
  return {lines, ColourScale::forField(field, all).logarithmic && quantile(all, 0) > 0, leastConfidence};
}

void sliceCellsOfVolume(Run& run, const InputLayer& layer) {
  const Volume volume = readVolume(layer, run.inputs().transforms());
  const QString name = chosenField(run, layer);
  if (std::isnan(median(volume.values(name))))
    throw InputError(msg::tr("the cells have no values in a field \"%1\"; choose another FIELD", name));
  const VolumeSlices slices =
      blankedSlices(run, volume, VolumeField(volume.cells), name, readSliceLevels(run), run.progress(0, 2));
  run.outputs().setRaster("OUTPUT", slices.raster(run.outputs().target(volume.frame), run.progress(1, 2)), name);
}

}  // namespace

Description DepthSlicesAlgorithm::describe() const {
  return {.id = "depthslices",
          .title = QObject::tr("Depth slices from cells"),
          .group = Group::Sections,
          .tags = QObject::tr("map,plan,level,interpolate,GeoTIFF,fence"),
          .summary = QObject::tr("Turns the sections of several lines into maps at chosen depths."),
          .help = QObject::tr(
              "Use it to follow a body from line to line. The lines may be parallel or may cross. The result has one "
              "band for each depth, in metres below the ground, so a slice follows the terrain.\n\n"
              "Each section is read at the depth, and a smooth surface is passed through the lines, within the range "
              "of their values; resistivity is interpolated in its logarithm. The map is blank outside the lines, and "
              "where the nearest sections do not reach or do not resolve that depth.\n\n"
              "Between the lines the map is interpolated, not measured: a body narrower than their spacing may be "
              "missed, and one that crosses them aslant may look like a string of beads. It is not a 3D "
              "inversion.\n\nGiven the cells of a 3D inversion, it slices them again, at depths or at elevations.")};
}

void DepthSlicesAlgorithm::define(Parameters& parameters) const {
  defineCells(parameters);
  defineSliceLevels(parameters);
  defineTime(parameters, QObject::tr("Date (needed where the cells have several)"));
  defineBlanking(parameters);
  parameters.targetCrs();
  parameters.outputRaster("OUTPUT", QObject::tr("Depth slices"));
}

void DepthSlicesAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  const InputLayer layer = inputs.layer("INPUT", msg::tr("cells"));
  if (holdsVolume(layer.fields())) return sliceCellsOfVolume(run, layer);
  const Sections all = readSections(layer, chosenField(run, layer), inputs.transforms());
  Sections sections{all.frame};
  for (const QString& line : lineNames(all)) {
    const std::vector<const LineSection*> dates = datesOfLine(all, line, inputs.text("TIME"));
    if (dates.size() > 1)
      throw InputError(msg::tr("line %1 has %2 dates, and a map shows one; set TIME, such as %3", line, dates.size(),
                               dates.back()->time));
    sections.lines.push_back(*dates.front());
  }
  if (sections.lines.size() < 2)
    throw InputError(
        msg::tr("the cells lie on one line, and a map needs two or more; merge the cells of several lines into one "
                "layer, with different names in the field \"line\"")
            .as(SliceIssue::OneLine));
  const Slicer slicer = slicerFor(sections, inputs.number("MIN_CONFIDENCE"));
  std::vector<double> depths;
  for (const SliceLevel& level : readSliceLevels(run)) {
    if (level.isElevation)
      throw InputError(msg::tr("ELEVATIONS serves the cells of a volume; for sections, give DEPTHS"));
    depths.push_back(level.value);
  }
  if (depths.empty()) depths = slicer.usualDepths();

  std::vector<std::vector<double>> maps(depths.size());
  std::vector<Slice> slices;
  std::size_t blank = 0;
  for (std::size_t i = 0; i < depths.size(); ++i) {
    maps[i] = slicer.slice(depths[i], run.progress(i, depths.size() + 1));
    slices.push_back({inEnglish(describeDepth(depths[i])), depths[i], maps[i]});
    if (std::isfinite(median(maps[i]))) continue;
    run.notes().warn(
        msg::tr("no line resolves the depth of %1 m, so its band is blank", depths[i]).as(SliceIssue::DepthUnresolved));
    ++blank;
  }
  if (blank == depths.size())
    throw InputError(msg::tr("no line resolves any of the DEPTHS; the sections reach %1 m, so give lesser depths, or "
                             "lower MIN_CONFIDENCE",
                             slicer.deepest())
                         .as(SliceIssue::NoneResolved));
  const Progress last = run.progress(depths.size(), depths.size() + 1);
  run.outputs().setRaster("OUTPUT", mapRaster(slicer.grid(), slices, run.outputs().target(sections.frame), last),
                          sections.lines.front().fields.front().name);
}

}  // namespace geoelectric
