// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The weights of a call, without the types of the user's maps.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_WEIGHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_WEIGHER_HPP

#include <boost/graph/common_subtree/core/needs.hpp>
#include <boost/graph/common_subtree/core/scoring.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Takes the weights of the vertex pairs and those of the edge pairs.
template <class Score>
using weights_user = function_ref<void(const pair_weights<Score>&, const pair_weights<Score>&)>;

/// What uses this is compiled once for all maps with one type of weights. See `with_scores` for
/// `Small`. `Needs` is what the call needs of the tree engine.
template <class Weight, bool Small, needs Needs>
struct weigher
{
    using weight_type = Weight;
    static constexpr needs engine_needs = Needs;

    template <class Score>
    using source = function_ref<void(int terms, bool swapped, weights_user<Score>)>;

    source<narrow_score<Weight, Small>> narrow;
    source<wide_score<Weight, Small>> wide;

    /// Calls `action(vertex weights, edge weights)` with two `pair_weights` whose scores can hold
    /// any sum of `terms` of them. Their rows are the second graph's if `swapped`. If a weight
    /// turns out not to fit, `action` is left by an exception and called again with wider scores.
    template <class Action>
    void with_weights(int terms, bool swapped, const Action& action) const
    {
        detail::with_scores<Weight, Small>([&](auto tag) {
            if constexpr (std::is_same_v<typename decltype(tag)::type, narrow_score<Weight, Small>>)
                narrow(terms, swapped, action);
            else
                wide(terms, swapped, action);
        });
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
