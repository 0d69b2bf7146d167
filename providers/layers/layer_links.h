#pragma once

#include <QString>
#include <QVariantMap>

class QgsMapLayer;

namespace geoelectric {

// What a result in a project remembers of where it came from. It is kept in the layer's custom properties, and is
// void in a layer that got those with a copied style.

/// The layers that belong with a result, by their role.
inline constexpr const char* kElectrodesLink = "electrodes";
inline constexpr const char* kReadingsLink = "readings";
inline constexpr const char* kCellsLink = "cells";
inline constexpr const char* kLayersLink = "layers";  ///< Of soundings

/// `target` is a layer's id, or the source of one that may not be in the project.
void setLink(QgsMapLayer& layer, const QString& role, const QString& target);
/// Empty if there is none.
QString linkOf(const QgsMapLayer& layer, const QString& role);
/// The layer of the same project that a link leads to, or null.
QgsMapLayer* linkedLayer(const QgsMapLayer& layer, const QString& role);

/// The run that made a layer.
struct Origin {
  QString algorithm;     ///< Its id, without the provider
  QVariantMap settings;  ///< Those that can be stored; layers go by their id or source
  QString report;        ///< The path of its report, or empty
};
void setOrigin(QgsMapLayer& layer, const Origin& origin);
Origin originOf(const QgsMapLayer& layer);

/// Its id, or the source of a layer that was opened outside any project.
QString referenceTo(const QgsMapLayer& layer);
/// Whether a layer is the one that an id or a source names.
bool isNamedBy(const QgsMapLayer& layer, const QString& target);
/// The file that holds a layer; empty if none does.
QString fileOf(const QgsMapLayer& layer);

}  // namespace geoelectric
