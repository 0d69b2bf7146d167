# OpenBLAS's CMake package files differ between distributions.
find_path(OPENBLAS_INCLUDE_DIR openblas_config.h
          PATH_SUFFIXES openblas-pthread openblas-openmp openblas-serial openblas REQUIRED)
find_library(OPENBLAS_LIBRARY openblas REQUIRED)

geoelectric_method_library(geoelectric_core ${OPENBLAS_LIBRARY} ${CMAKE_DL_LIBS})
target_include_directories(geoelectric_algebra SYSTEM PRIVATE ${OPENBLAS_INCLUDE_DIR})
