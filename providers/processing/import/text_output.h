#pragma once

#include <QFile>
#include <QFileInfo>
#include <string>

#include "providers/layers/notes.h"

namespace geoelectric {

inline void writeTextFile(const QString& path, const std::string& text) {
  QFile file(path);
  const auto size = static_cast<qint64>(text.size());
  if (!file.open(QIODevice::WriteOnly) || file.write(text.data(), size) != size || !file.flush())
    throw InputError(file.errorString());
}

/// The path of a further file of an output: "_spread" makes plan_spread.xml of plan.xml.
inline QString pathBeside(const QString& path, const QString& ending) {
  const QFileInfo file(path);
  return file.path() + '/' + file.completeBaseName() + ending + (file.suffix().isEmpty() ? "" : '.' + file.suffix());
}

}  // namespace geoelectric
