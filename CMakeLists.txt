cmake_minimum_required(VERSION 3.22)
project(oisuite VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Solvers and algorithms from papers of the Chinese olympiad in informatics")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(OI_BUILD_TOOLS "Build the solvers and the oi command, not just the library" ${top_level})
option(OI_BUILD_TESTS "Build the tests, if GoogleTest is installed" ${top_level})
option(OI_BUILD_BENCHMARKS "Build the benchmarks, which need the peer libraries" OFF)
option(OI_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(OI_WERROR "Treat compiler warnings as errors" $ENV{OI_WERROR})

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/scripts/cmake")
include(Compiler)
include(Dependencies)
include(Library)
if(OI_BUILD_TOOLS)
  include(Tools)
  include(Problems)
endif()
