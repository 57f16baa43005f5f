// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Sums the entries of a matching, also where huge ones cancel.

#ifndef BOOST_GRAPH_ASSIGNMENT_RUNNING_TOTAL_HPP
#define BOOST_GRAPH_ASSIGNMENT_RUNNING_TOTAL_HPP

#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/score.hpp>

#include <cstddef>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
enum class summation
{
    plain,
    exact // Rounds only at the end.
};

/// The exact sum follows J. R. Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast
/// Robust Geometric Predicates", 1997.
template <class Score>
class running_total
{
public:
    explicit running_total(summation how) : m_how(how) {}

    void operator+=(Score term)
    {
        if (is_exact<Score> || m_how == summation::plain)
            m_sum += term;
        else
            add_exactly(term);
    }

    Score value() const
    {
        Score sum = m_sum;
        for (std::size_t i = m_errors.size(); i-- > 0;)
            sum += m_errors[i];
        return sum;
    }

private:
    BOOST_GRAPH_NOINLINE void add_exactly(Score term)
    {
        m_errors.push_back(m_sum);
        std::size_t kept = 0;
        for (Score part : m_errors)
        {
            if (magnitude(term) < magnitude(part))
                std::swap(term, part);
            const Score sum = term + part;
            if (const Score error = part - (sum - term); error != 0)
                m_errors[kept++] = error;
            term = sum;
        }
        m_errors.resize(kept);
        m_sum = term;
    }

    summation m_how;
    Score m_sum = 0;
    line_vector<Score> m_errors; // What `m_sum` lacks. They rise, and their bits do not overlap.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
