// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the largest part of the seed that enough other members contain, by branch and bound.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_PART_SEARCH_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_PART_SEARCH_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/cores/known_parts.hpp>
#include <boost/graph/common_subtree/cores/part_finder.hpp>
#include <boost/graph/common_subtree/cores/ring_chooser.hpp>
#include <boost/graph/common_subtree/cores/seed_blocks.hpp>

#include <algorithm>
#include <cassert>
#include <climits>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// What is asked about one seed, and the best answer so far.
struct seed_task
{
    int seed;
    std::vector<int> others;    // The members that may have the core too.
    int needed;                 // How many of them must.
    int best_size;              // Only a larger part is of interest.
    int ceiling;                // No part is larger.
    std::vector<int> best = {}; // Each vertex but the first is adjacent to an earlier one.
    /// Of earlier seeds. Null unless `others` are all later members.
    const known_parts* known = nullptr;
    known_parts* learnt = nullptr;
};

/// A part grows downward by bridges and rings. Whoever lacks a part lacks all that grows from it.
///
/// The bound is that of a Russian doll search (Verfaillie, Lemaitre and Schiex, 1996): from the
/// bottom up, the problem is first solved for each block with all that hangs below it. Its answer,
/// the block's *gain*, limits what the block adds to any part. Where a branch has taken long, the
/// next is also bounded by the optimum of each pair.
class part_search
{
public:
    part_search(const member_graphs& graphs, seed_pairs& pairs)
        : m_graphs(graphs), m_pairs(pairs), m_finder(graphs, m_part, pairs), m_rings(m_part)
    {
    }

    /// Returns false if it stopped early, since the meter ran out or passed `last_step`. The seed
    /// of the pairs must be that of the task.
    bool run(seed_task& task, search_meter& meter, std::uint64_t last_step)
    {
        m_task = &task;
        m_meter = &meter;
        m_seed = m_graphs[task.seed];
        m_tree.reset(m_seed);
        m_part.reset(m_seed);
        m_rings.reset(m_seed);
        m_finder.set_seed(task.seed);
        m_price = m_pairs.price(task.others) / std::max<std::size_t>(task.others.size(), 1);
        return find_gains(last_step) && search_from_each_top(last_step);
    }

private:
    /// All that a return to a branch must restore.
    struct state
    {
        int size = 0;
        int barred = 0;
        int cells = 0;
        int waiting = none;    // A list of the blocks at the part that are not yet decided.
        ring_share share;      // The ring system that is being decided, if any.
        bool is_loose = false; // Whether that share is not biconnected.
        int prospect = 0;      // The most that the undecided vertices can add.
        int bound = 0;
        int alive = 0; // The first so many others contain the first `tested` places.
        int tested = 0;
        int lone = 0;                  // Vertices that still need a ring.
        bool is_cut_by_bounds = false; // Whether an other that has the part may not be alive.
    };

    /// The branch that does without a bridge, or without a vertex of a ring system.
    struct alternative
    {
        state from;
        int barred_vertex;
        std::uint64_t steps_before;
    };

    struct cell
    {
        int block;
        int next;
    };

    // Solving every block of a long chain would take quadratic time. So a large one is solved only
    // if it promises a quarter more than the last that was.
    static constexpr int most_always_solved = 32;
    static constexpr std::uint64_t prices_for_a_gain = 64;

    bool find_gains(std::uint64_t last_step)
    {
        m_gain.assign(m_seed.order, 0);
        m_reach.assign(m_seed.order, 1);
        std::vector<int> solved_below(m_seed.order); // INT_MAX once a block was too hard.
        for (auto v = m_tree.order.rbegin(); v != m_tree.order.rend(); ++v)
            for (int b = m_tree.vertices[*v].first_block; b != none;
                 b = m_tree.blocks[b].next_sibling)
            {
                int solved = 0;
                m_tree.for_each_vertex_of(b, [&](int below) {
                    m_gain[b] += m_reach[below];
                    solved = std::max(solved, solved_below[below]);
                });
                if (m_gain[b] <= most_always_solved || m_gain[b] - m_gain[b] / 5 > solved)
                    solved = solve_gain(b, last_step) ? std::max(m_gain[b], solved) : INT_MAX;
                if (must_stop(last_step))
                    return false;
                m_reach[*v] += m_gain[b];
                if (m_gain[b] > 0)
                    solved_below[*v] = std::max(solved_below[*v], solved);
            }
        return true;
    }

    bool solve_gain(int block, std::uint64_t last_step)
    {
        state start = start_at(m_tree.blocks[block].top, 1);
        m_excused = m_tree.blocks[block].is_ring ? 0 : start.lone;
        add_waiting(start, block);
        const std::uint64_t patience = prices_for_a_gain * m_price * (m_task->others.size() + 1);
        const bool is_complete = search(start, std::min(last_step, m_meter->steps() + patience));
        if (is_complete)
            m_gain[block] = m_to_beat - 1;
        return is_complete;
    }

