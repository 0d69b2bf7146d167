#pragma once

#include <QString>
#include <functional>

class QgsProject;

namespace geoelectric {

/// Where results are kept unless the user says otherwise: "<project> results" beside a saved project, else
/// "Geoelectric results" among the user's documents. It need not exist yet.
QString usualResultFolder(const QgsProject* project);

/// `name`, with " (2)" or the like after it if need be.
QString unusedName(const QString& name, const std::function<bool(const QString&)>& isTaken);

/// A path in `folder` that nothing has yet, of such a name and `suffix`.
QString unusedPath(const QString& folder, const QString& stem, const QString& suffix = {});

/// `name` without the characters that some file system refuses.
QString fileNameFor(QString name);

}  // namespace geoelectric
