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
