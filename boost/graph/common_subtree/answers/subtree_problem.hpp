// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One pair of forests with its table, rooted or unrooted.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_SUBTREE_PROBLEM_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_SUBTREE_PROBLEM_HPP

#include <boost/graph/common_subtree/forest/rooted_parts.hpp>
#include <boost/graph/common_subtree/schedule/subtree_table.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Whether the second forest should give the rows and the first the lanes.
inline bool should_swap(const flat_forest& first, const flat_forest& second, bool few_labels)
{
    const std::int64_t n = first.size();
    const std::int64_t m = second.size();
    if (n * m > 1 << 20 && !few_labels)
    {
        // The rows of all children of a vertex are alive together.
        const std::int64_t straight = first.most_children() * m;
        const std::int64_t swapped = second.most_children() * n;
        if (std::max(straight, swapped) > 1 << 18
            && std::max(straight, swapped) > 4 * std::min(straight, swapped))
            return swapped < straight;
    }
    return m < 256 && n > 4 * m; // Short rows leave lanes empty.
}

template <class Score>
struct subtree_input
{
    const flat_forest& g; // Gives the rows.
    const flat_forest& h; // Gives the lanes.
    tree_weights<Score> weights;
    std::optional<std::array<branch, 2>> roots;
    work_control& control;
};

/// `u` of G is mapped to `v` of H, and u's parent to the neighbour of `v` at position `skip`.
struct vertex_pair
{
    int u;
    int v;
    int skip;
};

namespace BOOST_GRAPH_SIMD
{
/// Vertex ids are those of `g()` and `h()`. Their `item` is the id in the input.
template <class Score>
class subtree_problem
{
public:
    subtree_problem(const subtree_input<Score>& input, retention keep)
        : m_parts(input.roots ? rooted_parts({&input.g, &input.h}, *input.roots)
                              : std::array<flat_forest, 2>()),
          m_g(input.roots ? m_parts[0] : input.g), m_h(input.roots ? m_parts[1] : input.h),
          m_control(input.control), m_layout(make_layout<Score>(m_h, input.roots.has_value())),
          m_table(m_g, m_layout, input.weights, keep, m_control.threads(), m_control),
          m_evaluator(m_layout, input.weights, m_control)
    {
    }

    subtree_problem(const subtree_problem&) = delete;
    subtree_problem& operator=(const subtree_problem&) = delete;
    ~subtree_problem() = default;

    const flat_forest& g() const { return m_g; }
    const flat_forest& h() const { return m_h; }
    const lane_layout& layout() const { return m_layout; }
    const subtree_table<Score>& table() const { return m_table; }

    void fill(const typename subtree_table<Score>::observer& observe)
    {
        m_table.fill(m_evaluator, observe);
    }

    /// Whether an isomorphism may have this step's vertex as its topmost one.
    bool may_start(int step) const
    {
        return !m_layout.rooted || m_table.plan().steps[step].vertex == 0;
    }

    /// The values of a step, by lane. Its children's rows must have been kept.
    const Score* values(int step)
    {
        m_table.revisit(step, m_evaluator);
        return m_evaluator.values();
    }

    /// Whether the pair has anything to match below it.
    bool can_grow(const vertex_pair& pair) const
    {
        return m_g.nodes[pair.u].children > 0
               && m_layout.places[pair.v].degree > (pair.skip != none);
    }

    /// The matching below a pair, valid until the next call. The children's rows must be kept.
    const local_matching<Score>& match(const vertex_pair& pair)
    {
        m_table.get_child_rows(pair.u, m_child_rows);
        m_matching.solve(m_child_rows.data(), static_cast<int>(m_child_rows.size()),
                         m_layout.places[pair.v], pair.skip, m_control);
        return m_matching;
    }

    /// The pair that a row and a column of that matching stand for.
    vertex_pair below(const vertex_pair& pair, int row, int column) const
    {
        const int v = m_h.neighbour(pair.v, column);
        return {m_g.neighbour(pair.u, row), v, m_layout.rooted ? none : m_h.position_at(v, pair.v)};
    }

private:
    std::array<flat_forest, 2> m_parts;
    const flat_forest& m_g;
    const flat_forest& m_h;
    work_control& m_control;
    lane_layout m_layout;
    subtree_table<Score> m_table;
    row_evaluator<Score> m_evaluator;
    local_matching<Score> m_matching;
    std::vector<const Score*> m_child_rows;
};
} // namespace BOOST_GRAPH_SIMD
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
