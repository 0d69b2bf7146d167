# The plugin folder, staged in <build>/plugins/geoelectric.
set(stage ${PROJECT_BINARY_DIR}/plugins/geoelectric)

add_library(geoelectric MODULE entry.cpp)
target_link_libraries(geoelectric PRIVATE geoelectric_ui)
set_target_properties(geoelectric PROPERTIES LIBRARY_OUTPUT_DIRECTORY $<1:${stage}>)
# The ZIP carries libraries there; other installations use the system's. On Windows, the loader names the folder.
if(UNIX AND NOT APPLE)
  set_target_properties(geoelectric PROPERTIES BUILD_RPATH $ORIGIN/libraries)
endif()

# The Debian packages of the libraries that QGIS does not bring, for the loader's message when one is missing.
set(packages "")
find_program(DPKG_QUERY dpkg-query)
foreach(name openblas fftw3 tbb uchardet)
  find_library(RUNTIME_${name} ${name})
  if(DPKG_QUERY AND RUNTIME_${name})
    file(REAL_PATH ${RUNTIME_${name}} file)
    cmake_path(GET file FILENAME file)
    execute_process(COMMAND ${DPKG_QUERY} -S ${file} OUTPUT_VARIABLE owner ERROR_QUIET)
    string(REGEX MATCH "^[^: ]+" owner "${owner}")
    string(APPEND packages " ${owner}")
  endif()
endforeach()

set(library ${CMAKE_SHARED_MODULE_PREFIX}geoelectric${CMAKE_SHARED_MODULE_SUFFIX})
configure_file(metadata.txt.in ${stage}/metadata.txt @ONLY)
configure_file(__init__.py ${stage}/__init__.py COPYONLY)
configure_file(${PROJECT_SOURCE_DIR}/providers/figures/icons/toolbox.svg ${stage}/icon.svg COPYONLY)
configure_file(${PROJECT_SOURCE_DIR}/LICENSE ${stage}/LICENSE COPYONLY)
file(GLOB models CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/sample_projects ${PROJECT_SOURCE_DIR}/sample_projects/models/*.model3)
foreach(model IN LISTS models)
  configure_file(${PROJECT_SOURCE_DIR}/sample_projects/${model} ${stage}/${model} COPYONLY)
endforeach()

set(qt_prefix ${Qt${QGIS_QT_MAJOR}_DIR}/../../..)
set(qt_tools /usr/lib/qt${QGIS_QT_MAJOR}/bin ${qt_prefix}/lib/qt${QGIS_QT_MAJOR}/bin ${qt_prefix}/bin)
find_program(LRELEASE lrelease HINTS ${qt_tools} REQUIRED)
find_program(LUPDATE lupdate HINTS ${qt_tools})
set(translation ${CMAKE_CURRENT_SOURCE_DIR}/i18n/geoelectric_zh_CN.ts)
add_custom_command(OUTPUT ${stage}/geoelectric_zh_CN.qm DEPENDS ${translation}
                   COMMAND ${LRELEASE} -silent ${translation} -qm ${stage}/geoelectric_zh_CN.qm)
add_custom_target(translations DEPENDS ${stage}/geoelectric_zh_CN.qm)
add_dependencies(geoelectric translations)
add_custom_target(update_translations WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                  COMMAND ${LUPDATE} -locations none -no-obsolete algorithms providers ui -ts ${translation})

include(HelpPages)
include(Packaging)
