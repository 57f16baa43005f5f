// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Cuts many pairs into grids, and shares those among the threads.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PAIR_GRIDS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PAIR_GRIDS_HPP

#include <boost/graph/common_subtree/collection/flat_collection.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <algorithm>
#include <atomic>
#include <cassert>
#include <cstddef>
#include <deque>
#include <functional>
#include <memory>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A value that is made when it is first needed. Threads that race may each make one, and then all
/// use the same.
template <class Value>
class made_on_demand
{
public:
    made_on_demand() = default;
    made_on_demand(const made_on_demand&) = delete;
    made_on_demand& operator=(const made_on_demand&) = delete;
    ~made_on_demand() { delete m_value.load(); }

    /// `make` returns a `unique_ptr`.
    template <class Make>
    const Value& get(Make make) const
    {
        if (const Value* const known = m_value.load(std::memory_order_acquire))
            return *known;
        std::unique_ptr<const Value> made = make();
        const Value* winner = nullptr;
        return m_value.compare_exchange_strong(winner, made.get()) ? *made.release() : *winner;
    }

private:
    mutable std::atomic<const Value*> m_value{nullptr};
};

/// Whatever a weigher derives from a chunk of columns and wants to keep for the next rows.
struct chunk_layout
{
    virtual ~chunk_layout() = default;
};

struct column_chunk
{
    std::size_t first = 0; // Its place among all columns that are being weighed.
    std::vector<int> members;
    made_on_demand<chunk_layout> layout;
};

/// A grid has at most so many rows, and unless it has only one, so many vertices in them.
inline constexpr std::size_t most_grid_rows = 128;
inline constexpr int most_grid_vertices = 4096;

/// Some rows against a chunk of columns.
struct pair_grid
{
    const std::vector<int>& rows;
    std::size_t first_row; // Its place among all rows that are being weighed.
    const column_chunk& columns;
    const std::vector<char>& wanted; // Row by row.
    int worker;                      // No other grid with this number is being weighed.
    int threads;                     // More than one only if there is no other grid.

    std::size_t width() const { return columns.members.size(); }
    bool wants(std::size_t row, std::size_t column) const
    {
        return wanted[row * width() + column] != 0;
    }
};

/// Runs `task(i, worker)` for each i below `count`, on the threads that `control` allows. This
/// thread first does `own_work`, if there is any.
inline void run_tasks(work_control& control, std::size_t count,
                      function_ref<void(std::size_t, int)> task,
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

using grid_task = function_ref<void(const pair_grid&)>;

/// Leaves out the grids without a wanted pair. `select` may be empty, and so may `own_work`, which
/// this thread does while the others begin.
inline void for_each_grid(const flat_collection& all, const std::vector<int>& rows,
                          const column_chunks& chunks, const pair_selector& select,
                          work_control& control, grid_task task,
                          const std::function<void()>& own_work = {})
{
    std::vector<std::size_t> starts{0};
    while (starts.back() < rows.size())
        starts.push_back(end_of_run(all, rows, starts.back(), most_grid_rows, most_grid_vertices));
    const std::size_t grids = (starts.size() - 1) * chunks.size();
    const auto run_grid = [&](std::size_t grid, int worker) {
        const std::size_t first = starts[grid / chunks.size()];
        const std::vector<int> group(rows.data() + first,
                                     rows.data() + starts[grid / chunks.size() + 1]);
        const column_chunk& chunk = chunks[grid % chunks.size()];
        const std::size_t width = chunk.members.size();
        std::vector<char> wanted(group.size() * width, 1);
        for (std::size_t i = 0; select && i < group.size(); ++i)
            select(group[i], chunk, &wanted[i * width]);
        if (std::find(wanted.begin(), wanted.end(), 1) != wanted.end())
            task({group, first, chunk, wanted, worker, grids == 1 ? control.threads() : 1});
    };
    run_tasks(control, grids, run_grid, own_work);
}

/// Each member against itself, placed as the columns of one row.
inline void for_each_diagonal_grid(const std::vector<int>& members, work_control& control,
                                   grid_task task)
{
    run_tasks(control, members.size(), [&](std::size_t i, int worker) {
        column_chunk chunk;
        chunk.first = i;
        chunk.members = {members[i]};
        task({chunk.members, 0, chunk, {1}, worker, members.size() == 1 ? control.threads() : 1});
    });
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
