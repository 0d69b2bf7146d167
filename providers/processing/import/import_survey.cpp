#include "providers/processing/import/import_survey.h"

#include <utility>

#include "providers/processing/import/import_inputs.h"
#include "providers/processing/import/sounding_placement.h"
#include "providers/processing/import/survey_import.h"

namespace geoelectric {

Description ImportSurveyAlgorithm::describe() const {
  return {
      .id = "importsurvey",
      .title = QObject::tr("Import resistivity survey"),
      .group = Group::Data,
      .tags = QObject::tr("ERT,IP,3D,RES2DINV,RES3DINV,BERT,pyGIMLi,Syscal,SuperSting,Terrameter,Lippmann,ARES,DAS-1,"
                          "Geotom,E4D,Geosoft,R2,UBC,VES,sounding,GPX,CSV,XLSX,read"),
      .summary =
          QObject::tr("Reads a line or an area of resistivity and IP readings from an instrument or inversion file, "
                      "and puts it on the map."),
      .help = QObject::tr(
          "The format is found from the content: unified (BERT, pyGIMLi), RES2DINV, RES3DINV, Syscal (text and .bin), "
          "SuperSting (.stg and .urf), Terrameter LS, Lippmann, ARES, DAS-1, Geotom, E4D, Geosoft IP, R2, UBC DCIP2D, "
          "or a table (CSV, TSV, XLSX, XLS) with the columns A, B, M, N and R, rhoa, or U and I. A table without "
          "headings needs its columns named.\n\n"
          "A sounding table, with AB/2 and MN/2 or Wenner's a, gives a line for each sounding. Place them at points "
          "of a layer, or along the route.\n\n"
          "To place the line, draw a route from its first electrode towards its last, or give an "
          "electrode file or a GPS track with map coordinates and their CRS. "
          "Without either it lies on y = 0 in local metres. Electrodes over an area are one line; a route takes the x "
          "axis of their local grid. Elevations come from the DEM, else the "
          "electrode file, else the survey file.\n\n"
          "The results are a readings layer, with resistance (Ω), k (m) and rhoa (Ωm), and an "
          "electrodes layer. Readings that cannot be used are kept, with valid false and a note. "
          "Read the log: it says what was assumed.\n\n"
          "Borehole and underwater layouts are not supported. The limits are 512 MiB, two "
          "million readings and 100,000 electrodes.")};
}

void ImportSurveyAlgorithm::define(Parameters& parameters) const {
  parameters.file("INPUT", QObject::tr("Survey file"));
  defineSurveyFormat(parameters);
  parameters.file("ELECTRODE_FILE", QObject::tr("Electrode or elevation file"))
      .optional()
      .help(QObject::tr("A table of x, y, z or of distance and elevation, a GPS track or GPX file, or a .trn file. "
                        "With a column electrode or "
                        "distance, it may have fewer rows than there are electrodes."));
  defineSourceCrs(parameters);
  parameters.layer("ROUTE", QObject::tr("Route"), compat::kLines)
      .optional()
      .help(QObject::tr(
          "One line, drawn from the first electrode towards the last; for a grid, from its origin along its x axis."));
  parameters.dem();
  defineSurveyImport(parameters, true);
}

void ImportSurveyAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  SurveyFiles files{importedLineName(inputs), inputs.text("INPUT"), inputs.text("ELECTRODE_FILE"),
                    inputs.text("IP_FILE")};
  if (inputs.has("ROUTE")) {
    const ImportRoute route = importRoute(inputs, 0);
    files.course = {route.frame, route.path};
  }
  SharedNotes shared;
  std::vector<ImportedSurvey> surveys = importFile(run, files, run.notes(), shared, run.progress());
  shared.passTo(run.notes());
  placeSoundings(run, surveys);
  setSurveyLayers(run, std::move(surveys));
}

}  // namespace geoelectric
