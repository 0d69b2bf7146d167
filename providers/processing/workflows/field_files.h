#pragma once

#include <QStringList>
#include <cstdint>

namespace geoelectric {

enum class FileKind : std::uint8_t {
  Other,     ///< None of the toolbox's business
  Survey,    ///< Resistivity readings, or a list of such files
  Stations,  ///< A table of SP or MALM readings
  Table,     ///< Numbers that could be stations, or a survey's electrodes, or anything else
};

/// By a file's name and content. It errs towards Other, as QGIS has its own uses for most files.
FileKind kindOfFile(const QString& path);

}  // namespace geoelectric
