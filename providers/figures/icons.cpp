#include "providers/figures/icons.h"

/// A static library's resources must be named to be linked, and from outside any namespace.
static void linkIconResources() {
  Q_INIT_RESOURCE(icons);
}

namespace geoelectric {

QIcon toolboxIcon(const QString& name) {
  linkIconResources();
  return QIcon(":/geoelectric/" + name + ".svg");
}

}  // namespace geoelectric
