# b2 builds and runs what CMake does. This is the build with clang++, C++17, Boost 1.74 and SSE2.
unset COMMON_SUBTREE_KNOWN_ANSWERS
options=(toolset=clang warnings-as-errors=on debug-symbols=off)
cmake -S . -B build/drift -G Ninja -DCOMMON_SUBTREE_BUILD_TESTS=ON >/dev/null
sources() { grep -oE '(example|libs|test)/[a-z_/]+\.cpp' | sort -u; }
diff <(grep '"file"' build/drift/compile_commands.json | sed "s|$PWD/||" | sources) \
    <(b2 -n -a "${options[@]}" | grep -- ' -c ' | grep -o '"[^" ]*\.cpp"' | sources)
diff <(ctest --test-dir build/drift -N | sed -n 's/.*#[0-9]*: //p' | grep -vx manual | sort) \
    <(b2 -n -a "${options[@]}" | sed -n 's|^testing.capture-output .*/\(.*\)\.run$|\1|p' | sort)
b2 -j"$(nproc)" -d1 "${options[@]}" | grep -v '^clang\|^common\.\|^testing\.'
