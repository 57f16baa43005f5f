# The extension module of the Python package. pip and build.sh come here through pyproject.toml.
set(COMMON_SUBTREE_ENGINES "" CACHE FILEPATH
    "libcommon_subtree_for_tool.a from another build of these sources, to link in place of a new one")

find_package(Python 3.10 COMPONENTS Interpreter Development.Module NumPy)
if(NOT Python_FOUND)
    message(FATAL_ERROR "The Python package needs Python 3.10 or later with its headers, and NumPy. "
        "Install python3-dev (Debian, Ubuntu) or python3-devel (Fedora).")
endif()
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
    OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_include_directories(_core PRIVATE ${PROJECT_SOURCE_DIR}/libs)
target_link_libraries(_core PRIVATE Python::NumPy)
if(COMMON_SUBTREE_ENGINES)
    target_compile_definitions(_core PRIVATE BOOST_GRAPH_COMMON_SUBTREE_COMPILED)
    target_link_libraries(_core PRIVATE ${COMMON_SUBTREE_ENGINES} common_subtree::common_subtree)
else()
    target_link_libraries(_core PRIVATE common_subtree_for_tool)
endif()

# The tool's engines lack the solver for 64-bit integers.
add_library(exact_solver STATIC ../compiled/by_score/assignment.cpp)
target_compile_definitions(exact_solver PRIVATE
    BOOST_GRAPH_COMMON_SUBTREE_COMPILED COMMON_SUBTREE_OMIT_TOOL_SCORES)
target_compile_options(exact_solver PRIVATE
    $<$<CXX_COMPILER_ID:GNU,Clang>:-ffp-contract=off -fno-semantic-interposition>)
set_target_properties(exact_solver PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(exact_solver PRIVATE common_subtree::common_subtree)
target_link_libraries(_core PRIVATE exact_solver)

# The module then hides the engines, and the linker drops those that it does not call.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    target_link_options(_core PRIVATE LINKER:--exclude-libs,ALL LINKER:--gc-sections)
endif()

install(TARGETS _core LIBRARY DESTINATION common_subtree COMPONENT python)
