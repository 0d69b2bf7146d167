#pragma once

#include <QString>
#include <QUrl>

namespace geoelectric {

/// Says where the manual's HTML pages are. Call it before any algorithm is registered.
void useHelpFolder(const QString& folder);

/// The page made from docs/`name`.md, in Chinese if QGIS is and there is such a page.
QUrl helpPage(const QString& name);

/// The page that explains an algorithm, by its id without the provider.
QUrl helpPageOfAlgorithm(const QString& id);

}  // namespace geoelectric
