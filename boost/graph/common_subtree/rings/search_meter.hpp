// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Holds the searches for one pair of graphs to their budget.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_SEARCH_METER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_SEARCH_METER_HPP

#include <boost/graph/common_subtree/rings/bbp_solver.hpp>

#include <chrono>
#include <cstdint>
#include <optional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A step looks at about one vertex and its edges.
class search_meter
{
public:
    explicit search_meter(work_control& control) : m_control(control) {}

    void start(const search_limit& limit)
    {
        m_limit = limit;
        m_steps = m_checked_steps = 0;
        m_first_check.reset();
    }

    std::uint64_t steps() const { return m_steps; }
    void count(std::uint64_t steps) { m_steps += steps; }

    /// Also lets the user cancel.
    bool is_spent()
    {
        if (m_steps - m_checked_steps > steps_between_checks)
            check();
        return m_steps > m_limit.steps;
    }

private:
    using clock = std::chrono::steady_clock;

    /// Most searches end before their first check, and so never read the clock.
    static constexpr std::uint64_t steps_between_checks = 4096;

    void check()
    {
        m_control.poll(m_steps - m_checked_steps);
        m_checked_steps = m_steps;
        const clock::time_point now = clock::now();
        if (!m_first_check)
            m_first_check = now;
        if (std::chrono::duration<double>(now - *m_first_check).count() >= m_limit.seconds)
            m_limit.steps = 0;
    }

    work_control& m_control;
    search_limit m_limit;
    std::uint64_t m_steps = 0;
    std::uint64_t m_checked_steps = 0;
    std::optional<clock::time_point> m_first_check;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
