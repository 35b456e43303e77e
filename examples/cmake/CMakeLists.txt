# cmake -B build && cmake --build build && ctest --test-dir build
cmake_minimum_required(VERSION 3.16)
project(till C)

find_package(vfd 1.2 REQUIRED)

add_executable(test_till test_till.c)
target_link_libraries(test_till PRIVATE vfd::vfd)

enable_testing()
add_test(NAME till COMMAND test_till)
