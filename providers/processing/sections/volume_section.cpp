#include "providers/processing/sections/volume_section.h"

#include <algorithm>
#include <cmath>

#include "providers/layers/volumes.h"
#include "providers/processing/import/line_names.h"
#include "providers/processing/sections/section_parameters.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// From the field line or name, else the route's number. Each is made distinct.
QStringList namesOfRoutes(const InputLayer& layer, const Routes& routes) {
  const std::vector<QString> given = layer.textsIfPresent(layer.has("line") ? "line" : "name");
  QStringList names;
  for (const std::size_t row : routes.rows)
    names << (given[row].isEmpty() ? QString::number(names.size() + 1) : given[row]);
  return distinctNames(names);
}

std::vector<LineSection> cutAlongRoutes(Run& run, const Volume& volume) {
  const VolumeField field(volume.cells);
  const InputLayer layer = run.inputs().layer("ROUTE", msg::tr("route"));
  const Routes routes = readRoutes(layer, run.inputs().transforms(), &volume.frame);
  const QStringList names = namesOfRoutes(layer, routes);
  std::vector<LineSection> sections;
  for (std::size_t i = 0; i < routes.paths.size(); ++i) {
    run.progress(i, routes.paths.size()).set(0);
    const QString& name = names[static_cast<int>(i)];
    LineSection section = onLine(name, [&] { return cutVolume(volume, field, name, routes.paths[i]); });
    if (section.cells.empty())
      run.notes().warn(msg::tr("route %1 does not cross the volume, and is left out", name));
    else
      sections.push_back(std::move(section));
  }
  if (sections.empty())
    throw InputError(msg::tr("no route crosses the volume; draw one over the cells, and check both CRSs"));
  return sections;
}

}  // namespace

Description VolumeSectionAlgorithm::describe() const {
  return {.id = "volumesection",
          .title = QObject::tr("Section through a volume"),
          .group = Group::Sections,
          .tags = QObject::tr("3D,cut,cross section,profile,fence,borehole"),
          .summary = QObject::tr("Cuts the cells of a 3D inversion along any line that you draw."),
          .help = QObject::tr(
              "Use it to see the volume along a survey line, across the lines, or through a planned borehole. Each "
              "line of the route layer gives one section, named by its field line or name. Distances count from the "
              "line's start.\n\n"
              "The result is a section like that of a 2D inversion, for the section viewer and the figures. Values "
              "are interpolated between the cells' centres, resistivity in its logarithm. Away from the electrodes the "
              "confidence falls, so figures fade there and the raster is blank.")};
}

void VolumeSectionAlgorithm::define(Parameters& parameters) const {
  parameters.layer("INPUT", QObject::tr("Cells of a volume"), compat::kPoints);
  parameters.layer("ROUTE", QObject::tr("Route"), compat::kLines);
  defineLine(parameters);
  defineBlanking(parameters);
  parameters.targetCrs();
  parameters.outputLayer("CELLS", QObject::tr("Section cells"));
  parameters.outputRaster("SECTION", QObject::tr("Section"));
}

void VolumeSectionAlgorithm::compute(Run& run) const {
  const Volume volume = readVolume(run.inputs().layer("INPUT", msg::tr("cells")), run.inputs().transforms());
  QStringList shown;
  for (const NamedValues& field : volume.fields) {
    const bool hasValues = std::ranges::any_of(field.values, [](double value) { return std::isfinite(value); });
    if (hasValues && !QStringList{"coverage", "confidence"}.contains(field.name, Qt::CaseInsensitive))
      shown << field.name;
  }
  if (shown.isEmpty())
    throw InputError(msg::tr("the cells have no field of values, such as rho; use them as they were written"));
  const std::vector<LineSection> sections = cutAlongRoutes(run, volume);
  if (run.outputs().wants("SECTION"))
    run.outputs().setRaster("SECTION",
                            blankedSection(run, chooseLine(sections, run.inputs().text("LINE")), shown, volume.frame),
                            shown.front());
  OutputLayer cells = cellsLayer(sections);
  cells.setTexts("ip_unit", std::vector(cells.size(), volume.ipUnit));
  run.outputs().setLayer("CELLS", std::move(cells), volume.frame, Style::values(shown.front()));
}

}  // namespace geoelectric
