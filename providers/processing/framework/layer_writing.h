#pragma once

#include <string>

#include <qgsexception.h>

#include "providers/layers/notes.h"
#include "providers/layers/output_layer.h"
#include "providers/processing/framework/destination.h"

namespace geoelectric {

/// A vector result on its way to its destination.
struct PendingLayer {
  const QgsProcessingParameterDefinition* parameter = nullptr;
  const Destination* destination = nullptr;
  OutputLayer layer;
  CrsLink target;

  QString name() const { return parameter->name(); }
};

/// Runs `work`, and puts `what` before the message of any error that writing may meet.
template <typename Work>
void namingFailures(const Message& what, const Work& work) {
  try {
    work();
  } catch (const InputError& error) {
    throw InputError(msg::tr("%1: %2", what, error.message()));
  } catch (const QgsException& error) {
    throw InputError(msg::tr("%1: %2", what, error.what()));
  }
}

/// Returns the id of the new layer.
QString writeMemoryLayer(const PendingLayer& pending, QgsProcessingContext& context, const Progress& progress);

/// Writes a whole file at `path`, in the format of its ending, or throws InputError. If the destination appends, the
/// rows follow those of the file `older`, which is not changed.
void writeLayerFile(const PendingLayer& pending, const QString& path, const QString& older,
                    QgsProcessingContext& context, const Progress& progress);

}  // namespace geoelectric
