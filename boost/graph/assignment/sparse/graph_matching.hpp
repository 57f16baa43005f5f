// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solves a `sparse_problem` that is given as a BGL graph with property maps.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_GRAPH_MATCHING_HPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_GRAPH_MATCHING_HPP

#include <boost/config.hpp>
#include <boost/graph/assignment/entry_checks.hpp>
#include <boost/graph/assignment/sparse/edge_weights.hpp>
#include <boost/graph/assignment/sparse/sparse_problem.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/support/disjoint_parts.hpp>
#include <boost/graph/support/numbered_graph.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <string>
#include <type_traits>
#include <utility>

namespace boost::graph
{
/// The graph has an odd cycle, or an edge within one side of the given partition.
struct BOOST_SYMBOL_VISIBLE not_bipartite : bad_graph
{
    using bad_graph::bad_graph;
};

namespace detail::BOOST_GRAPH_ABI
{
/// How large the duals of a goal can be.
enum class dual_size
{
    one_weight,
    sum_of_weights
};

template <class Graph, class Chain>
class BOOST_GRAPH_PER_FLAGS graph_matching
{
    using weight_map = decltype(detail::edge_weights_parameter(std::declval<const Graph&>(),
                                                               std::declval<const Chain&>()));
    using weight = value_at<weight_map, edge_of<Graph>>;
    using vertex = vertex_of<Graph>;

public:
    using total_type = total_of<weight>;

    graph_matching(const Graph& g, const Chain& chain)
        : m_chain(chain), m_weights(detail::edge_weights_parameter(g, chain)),
          m_graph(
              detail::number_graph<keyword::vertex_index_map>(g, chain, "the graph", with_edges))
    {
    }

    sparse_solution<total_type> solve(const objective<total_type>& aim)
    {
        sparse_problem<total_type> problem;
        problem.aim = aim;
        problem.is_row.resize(m_graph.size());
        read_entries(problem);
        find_sides(problem.is_row);
        if constexpr (Chain::template has<keyword::warm_start_maps>)
            read_start(problem);
        problem.ends = std::move(m_graph.ends);
        return detail::solve_sparse(std::move(problem));
    }

    template <dual_size Size, class MateMap>
    void write(const sparse_solution<total_type>& found, MateMap mate) const
    {
        const auto& vertices = m_graph.vertex_list;
        for (int v = 0; v < m_graph.size(); ++v)
            detail::write_at(mate, vertices[v],
                             found.mates[v] == none ? graph_traits<Graph>::null_vertex()
                                                    : vertices[found.mates[v]]);
        if constexpr (Chain::template has<keyword::dual_map>)
            write_duals<Size>(found, detail::parameter<keyword::dual_map>(m_chain));
    }

    template <class ConflictMap>
    void write_conflict(const sparse_solution<total_type>& found, ConflictMap competes) const
    {
        for (int v = 0; v < m_graph.size(); ++v)
            detail::write_at(competes, m_graph.vertex_list[v], false);
        for (const int v : found.conflict)
            detail::write_at(competes, m_graph.vertex_list[v], true);
    }

private:
    template <dual_size Size, class DualMap>
    void write_duals([[maybe_unused]] const sparse_solution<total_type>& found,
                     [[maybe_unused]] DualMap duals) const
    {
        if constexpr (!is_valid<declared_value, DualMap>)
            explain<mistake::unwritable_map>();
        else
        {
            using dual = declared_value<DualMap>;
            constexpr bool are_sums = Size == dual_size::sum_of_weights;
            constexpr int digits =
                are_sums ? 63 : std::min(std::numeric_limits<weight>::digits, 63);
            constexpr bool fits = is_exact<weight> && std::numeric_limits<dual>::digits >= digits
                                  && (!are_sums || std::is_signed_v<dual>);
            static_assert(fits || std::is_floating_point_v<dual>,
                          "the dual map's value type must hold any weight, and for least costs any "
                          "total: use std::int64_t or double");
            for (int v = 0; v < m_graph.size(); ++v)
                detail::write_at(duals, m_graph.vertex_list[v], static_cast<dual>(found.duals[v]));
        }
    }

