find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(cgraph REQUIRED IMPORTED_TARGET libcgraph)

# The store and the chemistry are in this library too. As one unit, the three read RDKit's headers
# once, and compile about a fifth sooner.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp ../store/*.cpp ../chemistry/*.cpp)
if(TARGET rdkit)
    list(FILTER sources EXCLUDE REGEX "without_rdkit\\.cpp$")
else()
    list(FILTER sources EXCLUDE REGEX "/(molecule|chemistry/[a-z_]+)\\.cpp$")
    list(APPEND sources ../chemistry/without_rdkit.cpp)
endif()
add_library(readers STATIC ${sources})
target_include_directories(readers PUBLIC ..)
target_link_libraries(readers
    PUBLIC common_subtree_for_tool
    PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::cgraph SQLite3::SQLite3 ZLIB::ZLIB)

# Where iconv is a library of its own, its header hides that of the C library.
find_library(ICONV_LIBRARY iconv)
if(ICONV_LIBRARY)
    find_path(ICONV_INCLUDE_DIR iconv.h REQUIRED)
    target_include_directories(readers SYSTEM PRIVATE ${ICONV_INCLUDE_DIR})
    target_link_libraries(readers PRIVATE ${ICONV_LIBRARY})
endif()

if(TARGET rdkit)
    foreach(part MolDraw2D Depictor RDGeometryLib SubstructMatch)
        find_library(RDKIT_${part} RDKit${part} REQUIRED)
        target_link_libraries(readers PRIVATE ${RDKIT_${part}})
    endforeach()
    target_link_libraries(readers PRIVATE rdkit)
endif()
