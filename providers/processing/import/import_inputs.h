#pragma once

#include <QFileInfo>
#include <optional>

#include "providers/formats/text/text_file.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

// What the import algorithms share.

/// ROUTE_START, ENCODING, DECIMAL_MARK and, `forOneFile`, LINE_NAME, all advanced.
void defineImportDetails(Parameters& parameters, bool forOneFile = true);

/// Calls `parse` with a file's content as `decode` gives it, and puts the file's name before any error.
template <typename Parse>
auto parseFile(const Run& run, const QString& path, const Parse& parse, decltype(&textOfFile) decode = textOfFile) {
  try {
    return parse(decode(readFileBytes(path.toStdString()), run.text("ENCODING").trimmed().toStdString()));
  } catch (const InputError& error) {
    throw InputError(QFileInfo(path).fileName(), ": ", error.what());
  }
}

/// LINE_NAME, or else the input file's name.
QString importedLineName(const Run& run);

/// SOURCE_CRS; else WGS 84 for a table in degrees; else none, with a warning.
QgsCoordinateReferenceSystem importedCrs(Run& run, bool inDegrees);

/// Where a file's distances lie on the map.
struct ImportRoute {
  MetricFrame frame;
  LinePath path;
  bool isGiven = false;

  /// Warns if the line runs past the route's end.
  void checkReach(double lastDistance, Notes& notes) const;
};

/// ROUTE, with `firstDistance` at ROUTE_START along it; without one, the x axis of local metres.
ImportRoute importRoute(Run& run, double firstDistance);

}  // namespace geoelectric
