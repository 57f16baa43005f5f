// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The part that all recurrences share: the matching of one vertex's children at every lane.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_MATCHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_MATCHER_HPP

#include <boost/graph/common_subtree/lanes/local_matching.hpp>
#include <boost/graph/common_subtree/lanes/row_evaluator.hpp>
#include <boost/graph/common_subtree/lanes/subset_kernels.hpp>
#include <boost/graph/common_subtree/lanes/weight_rows.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Maps u to each vertex x of H and matches their children and neighbours (paper, Algorithm 1,
/// lines 3 to 13). A recurrence derives from this and turns the results into u's row.
template <class Score>
class lane_matcher : public row_evaluator<Score>
{
public:
    lane_matcher(const lane_layout& layout, const tree_weights<Score>& weights,
                 work_control& control)
        : m_layout(layout), m_weights(layout, weights), m_control(control),
          m_value_store(std::max(layout.most(&lane_layout::stage::lanes), value_count(layout, 0)),
                        range::forbidden)
    {
    }

    const Score* values() final
    {
        if (m_values == m_weights.last_in_order())
            m_values = m_weights.sort_into_lanes(m_value_store.data());
        return m_values;
    }

    Score best_value() const final
    {
        // Two chains, since one comparison of floating numbers takes several cycles.
        pack<Score> even = load(m_values);
        pack<Score> odd = load(m_values + m_value_count - lanes);
        for (std::ptrdiff_t place = lanes; place + lanes < m_value_count; place += 2 * lanes)
        {
            even = larger(even, load(m_values + place));
            odd = larger(odd, load(m_values + place + lanes));
        }
        return extreme_lane<true, Score>(larger(even, odd));
    }

    int find_value(Score value) final
    {
        values();
        int place = 0;
        while (extreme_lane<true, Score>(load(m_values + place)) < value)
            place += lanes;
        while (m_values[place] != value)
            ++place;
        return place;
    }

    void raise(Score* best) final
    {
        values();
        for (std::ptrdiff_t place = 0, end = m_value_count; place < end; place += lanes)
            store(best + place, larger(load(best + place), load(m_values + place)));
    }

    Score match(const std::vector<const Score*>& children, const lane_layout::place& at, int skip,
                std::vector<int>& neighbour_of) final
    {
        const auto count = static_cast<int>(children.size());
        m_matching.solve(children.data(), count, at, skip, m_control);
        neighbour_of.resize(count);
        for (int child = 0; child < count; ++child)
            neighbour_of[child] = m_matching.matching().mate(0, child);
        return m_matching.total();
    }

    tight_graph ties(Score tolerance) const final
    {
        return {m_matching.matching(), m_matching.gains(), tolerance};
    }

protected:
    using range = score_range<Score>;
    static constexpr int lanes = lane_count<Score>;

    /// Sets the values by lane. Unless `without` is null, x's slot for its neighbour v there gets
    /// the value that is left if no child may take v.
    void match_all_lanes(const lane_layout::stage& stage, const Score* weights,
                         const child_rows<Score>& children, Score* without)
    {
        m_values = m_value_store.data();
        m_value_count = stage.lanes;
        kernel_task<Score> task{};
        task.children = children.rows.data();
        task.weights = weights;
        task.values = m_value_store.data();
        task.out = without;
        for (int r = stage.first_run; r < stage.end_run; ++r)
            match_run(stage, m_layout.runs[r], children.usable(m_layout.runs[r].degree), task);
        // Hubs come last among the slots.
        const lane_layout::run& last = m_layout.runs[stage.end_run - 1];
        if (last.first_slot + last.blocks * last.degree * lanes == stage.slots)
            return;
        for (int lane = stage.first_hub; lane < stage.count; ++lane)
            if (const lane_layout::place& hub = place_of(stage, lane); hub.is_hub())
                match_lane(hub, children.usable(hub.degree), task);
    }

