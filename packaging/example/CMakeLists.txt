cmake_minimum_required(VERSION 3.25)
project(SporadicExample LANGUAGES CXX)

set(SPORADIC_GIT_URL "" CACHE STRING "Fetch Sporadic from here instead of using an installed copy")
set(SPORADIC_GIT_TAG main CACHE STRING "The commit to fetch")

if(SPORADIC_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(Sporadic GIT_REPOSITORY ${SPORADIC_GIT_URL} GIT_TAG ${SPORADIC_GIT_TAG})
    FetchContent_MakeAvailable(Sporadic)
else()
    find_package(Sporadic 1 REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE Sporadic::core)
