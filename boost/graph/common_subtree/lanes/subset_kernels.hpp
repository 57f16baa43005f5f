// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Small matchings, one in each lane, by dynamic programming over the subsets of the smaller side.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_SUBSET_KERNELS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_SUBSET_KERNELS_HPP

#include <boost/graph/common_subtree/lanes/lane_layout.hpp>
#include <boost/graph/common_subtree/lanes/subset_tables.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// A vertex u of G against lanes of H. With M the best matching of u's children to the slots of a
/// lane, and M_j the best without slot j, every kernel writes
///
///     values[lane]    = weights[lane] + M
///     without[slot j] = weights[lane] + M_j      unless `without` is null.
template <class Score>
struct lane_task
{
    const Score* const* children; // Their rows.
    const Score* weights;
    Score* values;
    Score* without;
};

template <class Score>
class subset_kernels
{
public:
    /// The largest side whose subsets a kernel tabulates.
    static constexpr int max_bits = subset_tables<Score>::max_bits;

    static constexpr std::int64_t inapplicable = std::int64_t(1) << 60;

    /// A narrow kernel keeps its table in registers. It needs no scratch, and nothing is quicker.
    static bool is_narrow(int children, int degree) { return children <= 3 || degree <= 4; }

    /// The number of additions that a group takes, or `inapplicable`.
    static std::int64_t cost(int children, int degree)
    {
        if (std::min(children, degree) > max_bits)
            return inapplicable;
        return by_neighbours(children, degree)
                   ? std::int64_t(children - degree + 2) * degree << degree >> 1
                   : std::int64_t(degree - children) * (children + 1) << children;
    }

    /// In scores.
    static std::size_t scratch_size(int children, int degree)
    {
        assert(std::min(children, degree) <= max_bits);
        const std::size_t tables = by_neighbours(children, degree)
                                       ? std::size_t(1) << degree
                                       : std::size_t(degree - children + 1) << children;
        return (tables + std::size_t(children + 2) * degree) * lanes;
    }

    static void run(const lane_task<Score>& task, const lane_run& groups, int children,
                    Score* scratch)
    {
        using kernel = void (*)(const lane_task<Score>&, const lane_run&, int, vector*);
        static constexpr kernel by_degree_and_children[6][5] = {
            {no_matching, no_matching, no_matching, no_matching, no_matching},
            {no_matching, one_child<1>, few_neighbours<1>, few_neighbours<1>, few_neighbours<1>},
            {no_matching, one_child<2>, few_neighbours<2>, few_neighbours<2>, few_neighbours<2>},
            {no_matching, one_child<3>, few_neighbours<3>, few_neighbours<3>, few_neighbours<3>},
            {no_matching, one_child<4>, few_neighbours<4>, few_neighbours<4>, few_neighbours<4>},
            {no_matching, few_children<1>, few_children<2>, few_children<3>, wide}};
        by_degree_and_children[std::min(groups.degree, 5)][std::min(children, 4)](
            task, groups, children, static_cast<vector*>(static_cast<void*>(scratch)));
    }

private:
    using vector = pack<Score>;
    using subsets = subset_tables<Score>;
    static constexpr std::ptrdiff_t lanes = lane_count<Score>;

    static bool by_neighbours(int children, int degree)
    {
        return degree <= children + (children < max_bits ? 1 : 0);
    }

    // Each kernel copies its task and its run, so that the compiler knows that no store changes
    // them.

    static void no_matching(const lane_task<Score>& task, const lane_run& groups, int, vector*)
    {
        const lane_task<Score> t = task;
        const std::ptrdiff_t degree = groups.degree;
        for (std::ptrdiff_t lane = groups.first_lane, end = lane + groups.groups * lanes,
                            slot = groups.first_slot;
             lane < end; lane += lanes)
        {
            const vector weight = load(t.weights + lane);
            store(t.values + lane, weight);
            for (std::ptrdiff_t j = 0; t.without && j < degree; ++j, slot += lanes)
                store(t.without + slot, vector(weight + vector{}));
        }
    }

    /// Over the subsets of the neighbours, whose table holds every M_j directly.
    template <int Degree, bool HasOneChild = false>
    static void few_neighbours(const lane_task<Score>& task, const lane_run& groups, int children,
                               vector*)
    {
        const lane_task<Score> t = task;
        constexpr int all = (1 << Degree) - 1;
        const Score* const first = t.children[0];
        const Score* const second = HasOneChild ? nullptr : t.children[1];
        for (std::ptrdiff_t lane = groups.first_lane, end = lane + groups.groups * lanes,
                            slot = groups.first_slot;
             lane < end; lane += lanes, slot += Degree * lanes)
        {
            const auto gains = [slot](const Score* row) {
                return [own = row + slot](int j) { return load(own + j * lanes); };
            };
            vector best[all + 1];
            subsets::template begin<Degree>(best, gains(first));
            if constexpr (!HasOneChild)
            {
                subsets::template absorb<Degree>(best, gains(second));
                for (std::ptrdiff_t i = 2; i < children; ++i)
                    subsets::template absorb<Degree>(best, gains(t.children[i]));
            }
            const vector weight = load(t.weights + lane);
            store(t.values + lane, vector(weight + best[all]));
            if (!t.without)
                continue;
            BOOST_GRAPH_SIMD_UNROLL
            for (int j = 0; j < Degree; ++j)
                store(t.without + slot + j * lanes, vector(weight + best[all ^ (1 << j)]));
        }
    }

    template <int Degree>
    static constexpr auto one_child = few_neighbours<Degree, true>;

