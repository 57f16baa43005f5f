# Today's compilers and libraries, from conda-forge.
source build.sh
work=$PWD/build/current
install() {
    [[ -d $work/$1/conda-meta ]] || quietly micromamba create -y -p "$work/$1" --override-channels -c conda-forge "${@:2}"
}

# RDKit is tied to the Boost that it was built with, so the newest Boost gets a folder of its own.
install tool gxx cmake pkg-config eigen libboost-devel librdkit-dev graphviz cli11 nlohmann_json pugixml zlib libsqlite
install library clangxx libboost-headers eigen
find "$work"/{tool,library}/conda-meta -printf '%f\n' |
    grep -E '^(gxx|clangxx|cmake|libboost-headers|eigen|librdkit|graphviz|cli11)-[0-9]' | sed 's/-[^-]*$//' | xargs

echo "The library's quick tests, header-only."
printf '#include "%s"\n' main.cpp common_subtree/subset_kernels_test.cpp maximum_common_subtree_test.cpp \
    assignment_solver_test.cpp assignment/entries_test.cpp >"$work/quick_tests.cpp"
clang=("$work/library/bin/clang++" -std=c++20 -Wall -Wextra -Wpedantic -Werror -I. -Itest -Ilibs -pthread
    -isystem "$work/library/include" -isystem "$work/library/include/eigen3")
"${clang[@]}" "$work/quick_tests.cpp" -Wl,-rpath,"$work/library/lib" -o "$work/quick_tests"
"$work/quick_tests" --run_test='!*/a_matrix_beyond_the_cache_is_certified'
"${clang[@]}" -fsyntax-only test/headers/every_call.cpp

echo "The tool."
export PATH=$work/tool/bin:$PATH
quietly cmake -S . -B "$work/build" -G Ninja -Werror=dev -Werror=deprecated "${grouped[@]}" \
    -DCMAKE_PREFIX_PATH="$work/tool" -DCMAKE_CXX_COMPILER="$work/tool/bin/g++" -DCMAKE_CXX_FLAGS=-Werror \
    -DCMAKE_BUILD_TYPE=None -DCOMMON_SUBTREE_INSTRUCTION_SETS=
quietly ninja -C "$work/build" -j "$cores" mcst
tool=$work/build/bin/mcst
ldd "$tool" | grep -q "$work/tool/lib/libRDKit"
cd "$work" || exit
"$tool" compare "$root"/example/data/apes_{molecular,classical}.nwk --match agreement --draw apes.svg | grep -x 'weight: 8'
"$tool" compare "$root"/example/data/painkillers.smi{,} --entry2 2 --match subgraph --draw atoms.svg >/dev/null

# RDKit's releases spell some of these rings differently.
echo "It searches an index that Debian's build wrote."
molecules=$root/test/mcst/respelt_rings.smi
rm -f debian.mcst
(cd "$root" && PATH=${PATH#*:} optimised run index "$molecules" --output "$work/debian.mcst")
for match in subtree subgraph; do
    for entry in $(seq "$(wc -l <"$molecules")"); do
        search=("$tool" search --match "$match" --entry1 "$entry" "$molecules")
        "${search[@]}" debian.mcst >from_index.txt
        "${search[@]}" "$molecules" | diff - from_index.txt
    done
done
