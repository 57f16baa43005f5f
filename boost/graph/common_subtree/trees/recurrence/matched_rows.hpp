// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The part that all recurrences on trees share: the values of one vertex at every lane.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_MATCHED_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_MATCHED_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/lanes/lane_aligner.hpp>
#include <boost/graph/common_subtree/lanes/lane_matcher.hpp>
#include <boost/graph/common_subtree/trees/recurrence/row_evaluator.hpp>
#include <boost/graph/common_subtree/trees/recurrence/weight_rows.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// A recurrence derives from this, calls `match_all_lanes`, and turns the results into a row.
template <class Score>
class matched_rows : public row_evaluator<Score>
{
public:
    BOOST_NOINLINE matched_rows(const forest_layout& layout, const tree_weights<Score>& weights,
                                work_control& control)
        : m_layout(layout), m_weights(layout, weights), m_matcher(row_entries::from_floor, control),
          m_value_store(std::max(layout.most(&lane_stage::lanes), value_count(layout, 0)))
    {
    }

    /// Inlined, it would be compiled again for each destructor of each derived class.
    BOOST_NOINLINE ~matched_rows() override = default;

    void expect(const coming_vertices& coming) final { m_weights.expect(coming); }

    const Score* values() const final
    {
        assert(m_values != nullptr);
        return m_values;
    }

    Score best_value() const final
    {
        assert(m_value_count >= lanes);
        pack<Score> best = load(m_values);
        for (std::ptrdiff_t place = lanes; place < m_value_count; place += lanes)
            best = larger(best, load(m_values + place));
        return extreme_lane<true, Score>(best);
    }

    int find_value(Score value) const final
    {
        int place = 0;
        while (extreme_lane<true, Score>(load(m_values + place)) < value)
            place += lanes;
        while (m_values[place] != value)
            ++place;
        assert(place < m_value_count);
        return place;
    }

    void raise(Score* best) const final
    {
        const Score* const by_lane = m_values;
        for (std::ptrdiff_t place = 0, end = m_value_count; place < end; place += lanes)
            store(best + place, larger(load(best + place), load(by_lane + place)));
    }

    Score match(const plain_vector<const Score*>& children, const lane_place& at, int skip,
                plain_vector<int>& neighbour_of) override
    {
        const auto count = static_cast<int>(children.size());
        const Score total = m_matcher.single().solve(children.data(), count, at, skip);
        neighbour_of.resize(count);
        for (int child = 0; child < count; ++child)
            neighbour_of[child] = m_matcher.single().position_of(child);
        return total;
    }

    solved_matching<Score> last_matching() const final
    {
        return {m_matcher.single().state(), m_matcher.single().gains().rows};
    }

protected:
    using range = score_range<Score>;
    static constexpr int lanes = lane_count<Score>;

    /// Makes `m_value_store` the place of the values.
    lane_task<Score> begin_task(const lane_stage& stage, const Score* weights,
                                const child_rows<Score>& children, Score* without)
    {
        m_values = m_value_store.data();
        m_value_count = stage.lanes;
        return {children.rows.data(), weights, m_value_store.data(), without};
    }

    /// Sets the values by lane. Unless `without` is null, x's slot for its neighbour v there gets
    /// the value that is left if no child may take v.
    virtual void match_all_lanes(const lane_stage& stage, const Score* weights,
                                 const child_rows<Score>& children, Score* without)
    {
        m_matcher.match_all_lanes(m_layout, stage, begin_task(stage, weights, children, without),
                                  [&children](int degree) { return children.usable(degree); });
    }

    static void fill(Score* first, std::ptrdiff_t count, Score value)
    {
        for (std::ptrdiff_t i = 0; i < count; i += lanes)
            store(first + i, broadcast(value));
    }

    const forest_layout& m_layout;
    weight_rows<Score> m_weights;
    lane_matcher<Score> m_matcher;
    guarded_row<Score> m_value_store;
    const Score* m_values = nullptr; // In `m_value_store`, or the weights of a leaf.
    std::ptrdiff_t m_value_count = 0;
};

/// A recurrence in which children keep their order: an alignment takes the place of each matching.
template <class Score, class Recurrence>
class ordered_rows final : public Recurrence
{
public:
    ordered_rows(const forest_layout& layout, const tree_weights<Score>& weights,
                 work_control& control)
        : Recurrence(layout, weights, control), m_lanes(layout), m_aligner(control)
    {
        assert(layout.walk != direction::both_ways);
    }

    Score match(const plain_vector<const Score*>& children, const lane_place& at, int,
                plain_vector<int>& neighbour_of) override
    {
        neighbour_of.resize(children.size());
        return m_aligner.align(children.data(), static_cast<int>(children.size()), at,
                               neighbour_of.data());
    }

private:
    void match_all_lanes(const lane_stage& stage, const Score* weights,
                         const child_rows<Score>& children, Score* without) override
    {
        assert(children.earlier_copies.empty());
        m_aligner.align_all_lanes(m_lanes, stage,
                                  this->begin_task(stage, weights, children, without),
                                  static_cast<int>(children.rows.size()));
    }

    const forest_layout& m_lanes;
    lane_aligner<Score> m_aligner;
};

template <class Recurrence, needs Needs, class Score>
evaluator_pointer<Score> make_rows(const forest_layout& layout, const tree_weights<Score>& weights,
                                   work_control& control)
{
    assert(has(Needs, need::order) || !weights.keeps_order);
    if constexpr (has(Needs, need::order))
        if (weights.keeps_order)
            return evaluator_pointer<Score>(
                new ordered_rows<Score, Recurrence>(layout, weights, control));
    return evaluator_pointer<Score>(new Recurrence(layout, weights, control));
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
