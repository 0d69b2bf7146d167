#include "providers/processing/import/import_inputs.h"

#include <cmath>
#include <utility>

#include "providers/formats/readers/readers.h"
#include "providers/formats/text/workbook.h"
#include "providers/layers/placing.h"

namespace geoelectric {

void defineImportDetails(Parameters& parameters, bool forOneFile) {
  parameters.number("ROUTE_START", QObject::tr("Distance of the first point along the route (m)"), 0).advanced();
  if (forOneFile) parameters.text("LINE_NAME", QObject::tr("Name of the line (empty takes the file's)")).advanced();
  parameters.text("ENCODING", QObject::tr("Text encoding (empty detects)"))
      .advanced()
      .help(QObject::tr("Such as GBK or CP1252."));
  parameters
      .choice("DECIMAL_MARK", QObject::tr("Decimal mark"),
              {QObject::tr("Detect"), QObject::tr("Point"), QObject::tr("Comma")})
      .advanced();
}

std::string contentOfFile(const Inputs& inputs, const QString& path, FileContent kind, Notes* notes) {
  std::string bytes = readFileBytes(path.toStdString());
  if (isWorkbook(bytes)) {
    WorkbookText workbook = readWorkbook(bytes, kind == FileContent::Survey ? LineTest(headsSoundings) : LineTest());
    if (notes && !workbook.warning.empty())
      notes->warn(msg::tr("%1: %2", QFileInfo(path).fileName(), workbook.warning));
    bytes = std::move(workbook.text);
  }
  const std::string encoding = inputs.text("ENCODING").trimmed().toStdString();
  return kind == FileContent::Survey ? surveyContent(std::move(bytes), encoding)
                                     : decodeText(std::move(bytes), encoding);
}

QString importedLineName(const Inputs& inputs) {
  return (inputs.has("LINE_NAME") ? inputs.text("LINE_NAME") : QFileInfo(inputs.text("INPUT")).completeBaseName())
      .trimmed();
}

QgsCoordinateReferenceSystem importedCrs(Run& run, bool inDegrees) {
  if (run.inputs().has("SOURCE_CRS")) return run.inputs().crs("SOURCE_CRS");
  if (inDegrees) {
    run.notes().warn(msg::tr("SOURCE_CRS is not set, so longitude and latitude are taken as WGS 84"));
    return QgsCoordinateReferenceSystem("EPSG:4326");
  }
  run.notes().warn(msg::tr("SOURCE_CRS is not set, so x and y are taken as local metres, with no place on the map"));
  return {};
}

void ImportRoute::checkReach(double lastDistance, Notes& notes) const {
  if (isGiven && lastDistance - path.end() > 0.005 * path.length())
    notes.warn(msg::tr("the route is %1 m long, and the line runs %2 m past its end; it is continued straight on",
                       path.length(), lastDistance - path.end()));
}

ImportRoute importRoute(const Inputs& inputs, double firstDistance) {
  if (!inputs.has("ROUTE")) return {};
  const Routes routes = readRoutes(inputs.layer("ROUTE", msg::tr("route")), inputs.transforms());
  if (routes.paths.size() != 1)
    throw InputError(
        msg::tr("the route layer has %1 lines; select the one for this file, and tick \"Selected features only\"",
                routes.paths.size()));
  return {routes.frame, LinePath(routes.paths.front().vertices(), firstDistance - inputs.number("ROUTE_START")), true};
}

}  // namespace geoelectric
