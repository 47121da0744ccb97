find_path(CUNIT_INCLUDE_DIR CUnit/CUnit.h)
find_library(CUNIT_LIBRARY cunit)
if(NOT CUNIT_INCLUDE_DIR OR NOT CUNIT_LIBRARY)
  message(STATUS "CUnit is missing, so the tests are left out")
  return()
endif()

# Nothing here is part of the default build: `--target tests` makes it.
add_custom_target(tests DEPENDS upc)

file(GLOB harness_sources CONFIGURE_DEPENDS harness/*.c)
add_library(harness STATIC EXCLUDE_FROM_ALL ${harness_sources})
target_include_directories(harness PUBLIC .)
target_include_directories(harness SYSTEM PUBLIC ${CUNIT_INCLUDE_DIR})
target_compile_definitions(harness PUBLIC SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(harness PUBLIC upc_objects ${CUNIT_LIBRARY})

# Each FOLDER/NAME_test.c is a CUnit suite, and the test FOLDER/NAME.
file(GLOB suites RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS */*_test.c)
foreach(suite IN LISTS suites)
  string(REPLACE "_test.c" "" name ${suite})
  string(REPLACE "/" "_" target test_${name})
  add_executable(${target} EXCLUDE_FROM_ALL ${suite})
  target_link_libraries(${target} PRIVATE harness upc_objects)
  add_dependencies(tests ${target})
  add_test(NAME ${name} COMMAND ${target})
endforeach()
