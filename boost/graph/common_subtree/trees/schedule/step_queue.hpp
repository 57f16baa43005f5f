// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Hands the steps of a plan to several threads.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_STEP_QUEUE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_STEP_QUEUE_HPP

#include <boost/graph/common_subtree/trees/schedule/row_plan.hpp>
#include <boost/smart_ptr/scoped_array.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdlib>
#include <functional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A step is ready once its inputs are done. Each worker has a stretch of the plan as its *home*,
/// so that rows stay in its cache and deep branches advance side by side. Not synchronised: the
/// caller holds a lock.
class step_queue
{
public:
    step_queue(const flat_forest& forest, const row_plan& plan, int workers)
        : m_waiting(plan.steps.size()), m_first_reader(plan.steps.size() + 1),
          m_places(plan.steps.size()), m_workers(workers),
          m_ready(new plain_vector<packed_pair>[workers])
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
            plan.for_each_input(forest, s,
                                [&](int input) { m_readers[--m_first_reader[input]] = s; });
        choose_homes(forest, plan);
        for (int s = 0; s < count; ++s)
            if (m_waiting[s] == 0)
                make_ready(s);
    }

    bool is_done() const { return m_oldest == m_waiting.size(); }
    bool has_ready() const { return m_ready_count > 0; }

    /// The most urgent ready step of a worker's home, or `none`.
    int take_own(int worker)
    {
        for (plain_vector<packed_pair>& ready = m_ready[worker]; !ready.empty();)
        {
            const int step = second_of(ready.front());
            std::pop_heap(ready.begin(), ready.end(), std::greater<>());
            ready.pop_back();
            if (start(step))
                return step;
        }
        return none;
    }

    int take_any()
    {
        int step = none;
        for (int home = 0; step == none && home < m_workers; ++home)
            step = take_own(home);
        return step;
    }

    /// The step that a single thread would take, for which memory cannot run short, or `none`.
    int take_oldest()
    {
        const auto step = static_cast<int>(m_oldest);
        return start(step) ? step : none;
    }

    void finish(int step)
    {
        assert(m_waiting[step] == running);
        m_waiting[step] = finished;
        while (!is_done() && m_waiting[m_oldest] == finished)
            ++m_oldest;
        for (int i = m_first_reader[step]; i < m_first_reader[step + 1]; ++i)
            if (--m_waiting[m_readers[i]] == 0)
                make_ready(m_readers[i]);
    }

private:
    static constexpr int finished = -1;
    static constexpr int running = -2;

    struct place
    {
        int home = 0;
        int due = 0; // How many steps into the home's stretch its row is needed.
    };

    void make_ready(int step)
    {
        plain_vector<packed_pair>& ready = m_ready[m_places[step].home];
        ready.push_back(pack_pair(m_places[step].due, step));
        std::push_heap(ready.begin(), ready.end(), std::greater<>());
        ++m_ready_count;
    }

    bool start(int step)
    {
        if (m_waiting[step] != 0)
            return false;
        m_waiting[step] = running;
        --m_ready_count;
        return true;
    }

    /// A stretch begins after a vertex near the root, since each ancestor of that vertex keeps rows
    /// waiting for the stretch before. Where there is no such vertex, a worker has no home.
    void choose_homes(const flat_forest& forest, const row_plan& plan)
    {
        constexpr int most_cost = 16;
        const plain_vector<int> depth = forest.depths();
        const int count = static_cast<int>(m_places.size());
        const int share = count / m_workers;
        plain_vector<char> begins(count + 1);
        for (int home = 1; home < m_workers; ++home)
        {
            int best = count;
            double least = most_cost;
            for (int s = home * share - share / 2; s < home * share + share / 2; ++s)
                if (const double cost = depth[plan.steps[s - 1].vertex]
                                        + 2.0 * most_cost * std::abs(s - home * share) / share;
                    cost < least)
                {
                    least = cost;
                    best = s;
                }
            begins[best] = 1;
        }
        for (int s = 1; s < count; ++s)
            m_places[s] = begins[s] ? place{m_places[s - 1].home + 1, 0}
                                    : place{m_places[s - 1].home, m_places[s - 1].due + 1};

        // A shared subtree moves to the home that needs it first.
        plain_vector<char> has_moved(count);
        for (int s = count - 1; s >= 0; --s)
            plan.for_each_input(forest, s, [&](int input) {
                const bool is_shared = m_first_reader[input + 1] - m_first_reader[input] > 1;
                if ((is_shared || has_moved[s]) && m_places[s].due < m_places[input].due)
                {
                    m_places[input] = m_places[s];
                    has_moved[input] = 1;
                }
            });
    }

    plain_vector<int> m_waiting; // By step: its inputs that are not done.
    plain_vector<int> m_first_reader;
    plain_vector<int> m_readers;
    plain_vector<place> m_places;
    int m_workers;
    /// By home: a heap of (due, step). A step may have been taken as the oldest.
    scoped_array<plain_vector<packed_pair>> m_ready;
    int m_ready_count = 0;
    std::size_t m_oldest = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
