# The section viewer, the planning tool and the menu.
geoelectric_sources(sources .)
add_library(geoelectric_ui STATIC ${sources})
target_link_libraries(geoelectric_ui PUBLIC geoelectric_providers QGIS::gui)
set_target_properties(geoelectric_ui PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(geoelectric_ui PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
