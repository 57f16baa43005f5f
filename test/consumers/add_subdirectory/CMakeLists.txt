cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

add_subdirectory(common_subtree)

add_executable(app quick_start.cpp)
target_link_libraries(app PRIVATE common_subtree::common_subtree)
