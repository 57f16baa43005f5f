cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

find_package(common_subtree 1.2 REQUIRED)
add_executable(app quick_start.cpp)
target_link_libraries(app PRIVATE common_subtree::common_subtree)

add_executable(solver_only column_prices.cpp)
target_link_libraries(solver_only PRIVATE common_subtree::assignment)

if(TARGET common_subtree::compiled)
    add_executable(linked quick_start.cpp)
    target_link_libraries(linked PRIVATE common_subtree::compiled)
endif()
