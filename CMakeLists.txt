cmake_minimum_required(VERSION 3.21)
project(common_subtree VERSION 1.0.0 LANGUAGES CXX
    DESCRIPTION "Maximum common subtrees and incremental assignment for the Boost Graph Library")

option(COMMON_SUBTREE_BUILD_TOOL "Build the mcst tool" ${PROJECT_IS_TOP_LEVEL})
option(COMMON_SUBTREE_BUILD_TESTS "Build the tests and examples" OFF)
option(COMMON_SUBTREE_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(COMMON_SUBTREE_INSTALL "Add install rules" ${PROJECT_IS_TOP_LEVEL})
option(COMMON_SUBTREE_WITH_RDKIT "Read molecules if RDKit is found" ON)

include(GNUInstallDirs)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

add_library(common_subtree_assignment INTERFACE)
add_library(common_subtree::assignment ALIAS common_subtree_assignment)
set_target_properties(common_subtree_assignment PROPERTIES EXPORT_NAME assignment)
target_compile_features(common_subtree_assignment INTERFACE cxx_std_17)
target_include_directories(common_subtree_assignment INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(common_subtree_assignment INTERFACE Eigen3::Eigen)

add_library(common_subtree INTERFACE)
add_library(common_subtree::common_subtree ALIAS common_subtree)
target_link_libraries(common_subtree INTERFACE
    common_subtree::assignment Boost::headers Threads::Threads)

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
    endif()
    if(NOT CMAKE_CXX_STANDARD)
        set(CMAKE_CXX_STANDARD 17)
    endif()
    set(CMAKE_CXX_EXTENSIONS OFF)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        add_compile_options(-Wall -Wextra -Wpedantic)
    endif()
endif()

if(COMMON_SUBTREE_BUILD_TESTS)
    enable_testing()
    add_subdirectory(test)
endif()
