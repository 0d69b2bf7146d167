#include "providers/processing/framework/run.h"

#include <cmath>
#include <utility>

#include <qgsprocessingfeedback.h>

#include "providers/processing/framework/feedback.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {

Run::Run(const QgsProcessingAlgorithm& algorithm, QVariantMap values, QgsProcessingContext& context,
         QgsProcessingFeedback* feedback)
    : feedback_(feedback),
      notes_([this, &algorithm](const Message& message, Severity severity) {
        tell(feedback_, algorithm, message, severity);
      }),
      inputs_(algorithm, std::move(values), context),
      outputs_(inputs_, notes_) {
  findCompanions(inputs_, outputs_.common(), notes_);
  inputs_.takeLayers(notes_, [this](const InputLayer& layer) { outputs_.learnFrom(layer); });
  outputs_.noteInputs();
}

void Run::start(QgsProcessingContext& context, QgsProcessingFeedback* feedback) {
  feedback_ = feedback;
  if (feedback)
    progress_ = Progress([feedback](double fraction) { feedback->setProgress(std::floor(100 * fraction)); },
                         [feedback] { return feedback->isCanceled(); });
  inputs_.start(context, progress_);
  outputs_.resolve();
}

QVariantMap Run::finish() {
  return outputs_.write(progress_.part(kComputeShare, 1));
}

Progress Run::progress(std::size_t index, std::size_t count) const {
  const double share = 1 / static_cast<double>(count);
  return progress().part(share * static_cast<double>(index), share * static_cast<double>(index + 1));
}

}  // namespace geoelectric
