#include "providers/processing/sections/section_raster.h"

#include <utility>

#include "providers/processing/sections/section_parameters.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {

Description SectionRasterAlgorithm::describe() const {
  return {.id = "sectionraster",
          .title = QObject::tr("Section raster from cells"),
          .group = Group::Sections,
          .tags = QObject::tr("GeoTIFF,profile,cross section,fold"),
          .summary = QObject::tr("Lays one line's section on the map, folded down beside the line."),
          .help = QObject::tr(
              "Use it to see another line or another field than the one that an algorithm's own section shows, or "
              "after editing the cells.\n\n"
              "The raster's top edge is the highest ground, and is hinged on the line; elevation falls to the right "
              "of the line, at the map's scale. So only the distance along the line is a true map position. The "
              "metadata give the distance and elevation of each pixel, in metres.\n\n"
              "Values are interpolated between the cells' centres, resistivity in its logarithm. A crooked line is "
              "drawn along the straight line through its ends.")};
}

void SectionRasterAlgorithm::define(Parameters& parameters) const {
  defineCells(parameters);
  defineLine(parameters);
  defineTime(parameters, QObject::tr("Date (empty gives a band for each)"));
  defineBlanking(parameters);
  parameters.targetCrs();
  parameters.outputRaster("SECTION", QObject::tr("Section"));
}

void SectionRasterAlgorithm::compute(Run& run) const {
  const Sections sections = readCells(run, run.inputs().layer("INPUT", msg::tr("cells")));
  const QString& field = sections.lines.front().fields.front().name;
  OutputRaster raster;
  for (const LineSection* section : chosenSections(run, sections)) {
    OutputRaster own = blankedSection(run, *section, {field}, sections.frame);
    if (!section->time.isEmpty()) own.bands.front().description = section->time;
    if (raster.bands.empty()) {
      raster = std::move(own);
    } else if (own.metadata == raster.metadata &&
               own.bands.front().values.size() == raster.bands.front().values.size()) {
      raster.bands.push_back(std::move(own.bands.front()));
    } else {
      throw InputError(msg::tr("line %1 has other cells on %2 than on its first date; choose one TIME", section->name,
                               section->time));
    }
  }
  run.outputs().setRaster("SECTION", std::move(raster), field);
}

}  // namespace geoelectric
