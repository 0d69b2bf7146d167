# The libraries that QGIS does not bring. vcpkg.json and scripts/packages.sh have their packages' names.

# Takes `target` from the library's own CMake package. Where a distribution ships none, or one without targets, as
# Debian 12 does for OpenBLAS, FFTW and uchardet, the same target is made from the header and the library.
function(geoelectric_find_library package target)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" HEADER "FOLDERS;NAMES")
  find_package(${package} CONFIG QUIET)
  if(TARGET ${target})
    return()
  endif()
  string(TOUPPER ${package} prefix)
  find_path(${prefix}_INCLUDE_DIR ${arg_HEADER} PATH_SUFFIXES ${arg_FOLDERS} REQUIRED)
  find_library(${prefix}_LIBRARY NAMES ${arg_NAMES} REQUIRED)
  add_library(${target} UNKNOWN IMPORTED)
  set_target_properties(${target} PROPERTIES IMPORTED_LOCATION ${${prefix}_LIBRARY}
                        INTERFACE_INCLUDE_DIRECTORIES ${${prefix}_INCLUDE_DIR})
endfunction()

# Eigen 5 refuses a request for 3.4, although it serves.
find_package(Eigen3 REQUIRED CONFIG)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Eigen ${Eigen3_VERSION} is too old; install 3.4 or later")
endif()
find_package(Boost REQUIRED CONFIG)
# The package of a static oneTBB uses this without finding it.
find_package(Threads REQUIRED)
find_package(TBB REQUIRED CONFIG)
geoelectric_find_library(FFTW3 FFTW3::fftw3 HEADER fftw3.h NAMES fftw3 libfftw3-3)

if(APPLE)
  # The system's BLAS is tuned for Apple's processors, and need not be carried.
  add_library(geoelectric_blas INTERFACE)
  target_link_libraries(geoelectric_blas INTERFACE "-framework Accelerate")
  target_compile_definitions(geoelectric_blas INTERFACE ACCELERATE_NEW_LAPACK)
else()
  geoelectric_find_library(OpenBLAS OpenBLAS::OpenBLAS HEADER openblas_config.h NAMES openblas libopenblas
                           FOLDERS openblas-pthread openblas-openmp openblas-serial openblas)
  add_library(geoelectric_blas ALIAS OpenBLAS::OpenBLAS)
endif()

if(GEOELECTRIC_WITH_FORMATS OR GEOELECTRIC_WITH_QGIS)
  # GDAL must be the one that QGIS uses. It has had a CMake package since 3.5.
  geoelectric_find_library(GDAL GDAL::GDAL HEADER gdal.h FOLDERS gdal NAMES gdal gdal_i)
  geoelectric_find_library(uchardet uchardet::libuchardet HEADER uchardet.h FOLDERS uchardet NAMES uchardet)
  include(CheckCXXSymbolExists)
  check_cxx_symbol_exists(__cpp_lib_to_chars charconv GEOELECTRIC_HAS_FROM_CHARS)
  if(NOT GEOELECTRIC_HAS_FROM_CHARS)
    find_package(FastFloat REQUIRED CONFIG)
  endif()
endif()
