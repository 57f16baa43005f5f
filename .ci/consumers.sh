# Each way of getting the library, tried from an empty folder outside the checkout. The stage
# `tests` tries the Debian package.
source build.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Enters a new folder with the examples and the trial's build file, if it has one.
begin() {
    echo "$1"
    mkdir "$work/$1"
    cd "$work/$1" || return
    cp "$root"/example/{quick_start,column_prices}.cpp .
    [[ ! -d $root/test/consumers/$1 ]] || cp "$root/test/consumers/$1"/* .
}
check() { "$1" | grep -q '^4 vertices'; }
clone() { git clone -q "$root" common_subtree; }

# As a dependency the library must add no source file and no flag for the processor.
with_cmake() {
    quietly cmake -S . -B out -G Ninja -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "$@"
    quietly cmake --build out
    grep '"file"' out/compile_commands.json | grep -v 'quick_start\|column_prices' && exit 1
    [[ -z $(find out -name '*.a') ]]
    grep -e -march -e ' -W' -e ' -O' out/compile_commands.json && exit 1
    check out/app
}

begin install
clone
prefix=$work/prefix
{
    cmake -S common_subtree -B out -DCOMMON_SUBTREE_BUILD_TOOL=OFF
    cmake --install out --prefix "$prefix"
} >/dev/null

begin find_package
with_cmake "-DCMAKE_PREFIX_PATH=$prefix"
out/solver_only | grep -qx 'profit 20'

begin fetch_content
with_cmake "-Drepository_url=file://$root" "-Dcommit=$(git -C "$root" rev-parse HEAD)"

begin add_subdirectory
clone
with_cmake

begin b2
clone
quietly b2
check ./app

begin pkg-config
export PKG_CONFIG_PATH=$prefix/share/pkgconfig
# shellcheck disable=SC2046
c++ -std=c++17 quick_start.cpp $(pkg-config --cflags --libs common_subtree) -o app
check ./app

begin include_path
clone
c++ -std=c++17 -O2 -Icommon_subtree -I/usr/include/eigen3 -pthread quick_start.cpp -o app
check ./app
