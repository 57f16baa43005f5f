// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lists the similar pairs of words tile by tile, and runs the job again from its kept tiles.

#include <boost/graph/common_subtree_collection.hpp>
#include <boost/graph/common_subtree_tiles.hpp>

#include <iostream>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace bg = boost::graph;

/// Each word as a path with one letter at each vertex.
bg::numbered_collection as_paths(const std::vector<std::string>& words, std::size_t first,
                                 std::size_t end)
{
    bg::numbered_collection paths;
    for (std::size_t i = first; i < end; ++i)
    {
        const std::vector<int> letters(words[i].begin(), words[i].end());
        std::vector<std::pair<int, int>> edges;
        for (int v = 1; v < static_cast<int>(letters.size()); ++v)
            edges.emplace_back(v - 1, v);
        paths.add(letters, edges);
    }
    return paths;
}

int main()
{
    const std::vector<std::string> words{"forest", "street", "trees", "tree", "rest"};
    using job_type = bg::tiled_job<bg::numbered_collection, int>;
    std::map<std::size_t, job_type::pairs> kept;

    job_type job;
    job.min_similarity = 0.6;
    job.cut = [](const auto& add) {
        add(3);
        add(2);
    };
    job.load = [&](std::size_t first, std::size_t end) { return as_paths(words, first, end); };
    job.solve = [](const bg::job_tile<bg::numbered_collection>& tile) {
        job_type::pairs found;
        const auto add = [&](const job_type::pair& pair) { found.push_back(pair); };
        const auto similar = bg::min_similarity(tile.min_similarity);
        if (tile.rows)
            bg::all_pairs_common_subtrees(*tile.rows, tile.columns, add, similar);
        else
            bg::all_pairs_common_subtrees(tile.columns, add, similar.skip_diagonal(true));
        return found;
    };
    job.keep = [&](std::size_t tile, const job_type::pairs& found) { kept[tile] = found; };
    job.report = [&](const job_type::pair& pair) {
        std::cout << words[pair.first] << ' ' << words[pair.second] << '\n';
    };
    bg::run_tiled_job(job);

    std::cout << "again, from " << kept.size() << " kept tiles:\n";
    job.recall = [&](std::size_t tile) { return kept.at(tile); };
    bg::run_tiled_job(job);
}
