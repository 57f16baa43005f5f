// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A forest without its leaves, which is all that the largest common subtree depends on.
//
// Take a common subtree of the two inner forests. At each of its pairs (u, v), further neighbours
// can be paired until min(degree of u, degree of v) are in use. The whole then has
//
//     2 + the sum over those pairs of (min(degree of u, degree of v) - 1)
//
// vertices, and every largest common subtree of three or more vertices arises so. Half of a random
// tree is leaves, so this leaves a quarter of the pairs and smaller matchings.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TABLES_INNER_FOREST_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TABLES_INNER_FOREST_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/recurrence/pair_weights.hpp>

#include <algorithm>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct inner_forest
{
    flat_forest forest;
    std::vector<int> original; // By vertex.
    std::vector<int> degrees;  // By vertex: its degree in the whole forest.
    int highest_degree = 0;

    /// The root of a tree of three or more vertices must be no leaf, as after `peel_forest`.
    explicit inner_forest(const flat_forest& whole)
    {
        // Until the end, `degrees` has the new id of each vertex of the whole forest.
        original.resize(whole.size());
        degrees.resize(whole.size());
        int size = 0;
        for (const int v : whole.order)
        {
            original[size] = v;
            degrees[v] = size;
            size += whole.degree(v) > 1;
        }
        forest.nodes.resize(size);
        forest.child.resize(size);
        forest.order.resize(size);
        for (int v = 0, first_child = 0; v < size; ++v)
        {
            const flat_forest::node& old = whole.nodes[original[v]];
            flat_forest::node& own = forest.nodes[v];
            own.item = forest.order[v] = v;
            own.edge = old.edge;
            own.parent = old.parent == none ? none : degrees[old.parent];
            own.first_child = first_child;
            first_child += own.children;
            if (own.parent != none)
                own.rank = forest.nodes[own.parent].children++;
        }
        for (int v = 0; v < size; ++v)
        {
            if (const flat_forest::node& own = forest.nodes[v]; own.parent != none)
                forest.child[forest.nodes[own.parent].first_child + own.rank] = v;
            degrees[v] = whole.degree(original[v]);
            highest_degree = std::max(highest_degree, degrees[v]);
        }
    }
};

/// The terms of that sum.
template <class Score>
class degree_weights final : public pair_weights<Score>
{
public:
    degree_weights(const inner_forest& g, const inner_forest& h)
    {
        this->labels = {g.degrees.data(), g.highest_degree + 1};
        this->other_keys = h.degrees.data();
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        const int own = this->labels[item];
        for (int i = 0; i < count; ++i)
            out[i] = static_cast<Score>(std::min(own, others[i]) - 1);
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