    /// Over the subsets of the children. M_j splits them between the neighbours before and after j.
    template <int Children>
    static void few_children(const lane_task<Score>& task, const lane_run& groups, int, vector*)
    {
        const lane_task<Score> t = task;
        constexpr int all = (1 << Children) - 1;
        const std::ptrdiff_t last = groups.degree - 1;
        const Score* rows[Children];
        for (int i = 0; i < Children; ++i)
            rows[i] = t.children[i];
        for (std::ptrdiff_t lane = groups.first_lane, end = lane + groups.groups * lanes,
                            slot = groups.first_slot;
             lane < end; lane += lanes, slot += (last + 1) * lanes)
        {
            const auto gains = [&rows, slot](std::ptrdiff_t j) {
                return [&rows, at = slot + j * lanes](int i) { return load(rows[i] + at); };
            };
            vector before[max_group_degree][all]; // Without the empty subset.
            vector best[all + 1];
            subsets::template begin<Children>(best, gains(0));
            for (std::ptrdiff_t j = 1; j < last; ++j)
            {
                BOOST_GRAPH_SIMD_UNROLL
                for (int s = 1; s <= all; ++s)
                    before[j][s - 1] = best[s];
                subsets::template absorb<Children>(best, gains(j));
            }
            const vector weight = load(t.weights + lane);
            const vector without_last = best[all];
            subsets::template absorb<Children>(best, gains(last));
            store(t.values + lane, vector(weight + best[all]));
            if (!t.without)
                continue;

            store(t.without + slot + last * lanes, vector(weight + without_last));
            subsets::template begin<Children>(best, gains(last));
            for (std::ptrdiff_t j = last - 1; j > 0; --j)
            {
                vector split = larger(best[all], before[j][all - 1]);
                BOOST_GRAPH_SIMD_UNROLL
                for (int s = 1; s < all; ++s)
                    split = larger<vector>(split, before[j][s - 1] + best[all - s]);
                subsets::template absorb<Children>(best, gains(j));
                store(t.without + slot + j * lanes, vector(weight + split));
            }
            store(t.without + slot, vector(weight + best[all]));
        }
    }

    static void wide(const lane_task<Score>& task, const lane_run& groups, int children,
                     vector* scratch)
    {
        const int degree = groups.degree;
        const auto of_group = by_neighbours(children, degree) ? many_neighbours : many_children;
        for (std::ptrdiff_t lane = groups.first_lane, end = lane + groups.groups * lanes,
                            slot = groups.first_slot;
             lane < end; lane += lanes, slot += degree * lanes)
            of_group({task.children, task.weights + lane, task.values + lane,
                      task.without ? task.without + slot : nullptr},
                     slot, children, degree, scratch);
    }

    /// As `few_neighbours`, for the one group that `t` points at.
    static void many_neighbours(const lane_task<Score>& t, std::ptrdiff_t slot, int children,
                                int degree, vector* scratch)
    {
        const int all = (1 << degree) - 1;
        vector* const best = scratch;
        vector* const gains = best + all + 1;
        // One more child, which gains nothing, lets one neighbour stay free.
        vector* gain = gains;
        for (int i = 0; i < children; ++i)
        {
            const Score* const row = t.children[i] + slot;
            for (std::ptrdiff_t j = 0; j < degree; ++j)
                *gain++ = larger(load(row + j * lanes), vector{});
        }
        for (int j = 0; j < degree; ++j)
            gain[j] = vector{};
        const int most_spare = children - degree + (t.without || children < degree ? 1 : 0);
        for (std::ptrdiff_t spare = 0; spare <= most_spare; ++spare)
            subsets::sweep(best, spare > 0 ? best : nullptr, degree, gains + spare * degree,
                           degree);
        const vector weight = load(t.weights);
        store(t.values, vector(weight + best[all]));
        for (std::ptrdiff_t j = 0; t.without && j < degree; ++j)
            store(t.without + j * lanes, vector(weight + best[all ^ (1 << j)]));
    }

    /// As `few_children`. Some neighbour stays free, so M is the largest M_j.
    static void many_children(const lane_task<Score>& t, std::ptrdiff_t slot, int children,
                              int degree, vector* scratch)
    {
        const std::ptrdiff_t size = std::ptrdiff_t(1) << children;
        const std::ptrdiff_t most_spare = degree - 1 - children;
        vector* const gains = scratch;
        vector* const without = gains + std::ptrdiff_t(degree) * children;
        vector* const after = without + degree;
        vector* const before = after + size; // A table for each number of spare neighbours.
        for (std::ptrdiff_t i = 0; i < children; ++i)
        {
            const Score* const row = t.children[i] + slot;
            for (std::ptrdiff_t j = 0; j < degree; ++j)
                gains[j * children + i] = larger(load(row + j * lanes), vector{});
        }
        for (std::ptrdiff_t spare = 0; spare <= most_spare; ++spare)
            subsets::sweep(before + spare * size, spare > 0 ? before + (spare - 1) * size : nullptr,
                           children, gains + spare * children, children);
        for (int j = 0; j < degree; ++j)
            without[j] = vector{};
        for (std::ptrdiff_t spare = 0; spare <= most_spare; ++spare)
        {
            subsets::sweep(after, spare > 0 ? after : nullptr, children,
                           gains + (degree - 1 - spare) * children, -children);
            subsets::join(without + most_spare - spare, before + (most_spare - spare) * size, after,
                          children);
        }
        const vector weight = load(t.weights);
        vector most{};
        for (std::ptrdiff_t j = 0; j < degree; ++j)
        {
            most = larger(most, without[j]);
            if (t.without)
                store(t.without + j * lanes, vector(weight + without[j]));
        }
        store(t.values, vector(weight + most));
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
