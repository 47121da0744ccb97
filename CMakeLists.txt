cmake_minimum_required(VERSION 3.21...3.25)

file(STRINGS include/upc/upc.h version_line REGEX "^#define UPC_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version_line}")
set(parent_version "${CMAKE_PROJECT_VERSION}")
project(upc VERSION ${version} LANGUAGES C
        DESCRIPTION "Compiler from sets of natural numbers to minimal automata")

# project() lends its version to a parent that has none.
if(NOT PROJECT_IS_TOP_LEVEL AND parent_version STREQUAL "")
  foreach(part "" _MAJOR _MINOR _PATCH _TWEAK)
    unset(CMAKE_PROJECT_VERSION${part} CACHE)
  endforeach()
endif()

option(UPC_TESTS "Build the tests, if CUnit is there" ${PROJECT_IS_TOP_LEVEL})
option(UPC_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(UPC_STRICT "Treat warnings as errors" OFF)
set(UPC_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD OFF) # files reuse the names of static functions
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
elseif(NOT CMAKE_C_FLAGS MATCHES "(^| )-O")
  # A parent with no build type keeps that, and still gets a quick upc.
  add_compile_options($<$<CONFIG:>:-O2>)
endif()

add_compile_definitions(_DEFAULT_SOURCE _XOPEN_SOURCE=700)
add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes
                    -Wmissing-prototypes -Wformat=2 -Wundef -Wvla -Wwrite-strings
                    $<$<BOOL:${UPC_STRICT}>:-Werror>)
if(UPC_SANITIZE)
  add_compile_options(-fsanitize=${UPC_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${UPC_SANITIZE})
endif()

# A parent project builds only the parts that it uses.
set(on_demand EXCLUDE_FROM_ALL)
if(PROJECT_IS_TOP_LEVEL OR UPC_INSTALL)
  set(on_demand "")
endif()
add_subdirectory(lib ${on_demand})
add_subdirectory(src ${on_demand})
include(cmake/upcGenerate.cmake)

if(UPC_INSTALL)
  include(cmake/install.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    include(cmake/cpack.cmake)
  endif()
endif()

if(UPC_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(tests/package)
endif()
