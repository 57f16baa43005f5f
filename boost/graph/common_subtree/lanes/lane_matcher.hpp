// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The matching of one vertex's children at every lane, for trees and for graphs with rings.
// See the glossary in doc/how_it_works.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_MATCHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_MATCHER_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/lanes/local_matching.hpp>
#include <boost/graph/common_subtree/lanes/subset_kernels.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Maps a vertex of G to each vertex of H, and matches its children to the slots there (paper,
/// Algorithm 1, lines 3 to 13). Only this class chooses how: a group goes to a kernel, and a hub,
/// or a lane whose kernel would cost more, to the Hungarian method. Recurrences see only a
/// `lane_task`, so another rule for pairing children needs only its own kernel here.
template <class Score>
class lane_matcher
{
public:
    lane_matcher(row_entries entries, work_control& control) : m_single(entries, control) {}

    /// Does the task at all lanes of a stage. `usable(degree)` says how many of the first children
    /// a lane of that degree needs.
    template <class Layout, class Usable>
    void match_all_lanes(const Layout& layout, const lane_stage& stage,
                         const lane_task<Score>& task, Usable usable)
    {
        const lane_run* const runs = layout.runs.data();
        for (const lane_run *run = runs + stage.first_run, *end = runs + stage.end_run; run != end;
             ++run)
            if (const int children = usable(run->degree); kernels::is_narrow(children, run->degree))
                kernels::run(task, *run, children, nullptr);
            else
                match_wide_run(layout, stage, task, *run, children);
        for (int lane = stage.grouped_lanes; stage.has_hubs && lane < stage.count; ++lane)
            if (const lane_place& at = layout.place_in_lane(stage, lane); at.is_hub())
                match_lane(task, at, usable(at.degree));
    }

    /// Does the task at one lane of any degree.
    BOOST_NOINLINE void match_lane(const lane_task<Score>& task, const lane_place& at, int children)
    {
        const Score weight = task.weights[at.lane];
        const Score* losses = nullptr;
        Score total = 0;
        if (children > 0 && range::is_allowed(weight))
        {
            total = m_single.solve(task.children, children, at, none);
            losses = task.without ? m_single.losses() : nullptr;
        }
        task.values[at.lane] = weight + total;
        for (int j = 0; task.without && j < at.degree; ++j)
            task.without[at.slot(j)] = weight + (losses ? total - losses[j] : total);
    }

    /// What `match_lane` costs, in the kernels' additions.
    static std::int64_t cost_of_lane(int children, int degree)
    {
        return 300 + std::int64_t(24) * children * degree;
    }

    /// For callers that need the pairs of a matching, and not only its total.
    local_matching<Score>& single() { return m_single; }
    const local_matching<Score>& single() const { return m_single; }

private:
    using range = score_range<Score>;
    using kernels = subset_kernels<Score>;
    static constexpr int lanes = lane_count<Score>;

    /// A kernel costs the same however few lanes are allowed, so this chooses group by group.
    template <class Layout>
    BOOST_NOINLINE void match_wide_run(const Layout& layout, const lane_stage& stage,
                                       const lane_task<Score>& task, const lane_run& run,
                                       int children)
    {
        assert(run.degree <= max_group_degree);
        const std::int64_t of_kernel = kernels::cost(children, run.degree);
        for (int g = 0; g < run.groups; ++g)
        {
            const lane_run group{run.first_lane + g * lanes,
                                 run.first_slot + g * run.degree * lanes, run.degree, 1};
            const int end = std::min(group.first_lane + lanes, stage.grouped_lanes);
            std::int64_t of_lanes = 0;
            for (int lane = group.first_lane; lane < end && of_lanes < of_kernel; ++lane)
                if (range::is_allowed(task.weights[lane]))
                    of_lanes += cost_of_lane(children, layout.place_in_lane(stage, lane).degree);
            if (of_kernel <= of_lanes)
            {
                m_scratch.clear();
                m_scratch.resize_for_overwrite(kernels::scratch_size(children, run.degree));
                kernels::run(task, group, children, m_scratch.data());
                continue;
            }
            kernels::run(task, group, 0, nullptr); // For the padding and the lanes without slots.
            for (int lane = group.first_lane; lane < end; ++lane)
                match_lane(task, layout.place_in_lane(stage, lane), children);
        }
    }

    line_vector<Score> m_scratch;
    local_matching<Score> m_single;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
