#pragma once

// The differences between versions that only the desktop meets; the others are in providers/layers/compat.h.

#include <qgsconfig.h>
#include <qgsmaplayerproxymodel.h>
#include <qgsprocessinggui.h>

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

#if _QGIS_VERSION_INT >= 34400
inline constexpr auto kStandardDialog = Qgis::ProcessingMode::Standard;
#else
inline constexpr auto kStandardDialog = QgsProcessingGui::Standard;
#endif

}  // namespace geoelectric::compat
