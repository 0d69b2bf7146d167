# What QGIS calls, without a window. It needs QGIS's core library alone.
find_package(SQLite3 REQUIRED)

add_subdirectory(formats)

geoelectric_sources(sources layers figures views processing)
add_library(geoelectric_providers STATIC ${sources})
target_link_libraries(geoelectric_providers PUBLIC geoelectric_algorithms geoelectric_formats QGIS::core GDAL::GDAL)
target_link_libraries(geoelectric_providers PRIVATE SQLite::SQLite3)
target_compile_definitions(geoelectric_providers PUBLIC GEOELECTRIC_VERSION="${PROJECT_VERSION}")
geoelectric_qgis_target(geoelectric_providers)

# In a library of its own, so that the generated code stays out of the unity files and the linter's way.
qt_add_resources(icon_source figures/icons/icons.qrc)
add_library(geoelectric_icons STATIC ${icon_source})
target_link_libraries(geoelectric_icons PRIVATE Qt${QGIS_QT_MAJOR}::Core)
target_link_libraries(geoelectric_providers PRIVATE geoelectric_icons)
