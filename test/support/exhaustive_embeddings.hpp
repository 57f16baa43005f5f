// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The definition of an embedding: a check of one, and a search through all of them.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_EMBEDDINGS_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_EMBEDDINGS_HPP

#include "support/tree_case.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace support
{
/// By vertex of g and of h. `forbidden` stands for a vertex that may not be skipped.
using skip_costs = std::array<std::vector<int>, 2>;

inline skip_costs random_skip_costs(const tree_case& c, std::mt19937& random)
{
    skip_costs costs{std::vector<int>(num_vertices(c.g)), std::vector<int>(num_vertices(c.h))};
    for (std::vector<int>& of_graph : costs)
    {
        const int span = 1 + families::below(3, random);
        const int holes = families::below(3, random);
        for (int& cost : of_graph)
            cost = families::below(8, random) < holes ? forbidden : families::below(span, random);
    }
    return costs;
}

template <class Cost>
struct scaled_costs
{
    const std::vector<int>* source;
    Cost scale;

    Cost operator()(std::size_t v) const
    {
        return (*source)[v] == forbidden ? bg::forbidden_cost<Cost> : (*source)[v] * scale;
    }
};

template <class Weight = int>
auto parameters(const tree_case& c, const skip_costs& costs, Weight scale = 1)
{
    return parameters(c, scale)
        .skip_cost1_map(scaled_costs<Weight>{&costs.front(), scale})
        .skip_cost2_map(scaled_costs<Weight>{&costs.back(), scale});
}

/// By vertex: its parent in the tree that hangs from vertex 0, or -1.
inline std::vector<int> parents_from_zero(const graph& g)
{
    std::vector<int> parent(num_vertices(g), -1);
    std::vector<int> open{0};
    for (std::size_t i = 0; i < open.size(); ++i)
        for (const auto v : boost::make_iterator_range(adjacent_vertices(open[i], g)))
            if (static_cast<int>(v) != parent[open[i]])
            {
                parent[v] = open[i];
                open.push_back(static_cast<int>(v));
            }
    return parent;
}

enum class ancestry
{
    free,
    kept, // From the vertices 0.
    roots_mapped
};

/// Grows every embedding from its smallest or topmost vertex of g. At each vertex of g that it
/// reaches, it stops, skips the vertex, or maps it at the end of any free path of h.
class exhaustive_embeddings
{
public:
    exhaustive_embeddings(const tree_case& c, const skip_costs& costs, ancestry asked)
        : m_case(c), m_costs(costs),
          m_is_free(asked == ancestry::free), m_parents{parents_from_zero(c.g),
                                                        parents_from_zero(c.h)},
          m_used{std::vector<char>(num_vertices(c.g)), std::vector<char>(num_vertices(c.h))}
    {
        const auto may_start = [&](int side, int v) {
            return m_is_free || v == 0 || (asked == ancestry::kept && m_parents[side][v] >= 0);
        };
        for (int u = 0; u < static_cast<int>(num_vertices(c.g)); ++u)
            for (int v = 0; v < static_cast<int>(num_vertices(c.h)); ++v)
                if (may_start(0, u) && may_start(1, v))
                {
                    m_used[0][u] = m_used[1][v] = 1;
                    map(u, v, {}, 0);
                    m_used[0][u] = m_used[1][v] = 0;
                }
    }

    std::optional<int> best;

private:
    /// A path of g may leave a mapped vertex by this edge.
    struct open_edge
    {
        graph::edge_descriptor edge;
        int image;
    };
    using open_edges = std::vector<open_edge>;

    /// Calls `visit` with each edge from `v` to an unused vertex, which is used meanwhile.
    template <class Visit>
    void for_each_step(int side, int v, Visit visit)
    {
        const graph& g = side == 0 ? m_case.g : m_case.h;
        for (const auto e : boost::make_iterator_range(out_edges(v, g)))
            if (const auto next = static_cast<int>(target(e, g));
                m_used[side][next] == 0 && (m_is_free || m_parents[side][next] == v))
            {
                m_used[side][next] = 1;
                visit(e, next);
                m_used[side][next] = 0;
            }
    }

    void map(int u, int v, open_edges open, int weight)
    {
        if (m_case.vertex_weights[u][v] == forbidden)
            return;
        for_each_step(0, u, [&](auto e, int) { open.push_back({e, v}); });
        decide(open, weight + m_case.vertex_weights[u][v]);
    }

    void decide(open_edges open, int weight)
    {
        if (open.empty())
        {
            best = std::max(best.value_or(weight), weight);
            return;
        }
        const open_edge next = open.back();
        open.pop_back();
        decide(open, weight);
        const auto u = static_cast<int>(target(next.edge, m_case.g));
        m_used[0][u] = 1;
        walk_in_g(u, next.image, m_case.g[next.edge], open, weight);
        m_used[0][u] = 0;
    }

    /// `edge` is the path's only edge in g, or -1 once a vertex is skipped.
    void walk_in_g(int u, int image, int edge, const open_edges& open, int weight)
    {
        walk_in_h(u, image, edge, open, weight);
        if (m_costs[0][u] != forbidden)
            for_each_step(0, u, [&](auto, int next) {
                walk_in_g(next, image, -1, open, weight - m_costs[0][u]);
            });
    }

    void walk_in_h(int u, int from, int edge, const open_edges& open, int weight)
    {
        for_each_step(1, from, [&](auto f, int v) {
            if (const int w = edge < 0 ? 0 : m_case.edge_weights[edge][m_case.h[f]]; w != forbidden)
                map(u, v, open, weight + w);
            if (m_costs[1][v] != forbidden)
                walk_in_h(u, v, -1, open, weight - m_costs[1][v]);
        });
    }

    const tree_case& m_case;
    const skip_costs& m_costs;
    bool m_is_free;
    std::array<std::vector<int>, 2> m_parents;
    std::array<std::vector<char>, 2> m_used;
};

/// The weight of a result, summed anew, or nothing if it is no embedding of the kind asked for.
template <class Result>
std::optional<int> weigh_embedding(const tree_case& c, const skip_costs& costs, ancestry asked,
                                   const Result& result)
{
    if (result.mapping.size() != result.paths.size() + 1)
        return std::nullopt;
    const std::array<std::vector<int>, 2> parents{parents_from_zero(c.g), parents_from_zero(c.h)};
    std::array<std::vector<int>, 2> uses{std::vector<int>(num_vertices(c.g)),
                                         std::vector<int>(num_vertices(c.h))};
    int sum = 0;
    bool valid =
        asked != ancestry::roots_mapped || result.mapping[0].first + result.mapping[0].second == 0;
    const auto add = [&](int term, int sign) {
        valid = valid && term != forbidden;
        sum += valid ? sign * term : 0;
    };
    // Returns the number of the path's last edge.
    const auto follow = [&](int side, std::size_t from, std::vector<std::size_t> path,
                            std::size_t to) {
        const graph& g = side == 0 ? c.g : c.h;
        for (const std::size_t v : path)
            add(costs[side].at(v), -1);
        path.push_back(to);
        int last = 0;
        for (const std::size_t v : path)
        {
            const auto [e, exists] = edge(from, v, g);
            valid = valid && exists && ++uses[side][v] == 1
                    && (asked == ancestry::free || parents[side][v] == static_cast<int>(from));
            last = exists ? g[e] : 0;
            from = v;
        }
        return last;
    };

    uses[0].at(result.mapping[0].first) = uses[1].at(result.mapping[0].second) = 1;
    for (std::size_t i = 0; i < result.paths.size() && valid; ++i)
    {
        const auto& path = result.paths[i];
        const auto& from = result.mapping.at(path.from);
        const int e = follow(0, from.first, path.skipped1, result.mapping[i + 1].first);
        const int f = follow(1, from.second, path.skipped2, result.mapping[i + 1].second);
        valid = valid && path.from <= i;
        if (valid && path.skipped1.empty() && path.skipped2.empty())
            add(c.edge_weights[e][f], 1);
    }
    for (const auto& [u, v] : result.mapping)
        add(c.vertex_weights[u][v], 1);
    return valid ? std::optional(sum) : std::nullopt;
}
} // namespace support

#endif
