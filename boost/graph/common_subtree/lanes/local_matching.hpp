// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The matching at one vertex pair, by the general solver.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_LOCAL_MATCHING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_LOCAL_MATCHING_HPP

#include <boost/graph/assignment/dense/dense_matching.hpp>
#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/lanes/lane_layout.hpp>

#include <cstddef>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Rows are the children of G's vertex, columns the neighbours of H's vertex.
template <class Score>
class local_matching
{
public:
    struct row_pointers
    {
        const Score* const* rows;
        const Score* operator()(int row) const { return rows[row]; }
        static const Score* column(int) { return nullptr; }
    };

    /// Leaves out the neighbour at position `skip`, which may be `none`.
    void solve(const Score* const* children, int count, const lane_layout::place& at, int skip,
               work_control& control)
    {
        m_rows.resize(count);
        if (at.is_hub())
        {
            for (int i = 0; i < count; ++i)
                m_rows[i] = children[i] + at.first_slot;
        }
        else
        {
            const std::size_t length = round_up(at.degree, line_size<Score>);
            m_copies.assign(count * length, Score(0));
            for (int i = 0; i < count; ++i)
            {
                Score* const row = m_copies.data() + i * length;
                for (int j = 0; j < at.degree; ++j)
                    row[j] = children[i][at.slot(j)];
                m_rows[i] = row;
            }
        }
        m_matching.reset(count, at.degree);
        if (skip != none)
            m_matching.exclude(1, skip);
        for (int i = 0; i < count; ++i)
        {
            m_matching.augment(gains(), 0, i);
            control.poll(at.degree);
        }
    }

    const dense_matching<Score>& matching() const { return m_matching; }
    Score total() const { return m_matching.total(gains()); }

    row_pointers gains() const { return {m_rows.data()}; }

    /// What the total loses without each neighbour.
    const Score* losses()
    {
        m_losses.resize(m_matching.size(1));
        m_matching.removal_losses(gains(), 1, true, m_losses.data());
        return m_losses.data();
    }

private:
    dense_matching<Score> m_matching;
    std::vector<const Score*> m_rows;
    line_vector<Score> m_copies;
    line_vector<Score> m_losses;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
