// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weight, and one isomorphism that has it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_OPTIMUM_FINDER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_OPTIMUM_FINDER_HPP

#include <boost/graph/common_subtree/answers/subtree_problem.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A mapped vertex pair and the edge pair that leads to it, which is `none` for the first.
struct mapped_pair
{
    std::array<int, 2> vertices;
    std::array<int, 2> edges;
};

namespace BOOST_GRAPH_SIMD
{
template <class Score>
class optimum_finder
{
public:
    /// Fills `mapping` unless it is null, parents before children.
    optimum_finder(const subtree_input<Score>& input, std::vector<mapped_pair>* mapping)
        : m_input(input), m_mapping(mapping)
    {
    }

    std::optional<Score> run()
    {
        const std::optional<Score> weight = solve(m_input, true);

        // Where the trace ran out of kept rows, what is left are disjoint rooted problems. Only
        // vertices of equal depth meet in those, so together they cost less than the first pass.
        subtree_input<Score> rest = m_input;
        while (!m_untraced.empty())
        {
            rest.roots = m_untraced.back();
            m_untraced.pop_back();
            solve(rest, false);
        }
        return weight;
    }

private:
    struct best_row
    {
        Score value = score_range<Score>::forbidden;
        int step = 0;
        line_vector<Score> values;

        /// The earliest step wins a tie, whichever thread computed it.
        bool loses_to(Score other, int other_step) const
        {
            return other > value || (other == value && other_step < step);
        }
    };

    std::optional<Score> solve(const subtree_input<Score>& input, bool first)
    {
        subtree_problem<Score> problem(input, m_mapping ? retention::as_fits : retention::nothing);
        if (first)
            input.control.begin(problem.table().work());
        std::vector<best_row> rows(problem.table().workers());
        problem.fill([&rows, &problem](int worker, int step, row_evaluator<Score>& evaluator) {
            if (!problem.may_start(step))
                return;
            best_row& own = rows[worker];
            if (const Score value = evaluator.best_value(); own.loses_to(value, step))
            {
                own.value = value;
                own.step = step;
                evaluator.swap_values(own.values);
            }
        });
        const best_row& best =
            *std::max_element(rows.begin(), rows.end(), [](const best_row& a, const best_row& b) {
                return a.loses_to(b.value, b.step);
            });
        if (!score_range<Score>::is_allowed(best.value))
            return std::nullopt;

        if (m_mapping)
        {
            const auto lane =
                std::find(best.values.begin(), best.values.end(), best.value) - best.values.begin();
            const vertex_pair top{problem.table().plan().steps[best.step].vertex,
                                  problem.layout().vertices[lane], none};
            if (first)
                m_mapping->push_back(
                    {{problem.g().nodes[top.u].item, problem.h().nodes[top.v].item}, {none, none}});
            trace(problem, top);
        }
        return best.value;
    }

    void trace(subtree_problem<Score>& problem, const vertex_pair& top)
    {
        const flat_forest& g = problem.g();
        const flat_forest& h = problem.h();
        std::vector<vertex_pair> open;
        open.reserve(32);
        open.push_back(top);
        while (!open.empty())
        {
            const vertex_pair pair = open.back();
            open.pop_back();
            if (!problem.can_grow(pair))
                continue;
            if (!problem.table().has_child_rows(pair.u))
            {
                m_untraced.push_back({branch_below(g, pair.u), problem.layout().rooted
                                                                   ? branch_below(h, pair.v)
                                                                   : branch{pair.v, none}});
                continue;
            }
            const dense_matching<Score>& matching = problem.match(pair).matching();
            for (int row = 0; row < matching.size(0); ++row)
            {
                if (matching.mate(0, row) == none)
                    continue;
                const vertex_pair next = problem.below(pair, row, matching.mate(0, row));
                m_mapping->push_back({{g.nodes[next.u].item, h.nodes[next.v].item},
                                      {g.nodes[next.u].edge, h.edge_between(pair.v, next.v)}});
                open.push_back(next);
            }
        }
    }

    static branch branch_below(const flat_forest& forest, int v)
    {
        const flat_forest::node& n = forest.nodes[v];
        return {n.item, n.parent == none ? none : forest.nodes[n.parent].item};
    }

    const subtree_input<Score>& m_input;
    std::vector<mapped_pair>* m_mapping;
    std::vector<std::array<branch, 2>> m_untraced;
};
} // namespace BOOST_GRAPH_SIMD
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
