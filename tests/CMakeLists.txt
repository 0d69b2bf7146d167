find_package(GTest REQUIRED)
include(GoogleTest)

add_library(geoelectric_test_support INTERFACE)
target_compile_definitions(geoelectric_test_support INTERFACE GEOELECTRIC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(geoelectric_test_support INTERFACE GTest::gmock GTest::gtest)

# One program for each folder of methods: test_<folder>.
geoelectric_sources(folders algorithms)
list(TRANSFORM folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  cmake_path(GET folder FILENAME name)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE geoelectric_algorithms geoelectric_test_support GTest::gtest_main
                        $<TARGET_NAME_IF_EXISTS:geoelectric_formats>)
  gtest_discover_tests(test_${name} DISCOVERY_MODE PRE_TEST)
endforeach()
target_link_libraries(test_inversion PRIVATE Eigen3::Eigen)
# g++ 12 takes an empty std::function in a nested aggregate for uninitialised.
target_compile_options(test_nfg PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

if(TARGET geoelectric_formats)
  geoelectric_sources(sources providers/formats)
  add_executable(test_formats ${sources})
  target_link_libraries(test_formats PRIVATE geoelectric_formats GDAL::GDAL geoelectric_test_support GTest::gtest_main)
  set_target_properties(test_formats PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(test_formats PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
  gtest_discover_tests(test_formats DISCOVERY_MODE PRE_TEST)
endif()

if(NOT GEOELECTRIC_WITH_QGIS)
  return()
endif()

foreach(name formats binary)
  add_library(fuzz_${name}_entry OBJECT EXCLUDE_FROM_ALL fuzz/fuzz_${name}.cpp)
  target_link_libraries(fuzz_${name}_entry PUBLIC geoelectric_formats)
  if(CMAKE_CXX_FLAGS MATCHES fuzzer-no-link)
    add_executable(fuzz_${name})
    target_link_libraries(fuzz_${name} PRIVATE fuzz_${name}_entry -fsanitize=fuzzer)
  endif()
endforeach()

# Starting QGIS takes a moment, so ctest runs these in a few shards and not one by one.
geoelectric_sources(sources support providers)
list(FILTER sources EXCLUDE REGEX /tests/providers/formats/)
add_executable(test_providers ${sources})
target_link_libraries(test_providers PRIVATE geoelectric_providers geoelectric_test_support)
geoelectric_qgis_target(test_providers <gmock/gmock.h>)
foreach(shard RANGE 3)
  add_test(NAME providers.${shard} COMMAND test_providers)
  set_tests_properties(providers.${shard} PROPERTIES ENVIRONMENT "GTEST_TOTAL_SHARDS=4;GTEST_SHARD_INDEX=${shard}")
endforeach()

if(NOT GEOELECTRIC_WITH_UI)
  return()
endif()

# PyQGIS belongs to the system's Python, which need not be the first on the path.
find_program(GEOELECTRIC_PYTHON python3 HINTS /usr/bin DOC "The Python that has PyQGIS, GDAL and pytest")
file(GLOB scripts CONFIGURE_DEPENDS end_to_end/test_*.py)
foreach(script IN LISTS scripts)
  cmake_path(GET script STEM name)
  add_test(NAME end_to_end.${name} COMMAND ${GEOELECTRIC_PYTHON} -B -m pytest -q -rs -p no:cacheprovider ${script})
  set_tests_properties(end_to_end.${name} PROPERTIES ENVIRONMENT GEOELECTRIC_BUILD=${PROJECT_BINARY_DIR})
endforeach()
