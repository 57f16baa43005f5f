// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Small matchings, one in each lane, by dynamic programming over the subsets of the smaller side.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_SUBSET_KERNELS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_SUBSET_KERNELS_HPP

#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// A vertex u of G against a run of blocks of H. With M the best matching of u's children to the
/// neighbours of a lane's vertex, and M_j the best without neighbour j, a kernel writes
///
///     values[lane] = weights[lane] + M
///     out[slot j]  = weights[lane] + M_j      unless `out` is null.
template <class Score>
struct kernel_task
{
    const Score* const* children; // Their rows.
    std::ptrdiff_t child_count;
    std::ptrdiff_t degree;
    std::ptrdiff_t first_lane;
    std::ptrdiff_t end_lane;
    std::ptrdiff_t first_slot;
    const Score* weights;
    Score* values;
    Score* out;
    Score* scratch; // `scratch_size` scores.
};

template <class Score>
class subset_kernels
{
public:
    /// The largest side whose subsets a kernel tabulates.
    static constexpr int max_bits = 9;

    static constexpr std::int64_t inapplicable = std::int64_t(1) << 60;

    /// The number of additions that a block takes, or `inapplicable`.
    static std::int64_t cost(int children, int degree)
    {
        if (bits(children, degree) > max_bits)
            return inapplicable;
        const std::int64_t per_step = std::int64_t(children) * degree;
        return by_neighbours(children, degree) ? per_step << degree >> 1
                                               : (per_step + degree) << children;
    }

    static std::size_t scratch_size(int children, int degree)
    {
        const std::size_t tables = by_neighbours(children, degree) ? 1 : degree + 1;
        return (tables << bits(children, degree)) * lanes;
    }

    static void run(const kernel_task<Score>& task)
    {
        using kernel = void (*)(const kernel_task<Score>&);
        static constexpr kernel of_neighbours[] = {
            no_matching, neighbour_subsets<1, false>, neighbour_subsets<2, false>,
            neighbour_subsets<3, false>, neighbour_subsets<3, true>};
        static constexpr kernel of_children[] = {no_matching, child_subsets<1, false>,
                                                 child_subsets<2, false>, child_subsets<3, false>,
                                                 child_subsets<3, true>};
        const auto k = static_cast<int>(task.child_count);
        const auto d = static_cast<int>(task.degree);
        const kernel* const family = by_neighbours(k, d) ? of_neighbours : of_children;
        family[std::min(bits(k, d), 4)](task);
    }

private:
    using vector = pack<Score>;
    static constexpr std::ptrdiff_t lanes = lane_count<Score>;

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

    static BOOST_GRAPH_SIMD_INLINE void clear(vector* table, int size)
    {
        BOOST_GRAPH_SIMD_UNROLL
        for (int s = 0; s < size; ++s)
            table[s] = vector{};
    }

    static BOOST_GRAPH_SIMD_INLINE void write(const kernel_task<Score>& t, std::ptrdiff_t slot,
                                              vector weight, vector matching)
    {
        store(t.out + slot, vector(weight + matching));
    }

    static vector* scratch(const kernel_task<Score>& t)
    {
        return static_cast<vector*>(static_cast<void*>(t.scratch));
    }

    // Each kernel copies its task, so that the compiler knows that no store changes it.

    static void no_matching(const kernel_task<Score>& task)
    {
        const kernel_task<Score> t = task;
        for (std::ptrdiff_t lane = t.first_lane, slot = t.first_slot; lane < t.end_lane;
             lane += lanes)
        {
            const vector weight = load(t.weights + lane);
            store(t.values + lane, weight);
            for (std::ptrdiff_t j = 0; t.out && j < t.degree; ++j, slot += lanes)
                write(t, slot, weight, vector{});
        }
    }

    /// Over the subsets of the neighbours, whose table holds every M_j directly.
    template <int Low, bool Wide>
    static void neighbour_subsets(const kernel_task<Score>& task)
    {
        const kernel_task<Score> t = task;
        const int high = Wide ? static_cast<int>(t.degree) - Low : 0;
        const int degree = Low + high;
        const int all = (1 << degree) - 1;
        vector registers[1 << Low];
        vector* const best = Wide ? scratch(t) : registers;
        for (std::ptrdiff_t lane = t.first_lane, slot = t.first_slot; lane < t.end_lane;
             lane += lanes, slot += degree * lanes)
        {
            clear(best, all + 1);
            for (std::ptrdiff_t i = 0; i < t.child_count; ++i)
                absorb<Low>(best, best, high,
                            [row = t.children[i] + slot](int j) { return load(row + j * lanes); });
            const vector weight = load(t.weights + lane);
            store(t.values + lane, vector(weight + best[all]));
            if (!t.out)
                continue;
            BOOST_GRAPH_SIMD_UNROLL
            for (int j = 0; j < degree; ++j)
                write(t, slot + j * lanes, weight, best[all ^ (1 << j)]);
        }
    }

    /// Over the subsets of the children. M_j splits them between the neighbours before and after j.
    template <int Low, bool Wide>
    static void child_subsets(const kernel_task<Score>& task)
    {
        const kernel_task<Score> t = task;
        constexpr int width = 1 << Low;
        const int high = Wide ? static_cast<int>(t.child_count) - Low : 0;
        const int size = width << high;
        vector registers[width];
        vector* const after = Wide ? scratch(t) + t.degree * size : registers;
        const auto gains = [&t](std::ptrdiff_t slot) {
            return [rows = t.children, slot](int i) { return load(rows[i] + slot); };
        };

        for (std::ptrdiff_t lane = t.first_lane, slot = t.first_slot; lane < t.end_lane;
             lane += lanes, slot += t.degree * lanes)
        {
            vector* before = scratch(t);
            clear(before, size);
            for (std::ptrdiff_t j = 0; t.out && j + 1 < t.degree; ++j, before += size)
                absorb<Low>(before + size, before, high, gains(slot + j * lanes));

            const vector weight = load(t.weights + lane);
            clear(after, size);
            for (std::ptrdiff_t j = t.degree - 1; j >= 0; --j)
            {
                if (t.out)
                {
                    before = scratch(t) + j * size;
                    vector split{};
                    for (int first = 0; first < size; first += width)
                    {
                        BOOST_GRAPH_SIMD_UNROLL
                        for (int s = 0; s < width; ++s)
                            split = larger<vector>(split,
                                                   before[first + s] + after[size - 1 - first - s]);
                    }
                    write(t, slot + j * lanes, weight, split);
                }
                absorb<Low>(after, after, high, gains(slot + j * lanes));
            }
            store(t.values + lane, vector(weight + after[size - 1]));
        }
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
