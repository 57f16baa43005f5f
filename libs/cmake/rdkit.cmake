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

# RDKit's headers need C++20 from 2025 on. Only the name of its library tells the version.
file(REAL_PATH ${RDKIT_RDGeneral} rdkit_library)
if(NOT rdkit_library MATCHES "\\.202[0-4]\\.[0-9]+\\.[0-9]+(\\.dylib)?$")
    target_compile_features(rdkit INTERFACE cxx_std_20)
endif()
