// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The case that needs no search: no vertex has more than one allowed partner.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_SOLE_PARTNERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_SOLE_PARTNERS_HPP

#include <boost/graph/common_subtree/pieces/chosen_pairs.hpp>
#include <boost/graph/common_subtree/trees/tables/allowed_pairs.hpp>

#include <numeric>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Sets every allowed pair, and no joins. Returns false as soon as it meets a vertex with a second
/// partner, and `pairs` is then of no use.
template <class Score>
bool pair_sole_partners(const piece_problem<Score>& problem, chosen_pairs& pairs,
                        work_control& control)
{
    const forest_pair forests(problem.g, problem.h, rooting::none, {}, false);
    const std::optional<allowed_pairs> listed =
        allowed_pairs::find(forests, problem.weights, control);
    std::vector<int> others(listed ? 0 : problem.h.size());
    std::iota(others.begin(), others.end(), 0);
    std::vector<int> items;
    std::vector<int> keys;
    plain_vector<Score> weights;
    for (int u = 0; u < problem.g.size(); ++u)
    {
        if (listed)
            others.assign(listed->of(u).begin(), listed->of(u).end());
        else if (problem.weights.candidates)
            return false; // The lists did not fit in memory.
        items.clear();
        for (const int x : others)
            items.push_back(problem.h.nodes[x].item);
        weigh_items(problem.weights.vertices, problem.g.nodes[u].item, items, keys, weights);
        control.poll(others.size());
        for (std::size_t i = 0; i < others.size(); ++i)
        {
            if (!score_range<Score>::is_allowed(weights[i]))
                continue;
            if (!pairs.is_free(0, u) || !pairs.is_free(1, others[i]))
                return false;
            pairs.set_pair(u, others[i]);
        }
    }
    return true;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
