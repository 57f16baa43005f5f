#!/usr/bin/env bash
# Installs what is missing, builds what is needed, and runs it.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

usage() {
    cat <<'TEXT'
usage: ./build.sh example [NAME]      compile and run example/NAME.cpp (default: quick_start)
       ./build.sh test                build and run the tests and examples
       ./build.sh test python         install the Python package afresh and run its tests
       ./build.sh run ARGUMENT...     build mcst and run it (try: run --help)
       ./build.sh bench [ARGUMENT...] build and run the benchmark (try: bench --help)
       ./build.sh bench python        time the Python package beside SciPy, lap and C++
       ./build.sh mpi [ARGUMENT...]   build mcst with MPI and run a job on two ranks of this machine
       ./build.sh package             build a Debian package in build/package
       ./build.sh wheel               build a wheel of the Python package in build/wheel
TEXT
}

# Each entry is a Debian package and a command or file that shows it to be there.
library_packages=(g++:c++ libboost-dev:/usr/include/boost/version.hpp libeigen3-dev:/usr/include/eigen3)
cmake_packages=(cmake:cmake ninja-build:ninja pkg-config:pkg-config)
tool_packages=(
    "${library_packages[@]}" "${cmake_packages[@]}"
    libcli11-dev:/usr/include/CLI nlohmann-json3-dev:/usr/include/nlohmann
    libpugixml-dev:/usr/include/pugixml.hpp libgraphviz-dev:/usr/include/graphviz
    librdkit-dev:/usr/include/rdkit zlib1g-dev:/usr/include/zlib.h
    libsqlite3-dev:/usr/include/sqlite3.h
)
test_packages=(
    libboost-test-dev:/usr/share/doc/libboost-test-dev python3:python3 rdkit-data:/usr/share/RDKit/Data/NCI
)
bench_packages=(
    time:/usr/bin/time
    libbenchmark-dev:/usr/include/benchmark libdlib-dev:/usr/include/dlib
    liblemon-dev:/usr/include/lemon python3-scipy:/usr/lib/python3/dist-packages/scipy
    r-cran-phangorn:/usr/lib/R/site-library/phangorn
)
mpi_packages=(libboost-mpi-dev:/usr/share/doc/libboost-mpi-dev openmpi-bin:mpirun)
python_packages=(python3-dev:/usr/share/doc/python3-dev python3-venv:/usr/share/doc/python3-venv)
package_packages=(dpkg-dev:dpkg-shlibdeps file:file)

cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# One unreachable source must not stop packages that the others have.
refresh_package_lists() {
    as_root apt-get update -qq >&2 </dev/null || true
}

