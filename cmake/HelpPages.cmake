# The manual as HTML, in the folder help of the staged plugin `stage`.
function(geoelectric_has_markdown result python)
  execute_process(COMMAND ${python} -c "import markdown_it" RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
  if(failed)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()

find_program(GEOELECTRIC_HELP_PYTHON NAMES python3 python VALIDATOR geoelectric_has_markdown
             DOC "A Python that has markdown-it-py")
if(NOT GEOELECTRIC_HELP_PYTHON)
  message(FATAL_ERROR "The help pages need a Python with markdown-it-py. On Debian, install python3-markdown-it; "
                      "elsewhere, run: python -m pip install markdown-it-py")
endif()

file(GLOB readmes CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README*.md)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
set(converter ${PROJECT_SOURCE_DIR}/scripts/make_help.py)
add_custom_command(OUTPUT ${stage}/help/index.html DEPENDS ${readmes} ${manual} ${converter}
                   COMMAND ${CMAKE_COMMAND} -E rm -rf ${stage}/help
                   COMMAND ${GEOELECTRIC_HELP_PYTHON} -B ${converter} ${stage}/help VERBATIM)
add_custom_target(help_pages DEPENDS ${stage}/help/index.html)
add_dependencies(geoelectric help_pages)
