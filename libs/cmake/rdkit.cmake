# Defines the target `rdkit` if RDKit is installed. Debian ships no CMake package for it.
find_path(RDKIT_INCLUDE_DIR GraphMol/ROMol.h PATH_SUFFIXES rdkit)
if(NOT RDKIT_INCLUDE_DIR)
    message(STATUS "RDKit was not found, so mcst will not read molecules")
    return()
endif()

add_library(rdkit INTERFACE IMPORTED)
target_include_directories(rdkit INTERFACE ${RDKIT_INCLUDE_DIR})
foreach(part FileParsers SmilesParse GraphMol RDGeneral)
    find_library(RDKIT_${part} RDKit${part} REQUIRED)
    target_link_libraries(rdkit INTERFACE ${RDKIT_${part}})
endforeach()
