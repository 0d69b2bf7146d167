# Instrument and inversion files. Plain C++ without Qt or QGIS, so that it can be fuzzed and benchmarked alone. It calls
# only GDAL's C functions, so that scripts/portability.sh can run it on a GDAL from another compiler.
geoelectric_sources(sources .)
add_library(geoelectric_formats STATIC ${sources})
target_link_libraries(geoelectric_formats PUBLIC geoelectric_survey
                      PRIVATE GDAL::GDAL uchardet::libuchardet $<TARGET_NAME_IF_EXISTS:FastFloat::fast_float>)
set_target_properties(geoelectric_formats PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# windows.h defines `near`, `far` and other common words.
set_source_files_properties(file_access.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
