# A project that fetches topzeta from the git URL in TOPZETA_URL, and checks that it was left as it was.
cmake_minimum_required(VERSION 3.20)
project(parent LANGUAGES C CXX)

set(BUILD_TESTING ON)
include(FetchContent)
FetchContent_Declare(topzeta GIT_REPOSITORY ${TOPZETA_URL} GIT_TAG main)
FetchContent_MakeAvailable(topzeta)

get_directory_property(options COMPILE_OPTIONS)
if(TARGET test_base OR options OR CMAKE_BUILD_TYPE OR CMAKE_CXX_STANDARD OR CMAKE_UNITY_BUILD OR CMAKE_MODULE_PATH
   OR DEFINED BUILD_SHARED_LIBS OR EXISTS ${CMAKE_BINARY_DIR}/CPackConfig.cmake)
    message(FATAL_ERROR "topzeta has changed its parent project")
endif()

add_executable(fil4 ${topzeta_SOURCE_DIR}/examples/cpp/fil4.cpp)
target_link_libraries(fil4 PRIVATE topzeta::topzeta)

find_package(GTest REQUIRED)
add_executable(public_interface ${topzeta_SOURCE_DIR}/tests/api/public_interface_test.cpp)
target_link_libraries(public_interface PRIVATE topzeta::topzeta GTest::gtest_main)
