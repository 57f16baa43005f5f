// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Small matchings, one in each lane, by dynamic programming over the subsets of the smaller side.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_SUBSET_KERNELS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_SUBSET_KERNELS_HPP

#include <boost/graph/common_subtree/lanes/lane_layout.hpp>
#include <boost/graph/support/simd.hpp>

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
    static constexpr int max_bits = 9;

    static constexpr std::int64_t inapplicable = std::int64_t(1) << 60;

    /// A narrow kernel needs no scratch, and nothing is quicker than it.
    static bool is_narrow(int children, int degree)
    {
        return children < low_bits || degree <= low_bits;
    }

    /// The number of additions that a group takes, or `inapplicable`.
    static std::int64_t cost(int children, int degree)
    {
        if (bits(children, degree) > max_bits)
            return inapplicable;
        const std::int64_t per_step = std::int64_t(children) * degree;
        return by_neighbours(children, degree) ? per_step << degree >> 1
                                               : (per_step + degree) << children;
    }

    /// In scores.
    static std::size_t scratch_size(int children, int degree)
    {
        assert(bits(children, degree) <= max_bits);
        const std::size_t tables = by_neighbours(children, degree) ? 1 : degree + 1;
        return (tables << bits(children, degree)) * lanes;
    }

    static void run(const lane_task<Score>& task, const lane_run& groups, int children,
                    Score* scratch)
    {
        using kernel = void (*)(const lane_task<Score>&, const lane_run&, int, vector*);
        static constexpr kernel of_neighbours[] = {no_matching, neighbour_subsets<1>,
                                                   neighbour_subsets<2>, neighbour_subsets<3>,
                                                   neighbour_subsets<wide>};
        static constexpr kernel of_children[] = {no_matching, child_subsets<1>, child_subsets<2>,
                                                 child_subsets<wide>, child_subsets<wide>};
        const kernel* const family =
            by_neighbours(children, groups.degree) ? of_neighbours : of_children;
        family[std::min(bits(children, groups.degree), wide)](
            task, groups, children, static_cast<vector*>(static_cast<void*>(scratch)));
    }

