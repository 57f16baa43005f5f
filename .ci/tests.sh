# The README's commands, with g++, C++17 and Boost 1.74, and then the Debian package.
source build.sh
export CXXFLAGS=-Werror INSTRUCTION_SETS="avx2;avx512"
./build.sh example quick_start | grep '^4 vertices'
BOOST_TEST_LOG_LEVEL=test_suite ./build.sh test

# A skipped test also passes, so look for those that lacked the known answers.
if [[ -n ${COMMON_SUBTREE_KNOWN_ANSWERS:-} ]]; then
    log=build/test/Testing/Temporary/LastTest.log
    grep -q 'Leaving test case "known_cases"' $log
    grep 'is skipped because precondition failed' $log && exit 1
fi

echo "The optimised tool."
optimised run compare example/data/apes_molecular.nwk example/data/apes_classical.nwk --match agreement
build/test/bin/tool_test -- build/bin/mcst

echo "The package works on any x86-64 processor."
quietly optimised package
trap 'as_root dpkg --purge common-subtree >/dev/null' EXIT
quietly as_root dpkg --install "$(find build/package -maxdepth 1 -name '*.deb' | sort -V | tail -n 1)"
dpkg --listfiles common-subtree | grep man1/mcst.1
for trial in Nehalem:SSE2 max:AVX2; do
    qemu-x86_64 -cpu "${trial%:*}" /usr/bin/mcst --version | grep "${trial#*:}"
    qemu-x86_64 -cpu "${trial%:*}" /usr/bin/mcst compare --ignore-labels example/data/neurons/{pyramidal,pruned}.swc |
        diff - <(build/test/bin/mcst compare --ignore-labels example/data/neurons/{pyramidal,pruned}.swc)
done
COMMON_SUBTREE_INSTRUCTIONS=sse2 /usr/bin/mcst --version | grep SSE2

echo "The library's tests pass on the package's optimised engines."
# The engines come first, so that the linker takes their copy of what the tests compiled too.
# shellcheck disable=SC2046
c++ -pthread -Wl,--whole-archive -lcommon_subtree -Wl,--no-whole-archive \
    $(find build/test/test/CMakeFiles/{library_test,test_main}.dir -name '*.o') -lboost_unit_test_framework \
    -o build/optimised_test
build/optimised_test

echo "Clang's calls find the engines that g++ built."
# shellcheck disable=SC2046
clang++ -std=c++17 -DSECOND_UNIT -fPIC -shared -Wl,--no-undefined test/headers/every_call.cpp \
    $(pkg-config --cflags --libs common_subtree_compiled) -o build/every_call.so

echo "CMake finds the package's compiled library."
mkdir -p build/consumer
cp test/consumers/find_package/* example/{quick_start,column_prices}.cpp build/consumer
quietly cmake -S build/consumer -B build/consumer/out -G Ninja
quietly cmake --build build/consumer/out --target linked
build/consumer/out/linked | grep '^4 vertices'

[[ -n ${COMMON_SUBTREE_KNOWN_ANSWERS:-} ]] || exit 0

echo "Two large trees under each instruction set."
for processor in Nehalem max; do
    qemu-x86_64 -cpu $processor /usr/bin/mcst compare --entry2 3 --ignore-labels \
        "$COMMON_SUBTREE_KNOWN_ANSWERS"/data/{birds_jetz,mammals_3trees}.nwk | grep -x 'mapping: 1968 vertices'
done

echo "Programs written for a release still work, header-only and compiled."
for program in "$COMMON_SUBTREE_KNOWN_ANSWERS"/released/tool_*.py; do
    python3 "$program" /usr/bin/mcst
done
for program in "$COMMON_SUBTREE_KNOWN_ANSWERS"/released/library_*.cpp; do
    for module in common_subtree common_subtree_compiled; do
        # shellcheck disable=SC2046
        clang++ -std=c++17 "$program" $(pkg-config --cflags --libs $module) -o build/released
        build/released
    done
done
