// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Cuts many pairs into grids, and has a weigher weigh those on all threads.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PAIR_SCHEDULER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PAIR_SCHEDULER_HPP

#include <boost/graph/common_subtree/collection/pair_weigher.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>

#include <algorithm>
#include <atomic>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Runs `task(i, worker)` for each i below `count`, on the threads that `control` allows. This
/// thread first does `own_work`, if there is any.
inline void run_tasks(work_control& control, std::size_t count,
                      const std::function<void(std::size_t, int)>& task,
                      const std::function<void()>& own_work = {})
{
    std::atomic<std::size_t> next{0};
    const auto work = [&](int worker) {
        if (worker == 0 && own_work)
            own_work();
        for (std::size_t i = next++; i < count; i = next++)
        {
            control.poll(0);
            task(i, worker);
        }
    };
    if (count > 1)
        control.run_workers(static_cast<int>(std::min<std::size_t>(control.threads(), count)),
                            work);
    else
        work(0);
}

/// Where a run of members that begins at `first` ends. It takes one member, and more while they
/// stay within both limits.
inline std::size_t end_of_run(const flat_collection& all, const std::vector<int>& members,
                              std::size_t first, std::size_t most_members, int most_vertices)
{
    assert(first < members.size());
    std::size_t end = first + 1;
    for (int vertices = all.members[members[first]].order;
         end < members.size() && end - first < most_members; ++end)
        if ((vertices += all.members[members[end]].order) > most_vertices)
            break;
    return end;
}

using column_chunks = std::deque<column_chunk>;

/// A chunk is small enough for its table rows to stay in the processor's cache.
inline column_chunks cut_into_chunks(const flat_collection& all, const std::vector<int>& columns,
                                     std::size_t most_members = 2048)
{
    constexpr int chunk_vertices = 2048;
    column_chunks chunks;
    for (std::size_t first = 0, end = 0; first < columns.size(); first = end)
    {
        end = end_of_run(all, columns, first, most_members, chunk_vertices);
        chunks.emplace_back().first = first;
        chunks.back().members.assign(columns.data() + first, columns.data() + end);
    }
    return chunks;
}

/// Marks the columns of a chunk that a row needs. Called from many threads.
using pair_selector = std::function<void(int row, const column_chunk&, char* wanted)>;

template <class Score>
class pair_scheduler
{
public:
    using outcome = pair_outcome<Score>;

    pair_scheduler(const flat_collection& all, pair_weigher<Score>& weigher, work_control& control)
        : m_all(all), m_weigher(weigher), m_control(control)
    {
    }

    /// Writes each row's outcomes to where `results` points for it. `select` may be empty, and so
    /// may `own_work`, which this thread does while the others begin.
    void weigh(const std::vector<int>& rows, const column_chunks& chunks,
               const pair_selector& select, const std::vector<outcome*>& results,
               const std::function<void()>& own_work = {})
    {
        assert(results.size() == rows.size());
        std::vector<std::size_t> starts{0};
        while (starts.back() < rows.size())
            starts.push_back(end_of_run(m_all, rows, starts.back(), group_members, group_vertices));
        const std::size_t grids = (starts.size() - 1) * chunks.size();
        const auto weigh_grid = [&](std::size_t grid, int worker) {
            const std::size_t first = starts[grid / chunks.size()];
            const std::vector<int> group(rows.data() + first,
                                         rows.data() + starts[grid / chunks.size() + 1]);
            const column_chunk& chunk = chunks[grid % chunks.size()];
            const std::size_t width = chunk.members.size();
            std::vector<char> wanted(group.size() * width, 1);
            for (std::size_t i = 0; select && i < group.size(); ++i)
                select(group[i], chunk, &wanted[i * width]);
            if (std::find(wanted.begin(), wanted.end(), 1) == wanted.end())
                return;
            std::vector<outcome> outcomes(wanted.size());
            m_weigher.weigh({group, chunk, wanted, outcomes, worker, threads_for(grids)});
            for (std::size_t i = 0; i < group.size(); ++i)
                std::copy_n(&outcomes[i * width], width, results[first + i] + chunk.first);
        };
        run_tasks(m_control, grids, weigh_grid, own_work);
    }

    /// Each member against itself.
    std::vector<outcome> weigh_with_themselves(const std::vector<int>& members)
    {
        std::vector<outcome> results(members.size());
        run_tasks(m_control, members.size(), [&](std::size_t i, int worker) {
            column_chunk chunk;
            chunk.members = {members[i]};
            std::vector<outcome> result(1);
            m_weigher.weigh(
                {chunk.members, chunk, {1}, result, worker, threads_for(members.size())});
            results[i] = result[0];
        });
        return results;
    }

    static constexpr std::size_t group_members = 128;
    static constexpr int group_vertices = 4096;

private:
    int threads_for(std::size_t grids) const { return grids == 1 ? m_control.threads() : 1; }

    const flat_collection& m_all;
    pair_weigher<Score>& m_weigher;
    work_control& m_control;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
