// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Several common subgraphs of two graphs with rings.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_FIND_SUBGRAPH_PIECES_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_FIND_SUBGRAPH_PIECES_IPP

#include <boost/graph/common_subtree/pieces/engine.hpp>
#include <boost/graph/common_subtree/pieces/search_progress.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Takes the heaviest common subgraph of what is left, again and again. The graphs stay whole, so
/// that a ring which has lost a vertex does not become a chain: the weights forbid the used
/// vertices.
template <class Score>
class subgraph_pieces final : pair_weights<Score>
{
public:
    struct piece
    {
        Score weight;
        vertex_mapping pairs;
    };

    subgraph_pieces(const weighed_ring_graph& g, const weighed_ring_graph& h,
                    const tree_weights<Score>& weights, Score piece_cost, search_progress& progress)
        : m_graphs{g, h}, m_weights(weights), m_piece_cost(piece_cost),
          m_progress(progress), m_is_used{std::vector<char>(g.graph->size()),
                                          std::vector<char>(h.graph->size())}
    {
    }

    std::vector<piece> pieces;
    bool is_proven = true;

    /// The first piece is taken whatever it weighs.
    void take_all(const bbp_options& options)
    {
        while (may_go_on(options))
        {
            piece next = solve(options);
            if (next.pairs.empty() || (!pieces.empty() && next.weight <= m_piece_cost))
                return;
            mark(next, true);
            pieces.push_back(std::move(next));
        }
    }

    /// Gives up each piece in turn for the heaviest that the others leave room for.
    void retake_each(const bbp_options& options)
    {
        for (piece& old : pieces)
        {
            mark(old, false);
            if (may_go_on(options))
                if (piece next = solve(options); next.weight > old.weight)
                    old = std::move(next);
            mark(old, true);
        }
    }

    Score weight() const
    {
        Score total = score_range<Score>::forbidden;
        for (const piece& each : pieces)
            total =
                &each == pieces.data() ? each.weight : Score(total + (each.weight - m_piece_cost));
        return total;
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        m_others.assign(others, others + count);
        weigh_items(m_weights.vertices, item, m_others, m_keys, m_found);
        if (m_weights.candidates)
        {
            m_weights.candidates->list(item, m_keys);
            std::sort(m_keys.begin(), m_keys.end());
        }
        for (int i = 0; i < count; ++i)
        {
            const bool is_allowed =
                m_is_used[0][item - m_graphs[0].first_item] == 0
                && m_is_used[1][others[i] - m_graphs[1].first_item] == 0
                && (!m_weights.candidates
                    || std::binary_search(m_keys.begin(), m_keys.end(), others[i]));
            out[i] = is_allowed ? m_found[i] : score_range<Score>::forbidden;
        }
    }

private:
    bool may_go_on(const bbp_options& options) const
    {
        const auto has_free = [](const std::vector<char>& is_used) {
            return std::find(is_used.begin(), is_used.end(), 0) != is_used.end();
        };
        return (is_proven || options.accept_unproven) && has_free(m_is_used[0])
               && has_free(m_is_used[1]);
    }

    /// A solver remembers weights, so each piece needs a new one.
    piece solve(const bbp_options& options)
    {
        const std::uint64_t pairs = std::uint64_t(m_is_used[0].size()) * m_is_used[1].size();
        m_progress.next_pass(pairs);
        m_progress.control().begin(pairs);
        bbp_solver<Score> solver(*this, m_weights.edges, options, m_progress.control());
        solver.set_second(m_graphs[1]);
        piece found{};
        const bbp_outcome<Score> outcome = solver.solve(m_graphs[0], &found.pairs);
        is_proven = is_proven && outcome.is_proven;
        found.weight = outcome.score;
        if (!score_range<Score>::is_allowed(outcome.score))
            found.pairs.clear();
        return found;
    }

    void mark(const piece& which, bool is_used)
    {
        for (const auto& [u, x] : which.pairs)
            m_is_used[0][u] = m_is_used[1][x] = static_cast<char>(is_used);
    }

    std::array<weighed_ring_graph, 2> m_graphs;
    tree_weights<Score> m_weights;
    Score m_piece_cost;
    search_progress& m_progress;
    std::array<std::vector<char>, 2> m_is_used;

    // The solver works on one thread.
    mutable std::vector<int> m_others;
    mutable std::vector<int> m_keys;
    mutable plain_vector<Score> m_found;
};

/// The heaviest piece often ends in one vertex of a ring, which spoils that ring for the next
/// piece. So a second attempt leaves such vertices to the end.
template <class Score>
bbp_outcome<Score> find_subgraph_pieces(const weighed_ring_graph& g, const weighed_ring_graph& h,
                                        const tree_weights<Score>& weights, Score piece_cost,
                                        const bbp_options& options, work_control& control,
                                        std::vector<embedded_pair>* mapping)
{
    search_progress progress(control, std::uint64_t(g.graph->size()) * h.graph->size());
    subgraph_pieces<Score> plain(g, h, weights, piece_cost, progress);
    plain.take_all(options);

    subgraph_pieces<Score> whole_rings(g, h, weights, piece_cost, progress);
    if (options.lone_ring_vertices && plain.weight() > piece_cost
        && (plain.is_proven || options.accept_unproven))
    {
        bbp_options strict = options;
        strict.lone_ring_vertices = false;
        whole_rings.take_all(strict);
        whole_rings.retake_each(options);
        whole_rings.take_all(options);
    }

    const subgraph_pieces<Score>& best =
        whole_rings.weight() > plain.weight() ? whole_rings : plain;
    if (mapping)
    {
        mapping->clear();
        for (const auto& each : best.pieces)
        {
            const auto first = static_cast<int>(mapping->size());
            for (const auto& [u, x] : each.pairs)
                mapping->push_back(
                    {{u, x}, first == static_cast<int>(mapping->size()) ? none : first, {}});
        }
    }
    return {best.weight(), plain.is_proven && whole_rings.is_proven};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
