# Jamroot lists the same tests, and .ci/run fails if the two differ.
add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC common_subtree::compiled)
target_include_directories(test_main PUBLIC . ../libs)
set(Boost_USE_STATIC_LIBS OFF)
find_package(boost_unit_test_framework ${Boost_VERSION} EXACT QUIET)
if(boost_unit_test_framework_FOUND)
    target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
endif()
# In a unity build, g++ takes the tests' fixtures for types of a header.
target_compile_options(test_main PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

# The engines are in the compiled library, so optimising the tests would take longer than it saves.
common_subtree_optimise(test_main -O0)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp assignment/*_test.cpp common_subtree/*_test.cpp)
add_executable(library_test ${sources})
target_link_libraries(library_test PRIVATE test_main)
common_subtree_optimise(library_test -O0)
# These tests search exhaustively, which repays a little inlining.
target_compile_options(library_test PRIVATE $<$<AND:$<CONFIG:Check>,$<CXX_COMPILER_ID:GNU>>:-Og>)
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
