// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best embedding from the allowed vertex pairs alone.
//
// The value of a pair (u, v) is its weight and a matching of the children of u to the neighbours of
// v. A child and a neighbour gain the best value of a pair at or beyond the two, less the costs of
// the vertices between. `fading_values` finds that pair. It holds the pairs of one subtree of G at
// a time: a vertex inherits those of its heavy child, and adds those of the light ones again.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_EMBEDDING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_EMBEDDING_HPP

#include <boost/graph/common_subtree/forest/path_finder.hpp>
#include <boost/graph/common_subtree/trees/engine.hpp>
#include <boost/graph/common_subtree/trees/tables/option_matching.hpp>
#include <boost/graph/common_subtree/trees/tables/sparse_embedding_plan.hpp>
#include <boost/graph/common_subtree/trees/tables/sparse_weights.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Sum>
struct sparse_embedding_weights
{
    template <class Score>
    sparse_embedding_weights(const forest_pair& forests, const tree_weights<Score>& given,
                             bool are_ones)
        : vertices(given.vertices, are_ones), edges(given.edges), g_costs(forests.g.size()),
          h_costs(forests.h.size())
    {
        for (int u = 0; u < forests.g.size(); ++u)
            g_costs[u] = given.row_skip_costs[forests.g.nodes[u].item];
        for (int v = 0; v < forests.h.size(); ++v)
            h_costs[v] = given.lane_skip_costs[forests.h.nodes[v].item];
    }

    sparse_weights<Sum> vertices;
    sparse_weights<Sum> edges;
    plain_vector<Sum> g_costs; // By vertex.
    plain_vector<Sum> h_costs;
};

template <class Sum>
class sparse_embedding
{
public:
    sparse_embedding(const forest_pair& forests, const allowed_pairs& allowed,
                     const sparse_embedding_plan& plan, sparse_embedding_weights<Sum> weights,
                     work_control& control)
        : m_forests(forests), m_g(forests.g), m_h(forests.h), m_allowed(allowed), m_plan(plan),
          m_weights(std::move(weights)), m_control(control),
          m_both_ways(forests.walk == direction::both_ways),
          m_below(m_h, plan.ranks, plan.room, m_weights.h_costs, m_both_ways, control),
          m_matching(m_g.most_children(), m_h.most_children() + 1),
          m_option_of(m_h.most_children() + 1, none), m_cost_above(m_g.nodes.size())
    {
        m_pairs.reserve(plan.pairs);
        m_values.resize(plan.values);
        m_options.reserve(plan.most_options);
        int values = 0;
        for (const int u : plan.order)
            for (const int v : allowed.of(u))
                m_pairs.push_back({u, v, std::exchange(values, values + value_count(v)), none});
    }

    /// A bound on the memory, with that of the plan and of the lists.
    static std::uint64_t bytes(const forest_pair& forests, const sparse_embedding_plan& plan)
    {
        constexpr std::size_t per_vertex = sizeof(sparse_embedding_plan::subtree) + 3 * sizeof(Sum);
        return fading_values<Sum>::bytes(forests.h.size(), plan.routes)
               + (forests.g.nodes.size() + forests.h.nodes.size()) * per_vertex
               + plan.pairs * (sizeof(pair) + sizeof(int)) + plan.values * sizeof(Sum)
               + plan.most_options * sizeof(option)
               + plan.most_options_at_pair * matched_option_bytes;
    }

    /// Must come before `fill`.
    void keep_order() { m_matching.keep_order(); }

    /// Returns the best weight, which is forbidden if all pairs are.
    Sum fill()
    {
        m_control.begin(m_plan.pairs + m_plan.order.size());
        for (const int u : m_plan.order)
        {
            evaluate(u);
            const int parent = m_g.nodes[u].parent;
            if (parent != none || m_both_ways)
                add_light_children(u);
            if (parent != none)
                offer_to_parent(u);
            if (parent == none || m_plan.subtrees[parent].heavy != u)
                m_below.clear();
        }
        return m_best;
    }

