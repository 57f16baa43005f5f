if(NOT TARGET rdkit)
    message(FATAL_ERROR "The benchmarks need COMMON_SUBTREE_BUILD_TOOL and RDKit")
endif()
find_package(benchmark REQUIRED)
find_package(CLI11 REQUIRED)
find_library(LEMON_LIBRARY lemon REQUIRED)
find_library(DLIB_LIBRARY dlib REQUIRED)
find_library(RDKIT_FMCS RDKitFMCS REQUIRED)
set(COMMON_SUBTREE_SCIPY_PYTHON /usr/bin/python3 CACHE FILEPATH "A Python that has SciPy")
set(COMMON_SUBTREE_RSCRIPT /usr/bin/Rscript CACHE FILEPATH "An R that has phangorn")

add_library(tree_calls OBJECT tree_calls.cpp)
target_include_directories(tree_calls PUBLIC ..)
target_link_libraries(tree_calls PUBLIC common_subtree::compiled)

add_executable(one_pair one_pair.cpp)
target_link_libraries(one_pair PRIVATE tree_calls)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(one_pair|tree_calls)\\.cpp$")
add_executable(run_benchmark ${sources})
target_link_libraries(run_benchmark PRIVATE tree_calls readers rdkit benchmark::benchmark CLI11::CLI11
    ${RDKIT_FMCS} ${LEMON_LIBRARY} ${DLIB_LIBRARY})
target_compile_definitions(run_benchmark PRIVATE ONE_PAIR="$<TARGET_FILE:one_pair>"
    PYTHON="${COMMON_SUBTREE_SCIPY_PYTHON}" SCIPY_PEER="${CMAKE_CURRENT_SOURCE_DIR}/scipy_peer.py")
target_compile_definitions(run_benchmark PRIVATE MCST="$<TARGET_FILE:mcst>")
target_compile_definitions(run_benchmark PRIVATE
    RSCRIPT="${COMMON_SUBTREE_RSCRIPT}" PHANGORN_PEER="${CMAKE_CURRENT_SOURCE_DIR}/phangorn_peer.R")
add_dependencies(run_benchmark mcst one_pair)

# The weights of the benchmark and the peers' headers are built as a user after speed would.
foreach(target tree_calls run_benchmark)
    common_subtree_optimise(${target} "-O3;-march=native")
endforeach()

# LEMON's addNode copies an uninitialised value.
set_source_files_properties(sparse.cpp PROPERTIES
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
