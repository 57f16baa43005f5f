// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Cuts the free vertices into several windows, where one would be too large.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_WINDOW_PARTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_WINDOW_PARTS_HPP

#include <boost/graph/common_subtree/pieces/window.hpp>

#include <algorithm>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
enum class part_rule
{
    by_parents, // Subtrees come together if they hang below the two vertices of one pair.
    evenly      // Each window gets its share of both forests.
};

/// Windows of about `size` vertices of each forest. A subtree of free vertices is cut as seldom as
/// can be.
template <class Score>
std::vector<vertex_lists> cut_into_windows(const piece_problem<Score>& problem,
                                           const chosen_pairs<Score>& pairs, part_rule rule,
                                           std::size_t size)
{
    struct placed_vertex
    {
        double place; // The vertex of H that it belongs below, and a fraction.
        int side;
        int v;
    };
    const auto by_place = [](const placed_vertex& a, const placed_vertex& b) {
        return a.place < b.place;
    };
    std::vector<placed_vertex> all;
    plain_vector<int> open;
    for (const int side : {0, 1})
    {
        const flat_forest& forest = side == 0 ? problem.g : problem.h;
        const auto first = static_cast<std::ptrdiff_t>(all.size());
        for (const int top : pairs.free_vertices(side))
        {
            const int parent = forest.nodes[top].parent;
            if (parent != none && pairs.is_free(side, parent))
                continue;
            const int below = rule == part_rule::evenly ? 0
                              : side == 0               ? pairs.image(parent)
                                                        : parent;
            for (open.push_back(top); !open.empty();)
            {
                const flat_forest::node& own = forest.nodes[open.back()];
                all.push_back({static_cast<double>(below), side, open.back()});
                open.pop_back();
                for (int child = own.first_child + own.children - 1; child >= own.first_child;
                     --child)
                    if (pairs.is_free(side, child))
                        open.push_back(child);
            }
        }
        std::stable_sort(all.begin() + first, all.end(), by_place);
        for (auto run = all.begin() + first; run != all.end();)
        {
            const auto end = std::upper_bound(run, all.end(), *run, by_place);
            const auto count = static_cast<double>(end - run);
            for (double rank = 0; run != end; ++run, ++rank)
                run->place += rank / count;
        }
        std::inplace_merge(all.begin(), all.begin() + first, all.end(), by_place);
    }

    std::vector<vertex_lists> windows((all.size() + 2 * size - 1) / (2 * size));
    for (std::size_t i = 0; i < all.size(); ++i)
        windows[i / (2 * size)][all[i].side].push_back(all[i].v);
    for (vertex_lists& members : windows)
        for (plain_vector<int>& list : members)
            std::sort(list.begin(), list.end());
    return windows;
}

/// Pairs with other labels are all allowed, so their table is a full one even where that of equal
/// labels is sparse. This is the size of the windows that keeps their work in proportion to that
/// table.
template <class Score>
std::size_t window_size_for_any_labels(const piece_problem<Score>& problem,
                                       std::size_t free_vertices)
{
    constexpr double least_size = 128;
    constexpr double cost_of_sparse_pair = 8; // In pairs of a full table.
    constexpr double passes = 6;
    plain_vector<int> counts(*std::max_element(problem.labels[0].begin(), problem.labels[0].end())
                             + 1);
    for (const int label : problem.labels[0])
        ++counts[label];
    double equal_pairs = 0;
    for (const int label : problem.labels[1])
        equal_pairs += label < static_cast<int>(counts.size()) ? counts[label] : 0;
    const double work = std::min(cost_of_sparse_pair * equal_pairs,
                                 static_cast<double>(problem.g.size()) * problem.h.size());
    return static_cast<std::size_t>(
        std::max(least_size, work / passes / static_cast<double>(free_vertices + 1)));
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
