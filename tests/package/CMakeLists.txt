# These tests link ordinary programs against the libraries, which a sanitized build does not allow.
if(UPC_SANITIZE OR NOT UPC_INSTALL)
  return()
endif()

if(TARGET tests)
  # The example is built here too, so that the project's warnings and linters reach it.
  set(example ${PROJECT_SOURCE_DIR}/examples/c-project)
  add_executable(example_leap EXCLUDE_FROM_ALL ${example}/main.c)
  upc_generate(example_leap ${example}/leap.up)
  add_dependencies(tests upc_shared example_leap)
endif()

# Each NAME_test.py is the test package/NAME. Installing writes to the build folder, hence the lock.
set(environment UPC_BUILD_DIR=${PROJECT_BINARY_DIR} UPC_CONFIG=$<CONFIG> UPC_CMAKE=${CMAKE_COMMAND}
                CC=${CMAKE_C_COMPILER})
file(GLOB scripts RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_test.py)
foreach(script IN LISTS scripts)
  string(REPLACE "_test.py" "" name ${script})
  add_test(NAME package/${name} COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(package/${name} PROPERTIES LABELS package ENVIRONMENT "${environment}")
  if(NOT name MATCHES "^(completion|fetch)$")
    set_tests_properties(package/${name} PROPERTIES RESOURCE_LOCK install_manifest)
  endif()
endforeach()
