#include "providers/processing/sections/section_figure.h"

#include <cmath>

#include "providers/figures/figure_file.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/sections/section_parameters.h"

namespace geoelectric {
namespace {

ColourScale chosenScale(const Run& run, ColourScale scale) {
  enum class Spacing : std::uint8_t { ByField, Linear, Logarithmic };
  const auto spacing = run.choice<Spacing>("SCALE");
  if (spacing != Spacing::ByField) scale.logarithmic = spacing == Spacing::Logarithmic;
  if (run.has("MINIMUM")) scale.low = run.number("MINIMUM");
  if (run.has("MAXIMUM")) scale.high = run.number("MAXIMUM");
  if (!(scale.low < scale.high))
    throw InputError("the colours would run from ", scale.low, " to ", scale.high, "; set MINIMUM below MAXIMUM");
  if (scale.logarithmic && scale.low <= 0)
    throw InputError("a logarithmic scale cannot start at ", scale.low, "; set MINIMUM above 0, or SCALE to linear");
  return scale;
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
              "Axes are horizontal distance and elevation, in metres. The section is at true scale unless that is too "
              "flat to read; any exaggeration is stated on the axis. Colours span all but the most extreme "
              "values: set the minimum and maximum to give several lines one scale.\n\n"
              "An inverted section fades where its confidence is low, because the readings say little there.")};
}

void SectionFigureAlgorithm::define(Parameters& parameters) const {
  defineCells(parameters);
  parameters.line();
  parameters.text("TITLE", QObject::tr("Title (empty names the line)"));
  parameters.number("MINIMUM", QObject::tr("Value of the lowest colour"), kNoValue);
  parameters.number("MAXIMUM", QObject::tr("Value of the highest colour"), kNoValue);
  parameters
      .choice("SCALE", QObject::tr("Colour scale"),
              {QObject::tr("As suits the field"), QObject::tr("Linear"), QObject::tr("Logarithmic")})
      .advanced();
  parameters.number("EXAGGERATION", QObject::tr("Vertical exaggeration (0 chooses)"), 0, 0, 100).advanced();
  parameters.flag("FADE", QObject::tr("Fade what is not resolved"), true).advanced();
  parameters.outputFile("OUTPUT", QObject::tr("Figure"), "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)");
}

void SectionFigureAlgorithm::compute(Run& run) const {
  const Sections sections = readCells(run);
  const LineSection& section = chosenSection(run, sections);
  const NamedValues& field = section.fields.front();
  const std::vector<double> unfaded;
  Plot plot =
      sectionPlot(section.cells, field.values, field.name, run.flag("FADE") ? section.values("confidence") : unfaded);
  plot.title = run.has("TITLE") ? run.text("TITLE") : QObject::tr("Line %1").arg(section.name);
  plot.scale = chosenScale(run, ColourScale::forField(field.name, field.values));
  plot.exaggeration = run.number("EXAGGERATION");
  run.setFile("OUTPUT", [figure = Figure{std::move(plot)}](const QString& path) { writeFigure(figure, path); });
}

}  // namespace geoelectric
