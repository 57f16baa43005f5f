// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Follows a best embedding where the table has not kept its rows.
//
// That needs the rows of G from the top down, but they are computed from the bottom up, and all of
// them may not fit in memory. So a large tree is cut into sections. One pass saves the rows at the
// cuts, and each section is computed again from those when the embedding enters it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EMBEDDING_TRACER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EMBEDDING_TRACER_HPP

#include <boost/graph/common_subtree/forest/tree_section.hpp>
#include <boost/graph/common_subtree/trees/answers/embedding_walk.hpp>

#include <algorithm>
#include <cstring>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The most rows that tracing saves at the branches of one vertex. Equal branches share a row in
/// the table, but not there.
inline std::uint64_t most_saved_branches(const flat_forest& g)
{
    int most = 0;
    for (const flat_forest::node& u : g.nodes)
        if (u.children > most)
            most = std::max(most, static_cast<int>(std::count_if(
                                      &g.child[u.first_child], &g.child[u.first_child] + u.children,
                                      [&](int child) { return g.nodes[child].children > 0; })));
    return most;
}

template <class Score>
class embedding_tracer
{
public:
    /// `h` hangs from the image of the topmost vertex or, if that is skipped, from its edge.
    embedding_tracer(const flat_forest& g, const flat_forest& h, const tree_weights<Score>& weights,
                     evaluator_factory<Score> recurrence, const table_terms& terms,
                     std::vector<embedded_pair>& mapping)
        : m_g(g), m_weights(weights), m_recurrence(recurrence), m_terms(terms),
          m_layout(make_embedding_layout<Score>(h, direction::downward)),
          m_walk(h, m_layout, weights, mapping), m_saved(g.size())
    {
        const std::size_t budget = std::min<std::size_t>(terms.memory.limit / 8, most_bytes);
        m_rows_that_fit = static_cast<int>(std::clamp<std::size_t>(
            budget / (sizeof(Score) * m_layout.longest_row() + 1), least_rows, INT32_MAX));
    }

    void trace(int top, bool is_top_skipped)
    {
        // The ends of an edge that `h` hangs from are its vertices 1 and 2.
        trace_section(is_top_skipped ? walker{top, 1, 2, true} : walker{top, 0, none, true});
        if (is_top_skipped)
            m_walk.join_two_tops(m_g.nodes[top].item);
    }

private:
    static constexpr std::size_t most_bytes = std::size_t(96) << 20; // For each depth of cutting.
    static constexpr std::size_t least_rows = 4;

    using walker = embedding_walker;

    /// Traces down to the saved rows below `start.u`, and returns the walkers that arrive there.
    std::vector<walker> trace_section(walker start)
    {
        const tree_section section(m_g, start.u, [this](int u) { return m_saved[u] != nullptr; });
        const plain_vector<int> cuts = section.tree.size() > m_rows_that_fit
                                           ? section.cuts(m_rows_that_fit)
                                           : plain_vector<int>();
        if (cuts.empty())
            return walk_through(section, std::move(start));

        const std::size_t length = m_layout.longest_row();
        // Only a cut at each branch of one vertex makes so many.
        if (cuts.size() > 2 * std::size_t(m_rows_that_fit))
            m_terms.memory.require(cuts.size() * length * sizeof(Score));
        line_vector<Score> rows(cuts.size() * length);
        for (std::size_t i = 0; i < cuts.size(); ++i)
            m_saved[section.original[cuts[i]]] = rows.data() + i * length;
        compute_rows(section, cuts, retention::nothing);

        const auto is_own_cut = [&](int u) {
            const std::less<const Score*> precedes;
            return !precedes(m_saved[u], rows.begin()) && precedes(m_saved[u], rows.end());
        };
        std::vector<walker> open = trace_section(std::move(start));
        std::vector<walker> beyond;
        while (!open.empty())
        {
            walker next = std::move(open.back());
            open.pop_back();
            if (!is_own_cut(next.u))
                beyond.push_back(std::move(next));
            else
                for (walker& arrived : trace_section(std::move(next)))
                    open.push_back(std::move(arrived));
        }
        for (const int u : cuts)
            m_saved[section.original[u]] = nullptr;
        return beyond;
    }

    /// Takes the rows of the section's stumps from those saved, and saves those of `cuts`.
    std::unique_ptr<row_table<Score>> compute_rows(const tree_section& section,
                                                   plain_vector<int> cuts, retention keep)
    {
        cuts.insert(cuts.end(), section.stumps.begin(), section.stumps.end());
        auto table = with_enough_memory({m_terms.memory.limit}, [&](memory_budget memory) {
            return std::make_unique<row_table<Score>>(
                section.tree, m_layout, m_weights, m_recurrence,
                table_terms{keep, m_terms.threads, m_terms.control, memory}, cuts);
        });
        const std::size_t bytes = m_layout.longest_row() * sizeof(Score);
        table->fill_rows([&](int u, Score* row, auto evaluate) {
            Score* const saved = m_saved[section.original[u]];
            if (saved && section.tree.nodes[u].children == 0)
                std::memcpy(row, saved, bytes);
            else
            {
                evaluate();
                if (saved)
                    std::memcpy(saved, row, bytes);
            }
        });
        return table;
    }

    std::vector<walker> walk_through(const tree_section& section, walker start)
    {
        const auto table = compute_rows(section, {}, retention::everything);
        const Score* const root_row = start.is_top ? nullptr : m_saved[start.u];
        start.u = 0;
        std::vector<walker> beyond =
            m_walk.follow(std::move(start), section.tree, *table, section.stumps, root_row);
        for (walker& arrived : beyond)
            arrived.u = section.original[arrived.u];
        return beyond;
    }

    const flat_forest& m_g;
    tree_weights<Score> m_weights;
    evaluator_factory<Score> m_recurrence;
    table_terms m_terms;
    forest_layout m_layout;
    embedding_walk<Score> m_walk;
    int m_rows_that_fit = 0;
    plain_vector<Score*> m_saved; // By vertex of G: its row, or null.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
