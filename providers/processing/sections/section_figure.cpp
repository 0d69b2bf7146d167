#include "providers/processing/sections/section_figure.h"

#include <array>
#include <utility>

#include "providers/figures/figure_file.h"
#include "providers/processing/sections/section_parameters.h"
#include "providers/processing/survey_parameters.h"
#include "providers/views/section_scene.h"

namespace geoelectric {
namespace {

ColourChoice chosenColours(const Inputs& inputs) {
  ColourChoice colours{.low = inputs.number("MINIMUM"), .high = inputs.number("MAXIMUM")};
  if (const int spacing = inputs.choice("SCALE"); spacing > 0) colours.logarithmic = spacing == 2;
  if (const int palette = inputs.choice("PALETTE"); palette > 0) colours.palette = static_cast<Palette>(palette - 1);
  return colours;
}

void addSurroundings(Run& run, SectionScene& scene, ViewKind kind) {
  const Inputs& inputs = run.inputs();
  if (inputs.has("ELECTRODES")) scene.electrodes = inputs.layer("ELECTRODES", msg::tr("electrodes"));
  if (kind == ViewKind::SectionAndFit && scene.electrodes && inputs.has("READINGS"))
    scene.readings.emplace(inputs.layer("READINGS", msg::tr("readings")), *scene.electrodes, inputs.transforms());
  if (inputs.has("BOREHOLES")) scene.boreholes = boreholesOf(run, "BOREHOLES", msg::tr("boreholes"), scene.frame());
  scene.findings = inputs.layers("OVERLAYS", msg::tr("overlay"));
  for (const InputLayer& layer : scene.findings) {
    if (layer.size() > 0 && !layer.feature(0).geometry().isNull() && !layer.feature(0).geometry().constGet()->is3D())
      throw InputError(msg::tr(
          "a layer of OVERLAYS has no Z, so it has no place on a section; give it elevations, or leave it out"));
    if (isOnEarth(layer.crs()) != scene.frame().isGeoreferenced())
      run.notes().warn(msg::tr("a layer of OVERLAYS is not drawn, since only one of it and the cells has a CRS"));
  }
}

}  // namespace

Description SectionFigureAlgorithm::describe() const {
  return {.id = "sectionfigure",
          .title = QObject::tr("Section figure from cells"),
          .group = Group::Sections,
          .tags = QObject::tr("plot,picture,PNG,SVG,PDF,print,cross section"),
          .summary = QObject::tr("Draws one line's section, with axes, terrain and a colour bar, as PNG, SVG or PDF."),
          .help = QObject::tr(
              "Use it for a report or a print layout. The file's extension picks the format.\n\n"
              "Axes are horizontal distance and elevation, in metres. The figure states its scale, any vertical "
              "exaggeration, the bearing and coordinates of each end, and an inversion's misfit. Colours span all but "
              "the most extreme values: set the minimum and maximum to give several figures one scale. What the "
              "readings do not resolve is hatched in grey.\n\n"
              "The electrodes and the fitted readings are found by themselves if they are in the project, or in the "
              "cells' file or folder. Sheets, singular points, bodies and drawn boundaries are projected onto the "
              "section from within a tenth of its length, and boreholes from within a fifth, each with its distance "
              "from the line. The cells of repeated surveys give a panel for each date.")};
}

void SectionFigureAlgorithm::define(Parameters& parameters) const {
  defineCells(parameters);
  defineLine(parameters);
  parameters.text("TITLE", QObject::tr("Title (empty names the line)"));
  parameters.number("MINIMUM", QObject::tr("Value of the lowest colour"), kNoValue);
  parameters.number("MAXIMUM", QObject::tr("Value of the highest colour"), kNoValue);
  parameters
      .choice("SCALE", QObject::tr("Colour scale"),
              {QObject::tr("As suits the field"), QObject::tr("Linear"), QObject::tr("Logarithmic")})
      .advanced();
  parameters.number("EXAGGERATION", QObject::tr("Vertical exaggeration (0 chooses)"), 0, 0, 100).advanced();
  parameters.flag("FADE", QObject::tr("Fade what is not resolved"), true).advanced();
  parameters.choice("PALETTE", QObject::tr("Palette"), QStringList(QObject::tr("As suits the field")) + paletteNames())
      .optional();
  parameters.choice("CONTOURS", QObject::tr("Contours"), contourNames()).optional().advanced();
  parameters
      .choice("PANELS", QObject::tr("Panels"),
              {QObject::tr("The field, or if none is chosen resistivity above IP"), viewTitle(ViewKind::SectionAndFit),
               viewTitle(ViewKind::EverySection)})
      .optional();
  defineTime(parameters, QObject::tr("Date (empty gives a panel for each)"));
  parameters.number("PRINT_SCALE", QObject::tr("Scale, such as 500 for 1:500 (0 chooses)"), 0, 0).optional();
  parameters.layer("BOREHOLES", QObject::tr("Boreholes"), compat::kAnyTable)
      .optional()
      .help(QObject::tr("A row for each interval, with its collar, from, to, and lithology or resistivity."));
  parameters.add(new QgsProcessingParameterMultipleLayers(
      "OVERLAYS", QObject::tr("Sheets, points, bodies and boundaries to draw"), compat::kAnyTable, {}, true));
  parameters.layer("ELECTRODES", QObject::tr("Electrodes (empty finds them)"), compat::kPoints).optional().advanced();
  parameters.layer("READINGS", QObject::tr("Fitted readings (empty finds them)"), compat::kAnyTable)
      .optional()
      .advanced();
  parameters.outputFile("OUTPUT", QObject::tr("Figure"), "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)");
}

void SectionFigureAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  const InputLayer cells = inputs.layer("INPUT", msg::tr("cells"));
  Sections sections = readCells(run, cells);
  const std::vector<const LineSection*> dates = chosenSections(run, sections);
  ViewChoice choice{.kind = std::array{ViewKind::Section, ViewKind::SectionAndFit, ViewKind::EverySection}.at(
                        inputs.choice("PANELS")),
                    .line = dates.front()->name,
                    .field = dates.front()->fields.front().name,
                    .date = dates.front()->time,
                    .withSecond = !inputs.has("FIELD"),
                    .colours = chosenColours(inputs),
                    .exaggeration = inputs.number("EXAGGERATION"),
                    .contours = inputs.choice<Contours>("CONTOURS"),
                    .fades = inputs.flag("FADE")};
  if (dates.size() > 1 && choice.kind == ViewKind::Section) choice.kind = ViewKind::EverySection;
  SectionScene scene(std::move(sections), unitsOf(cells), inputs.transforms());
  addSurroundings(run, scene, choice.kind);
  Figure figure = scene.picture(choice, run.notes()).figure;
  if (inputs.has("TITLE")) figure.front().title = inputs.text("TITLE") + (dates.size() > 1 ? ", " + choice.date : "");
  run.outputs().setFile("OUTPUT", [figure = atPrintScale(std::move(figure), inputs.number("PRINT_SCALE"))](
                                      const QString& path) { writeFigure(figure, path); });
}

}  // namespace geoelectric
