# SuiteSparse has CMake package files only from version 7, and OpenBLAS's differ between distributions.
find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_path(OPENBLAS_INCLUDE_DIR openblas_config.h
          PATH_SUFFIXES openblas-pthread openblas-openmp openblas-serial openblas REQUIRED)
find_library(OPENBLAS_LIBRARY openblas REQUIRED)

geoelectric_method_library(geoelectric_core ${CHOLMOD_LIBRARY} ${OPENBLAS_LIBRARY})
target_include_directories(geoelectric_algebra SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR} ${OPENBLAS_INCLUDE_DIR})
