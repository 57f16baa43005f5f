// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence: one vertex of G against all of H (paper, Algorithm 1, lines 3 to 13).

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_ROW_EVALUATOR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_ROW_EVALUATOR_HPP

#include <boost/graph/common_subtree/recurrence/local_matching.hpp>
#include <boost/graph/common_subtree/recurrence/subset_kernels.hpp>
#include <boost/graph/common_subtree/recurrence/weight_rows.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
template <class Score>
lane_layout make_layout(const flat_forest& forest, bool rooted)
{
    return {forest, rooted, lane_count<Score>, line_size<Score>};
}

/// The *row* of a vertex u holds, in the slot of each vertex v for its neighbour x, the best weight
/// of mapping u to x and u's parent to v, counting only u's subtree and the edge above it. The
/// *value* of u at a lane is the best weight with u as the topmost vertex, mapped to that lane.
template <class Score>
class row_evaluator
{
public:
    row_evaluator(const lane_layout& layout, const tree_weights<Score>& weights,
                  work_control& control)
        : m_layout(layout), m_weights(layout, weights), m_control(control),
          m_values(layout.most(&lane_layout::stage::lanes))
    {
    }

    /// Computes the values of `u` and, unless `out` is null, its row. `children` holds the rows of
    /// its children, of which the first `usable(d)` suffice against d neighbours.
    template <class Usable>
    void evaluate(const flat_forest::node& u, const Score* const* children, Usable usable,
                  Score* out)
    {
        const lane_layout::stage& stage = m_layout.stages[u.level];
        m_lanes = stage.lanes;
        kernel_task<Score> task{};
        task.children = children;
        task.weights = m_weights.of_vertex(u);
        task.bias = out ? m_weights.of_edge(u) : nullptr;
        task.values = m_values.data();
        task.out = m_layout.rooted ? nullptr : out;
        if (task.out && find_few_allowed(stage, u.children, task.weights))
            return evaluate_few(stage, usable, task);

        for (int r = stage.first_run; r < stage.end_run; ++r)
            evaluate_run(stage, m_layout.runs[r], usable(m_layout.runs[r].degree), task);
        for (int lane = stage.first_hub; lane < stage.count; ++lane)
        {
            const lane_layout::place& at = place_of(stage, lane);
            if (!at.is_hub())
                continue;
            if (task.out)
                std::fill_n(out + at.first_slot, round_up(at.degree, line_size<Score>),
                            range::floor);
            evaluate_lane(at, usable(at.degree), task);
        }

        if (task.out)
            turn_arcs(out);
        else if (out)
            lift_values(stage, task.bias, m_layout.row_length(u.level), out);
    }

    /// The values of the vertex last evaluated. Padding is forbidden.
    const Score* values() const { return m_values.data(); }

    Score best_value() const
    {
        pack<Score> best = load(m_values.data());
        for (std::ptrdiff_t lane = lanes; lane < m_lanes; lane += lanes)
            best = larger(best, load(m_values.data() + lane));
        return extreme_lane<true, Score>(best);
    }

    /// Takes the values in exchange for a buffer of any content.
    void swap_values(line_vector<Score>& other)
    {
        other.resize(m_values.size());
        m_values.swap(other);
    }

private:
    using range = score_range<Score>;
    using kernels = subset_kernels<Score>;
    static constexpr int lanes = lane_count<Score>;

    /// What the general solver costs for one lane, in the kernels' additions.
    static std::int64_t general_cost(int children, int degree)
    {
        return 300 + std::int64_t(24) * children * degree;
    }

    const lane_layout::place& place_of(const lane_layout::stage& stage, int lane) const
    {
        return m_layout.places[m_layout.vertices[stage.first + lane]];
    }

