#pragma once

// The one difference between versions that only the desktop meets; the others are in providers/layers/compat.h.

#include <qgsconfig.h>
#include <qgsmaplayerproxymodel.h>

namespace geoelectric::compat {

#if _QGIS_VERSION_INT >= 33400
inline constexpr auto kPointLayers = Qgis::LayerFilter::PointLayer;
inline constexpr auto kLineLayers = Qgis::LayerFilter::LineLayer;
inline constexpr auto kVectorLayers = Qgis::LayerFilter::VectorLayer;
inline constexpr auto kRasterLayers = Qgis::LayerFilter::RasterLayer;
#else
inline constexpr auto kPointLayers = QgsMapLayerProxyModel::PointLayer;
inline constexpr auto kLineLayers = QgsMapLayerProxyModel::LineLayer;
inline constexpr auto kVectorLayers = QgsMapLayerProxyModel::VectorLayer;
inline constexpr auto kRasterLayers = QgsMapLayerProxyModel::RasterLayer;
#endif

}  // namespace geoelectric::compat
