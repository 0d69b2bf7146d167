#include "providers/layers/layer_links.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>

#include <qgsmaplayer.h>
#include <qgsproject.h>

namespace geoelectric {
namespace {

constexpr const char* kLinksProperty = "geoelectric/links";

QVariantMap storedLinks(const QgsMapLayer& layer) {
  const QVariantMap links =
      QJsonDocument::fromJson(layer.customProperty(kLinksProperty).toString().toUtf8()).toVariant().toMap();
  return links["owner"] == layer.id() ? links : QVariantMap{{"owner", layer.id()}};
}

void storeLinks(QgsMapLayer& layer, const QVariantMap& more) {
  QVariantMap links = storedLinks(layer);
  links.insert(more);
  layer.setCustomProperty(kLinksProperty,
                          QString::fromUtf8(QJsonDocument::fromVariant(links).toJson(QJsonDocument::Compact)));
}

}  // namespace

void setLink(QgsMapLayer& layer, const QString& role, const QString& target) {
  storeLinks(layer, {{role, target}});
}

QString linkOf(const QgsMapLayer& layer, const QString& role) {
  return storedLinks(layer).value(role).toString();
}

QgsMapLayer* linkedLayer(const QgsMapLayer& layer, const QString& role) {
  const QString target = linkOf(layer, role);
  if (target.isEmpty() || !layer.project()) return nullptr;
  for (QgsMapLayer* other : layer.project()->mapLayers(true)) {
    if (isNamedBy(*other, target)) return other;
  }
  return nullptr;
}

void setOrigin(QgsMapLayer& layer, const Origin& origin) {
  // A report beside its layers moves with them.
  const QString file = fileOf(layer);
  const bool isRelative = !file.isEmpty() && !origin.report.isEmpty();
  storeLinks(layer, {{"algorithm", origin.algorithm},
                     {"settings", origin.settings},
                     {"report", isRelative ? QFileInfo(file).dir().relativeFilePath(origin.report) : origin.report}});
}

Origin originOf(const QgsMapLayer& layer) {
  const QVariantMap links = storedLinks(layer);
  const QString report = links["report"].toString();
  return {links["algorithm"].toString(), links["settings"].toMap(),
          report.isEmpty() ? report : QDir::cleanPath(QFileInfo(fileOf(layer)).dir().absoluteFilePath(report))};
}

QString referenceTo(const QgsMapLayer& layer) {
  return layer.project() || fileOf(layer).isEmpty() ? layer.id() : layer.source();
}

bool isNamedBy(const QgsMapLayer& layer, const QString& target) {
  if (layer.id() == target || layer.source() == target) return true;
  const QString file = fileOf(layer);
  const QString table = layer.source().section('|', 1);
  const bool isSameTable = table == target.section('|', 1) ||
                           (!target.contains('|') && table == "layername=" + QFileInfo(file).completeBaseName());
  return !file.isEmpty() && isSameTable && QFileInfo(file) == QFileInfo(target.section('|', 0, 0));
}

QString fileOf(const QgsMapLayer& layer) {
  const QFileInfo file(layer.source().section('|', 0, 0));
  return file.isFile() ? file.absoluteFilePath() : QString();
}

}  // namespace geoelectric
