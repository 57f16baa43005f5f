// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Matches the blocks that hang from a vertex with the blocks at each vertex of the second graph.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_BLOCK_MATCHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_BLOCK_MATCHER_HPP

#include <boost/graph/common_subtree/lanes/local_matching.hpp>
#include <boost/graph/common_subtree/lanes/subset_kernels.hpp>
#include <boost/graph/common_subtree/rings/ring_layout.hpp>
#include <boost/graph/support/short_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// This is the matching of common subtrees, with blocks for edges. A child's row says by slot what
/// its block gains there, and forbids a bridge at a ring and a ring at a bridge.
template <class Score>
class block_matcher
{
public:
    block_matcher(const ring_layout& layout, work_control& control)
        : m_layout(layout), m_control(control)
    {
    }

    /// The rows of the child blocks, which the caller sets before each call.
    short_vector<const Score*> children;

    /// By lane: the vertex pair's weight and the best matching.
    Score* values() { return m_scores.data(); }
    /// By slot: the same if that slot's block is kept out of the matching.
    Score* without() { return values() + m_layout.lane_count; }

    /// For a new layout.
    void resize()
    {
        m_scores.resize(round_up(m_layout.lane_count + m_layout.slot_count, line_size<Score>)
                        + scratch_size);
    }

    void match_all_lanes(const Score* weights)
    {
        kernel_task<Score> task{};
        task.children = children.data();
        task.weights = weights;
        task.values = values();
        task.out = without();
        task.scratch = m_scores.data() + m_scores.size() - scratch_size;
        for (const lane_layout::run& run : m_layout.runs)
        {
            task.child_count = run.degree > 0 ? static_cast<std::ptrdiff_t>(children.size()) : 0;
            task.degree = run.degree;
            task.first_lane = run.first_lane;
            task.end_lane = run.first_lane + run.blocks * lane_count<Score>;
            task.first_slot = run.first_slot;
            subset_kernels<Score>::run(task);
        }
        for (int lane = m_layout.first_hub; lane < m_layout.graph->size(); ++lane)
            match_hub(m_layout.places[m_layout.vertex_in_lane[lane]], weights[lane]);
    }

    /// Calls `use(child, slot)` for the pairs of a best matching at one vertex that gain something.
    /// `taken_slot` is kept out, and may be `none`.
    template <class Use>
    void list_matching(const lane_layout::place& at, int taken_slot, Use use)
    {
        if (children.empty() || at.degree == 0)
            return;
        if (children.size() <= 2)
            return list_short_matching(at, taken_slot, use);
        solve(at, taken_slot == none ? none : (taken_slot - at.first_slot) / at.stride);
        for (int child = 0; child < static_cast<int>(children.size()); ++child)
            if (const int mate = m_matching.matching().mate(0, child);
                mate != none && children[child][at.slot(mate)] > 0)
                use(child, at.slot(mate));
    }

    struct ring_choice
    {
        Score gain = score_range<Score>::forbidden;
        int child = none;
        int slot = none;
    };

    /// The best pair of a child and a block at one vertex that are both ring systems.
    ring_choice best_ring_pair(const lane_layout::place& at) const
    {
        ring_choice found;
        for (int j = 0; j < at.degree; ++j)
            for (int i = 0; i < static_cast<int>(children.size()); ++i)
                if (const Score gain = children[i][at.slot(j)];
                    gain > found.gain && score_range<Score>::is_allowed(gain)
                    && m_layout.block_in_slot(at.slot(j)).is_ring())
                    found = {gain, i, at.slot(j)};
        return found;
    }

    /// Corrects the results at one vertex that must lie on a common ring. If no two ring systems
    /// gain anything there, the best two have to be taken all the same.
    void require_ring(const lane_layout::place& at)
    {
        const Score loss = best_ring_pair(at).gain;
        if (loss >= 0)
            return;
        const auto lower = [loss](Score& value) {
            value = std::max(Score(value + loss), score_range<Score>::forbidden);
        };
        lower(values()[at.lane]);
        for (int j = 0; j < at.degree; ++j)
            if (!m_layout.block_in_slot(at.slot(j)).is_ring())
                lower(without()[at.slot(j)]);
    }

private:
    /// Enough for the subsets of either side, at any degree of a run.
    static constexpr int scratch_size =
        ((ring_layout::max_run_degree + 1) << (ring_layout::max_run_degree - 1))
        * lane_count<Score>;

    /// Of two children, the first takes its best slot, or else the second does.
    template <class Use>
    void list_short_matching(const lane_layout::place& at, int taken_slot, Use use) const
    {
        using choice = std::pair<Score, int>; // A gain and its slot.
        const auto best_slot = [&](std::size_t child, int other_slot) {
            choice best{0, none};
            for (int j = 0; child < children.size() && j < at.degree; ++j)
                if (const int slot = at.slot(j);
                    slot != taken_slot && slot != other_slot && children[child][slot] > best.first)
                    best = {children[child][slot], slot};
            return best;
        };
        choice first = best_slot(0, none);
        choice second = best_slot(1, none);
        if (first.second != none && first.second == second.second)
        {
            const choice other_first = best_slot(0, first.second);
            const choice other_second = best_slot(1, first.second);
            if (first.first + other_second.first >= other_first.first + second.first)
                second = other_second;
            else
                first = other_first;
        }
        if (first.second != none)
            use(0, first.second);
        if (second.second != none)
            use(1, second.second);
    }

    void match_hub(const lane_layout::place& at, Score weight)
    {
        const Score* losses = nullptr;
        Score total = 0;
        if (!children.empty() && score_range<Score>::is_allowed(weight))
        {
            solve(at, none);
            total = m_matching.total();
            losses = m_matching.losses();
        }
        values()[at.lane] = weight + total;
        for (int j = 0; j < at.degree; ++j)
            without()[at.slot(j)] = weight + (losses ? total - losses[j] : total);
    }

    /// The general solver wants padded rows without large negative gains.
    void solve(const lane_layout::place& at, int taken)
    {
        const std::size_t length = round_up(at.degree, line_size<Score>);
        m_copies.assign(children.size() * length, Score(0));
        m_copied_rows.resize(children.size());
        for (std::size_t i = 0; i < children.size(); ++i)
        {
            Score* const row = m_copies.data() + i * length;
            for (int j = 0; j < at.degree; ++j)
                row[j] = std::max(children[i][at.slot(j)], score_range<Score>::floor);
            m_copied_rows[i] = row;
        }
        m_matching.solve(m_copied_rows.data(), static_cast<int>(children.size()),
                         {at.lane, at.degree, 0, 1}, taken, m_control);
    }

    const ring_layout& m_layout;
    work_control& m_control;
    line_vector<Score> m_scores; // The values, the slots, and the kernels' scratch.
    local_matching<Score> m_matching;
    line_vector<Score> m_copies;
    short_vector<const Score*> m_copied_rows;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
