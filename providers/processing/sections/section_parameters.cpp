#include "providers/processing/sections/section_parameters.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "providers/layers/volumes.h"

namespace geoelectric {

void defineCells(Parameters& parameters) {
  parameters.layer("INPUT", QObject::tr("Cells"), compat::kPoints)
      .help(QObject::tr("The cells of an inversion, a pseudosection or a full-gradient section."));
  parameters.field("FIELD", QObject::tr("Value field"))
      .optional()
      .help(QObject::tr("Left empty, the first field of values, such as rho."));
}

QString chosenField(const Run& run, const InputLayer& layer) {
  return run.inputs().has("FIELD") ? run.inputs().text("FIELD") : valueFieldsOf(layer.fields()).value(0, "rho");
}

Sections readCells(Run& run, const InputLayer& layer) {
  if (holdsVolume(layer.fields()))
    throw InputError(
        msg::tr("these are the cells of a volume; cut a section from them with \"Section through a volume\" first"));
  return readSections(layer, chosenField(run, layer), run.inputs().transforms(),
                      misfitFields() << "ip"
                                     << "ratio");
}

void defineTime(Parameters& parameters, const QString& label) {
  parameters.text("TIME", label)
      .help(QObject::tr("For the cells of repeated surveys, as in their field time: 2008-05-09."));
}

std::vector<const LineSection*> chosenSections(const Run& run, const Sections& sections) {
  std::vector<const LineSection*> dates = datesOfLine(sections, run.inputs().text("LINE"),
                                                      run.inputs().has("TIME") ? run.inputs().text("TIME") : QString());
  if (std::ranges::all_of(
          dates, [](const LineSection* section) { return std::isnan(median(section->fields.front().values)); }))
    throw InputError(msg::tr("line %1 has only NULL in field \"%2\"; choose another FIELD or LINE", dates.front()->name,
                             dates.front()->fields.front().name));
  return dates;
}

void defineBlanking(Parameters& parameters) {
  parameters.number("MIN_CONFIDENCE", QObject::tr("Blank the raster below this confidence (0 to 1)"), 0.2, 0, 1)
      .advanced()
      .help(QObject::tr("Hides what an inversion's readings do not resolve. 0 shows everything."));
}

OutputRaster blankedSection(Run& run, const LineSection& section, QStringList fields, const MetricFrame& frame) {
  if (section.values("confidence").empty()) return sectionRaster(section, fields, run.outputs().target(frame));
  OutputRaster raster = sectionRaster(section, fields << "confidence", run.outputs().target(frame));
  const std::vector<float> confidence = std::move(raster.bands.back().values);
  raster.bands.pop_back();
  const double least = run.inputs().number("MIN_CONFIDENCE");
  if (std::ranges::none_of(confidence, [least](float value) { return value >= least; }))
    run.notes().warn(
        msg::tr("line %1: no part of the section reaches MIN_CONFIDENCE, so its raster is blank", section.name));
  for (OutputRaster::Band& band : raster.bands) {
    for (std::size_t i = 0; i < confidence.size(); ++i) {
      if (confidence[i] < least) band.values[i] = static_cast<float>(kNoValue);
    }
  }
  return raster;
}

}  // namespace geoelectric
