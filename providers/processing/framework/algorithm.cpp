#include "providers/processing/framework/algorithm.h"

#include <array>
#include <new>

#include <qgsexception.h>

#include "algorithms/core/parallel.h"
#include "providers/figures/icons.h"
#include "providers/layers/crs_lifetime.h"
#include "providers/processing/framework/feedback.h"
#include "providers/processing/framework/help_pages.h"
#include "providers/processing/framework/provider.h"

namespace geoelectric {
namespace {

/// Runs `work`. Any exception but QGIS's own would end the whole program.
template <typename Work>
void reportingFailures(const Algorithm& algorithm, QgsProcessingFeedback* feedback, const Work& work) {
  const WorkerCrsGuard guard;
  try {
    work();
  } catch (const QgsException& error) {
    throw QgsProcessingException(error.what());
  } catch (const Cancelled&) {
    throw QgsProcessingException(QObject::tr("Cancelled; nothing was written."));
  } catch (const InputError& error) {
    tell(feedback, algorithm, error.message(), Severity::Error);
  } catch (const std::bad_alloc&) {
    throw QgsProcessingException(QObject::tr("There is not enough memory for this job; make it smaller."));
  } catch (const std::exception& error) {
    throw QgsProcessingException(
        QObject::tr("Internal error, please report it: %1").arg(QString::fromUtf8(error.what())));
  }
}

/// Stopping the plugin deletes the registered provider, while runs, dialogs and models still hold copies of its
/// algorithms, and QGIS goes on asking those for their provider. So the copies get this one, which is never deleted.
Provider* lastingProvider() {
  static auto* provider = new Provider;
  return provider;
}

}  // namespace

QString Algorithm::shortHelpString() const {
  const Description description = describe();
  return description.summary + "\n\n" + description.help;
}

QString Algorithm::helpUrl() const {
  return helpPageOfAlgorithm(name()).toString(QUrl::FullyEncoded);
}

QStringList Algorithm::tags() const {
  return (describe().tags + ",geophysics,geoelectric").split(',');
}

QString Algorithm::group() const {
  const std::array titles{QObject::tr("Plan a survey"),       QObject::tr("Import, check and export"),
                          QObject::tr("Resistivity and IP"),  QObject::tr("Self-potential and mise-à-la-masse"),
                          QObject::tr("Sections and slices"), QObject::tr("Simulate")};
  return titles.at(static_cast<std::size_t>(describe().group));
}

QString Algorithm::groupId() const {
  constexpr std::array kIds{"planning", "data", "resistivity", "potential", "sections", "simulation"};
  return kIds.at(static_cast<std::size_t>(describe().group));
}

QIcon Algorithm::icon() const {
  return toolboxIcon(groupId());
}

void Algorithm::initAlgorithm(const QVariantMap& /*configuration*/) {
  // A copy has its provider by now; an algorithm that is being registered gets the real one afterwards.
  if (provider()) setProvider(lastingProvider());
  Parameters parameters([this](QgsProcessingParameterDefinition* definition) { addParameter(definition); },
                        [this](QgsProcessingOutputDefinition* definition) { addOutput(definition); });
  define(parameters);
}

bool Algorithm::prepareAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                                 QgsProcessingFeedback* feedback) {
  reportingFailures(*this, feedback, [&] {
    run_ = std::make_unique<Run>(*this, parameters, context, feedback);
    prepareRun(*run_, context);
  });
  return true;
}

QVariantMap Algorithm::processAlgorithm(const QVariantMap& /*parameters*/, QgsProcessingContext& context,
                                        QgsProcessingFeedback* feedback) {
  QVariantMap results;
  reportingFailures(*this, feedback, [&] {
    const std::unique_ptr<Run> run = std::move(run_);
    run->start(context, feedback);
    withThreadLimit(compat::threadLimit(context), [&] {
      compute(*run);
      results = run->finish();
    });
  });
  return results;
}

}  // namespace geoelectric
