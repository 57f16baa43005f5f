# The extension module of the Python package. pip and build.sh come here through pyproject.toml.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_include_directories(_core PRIVATE ${PROJECT_SOURCE_DIR}/libs)
target_link_libraries(_core PRIVATE common_subtree_for_tool)
install(TARGETS _core LIBRARY DESTINATION common_subtree COMPONENT python)
