cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

find_package(common_subtree 1.0 REQUIRED)
add_executable(app quick_start.cpp)
target_link_libraries(app PRIVATE common_subtree::common_subtree)

add_executable(solver_only column_prices.cpp)
target_link_libraries(solver_only PRIVATE common_subtree::assignment)
