#pragma once

// Every difference between the supported versions of QGIS (3.22 and later) and Qt (5.15 and 6).

#include <QMouseEvent>
#include <QVariant>

#include <qgis.h>
#include <qgsapplication.h>
#include <qgsconfig.h>
#include <qgscoordinatereferencesystem.h>
#include <qgsfield.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingutils.h>
#include <qgssymbollayer.h>
#include <qgswkbtypes.h>
#if _QGIS_VERSION_INT >= 32400
#include <qgscolorrampimpl.h>
#else
#include <qgscolorramp.h>
#endif

namespace geoelectric::compat {

#if _QGIS_VERSION_INT >= 33000
using WkbType = Qgis::WkbType;
inline constexpr auto kPointGeometry = Qgis::GeometryType::Point;
inline constexpr auto kLineGeometry = Qgis::GeometryType::Line;
inline constexpr auto kPolygonGeometry = Qgis::GeometryType::Polygon;
#else
using WkbType = QgsWkbTypes::Type;
inline constexpr auto kPointGeometry = QgsWkbTypes::PointGeometry;
inline constexpr auto kLineGeometry = QgsWkbTypes::LineGeometry;
inline constexpr auto kPolygonGeometry = QgsWkbTypes::PolygonGeometry;
#endif

#if _QGIS_VERSION_INT >= 33600
using SourceType = Qgis::ProcessingSourceType;
inline constexpr auto kAnyTable = SourceType::Vector;
inline constexpr auto kPoints = SourceType::VectorPoint;
inline constexpr auto kLines = SourceType::VectorLine;
inline constexpr auto kPolygons = SourceType::VectorPolygon;
inline constexpr auto kFiles = SourceType::File;
inline constexpr auto kAnyLayer = SourceType::MapLayer;
inline constexpr auto kAdvanced = Qgis::ProcessingParameterFlag::Advanced;
inline constexpr auto kOptional = Qgis::ProcessingParameterFlag::Optional;
inline constexpr auto kInteger = Qgis::ProcessingNumberParameterType::Integer;
inline constexpr auto kDouble = Qgis::ProcessingNumberParameterType::Double;
inline constexpr auto kAnyField = Qgis::ProcessingFieldParameterDataType::Any;
inline constexpr auto kFile = Qgis::ProcessingFileParameterBehavior::File;
inline constexpr auto kFolder = Qgis::ProcessingFileParameterBehavior::Folder;
inline constexpr auto kSkipValidityChecks = Qgis::ProcessingFeatureSourceFlag::SkipGeometryValidityChecks;
inline constexpr auto kFillColour = QgsSymbolLayer::Property::FillColor;
#else
using SourceType = QgsProcessing::SourceType;
inline constexpr auto kAnyTable = QgsProcessing::TypeVector;
inline constexpr auto kPoints = QgsProcessing::TypeVectorPoint;
inline constexpr auto kLines = QgsProcessing::TypeVectorLine;
inline constexpr auto kPolygons = QgsProcessing::TypeVectorPolygon;
inline constexpr auto kFiles = QgsProcessing::TypeFile;
inline constexpr auto kAnyLayer = QgsProcessing::TypeMapLayer;
inline constexpr auto kAdvanced = QgsProcessingParameterDefinition::FlagAdvanced;
inline constexpr auto kOptional = QgsProcessingParameterDefinition::FlagOptional;
inline constexpr auto kInteger = QgsProcessingParameterNumber::Integer;
inline constexpr auto kDouble = QgsProcessingParameterNumber::Double;
inline constexpr auto kAnyField = QgsProcessingParameterField::Any;
inline constexpr auto kFile = QgsProcessingParameterFile::File;
inline constexpr auto kFolder = QgsProcessingParameterFile::Folder;
inline constexpr auto kSkipValidityChecks = QgsProcessingFeatureSource::FlagSkipGeometryValidityChecks;
inline constexpr auto kFillColour = QgsSymbolLayer::PropertyFillColor;
#endif

#if _QGIS_VERSION_INT >= 33800
using FieldType = QMetaType::Type;
#else
using FieldType = QVariant::Type;
#endif

inline QgsField field(const QString& name, QMetaType::Type type) {
  return {name, static_cast<FieldType>(type)};
}

/// The most threads that the user allows, or 0 or less for all.
inline int threadLimit([[maybe_unused]] const QgsProcessingContext& context) {
#if _QGIS_VERSION_INT >= 33200
  return context.maximumThreads();
#else
  return QgsApplication::maxThreads();
#endif
}

/// The CRS as WKT 2.
inline QString wktOf(const QgsCoordinateReferenceSystem& crs) {
#if _QGIS_VERSION_INT >= 33600
  return crs.toWkt(Qgis::CrsWktVariant::PreferredGdal);
#else
  return crs.toWkt(QgsCoordinateReferenceSystem::WKT_PREFERRED_GDAL);
#endif
}

/// Of a raster's pseudocolour renderer.
template <typename Renderer>
void setBand(Renderer& renderer, int band) {
#if _QGIS_VERSION_INT >= 33800
  renderer.setInputBand(band);
#else
  renderer.setBand(band);
#endif
}

/// Whether an attribute is NULL. Qt 6 no longer counts a null string as a null variant.
inline bool isNull(const QVariant& value) {
  return value.isNull() || (value.userType() == QMetaType::QString && value.toString().isNull());
}

/// Ask this before toList(), which in Qt 6 makes a list of a string's characters.
inline bool isList(const QVariant& value) {
  return value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList;
}

inline QPointF positionOf(const QMouseEvent& event) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
  return event.position();
#else
  return event.localPos();
#endif
}

}  // namespace geoelectric::compat
