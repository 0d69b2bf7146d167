# The methods: plain C++20 on metres and arrays, with no Qt, QGIS or files. One library for each folder.
add_library(geoelectric_algorithms INTERFACE)

# Makes geoelectric_<folder> from the sources of the current folder. Further arguments are the libraries it uses.
function(geoelectric_method_library)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(geoelectric_${name} STATIC ${sources})
  target_include_directories(geoelectric_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(geoelectric_${name} PUBLIC ${ARGN})
  target_compile_options(geoelectric_${name} PRIVATE $<$<CONFIG:Dev>:-O2 -DEIGEN_NO_DEBUG>)
  # Honours `omp simd`, without which g++ leaves many inner loops scalar. It brings in no OpenMP threads.
  target_compile_options(geoelectric_${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-fopenmp-simd>)
  target_link_libraries(geoelectric_algorithms INTERFACE geoelectric_${name})
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt */*/CMakeLists.txt)
foreach(folder IN LISTS folders)
  cmake_path(GET folder PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
