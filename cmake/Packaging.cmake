# The plugin ZIP and the Debian package, both made from the staged folder `stage`.
install(DIRECTORY ${stage} DESTINATION share/qgis/python/plugins PATTERN __pycache__ EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION share/doc/qgis-plugin-geoelectric RENAME copyright)

string(TOLOWER ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR} platform)
set(package_name geoelectric-${PROJECT_VERSION}-${QGIS_VERSION}-${platform})
add_custom_target(plugin_zip DEPENDS geoelectric WORKING_DIRECTORY ${stage}/..
                  COMMAND ${CMAKE_COMMAND} -E rm -rf geoelectric/__pycache__
                  COMMAND ${CMAKE_COMMAND} -E tar cf ${PROJECT_BINARY_DIR}/${package_name}.zip --format=zip geoelectric)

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
