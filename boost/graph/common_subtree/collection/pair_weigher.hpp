// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All that a collection asks of a kind of match: weigh these pairs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PAIR_WEIGHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PAIR_WEIGHER_HPP

#include <boost/graph/common_subtree/collection/flat_collection.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>

#include <atomic>
#include <cassert>
#include <cstddef>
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

template <class Score>
struct pair_outcome
{
    Score score = score_range<Score>::forbidden;
    bool proven = true; // If not, a heavier match may exist.
};

/// Some rows against a chunk of columns. `wanted` and `outcomes` run row by row.
template <class Score>
struct pair_grid
{
    const std::vector<int>& rows;
    const column_chunk& columns;
    const std::vector<char>& wanted;
    std::vector<pair_outcome<Score>>& outcomes;
    int worker;  // No other grid with this number is being weighed.
    int threads; // More than one only if there is no other grid.
};

/// Each kind of match has one.
template <class Score>
class pair_weigher
{
public:
    virtual ~pair_weigher() = default;

    /// Sets the outcomes of the wanted pairs, and may set others. An outcome must not depend on
    /// which other pairs are in the grid. Called from many threads.
    virtual void weigh(const pair_grid<Score>& grid) = 0;
};

/// For an engine that begins a count of its own for each pair. It stops when `whole` does.
inline work_control control_of_pairs(work_control& whole, int threads)
{
    return {threads, whole.memory_limit(), [&whole](double) {
                whole.poll_now();
                return true;
            }};
}

/// For a weigher that takes one pair at a time: `solve(row, column)` returns an outcome.
template <class Score, class Solve>
void weigh_each_pair(const pair_grid<Score>& grid, Solve solve)
{
    assert(grid.wanted.size() == grid.rows.size() * grid.columns.members.size());
    std::size_t at = 0;
    for (const int row : grid.rows)
        for (const int column : grid.columns.members)
        {
            if (grid.wanted[at])
                grid.outcomes[at] = solve(row, column);
            ++at;
        }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
