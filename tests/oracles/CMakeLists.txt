# Comparisons with Normaliz, Singular and gfan, for the tests here and for bench/kernels.
foreach(program normaliz Singular gfan)
    find_program(TOPZETA_${program}_PROGRAM ${program} REQUIRED)
endforeach()

add_library(topzeta_oracles STATIC programs.cpp)
target_include_directories(topzeta_oracles PUBLIC ..)
target_link_libraries(topzeta_oracles PUBLIC topzeta_groebner)

if(TOPZETA_ORACLES)
    find_package(GTest REQUIRED)
    add_executable(test_oracles oracles_test.cpp)
    target_link_libraries(test_oracles PRIVATE topzeta_oracles GTest::gtest_main)
    add_test(NAME oracles COMMAND test_oracles)
endif()
