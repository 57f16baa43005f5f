cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

include(FetchContent)
FetchContent_Declare(common_subtree GIT_REPOSITORY ${repository_url} GIT_TAG ${commit})
FetchContent_MakeAvailable(common_subtree)

add_executable(app quick_start.cpp)
target_link_libraries(app PRIVATE common_subtree::common_subtree)