require() {
    local entry missing=()
    for entry in "$@"; do
        [[ ${entry#*:} == /* && -e ${entry#*:} ]] || command -v "${entry#*:}" >/dev/null ||
            missing+=("${entry%%:*}")
    done
    ((${#missing[@]} > 0)) || return 0
    if ! command -v apt-get >/dev/null; then
        echo "build.sh: going on without the equivalents of Debian's ${missing[*]}" >&2
        return 0
    fi
    echo "build.sh: installing the missing packages ${missing[*]}" >&2
    refresh_package_lists
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends --no-remove "${missing[@]}" >&2 </dev/null
}

# Prints a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || { echo "$output" >&2; return 1; }
}

# build FOLDER TARGET [CMAKE_OPTION...]. Standard input and output are left to the program.
build() {
    local folder=$root/$1 target=$2
    shift 2
    quietly cmake -S "$root" -B "$folder" -G Ninja "$@"
    if [[ $(ninja -C "$folder" -n "$target") != *"no work to do"* ]]; then
        ninja -C "$folder" -j "$cores" "$target" >&2 </dev/null
    fi
}

# Files are compiled in groups, since most of the time goes to the headers that they share.
grouped=(-DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)

# As `build`. The compiled library gets the instructions of this processor, unless INSTRUCTION_SETS
# names others.
build_for_here() {
    build "$@" "${grouped[@]}" "-DCMAKE_CXX_FLAGS=${CXXFLAGS:-}" \
        "-DCOMMON_SUBTREE_INSTRUCTION_SETS=${INSTRUCTION_SETS:-native}"
}

# One call of the compiler on the headers, as in a user's own project.
run_example() {
    local source=$root/example/$1.cpp program=$root/build/example/$1 eigen options
    if [[ ! -f $source ]]; then
        echo "build.sh: there is no example/$1.cpp" >&2
        exit 2
    fi
    eigen=$(pkg-config --cflags eigen3 2>/dev/null || echo -I/usr/include/eigen3)
    read -ra options <<<"-std=c++17 -O2 -pthread ${eigen//-I/-isystem } ${CXXFLAGS:-}"
    mkdir -p "$root/build/example"
    "${CXX:-c++}" "${options[@]}" -I"$root" "$source" -o "$program"
    "$program"
}

# fresh_environment FOLDER: an empty virtual environment of $PYTHON, whose pip is in the array `pip`.
fresh_environment() {
    local complete='import ensurepip, sysconfig; open(sysconfig.get_path("include") + "/Python.h")'
    "${PYTHON:-python3}" -c "$complete" 2>/dev/null || require "${python_packages[@]}"
    "${PYTHON:-python3}" -m venv --clear "$1"
    pip=("$1/bin/python" -m pip --disable-pip-version-check)
}

# What pyproject.toml needs to build. It is kept, so that the next build compiles only what changed.
python_tools=$root/build/python/tools
install_python_tools() {
    local wanted
    command -v "${PYTHON:-python3}" >/dev/null || require "${python_packages[@]}"
    wanted=$(sed -n 's/^requires = \[\(.*\)\]$/\1/p' "$root/pyproject.toml" | grep -o '"[^"]*"' | tr -d '"')
    wanted+=$'\n'"# for $("${PYTHON:-python3}" -c 'import sys; print(sys.executable, sys.hexversion)')"
    [[ $(cat "$python_tools/installed" 2>/dev/null) != "$wanted" ]] || return 0
    rm -rf "$root/build/python/module"
    fresh_environment "$python_tools"
    echo "$wanted" >"$python_tools/wanted"
    quietly "${pip[@]}" install --no-compile -r "$python_tools/wanted"
    mv "$python_tools/wanted" "$python_tools/installed"
}

# build_wheel FOLDER sets `wheel`. Where the tool has been built, the two share their engines.
build_wheel() {
    require "${library_packages[@]}" "${cmake_packages[@]}"
    install_python_tools
    local folder=build/python/engines options=(-DCOMMON_SUBTREE_BUILD_TOOL=OFF)
    if [[ -f $root/build/build.ninja ]]; then
        folder=build options=()
    fi
    build_for_here $folder common_subtree_for_tool "${options[@]}"
    engines=$root/$folder/libs/compiled/libcommon_subtree_for_tool.a
    rm -f "$1"/common_subtree-*.whl
    echo "build.sh: building the wheel" >&2
    quietly "$python_tools/bin/python" -m pip wheel --no-deps --no-build-isolation -w "$1" "$root" \
        --config-settings "build-dir=$root/build/python/module" \
        --config-settings "cmake.define.CMAKE_CXX_FLAGS=${CXXFLAGS:-}" \
        --config-settings "cmake.define.COMMON_SUBTREE_ENGINES=$engines"
    wheel=$(echo "$1"/common_subtree-*.whl)
}

# The package must work with NumPy alone, before the tests bring what they need.
test_python() {
    local python=$root/build/python/test/bin/python
    build_wheel "$root/build/python"
    fresh_environment "$root/build/python/test"
    quietly "${pip[@]}" install --no-compile "$wheel"
    "$python" -I "$root/test/python/only_numpy.py"
    quietly "${pip[@]}" install --no-compile "${wheel}[test]"
    cd "$root"
    "$python" -I -m pytest -q "$@"
}

bench_python() {
    local folder=$root/build/python/bench options
    build_wheel "$root/build/python"
    fresh_environment "$folder"
    quietly "${pip[@]}" install --no-compile "$wheel" scipy lap
    read -ra options <<<"-std=c++17 -O2 -DNDEBUG -pthread $(pkg-config --cflags eigen3) ${CXXFLAGS:-}"
    "${CXX:-c++}" "${options[@]}" -I"$root" -I"$root/libs" -DBOOST_GRAPH_COMMON_SUBTREE_COMPILED -shared -fPIC \
        -fvisibility=hidden "$root/libs/benchmark/python/cpp_side.cpp" "$engines" -o "$folder/cpp_side.so"
    "$folder/bin/python" "$root/libs/benchmark/python/run.py" "$folder/cpp_side.so" "$@"
}

# The ranks stay on this machine, and talk through its memory and its loopback interface.
# Open MPI 5 has other names for these settings than the versions before it.
find_local_mpirun() {
    local_mpirun=(mpirun --host localhost --oversubscribe --mca pml ob1)
    if [[ $(mpirun --version) =~ \)\ [1-4]\. ]]; then
        local_mpirun+=(--mca plm isolated --mca btl "self,vader" --mca oob_tcp_if_include lo)
    else
        local_mpirun+=(--mca btl "self,sm" --prtemca prte_if_include lo)
    fi
}

# mpirun does not serve root, unless the user has told it to. Root's jobs then run as nobody.
without_root() {
    if ((EUID == 0)) && [[ -z ${OMPI_ALLOW_RUN_AS_ROOT:-} ]]; then
        HOME=/ setpriv --reuid nobody --regid nogroup --clear-groups "$@"
    else
        "$@"
    fi
}

# Goes to a temporary folder with copies of some files, which any user can read.
enter_copy_of() {
    copies=$(mktemp -d)
    trap 'rm -rf "$copies"' EXIT
    cp "$@" "$copies"
    chmod -R a+rX "$copies"
    cd "$copies"
}

main() {
    local command=${1:-}
    shift || true
    if [[ ${1:-} == python && $command =~ ^(test|bench)$ ]]; then
        "${command}_python" "${@:2}"
        return
    fi
    case $command in
    example)
        require "${library_packages[@]}"
        run_example "${1:-quick_start}"
        ;;
    run)
        require "${tool_packages[@]}"
        build_for_here build mcst
        exec "$root/build/bin/mcst" "$@"
        ;;
    test)
        require "${tool_packages[@]}" "${test_packages[@]}"
        build_for_here build/test all -DCOMMON_SUBTREE_BUILD_TESTS=ON -DCMAKE_BUILD_TYPE=Check
        ctest --test-dir "$root/build/test" --output-on-failure -j "$cores" "$@"
        ;;
    bench)
        require "${tool_packages[@]}" "${test_packages[@]}" "${bench_packages[@]}"
        build_for_here build run_benchmark -DCOMMON_SUBTREE_BUILD_BENCHMARKS=ON
        exec "$root/build/bin/run_benchmark" "$@"
        ;;
    mpi)
        require "${tool_packages[@]}" "${mpi_packages[@]}"
        build build/mpi mcst "${grouped[@]}" -DCOMMON_SUBTREE_WITH_MPI=ON -DCOMMON_SUBTREE_INSTRUCTION_SETS=native
        local tool=$root/build/mpi/bin/mcst
        if (($# == 0)); then
            enter_copy_of "$tool" "$root/example/data/painkillers.smi"
            tool=./mcst
            set -- pairs painkillers.smi --match subgraph --min-similarity 0.6 --tile-size 2
        fi
        find_local_mpirun
        without_root "${local_mpirun[@]}" -n "${RANKS:-2}" "$tool" "$@"
        ;;
    package)
        require "${tool_packages[@]}" "${package_packages[@]}"
        INSTRUCTION_SETS="avx2;avx512" build_for_here build package -DCOMMON_SUBTREE_BUILD_BENCHMARKS=OFF
        ;;
    wheel)
        INSTRUCTION_SETS="avx2;avx512" build_wheel "$root/build/wheel"
        echo "$wheel"
        ;;
    -h | --help) usage ;;
    *)
        usage >&2
        exit 2
        ;;
    esac
}

# The CI scripts read this file for its functions and lists.
if [[ ${BASH_SOURCE[0]} == "$0" ]]; then
    main "$@"
fi
