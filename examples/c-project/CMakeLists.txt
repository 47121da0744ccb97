# Builds `leap` with an installed upc, which makes leap.h from leap.up:
#
#   cmake -B build -DCMAKE_PREFIX_PATH=/where/upc/is/installed
#   cmake --build build
#   echo 1900 | build/leap
#
# To build upc along with the project, replace find_package with:
#
#   include(FetchContent)
#   FetchContent_Declare(upc GIT_REPOSITORY file:///path/to/upc GIT_TAG main)
#   FetchContent_MakeAvailable(upc)
cmake_minimum_required(VERSION 3.21)
project(leap LANGUAGES C)

find_package(upc 1.0 REQUIRED)

add_executable(leap main.c)
upc_generate(leap leap.up)
