# Jamroot lists the same tests, and .ci/run fails if the two differ.
add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC common_subtree::compiled)
target_include_directories(test_main PUBLIC . ../libs)
find_package(boost_unit_test_framework ${Boost_VERSION} EXACT QUIET)
if(TARGET Boost::unit_test_framework)
    get_target_property(kind Boost::unit_test_framework INTERFACE_COMPILE_DEFINITIONS)
    if(kind MATCHES DYN_LINK)
        target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
        target_compile_definitions(test_main PUBLIC BOOST_TEST_DYN_LINK)
    endif()
endif()
# In a unity build, g++ takes the tests' fixtures for types of a header.
target_compile_options(test_main PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

# The engines are in the compiled library, so optimising the tests would take longer than it saves.
common_subtree_optimise(test_main -O0)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp assignment/*_test.cpp common_subtree/*_test.cpp)
add_executable(library_test ${sources})
target_link_libraries(library_test PRIVATE test_main)
common_subtree_optimise(library_test -O0)
add_test(NAME library_test COMMAND library_test)

# The tests of the kernels' users, again with each narrower set of instructions.
foreach(name sse2 avx2)
    if(TARGET common_subtree_tool_avx512 OR (name STREQUAL sse2 AND TARGET common_subtree_tool_avx2))
        add_test(NAME library_with_${name} COMMAND library_test --run_test=optimum,embedding,assignment_entries)
        set_tests_properties(library_with_${name} PROPERTIES
            ENVIRONMENT COMMON_SUBTREE_INSTRUCTIONS=${name})
    endif()
endforeach()

add_executable(header_only headers/header_only.cpp)
target_link_libraries(header_only PRIVATE common_subtree::common_subtree)
common_subtree_optimise(header_only -O0)
add_test(NAME header_only COMMAND header_only)

if(NOT COMMON_SUBTREE_BUILD_TOOL)
    return()
endif()

find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS mcst/*_test.cpp readers/*_test.cpp)
if(NOT TARGET rdkit)
    list(FILTER sources EXCLUDE REGEX "/molecule[a-z_]*\\.cpp$")
endif()
add_executable(tool_test ${sources})
target_link_libraries(tool_test PRIVATE test_main readers nlohmann_json::nlohmann_json pugixml::pugixml ZLIB::ZLIB)
target_link_libraries(tool_test PRIVATE SQLite3::SQLite3)
target_compile_definitions(tool_test PRIVATE TEST_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
common_subtree_optimise(tool_test -O0)
add_test(NAME tool_test COMMAND tool_test -- $<TARGET_FILE:mcst>)

if(TARGET rdkit)
    find_library(RDKIT_SubstructMatch RDKitSubstructMatch REQUIRED)
    target_link_libraries(tool_test PRIVATE rdkit ${RDKIT_SubstructMatch})
else()
    set(manual_options --without-rdkit)
endif()

find_package(Python3 REQUIRED)
get_property(examples GLOBAL PROPERTY common_subtree_examples)
add_test(NAME manual COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_manual.py
    ${manual_options} $<TARGET_FILE:mcst> ${examples})
add_test(NAME manual_page
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/mcst/check_manual_page.py $<TARGET_FILE:mcst>)
if(NOT TARGET rdkit)
    message(WARNING "Without RDKit, the tests and the manual's commands on molecules are left out")
endif()

# .ci/mpi.sh runs these under mpirun.
if(COMMON_SUBTREE_WITH_MPI)
    add_executable(mpi_test mpi/ranks_test.cpp)
    target_link_libraries(mpi_test PRIVATE test_main common_subtree_mpi)
    add_executable(cluster_pairs ../example/mpi/cluster_pairs.cpp)
    target_link_libraries(cluster_pairs PRIVATE common_subtree::compiled common_subtree_mpi)
    add_custom_target(mpi_checks DEPENDS mcst mpi_test cluster_pairs)
endif()

if(COMMON_SUBTREE_BUILD_FUZZERS)
    add_executable(algorithms_fuzzer fuzz/algorithms_fuzzer.cpp)
    target_include_directories(algorithms_fuzzer PRIVATE . ../libs)
    target_compile_options(algorithms_fuzzer PRIVATE -fsanitize=fuzzer-no-link)
    target_link_libraries(algorithms_fuzzer PRIVATE common_subtree::compiled -fsanitize=fuzzer)

    add_executable(readers_fuzzer fuzz/readers_fuzzer.cpp)
    target_include_directories(readers_fuzzer PRIVATE .)
    target_link_libraries(readers_fuzzer PRIVATE readers -fsanitize=fuzzer)
    target_compile_options(readers PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(readers INTERFACE -fsanitize=fuzzer-no-link)
endif()
