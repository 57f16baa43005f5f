// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where optima begin and how they may go on: what listing and counting both read (paper, section
// 6).

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_OPTIMAL_CHOICES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_OPTIMAL_CHOICES_HPP

#include <boost/graph/assignment/ties/tight_graph.hpp>
#include <boost/graph/common_subtree/forest/forest_pair.hpp>
#include <boost/graph/common_subtree/trees/engine.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each isomorphism has one topmost vertex in G, so it belongs to exactly one *start*. Vertices are
/// those of `forests()`.
class optimal_choices
{
public:
    virtual ~optimal_choices() = default;

    virtual const forest_pair& forests() const = 0;
    virtual work_control& control() const = 0;

    /// One vertex for all whose subtrees are known to be alike.
    virtual int representative(int u) const = 0;
    /// The vertices of H on which an optimum puts `u`, as its topmost vertex.
    virtual std::vector<int> starts(int u) = 0;
    /// The best ways to go on below a pair.
    virtual tight_graph choices(const vertex_pair& pair) = 0;

    /// Pairs with equal keys have the same choices below them.
    std::uint64_t key(const vertex_pair& pair) const
    {
        const flat_forest& h = forests().h;
        const std::uint64_t vertices = h.size();
        std::uint64_t place = pair.v;
        if (pair.skip == h.nodes[pair.v].children)
            place += vertices;
        else if (pair.skip != none)
            place = 2 * vertices + h.neighbour(pair.v, pair.skip);
        return 3 * vertices * representative(pair.u) + place;
    }
};

template <class Score>
struct solved_choices
{
    std::optional<Score> optimum;
    std::unique_ptr<optimal_choices> choices; // Refers to the input.
};

/// The `tie_tolerance` of the user's type of weights.
template <class Score>
using tolerance_rule = Score (*)(Score, int);

/// Fills the whole table. The reader of the choices may spend `tie_bytes` on each tied branch pair.
template <class Score, needs Needs = need::all>
solved_choices<Score> find_choices(const engine_input<Score>& input,
                                   tolerance_rule<Score> tolerance, std::size_t tie_bytes);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
