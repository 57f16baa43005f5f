// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the optimal choices off a table.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_CHOICES_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_CHOICES_IPP

#include <boost/graph/common_subtree/trees/answers/optimal_choices.hpp>
#include <boost/graph/common_subtree/trees/tables/whole_table.hpp>

#include <algorithm>
#include <mutex>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Passes floating weights on, and notes the largest.
template <class Score>
class watched_weights final : public pair_weights<Score>
{
public:
    explicit watched_weights(const pair_weights<Score>& weights)
        : pair_weights<Score>(weights), m_weights(weights)
    {
        this->may_fill_in_order = this->may_fill_together = false;
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        m_weights.fill(item, others, count, out);
        if (is_exact<Score> || count == 0)
            return;
        const Score most = *std::max_element(out, out + count);
        const std::lock_guard<std::mutex> lock(m_mutex);
        m_largest = std::max(m_largest, most);
    }

    Score largest() const { return m_largest; }

private:
    const pair_weights<Score>& m_weights;
    mutable std::mutex m_mutex;
    mutable Score m_largest = 0;
};

template <class Score, needs Needs>
class table_choices final : public optimal_choices
{
public:
    table_choices(const engine_input<Score>& input, tolerance_rule<Score> tolerance,
                  std::size_t tie_bytes)
        : m_control(input.control), m_edges(input.weights.edges),
          m_forests(input.g, input.h, input.asked, input.roots, /*keeps_depth=*/true),
          m_table(m_forests, {input.weights.vertices, m_edges, input.weights.candidates}, m_control,
                  tie_bytes)
    {
        if (const Score best = m_table.best(); score_range<Score>::is_allowed(best))
            m_optimum = best;
        // A negative weight in an optimum is outweighed by a branch or by an edge.
        Score scale = std::max(m_edges.largest(), magnitude(m_optimum.value_or(0)));
        for (int u = 0; u < m_forests.g.size(); ++u)
            scale = std::max(scale, m_table.best_value(u));
        m_tolerance = tolerance(scale, 2 * std::min(input.g.size(), input.h.size()));
    }

    const std::optional<Score>& optimum() const { return m_optimum; }

    const forest_pair& forests() const override { return m_forests; }
    work_control& control() const override { return m_control; }
    int representative(int u) const override { return m_table.representative(u); }

    std::vector<int> starts(int u) override
    {
        if (!m_optimum || !m_forests.may_start(u)
            || m_table.best_value(u) < *m_optimum - m_tolerance)
            return {};
        return m_table.images(u, static_cast<Score>(*m_optimum - m_tolerance));
    }

    tight_graph choices(const vertex_pair& pair) override
    {
        return m_table.ties(pair, m_tolerance);
    }

private:
    work_control& m_control;
    watched_weights<Score> m_edges;
    forest_pair m_forests;
    whole_table<Score, Needs> m_table;
    std::optional<Score> m_optimum;
    Score m_tolerance = 0;
};

template <class Score, needs Needs>
solved_choices<Score> find_choices(const engine_input<Score>& input,
                                   tolerance_rule<Score> tolerance, std::size_t tie_bytes)
{
    auto choices = std::make_unique<table_choices<Score, Needs>>(input, tolerance, tie_bytes);
    return {choices->optimum(), std::move(choices)};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/recurrence/subtree_rows.hpp>
#endif

#endif
