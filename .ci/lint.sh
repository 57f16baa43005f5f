# Formatting and static checks. Those of Python are in the stage `python`.
git ls-files -z '*.hpp' '*.ipp' '*.cpp' | xargs -0 clang-format --dry-run --Werror
shellcheck -s bash -x build.sh .ci/* libs/benchmark/*.sh

# One unit for each target, since most of the time goes to the headers of Boost. A file that no
# target lists borrows the flags of its nearest neighbour. The engines' other score types
# repeat the same code.
cmake -S . -B build/lint -G Ninja -DCMAKE_CXX_COMPILER=clang++ -DCOMMON_SUBTREE_BUILD_TESTS=ON \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 -DCMAKE_CXX_FLAGS=-DCOMMON_SUBTREE_OMIT_OTHER_SCORES \
    -DCOMMON_SUBTREE_BUILD_BENCHMARKS=ON -DCOMMON_SUBTREE_BUILD_FUZZERS=ON \
    -DCOMMON_SUBTREE_BUILD_PYTHON=ON "-DPython_EXECUTABLE=$PWD/build/python/tools/bin/python" \
    -DCOMMON_SUBTREE_WITH_MPI=ON -DCOMMON_SUBTREE_INSTRUCTION_SETS= >/dev/null
mapfile -t units < <(find build/lint -name 'unity_*.cxx' \
    -not -path '*/example/*' -not -path '*/nanobind*' -not -path '*/exact_solver*')
units+=(build/lint/example/examples.cxx)

mapfile -t others < <(git ls-files '*.cpp' | grep -vxFf <(sed -n "s|^#include \"$PWD/\(.*\)\"|\1|p" "${units[@]}"))
printf '%s\0' "${units[@]}" "${others[@]}" | xargs -0 -n 1 -P "$(nproc)" clang-tidy --quiet -p build/lint 2>&1 |
    { grep -v ' warnings\? generated\.$' || true; }
