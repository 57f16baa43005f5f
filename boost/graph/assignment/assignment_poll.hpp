// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lets a program interrupt the solvers.

#ifndef BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_POLL_HPP
#define BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_POLL_HPP

#include <boost/graph/support/config.hpp>

#include <cstdint>
#include <functional>
#include <utility>

namespace boost::graph
{
namespace detail
{
struct work_listener
{
    std::function<void()> poll;
    std::int64_t work = 0; // Since the last poll.
};

/// Units with different flags share this.
inline thread_local work_listener* present_listener = nullptr;

namespace BOOST_GRAPH_ABI
{
/// `entries` is about how many have been read. Call it only where an exception does no harm.
BOOST_GRAPH_NOINLINE inline void note_work(std::int64_t entries)
{
    constexpr std::int64_t between_polls = 1 << 18;
    work_listener* const listener = present_listener;
    if (listener == nullptr || (listener->work += entries) < between_polls)
        return;
    listener->work = 0;
    listener->poll();
}
} // namespace BOOST_GRAPH_ABI
} // namespace detail

/// While this lives, long work of the dense and sparse solvers on this thread calls `poll` again
/// and again. An exception from it ends that work. See doc/assignment_solver.md.
class assignment_poll
{
public:
    BOOST_GRAPH_PER_FLAGS explicit assignment_poll(std::function<void()> poll)
        : m_listener{std::move(poll)},
          m_outer(std::exchange(detail::present_listener, m_listener.poll ? &m_listener : nullptr))
    {
    }
    assignment_poll(const assignment_poll&) = delete;
    assignment_poll& operator=(const assignment_poll&) = delete;
    BOOST_GRAPH_PER_FLAGS ~assignment_poll() { detail::present_listener = m_outer; }

private:
    detail::work_listener m_listener;
    detail::work_listener* m_outer;
};
} // namespace boost::graph

#endif
