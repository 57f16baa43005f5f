# b2 knows the same files and tests as CMake, and builds and runs the library's tests and two examples.
options=(toolset=clang warnings-as-errors=on debug-symbols=off)
cmake -S . -B build/drift -G Ninja -DCOMMON_SUBTREE_BUILD_TESTS=ON >/dev/null
sources() { grep -oE '(example|libs|test)/[a-z_/]+\.cpp' | sort -u; }
diff <(grep -h '"file"\|^#include "' build/drift/{compile_commands.json,example/examples.cxx} | sed "s|$PWD/||" | sources) \
    <(b2 -n -a "${options[@]}" | grep -- ' -c ' | grep -o '"[^" ]*\.cpp"' | sources)
diff <(ctest --test-dir build/drift -N | sed -n 's/.*#[0-9]*: //p' | grep -vx 'manual.*\|library_with_.*' | sort) \
    <(b2 -n -a "${options[@]}" | sed -n 's|^testing.capture-output .*/\(.*\)\.run$|\1|p' | sort)

unset COMMON_SUBTREE_KNOWN_ANSWERS
b2 -j"$(nproc)" -d1 "${options[@]}" library_test quick_start tracking | grep -v '^clang\|^common\.\|^testing\.'
grep -r --include=library_test.output 'No errors detected' build/b2
