#pragma once

#include <QFileInfo>
#include <optional>

#include "providers/formats/text/text_file.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"
#include "providers/processing/import/import_issue.h"

namespace geoelectric {

// What the import algorithms share.

/// ROUTE_START, ENCODING, DECIMAL_MARK and, `forOneFile`, LINE_NAME, all advanced.
void defineImportDetails(Parameters& parameters, bool forOneFile = true);

/// A survey may be binary, and is looked for on every sheet of a workbook.
enum class FileContent : std::uint8_t { Text, Survey };

/// What the readers take. `notes`, if any, are warned of a workbook's sheets that are not read.
std::string contentOfFile(const Inputs& inputs, const QString& path, FileContent kind, Notes* notes);

/// Calls `parse` with a file's content, and puts the file's name before any error.
template <typename Parse>
auto parseFile(const Inputs& inputs, const QString& path, const Parse& parse, FileContent kind = FileContent::Text,
               Notes* notes = nullptr) {
  try {
    return parse(contentOfFile(inputs, path, kind, notes));
  } catch (const InputError& error) {
    throw InputError(msg::tr("%1: %2", QFileInfo(path).fileName(), error.message()).as(ImportIssue::UnreadableFile));
  }
}

/// LINE_NAME, or else the input file's name.
QString importedLineName(const Inputs& inputs);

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
ImportRoute importRoute(const Inputs& inputs, double firstDistance);

}  // namespace geoelectric
