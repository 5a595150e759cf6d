cmake_minimum_required(VERSION 3.20)
project(topzeta VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Zeta functions of groups, algebras and modules")

option(BUILD_TESTING "Build the tests (needs GoogleTest)" ON)
option(TOPZETA_ORACLES "Build the tests against Normaliz, Singular and gfan" OFF)
option(TOPZETA_BENCHMARKS "Build the benchmarks of the kernels (needs the same three programs)" OFF)
option(TOPZETA_WERROR "Treat compiler warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
add_compile_options(-Wall -Wextra -Wshadow $<$<BOOL:${TOPZETA_WERROR}>:-Werror>)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    add_compile_options(-mpopcnt)  # in every x86-64 processor since 2008; faces of cones are bit sets
endif()

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(GMP REQUIRED)
find_package(Eigen3 3.3 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

# Each layer may use only those before it.
set(TOPZETA_LAYERS base arith poly polyhedra groebner euler algebra zeta io api)

set(below "")
foreach(layer IN LISTS TOPZETA_LAYERS)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/${layer}/*.cpp)
    if(sources)
        add_library(topzeta_${layer} STATIC ${sources})
        target_include_directories(topzeta_${layer} PUBLIC src include)
        target_link_libraries(topzeta_${layer} PUBLIC ${below} GMP::GMP Threads::Threads PRIVATE Eigen3::Eigen)
        set(below topzeta_${layer})
    endif()
endforeach()

file(GLOB sources CONFIGURE_DEPENDS src/cli/*.cpp)
if(sources)
    add_executable(topzeta ${sources})
    target_link_libraries(topzeta PRIVATE ${below})
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()

if(TOPZETA_ORACLES OR TOPZETA_BENCHMARKS)
    enable_testing()
    add_subdirectory(tests/oracles)
endif()
if(TOPZETA_BENCHMARKS)
    add_subdirectory(bench/kernels)
endif()
