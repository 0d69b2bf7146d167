find_package(GTest REQUIRED)
include(GoogleTest)

add_library(geoelectric_test_support INTERFACE)
target_compile_definitions(geoelectric_test_support INTERFACE GEOELECTRIC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(geoelectric_test_support INTERFACE GTest::gmock GTest::gtest)

# One program for each folder of methods: test_<folder>.
file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true algorithms/*)
foreach(folder IN LISTS folders)
  cmake_path(GET folder FILENAME name)
  geoelectric_sources(sources ${folder})
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE geoelectric_algorithms geoelectric_test_support GTest::gtest_main)
  gtest_discover_tests(test_${name} DISCOVERY_MODE PRE_TEST)
endforeach()
