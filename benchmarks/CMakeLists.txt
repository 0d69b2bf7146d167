# One program for each source file: bench_<name>. They are built only on request, by name or by `benchmarks`.
find_package(benchmark REQUIRED)
add_custom_target(benchmarks)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(bench_${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(bench_${name} PRIVATE geoelectric_algorithms benchmark::benchmark $<TARGET_NAME_IF_EXISTS:geoelectric_formats>)
  add_dependencies(benchmarks bench_${name})
endforeach()
if(TARGET geoelectric_ui)
  target_link_libraries(bench_viewer_redraw PRIVATE geoelectric_ui)
endif()
