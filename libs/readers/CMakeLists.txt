find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(cgraph REQUIRED IMPORTED_TARGET libcgraph)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/molecule(_without_rdkit)?\\.cpp$")
add_library(readers STATIC ${sources})
target_include_directories(readers PUBLIC ..)
target_link_libraries(readers
    PUBLIC common_subtree_for_tool
    PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::cgraph ZLIB::ZLIB)

# Where iconv is a library of its own, its header hides that of the C library.
find_library(ICONV_LIBRARY iconv)
if(ICONV_LIBRARY)
    find_path(ICONV_INCLUDE_DIR iconv.h REQUIRED)
    target_include_directories(readers SYSTEM PRIVATE ${ICONV_INCLUDE_DIR})
    target_link_libraries(readers PRIVATE ${ICONV_LIBRARY})
endif()

if(TARGET rdkit)
    target_sources(readers PRIVATE molecules/molecule.cpp)
    target_link_libraries(readers PRIVATE rdkit)
else()
    target_sources(readers PRIVATE molecules/molecule_without_rdkit.cpp)
endif()
