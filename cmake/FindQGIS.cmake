# Finds QGIS's libraries and the Qt that they were built with.
# Defines QGIS::core, QGIS::gui (where present), QGIS_VERSION and QGIS_QT_MAJOR. Set QGIS_ROOT to pick an installation.
find_path(QGIS_INCLUDE_DIR qgis.h PATH_SUFFIXES qgis)
find_library(QGIS_CORE_LIBRARY qgis_core)
find_library(QGIS_GUI_LIBRARY qgis_gui)

if(QGIS_INCLUDE_DIR)
  file(STRINGS ${QGIS_INCLUDE_DIR}/qgsconfig.h line REGEX "^#define _QGIS_VERSION \"")
  string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" QGIS_VERSION "${line}")
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(QGIS REQUIRED_VARS QGIS_CORE_LIBRARY QGIS_INCLUDE_DIR VERSION_VAR QGIS_VERSION)

set(GEOELECTRIC_QT_MAJOR "" CACHE STRING "5 or 6; empty takes the version that QGIS's core library is linked to")
set(QGIS_QT_MAJOR ${GEOELECTRIC_QT_MAJOR})
if(NOT QGIS_QT_MAJOR)
  file(STRINGS ${QGIS_CORE_LIBRARY} line REGEX "Qt[56]Core" LIMIT_COUNT 1)
  if(line MATCHES "Qt5Core")
    set(QGIS_QT_MAJOR 5)
  elseif(line OR QGIS_VERSION VERSION_GREATER_EQUAL 4)
    set(QGIS_QT_MAJOR 6)
  else()
    message(FATAL_ERROR "Cannot tell which Qt ${QGIS_CORE_LIBRARY} uses; set GEOELECTRIC_QT_MAJOR to 5 or 6")
  endif()
endif()

set(modules Core Gui Widgets Xml Network Svg)
if(QGIS_QT_MAJOR EQUAL 6 AND QGIS_VERSION VERSION_LESS 4)
  list(APPEND modules Core5Compat)
endif()
find_package(Qt${QGIS_QT_MAJOR} REQUIRED COMPONENTS ${modules})
list(TRANSFORM modules PREPEND Qt${QGIS_QT_MAJOR}::)

add_library(QGIS::core UNKNOWN IMPORTED)
set_target_properties(QGIS::core PROPERTIES IMPORTED_LOCATION ${QGIS_CORE_LIBRARY})
target_include_directories(QGIS::core INTERFACE ${QGIS_INCLUDE_DIR})
target_link_libraries(QGIS::core INTERFACE ${modules})

if(QGIS_GUI_LIBRARY)
  add_library(QGIS::gui UNKNOWN IMPORTED)
  set_target_properties(QGIS::gui PROPERTIES IMPORTED_LOCATION ${QGIS_GUI_LIBRARY})
  target_link_libraries(QGIS::gui INTERFACE QGIS::core)
endif()
