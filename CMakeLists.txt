cmake_minimum_required(VERSION 3.25)
project(Sporadic
    VERSION 1.0.0
    DESCRIPTION "Explorer for families of pairing-friendly elliptic curves"
    LANGUAGES CXX)

option(SPORADIC_BUILD_CLI "Build sporadic-cli (needs Qt Core and CLI11)" ${PROJECT_IS_TOP_LEVEL})
option(SPORADIC_BUILD_GUI "Build the window (needs Qt Widgets, Charts and SVG, and the command line)" ${PROJECT_IS_TOP_LEVEL})
option(SPORADIC_BUILD_TESTS "Build the tests (needs Qt Test)" ${PROJECT_IS_TOP_LEVEL})
option(SPORADIC_BUILD_BENCHMARKS "Build the benchmarks (needs Google Benchmark and the tests)" OFF)
option(SPORADIC_BUILD_FUZZERS "Build the libFuzzer targets (needs Clang and the tests)" OFF)
option(SPORADIC_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/packaging/cmake)
include(GNUInstallDirs)

if(PROJECT_IS_TOP_LEVEL)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    add_compile_options(-Wall -Wextra $<$<BOOL:${SPORADIC_WERROR}>:-Werror>)
endif()

add_subdirectory(core)
if(SPORADIC_BUILD_CLI)
    add_subdirectory(app)
endif()
if(SPORADIC_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(PROJECT_IS_TOP_LEVEL)
    add_subdirectory(packaging)
endif()
