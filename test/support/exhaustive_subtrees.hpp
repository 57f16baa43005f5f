// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The definition of a common subtree isomorphism: a search through all of them, and a check of one.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_SUBTREES_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_SUBTREES_HPP

#include "support/tree_case.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

namespace support
{
struct optima
{
    std::optional<int> weight;
    std::set<pairs> mappings; // Each is sorted.
};

/// Grows every isomorphism from its smallest vertex of g, deciding one edge of g at a time.
class exhaustive_search
{
public:
    exhaustive_search(const tree_case& c, bool rooted) : m_case(c)
    {
        const auto starts = [&](const graph& g) {
            return rooted ? 1 : static_cast<int>(num_vertices(g));
        };
        for (int u = 0; u < starts(c.g); ++u)
            for (int v = 0; v < starts(c.h); ++v)
                place(u, v, {}, 0);
    }

    optima found;

private:
    struct open_edge
    {
        graph::edge_descriptor edge;
        int image_of_source;
    };

    void place(int u, int v, std::vector<open_edge> open, int weight)
    {
        const auto clashes = [&](auto pair) { return pair.first == u || pair.second == v; };
        if (m_case.vertex_weights[u][v] == forbidden
            || std::any_of(m_mapping.begin(), m_mapping.end(), clashes))
            return;
        m_mapping.emplace_back(u, v);
        for (const auto e : boost::make_iterator_range(out_edges(u, m_case.g)))
            if (static_cast<int>(target(e, m_case.g)) > m_mapping[0].first)
                open.push_back({e, v});
        decide(open, weight + m_case.vertex_weights[u][v]);
        m_mapping.pop_back();
    }

    void decide(std::vector<open_edge> open, int weight)
    {
        if (open.empty())
            return record(weight);
        const open_edge next = open.back();
        open.pop_back();
        decide(open, weight);
        for (const auto f : boost::make_iterator_range(out_edges(next.image_of_source, m_case.h)))
            if (const int w = m_case.edge_weights[m_case.g[next.edge]][m_case.h[f]]; w != forbidden)
                place(static_cast<int>(target(next.edge, m_case.g)),
                      static_cast<int>(target(f, m_case.h)), open, weight + w);
    }

    void record(int weight)
    {
        if (weight > found.weight)
            found = {weight, {}};
        if (weight != found.weight)
            return;
        pairs sorted = m_mapping;
        std::sort(sorted.begin(), sorted.end());
        found.mappings.insert(sorted);
    }

    const tree_case& m_case;
    pairs m_mapping;
};

/// The weight of a result, summed anew, or nothing if it is no common subtree isomorphism.
template <class Result, class VertexWeight, class EdgeWeight>
std::optional<double> weigh_isomorphism(const graph& g, const graph& h, const Result& result,
                                        VertexWeight vertex_weight, EdgeWeight edge_weight)
{
    if (result.mapping.size() != result.edge_mapping.size() + 1)
        return std::nullopt;
    std::vector<std::size_t> image(num_vertices(g), graph::null_vertex());
    std::vector<bool> used(num_vertices(h));
    double sum = 0;
    bool valid = true;
    const auto add = [&](auto weight) {
        valid = valid && weight != bg::forbidden_weight<decltype(weight)>;
        sum += static_cast<double>(weight);
    };
    for (std::size_t i = 0; i < result.mapping.size(); ++i)
    {
        const auto [u, v] = result.mapping[i];
        valid = valid && image.at(u) == graph::null_vertex() && !used.at(v);
        image[u] = v;
        used[v] = true;
        add(vertex_weight(u, v));
        if (i == 0)
            continue;
        const auto [e, f] = result.edge_mapping[i - 1];
        valid = valid && (source(e, g) == u || target(e, g) == u)
                && std::minmax(image[source(e, g)], image[target(e, g)])
                       == std::minmax(source(f, h), target(f, h));
        add(edge_weight(e, f));
    }
    return valid ? std::optional(sum) : std::nullopt;
}

template <class Result>
std::optional<double> weigh_isomorphism(const tree_case& c, const Result& result)
{
    const scaled_weights<int> weights{&c, 1};
    return weigh_isomorphism(c.g, c.h, result, weights, weights);
}
} // namespace support

#endif
