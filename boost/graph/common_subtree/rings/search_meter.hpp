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
    search_meter(const search_limit& limit, work_control& control)
        : m_control(&control), m_left(limit)
    {
    }

    /// Once the budget has run out, each further search still gets a few steps, which is enough
    /// for small ring systems.
    void begin_search()
    {
        if (m_has_run_out)
            m_left = {m_steps + steps_past_budget};
    }

    /// The time since the last search does not count, since other pairs shared it.
    void forget_pause() { m_last_check.reset(); }

    std::uint64_t steps() const { return m_steps; }
    void count(std::uint64_t steps) { m_steps += steps; }

    /// Whether the search must stop. Also lets the user cancel.
    bool is_spent()
    {
        if (m_steps - m_checked_steps > steps_between_checks)
            check();
        if (m_steps <= m_left.steps)
            return false;
        m_has_run_out = true;
        return true;
    }

    /// Whether any search had to stop.
    bool has_run_out() const { return m_has_run_out; }

private:
    using clock = std::chrono::steady_clock;

    static constexpr std::uint64_t steps_past_budget = 5000;
    /// Most searches end before their first check, and so never read the clock.
    static constexpr std::uint64_t steps_between_checks = 4096;

    void check()
    {
        m_control->poll(m_steps - m_checked_steps);
        m_checked_steps = m_steps;
        const clock::time_point now = clock::now();
        m_left.seconds -= std::chrono::duration<double>(now - m_last_check.value_or(now)).count();
        m_last_check = now;
        if (m_left.seconds <= 0)
            m_left.steps = 0;
    }

    work_control* m_control;
    search_limit m_left; // The step at which to stop, and the seconds until then.
    std::uint64_t m_steps = 0;
    std::uint64_t m_checked_steps = 0;
    std::optional<clock::time_point> m_last_check;
    bool m_has_run_out = false;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
