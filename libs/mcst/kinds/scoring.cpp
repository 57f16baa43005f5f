// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The numbers of labels, and the warnings about weights.

#include "mcst/kinds/scoring.hpp"

#include "mcst/output/output.hpp"
#include "readers/molecules/molecule.hpp"
#include "readers/text/strings.hpp"

#include <cmath>
#include <limits>
#include <utility>

namespace mcst
{
scoring::scoring(const match_options& given, const std::optional<readers::weight_table>& table)
    : m_given(given), m_has_table(table || given.by_length || given.unequal),
      m_compares_bonds(given.kind == match_kind::subgraph && !given.subgraph.any_bond
                       && !given.ignore_labels)
{
    readers::weight_table defaults;
    if (given.by_length)
        defaults.vertices.equal = 0; // So that the weight is the shared length alone.
    m_vertices = to_score(table ? table->vertices : defaults.vertices);
    m_edges.labels = to_score(table ? table->edges : defaults.edges);
    m_listed_labels = m_edges.labels.listed;
    m_vertices.unequal = given.unequal.value_or(m_vertices.unequal);
    if (given.subgraph.any_element && std::isinf(m_vertices.unequal))
        m_vertices.unequal = m_vertices.equal;
    if (given.subgraph.any_bond && std::isinf(m_edges.labels.unequal))
        m_edges.labels.unequal = m_edges.labels.equal;
    if (m_compares_bonds && !table)
        m_edges.labels.unequal = -std::numeric_limits<double>::infinity();
    else if (m_compares_bonds && !table->sets_unequal_edges)
        forbid_unequal_bonds();
}

/// Pairs that the table lists keep their weights.
void scoring::forbid_unequal_bonds()
{
    for (const std::string_view first : readers::bond_names)
        for (const std::string_view second : readers::bond_names)
            if (const int number = enter(first); first < second)
                m_edges.labels.pairs.emplace(label_score::key(number, enter(second)),
                                             -std::numeric_limits<double>::infinity());
    m_edges.labels.listed = label_count();
}

label_score scoring::to_score(const readers::label_weights& weights)
{
    label_score score{weights.equal, weights.unequal, 0, {}};
    if (m_given.ignore_labels)
        return score;
    for (const auto& [labels, weight] : weights.pairs)
    {
        const int first = enter(labels.first);
        score.pairs[label_score::key(first, enter(labels.second))] = weight;
    }
    score.listed = label_count();
    return score;
}

int scoring::enter(std::string_view label)
{
    // Two versions of a tree list their names in much the same order, so this spares most hashing.
    if (m_last + 1 < label_count() && m_labels[m_last + 1] == label)
        return ++m_last;
    m_last = m_index.insert(m_labels, label, label_count());
    if (m_last == label_count())
    {
        m_labels.push_back(label);
        ++m_label_count;
    }
    return m_last;
}

void scoring::forget_text()
{
    std::exchange(m_labels, {});
    m_index = {};
}

int scoring::number_of(std::string_view label)
{
    const bool is_ignored = m_given.ignore_labels || (m_given.subgraph.any_element && !m_has_table);
    const int number = is_ignored ? 0 : enter(label);
    m_met_listed_label = m_met_listed_label || number < m_listed_labels;
    return number;
}

std::vector<int> scoring::numbers_of(const readers::text_list& labels)
{
    m_index.reserve(m_given.ignore_labels ? 0 : labels.size());
    std::vector<int> numbers(labels.size());
    for (std::size_t i = 0; i < labels.size(); ++i)
    {
        if (constexpr std::size_t ahead = 16; i + ahead < labels.size())
            m_index.expect(labels[i + ahead]);
        numbers[i] = number_of(labels[i]);
    }
    return numbers;
}

int scoring::number_of_edge(std::string_view label, double length)
{
    if (!m_has_table && m_compares_bonds)
    {
        // Labels that name no bond type share the first number.
        const auto& names = readers::bond_names;
        return static_cast<int>(names.end() - std::find(names.begin(), names.end(), label));
    }
    const int number = m_has_table ? number_of(label) : 0;
    if (!m_given.by_length)
        return number;
    m_edges.measured.push_back({number, length > 0 ? length : 0});
    return static_cast<int>(m_edges.measured.size()) - 1;
}

void check_lengths(const readers::labelled_tree& tree, const readers::source& from,
                   const match_options& match)
{
    if (!match.by_length || tree.edges.empty())
        return;
    if (tree.lengths.empty())
        from.fail(0, "--lengths needs branch lengths, and the tree has none");
    const auto is_length = [](double length) { return length >= 0; };
    const std::size_t usable = std::count_if(tree.lengths.begin(), tree.lengths.end(), is_length);
    if (usable < tree.edges.size())
        from.warn(0, "the length of " + readers::counted(tree.edges.size() - usable, "edge")
                         + " is missing or negative, and counts as 0");
}

void scoring::check_table_was_used() const
{
    if (m_listed_labels > 0 && !m_met_listed_label)
        warn(m_given.weights
             + ": none of its labels occurs in the trees; letter case counts, and in Newick an "
               "unquoted _ is a blank");
}

void scoring::explain_no_result() const
{
    if (m_given.kind == match_kind::agreement)
        warn("the trees share no taxon; the names of leaves must be equal, and letter case counts");
    else if (m_given.max_distance)
        warn("nothing that may match lies within --max-distance; the files must share one frame "
             "and unit, since nothing is moved or turned");
    else if (m_given.subgraph.no_lone_ring_atoms)
        warn("nothing matches, given --no-lone-ring-atoms");
    else if (m_given.ignore_labels)
        warn("the weights forbid every pair");
    else
        warn(std::string(m_given.roots == rooting::roots ? "the roots' labels do not match"
                                                         : "no labels match")
             + "; to compare by shape, give --ignore-labels");
}
} // namespace mcst
