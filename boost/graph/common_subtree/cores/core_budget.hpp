// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Shares the search budget of a core among searches that may run side by side.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_CORE_BUDGET_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_CORE_BUDGET_HPP

#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/rings/bbp_options.hpp>

#include <chrono>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Steps are granted for each member, and time for the whole call. Each search has a fixed share of
/// the steps, so that results do not depend on the threads.
class core_budget
{
public:
    core_budget(const search_limit& limit, int members) : m_limit(limit), m_members(members) {}

    search_limit for_one_pair() const { return with_time_left(m_limit.steps); }

    search_limit for_one_of(int searches) const
    {
        const bool overflows = m_limit.steps > UINT64_MAX / m_members;
        return with_time_left(overflows ? UINT64_MAX : m_limit.steps * m_members / searches);
    }

    bool is_time_up() const { return seconds_left() <= 0; }

private:
    using clock = std::chrono::steady_clock;

    double seconds_left() const
    {
        return m_limit.seconds - std::chrono::duration<double>(clock::now() - m_start).count();
    }

    search_limit with_time_left(std::uint64_t steps) const
    {
        const double seconds = seconds_left();
        return seconds > 0 ? search_limit{steps, seconds} : search_limit{0, 0};
    }

    search_limit m_limit;
    std::uint64_t m_members;
    clock::time_point m_start = clock::now();
};

/// For one call of an engine for two members. Its progress is not that of the core, but the user
/// can cancel it.
inline work_control nested_control(work_control& outer, int threads)
{
    return {threads, outer.memory_limit(), [&outer](double) {
                constexpr std::uint64_t units_of_a_report = 1 << 17;
                outer.poll(units_of_a_report);
                return true;
            }};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
