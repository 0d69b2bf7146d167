#pragma once

#include <QString>

class QgsProcessingAlgorithm;

namespace geoelectric {

/// A warning or an error in the user's language. The methods and the readers know no Qt, and join their messages from
/// English words and values. So a message is matched against the templates in `messages_zh_CN.tsv`, such as
/// "line {1}: {2}", and its values, which may be messages themselves, go into the translation. What matches none stays.
QString translatedMessage(const QString& text);

/// Takes the templates from a file with an English one, a tab and its translation in each row. An empty path drops
/// them.
void useMessageCatalogue(const QString& path);

/// The translated message, followed by the label in the dialog of each parameter that it names by its id.
QString messageForUser(const QString& text, const QgsProcessingAlgorithm& algorithm);

}  // namespace geoelectric