    void read_entries(sparse_problem<total_type>& problem)
    {
        const char* const kind = problem.aim.is_cost() ? "the cost of the " : "the weight of the ";
        const total_type limit = problem.entry_limit();
        problem.entries.resize(m_graph.ends.size());
        for (std::size_t e = 0; e < m_graph.ends.size(); ++e)
        {
            const auto place = [&] { return kind + m_graph.describe_edge(static_cast<int>(e)); };
            problem.entries[e] = problem.checked_entry(
                detail::read_at(m_weights, m_graph.edge_list[e]), limit, place);
        }
    }

    [[noreturn]] void refuse_edge(std::size_t e, const char* cause) const
    {
        throw_message<not_bipartite>({"the graph is not bipartite: the ",
                                      m_graph.describe_edge(static_cast<int>(e)), cause});
    }

    /// With a partition, the rows are the side of the first vertex.
    void find_sides(line_vector<char>& is_row) const
    {
        const int size = m_graph.size();
        const flat_edges& ends = m_graph.ends;
        if constexpr (Chain::template has<keyword::partition_map>)
        {
            auto partition = detail::parameter<keyword::partition_map>(m_chain);
            for (int v = 0; v < size; ++v)
                is_row[v] = detail::read_at(partition, m_graph.vertex_list[v])
                            == detail::read_at(partition, m_graph.vertex_list[0]);
            for (std::size_t e = 0; e < ends.size(); ++e)
                if (is_row[ends[e].source] == is_row[ends[e].target])
                    refuse_edge(e, " lies within one side of the partition");
        }
        else
        {
            // The element v stands for the side of v, and size + v for the other side.
            disjoint_parts sides(2 * size);
            for (std::size_t e = 0; e < ends.size(); ++e)
            {
                if (sides.leader(ends[e].source) == sides.leader(ends[e].target))
                    refuse_edge(e, " closes a cycle of odd length");
                if (sides.join(ends[e].source, size + ends[e].target))
                    sides.join(size + ends[e].source, ends[e].target);
            }
            for (int v = 0; v < size; ++v)
                is_row[v] = sides.leader(v) < sides.leader(size + v);
        }
    }

    void read_start(sparse_problem<total_type>& problem) const
    {
        auto [mates, duals] = detail::parameter<keyword::warm_start_maps>(m_chain);
        const auto& vertices = m_graph.vertex_list;
        constexpr long double most = score_range<total_type>::largest_sum;
        for (int v = 0; v < m_graph.size(); ++v)
        {
            const auto dual = static_cast<long double>(detail::read_at(duals, vertices[v]));
            if (!std::isfinite(dual))
                refuse_start_dual(m_graph.describe_vertex(v));
            problem.start_duals.push_back(static_cast<total_type>(std::clamp(dual, -most, most)));
        }
        // A stale mate is only compared, so that the index map never sees it.
        problem.start_mates.assign(m_graph.size(), none);
        if constexpr (!std::is_convertible_v<value_at<decltype(mates), vertex>, vertex>)
            explain<mistake::unreadable_map>();
        else
            for (const auto [a, b] : m_graph.ends)
                for (const auto& [v, other] : {std::pair(a, b), std::pair(b, a)})
                    if (static_cast<vertex>(detail::read_at(mates, vertices[v])) == vertices[other])
                        problem.start_mates[v] = other;
    }

    const Chain& m_chain;
    weight_map m_weights;
    decltype(detail::number_graph<keyword::vertex_index_map>(
        std::declval<const Graph&>(), std::declval<const Chain&>(), "", with_edges)) m_graph;
};
} // namespace detail::BOOST_GRAPH_ABI
} // namespace boost::graph

#endif
