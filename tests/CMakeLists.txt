find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_library(sporadic_test_support STATIC support/suite.cpp support/programs.cpp)
target_include_directories(sporadic_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sporadic_test_support PUBLIC sporadic_core_internal Qt6::Test)
target_compile_definitions(sporadic_test_support PUBLIC QT_NO_KEYWORDS
    PRIVATE SPORADIC_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SPORADIC_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# One program for a group of folders, and one CTest test for each NAME_test.cpp in them.
function(sporadic_add_tests label)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "MAIN" "FOLDERS;LIBRARIES")
    list(TRANSFORM arg_FOLDERS APPEND /*_test.cpp)
    file(GLOB sources CONFIGURE_DEPENDS ${arg_FOLDERS})
    add_executable(${label}_tests ${sources} ${arg_MAIN})
    # Tests spend their time in the libraries, so optimising their own code only slows the build.
    target_compile_options(${label}_tests PRIVATE -O0)
    set_target_properties(${label}_tests PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    target_link_libraries(${label}_tests PRIVATE sporadic_test_support ${arg_LIBRARIES})
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM suite)
        add_test(NAME ${suite} COMMAND ${label}_tests ${suite})
        set_tests_properties(${suite} PROPERTIES LABELS ${label} TIMEOUT 900 SKIP_REGULAR_EXPRESSION "SKIP +: [A-Za-z:]+initTestCase")
    endforeach()
endfunction()

sporadic_add_tests(core FOLDERS core MAIN support/core_main.cpp)

if(SPORADIC_BUILD_CLI)
    sporadic_add_tests(program FOLDERS formats cli interop MAIN support/core_main.cpp LIBRARIES sporadic_formats)
    add_dependencies(program_tests sporadic-cli)
endif()

if(SPORADIC_BUILD_GUI)
    add_library(sporadic_window_driver STATIC support/window_driver.cpp)
    target_link_libraries(sporadic_window_driver PUBLIC sporadic_test_support sporadic_gui)
    sporadic_add_tests(gui FOLDERS gui MAIN support/gui_main.cpp LIBRARIES sporadic_window_driver)
    add_dependencies(gui_tests sporadic)
endif()

if(SPORADIC_BUILD_BENCHMARKS)
    find_package(benchmark REQUIRED)
    file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(sporadic_bench ${bench_sources})
    target_link_libraries(sporadic_bench PRIVATE sporadic_window_driver benchmark::benchmark)
    add_dependencies(sporadic_bench sporadic-cli)
endif()

# The fuzz targets are always compiled, so that they keep up with the code.
if(SPORADIC_BUILD_CLI)
    foreach(name parser import)
        add_library(${name}_fuzz_target OBJECT fuzz/${name}_fuzzer.cpp)
        target_link_libraries(${name}_fuzz_target PUBLIC sporadic_formats)
        if(SPORADIC_BUILD_FUZZERS)
            add_executable(${name}_fuzzer)
            target_link_libraries(${name}_fuzzer PRIVATE ${name}_fuzz_target)
            target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
        endif()
    endforeach()
endif()
