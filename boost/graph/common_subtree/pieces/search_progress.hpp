// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One fraction of progress for a search that runs the engine an unknown number of times.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_SEARCH_PROGRESS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_SEARCH_PROGRESS_HPP

#include <boost/graph/common_subtree/core/work_control.hpp>

#include <cstdint>
#include <optional>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A pass over all pairs takes a third of what is left of the way, and a smaller pass less.
class search_progress
{
public:
    search_progress(work_control& whole, std::uint64_t all_pairs)
        : m_whole(whole), m_all_pairs(static_cast<double>(all_pairs) + 1)
    {
        m_whole.begin(units);
        next_pass(0);
    }

    search_progress(const search_progress&) = delete;
    search_progress& operator=(const search_progress&) = delete;
    ~search_progress() = default;

    void next_pass(std::uint64_t pairs)
    {
        m_start += m_length;
        m_length = (1 - m_start) * static_cast<double>(pairs) / m_all_pairs / 3;
        m_control.emplace(m_whole.threads(), m_whole.memory_limit(),
                          [this](double fraction) { return report(fraction); });
    }

    /// For the engine, until the next pass.
    work_control& control() { return *m_control; }

private:
    static constexpr std::uint64_t units = 1 << 30;

    /// Cancelling leaves this by an exception.
    bool report(double fraction)
    {
        const auto done = static_cast<std::uint64_t>((m_start + m_length * fraction) * units);
        if (done > m_done)
            m_whole.advance(done - std::exchange(m_done, done));
        m_whole.poll(1 << 15);
        return true;
    }

    work_control& m_whole;
    std::optional<work_control> m_control;
    double m_all_pairs;
    double m_start = 0;
    double m_length = 0;
    std::uint64_t m_done = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