    /// Each vertex in turn is the first of the part, and is barred from then on.
    bool search_from_each_top(std::uint64_t last_step)
    {
        for (const int top : m_tree.order)
        {
            const int own = m_tree.vertices[top].own_block;
            const bool may_join_ring =
                own != none && m_tree.blocks[own].is_ring && m_rings.is_open(top);
            state start = start_at(top, m_task->best_size);
            m_tree.for_each_block_at(top, [&](int b) { add_waiting(start, b); });
            if (may_join_ring)
                enter_ring(start, own, top);
            if (m_task->best_size == 0)
                test(start);
            if (!search(start, last_step))
                return false;
            if (m_graphs.rules().roots == rooting::roots)
                break;
            if (may_join_ring)
                m_rings.bar(top, own);
            m_tree.for_each_block_at(top, [&](int b) {
                if (m_tree.blocks[b].is_ring)
                    m_rings.bar(top, b);
            });
        }
        return true;
    }

    state start_at(int top, int to_beat)
    {
        m_to_beat = to_beat;
        m_excused = 0;
        m_cells.clear();
        m_part.add(top);
        state start;
        start.bound = m_task->ceiling;
        start.alive = static_cast<int>(m_task->others.size());
        start.lone = needs_ring(top) ? 1 : 0;
        return start;
    }

    /// Leaves the part empty. Returns whether the search was complete.
    bool search(state now, std::uint64_t last_step)
    {
        const int barred_before = static_cast<int>(m_rings.barred().size());
        bool is_complete = true;
        for (bool goes_on = true; is_complete && (goes_on || !m_alternatives.empty());)
        {
            goes_on = goes_on ? is_promising(now) && grow(now) : take_alternative(now);
            m_meter->count(1);
            is_complete = !must_stop(last_step);
        }
        m_alternatives.clear();
        m_part.shrink_to(0);
        m_rings.unbar_down_to(barred_before);
        return is_complete;
    }

    bool must_stop(std::uint64_t last_step) const
    {
        return m_meter->is_spent() || m_meter->steps() > last_step;
    }

    bool is_promising(state& now) const
    {
        now.bound = std::min(now.bound, m_part.size() + now.prospect);
        return now.bound > m_to_beat && now.alive >= m_task->needed;
    }

    /// Makes one decision. Returns false at a dead end.
    bool grow(state& now)
    {
        if (now.share.block != none)
            return grow_in_ring(now);
        if (now.waiting == none)
            return false;
        const int b = m_cells[now.waiting].block;
        const seed_blocks::block& block = m_tree.blocks[b];
        now.waiting = m_cells[now.waiting].next;
        now.prospect -= m_gain[b];
        if (block.is_ring)
        {
            enter_ring(now, b, block.top);
            return true;
        }
        // The rings at a vertex are decided before its bridges.
        if (now.lone > m_excused && needs_ring(block.top)
            && m_part.place_of(block.top) >= m_excused)
            return false;
        keep_alternative(now, none);
        take(now, block.first_vertex);
        now.lone += needs_ring(block.first_vertex) ? 1 : 0;
        return is_promising(now) && test(now);
    }

    void enter_ring(state& now, int block, int entry)
    {
        now.share = {block, entry, m_part.size()};
        now.prospect += open_reach(block);
    }

    bool grow_in_ring(state& now)
    {
        const ring_share share = now.share;
        const int chosen = m_rings.choose(share);
        m_meter->count(4 * std::uint64_t(m_rings.size_of(share)));
        if (chosen == none)
        {
            now.prospect -= open_reach(share.block);
            now.share = {};
            return !now.is_loose;
        }
        keep_alternative(now, chosen);
        now.lone -= needs_ring(share.entry) ? 1 : 0;
        const auto take_open = [&](int v) {
            now.prospect -= m_reach[v];
            take(now, v);
        };
        int next = m_part.size();
        take_open(chosen);
        m_rings.take_forced(share.entry, share.block, take_open);
        for (; next < m_part.size(); ++next)
            m_rings.take_forced(m_part[next].vertex, share.block, take_open);
        now.is_loose = !m_rings.is_biconnected(share);
        return now.is_loose || test(now);
    }

    void take(state& now, int v)
    {
        m_part.add(v);
        m_tree.for_each_block_at(v, [&](int b) { add_waiting(now, b); });
    }

    void add_waiting(state& now, int block)
    {
        if (m_gain[block] == 0)
            return;
        m_cells.push_back({block, now.waiting});
        now.waiting = static_cast<int>(m_cells.size()) - 1;
        now.prospect += m_gain[block];
    }

    int open_reach(int block) const
    {
        int sum = 0;
        m_tree.for_each_vertex_of(block, [&](int v) {
            sum += m_rings.is_open(v) ? m_reach[v] : 0;
            m_meter->count(1);
        });
        return sum;
    }

    /// Whether a taken vertex is lone, and must not stay so.
    bool needs_ring(int v) const
    {
        if (m_graphs.rules().options.lone_ring_vertices || m_seed.keys[v].standing == 0)
            return false;
        const auto arcs = m_seed.arcs_of(v);
        return std::none_of(arcs.begin(), arcs.end(), [&](const member_arc& arc) {
            return arc.is_on_ring() && m_rings.is_taken(arc.target);
        });
    }

