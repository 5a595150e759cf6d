cmake_minimum_required(VERSION 3.20)
file(STRINGS include/topzeta/version.h version REGEX "define TOPZETA_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(topzeta VERSION ${version} LANGUAGES C CXX
        DESCRIPTION "Zeta functions of groups, algebras and modules")

# Inside another project, topzeta adds its library and leaves all else alone.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
if(top_level)
    option(BUILD_TESTING "Build the tests (needs GoogleTest and Python)" ON)
    option(BUILD_SHARED_LIBS "Build a shared library, which the Python module needs" OFF)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
endif()

# Most of the time for one small file goes into the standard headers. With a compiler cache, small files win.
string(COMPARE EQUAL "${CMAKE_CXX_COMPILER_LAUNCHER}" "" uncached)
option(TOPZETA_UNITY "Compile about a dozen files as one unit" ${uncached})
option(TOPZETA_INSTALL "Generate the rules for installing and packaging" ${top_level})
option(TOPZETA_ORACLES "Build the tests against Normaliz, Singular and gfan" OFF)
option(TOPZETA_BENCHMARKS "Build the benchmarks of the kernels (needs the same three programs)" OFF)
option(TOPZETA_FUZZ "Build the fuzzer of the readers (needs clang)" OFF)
option(TOPZETA_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    add_compile_options(-O2)  # a parent that chose nothing would get an engine many times slower
endif()
add_compile_options(-Wall -Wextra -Wshadow $<$<BOOL:${TOPZETA_WERROR}>:-Werror>)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    add_compile_options(-mpopcnt)  # in every x86-64 processor since 2008; faces of cones are bit sets
endif()
set(CMAKE_UNITY_BUILD ${TOPZETA_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)
if(TOPZETA_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wno-subobject-linkage>)  # it takes each file of a unit for a header
endif()
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # the layers compile side by side

list(PREPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(GMP REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)  # asking for a version would refuse every other major one
if(Eigen3_VERSION VERSION_LESS 3.3)
    message(FATAL_ERROR "topzeta needs Eigen 3.3 or later, but found ${Eigen3_VERSION} in ${Eigen3_DIR}")
endif()
find_package(Threads REQUIRED)

# Each layer may use only those before it.
set(TOPZETA_LAYERS base arith poly polyhedra groebner euler algebra zeta jobs io api)

set(below "")
set(objects "")
foreach(layer IN LISTS TOPZETA_LAYERS)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/${layer}/*.cpp)
    add_library(topzeta_${layer} STATIC ${sources})
    target_include_directories(topzeta_${layer} PUBLIC src include)
    target_link_libraries(topzeta_${layer} PUBLIC ${below} GMP::GMP Threads::Threads PRIVATE Eigen3::Eigen)
    if(BUILD_SHARED_LIBS OR CMAKE_POSITION_INDEPENDENT_CODE)
        set_target_properties(topzeta_${layer} PROPERTIES
            POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
    endif()
    set(below topzeta_${layer})
    list(APPEND objects $<TARGET_OBJECTS:topzeta_${layer}>)
endforeach()

# The library: all layers in one file, of which only include/topzeta/ is visible.
add_library(topzeta_library ${objects})
add_library(topzeta::topzeta ALIAS topzeta_library)
foreach(layer IN LISTS TOPZETA_LAYERS)
    add_dependencies(topzeta_library topzeta_${layer})
endforeach()
set_target_properties(topzeta_library PROPERTIES
    OUTPUT_NAME topzeta EXPORT_NAME topzeta LINKER_LANGUAGE CXX OPTIMIZE_DEPENDENCIES OFF
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(topzeta_library INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(topzeta_library INTERFACE cxx_std_17)
target_link_libraries(topzeta_library PRIVATE GMP::GMP Threads::Threads)

# A C program that links the static library must be told of the C++ runtime.
set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
if(NOT BUILD_SHARED_LIBS)
    foreach(name IN LISTS cxx_runtime)
        target_link_libraries(topzeta_library INTERFACE $<$<LINK_LANGUAGE:C>:${name}>)
    endforeach()
endif()

# The program holds the layers itself, and so needs only GMP and the C++ runtime.
file(GLOB sources CONFIGURE_DEPENDS src/cli/*.cpp)
add_executable(topzeta ${sources})
target_link_libraries(topzeta PRIVATE ${below})
if(NOT top_level AND NOT TOPZETA_INSTALL)
    set_target_properties(topzeta PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

if(BUILD_SHARED_LIBS)
    include(cmake/PythonModule.cmake)
endif()
if(top_level AND SKBUILD)
    include(cmake/Wheel.cmake)
elseif(TOPZETA_INSTALL)
    include(cmake/Install.cmake)
endif()

if(top_level AND BUILD_TESTING)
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
if(TOPZETA_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
