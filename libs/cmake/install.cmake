# Install rules, the files for find_package and pkg-config, and the Debian package.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/common_subtree)

install(DIRECTORY boost TYPE INCLUDE)
install(TARGETS common_subtree common_subtree_assignment EXPORT common_subtree-targets)
install(EXPORT common_subtree-targets NAMESPACE common_subtree:: DESTINATION ${package_folder})
write_basic_package_version_file(common_subtree-config-version.cmake
    COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/common_subtree-config.cmake
    ${PROJECT_BINARY_DIR}/common_subtree-config-version.cmake DESTINATION ${package_folder})

# A relative path lets the installed tree be moved.
file(RELATIVE_PATH headers_from_pc_file
    ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/common_subtree.pc.in common_subtree.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/common_subtree.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

# The compiled library has files of its own, so that the headers can be installed without it.
if(COMMON_SUBTREE_BUILD_COMPILED)
    install(TARGETS common_subtree_compiled EXPORT common_subtree-compiled)
    install(EXPORT common_subtree-compiled NAMESPACE common_subtree:: DESTINATION ${package_folder})
    file(RELATIVE_PATH library_from_pc_file
        ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR})
    configure_file(${CMAKE_CURRENT_LIST_DIR}/common_subtree_compiled.pc.in common_subtree_compiled.pc @ONLY)
    install(FILES ${PROJECT_BINARY_DIR}/common_subtree_compiled.pc
        DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
endif()

set(doc_folder ${CMAKE_INSTALL_DATADIR}/doc/common-subtree)
install(FILES README.md CITATION.cff LICENSE_1_0.txt DESTINATION ${doc_folder})
install(FILES LICENSE_1_0.txt DESTINATION ${doc_folder} RENAME copyright)
install(DIRECTORY doc example DESTINATION ${doc_folder} PATTERN CMakeLists.txt EXCLUDE)

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_NAME common-subtree)
    set(CPACK_PACKAGE_CONTACT "The common_subtree authors")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION science)
    set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
        "Header-only C++17 library, its optional compiled form, and the mcst command-line tool.")
    set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/package)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-dev (>= 1.74) | libboost1.81-dev, libeigen3-dev (>= 3.4)")
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    include(CPack)
endif()
