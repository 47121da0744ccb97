# CPack runs this on the staged files. Debian keeps its man pages compressed.
if(CPACK_GENERATOR STREQUAL "DEB")
  file(GLOB_RECURSE pages "${CPACK_TEMPORARY_DIRECTORY}/*.[1-9]")
  list(FILTER pages INCLUDE REGEX "/man[1-9]/[^/]+$")
  execute_process(COMMAND gzip -9 -n ${pages} COMMAND_ERROR_IS_FATAL ANY)
endif()
