// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/patterns/pattern_finder.hpp"

#include "mcst/collection/threads.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/output/common_part.hpp"
#include "readers/text/strings.hpp"
#include "readers/tree/components.hpp"

#include <boost/graph/subtree_occurrences.hpp>

#include <utility>

namespace mcst
{
pattern_finder::pattern_finder(readers::labelled_tree pattern, document_type type,
                               const match_options& match,
                               const std::optional<readers::weight_table>& weights,
                               const std::string& wildcard)
    : m_pattern(std::move(pattern)), m_type(type), m_match(match), m_pattern_scores(match, weights),
      m_graph(m_pattern, m_pattern_scores), m_is_met(m_pattern_scores.label_count() + 1)
{
    m_scores.emplace(m_pattern_scores);
    for (std::size_t u = 0; u < m_pattern.order() && !wildcard.empty(); ++u)
        if (m_pattern.labels[u] == wildcard)
            m_wildcard = m_graph.vertex_labels[u];
    if (!wildcard.empty() && m_wildcard < 0)
        throw usage_error("--wildcard has no effect, since the pattern has no label "
                          + readers::quote(wildcard));
    if (m_wildcard >= 0) // It is weighed as by a table, which needs labels on edges.
        m_graph.edge_labels.resize(m_pattern.edges.size());
}

void pattern_finder::prepare(const store::entry& entry, target& made)
{
    const readers::labelled_tree& tree = entry.tree;
    if (tree.molecule.empty() != m_pattern.molecule.empty())
        fail_at_entry(entry.from, tree.molecule.empty()
                                      ? " is no molecule, but the pattern is one"
                                      : " is a molecule, but the pattern is none");
    if (tree.molecule.empty() && tree.has_cycles)
    {
        const auto [source, end] = tree.edges[readers::find_closing_edge(tree).value()];
        fail_at_entry(entry.from, " is not a tree: the edge from "
                                      + readers::quote(tree.ids[source]) + " to "
                                      + readers::quote(tree.ids[end]) + " makes a cycle");
    }
    if (m_match.roots != rooting::none)
    {
        made.turned = tree;
        turn_downward(made.turned, [&](const std::string& doubt) {
            if (!std::exchange(m_has_doubted_roots, true))
                warn_of_entry(entry.from, ": " + doubt);
        });
        if (m_match.ordered)
            sort_names(made.turned, m_type);
    }
    made.graph.emplace(m_match.roots != rooting::none ? made.turned : tree, *m_scores);
    if (m_wildcard >= 0)
        made.graph->edge_labels.resize(tree.edges.size());
    for (const int label : made.graph->vertex_labels)
        if (label < static_cast<int>(m_is_met.size()))
            m_is_met[label] = true;
}

std::vector<std::vector<pattern_place>>
pattern_finder::find(const std::vector<store::entry>& entries)
{
    if (constexpr int most_labels = 1 << 20; m_scores->label_count() > most_labels)
        m_scores.emplace(m_pattern_scores);
    std::vector<target> targets(entries.size());
    for (std::size_t i = 0; i < entries.size(); ++i)
        prepare(entries[i], targets[i]);
    std::vector<std::vector<pattern_place>> places(entries.size());
    for_each_in_parallel(entries.size(), thread_count(m_match.threads), [&](std::size_t i) {
        const tree_graph& graph = *targets[i].graph;
        places[i] = m_pattern.molecule.empty() ? find_in_tree(graph, entries.size() == 1)
                                               : find_substructures(m_graph, graph);
    });
    return places;
}

std::vector<pattern_place> pattern_finder::find_in_tree(const tree_graph& tree, bool is_alone) const
{
    using boost::graph::make_label_weight_map;
    std::vector<bool> is_below_root(m_match.roots == rooting::roots ? tree.tree->order() : 0);
    if (!is_below_root.empty())
        for (const readers::labelled_tree::edge& e : tree.tree->edges)
            is_below_root[e.target] = true;
    std::vector<pattern_place> places;
    const auto solve = [&](const auto& parameters) {
        for (const auto& found :
             boost::graph::subtree_occurrences(downward_graph{m_graph.order, m_graph.ends},
                                               downward_graph{tree.order, tree.ends}, parameters))
        {
            if (!is_below_root.empty() && is_below_root[found.mapping[0].second])
                continue;
            pattern_place& place = places.emplace_back();
            place.weight = static_cast<double>(found.weight);
            place.images.resize(m_pattern.order());
            for (const auto& [u, v] : found.mapping)
                place.images[u] = v;
        }
    };
    const auto hung = boost::graph::threads(is_alone ? m_match.threads : 1)
                          .memory_limit(m_match.memory_mebibytes << 20)
                          .keep_direction(m_match.roots != rooting::none)
                          .keep_order(m_match.ordered);
    const int* const wanted = m_graph.vertex_labels.data();
    if (!m_scores->has_table() && m_wildcard < 0)
    {
        solve(hung.vertex_weight_map(make_label_weight_map(wanted, tree.vertex_labels.data())));
        return places;
    }
    const auto weigh_vertices = [this](int a, int b) {
        return a == m_wildcard ? m_scores->vertices().equal : m_scores->vertices()(a, b);
    };
    solve(hung.vertex_weight_map(
                  make_label_weight_map(wanted, tree.vertex_labels.data(), weigh_vertices))
              .edge_weight_map(make_label_weight_map(m_graph.edge_labels.data(),
                                                     tree.edge_labels.data(),
                                                     std::cref(m_scores->edges()))));
    return places;
}

std::optional<std::string> pattern_finder::missing_label() const
{
    for (std::size_t u = 0; u < m_pattern.order() && !m_scores->has_table(); ++u)
        if (const int label = m_graph.vertex_labels[u]; label != m_wildcard && !m_is_met[label])
            return std::string(m_pattern.labels[u]);
    return std::nullopt;
}
} // namespace mcst