    void keep_alternative(state now, int barred_vertex)
    {
        now.size = m_part.size();
        now.barred = static_cast<int>(m_rings.barred().size());
        now.cells = static_cast<int>(m_cells.size());
        m_alternatives.push_back({now, barred_vertex, m_meter->steps()});
    }

    bool take_alternative(state& now)
    {
        const alternative next = m_alternatives.back();
        m_alternatives.pop_back();
        now = next.from;
        m_part.shrink_to(now.size);
        m_rings.unbar_down_to(now.barred);
        m_cells.resize(now.cells);
        if (next.barred_vertex != none)
        {
            if (!m_rings.bar(next.barred_vertex, now.share.block) && m_rings.size_of(now.share) > 1)
                return false;
            for (std::size_t i = now.barred; i < m_rings.barred().size(); ++i)
                now.prospect -= m_reach[m_rings.barred()[i]];
        }
        if (!is_promising(now))
            return false;
        const bool took_long = m_meter->steps() - next.steps_before > m_price * (now.alive / 2 + 1);
        return !took_long || is_promising_in_pairs(now);
    }

    /// Keeps the others alive for which `holds` is true, and returns whether enough are left. Those
    /// that failed last are asked first.
    template <class Holds>
    bool sift(state& now, Holds holds)
    {
        std::vector<int>& others = m_task->others;
        for (int i = now.alive - 1; i >= 0 && now.alive >= m_task->needed; --i)
            if (!holds(others[i]))
                std::swap(others[i], others[--now.alive]);
        return now.alive >= m_task->needed;
    }

    /// May err towards true, but not for a part that would be the best so far.
    bool is_common(state& now)
    {
        using verdict = known_parts::verdict;
        if (m_task->known == nullptr || m_part.size() > now.alive)
            return is_contained(now);
        const std::u32string& code = m_coder.code_of(m_part, m_seed);
        m_meter->count(code.size() * 4);
        const verdict known = m_task->known->find(code);
        if (known == verdict::rare)
            return false;
        if (known == verdict::common && m_part.size() <= m_task->best_size)
            return true;
        const bool found = is_contained(now);
        if (found || !(now.is_cut_by_bounds || m_meter->has_run_out()))
            m_task->learnt->add(code, found ? verdict::common : verdict::rare);
        return found;
    }

    bool is_contained(state& now)
    {
        m_finder.note_change();
        const int known = std::exchange(now.tested, m_part.size());
        return sift(now, [&](int member) { return m_finder.contains(member, known, *m_meter); });
    }

    /// Keeps the part if it is the best so far. Returns whether enough others contain it.
    bool test(state& now)
    {
        if (!is_common(now))
            return false;
        if (now.lone == m_excused)
            m_to_beat = std::max(m_to_beat, m_part.size());
        const bool lacks_root =
            m_graphs.rules().roots == rooting::roots && m_part[0].vertex != m_seed.root;
        if (now.lone == 0 && !lacks_root && m_part.size() > m_task->best_size)
        {
            std::vector<int>& best = m_task->best;
            best.resize(m_task->best_size = m_part.size());
            for (int at = 0; at < m_part.size(); ++at)
                best[at] = m_part[at].vertex;
        }
        return true;
    }

    BOOST_NOINLINE bool is_promising_in_pairs(state& now)
    {
        m_pairs.require(m_part);
        std::vector<int> blocks;
        for (int at = now.waiting; at != none; at = m_cells[at].next)
            blocks.push_back(m_cells[at].block);
        if (now.share.block != none)
            blocks.push_back(now.share.block);
        for (std::size_t next = 0; next < blocks.size(); ++next)
            m_tree.for_each_vertex_of(blocks[next], [&](int v) {
                if (!m_rings.is_open(v))
                    return;
                m_pairs.allow(v);
                m_tree.for_each_block_at(v, [&](int b) {
                    if (m_gain[b] > 0)
                        blocks.push_back(b);
                });
            });

        now.is_cut_by_bounds = true;
        int promising = 0;
        return sift(now, [&](int member) {
            if (promising >= m_task->needed || m_meter->is_spent())
                return true;
            m_meter->count(m_pairs.price(member));
            const auto [size, is_proven] = m_pairs.try_briefly(member);
            const bool may_beat = size > m_to_beat || !is_proven;
            promising += may_beat ? 1 : 0;
            return may_beat;
        });
    }

    const member_graphs& m_graphs;
    seed_pairs& m_pairs;
    seed_part m_part;
    part_finder m_finder;
    ring_chooser m_rings;
    part_coder m_coder;

    seed_task* m_task = nullptr;
    search_meter* m_meter = nullptr;
    member_graph m_seed{};
    seed_blocks m_tree;
    std::uint64_t m_price = 0; // Of the optimum of one pair, on average.
    std::vector<int> m_gain;   // By block.
    std::vector<int> m_reach;  // By vertex: 1 and the gains of the blocks that hang there.

    int m_to_beat = 0;
    int m_excused = 0; // 1 while the gain of a bridge is sought whose top would need a ring.
    std::vector<cell> m_cells;
    std::vector<alternative> m_alternatives;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
