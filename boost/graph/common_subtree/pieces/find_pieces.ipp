// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Several common subtrees or embeddings of two forests.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_FIND_PIECES_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_FIND_PIECES_IPP

#include <boost/graph/common_subtree/pieces/engine.hpp>
#include <boost/graph/common_subtree/pieces/sole_partners.hpp>
#include <boost/graph/common_subtree/pieces/subtree_search.hpp>

#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline plain_vector<int> vertices_by_item(const flat_forest& forest, int items)
{
    plain_vector<int> vertices(items);
    for (int v = 0; v < forest.size(); ++v)
        vertices[forest.nodes[v].item] = v;
    return vertices;
}

inline plain_vector<int> items_by_vertex(const flat_forest& forest)
{
    plain_vector<int> items(forest.size());
    for (int v = 0; v < forest.size(); ++v)
        items[v] = forest.nodes[v].item;
    return items;
}

/// The best single piece, whose vertices become those of the problem.
template <class Score>
found_piece<Score> find_first_piece(const engine_input<Score>& input,
                                    const piece_problem<Score>& problem, piece_engine<Score> engine,
                                    search_progress& progress)
{
    progress.next_pass(problem.pair_count());
    found_piece<Score> piece;
    piece.weight =
        engine
            .find({input.g, input.h, input.weights, input.asked, input.roots, progress.control()},
                  &piece.pairs)
            .value_or(piece.weight);
    rename_vertices(piece.pairs, {vertices_by_item(problem.g, input.g.size()),
                                  vertices_by_item(problem.h, input.h.size())});
    return piece;
}

/// Returns the weight of the pairs and joins, and lists them piece by piece.
template <class Score>
std::optional<Score> list_pieces(const piece_problem<Score>& problem, const chosen_pairs& pairs,
                                 std::vector<embedded_pair>* mapping)
{
    std::optional<piece_sum<Score>> total;
    plain_vector<std::array<int, 2>> listed; // A vertex of G, and the place of its parent's pair.
    for (int top = 0; top < problem.g.size(); ++top)
    {
        if (pairs.is_free(0, top) || pairs.is_joined(top))
            continue;
        total = total ? *total - problem.piece_cost : 0;
        listed.push_back({top, none});
        for (std::size_t next = listed.size() - 1; next < listed.size(); ++next)
        {
            const int u = listed[next][0];
            *total += problem.pair_weight(u, pairs.image(u));
            const flat_forest::node& own = problem.g.nodes[u];
            for (int child = own.first_child; child < own.first_child + own.children; ++child)
                if (pairs.is_joined(child))
                {
                    *total += problem.join_weight(child, pairs.image(child), pairs.image(u));
                    listed.push_back({child, static_cast<int>(next)});
                }
        }
    }
    if (mapping)
    {
        mapping->clear();
        mapping->reserve(listed.size());
        for (const auto& [u, from] : listed)
            mapping->push_back(
                {{problem.g.nodes[u].item, problem.h.nodes[pairs.image(u)].item}, from, {}});
    }
    return total ? std::optional(static_cast<Score>(*total)) : std::nullopt;
}

/// One piece alone. It is connected, so every edge between its vertices is a join.
inline chosen_pairs pairs_of(const piece_forests& problem, const std::vector<embedded_pair>& piece)
{
    chosen_pairs pairs(problem);
    pairs.set_pairs(piece);
    for (const embedded_pair& pair : piece)
    {
        const int u = pair.vertices[0];
        pairs.set_joined(u, pairs.image(problem.g.nodes[u].parent) != none);
    }
    return pairs;
}

template <class Score>
std::optional<Score> find_subtree_pieces(const engine_input<Score>& input, Score piece_cost,
                                         std::vector<embedded_pair>* mapping)
{
    piece_problem<Score> problem = make_piece_problem(input, piece_cost);
    if (chosen_pairs sole(problem); pair_sole_partners(problem, sole, input.control)
                                    && (!problem.pairs_roots || sole.image(0) == 0))
    {
        select_pieces(problem, sole);
        return list_pieces(problem, sole, mapping);
    }

    search_progress progress(input.control, problem.pair_count());
    const found_piece<Score> first =
        find_first_piece(input, problem, subtree_engine<Score>(), progress);
    chosen_pairs pairs = pairs_of(problem, first.pairs);
    // With the roots a pair, the first piece may be lighter than the next.
    if (first.pairs.empty() || (first.weight <= piece_cost && !problem.pairs_roots)
        || piece_cost == largest_skip_cost<Score>)
        return list_pieces(problem, pairs, mapping);

    if (const pair_weights<Score>& given = input.weights.vertices; given.needs_equal_labels)
        problem.labels = {labels_by_vertex(problem.g, given.labels),
                          labels_by_vertex(problem.h, given.other_labels)};
    search_subtree_pieces(problem, pairs, progress);
    const std::optional<Score> weight = list_pieces(problem, pairs, mapping);
    if (weight > first.weight)
        return weight;
    // Rounding must not make the answer lighter, and a tie goes to the fewer pieces.
    list_pieces(problem, pairs_of(problem, first.pairs), mapping);
    return first.weight;
}

template <class Score>
std::optional<Score> find_embedding_pieces(const engine_input<Score>& input, Score piece_cost,
                                           std::vector<embedded_pair>* mapping)
{
    const piece_problem<Score> problem = make_piece_problem(input, piece_cost);
    search_progress progress(input.control, problem.pair_count());
    const piece_engine<Score> engine{find_embedding<Score>, embedding_recurrence<Score>()};
    const found_piece<Score> first = find_first_piece(input, problem, engine, progress);
    if (first.pairs.empty())
        return std::nullopt;
    chosen_pairs pairs(problem);
    piece_taker<Score> taker(problem, pairs, engine, progress);
    taker.take(first);
    if (first.weight > piece_cost || problem.pairs_roots)
        taker.take_all(pairs.free_vertices(), label_rule::any);
    if (mapping)
    {
        *mapping = std::move(taker.embeddings.pairs);
        rename_vertices(*mapping, {items_by_vertex(problem.g), items_by_vertex(problem.h)});
    }
    return taker.embeddings.weight;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