    /// Needs an allowed best weight.
    void trace(std::vector<embedded_pair>& mapping)
    {
        path_finder in_g(m_g);
        path_finder in_h(m_h);
        // By place: the pair, and the direction not to take.
        plain_vector<std::pair<int, int>> found;
        const auto add = [&](int p, int from) {
            const pair& own = m_pairs[p];
            embedded_pair next{{m_g.nodes[own.u].item, m_h.nodes[own.v].item}, from, {}};
            int back = none;
            if (from != none)
            {
                const pair& earlier = m_pairs[found[from].first];
                in_g.find(earlier.u, own.u, next.skipped[0]);
                back = in_h.find(earlier.v, own.v, next.skipped[1]);
            }
            mapping.push_back(std::move(next));
            found.push_back({p, back});
        };
        mapping.clear();
        add(m_tops[0], none);
        if (m_tops[1] != none)
        {
            std::vector<int> path;
            found[0].second = in_h.find(m_pairs[m_tops[1]].v, m_pairs[m_tops[0]].v, path);
            add(m_tops[1], 0);
        }
        for (int place = 0; place < static_cast<int>(found.size()); ++place)
        {
            const auto [p, back] = found[place];
            match(p, back);
            // `m_option_of` holds the child that each neighbour is given to.
            for (const auto& chosen : m_matching.chosen())
                m_option_of[chosen.neighbour] = chosen.child;
            for (int o = m_pairs[p].options; o != none; o = m_options[o].next)
                if (const option& own = m_options[o]; m_option_of[own.neighbour] == own.child)
                {
                    m_option_of[own.neighbour] = none;
                    add(own.target, place);
                }
        }
    }

private:
    using range = score_range<Sum>;

    struct pair
    {
        int u;
        int v;
        int values;  // Where they begin: see `values_of`.
        int options; // The first of a list.
    };

    /// A child and a neighbour, by their positions, lead on to the pair `target`.
    struct option
    {
        Sum gain;
        int child;
        int neighbour;
        int target;
        int next;
    };

    int value_count(int v) const { return m_both_ways ? m_h.degree(v) + 1 : 1; }

    /// Where H is walked both ways, the value without each neighbour. Last, the value with all.
    Sum* values_of(int p) { return m_values.data() + m_pairs[p].values; }

    int first_pair(int u) const { return m_plan.subtrees[u].first_pair; }
    int end_pair(int u) const { return first_pair(u) + m_allowed.of(u).size(); }

    Sum match(int p, int without)
    {
        m_listed.clear();
        for (int o = m_pairs[p].options; o != none; o = m_options[o].next)
            if (const option& own = m_options[o]; own.neighbour != without)
                m_listed.push_back({own.child, own.neighbour, own.gain});
        m_control.poll(16 * m_listed.size());
        return m_matching.solve(m_listed);
    }

    /// Computes the values of the pairs of `u`, whose children have made their offers.
    void evaluate(int u)
    {
        m_control.advance(m_allowed.of(u).size() + 1);
        const Sum* const weights =
            m_weights.vertices.of_list(m_g.nodes[u].item, m_h, m_allowed.of(u));
        for (int p = first_pair(u), end = end_pair(u); p < end; ++p)
        {
            const Sum weight = weights[p - first_pair(u)];
            const bool can_grow = range::is_allowed(weight) && m_pairs[p].options != none;
            const Sum value = can_grow ? weight + match(p, none) : weight;
            std::fill_n(values_of(p), value_count(m_pairs[p].v), value);
            if (can_grow && m_both_ways)
                for (const auto& chosen : m_matching.chosen())
                    values_of(p)[chosen.neighbour] -= chosen.loss;
            if (value > m_best && (!m_forests.starts_at_roots || (u == 0 && m_pairs[p].v == 0)))
            {
                m_best = value;
                m_tops = {p, none};
            }
        }
    }

    /// Takes `m_below` from the subtree of the heavy child to all that lies below `u`.
    void add_light_children(int u)
    {
        for (int child = 0; child < m_g.nodes[u].children; ++child)
        {
            const int c = m_g.neighbour(u, child);
            if (c == m_plan.subtrees[u].heavy)
                continue;
            const sparse_embedding_plan::subtree& light = m_plan.subtrees[c];
            m_cost_above[c] = 0;
            for (int i = light.begin + light.size - 2; i >= light.begin; --i)
            {
                const int parent = m_g.nodes[m_plan.order[i]].parent;
                m_cost_above[m_plan.order[i]] =
                    add_skip_costs(m_cost_above[parent], m_weights.g_costs[parent]);
            }
            const int end = end_pair(c);
            for (int p = end - light.pairs; m_both_ways && p < end; ++p)
                try_as_one_of_two_tops(p, m_cost_above[m_pairs[p].u] + m_weights.g_costs[u]);
            for (int p = end - light.pairs; p < end; ++p)
                add(p, m_cost_above[m_pairs[p].u], false);
            m_control.poll(16 * std::uint64_t(light.pairs) + light.size);
        }
    }

