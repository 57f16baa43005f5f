find_package(CLI11 REQUIRED)
pkg_check_modules(gvc REQUIRED IMPORTED_TARGET libgvc)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(mcst ${sources})
target_link_libraries(mcst PRIVATE readers CLI11::CLI11 PkgConfig::gvc
    common_subtree_for_tool)

# The tool spends its time in the readers, the engines, and the bounds of one file.
common_subtree_optimise(mcst -O1)
if(CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set_source_files_properties(collection/tile_solver.cpp PROPERTIES COMPILE_OPTIONS -O3)
endif()

# Optimising CLI11 takes longer than all else in the tool, and parsing takes a millisecond anyway.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT CMAKE_BUILD_TYPE STREQUAL Check)
    set_source_files_properties(input/command_line.cpp PROPERTIES
        COMPILE_OPTIONS "-O0;-U_FORTIFY_SOURCE" SKIP_UNITY_BUILD_INCLUSION ON)
endif()

if(COMMON_SUBTREE_WITH_MPI)
    target_link_libraries(mcst PRIVATE common_subtree_mpi)
    set_source_files_properties(collection/ranks.cpp PROPERTIES
        COMPILE_DEFINITIONS COMMON_SUBTREE_WITH_MPI)
endif()

if(COMMON_SUBTREE_INSTALL)
    install(TARGETS mcst)
    install(FILES ${PROJECT_SOURCE_DIR}/doc/mcst.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
