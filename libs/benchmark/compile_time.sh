#!/usr/bin/env bash
# Times the compiler on a file with one call, beside one with a call of BGL's search.
set -euo pipefail
root=$(dirname "$0")/../..

program() {
    cat <<TEXT
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/$1.hpp>
using tree = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
void call(const tree& g, const tree& h) { $2; }
TEXT
}

least_seconds() {
    local TIMEFORMAT=%U
    for _ in 1 2 3; do
        { time "$1" -std=c++17 "$2" "${@:4}" -I"$root" -isystem /usr/include/eigen3 -c -x c++ - -o /dev/null <<<"$3"; } 2>&1
    done | sort -n | head -n 1
}

ours=$(program maximum_common_subtree 'boost::graph::maximum_common_subtree(g, h)')
theirs=$(program mcgregor_common_subgraphs \
    'boost::mcgregor_common_subgraphs(g, h, true, [](auto, auto, auto) { return true; })')
echo '| compiler | header-only | compiled | mcgregor | header-only / mcgregor |'
echo '| --- | --- | --- | --- | --- |'
for compiler in g++ clang++; do
    for level in -O0 -O2; do
        alone=$(least_seconds $compiler $level "$ours")
        linked=$(least_seconds $compiler $level "$ours" -DBOOST_GRAPH_COMMON_SUBTREE_COMPILED)
        echo "$compiler $level $alone $linked $(least_seconds $compiler $level "$theirs")" |
            awk '{ printf "| %s %s | %.2f s | %.2f s | %.2f s | %.2fx |\n", $1, $2, $3, $4, $5, $3 / $5 }'
    done
done
