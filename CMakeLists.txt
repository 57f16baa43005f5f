cmake_minimum_required(VERSION 3.21)
file(STRINGS libs/mcst/version.hpp version REGEX "version = ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(common_subtree VERSION ${version} LANGUAGES CXX
    DESCRIPTION "Maximum common subtrees and incremental assignment for the Boost Graph Library")

option(COMMON_SUBTREE_BUILD_TOOL "Build the mcst tool" ${PROJECT_IS_TOP_LEVEL})
option(COMMON_SUBTREE_BUILD_COMPILED "Build and install the compiled library even if nothing links it"
    ${COMMON_SUBTREE_BUILD_TOOL})
option(COMMON_SUBTREE_BUILD_PYTHON "Build the module of the Python package, as pip does" OFF)
option(COMMON_SUBTREE_BUILD_TESTS "Build the tests and examples" OFF)
option(COMMON_SUBTREE_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(COMMON_SUBTREE_BUILD_FUZZERS "With the tests, build the fuzzers (needs Clang)" OFF)
option(COMMON_SUBTREE_INSTALL "Add install rules" ${PROJECT_IS_TOP_LEVEL})
option(COMMON_SUBTREE_WITH_RDKIT "Read molecules if RDKit is found" ON)
option(COMMON_SUBTREE_WITH_MPI "Let mcst run under mpirun (needs Boost.MPI)" OFF)

include(GNUInstallDirs)
if(POLICY CMP0167) # Use the package file that Boost brings.
    cmake_policy(SET CMP0167 NEW)
endif()
find_package(Boost 1.74)
if(NOT Boost_FOUND)
    message(FATAL_ERROR "common_subtree needs the headers of Boost 1.74 or later. Install libboost-dev "
        "(Debian, Ubuntu), boost-devel (Fedora), libboost-devel (conda) or boost (Homebrew).")
endif()
# Eigen's package refuses every major version but the one that is asked for.
find_package(Eigen3 QUIET NO_MODULE)
if(NOT Eigen3_FOUND OR Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "common_subtree needs Eigen 3.4 or later. Install libeigen3-dev "
        "(Debian, Ubuntu), eigen3-devel (Fedora) or eigen (conda, Homebrew).")
endif()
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

# Gives a target of this project its own level of optimisation in a release build.
function(common_subtree_optimise target level)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
    endif()
endfunction()

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
    endif()
    if(NOT CMAKE_CXX_STANDARD)
        set(CMAKE_CXX_STANDARD 17)
    endif()
    set(CMAKE_CXX_EXTENSIONS OFF)
    set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    # The build type Check is for the tests. It has no flags of its own, so assertions are on.
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # -O3 takes longer to compile, and the kernels are vectorised by hand.
        add_compile_options(-Wall -Wextra -Wpedantic $<$<CONFIG:Release>:-O2>)
    endif()
    # g++ compiles the large units of a Check build sooner if it seldom collects its own garbage.
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        add_compile_options("$<$<CONFIG:Check>:-pipe;--param=ggc-min-heapsize=2000000>")
    endif()
endif()

add_subdirectory(libs/compiled)

# Ninja builds in this order, and the library's tests take the longest to compile.
if(COMMON_SUBTREE_BUILD_TESTS)
    enable_testing()
    add_subdirectory(test)
endif()

if(COMMON_SUBTREE_WITH_MPI)
    include(libs/cmake/mpi.cmake)
endif()

if(COMMON_SUBTREE_BUILD_TOOL)
    find_package(PkgConfig REQUIRED)
    include(libs/cmake/sqlite.cmake)
    if(COMMON_SUBTREE_WITH_RDKIT)
        include(libs/cmake/rdkit.cmake)
    endif()
    add_subdirectory(libs/readers)
    add_subdirectory(libs/mcst)
endif()

if(COMMON_SUBTREE_BUILD_PYTHON)
    add_subdirectory(libs/python)
endif()

if(COMMON_SUBTREE_BUILD_TESTS)
    add_subdirectory(example)
    if(COMMON_SUBTREE_BUILD_TOOL)
        add_subdirectory(test/mcst)
    endif()
endif()

if(COMMON_SUBTREE_BUILD_BENCHMARKS)
    add_subdirectory(libs/benchmark)
endif()

if(COMMON_SUBTREE_INSTALL)
    include(libs/cmake/install.cmake)
endif()