    /// What a kernel does, for one lane of any degree.
    void match_lane(const lane_layout::place& at, int children, const kernel_task<Score>& task)
    {
        const Score weight = task.weights[at.lane];
        const Score* losses = nullptr;
        Score total = 0;
        if (children > 0 && range::is_allowed(weight))
        {
            m_matching.solve(task.children, children, at, none, m_control);
            total = m_matching.total();
            losses = task.out ? m_matching.losses() : nullptr;
        }
        task.values[at.lane] = weight + total;
        for (int j = 0; task.out && j < at.degree; ++j)
            task.out[at.slot(j)] = weight + (losses ? total - losses[j] : total);
    }

    /// What the general solver costs for one lane, in the kernels' additions.
    static std::int64_t general_cost(int children, int degree)
    {
        return 300 + std::int64_t(24) * children * degree;
    }

    const lane_layout::place& place_of(const lane_layout::stage& stage, int lane) const
    {
        return m_layout.places[m_layout.vertices[stage.first + lane]];
    }

    static void fill(Score* first, std::ptrdiff_t count, Score value)
    {
        for (std::ptrdiff_t i = 0; i < count; i += lanes)
            store(first + i, broadcast(value));
    }

    /// Gives the slots that no edge has a value that no matching takes. Degrees fall from lane to
    /// lane, so they lie in the last block of each run, and after the slots of hubs.
    void fill_padding(const lane_layout::stage& stage, Score* row) const
    {
        int end = 0;
        for (int r = stage.first_run; r < stage.end_run; ++r)
        {
            const lane_layout::run& run = m_layout.runs[r];
            const int block = run.degree * lanes;
            end = run.first_slot + run.blocks * block;
            fill(row + end - block, block, range::floor);
        }
        fill(row + end, stage.slots - end, range::floor);
    }

    const lane_layout& m_layout;
    weight_rows<Score> m_weights;
    work_control& m_control;
    guarded_row<Score> m_value_store;
    /// In `m_value_store`, or the weights of a leaf. Those may be by item until `values` is called.
    const Score* m_values = nullptr;
    std::ptrdiff_t m_value_count = 0;

private:
    using kernels = subset_kernels<Score>;

    void match_run(const lane_layout::stage& stage, const lane_layout::run& run, int children,
                   kernel_task<Score>& task)
    {
        task.child_count = children;
        task.degree = run.degree;
        task.first_lane = run.first_lane;
        task.end_lane = run.first_lane + run.blocks * lanes;
        task.first_slot = run.first_slot;
        const std::int64_t cost = kernels::cost(children, run.degree);
        if (cost <= general_cost(children, run.degree))
            return run_kernel(task);

        // A kernel costs the same however few lanes are allowed, so choose block by block.
        for (int block = 0; block < run.blocks; ++block)
        {
            const int first = run.first_lane + block * lanes;
            const int end = std::min(first + lanes, stage.first_hub);
            task.first_lane = first;
            task.end_lane = first + lanes;
            task.first_slot = run.first_slot + block * run.degree * lanes;
            std::int64_t general = 0;
            for (int lane = first; lane < end && general < cost; ++lane)
                if (range::is_allowed(task.weights[lane]))
                    general += general_cost(children, place_of(stage, lane).degree);
            if (cost <= general)
            {
                run_kernel(task);
                continue;
            }
            task.child_count = 0;
            run_kernel(task);
            task.child_count = children;
            for (int lane = first; lane < end; ++lane)
                match_lane(place_of(stage, lane), children, task);
        }
    }

    void run_kernel(kernel_task<Score>& task)
    {
        const std::size_t needed = kernels::scratch_size(static_cast<int>(task.child_count),
                                                         static_cast<int>(task.degree));
        if (m_scratch.size() < needed)
        {
            m_scratch.clear();
            m_scratch.resize(std::max<std::size_t>(needed, 256 * lanes));
        }
        task.scratch = m_scratch.data();
        kernels::run(task);
    }

    line_vector<Score> m_scratch;
    local_matching<Score> m_matching;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
