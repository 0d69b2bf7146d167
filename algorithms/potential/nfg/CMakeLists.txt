find_path(FFTW_INCLUDE_DIR fftw3.h REQUIRED)
find_library(FFTW_LIBRARY NAMES fftw3 libfftw3-3 REQUIRED)
geoelectric_method_library(geoelectric_sources ${FFTW_LIBRARY})
target_include_directories(geoelectric_nfg SYSTEM PRIVATE ${FFTW_INCLUDE_DIR})
