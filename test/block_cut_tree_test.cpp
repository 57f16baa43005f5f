// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Block-cut trees: against the definitions, by removing each vertex.

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <boost/graph/block_cut_tree.hpp>
#include <boost/pending/disjoint_sets.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <set>

using namespace support;

namespace
{
/// Names the component of each vertex once `removed` is gone.
std::vector<int> components_without(int order, const pairs& ends, int removed)
{
    boost::disjoint_sets_with_storage<> sets(order);
    for (const auto& [a, b] : ends)
        if (a != removed && b != removed)
            sets.union_set(a, b);
    std::vector<int> component(order);
    for (int v = 0; v < order; ++v)
        component[v] = sets.find_set(v);
    return component;
}

/// Two edges share a block unless some vertex separates them.
bool share_a_block(int order, const pairs& ends, std::pair<int, int> e, std::pair<int, int> f)
{
    for (int v = 0; v < order; ++v)
    {
        const std::vector<int> component = components_without(order, ends, v);
        if (component[e.first == v ? e.second : e.first]
            != component[f.first == v ? f.second : f.first])
            return false;
    }
    return true;
}
} // namespace

BOOST_AUTO_TEST_SUITE(block_cut_trees)

BOOST_AUTO_TEST_CASE(random_multigraphs)
{
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round)
    {
        const int order = 1 + families::below(10, random);
        pairs ends(families::below(order + 5, random));
        for (auto& [a, b] : ends)
        {
            a = families::below(order, random);
            b = families::below(order, random);
        }
        const graph g = make_graph(order, ends);
        const auto tree = bg::block_cut_tree(g);
        BOOST_TEST(bg::maximum_common_subtree_weight(tree, tree).has_value());

        std::vector<int> block_of(ends.size(), -1);
        std::vector<std::set<std::size_t>> blocks_at(order);
        for (std::size_t node = 0; node < num_vertices(tree); ++node)
        {
            for (const auto e : tree[node].edges)
                block_of[g[e]] = static_cast<int>(node);
            for (const std::size_t v : tree[node].vertices)
                if (tree[node].is_block)
                    blocks_at[v].insert(node);
        }
        for (std::size_t e = 0; e < ends.size(); ++e)
        {
            BOOST_TEST((block_of[e] < 0) == (ends[e].first == ends[e].second));
            for (std::size_t f = 0; f < e; ++f)
                if (block_of[e] >= 0 && block_of[f] >= 0)
                    BOOST_TEST((block_of[e] == block_of[f])
                               == share_a_block(order, ends, ends[e], ends[f]));
        }
        std::ptrdiff_t cuts = 0;
        for (std::size_t node = 0; node < num_vertices(tree); ++node)
            if (const auto [first, end] = adjacent_vertices(node, tree);
                !tree[node].is_block && ++cuts > 0)
                BOOST_TEST(
                    (std::set<std::size_t>(first, end) == blocks_at[tree[node].vertices.at(0)]));
        BOOST_TEST(std::count(blocks_at.begin(), blocks_at.end(), std::set<std::size_t>()) == 0);
        BOOST_TEST(cuts == std::count_if(blocks_at.begin(), blocks_at.end(), [](auto& blocks) {
                       return blocks.size() > 1;
                   }));
    }
}

BOOST_AUTO_TEST_CASE(depth_needs_no_recursion)
{
    BOOST_TEST(num_vertices(bg::block_cut_tree(make_graph(families::path(100000)))) == 199997U);
    BOOST_TEST(num_vertices(bg::block_cut_tree(graph())) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
