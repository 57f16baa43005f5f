// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The changes between two rooted forests, from the best pieces that can be found.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_FIND_DIFFERENCE_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_FIND_DIFFERENCE_IPP

#include <boost/graph/common_subtree/pieces/engine.hpp>
#include <boost/graph/common_subtree/pieces/plain_pairs.hpp>
#include <boost/graph/common_subtree/pieces/subtree_search.hpp>

#include <stdexcept>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Puts a new vertex 0 above the roots of a forest that is numbered level by level. Its item is a
/// dummy, and the edges to it are `none`.
inline void add_common_root(flat_forest& forest)
{
    int roots = 0;
    for (flat_forest::node& v : forest.nodes)
    {
        if (v.parent == none)
        {
            v.edge = none;
            v.rank = roots++;
        }
        ++v.parent;
        ++v.first_child;
    }
    forest.nodes.insert(forest.nodes.begin(), {0, none, none, 0, 1, roots, 0});
    forest.number_by_levels();
}

/// Lists the vertices from `first` on, which leaves out a common root.
inline forest_changes list_changes(const piece_forests& problem, const chosen_pairs& pairs,
                                   int first)
{
    const flat_forest& g = problem.g;
    const flat_forest& h = problem.h;
    const auto items_of = [&](int u) {
        return std::array{g.nodes[u].item, h.nodes[pairs.image(u)].item};
    };
    const auto stays = [&](int u) {
        const int above = h.nodes[pairs.image(u)].parent;
        return g.nodes[u].parent == none ? above == none : pairs.image(g.nodes[u].parent) == above;
    };
    forest_changes changes;
    changes.mapping.reserve(std::min(g.size(), h.size()));
    plain_vector<chain_member<int>> staying;
    for (int u = first; u < g.size(); ++u)
    {
        if (pairs.is_free(0, u))
        {
            changes.unpaired[0].push_back(g.nodes[u].item);
            continue;
        }
        changes.mapping.push_back(items_of(u));
        if (!stays(u))
            changes.moved.push_back(items_of(u));
        if (!problem.are_equal(u, pairs.image(u)))
            changes.relabelled.push_back(items_of(u));
        if (!problem.keeps_order || g.nodes[u].children < 2)
            continue;
        staying.clear();
        const int end = g.nodes[u].first_child + g.nodes[u].children;
        for (int child = g.nodes[u].first_child; child < end; ++child)
            if (!pairs.is_free(0, child) && stays(child))
                staying.push_back({child, pairs.image(child), 1});
        keep_rising_chain(staying);
        auto in_order = staying.begin();
        for (int child = g.nodes[u].first_child; child < end; ++child)
            if (in_order != staying.end() && in_order->vertex == child)
                ++in_order;
            else if (!pairs.is_free(0, child) && stays(child))
                changes.reordered.push_back(items_of(child));
    }
    for (int x = first; x < h.size(); ++x)
        if (pairs.is_free(1, x))
            changes.unpaired[1].push_back(h.nodes[x].item);
    return changes;
}

/// With a piece cost of 1, the number of changes is the number of vertices less the weight. For a
/// pair saves two vertices, one of which a new label takes back, and each piece but that of the
/// roots is a move.
template <class Score>
forest_changes find_difference(const engine_input<Score>& input, Score piece_cost,
                               shared_labels labels)
{
    assert(input.asked != rooting::none);
    piece_problem<Score> problem = make_piece_problem(input, piece_cost);
    problem.rewards_labels = true;
    problem.labels = {labels_by_vertex(problem.g, labels.of_g),
                      labels_by_vertex(problem.h, labels.of_h)};
    if (problem.g.size() < input.g.size() || problem.h.size() < input.h.size())
        throw std::invalid_argument("a graph has vertices that its root does not reach: for the "
                                    "difference of forests, use keep_direction");
    std::vector<int> scratch;
    const auto is_allowed = [&](int u, int x) { return problem.is_allowed(u, x, scratch); };
    const bool has_common_roots = !problem.pairs_roots;
    if (has_common_roots)
    {
        add_common_root(problem.g);
        add_common_root(problem.h);
        for (plain_vector<int>& own : problem.labels)
            own.insert(own.begin(), labels.count);
        problem.pairs_roots = true;
    }
    else if (!is_allowed(0, 0))
        throw std::invalid_argument("the two roots must be a pair, but that pair is forbidden");

    search_progress progress(input.control, problem.pair_count());
    chosen_pairs pairs(problem);
    pairs.set_pair(0, 0);
    if (plain_pairs plain(problem, pairs, is_allowed); !plain.pair_names(labels.count + 1))
    {
        plain.pair_equal_subtrees();
        select_pieces(problem, pairs);
        search_subtree_pieces(problem, pairs, progress);
    }
    return list_changes(problem, pairs, has_common_roots ? 1 : 0);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
