#pragma once

#include <QFileInfo>
#include <string>

#include "providers/layers/whole_file.h"

namespace geoelectric {

inline void writeTextFile(const QString& path, const std::string& text) {
  writeWholeFile(path, text);
}

/// The path of a further file of an output: "_spread" makes plan_spread.xml of plan.xml.
inline QString pathBeside(const QString& path, const QString& ending) {
  const QFileInfo file(path);
  return file.path() + '/' + file.completeBaseName() + ending + (file.suffix().isEmpty() ? "" : '.' + file.suffix());
}

}  // namespace geoelectric
