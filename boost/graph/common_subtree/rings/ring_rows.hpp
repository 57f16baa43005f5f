// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The rows of a common subgraph: those of single vertices and blocks, and those that a label
// shares.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/lanes/row_cache.hpp>
#include <boost/graph/common_subtree/rings/ring_graph.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A row, which its holder must release.
template <class Score>
struct held_row
{
    Score* scores = nullptr;
    bool is_shared = false; // Then others read it too.

    static held_row own(void* row) { return {static_cast<Score*>(row), false}; }
    static held_row shared(void* row) { return {static_cast<Score*>(row), true}; }
};

/// What a row that is shared by label holds. A *leaf* is a vertex from which no block hangs.
enum class shared_row
{
    vertex_by_lane,
    leaf_by_lane,
    leaf_by_slot,
    ring_leaf_by_lane,
    ring_leaf_by_seat,
    edge_by_slot,
    edge_by_seat,
    count
};

/// One for each block that hangs from a vertex, and one for each such vertex on a ring.
inline std::uint64_t least_kept_rows(const ring_graph& g)
{
    std::uint64_t rows = g.child_blocks.size();
    for (const ring_graph::vertex& v : g.vertices)
        rows += v.is_on_ring && v.children > 0 ? 1 : 0;
    return rows;
}

/// The most rows that `bbp_recurrence` holds at one time, if it can share none.
inline std::uint64_t most_held_rows(const ring_graph& g, bool keeps_rows)
{
    constexpr std::uint64_t for_one_vertex = 3; // Its weights, its values and what it hands up.
    std::uint64_t waiting = 0;                  // Of the blocks that are done.
    std::uint64_t most_waiting = 0;
    std::uint64_t most_in_block = 0;
    for (auto block = g.blocks.rbegin(); block != g.blocks.rend(); ++block)
    {
        const std::uint64_t members = block->is_ring() ? block->size() : 0;
        const std::uint64_t edges = g.arcs_of(*block).size() / 2;
        const std::uint64_t faces = block->end_face - block->first_face;
        most_in_block = std::max(most_in_block, members + edges + 2 * faces);
        waiting += 1 + (keeps_rows ? members : 0);
        most_waiting = std::max(most_waiting, waiting);
        for (int m = block->first_below_top(); !keeps_rows && m < block->end_member; ++m)
            waiting -= g.vertices[g.members[m].vertex].children;
    }
    return most_waiting + most_in_block + for_one_vertex;
}

template <class Score>
class ring_rows
{
public:
    explicit ring_rows(const work_control& control) : m_control(control) {}

    /// For a new second graph.
    void forget_all(std::size_t length)
    {
        m_row_bytes = std::max(length * sizeof(Score), sizeof(void*));
        // Several rows are held at once, so none may take another's place.
        m_shared.reset(m_row_bytes, row_cache::no_limit);
    }

    /// For a new first graph. With `keeps_rows`, those of its blocks and members are not released.
    void begin(const ring_graph& g, bool keeps_rows)
    {
        m_g = &g;
        m_keeps_rows = keeps_rows;
        m_own.reset(m_row_bytes);
        if (keeps_rows)
            require_memory(least_kept_rows(g) * m_row_bytes);
    }

    held_row<Score> take()
    {
        if (m_own.must_grow())
            require_memory(m_own.grown_bytes());
        return held_row<Score>::own(m_own.take());
    }

    void release(const held_row<Score>& row)
    {
        assert(row.scores != nullptr);
        if (!row.is_shared)
            m_own.give_back(row.scores);
    }

    /// The row of a label, which `write(scores)` makes if it is not known. `label` may be `none`.
    template <class Write>
    held_row<Score> share(shared_row kind, int label, Write write)
    {
        constexpr auto kinds = static_cast<std::uint64_t>(shared_row::count);
        const std::uint64_t key =
            static_cast<std::uint64_t>(label) * kinds + static_cast<std::uint64_t>(kind);
        if (void* const known = m_shared.find(key))
            return held_row<Score>::shared(known);
        const bool keeps = label != none && m_shared.used_bytes() < m_control.spare_memory();
        const held_row<Score> row = keeps ? held_row<Score>::shared(m_shared.add(key)) : take();
        write(row.scores);
        return row;
    }

private:
    /// A refusal names memory that is enough for the whole graph.
    BOOST_NOINLINE void require_memory(std::uint64_t bytes) const
    {
        if (bytes > m_control.memory_limit())
            m_control.require_memory(bytes, m_own.bytes_for(most_held_rows(*m_g, m_keeps_rows)));
    }

    const work_control& m_control;
    const ring_graph* m_g = nullptr;
    bool m_keeps_rows = false;
    std::size_t m_row_bytes = 0;
    row_stock m_own;
    row_cache m_shared;
};

/// What the parts of a ring system of the first graph are worth, each as a row by seat.
template <class Score>
struct seated_rows
{
    /// By member: the vertex pair and all that hangs below it. Zero for the top.
    plain_vector<held_row<Score>> members;
    plain_vector<held_row<Score>> edges;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
