# Most of an example's compile time goes to headers that all of them include. So they are built as one
# program, each in a namespace of its own, and the name by which it is started says which one runs.
# The test `manual` checks that each prints what the manual shows.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(NOT TARGET rdkit)
    list(FILTER sources EXCLUDE REGEX "/rdkit_[a-z_]*\\.cpp$")
endif()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})

add_executable(examples ${CMAKE_CURRENT_BINARY_DIR}/examples.cxx)
target_link_libraries(examples PRIVATE common_subtree::compiled $<TARGET_NAME_IF_EXISTS:rdkit>)
set_target_properties(examples PROPERTIES UNITY_BUILD OFF)
common_subtree_optimise(examples -O0)

foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    file(STRINGS ${source} lines REGEX "^#include")
    list(JOIN lines "\n" lines)
    string(APPEND includes "${lines}\n")
    string(APPEND bodies "namespace ${name}_example {\n#include \"${source}\"\n}\n")
    string(APPEND calls "    if (name == \"${name}\") { ${name}_example::run(); return 0; }\n")

    set(program $<TARGET_FILE_DIR:examples>/${name})
    add_custom_command(TARGET examples POST_BUILD
        COMMAND ${CMAKE_COMMAND} -E create_symlink $<TARGET_FILE_NAME:examples> ${program})
    add_test(NAME ${name} COMMAND ${program})
    set_property(GLOBAL APPEND PROPERTY common_subtree_examples ${program})
endforeach()

file(CONFIGURE OUTPUT examples.cxx @ONLY CONTENT [[
@includes@#include <string>

// Turns each `int main()` into `void run()`.
#define main() never_defined(); void run() // NOLINT(bugprone-macro-parentheses)
@bodies@#undef main

int main(int, char** arguments)
{
    const std::string path = arguments[0];
    const std::string name = path.substr(path.rfind('/') + 1);
@calls@    return 2;
}
]])
