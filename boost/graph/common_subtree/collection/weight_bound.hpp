// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An upper bound on the weight of a match, from how often each label occurs.
//
// A match pairs vertices one to one, and only those whose labels may be paired. Join such labels
// into groups. Then a match has, in each group, at most as many pairs as the poorer member has
// vertices there. The same holds for edges, grouped by their own label and the labels of both ends.
// No pair weighs more than the heaviest pair of labels, and negative weights and costs only lower
// the sum. Merging groups can only raise these counts, so a few dozen counters a member are a valid
// summary.
//
// A connected match has at most one vertex more than it has edges. Each further vertex needs a
// piece of its own, and so adds only what it weighs beyond the cost of a piece.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_WEIGHT_BOUND_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_WEIGHT_BOUND_HPP

#include <boost/graph/common_subtree/collection/match_rules.hpp>
#include <boost/graph/support/disjoint_parts.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// For each label, its group and the most that a pair with it weighs, but at least zero.
struct label_limits
{
    std::vector<int> group;
    std::vector<double> heaviest;
};

/// Asks for the score of each label of a row with each of a column. Nothing if these are too many,
/// or if one of them is not finite.
template <class Total>
std::optional<label_limits> find_limits(const flat_collection& all, const item_kind& kind,
                                        const label_scores<Total>& scores)
{
    constexpr std::uint64_t most_scores = 1 << 22;
    const int count = (all.*kind.labels).count;
    if (scores.is_plain())
        return label_limits{member_range(0, count),
                            std::vector<double>(count, scores.plain_weight)};

    assert(scores.heaviest.empty() || static_cast<int>(scores.heaviest.size()) == count);
    if (!scores.heaviest.empty())
        return label_limits{std::vector<int>(count), scores.heaviest};

    const std::vector<int> rows = labels_in(all, kind, 0, all.row_count);
    const std::vector<int> columns = labels_in(all, kind, all.first_column, all.size());
    if (std::uint64_t(rows.size()) * columns.size() > most_scores)
        return std::nullopt;
    label_limits limits{{}, std::vector<double>(count)};
    disjoint_parts groups(count);
    std::vector<Total> values(columns.size());
    for (const int label : rows)
    {
        scores.fill(label, columns.data(), static_cast<int>(columns.size()), values.data());
        for (std::size_t i = 0; i < columns.size(); ++i)
        {
            if (is_forbidden(values[i]))
                continue;
            if (!is_within(values[i], std::numeric_limits<double>::max()))
                return std::nullopt;
            groups.join(label, columns[i]);
            for (const int either : {label, columns[i]})
                limits.heaviest[either] =
                    std::max(limits.heaviest[either], static_cast<double>(values[i]));
        }
    }
    for (int label = 0; label < count; ++label)
        limits.group.push_back(groups.leader(label));
    return limits;
}

/// How many items lie in each of a few groups. Bytes, since 16 or 32 are compared at once.
template <std::size_t Groups>
class group_counts
{
public:
    explicit group_counts(const std::array<int, Groups>& counts)
    {
        for (std::size_t i = 0; i < Groups; ++i)
        {
            const int counted = std::min<int>(counts[i], UINT8_MAX);
            m_counts[i] = static_cast<std::uint8_t>(counted);
            m_counted += counted;
            m_excess += counts[i] - counted;
        }
    }

    /// At least the sum, over the groups, of the lesser count.
    int shared_with(const group_counts& other) const
    {
        int distance = 0;
        for (std::size_t i = 0; i < Groups; ++i)
            distance += std::abs(m_counts[i] - other.m_counts[i]);
        return (m_counted + other.m_counted - distance) / 2 + std::min(m_excess, other.m_excess);
    }

private:
    std::array<std::uint8_t, Groups> m_counts{};
    int m_counted = 0;
    int m_excess = 0;
};

class weight_bound
{
    static constexpr std::size_t vertex_groups = 32;
    static constexpr std::size_t edge_groups = 64;
    static constexpr std::size_t edge_label_groups = 8;

public:
    struct summary
    {
        group_counts<vertex_groups> vertices;
        group_counts<edge_groups> edges;
        double heaviest = 0; // If each vertex and edge found its best partner.
    };

    /// `piece_cost` is infinite for a match of one piece. `may_round` says that weights are not
    /// small integers.
    weight_bound(const flat_collection& all, label_limits vertices, label_limits edges,
                 match_kind kind, double piece_cost, bool may_round)
        : m_all(all), m_vertices(std::move(vertices)), m_edges(std::move(edges)), m_kind(kind),
          m_margin(may_round ? 1 + 1e-6 : 1),
          m_heaviest_vertex(
              *std::max_element(m_vertices.heaviest.begin(), m_vertices.heaviest.end())),
          m_heaviest_edge(*std::max_element(m_edges.heaviest.begin(), m_edges.heaviest.end())),
          m_heaviest_lone_vertex(std::max(m_heaviest_vertex - piece_cost, 0.0))
    {
    }

