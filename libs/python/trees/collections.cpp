// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Search, all pairs and cores.

#include "python/trees/pair.hpp"

#include <boost/graph/common_core.hpp>
#include <boost/graph/common_subtree_collection.hpp>
#include <nanobind/stl/optional.h>

#include <cstdint>
#include <optional>

namespace python::trees
{
namespace
{
/// Has the layout of Python's `PAIR`.
struct found_pair
{
    std::int64_t first;
    std::int64_t second;
    double weight;
    double similarity;
    bool is_proven;
};

/// Reads Python's `Rules`, which must outlive this.
class collection_rules
{
public:
    explicit collection_rules(nb::handle given)
        : work(nb::getattr(given, "control")), m_given(given),
          m_kind(static_cast<bg::match_kind>(read<int>("kind"))), m_roots(given.attr("rooting")),
          m_vertices(given.attr("vertex_scores"), 1), m_edges(given.attr("edge_scores"), 0),
          m_skip_cost(read<double>("skip_cost")),
          m_piece_cost(read<std::optional<double>>("piece_cost")),
          m_min_similarity(read<double>("min_similarity")),
          m_measure(static_cast<bg::similarity_measure>(read<int>("measure"))),
          m_has_exact_sums(read<bool>("exact_sums")),
          m_lone_ring_vertices(nb::cast<bool>(item_of(given.attr("rings"), 0))),
          m_search_budget(nb::cast<std::uint64_t>(item_of(given.attr("rings"), 1)))
    {
    }

    control work;

    /// `members` holds the `_parts` of each graph.
    bg::numbered_collection number(const nb::list& members) const
    {
        const nb::object vertex_numbers = m_given.attr("vertex_numbers");
        const nb::object edge_numbers = m_given.attr("edge_numbers");
        std::optional<int> no_taxon;
        if (m_kind == bg::match_kind::agreement)
            no_taxon = bg::numbered_collection::no_taxon;
        bg::numbered_collection all;
        for (const nb::handle member : members)
        {
            if (PyErr_CheckSignals() != 0)
                throw nb::python_error();
            const graph_parts g(member);
            all.add(renumber(g.shape.vertex_labels, g.vertex_numbers, vertex_numbers, no_taxon),
                    g.shape.ends, renumber(g.shape.edge_labels, g.edge_numbers, edge_numbers),
                    g.shape.root);
        }
        return all;
    }

    auto shared_keywords()
    {
        return work.keywords()
            .match_by(m_kind)
            .root_by(m_roots.rule)
            .lone_ring_vertices(m_lone_ring_vertices);
    }

    auto core_keywords() { return shared_keywords().search_budget(m_search_budget); }

    /// Calls `action` with the keywords of search and all pairs. Its weights are small integers if
    /// they can be.
    template <class Action>
    void with_keywords(Action action)
    {
        const bool has_budget = m_kind == bg::match_kind::subgraph;
        const auto ranked =
            shared_keywords()
                .keep_direction(m_roots.keeps_direction)
                .keep_order(m_roots.keeps_order)
                .search_budget(has_budget ? std::optional(m_search_budget) : std::nullopt)
                .rank_by(m_measure)
                .min_similarity(m_min_similarity);
        const bool has_scores = !m_vertices.asks_equality() || !m_edges.asks_equality();
        if (!has_scores && !m_piece_cost && is_small_integer(m_skip_cost))
            return action(ranked.skip_cost(static_cast<int>(m_skip_cost)));
        const auto real =
            ranked.skip_cost(m_skip_cost).piece_cost(m_piece_cost).exact_sums(m_has_exact_sums);
        if (has_scores)
            action(real.vertex_score(std::cref(m_vertices)).edge_score(std::cref(m_edges)));
        else
            action(real.vertex_score(1));
    }

private:
    template <class Value>
    Value read(const char* name) const
    {
        return nb::cast<Value>(m_given.attr(name));
    }

    nb::handle m_given;
    bg::match_kind m_kind;
    hanging m_roots;
    scores m_vertices;
    scores m_edges;
    double m_skip_cost;
    std::optional<double> m_piece_cost;
    double m_min_similarity;
    bg::similarity_measure m_measure;
    bool m_has_exact_sums;
    bool m_lone_ring_vertices;
    std::uint64_t m_search_budget;
};

nb::bytes search(nb::handle given, const nb::list& query, const nb::list& members, std::size_t most)
{
    collection_rules rules(given);
    const bg::numbered_collection row = rules.number(query);
    const bg::numbered_collection columns = rules.number(members);
    std::vector<found_pair> hits;
    rules.work.without_gil([&] {
        rules.with_keywords([&](const auto& keywords) {
            for (const auto& hit : bg::search_common_subtrees(row, columns, keywords.top_k(most)))
                hits.push_back({0, static_cast<std::int64_t>(hit.index),
                                static_cast<double>(hit.weight), hit.similarity, hit.is_proven});
        });
    });
    return as_bytes(hits);
}

/// Without `others`, the pairs of `members` from the diagonal on.
nb::bytearray all_pairs(nb::handle given, const nb::list& members,
                        const std::optional<nb::list>& others, bool skip_diagonal)
{
    collection_rules rules(given);
    const bg::numbered_collection rows = rules.number(members);
    const auto columns = others ? std::optional(rules.number(*others)) : std::nullopt;
    std::vector<found_pair> pairs;
    const auto keep = [&](const auto& pair) {
        pairs.push_back({static_cast<std::int64_t>(pair.first),
                         static_cast<std::int64_t>(pair.second), static_cast<double>(pair.weight),
                         pair.similarity, pair.is_proven});
    };
    rules.work.without_gil([&] {
        rules.with_keywords([&](const auto& keywords) {
            if (columns)
                bg::all_pairs_common_subtrees(rows, *columns, keep, keywords);
            else
                bg::all_pairs_common_subtrees(rows, keep, keywords.skip_diagonal(skip_diagonal));
        });
    });
    return nb::bytearray(pairs.data(), pairs.size() * sizeof(found_pair));
}

nb::tuple find_core(nb::handle given, const nb::list& members, double min_share,
                    bool accept_unproven)
{
    collection_rules rules(given);
    const bg::numbered_collection all = rules.number(members);
    const bg::common_core_result core = rules.work.without_gil([&] {
        return bg::common_core(
            all, rules.core_keywords().min_share(min_share).accept_unproven(accept_unproven));
    });
    nb::dict places;
    for (const auto& [index, mapping] : core.members)
        places[nb::int_(index)] = as_bytes(mapping);
    return nb::make_tuple(core.weight, core.is_proven, as_bytes(core.edges), places);
}
} // namespace

void bind_collections(nb::module_& module)
{
    module.def("search", search)
        .def("all_pairs", all_pairs, nb::arg(), nb::arg(), nb::arg().none(), nb::arg())
        .def("core", find_core);
}
} // namespace python::trees
