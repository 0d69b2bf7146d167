# The plugin ZIP and the Debian package, both made from the staged folder `stage`.
install(DIRECTORY ${stage} DESTINATION share/qgis/python/plugins PATTERN __pycache__ EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION share/doc/qgis-plugin-geoelectric RENAME copyright)

string(TOLOWER ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR} platform)
set(package_name geoelectric-${PROJECT_VERSION}-${QGIS_VERSION}-${platform})

# Each library whose code is in the ZIP, by its name in vcpkg and in Debian.
set(carried boost-math=libboost${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}-dev eigen3=libeigen3-dev
            fftw3=libfftw3-dev tbb=libtbb-dev uchardet=libuchardet-dev)
if(NOT APPLE)
  list(APPEND carried openblas=libopenblas-dev)
endif()
if(TARGET FastFloat::fast_float)
  list(APPEND carried fast-float=libfast-float-dev)
endif()
foreach(entry IN LISTS carried)
  string(REGEX MATCH "(.*)=(.*)" entry ${entry})
  set(name ${CMAKE_MATCH_1})
  set(folders /usr/share/doc/${CMAKE_MATCH_2} /usr/share/licenses/${name})
  list(TRANSFORM CMAKE_PREFIX_PATH APPEND /share/${name} OUTPUT_VARIABLE own_folders)
  find_file(GEOELECTRIC_LICENCE_${name} NAMES copyright LICENSE COPYING PATHS ${own_folders} ${folders}
            NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
  list(APPEND licence_names ${name})
  list(APPEND licence_files ${GEOELECTRIC_LICENCE_${name}})
endforeach()
if(WIN32)
  list(TRANSFORM CMAKE_PREFIX_PATH APPEND /bin OUTPUT_VARIABLE dll_folders)
  string(REPLACE "\\" / dll_folders "${dll_folders}")
endif()
file(CONFIGURE OUTPUT zip_settings.cmake @ONLY CONTENT [[
set(zip "@PROJECT_BINARY_DIR@/@package_name@.zip")
set(stage "@stage@")
set(module "@stage@/@library@")
set(work "@CMAKE_CURRENT_BINARY_DIR@/zip")
set(dll_folders "@dll_folders@")
set(licence_names "@licence_names@")
set(licence_files "@licence_files@")
set(notice "@PROJECT_SOURCE_DIR@/plugin/third_party.txt")
]])
add_custom_target(plugin_zip DEPENDS geoelectric VERBATIM
                  COMMAND ${CMAKE_COMMAND} -Dsettings=${CMAKE_CURRENT_BINARY_DIR}/zip_settings.cmake
                          -P ${CMAKE_CURRENT_LIST_DIR}/MakeZip.cmake)

set(CPACK_PACKAGE_NAME qgis-plugin-geoelectric)
set(CPACK_PACKAGE_CONTACT "The Geoelectric Toolbox contributors")
set(CPACK_PACKAGE_DESCRIPTION "Processing algorithms for resistivity, IP, self-potential and mise-a-la-masse surveys.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
# This adds every linked library, and so ties the package to the exact version of QGIS.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qgis, python3-qgis, fonts-dejavu-core")
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
include(CPack)
