// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The search for several common subtrees, which also finds differences.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_SUBTREE_SEARCH_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_SUBTREE_SEARCH_HPP

#include <boost/graph/common_subtree/pieces/engine.hpp>
#include <boost/graph/common_subtree/pieces/piece_taker.hpp>
#include <boost/graph/common_subtree/pieces/refinement.hpp>
#include <boost/graph/common_subtree/pieces/select_pieces.hpp>
#include <boost/graph/common_subtree/pieces/window_parts.hpp>
#include <boost/graph/support/score_converter.hpp>

#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// `find_subtree` as a `piece_engine`. A piece's joins are left to the `chosen_pairs`.
template <class Score>
std::optional<Score> find_subtree_piece(const engine_input<Score>& input,
                                        std::vector<embedded_pair>* piece)
{
    plain_vector<mapped_pair> mapping;
    const std::optional<Score> weight = find_subtree(input, &mapping);
    piece->reserve(mapping.size());
    for (const mapped_pair& pair : mapping)
        piece->push_back({pair.vertices, none, {}});
    return weight;
}

template <class Score>
piece_engine<Score> subtree_engine()
{
    return {find_subtree_piece<Score>, subtree_recurrence<Score>()};
}

/// The gains of joins are added to weights, so they must be as small as those.
template <class Score>
void check_piece_cost(const piece_problem<Score>& problem)
{
    const int terms = piece_headroom * std::min(problem.g.size(), problem.h.size());
    if (!score_converter<Score>(terms).accepts(problem.piece_cost))
        throw score_overflow("the piece cost is so large that sums would overflow");
}

/// As `take_all` on all free vertices, but in windows of at most about `size` vertices of each
/// forest, and in smaller ones where those do not fit in memory.
template <class Score>
void take_in_windows(const piece_forests& problem, chosen_pairs& pairs, piece_taker<Score>& taker,
                     label_rule rule, Score least_gain, std::size_t size)
{
    constexpr std::size_t least_size = 16;
    for (part_rule parts = part_rule::by_parents;;)
    {
        const vertex_lists free = pairs.free_vertices();
        const std::size_t most = std::max(free[0].size(), free[1].size());
        try
        {
            if (most <= size || free[0].size() * free[1].size() <= size * size)
                return void(taker.take_all(free, rule, least_gain));
            for (vertex_lists& members : cut_into_windows(problem, pairs, parts, size))
                taker.take_all(std::move(members), rule, least_gain);
            if (std::exchange(parts, part_rule::evenly) == part_rule::evenly)
                return;
        }
        catch (const memory_limit_exceeded&)
        {
            size = std::min(size, most) / 2;
            if (size < least_size)
                throw;
        }
    }
}

/// Adds pieces to those of `pairs`, and improves them all.
template <class Score>
void search_subtree_pieces(const piece_problem<Score>& problem, chosen_pairs& pairs,
                           search_progress& progress)
{
    check_piece_cost(problem);
    piece_taker<Score> taker(problem, pairs, subtree_engine<Score>(), progress);
    constexpr std::size_t whole = INT32_MAX;
    // A piece that may change labels would spread over all that other pieces could match exactly.
    // Single pairs wait, since they would take vertices that were only relabelled.
    take_in_windows(problem, pairs, taker, label_rule::equal, problem.label_reward(), whole);
    if (problem.widest_rule() == label_rule::any)
    {
        take_in_windows(problem, pairs, taker, label_rule::any, Score(0),
                        window_size_for_any_labels(problem, pairs));
        // Equal labels that lay in different windows.
        take_in_windows(problem, pairs, taker, label_rule::equal, Score(0), whole);
    }
    if (problem.keeps_order)
        select_pieces(problem, pairs);
    const auto retake = [&](const vertex_lists& members, label_rule first_rule) {
        using change = refinement::weight_change;
        const piece_sum<Score> gain = taker.retake(members, first_rule);
        return gain > 0 ? change::rises : gain == 0 ? change::stays : change::falls;
    };
    refinement(problem, pairs, retake, progress).run();
    select_pieces(problem, pairs);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
