# The tests under sanitizers, with clang++, C++20 and Boost 1.81, and without RDKit.
source build.sh
unset COMMON_SUBTREE_KNOWN_ANSWERS
configure=(-DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_STANDARD=20
    -DCMAKE_DISABLE_FIND_PACKAGE_boost_unit_test_framework=ON -DCOMMON_SUBTREE_INSTRUCTION_SETS=native "${grouped[@]}")
flags="-Werror -O0 -isystem $NEWER_BOOST -D_GLIBCXX_ASSERTIONS"
# These would double the time. A null pointer is caught anyway.
costly=null,alignment,vptr,function
for target in mcst library_test tool_test readers_fuzzer algorithms_fuzzer; do
    quietly build build/address $target "${configure[@]}" -DCOMMON_SUBTREE_WITH_RDKIT=OFF \
        -DCOMMON_SUBTREE_BUILD_TESTS=ON -DCOMMON_SUBTREE_BUILD_FUZZERS=ON \
        "-DCMAKE_CXX_FLAGS=$flags -fsanitize=address,undefined -fno-sanitize=$costly -fno-sanitize-recover=all"
done
export LSAN_OPTIONS=suppressions=$PWD/test/leaks_of_graphviz.txt:print_suppressions=0
build/address/bin/library_test --run_test='!*/depth_needs_no_recursion'
build/address/bin/tool_test -- build/address/bin/mcst

message=$(build/address/bin/mcst matrix example/data/painkillers.smi 2>&1) && exit 1
grep librdkit-dev <<<"$message"

mkdir -p build/address/corpus
quietly build/address/bin/readers_fuzzer -seed=1 -runs=20000 -artifact_prefix=build/address/ \
    build/address/corpus test/fuzz/seeds
quietly build/address/bin/algorithms_fuzzer -seed=1 -runs=2000 -len_control=0 -max_len=160 \
    -artifact_prefix=build/address/

# Header-only, so that the engines are watched too.
# shellcheck disable=SC2046
printf '#include "%s"\n' main.cpp common_subtree/work_control_test.cpp common_subtree_collection_test.cpp |
    clang++ -std=c++17 -fsanitize=thread -I. -Itest -Ilibs $(pkg-config --cflags eigen3) -x c++ - \
        -o build/address/thread_test
build/address/thread_test
