geoelectric_method_library(geoelectric_core)
target_link_libraries(geoelectric_algebra PRIVATE geoelectric_blas FFTW3::fftw3 ${CMAKE_DL_LIBS})
# windows.h defines `near`, `far` and other common words.
set_source_files_properties(memory.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
