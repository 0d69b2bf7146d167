# Instrument and inversion files. Plain C++ without Qt or QGIS, so that it can be fuzzed and benchmarked alone.
find_package(PkgConfig REQUIRED)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)

geoelectric_sources(sources .)
add_library(geoelectric_formats STATIC ${sources})
target_link_libraries(geoelectric_formats PUBLIC geoelectric_survey PRIVATE GDAL::GDAL PkgConfig::UCHARDET)
set_target_properties(geoelectric_formats PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
