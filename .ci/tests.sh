# The README's commands, with g++, C++17 and Boost 1.74, and then the Debian package from the same build.
source build.sh
export CXXFLAGS=-Werror INSTRUCTION_SETS="avx2;avx512"
./build.sh test

# A skipped test also passes, so count those that read the known answers.
ran=$({
    build/bin/library_test --run_test='*/known_*' --log_level=test_suite
    build/bin/tool_test --run_test='*/known_*,real_files_*' --log_level=test_suite -- build/bin/mcst
} | grep -c 'Leaving test case')
[[ $ran == "$(git grep -h 'BOOST_AUTO_TEST_CASE(.*needs_known_answers' test | wc -l)" ]]

./build.sh run compare example/data/apes_molecular.nwk example/data/apes_classical.nwk --match agreement

echo "The package works on any x86-64 processor."
quietly ./build.sh package
trap 'as_root dpkg --purge common-subtree >/dev/null' EXIT
quietly as_root dpkg --install "$(find build/package -maxdepth 1 -name '*.deb' | sort -V | tail -n 1)"
dpkg --listfiles common-subtree | grep man1/mcst.1
for trial in Nehalem:SSE2 max:AVX2; do
    qemu-x86_64 -cpu "${trial%:*}" /usr/bin/mcst --version | grep "${trial#*:}"
    qemu-x86_64 -cpu "${trial%:*}" /usr/bin/mcst compare --entry2 3 --ignore-labels \
        "$COMMON_SUBTREE_KNOWN_ANSWERS"/data/{birds_jetz,mammals_3trees}.nwk | grep -x 'mapping: 1968 vertices'
done
COMMON_SUBTREE_INSTRUCTIONS=sse2 /usr/bin/mcst --version | grep SSE2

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

echo "CMake finds the package's compiled library."
mkdir -p build/consumer
cp test/consumers/find_package/* example/{quick_start,column_prices}.cpp build/consumer
quietly cmake -S build/consumer -B build/consumer/out -G Ninja
quietly cmake --build build/consumer/out --target linked
build/consumer/out/linked | grep '^4 vertices'
