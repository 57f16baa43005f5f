# The README's test command, with g++, C++17 and Boost 1.74.
export CXXFLAGS=-Werror
# One unit for each target instantiates each template once.
cmake -S . -B build -G Ninja -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 >/dev/null
trap 'cmake -B build -DCMAKE_UNITY_BUILD=OFF >/dev/null' EXIT
./build.sh test

# A skipped test also passes, so count those that read the known answers.
known_answers_ran() {
    local expected=$1 log
    shift
    log=$("$1" --run_test='*/known_*,real_files_*' --log_level=test_suite "${@:2}")
    [[ $(grep -c 'Leaving test case' <<<"$log") == "$expected" ]]
}
known_answers_ran 2 build/bin/library_test
known_answers_ran 3 build/bin/tool_test -- build/bin/mcst

./build.sh run compare "$COMMON_SUBTREE_KNOWN_ANSWERS"/data/{birds_jetz,mammals_3trees}.nwk \
    --entry2 3 --ignore-labels | grep -x 'mapping: 1968 vertices'

./build.sh run compare example/data/apes_molecular.nwk example/data/apes_classical.nwk

# The benchmark must build and start.
source build.sh
quietly build build/unoptimised run_benchmark -DCOMMON_SUBTREE_BUILD_BENCHMARKS=ON \
    -DCMAKE_BUILD_TYPE=None -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
build/unoptimised/bin/run_benchmark --help >/dev/null
