# Run with `cmake -P`. Writes `zip`: the plugin folder `stage`, the shared libraries that its `module` needs and QGIS does
# not bring, and their licences. Packaging.cmake writes the `settings`.
cmake_minimum_required(VERSION 3.25)
include(${settings})

file(REMOVE_RECURSE ${work})
file(COPY ${stage} DESTINATION ${work} PATTERN __pycache__ EXCLUDE)
set(folder ${work}/geoelectric)

# A library that was linked statically is not listed, and needs only its licence.
file(GET_RUNTIME_DEPENDENCIES MODULES ${module} DIRECTORIES ${dll_folders} RESOLVED_DEPENDENCIES_VAR libraries
     PRE_INCLUDE_REGEXES "openblas|fftw3|tbb|uchardet" PRE_EXCLUDE_REGEXES ".*")
file(MAKE_DIRECTORY ${folder}/libraries ${folder}/licences)
foreach(library IN LISTS libraries)
  if(CMAKE_HOST_APPLE)
    message(FATAL_ERROR "${library} would be looked for at that path; link it statically, as the preset `macos` does")
  endif()
  cmake_path(GET library FILENAME name)
  file(COPY_FILE ${library} ${folder}/libraries/${name})
endforeach()

foreach(name licence IN ZIP_LISTS licence_names licence_files)
  if(NOT EXISTS "${licence}")
    message(FATAL_ERROR "The licence of ${name} was not found; configure with -DGEOELECTRIC_LICENCE_${name}=<its file>")
  endif()
  file(COPY_FILE ${licence} ${folder}/licences/${name}.txt)
  # Debian's files only point to the usual licences.
  file(READ ${licence} text)
  string(REGEX MATCHALL "/usr/share/common-licenses/[-A-Za-z0-9.]*[A-Za-z0-9]" texts "${text}")
  foreach(text IN LISTS texts)
    cmake_path(GET text FILENAME title)
    if(EXISTS ${text})
      file(COPY_FILE ${text} ${folder}/licences/${title}.txt)
    endif()
  endforeach()
endforeach()
file(COPY_FILE ${notice} ${folder}/licences/README.txt)

execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${zip} --format=zip geoelectric WORKING_DIRECTORY ${work}
                COMMAND_ERROR_IS_FATAL ANY)
file(REMOVE_RECURSE ${work})
