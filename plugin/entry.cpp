// The library's entry points: for the Python loader, and for QGIS's own loader of C++ plugins. Each part starts once,
// so both may be used together.
#include <QTimer>
#include <QTranslator>
#include <memory>
#include <utility>

#include <qgisplugin.h>
#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

#include "providers/processing/framework/help_pages.h"
#include "providers/processing/framework/provider.h"
#include "ui/desktop.h"
#include "ui/processing_dialogs.h"

namespace {

struct PluginState {
  QString folder;
  std::unique_ptr<QTranslator> translator;
  std::unique_ptr<geoelectric::Desktop> desktop;
  bool isStopping = false;
};

/// Never destroyed: at exit, Qt is gone before static objects are.
PluginState& pluginState() {
  static auto* state = new PluginState;
  return *state;
}

/// QGIS looks a model's steps up again for each run or row of a batch, and crashes if one has gone. So the algorithms
/// stay until no window could do that.
void removeProviderWhenFree() {
  PluginState& state = pluginState();
  if (!state.isStopping) return;
  if (geoelectric::isModelInUse()) return QTimer::singleShot(200, QCoreApplication::instance(), removeProviderWhenFree);
  state.isStopping = false;
  QgsApplication::processingRegistry()->removeProvider("geoelectric");
  state.translator.reset();
}

}  // namespace

extern "C" Q_DECL_EXPORT const char* geoelectric_version() {
  return GEOELECTRIC_VERSION;
}

/// `folder` is the plugin's, in UTF-8.
extern "C" Q_DECL_EXPORT void geoelectric_start_processing(const char* folder) {
  QgsProcessingRegistry* registry = QgsApplication::processingRegistry();
  PluginState& state = pluginState();
  state.isStopping = false;
  if (registry->providerById("geoelectric")) return;
  state.folder = QString::fromUtf8(folder);
  geoelectric::useHelpFolder(state.folder + "/help");
  state.translator = std::make_unique<QTranslator>();
  if (QgsApplication::locale().startsWith("zh") && state.translator->load("geoelectric_zh_CN", state.folder))
    QCoreApplication::installTranslator(state.translator.get());
  registry->addProvider(new geoelectric::Provider);
}

extern "C" Q_DECL_EXPORT void geoelectric_start_gui(QgisInterface* qgis) {
  PluginState& state = pluginState();
  if (qgis && !geoelectric::Desktop::isShownIn(*qgis))
    state.desktop = std::make_unique<geoelectric::Desktop>(*qgis, state.folder);
}

extern "C" Q_DECL_EXPORT void geoelectric_stop() {
  pluginState().desktop.reset();
  if (!std::exchange(pluginState().isStopping, true)) removeProviderWhenFree();
}

namespace {

const QString kPluginName = "Geoelectric Toolbox";
const QString kPluginDescription = "Resistivity, IP, self-potential and mise-à-la-masse on rough ground";
const QString kPluginCategory = "Analysis";
const QString kPluginVersion = GEOELECTRIC_VERSION;
const QString kPluginIcon = ":/geoelectric/toolbox.svg";

class NativePlugin : public QgisPlugin {
 public:
  explicit NativePlugin(QgisInterface* qgis)
      : QgisPlugin(kPluginName, kPluginDescription, kPluginCategory, kPluginVersion, UI), qgis_(qgis) {}

  void initGui() override {
    geoelectric_start_processing(
        (QgsApplication::qgisSettingsDirPath() + "python/plugins/geoelectric").toUtf8().constData());
    geoelectric_start_gui(qgis_);
  }
  void unload() override { geoelectric_stop(); }

 private:
  QgisInterface* qgis_;
};

}  // namespace

extern "C" {
Q_DECL_EXPORT QgisPlugin* classFactory(QgisInterface* qgis) {
  return new NativePlugin(qgis);
}
Q_DECL_EXPORT void unload(QgisPlugin* plugin) {
  delete plugin;
}
Q_DECL_EXPORT const QString* name() {
  return &kPluginName;
}
Q_DECL_EXPORT const QString* description() {
  return &kPluginDescription;
}
Q_DECL_EXPORT const QString* category() {
  return &kPluginCategory;
}
Q_DECL_EXPORT const QString* version() {
  return &kPluginVersion;
}
Q_DECL_EXPORT const QString* icon() {
  return &kPluginIcon;
}
Q_DECL_EXPORT int type() {
  return QgisPlugin::UI;
}
}
