// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tree/components.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <cstdint>
#include <numeric>

namespace readers
{
namespace
{
class vertex_sets
{
public:
    explicit vertex_sets(std::size_t order) : m_ranks(order), m_parents(order)
    {
        std::iota(m_parents.begin(), m_parents.end(), 0);
    }

    int leader(int v) { return sets().find_set(v); }

    /// False if the ends were in one set already.
    bool join(const labelled_tree::edge& e)
    {
        const int first = leader(e.source);
        const int second = leader(e.target);
        sets().link(first, second);
        return first != second;
    }

private:
    boost::disjoint_sets<std::uint8_t*, int*, boost::find_with_path_halving> sets()
    {
        return {m_ranks.data(), m_parents.data()};
    }

    std::vector<std::uint8_t> m_ranks;
    std::vector<int> m_parents;
};
} // namespace

std::vector<int> find_components(std::size_t order, const std::vector<labelled_tree::edge>& edges)
{
    vertex_sets sets(order);
    for (const labelled_tree::edge& e : edges)
        sets.join(e);
    std::vector<int> leaders(order);
    for (std::size_t v = 0; v < order; ++v)
        leaders[v] = sets.leader(static_cast<int>(v));
    return leaders;
}

std::optional<std::size_t> find_closing_edge(const labelled_tree& graph)
{
    vertex_sets sets(graph.order());
    for (std::size_t e = 0; e < graph.edges.size(); ++e)
        if (!sets.join(graph.edges[e]))
            return e;
    return std::nullopt;
}
} // namespace readers