private:
    using vector = pack<Score>;
    static constexpr std::ptrdiff_t lanes = lane_count<Score>;

    /// A narrow kernel is built for its number of bits, and keeps its table in registers. A `wide`
    /// one serves any number from `low_bits` up.
    static constexpr int low_bits = 3;
    static constexpr int wide = low_bits + 1;

    static bool by_neighbours(int children, int degree)
    {
        return children > 0 && degree <= children + 1;
    }
    static int bits(int children, int degree)
    {
        return by_neighbours(children, degree) ? degree : children;
    }

    /// Entry S of a table is the best matching that uses no member outside the subset S. This adds
    /// one vertex of the other side, which gains `gain(b)` with member b:
    ///
    ///     to[S] = max(from[S], from[S - b] + gain(b) for b in S).
    ///
    /// The `Low` lowest bits of S are unrolled and the `high` others looped. `to` may be `from`.
    template <int Low, class Gain>
    static BOOST_GRAPH_SIMD_INLINE void absorb(vector* to, const vector* from, int high, Gain gain)
    {
        constexpr int width = 1 << Low;
        vector low_gain[Low];
        BOOST_GRAPH_SIMD_UNROLL
        for (int b = 0; b < Low; ++b)
            low_gain[b] = gain(b);
        for (std::ptrdiff_t chunk = (1 << high) - 1; chunk >= 0; --chunk)
        {
            const vector* const old = from + chunk * width;
            vector next[width];
            BOOST_GRAPH_SIMD_UNROLL
            for (int s = 0; s < width; ++s)
            {
                next[s] = old[s];
                BOOST_GRAPH_SIMD_UNROLL
                for (int b = 0; b < Low; ++b)
                    if ((s >> b & 1) != 0)
                        next[s] = larger<vector>(next[s], old[s ^ (1 << b)] + low_gain[b]);
            }
            for (int b = 0; b < high; ++b)
            {
                if ((chunk >> b & 1) == 0)
                    continue;
                const vector* const without = from + (chunk ^ (1 << b)) * width;
                const vector high_gain = gain(Low + b);
                BOOST_GRAPH_SIMD_UNROLL
                for (int s = 0; s < width; ++s)
                    next[s] = larger<vector>(next[s], without[s] + high_gain);
            }
            BOOST_GRAPH_SIMD_UNROLL
            for (int s = 0; s < width; ++s)
                to[chunk * width + s] = next[s];
        }
    }

    template <int Low>
    static BOOST_GRAPH_SIMD_INLINE void clear(vector* table, int high)
    {
        for (std::ptrdiff_t chunk = 0; chunk < 1 << high; ++chunk)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (int s = 0; s < 1 << Low; ++s)
                table[(chunk << Low) + s] = vector{};
        }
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
    template <int Bits>
    static void neighbour_subsets(const lane_task<Score>& task, const lane_run& groups,
                                  int children, vector* scratch)
    {
        const lane_task<Score> t = task;
        constexpr int low = std::min(Bits, low_bits);
        const int degree = Bits == wide ? groups.degree : low;
        const int all = (1 << degree) - 1;
        vector registers[1 << low];
        vector* const best = Bits == wide ? scratch : registers;
        for (std::ptrdiff_t lane = groups.first_lane, end = lane + groups.groups * lanes,
                            slot = groups.first_slot;
             lane < end; lane += lanes, slot += degree * lanes)
        {
            clear<low>(best, degree - low);
            for (std::ptrdiff_t i = 0; i < children; ++i)
                absorb<low>(best, best, degree - low,
                            [row = t.children[i] + slot](int j) { return load(row + j * lanes); });
            const vector weight = load(t.weights + lane);
            store(t.values + lane, vector(weight + best[all]));
            if (!t.without)
                continue;
            const auto leave_out = [&](int j) {
                store(t.without + slot + j * lanes, vector(weight + best[all ^ (1 << j)]));
            };
            BOOST_GRAPH_SIMD_UNROLL
            for (int j = 0; j < low; ++j)
                leave_out(j);
            for (int j = low; j < degree; ++j)
                leave_out(j);
        }
    }

    /// Over the subsets of the children. M_j splits them between the neighbours before and after j.
    template <int Bits>
    static void child_subsets(const lane_task<Score>& task, const lane_run& groups, int children,
                              vector* scratch)
    {
        const lane_task<Score> t = task;
        constexpr int low = std::min(Bits, low_bits);
        constexpr int width = 1 << low;
        const int high = Bits == wide ? children - low : 0;
        const int size = width << high;
        const std::ptrdiff_t degree = groups.degree;
        vector registers[width];
        vector on_stack[Bits == wide ? 1 : max_group_degree * width];
        vector* const tables_before = Bits == wide ? scratch : on_stack; // One for each j.
        vector* const after = Bits == wide ? scratch + degree * size : registers;
        const auto gains = [&t](std::ptrdiff_t slot) {
            return [rows = t.children, slot](int i) { return load(rows[i] + slot); };
        };

        for (std::ptrdiff_t lane = groups.first_lane, end = lane + groups.groups * lanes,
                            slot = groups.first_slot;
             lane < end; lane += lanes, slot += degree * lanes)
        {
            vector* before = tables_before;
            clear<low>(before, high);
            for (std::ptrdiff_t j = 0; t.without && j + 1 < degree; ++j, before += size)
                absorb<low>(before + size, before, high, gains(slot + j * lanes));

            const vector weight = load(t.weights + lane);
            clear<low>(after, high);
            for (std::ptrdiff_t j = degree - 1; j >= 0; --j)
            {
                if (t.without)
                {
                    before = tables_before + j * size;
                    vector split{};
                    for (int first = 0; first < size; first += width)
                    {
                        BOOST_GRAPH_SIMD_UNROLL
                        for (int s = 0; s < width; ++s)
                            split = larger<vector>(split,
                                                   before[first + s] + after[size - 1 - first - s]);
                    }
                    store(t.without + slot + j * lanes, vector(weight + split));
                }
                absorb<low>(after, after, high, gains(slot + j * lanes));
            }
            store(t.values + lane, vector(weight + after[size - 1]));
        }
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
