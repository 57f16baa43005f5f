// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/scoring.hpp"

#include "mcst/output.hpp"

#include <vector>

namespace mcst
{
scoring::scoring(const match_options& given, const std::optional<readers::weight_table>& table)
    : m_given(given), m_has_table(table)
{
    if (!table)
        return;
    m_vertices = to_score(table->vertices);
    m_edges = to_score(table->edges);
}

label_score scoring::to_score(const readers::label_weights& weights)
{
    label_score score{weights.equal, weights.unequal, 0, {}};
    if (m_given.ignore_labels)
        return score;
    for (const auto& [labels, weight] : weights.pairs)
    {
        const int first = m_numbering(labels.first);
        const int second = m_numbering(labels.second);
        score.pairs[std::minmax(first, second)] = weight;
    }
    score.listed = m_numbering.count();
    return score;
}

int scoring::number_of(std::string_view label)
{
    const int number = m_given.ignore_labels ? 0 : m_numbering(std::string(label));
    m_met_listed_label = m_met_listed_label || number < m_edges.listed;
    return number;
}

tree_graph scoring::to_graph(const readers::labelled_tree& tree)
{
    std::vector<std::pair<int, int>> ends;
    std::vector<int> edge_labels;
    for (std::size_t e = 0; e < tree.edges.size(); ++e)
    {
        ends.emplace_back(tree.edges[e].source, tree.edges[e].target);
        edge_labels.push_back(m_has_table ? number_of(tree.edge_label(e)) : 0);
    }
    tree_graph g(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                 edge_labels.begin(), tree.order());
    for (std::size_t v = 0; v < tree.order(); ++v)
        g[v] = number_of(tree.labels[v]);
    return g;
}

void scoring::check_table_was_used() const
{
    if (m_edges.listed > 0 && !m_met_listed_label)
        warn(m_given.weights
             + ": none of its labels occurs in the trees; letter case counts, and in Newick an "
               "unquoted _ is a blank");
}

void scoring::explain_no_result() const
{
    if (m_given.ignore_labels)
        warn("the weights forbid every pair");
    else
        warn(std::string(m_given.roots == root_rule::mapped ? "the roots' labels do not match"
                                                            : "no labels match")
             + "; to compare by shape, give --ignore-labels");
}
} // namespace mcst
