# The plugin folder, staged in <build>/plugins/geoelectric.
set(stage ${PROJECT_BINARY_DIR}/plugins/geoelectric)

geoelectric_sources(sources .)
add_library(geoelectric MODULE ${sources})
target_link_libraries(geoelectric PRIVATE geoelectric_providers)
set_target_properties(geoelectric PROPERTIES LIBRARY_OUTPUT_DIRECTORY $<1:${stage}>)

set(library ${CMAKE_SHARED_MODULE_PREFIX}geoelectric${CMAKE_SHARED_MODULE_SUFFIX})
configure_file(metadata.txt.in ${stage}/metadata.txt @ONLY)
configure_file(__init__.py ${stage}/__init__.py COPYONLY)
configure_file(${PROJECT_SOURCE_DIR}/providers/figures/icons/toolbox.svg ${stage}/icon.svg COPYONLY)
configure_file(${PROJECT_SOURCE_DIR}/LICENSE ${stage}/LICENSE COPYONLY)
