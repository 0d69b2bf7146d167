#pragma once

#include <QString>

class QgsProject;

namespace geoelectric {

/// Where results are kept unless the user says otherwise: "<project> results" beside a saved project, else
/// "Geoelectric results" among the user's documents. It need not exist yet.
QString usualResultFolder(const QgsProject* project);

/// A path in `folder` that nothing has yet: `stem` and `suffix`, with " (2)" or the like between them if need be.
QString unusedPath(const QString& folder, const QString& stem, const QString& suffix = {});

/// `name` without the characters that some file system refuses.
QString fileNameFor(QString name);

}  // namespace geoelectric
