add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC common_subtree::common_subtree)
target_include_directories(test_main PUBLIC . ../libs)

add_executable(library_test
    all_maximum_common_subtrees_test.cpp
    assignment_solver_test.cpp
    block_cut_tree_test.cpp
    common_subtree_collection_test.cpp
    maximum_common_subtree_test.cpp
    maximum_weight_bipartite_matching_test.cpp
    assignment/entries_test.cpp
    common_subtree/graph_types_test.cpp
    common_subtree/parameters_test.cpp
    common_subtree/subset_kernels_test.cpp
    common_subtree/work_control_test.cpp)
target_link_libraries(library_test PRIVATE test_main)
add_test(NAME library_test COMMAND library_test)
