cmake_minimum_required(VERSION 3.25)
project(geoelectric VERSION 0.2.0 DESCRIPTION "Geoelectric Toolbox for QGIS" LANGUAGES C CXX)

option(GEOELECTRIC_WITH_QGIS "Build the Processing provider; off leaves the plain numerical library" ON)
option(GEOELECTRIC_WITH_UI "Build the desktop interface and the plugin, which need QGIS's gui library" ON)
option(GEOELECTRIC_TESTS "Build the tests" ON)
option(GEOELECTRIC_BENCHMARKS "Build the benchmarks" OFF)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(Conventions)

# Dependencies point one way: plugin -> ui -> providers -> algorithms.
add_subdirectory(algorithms)
if(GEOELECTRIC_WITH_QGIS)
  find_package(QGIS 3.22 REQUIRED)
  add_subdirectory(providers)
  if(GEOELECTRIC_WITH_UI)
    add_subdirectory(ui)
    add_subdirectory(plugin)
  endif()
endif()

if(GEOELECTRIC_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(GEOELECTRIC_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
