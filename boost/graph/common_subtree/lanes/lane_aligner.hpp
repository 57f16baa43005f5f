// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The alignment of one vertex's children at every lane, where children keep their order.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_ALIGNER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_ALIGNER_HPP

#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/lanes/subset_kernels.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Takes the place of `lane_matcher`. With best(i, j) for the first i children and the first j
/// slots, and gain(i, j) for child i at slot j:
///
///     best(i, j) = max(best(i - 1, j), best(i, j - 1), best(i - 1, j - 1) + gain(i, j))
///
/// That has no branch, and costs the product of the two degrees.
template <class Score>
class lane_aligner
{
public:
    explicit lane_aligner(work_control& control) : m_control(control) {}

    /// Order needs roots, so no slot is ever left out.
    template <class Layout>
    void align_all_lanes(const Layout& layout, const lane_stage& stage,
                         const lane_task<Score>& task, int children)
    {
        assert(task.without == nullptr);
        for (int run = stage.first_run; run < stage.end_run; ++run)
            align_run(task, layout.runs[run], children);
        for (int lane = stage.grouped_lanes; stage.has_hubs && lane < stage.count; ++lane)
            if (const lane_place& at = layout.place_in_lane(stage, lane); at.is_hub())
            {
                const Score weight = task.weights[lane];
                const bool is_allowed = score_range<Score>::is_allowed(weight);
                task.values[lane] =
                    weight + (is_allowed ? total(task.children, children, at, nullptr) : Score(0));
            }
    }

    /// Returns the total at one lane, and gives each child its slot's position or `none`.
    Score align(const Score* const* rows, int children, const lane_place& at, int* position_of)
    {
        m_steps.resize(std::size_t(children) * at.degree);
        const Score best = total(rows, children, at, m_steps.data());
        std::fill_n(position_of, children, none);
        for (int i = children - 1, j = at.degree - 1; i >= 0 && j >= 0;)
        {
            const step last = m_steps[std::size_t(i) * at.degree + j];
            if (last == step::pair)
                position_of[i] = j;
            i -= last == step::skip_slot ? 0 : 1;
            j -= last == step::skip_child ? 0 : 1;
        }
        return best;
    }

private:
    using vector = pack<Score>;
    static constexpr std::ptrdiff_t lanes = lane_count<Score>;

    enum class step : char
    {
        skip_child,
        skip_slot,
        pair
    };

    /// One alignment in each lane of each group.
    static void align_run(const lane_task<Score> task, const lane_run run, int children)
    {
        assert(run.degree <= max_group_degree);
        vector best[max_group_degree + 1];
        for (std::ptrdiff_t lane = run.first_lane, end = lane + run.groups * lanes,
                            slot = run.first_slot;
             lane < end; lane += lanes, slot += run.degree * lanes)
        {
            for (int j = 0; j <= run.degree; ++j)
                best[j] = vector{};
            for (int i = 0; i < children && run.degree > 0; ++i)
            {
                vector diagonal{};
                vector left{};
                for (std::ptrdiff_t j = 0; j < run.degree; ++j)
                {
                    const vector paired = diagonal + load(task.children[i] + slot + j * lanes);
                    diagonal = best[j + 1];
                    best[j + 1] = left = larger<vector>(larger<vector>(diagonal, paired), left);
                }
            }
            store(task.values + lane, vector(load(task.weights + lane) + best[run.degree]));
        }
    }

    /// Unless `steps` is null, it gets the last step to each best(i, j).
    Score total(const Score* const* rows, int children, const lane_place& at, step* steps)
    {
        m_best.assign(at.degree + 1, Score(0));
        Score* const best = m_best.data();
        for (int i = 0; i < children; ++i)
        {
            Score diagonal = 0;
            Score left = 0;
            for (int j = 0; j < at.degree; ++j)
            {
                const Score paired = diagonal + rows[i][at.slot(j)];
                diagonal = best[j + 1];
                if (steps)
                    *steps++ = paired > diagonal && paired > left ? step::pair
                               : left > diagonal                  ? step::skip_slot
                                                                  : step::skip_child;
                best[j + 1] = left = larger(larger(diagonal, paired), left);
            }
            m_control.poll(at.degree);
        }
        return best[at.degree];
    }

    work_control& m_control;
    plain_vector<Score> m_best;
    plain_vector<step> m_steps;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
