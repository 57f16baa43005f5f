// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where optima begin and how they may go on: what listing and counting both read (paper, section
// 6).

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_OPTIMAL_CHOICES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_OPTIMAL_CHOICES_HPP

#include <boost/graph/assignment/ties/tight_graph.hpp>
#include <boost/graph/common_subtree/answers/subtree_problem.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <optional>
#include <vector>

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

namespace BOOST_GRAPH_SIMD
{
/// Each isomorphism has one topmost vertex in G, so it belongs to exactly one *start*.
template <class Score>
class optimal_choices
{
public:
    using score_type = Score;

    /// Fills the table. Sums tie if they differ only by rounding in the type of `Weight`.
    template <class Weight>
    optimal_choices(const subtree_input<Score>& input, Weight)
        : m_control(input.control), m_edges(input.weights.edges),
          m_problem(
              {input.g, input.h, {input.weights.vertices, m_edges}, input.roots, input.control},
              retention::everything),
          m_best(m_problem.table().plan().steps.size())
    {
        m_control.begin(m_problem.table().work());
        m_problem.fill([this](int, int step, row_evaluator<Score>& evaluator) {
            m_best[step] = evaluator.best_value();
        });

        // A negative weight in an optimum is outweighed by a branch or by an edge.
        Score scale = m_edges.largest();
        for (int step = 0; step < static_cast<int>(m_best.size()); ++step)
        {
            scale = std::max(scale, m_best[step]);
            if (m_problem.may_start(step) && score_range<Score>::is_allowed(m_best[step]))
                m_optimum = std::max(m_optimum.value_or(m_best[step]), m_best[step]);
        }
        m_tolerance = tie_tolerance<Weight>(std::max(scale, magnitude(m_optimum.value_or(0))),
                                            2 * std::min(input.g.size(), input.h.size()));
    }

    const std::optional<Score>& optimum() const { return m_optimum; }
    const subtree_problem<Score>& problem() const { return m_problem; }
    work_control& control() const { return m_control; }

    int step_of(int u) const { return m_problem.table().plan().step_of[u]; }

    /// The vertices of H on which an optimum puts a step's vertex, as its topmost one.
    std::vector<int> starts(int step)
    {
        std::vector<int> images;
        if (!m_optimum || !m_problem.may_start(step) || !is_optimal(m_best[step]))
            return images;
        const Score* const values = m_problem.values(step);
        for (int lane = 0; lane < m_problem.layout().stages[0].count; ++lane)
            if (is_optimal(values[lane]))
                images.push_back(m_problem.layout().vertices[lane]);
        return images;
    }

    /// Pairs with equal keys have the same choices below them.
    std::uint64_t key(const vertex_pair& pair) const
    {
        const std::uint64_t vertices = m_problem.h().size();
        std::uint64_t place = pair.v;
        if (pair.skip == m_problem.h().nodes[pair.v].children)
            place += vertices;
        else if (pair.skip != none)
            place = 2 * vertices + m_problem.h().neighbour(pair.v, pair.skip);
        return 3 * vertices * step_of(pair.u) + place;
    }

    /// The best ways to go on below a pair. The caller may spend `bytes` on each tied branch pair.
    tight_graph choices(const vertex_pair& pair, std::size_t bytes)
    {
        const std::uint64_t most = std::uint64_t(m_problem.g().nodes[pair.u].children)
                                   * (m_problem.layout().places[pair.v].degree + 1);
        m_control.require_memory(most * bytes);
        const local_matching<Score>& solved = m_problem.match(pair);
        return {solved.matching(), solved.gains(), m_tolerance};
    }

private:
    bool is_optimal(Score value) const { return value >= *m_optimum - m_tolerance; }

    work_control& m_control;
    watched_weights<Score> m_edges;
    subtree_problem<Score> m_problem;
    std::vector<Score> m_best; // By step.
    std::optional<Score> m_optimum;
    Score m_tolerance = 0;
};
} // namespace BOOST_GRAPH_SIMD
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
