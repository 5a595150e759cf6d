find_package(GTest REQUIRED)

# One test program for each layer of src/.
foreach(layer IN LISTS TOPZETA_LAYERS)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
    if(sources)
        add_executable(test_${layer} ${sources})
        target_include_directories(test_${layer} PRIVATE .)
        target_compile_definitions(test_${layer} PRIVATE TOPZETA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
        target_compile_options(test_${layer} PRIVATE -O0)  # the time goes into the library, not the tests
        target_link_libraries(test_${layer} PRIVATE topzeta_${layer} GTest::gtest_main)
        add_test(NAME ${layer} COMMAND test_${layer})
    endif()
endforeach()

# The examples, which also show that the public headers are C99 and C++17.
add_executable(example_c ../examples/c/fil4.c)
add_executable(example_cpp ../examples/cpp/fil4.cpp)
set_target_properties(example_c PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF UNITY_BUILD OFF)
set_target_properties(example_cpp PROPERTIES CXX_STANDARD 17 UNITY_BUILD OFF)
foreach(example example_c example_cpp)
    target_compile_options(${example} PRIVATE -Wpedantic)
    target_link_libraries(${example} PRIVATE topzeta::topzeta)
    add_test(NAME ${example} COMMAND ${example})
    set_tests_properties(${example} PROPERTIES PASS_REGULAR_EXPRESSION "^\\(392031360\\*s\\^9 - 5741480808\\*s\\^8 ")
endforeach()
set_target_properties(example_c PROPERTIES LINKER_LANGUAGE CXX)  # for the runtime of a sanitizer

# Each file tests/FOLDER/NAME_test.py is the test FOLDER_NAME. tests/cli/ runs the program, and tests/python/ the
# module, which needs the shared library.
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} cli/*_test.py python/*_test.py)
if(NOT BUILD_SHARED_LIBS)
    list(FILTER scripts EXCLUDE REGEX "^python/")
endif()
set(environment TOPZETA=$<TARGET_FILE:topzeta> PYTHONPATH=${PROJECT_BINARY_DIR}/python PYTHONDONTWRITEBYTECODE=1)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    list(APPEND environment TOPZETA_SANITIZED=1)
endif()
foreach(script IN LISTS scripts)
    string(REGEX REPLACE "(.*)/(.*)_test.py" "\\1_\\2" name ${script})
    add_test(NAME ${name} COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endforeach()

add_test(NAME job_commands COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/jobs/commands_test.sh $<TARGET_FILE:topzeta>)
option(TOPZETA_CLUSTER_TEST "Test examples/cluster on a one-node Slurm (needs root)" OFF)
if(TOPZETA_CLUSTER_TEST)
    add_test(NAME cluster COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/jobs/cluster_test.sh $<TARGET_FILE:topzeta>)
endif()
