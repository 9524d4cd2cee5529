find_package(FLINT REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(sporadic_core STATIC ${sources})
add_library(Sporadic::core ALIAS sporadic_core)
set_target_properties(sporadic_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(sporadic_core PUBLIC cxx_std_20)
target_include_directories(sporadic_core
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sporadic_core PRIVATE FLINT::FLINT Threads::Threads)
set_source_files_properties(sporadic.cpp PROPERTIES COMPILE_DEFINITIONS SPORADIC_VERSION="${PROJECT_VERSION}")
# The unrolled vector kernels take minutes to instrument and gain nothing from sharing a unit.
set_source_files_properties(algebra/fermat.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_precompile_headers(sporadic_core PRIVATE <algorithm> <functional> <map> <set> <stop_token> <string> <vector>)

# The programs and tests of this project also see the headers that are not installed.
add_library(sporadic_core_internal INTERFACE)
target_include_directories(sporadic_core_internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sporadic_core_internal INTERFACE sporadic_core FLINT::FLINT Threads::Threads)
