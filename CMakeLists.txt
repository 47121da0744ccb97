cmake_minimum_required(VERSION 3.18)

file(STRINGS include/upc/upc.h version_line REGEX "^#define UPC_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version_line}")
project(upc VERSION ${version} LANGUAGES C
        DESCRIPTION "Compiler from sets of natural numbers to minimal automata")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(UPC_TESTS "Build the tests, if CUnit is there" ${top_level})
option(UPC_STRICT "Treat warnings as errors" OFF)
set(UPC_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${top_level})

add_compile_definitions(_DEFAULT_SOURCE _XOPEN_SOURCE=700)
add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes
                    -Wmissing-prototypes -Wformat=2 -Wundef -Wvla -Wwrite-strings
                    $<$<BOOL:${UPC_STRICT}>:-Werror>)
if(UPC_SANITIZE)
  add_compile_options(-fsanitize=${UPC_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${UPC_SANITIZE})
endif()

add_subdirectory(lib)
add_subdirectory(src)

if(UPC_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
