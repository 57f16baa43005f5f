add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC common_subtree::common_subtree)
target_include_directories(test_main PUBLIC . ../libs)

add_executable(library_test
    maximum_common_subtree_test.cpp
    common_subtree/graph_types_test.cpp
    common_subtree/parameters_test.cpp
    common_subtree/subset_kernels_test.cpp
    common_subtree/work_control_test.cpp)
target_link_libraries(library_test PRIVATE test_main)
add_test(NAME library_test COMMAND library_test)