    /// The costly part comes last, and is left out if `will_do(the summary without it)`.
    summary summarise(const flat_member& member, function_ref<bool(const summary&)> will_do)
    {
        const int* const labels = m_all.vertex_labels.of_item.data() + member.first_item;
        const int* const edge_labels = m_all.edge_labels.of_item.data() + member.first_edge;
        const flat_edge* const ends = m_all.edges_of(member);
        const auto group_of = [&](int v) { return m_vertices.group[labels[v]] % vertex_groups; };
        std::array<int, vertex_groups> vertices{};
        std::array<int, edge_groups> edges{};
        double heaviest = 0;

        m_group_at.resize(member.edge_count);
        for (int e = 0; e < member.edge_count; ++e)
        {
            const auto [source, target] = ends[e];
            m_group_at[e] =
                edge_group(group_of(source), group_of(target), m_edges.group[edge_labels[e]]);
            ++edges[m_group_at[e]];
            heaviest += m_edges.heaviest[edge_labels[e]];
        }
        // In agreement, only leaves weigh anything.
        std::vector<int> degree(m_kind == match_kind::agreement ? member.order : 0);
        for (int e = 0; !degree.empty() && e < member.edge_count; ++e)
        {
            ++degree[ends[e].source];
            ++degree[ends[e].target];
        }
        for (int v = 0; v < member.order; ++v)
        {
            if (!degree.empty() && degree[v] > 1)
                continue;
            ++vertices[group_of(v)];
            heaviest += m_vertices.heaviest[labels[v]];
        }
        summary made{group_counts<vertex_groups>(vertices), group_counts<edge_groups>(edges),
                     heaviest};
        if (m_heaviest_edge == 0 && member.edge_count >= member.order && !will_do(made))
        {
            leave_out_cycles(member, edges);
            made.edges = group_counts<edge_groups>(edges);
        }
        return made;
    }

    /// A weaker bound, on any match of one member.
    double by_size(const summary& member) const { return m_margin * member.heaviest; }

    double operator()(const summary& a, const summary& b) const
    {
        const int edges = a.edges.shared_with(b.edges);
        const int vertices = a.vertices.shared_with(b.vertices);
        // In the other kinds, paths may stand for edges.
        const bool is_connected = m_kind == match_kind::subtree || m_kind == match_kind::subgraph;
        const int joined = is_connected ? std::min(vertices, edges + 1) : vertices;
        return m_margin
               * std::min({a.heaviest, b.heaviest,
                           joined * m_heaviest_vertex + (vertices - joined) * m_heaviest_lone_vertex
                               + edges * m_heaviest_edge});
    }

private:
    /// Where edges weigh nothing, only a spanning forest of the match needs counting. That has no
    /// cycle, so it takes five of a benzene's six bonds at most.
    void leave_out_cycles(const flat_member& member, std::array<int, edge_groups>& edges) const
    {
        constexpr int usual_cycle = 5; // Smaller groups are not worth the look.
        const flat_edge* const ends = m_all.edges_of(member);
        for (std::size_t group = 0; group < edge_groups; ++group)
        {
            if (edges[group] < usual_cycle)
                continue;
            disjoint_parts parts(member.order);
            for (int e = 0; e < member.edge_count; ++e)
                if (m_group_at[e] == group && !parts.join(ends[e].target, ends[e].source))
                    --edges[group];
        }
    }

    /// Kinds of edges get their groups in turn, so the first and most common ones share none.
    std::size_t edge_group(std::size_t source, std::size_t target, int label)
    {
        int& group =
            m_edge_group[(label % edge_label_groups * vertex_groups + std::min(source, target))
                             * vertex_groups
                         + std::max(source, target)];
        if (group == none)
            group = m_edge_kinds++;
        return group % edge_groups;
    }

    const flat_collection& m_all;
    label_limits m_vertices;
    label_limits m_edges;
    match_kind m_kind;
    double m_margin;
    double m_heaviest_vertex;
    double m_heaviest_edge;
    double m_heaviest_lone_vertex; // Less the cost of its piece.
    std::vector<int> m_edge_group =
        std::vector<int>(edge_label_groups * vertex_groups * vertex_groups, none);
    int m_edge_kinds = 0;
    std::vector<std::size_t> m_group_at; // By edge of the member being summarised.
};

/// Nothing if the scores have no limits.
template <class Total>
std::optional<weight_bound> find_bound(const flat_collection& all, const match_rules& rules,
                                       const match_scores<Total>& scores)
{
    auto vertices = detail::find_limits(all, vertex_items, scores.vertices);
    auto edges = vertices ? detail::find_limits(all, edge_items, scores.edges) : std::nullopt;
    if (!edges)
        return std::nullopt;
    const double piece_cost = rules.has_pieces ? static_cast<double>(scores.piece_cost)
                                               : std::numeric_limits<double>::infinity();
    const bool may_round = !scores.is_plain() || (rules.has_pieces && !rules.sums_are_exact);
    return weight_bound(all, std::move(*vertices), std::move(*edges), rules.kind, piece_cost,
                        may_round);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
