find_package(pugixml REQUIRED)
pkg_check_modules(cgraph REQUIRED IMPORTED_TARGET libcgraph)

add_library(readers STATIC
    cost_table.cpp
    delimited_text.cpp
    dot.cpp
    edge_list.cpp
    graphml.cpp
    molecule_files.cpp
    newick.cpp
    number_reader.cpp
    read_trees.cpp
    strings.cpp
    swc.cpp
    text_file.cpp
    tree_builder.cpp
    weight_table.cpp)
target_include_directories(readers PUBLIC ..)
target_link_libraries(readers
    PUBLIC common_subtree::compiled
    PRIVATE pugixml::pugixml PkgConfig::cgraph)

if(TARGET rdkit)
    target_sources(readers PRIVATE molecule.cpp)
    target_link_libraries(readers PRIVATE rdkit)
else()
    target_sources(readers PRIVATE molecule_without_rdkit.cpp)
endif()
