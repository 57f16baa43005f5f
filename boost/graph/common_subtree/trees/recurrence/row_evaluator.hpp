// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a recurrence must offer, so that the table can plan, share and run its rows.
// See the glossary in doc/how_it_works.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_ROW_EVALUATOR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_ROW_EVALUATOR_HPP

#include <boost/graph/assignment/dense/matching_state.hpp>
#include <boost/graph/common_subtree/core/needs.hpp>
#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/trees/recurrence/forest_layout.hpp>
#include <boost/graph/support/instruction_set.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <memory>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The rows of the children of one vertex of G.
template <class Score>
struct child_rows
{
    plain_vector<const Score*> rows;
    /// Empty, or by row and in rising order: how many equal siblings come before it.
    plain_vector<int> earlier_copies;

    /// A vertex with d neighbours has room for d copies of one subtree at most, so it needs only
    /// this many of the first rows.
    int usable(int degree) const
    {
        if (earlier_copies.empty())
            return static_cast<int>(rows.size());
        return static_cast<int>(
            std::lower_bound(earlier_copies.begin(), earlier_copies.end(), degree)
            - earlier_copies.begin());
    }
};

template <class Score>
struct solved_matching
{
    const matching_state<Score>& state;
    const Score* const* gains; // By child.
};

using coming_vertices = std::array<const flat_forest::node*, rows_together>;

/// Computes one vertex u of G against all of H. Each thread has an evaluator of its own.
///
/// The *row* of u holds, in the slot of each vertex v for its neighbour x, the best that u's
/// subtree and the edge above it can add if u's parent is mapped to v and the edge leaves towards
/// x. The *value* of u at a lane is the best weight with u as the topmost vertex, mapped to that
/// lane.
template <class Score>
class row_evaluator
{
public:
    virtual ~row_evaluator() = default;

    /// Says which vertices will probably be evaluated next, so that they can be weighed together.
    /// That ends the values of the last.
    virtual void expect(const coming_vertices& coming) = 0;

    /// Computes the values of `u` and, unless `row` is null, its row.
    virtual void evaluate(const flat_forest::node& u, const child_rows<Score>& children,
                          Score* row) = 0;

    // The others speak of the vertex last evaluated. There are at most `value_count` values,
    // and one for each lane at least. Padding is forbidden.

    virtual const Score* values() const = 0;
    virtual Score best_value() const = 0;
    /// The first place that has this value, which must occur.
    virtual int find_value(Score value) const = 0;
    /// Raises each of `best` to the value at the same place.
    virtual void raise(Score* best) const = 0;

    /// Solves the matching at one vertex of H without its neighbour at position `skip`, which may
    /// be `none`. Returns the total, and gives each child its neighbour's position or `none`.
    virtual Score match(const plain_vector<const Score*>& children, const lane_place& at, int skip,
                        plain_vector<int>& neighbour_of) = 0;
    /// That of the last `match`.
    virtual solved_matching<Score> last_matching() const = 0;
};

/// After the lanes, an unrooted embedding has a value for each slot. The better of an edge's
/// two is the best weight where the topmost vertex of G is skipped, and lies on that edge of H.
inline int value_count(const forest_layout& layout, int level)
{
    return layout.stages[level].lanes + static_cast<int>(layout.lower_vertices.size());
}

/// A vertex of H that a value belongs to, or `none` for padding. Only for the first stage.
inline int vertex_of_value(const forest_layout& layout, int place)
{
    assert(place >= 0 && place < value_count(layout, 0));
    const forest_layout::stage& stage = layout.stages[0];
    if (place < stage.lanes)
        return place < stage.count ? layout.vertices[place] : none;
    return layout.lower_vertices[place - stage.lanes];
}

template <class Score>
pack_shape chosen_pack_shape()
{
    return {lanes_in<Score>(chosen_instruction_set()), line_size<Score>};
}

template <class Score>
forest_layout make_subtree_layout(const flat_forest& forest, direction walk, int rows = 0)
{
    return forest_layout::for_subtrees(forest, walk, chosen_pack_shape<Score>(), rows);
}

template <class Score>
forest_layout make_embedding_layout(const flat_forest& forest, direction walk)
{
    return forest_layout::for_embeddings(forest, walk, chosen_pack_shape<Score>());
}

template <class Score>
using evaluator_pointer = std::unique_ptr<row_evaluator<Score>>;

template <class Score>
using evaluator_factory = evaluator_pointer<Score> (*)(const forest_layout&,
                                                       const tree_weights<Score>&, work_control&);

/// Of what a call needs, the part that makes a difference to a recurrence.
constexpr needs for_recurrence(needs set)
{
    return built_for(set) & (need::edge_weights | need::candidates | need::order);
}

// The recurrences. Each factory is defined beside its class, for the instruction set at hand.
template <instruction_set Set, class Score, needs Needs>
evaluator_pointer<Score> make_subtree_rows(const forest_layout&, const tree_weights<Score>&,
                                           work_control&);

template <instruction_set Set, class Score, needs Needs>
evaluator_pointer<Score> make_embedding_rows(const forest_layout&, const tree_weights<Score>&,
                                             work_control&);

template <class Score, needs Needs = need::all>
evaluator_factory<Score> subtree_recurrence()
{
    return with_instruction_set<Score>([](auto set) -> evaluator_factory<Score> {
        return make_subtree_rows<decltype(set)::value, Score, for_recurrence(Needs)>;
    });
}

template <class Score, needs Needs = need::all>
evaluator_factory<Score> embedding_recurrence()
{
    return with_instruction_set<Score>([](auto set) -> evaluator_factory<Score> {
        return make_embedding_rows<decltype(set)::value, Score, for_recurrence(Needs)>;
    });
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
