// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Chooses how to find an agreement subtree, and completes its leaves to a mapping.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_FIND_AGREEMENT_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_FIND_AGREEMENT_IPP

#include <boost/graph/common_subtree/agreement/agreement_as_embedding.hpp>
#include <boost/graph/common_subtree/agreement/span_walk.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Names each vertex of `forest` where some of `leaves` branch, in a way that does not depend on
/// the tree's own ids: by the second least of the least leaves of its branches. Returns the vertex
/// of each name, or `none`. Without a root, the first leaf serves as one.
inline std::vector<int> name_branch_vertices(const flat_forest& forest, int root,
                                             const std::vector<agreeing_pair>& leaves, int side)
{
    struct least_leaves
    {
        int first;
        int second;
    };
    const int count = static_cast<int>(leaves.size());
    assert(count > 0);
    const int top = root != none ? root : leaves[0][side];
    plain_vector<least_leaves> least(forest.nodes.size(), {count, count});
    for (int i = root != none ? 0 : 1; i < count; ++i)
        least[leaves[i][side]].first = i;

    std::vector<int> named(count + 1, none);
    const parent_links links(forest, top);
    for (const int v : links.order)
    {
        named[least[v].second] = v;
        if (v == top)
            break;
        least_leaves& above = least[links.parent[v]];
        above.second = std::min(above.second, std::max(above.first, least[v].first));
        above.first = std::min(above.first, least[v].first);
    }
    named.pop_back();
    return named;
}

inline void add_branch_vertices(const taxon_forest& first, const taxon_forest& second,
                                std::vector<agreeing_pair>& mapping)
{
    enum : int
    {
        first_side,
        second_side
    };
    const std::vector<int> in_first =
        name_branch_vertices(first.forest, first.root, mapping, first_side);
    const std::vector<int> in_second =
        name_branch_vertices(second.forest, second.root, mapping, second_side);
    for (std::size_t name = 0; name < in_first.size(); ++name)
        if (in_first[name] != none)
            mapping.push_back({in_first[name], in_second[name]});
}

/// The leaves are listed by their numbers in `g` and `h`.
inline int find_agreeing_leaves(const leaf_tree& g, const leaf_tree& h, const span_sizes& sizes,
                                bool is_rooted, work_control& control,
                                std::vector<agreeing_pair>* leaves)
{
    // A leaf of a span takes about as long as this many vertex pairs of an embedding.
    constexpr std::uint64_t pairs_per_leaf = 8;
    constexpr std::uint64_t work_of_setting_up = 4096;
    // With distinct taxa the spans are never much slower, and for rooted ladders far quicker.
    const bool has_small_spans =
        (!g.repeats_taxa && !h.repeats_taxa)
        || sizes.leaves <= std::uint64_t(g.size()) * h.size() / pairs_per_leaf + work_of_setting_up;
    try
    {
        if (g.trees == 1 && h.trees == 1 && has_small_spans)
        {
            control.begin(sizes.leaves);
            span_walk walk(g, h, sizes, is_rooted, control);
            const agreement best = walk.run();
            if (leaves)
                *leaves = walk.spell_out(best);
            return leaves_of(best);
        }
    }
    catch (const memory_limit_exceeded&)
    {
        // The embedding needs less, and throws in turn if even that is too much.
    }
    if (std::min(g.leaves(), h.leaves()) <= score_range<std::int16_t>::largest_sum)
        return agreement_as_embedding<std::int16_t>(g, h, is_rooted, control, leaves);
    return agreement_as_embedding<std::int32_t>(g, h, is_rooted, control, leaves);
}

BOOST_GRAPH_ENGINE_INLINE int find_agreement(const taxon_forest& first, const taxon_forest& second,
                                             work_control& control,
                                             std::vector<agreeing_pair>* mapping)
{
    if (mapping)
        mapping->clear();
    const bool is_rooted = first.root != none;
    assert(is_rooted == (second.root != none));
    const std::array<leaf_tree, 2> trees = shared_leaf_trees(first, second);
    if (trees[0].leaves() == 0)
        return 0;

    const std::array<span_sizes, 2> sizes{span_sizes(trees[0], trees[1], control.memory_limit()),
                                          span_sizes(trees[1], trees[0], control.memory_limit())};
    // G is the shallower tree, whose spans are smaller.
    const int g = sizes[1].leaves < sizes[0].leaves ? 1 : 0;
    const int h = 1 - g;
    const int count =
        find_agreeing_leaves(trees[g], trees[h], sizes[g], is_rooted, control, mapping);
    if (mapping)
    {
        for (agreeing_pair& pair : *mapping)
            pair = {trees[0].vertex[pair[g]], trees[1].vertex[pair[h]]};
        add_branch_vertices(first, second, *mapping);
    }
    return count;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
