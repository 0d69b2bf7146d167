#pragma once

#include <QString>

#include "providers/layers/notes.h"

class QgsProcessingAlgorithm;
class QgsProcessingFeedback;

namespace geoelectric {

/// A feedback that also derives from this is given each message as it was made, besides its text.
class MessageReceiver {
 public:
  virtual ~MessageReceiver() = default;
  virtual void receive(const Message& message, Severity severity) = 0;
};

/// The translated message, followed by the label in the dialog of each parameter that it names by its id.
QString messageForUser(const Message& message, const QgsProcessingAlgorithm& algorithm);

/// Shows a message in Processing's log, or throws an error as Processing's exception. `feedback` may be null.
void tell(QgsProcessingFeedback* feedback, const QgsProcessingAlgorithm& algorithm, const Message& message,
          Severity severity);

}  // namespace geoelectric
