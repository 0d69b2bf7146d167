#pragma once

#include <QIcon>
#include <QString>

namespace geoelectric {

/// One of the icons in icons/, by its name without extension.
QIcon toolboxIcon(const QString& name);

}  // namespace geoelectric
