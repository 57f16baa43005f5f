// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Follows a best embedding where the table has not kept its rows.
//
// That needs the rows of G from the top down, but they are computed from the bottom up, and all of
// them may not fit in memory. So a large tree is cut into pieces. One pass saves the rows at the
// cuts, and each piece is computed again from those when the embedding enters it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EMBEDDING_TRACER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EMBEDDING_TRACER_HPP

#include <boost/graph/common_subtree/forest/tree_piece.hpp>
#include <boost/graph/common_subtree/trees/answers/embedding_walk.hpp>

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
class embedding_tracer
{
public:
    /// `h` hangs from the image of the topmost vertex or, if that is skipped, from its edge.
    embedding_tracer(const flat_forest& g, const flat_forest& h, const tree_weights<Score>& weights,
                     work_control& control, std::vector<embedded_pair>& mapping)
        : m_g(g), m_weights(weights), m_control(control),
          m_layout(make_layout<Score>(h, direction::downward, true)),
          m_walk(h, m_layout, weights, mapping)
    {
        const std::size_t budget = std::min<std::size_t>(control.memory_limit() / 8, most_bytes);
        m_rows_that_fit = static_cast<int>(std::clamp<std::size_t>(
            budget / (sizeof(Score) * m_layout.longest_row() + 1), least_rows, INT32_MAX));
    }

    void trace(int top, bool is_top_skipped)
    {
        // The ends of an edge that `h` hangs from are its vertices 1 and 2.
        trace_piece(is_top_skipped ? walker{top, 1, 2, true} : walker{top, 0, none, true});
        if (is_top_skipped)
            m_walk.join_two_tops(m_g.nodes[top].item);
    }

private:
    static constexpr std::size_t most_bytes = std::size_t(96) << 20; // For each depth of cutting.
    static constexpr std::size_t least_rows = 4;

    using walker = embedding_walker;

    /// Traces down to the saved rows below `start.u`, and returns the walkers that arrive there.
    std::vector<walker> trace_piece(walker start)
    {
        const tree_piece piece(m_g, start.u, [this](int u) { return m_saved.count(u) > 0; });
        const std::vector<int> cuts =
            piece.tree.size() > m_rows_that_fit ? piece.cuts(m_rows_that_fit) : std::vector<int>();
        if (cuts.empty())
            return walk_through(piece, std::move(start));

        std::unordered_map<int, line_vector<Score>> rows;
        for (const int u : cuts)
            rows[piece.original[u]].resize(m_layout.longest_row());
        compute_rows(piece, cuts, retention::nothing, rows);
        m_saved.merge(rows);

        std::vector<int> own_cuts(cuts.size());
        std::transform(cuts.begin(), cuts.end(), own_cuts.begin(),
                       [&](int u) { return piece.original[u]; });
        std::sort(own_cuts.begin(), own_cuts.end());
        std::vector<walker> open = trace_piece(std::move(start));
        std::vector<walker> beyond;
        while (!open.empty())
        {
            walker next = std::move(open.back());
            open.pop_back();
            if (!std::binary_search(own_cuts.begin(), own_cuts.end(), next.u))
                beyond.push_back(std::move(next));
            else
                for (walker& arrived : trace_piece(std::move(next)))
                    open.push_back(std::move(arrived));
        }
        for (const int u : own_cuts)
            m_saved.erase(u);
        return beyond;
    }

    /// Takes the rows of the piece's stumps from those saved, and copies those of `cuts` to `rows`.
    std::unique_ptr<row_table<Score>>
    compute_rows(const tree_piece& piece, std::vector<int> cuts, retention keep,
                 std::unordered_map<int, line_vector<Score>>& rows)
    {
        cuts.insert(cuts.end(), piece.stumps.begin(), piece.stumps.end());
        auto table = std::make_unique<row_table<Score>>(piece.tree, m_layout, m_weights,
                                                        embedding_recurrence<Score>(), keep,
                                                        m_control.threads(), m_control, cuts);
        table->fill_rows([&](int u, Score* row, auto evaluate) {
            if (const auto saved = m_saved.find(piece.original[u]); saved != m_saved.end())
                std::copy(saved->second.begin(), saved->second.end(), row);
            else
                evaluate();
            if (const auto wanted = rows.find(piece.original[u]); wanted != rows.end())
                std::copy_n(row, wanted->second.size(), wanted->second.data());
        });
        return table;
    }

    std::vector<walker> walk_through(const tree_piece& piece, walker start)
    {
        std::unordered_map<int, line_vector<Score>> no_rows;
        const auto table = compute_rows(piece, {}, retention::everything, no_rows);
        const Score* const root_row = start.is_top ? nullptr : m_saved.at(start.u).data();
        start.u = 0;
        std::vector<walker> beyond =
            m_walk.follow(std::move(start), piece.tree, *table, piece.stumps, root_row);
        for (walker& arrived : beyond)
            arrived.u = piece.original[arrived.u];
        return beyond;
    }

    const flat_forest& m_g;
    tree_weights<Score> m_weights;
    work_control& m_control;
    lane_layout m_layout;
    embedding_walk<Score> m_walk;
    int m_rows_that_fit = 0;
    std::unordered_map<int, line_vector<Score>> m_saved; // By vertex of G.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
