# The headers in the hands of other compilers, standards, versions of Boost and flags.
work=build/headers
mkdir -p $work
read -ra flags <<<"-Wall -Wextra -Wpedantic -Werror -I. $(pkg-config --cflags eigen3 | sed 's/-I/-isystem /')"
calls=test/headers/every_call.cpp
compiled=-DBOOST_GRAPH_COMMON_SUBTREE_COMPILED
in_parallel() { xargs -P "$(nproc)" -L 1 "$@"; }

echo "Each public header compiles alone."
read -ra mpi <<<"$(mpicxx --showme:compile | sed 's/-I/-isystem /g') -DOMPI_SKIP_MPICXX"
printf '%s\n' boost/graph/*.hpp | in_parallel clang++ -std=c++17 "${flags[@]}" "${mpi[@]}" $compiled \
    -fsyntax-only -x c++ /dev/null -include

echo "Each header of trees brings all the engines that it calls."
seq 0 9 | xargs -P "$(nproc)" -I {} clang++ -std=c++17 "${flags[@]}" -pthread -DHEADER={} test/headers/one_header.cpp -o $work/one_{}
for program in "$work"/one_?; do "$program"; done

echo "The dense solver includes nothing of Boost but its own parts."
used=$(g++ -std=c++17 "${flags[@]}" -M boost/graph/assignment_solver.hpp)
grep 'include/boost' <<<"$used" && exit 1

echo "Other compilers, standards and versions of Boost, and the macros of <windows.h>."
in_parallel env <<TEXT
g++ -std=c++20 ${flags[*]} -isystem $NEWER_BOOST -fsyntax-only $calls
clang++ -std=c++20 ${flags[*]} $compiled -fsyntax-only $calls
clang++ -std=c++17 ${flags[*]} -DWITH_MACROS_OF_WINDOWS -fsyntax-only $calls
clang++ -std=c++17 ${flags[*]} $compiled -fsyntax-only test/headers/archetypes.cpp
TEXT

echo "Two translation units with every header link, even if built for different processors."
eigen_macros="-DEIGEN_DEFAULT_TO_ROW_MAJOR -DEIGEN_DEFAULT_DENSE_INDEX_TYPE=int"
eigen_macros+=" -DEIGEN_INITIALIZE_MATRICES_BY_NAN -DEIGEN_NO_AUTOMATIC_RESIZING"
in_parallel clang++ -std=c++17 "${flags[@]}" -c $calls <<TEXT
$eigen_macros -o $work/first.o
$eigen_macros -DSECOND_UNIT -march=native -ffast-math -fno-fast-math -Wno-overriding-t-option -o $work/second.o
TEXT
clang++ -pthread $work/first.o $work/second.o -o $work/linked
$work/linked

echo "Sums of __int128 weights may exceed 64 bits."
clang++ -std=gnu++17 "${flags[@]}" -pthread test/headers/wide_sums.cpp -o $work/wide_sums
$work/wide_sums

echo "Flags that would give wrong answers are refused."
refused() {
    local expected=$1 said
    shift
    said=$("$@" -std=c++17 "${flags[@]}" -c -x c++ boost/graph/support/forbidden.hpp -o $work/refused.o 2>&1) && return 1
    grep -qF -- "$expected" <<<"$said"
}
for flag in -ffast-math -ffp-model=fast -funsafe-math-optimizations -fno-honor-infinities; do
    refused -fno-fast-math clang++ -O2 $flag
done
clang++ -O2 -fno-signed-zeros -std=c++17 "${flags[@]}" -c -x c++ boost/graph/support/forbidden.hpp -o $work/harmless.o
refused -mfpmath=sse g++ -mfpmath=387

echo "Each mistake gets one error, which says what to fix."
sed -n 's|^#.*if MISTAKE == \([0-9]*\) // |\1 |p' test/headers/mistakes.cpp | while read -r number expected; do
    said=$(clang++ -std=c++17 "${flags[@]}" $compiled -fsyntax-only "-DMISTAKE=$number" test/headers/mistakes.cpp 2>&1) && exit 1
    errors=$(grep ' error: ' <<<"$said")
    if [[ $errors != *"$expected"* || $errors == *$'\n'* ]]; then
        echo "$errors"
        exit 1
    fi
done
