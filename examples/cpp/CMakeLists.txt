cmake_minimum_required(VERSION 3.20)
project(fil4 LANGUAGES CXX)

find_package(topzeta 0.1 REQUIRED)
add_executable(fil4 fil4.cpp)
target_link_libraries(fil4 PRIVATE topzeta::topzeta)
