find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(gvc REQUIRED IMPORTED_TARGET libgvc)

add_executable(mcst
    assign.cpp
    collections.cpp
    compare.cpp
    comparison.cpp
    drawing.cpp
    escaping.cpp
    graphviz.cpp
    inputs.cpp
    main.cpp
    output.cpp
    scoring.cpp)
target_link_libraries(mcst PRIVATE readers CLI11::CLI11 nlohmann_json::nlohmann_json PkgConfig::gvc)

if(COMMON_SUBTREE_INSTALL)
    install(TARGETS mcst)
    install(FILES ${PROJECT_SOURCE_DIR}/doc/mcst.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
