// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Hands the steps of a plan to several threads.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ENGINE_STEP_QUEUE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_ENGINE_STEP_QUEUE_HPP

#include <boost/graph/common_subtree/engine/row_plan.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <queue>
#include <vector>

namespace boost::graph::detail
{
/// A step is ready once its inputs are done. Not synchronised: the caller holds a lock.
class step_queue
{
public:
    step_queue(const flat_forest& forest, const row_plan& plan)
        : m_waiting(plan.steps.size()), m_first_reader(plan.steps.size() + 1)
    {
        const int count = static_cast<int>(plan.steps.size());
        for (int s = 0; s < count; ++s)
            plan.for_each_input(forest, s, [&](int input) {
                ++m_waiting[s];
                ++m_first_reader[input];
            });
        for (int s = 0; s < count; ++s)
            m_first_reader[s + 1] += m_first_reader[s];
        m_readers.resize(m_first_reader.back());
        for (int s = 0; s < count; ++s)
        {
            plan.for_each_input(forest, s,
                                [&](int input) { m_readers[--m_first_reader[input]] = s; });
            if (m_waiting[s] == 0)
                m_ready.push(s);
        }
    }

    bool is_done() const { return m_oldest == m_waiting.size(); }

    /// The earliest ready step, or `none`. Unless `run_ahead`, only the oldest unfinished step is
    /// given out: that is the one which a single thread would take, so memory cannot run short.
    int take(bool run_ahead)
    {
        if (m_ready.empty() || !(run_ahead || m_ready.top() == static_cast<int>(m_oldest)))
            return none;
        const int step = m_ready.top();
        m_ready.pop();
        return step;
    }

    void finish(int step)
    {
        m_waiting[step] = finished;
        while (!is_done() && m_waiting[m_oldest] == finished)
            ++m_oldest;
        for (int i = m_first_reader[step]; i < m_first_reader[step + 1]; ++i)
            if (--m_waiting[m_readers[i]] == 0)
                m_ready.push(m_readers[i]);
    }

private:
    static constexpr int finished = -1;

    std::vector<int> m_waiting; // By step: its inputs that are not done.
    std::vector<int> m_first_reader;
    std::vector<int> m_readers;
    std::priority_queue<int, std::vector<int>, std::greater<>> m_ready;
    std::size_t m_oldest = 0;
};
} // namespace boost::graph::detail

#endif