    /// Lists the allowed lanes, unless one pass over the whole row costs less than they do singly.
    bool find_few_allowed(const lane_layout::stage& stage, int children, const Score* weights)
    {
        constexpr int least_lanes = 128;
        constexpr std::int64_t leaf_cost = 30;
        m_allowed.clear();
        std::int64_t budget = stage.lanes < least_lanes ? -1 : 2 * std::int64_t(stage.lanes);
        for (int first = 0; first < stage.lanes && budget >= 0; first += lanes)
        {
            if (!range::is_allowed(extreme_lane<true, Score>(load(weights + first))))
                continue;
            for (int lane = first; lane < first + lanes && budget >= 0; ++lane)
                if (range::is_allowed(weights[lane]))
                {
                    m_allowed.push_back(lane);
                    budget -= children == 0 ? leaf_cost : general_cost(children, 2);
                }
        }
        return budget >= 0;
    }

    template <class Usable>
    void evaluate_few(const lane_layout::stage& stage, Usable usable,
                      const kernel_task<Score>& task)
    {
        if (m_opposite.empty())
        {
            m_opposite.resize(stage.slots);
            for (const lane_layout::link link : m_layout.links)
            {
                m_opposite[link.at_child] = link.at_parent;
                m_opposite[link.at_parent] = link.at_child;
            }
        }
        std::fill_n(task.values, stage.lanes, range::forbidden);
        std::fill_n(task.out, stage.slots, range::floor);
        for (const int lane : m_allowed)
            evaluate_lane(place_of(stage, lane), usable(place_of(stage, lane).degree), task,
                          m_opposite.data());
    }

    void evaluate_run(const lane_layout::stage& stage, const lane_layout::run& run, int children,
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
                evaluate_lane(place_of(stage, lane), children, task);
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

    /// What a kernel does, for one lane of any degree. A forbidden lane is left as it is. With
    /// `opposite`, each entry goes straight to the other end of its edge.
    void evaluate_lane(const lane_layout::place& at, int children, const kernel_task<Score>& task,
                       const int* opposite = nullptr)
    {
        const Score weight = task.weights[at.lane];
        if (!range::is_allowed(weight))
            return;
        const Score* losses = nullptr;
        Score total = 0;
        if (children > 0)
        {
            m_matching.solve(task.children, children, at, none, m_control);
            total = m_matching.total();
            losses = task.out ? m_matching.losses() : nullptr;
        }
        task.values[at.lane] = weight + total;
        if (!task.out)
            return;
        const Score* const bias = task.bias;
        Score* const out = task.out;
        for (std::ptrdiff_t j = 0, degree = at.degree, stride = at.stride, slot = at.first_slot;
             j < degree; ++j, slot += stride)
        {
            const Score rest = losses ? total - losses[j] : total;
            out[opposite ? opposite[slot] : slot] =
                larger<Score>(weight + bias[slot] + rest, range::floor);
        }
    }

    /// The kernels wrote each entry at the vertex that u takes; the parent reads it at the other
    /// end.
    void turn_arcs(Score* row) const
    {
        for (const lane_layout::link link : m_layout.links)
            std::swap(row[link.at_child], row[link.at_parent]);
    }

    /// In a rooted problem the parent's image is known, so a value is already the entry.
    void lift_values(const lane_layout::stage& stage, const Score* edges, int length,
                     Score* row) const
    {
        std::fill_n(row, length, range::floor);
        const lane_layout::link* const links = &m_layout.links[stage.first - 1];
        const Score* const values = m_values.data();
        for (int lane = 0, count = stage.count; lane < count; ++lane)
            row[links[lane].at_parent] = larger<Score>(values[lane] + edges[lane], range::floor);
    }

    const lane_layout& m_layout;
    weight_rows<Score> m_weights;
    work_control& m_control;
    line_vector<Score> m_values;
    std::ptrdiff_t m_lanes = 0;
    line_vector<Score> m_scratch;
    local_matching<Score> m_matching;
    std::vector<int> m_allowed;
    std::vector<int> m_opposite; // By slot: the same edge's slot at its other end.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