    Sum best_value(int p) { return values_of(p)[value_count(m_pairs[p].v) - 1]; }

    void add(int p, Sum cost, bool is_hidden_nearby)
    {
        if (best_value(p) > cost)
            m_below.add(m_pairs[p].v, p, values_of(p), cost, is_hidden_nearby);
    }

    /// Without roots, the topmost vertex of G may be skipped, on a path that joins a pair below
    /// one child to a pair below another. That pays only if each of the two adds something.
    void try_as_one_of_two_tops(int p, Sum cost)
    {
        if (best_value(p) <= cost)
            return;
        m_below.look_from(m_pairs[p].v, [&](int direction, Sum other_value, int other) {
            if (const Sum value = values_of(p)[direction] - cost + other_value; value > m_best)
            {
                m_best = value;
                m_tops = {p, other};
            }
        });
    }

    /// Takes `m_below` to the subtree of `u`, and gives the pairs of its parent their options.
    /// A pair that is one edge away in both forests has an edge weight, so it is offered apart.
    void offer_to_parent(int u)
    {
        const flat_forest::node& own = m_g.nodes[u];
        const bool weighs_edges = !m_weights.edges.is_zero();
        m_below.fade(m_weights.g_costs[u]);
        for (int p = first_pair(u), end = end_pair(u); p < end; ++p)
            add(p, 0, weighs_edges);
        for (int p = first_pair(own.parent), end = end_pair(own.parent); p < end; ++p)
        {
            const int first_new = static_cast<int>(m_options.size());
            const auto offer = [&](int neighbour, Sum gain, int target) {
                int& o = m_option_of[neighbour];
                if (o == none)
                {
                    o = static_cast<int>(m_options.size());
                    m_options.push_back(
                        {gain, own.rank, neighbour, target, std::exchange(m_pairs[p].options, o)});
                }
                else if (gain > m_options[o].gain
                         || (gain == m_options[o].gain && target > m_options[o].target))
                {
                    m_options[o].gain = gain;
                    m_options[o].target = target;
                }
            };
            m_below.look_from(m_pairs[p].v, offer);
            if (weighs_edges)
                offer_single_edges(u, m_pairs[p].v, offer);
            for (std::size_t o = first_new; o < m_options.size(); ++o)
                m_option_of[m_options[o].neighbour] = none;
        }
        assert(m_options.size() <= m_plan.most_options);
        m_control.poll(16 * std::uint64_t(m_allowed.of(own.parent).size()));
        if (weighs_edges && m_plan.subtrees[own.parent].heavy == u)
            for (int p = first_pair(u), end = end_pair(u); p < end; ++p)
                add(p, 0, false);
    }

    /// The pairs of `u` on the neighbours of `v`.
    template <class Offer>
    void offer_single_edges(int u, int v, Offer offer)
    {
        m_allowed.for_each_next_to(u, v, [&](int x, int place) {
            const int p = first_pair(u) + place;
            const Sum value = values_of(p)[m_both_ways ? m_h.position_at(x, v) : 0];
            if (const Sum gain =
                    value + m_weights.edges.of_pair(m_g.nodes[u].edge, m_h.edge_between(v, x));
                gain > 0)
                offer(m_h.position_at(v, x), gain, p);
        });
    }

    const forest_pair& m_forests;
    const flat_forest& m_g;
    const flat_forest& m_h;
    const allowed_pairs& m_allowed;
    const sparse_embedding_plan& m_plan;
    sparse_embedding_weights<Sum> m_weights;
    work_control& m_control;
    bool m_both_ways;
    fading_values<Sum> m_below;
    option_matching<Sum> m_matching;
    plain_vector<pair> m_pairs;
    line_vector<Sum> m_values;
    plain_vector<option> m_options;
    Sum m_best = range::forbidden;
    std::array<int, 2> m_tops{none, none}; // The second only if the topmost vertex is skipped.

    // Scratch.
    plain_vector<int> m_option_of;  // By neighbour, and `none` between uses.
    plain_vector<Sum> m_cost_above; // By vertex of a light subtree: that of its ancestors there.
    plain_vector<branch_option<Sum>> m_listed;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
