// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Common subgraphs that keep blocks and bridges, straight from the definition.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_SUBGRAPHS_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_SUBGRAPHS_HPP

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace support
{
/// A simple graph as a matrix. It shares no code with the library.
class plain_graph
{
public:
    static constexpr int no_edge = -1;

    plain_graph(int order, const std::vector<std::pair<int, int>>& edges)
        : m_edges(edges), m_edge_at(order, std::vector<int>(order, no_edge)), m_block(edges.size())
    {
        for (int e = 0; e < size(); ++e)
            m_edge_at[edges[e].first][edges[e].second] =
                m_edge_at[edges[e].second][edges[e].first] = e;
        // Two edges at a vertex lie in one block if their far ends are connected without it.
        std::iota(m_block.begin(), m_block.end(), 0);
        for (int v = 0; v < order; ++v)
        {
            const std::vector<int> part = parts_without(v);
            std::vector<int> edge_into(order, no_edge);
            for (int w = 0; w < order; ++w)
                if (const int e = edge(v, w); e != no_edge)
                    if (const int other = std::exchange(edge_into[part[w]], e); other != no_edge)
                        merge(m_block, e, other);
        }
    }

    int order() const { return static_cast<int>(m_edge_at.size()); }
    int size() const { return static_cast<int>(m_edges.size()); }
    int edge(int a, int b) const { return m_edge_at[a][b]; }
    int block(int e) const { return m_block[e]; }
    bool is_bridge(int e) const
    {
        return std::count(m_block.begin(), m_block.end(), m_block[e]) == 1;
    }

    bool is_on_ring(int v) const
    {
        return std::any_of(m_edge_at[v].begin(), m_edge_at[v].end(),
                           [&](int e) { return e != no_edge && !is_bridge(e); });
    }

    bool is_connected() const
    {
        const std::vector<int> part = parts_without(order());
        return std::count(part.begin(), part.end(), part[0]) == order();
    }

private:
    static void merge(std::vector<int>& names, int a, int b)
    {
        const int old_name = names[a];
        const int new_name = names[b];
        std::replace(names.begin(), names.end(), old_name, new_name);
    }

    std::vector<int> parts_without(int v) const
    {
        std::vector<int> part(order());
        std::iota(part.begin(), part.end(), 0);
        for (const auto& [a, b] : m_edges)
            if (a != v && b != v)
                merge(part, a, b);
        return part;
    }

    std::vector<std::pair<int, int>> m_edges;
    std::vector<std::vector<int>> m_edge_at;
    std::vector<int> m_block;
};

struct subgraph_rules
{
    using mapping = std::vector<std::pair<int, int>>;
    /// Of a vertex or an edge of each graph. Nothing forbids the pair.
    using weights = std::function<std::optional<int>(int, int)>;

    plain_graph g;
    plain_graph h;
    weights vertex_weight;
    weights edge_weight;
    bool lone_ring_vertices = true;

    /// What pair `i` adds to the pairs before it, or nothing if it cannot join them.
    std::optional<int> gain(const mapping& pairs, std::size_t i) const
    {
        const auto [u, v] = pairs[i];
        std::optional<int> sum = vertex_weight(u, v);
        for (std::size_t j = 0; sum && j < i; ++j)
        {
            const int e = g.edge(u, pairs[j].first);
            const int f = h.edge(v, pairs[j].second);
            if (u == pairs[j].first || v == pairs[j].second
                || (e == plain_graph::no_edge) != (f == plain_graph::no_edge))
                return std::nullopt;
            const std::optional<int> weight = e == plain_graph::no_edge ? 0 : edge_weight(e, f);
            sum = weight ? std::optional(*sum + *weight) : std::nullopt;
        }
        return sum;
    }

    /// For an induced common subgraph: whether it is connected and keeps blocks and bridges.
    bool keeps_blocks(const mapping& pairs) const
    {
        const int order = static_cast<int>(pairs.size());
        mapping edges;
        mapping originals;
        for (int i = 0; i < order; ++i)
            for (int j = 0; j < i; ++j)
                if (const int e = g.edge(pairs[i].first, pairs[j].first); e != plain_graph::no_edge)
                {
                    edges.emplace_back(i, j);
                    originals.emplace_back(e, h.edge(pairs[i].second, pairs[j].second));
                }
        const plain_graph common(order, edges);
        for (int i = 0; i < common.size(); ++i)
        {
            const auto [e, f] = originals[i];
            if (common.is_bridge(i) && !(g.is_bridge(e) && h.is_bridge(f)))
                return false;
            for (int j = 0; j < i; ++j)
                if (common.block(i) != common.block(j)
                    && (g.block(e) == g.block(originals[j].first)
                        || h.block(f) == h.block(originals[j].second)))
                    return false;
        }
        for (int i = 0; !lone_ring_vertices && i < order; ++i)
            if (!common.is_on_ring(i)
                && (g.is_on_ring(pairs[i].first) || h.is_on_ring(pairs[i].second)))
                return false;
        return common.is_connected();
    }

    /// The weight of a mapping, or nothing if it breaks a rule.
    std::optional<int> weigh(const mapping& pairs) const
    {
        int sum = 0;
        for (std::size_t i = 0; i < pairs.size(); ++i)
        {
            const std::optional<int> more = gain(pairs, i);
            if (!more)
                return std::nullopt;
            sum += *more;
        }
        return !pairs.empty() && keeps_blocks(pairs) ? std::optional(sum) : std::nullopt;
    }

    /// Tries every induced common subgraph. For graphs of up to about 8 vertices.
    std::optional<int> best_weight() const
    {
        std::optional<int> best;
        mapping pairs;
        extend(pairs, 0, best);
        return best;
    }

private:
    void extend(mapping& pairs, int weight, std::optional<int>& best) const
    {
        if (!pairs.empty() && best < weight && keeps_blocks(pairs))
            best = weight;
        for (int u = pairs.empty() ? 0 : pairs.back().first + 1; u < g.order(); ++u)
            for (int v = 0; v < h.order(); ++v)
            {
                pairs.emplace_back(u, v);
                if (const std::optional<int> more = gain(pairs, pairs.size() - 1))
                    extend(pairs, weight + *more, best);
                pairs.pop_back();
            }
    }
};
} // namespace support

#endif
