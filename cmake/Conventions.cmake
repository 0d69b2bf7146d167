# Compiler settings and helpers that every target shares.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(WIN32)
  # QGIS's headers use M_PI.
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _USE_MATH_DEFINES _CRT_SECURE_NO_WARNINGS)
endif()
if(MSVC)
  # 4068 warns of the pragmas that are meant for other compilers.
  add_compile_options(/W3 /wd4068 /utf-8 /bigobj /permissive- /Zc:__cplusplus)
  # Otherwise a std::mutex crashes on the older C++ runtime that QGIS may have loaded.
  add_compile_definitions(_DISABLE_CONSTEXPR_MUTEX_CONSTRUCTOR)
else()
  # Options structs are filled by designated initialisers, which leave the other members at their defaults.
  add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -fno-math-errno)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
      CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

# Sets `variable` to the C++ sources below the given folders, so that a new file needs no edit here.
function(geoelectric_sources variable)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# For targets that include QGIS, whose headers take most of the compile time. Release builds, which start cold, are
# compiled in unity batches; the others get a precompiled header.
function(geoelectric_qgis_target target)
  if(CMAKE_UNITY_BUILD)
    return()
  elseif(CMAKE_BUILD_TYPE STREQUAL Release)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 16)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)
  else()
    target_precompile_headers(${target} PRIVATE <QPainter> <qgsprocessingalgorithm.h> <qgsvectorlayer.h> <algorithm>
                              <functional> <span> <sstream> ${ARGN})
    target_compile_options(${target} PRIVATE "$<$<CXX_COMPILER_ID:Clang>:SHELL:-Xclang -fno-pch-timestamp>")
  endif()
endfunction()
