// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tree/attributes.hpp"

#include <utility>

namespace readers
{
namespace
{
constexpr std::size_t most_listed_keys = 12;

/// What drawing programs store with a vertex.
bool names_look(std::string_view key)
{
    const std::string word = lower_case(key);
    return contains(word, "color") || starts_with(word, "font") || starts_with(word, "_")
           || is_one_of(word,
                        {"id",       "parent",    "parentid",    "parent_id", "x",     "y",
                         "z",        "r",         "g",           "b",         "size",  "value",
                         "width",    "height",    "pos",         "shape",     "style", "penwidth",
                         "margin",   "fixedsize", "peripheries", "rects",     "group", "ordering",
                         "labelloc", "url",       "href"});
}

bool is_measure(std::string_view value)
{
    return to_number(value) && !is_digits(value);
}

std::string quoted_list(const std::set<std::string, std::less<>>& keys)
{
    std::string list;
    for (const std::string& key : keys)
        list += (list.empty() ? "" : ", ") + quote(key);
    return list;
}
} // namespace

std::vector<std::string> wanted_keys(const read_options& options)
{
    std::vector<std::string> keys;
    if (contains(options.label, ','))
        keys.push_back(lower_case(options.label));
    for (const std::string_view key : split(options.label, ","))
        keys.push_back(lower_case(trim(key)));
    return keys;
}

std::size_t rank_among(const std::vector<std::string>& names, std::string_view key)
{
    const auto found = std::find(names.begin(), names.end(), lower_case(key));
    return found == names.end() ? nowhere : static_cast<std::size_t>(found - names.begin());
}

vertex_labels::vertex_labels(tree_builder& out, std::vector<std::string> usual, std::string noun)
    : m_out(out), m_is_chosen(!out.options.label.empty()),
      m_keys(m_is_chosen ? wanted_keys(out.options) : std::move(usual)), m_noun(std::move(noun))
{
}

std::size_t vertex_labels::rank_of(std::string_view key, std::string_view value)
{
    if (const std::size_t rank = rank_among(m_keys, key); rank != nowhere)
    {
        m_has_met_key = true;
        return rank;
    }
    if (m_others.size() < most_listed_keys && m_others.count(key) == 0)
        m_others.emplace(key);
    if (!m_has_met_key && m_likely.size() < most_listed_keys && m_likely.count(key) == 0
        && !value.empty() && !is_measure(value) && !names_look(key) && !names_length(key))
        m_likely.emplace(key);
    return nowhere;
}

void vertex_labels::offer(int vertex, std::string_view key, std::string_view value)
{
    const std::size_t rank = rank_of(key, value);
    if (rank == nowhere)
        return;
    m_ranks.resize(m_out.tree.order(), nowhere);
    if (rank < m_ranks[vertex])
    {
        m_ranks[vertex] = rank;
        m_out.set_label(vertex, value);
    }
}

void vertex_labels::offer_default(std::string_view key, std::string_view value)
{
    if (const std::size_t rank = rank_of(key, value); rank < m_default_rank)
    {
        m_default_rank = rank;
        m_default = value;
    }
}

void vertex_labels::finish()
{
    const labelled_tree& tree = m_out.tree;
    if (m_has_met_key)
    {
        m_ranks.resize(tree.order(), nowhere);
        for (std::size_t v = 0; v < tree.order(); ++v)
            if (m_ranks[v] == nowhere && (m_is_chosen || m_default_rank != nowhere))
                m_out.set_label(static_cast<int>(v), m_default);
        return;
    }
    if ((m_is_chosen && wants("id")) || tree.order() == 0)
        return;
    const std::string lack = "no vertex has the " + m_noun + " " + quote(m_out.options.label);
    if (m_is_chosen && !m_others.empty())
        m_out.from.fail(0, lack + "; --label takes one of " + quoted_list(m_others));
    if (m_is_chosen)
        m_out.from.warn(0, lack + ", or any other, so --label has no effect here");
    else if (!m_likely.empty())
        m_out.from.warn(0, (tree.labels[0].empty()
                                ? "the vertices have no labels"
                                : "the labels are only the ids, such as " + quote(tree.labels[0]))
                               + "; to label by another " + m_noun + ", give --label with one of "
                               + quoted_list(m_likely));
}

bool names_length(std::string_view key)
{
    std::string word = lower_case(key);
    const auto is_joint = [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; };
    word.erase(std::remove_if(word.begin(), word.end(), is_joint), word.end());
    return is_one_of(word,
                     {"length", "len", "branchlength", "edgelength", "distance", "dist", "weight"});
}

void edge_attributes::offer(std::string_view key, std::string_view value)
{
    const std::string word = lower_case(key);
    if (word == "label" || (word == "name" && !m_label))
        m_label = value;
    else if (names_length(word) && !value.empty() && (word != "weight" || !to_number(m_length)))
        m_length = value;
}

void edge_attributes::complete_with(const edge_attributes& defaults)
{
    if (!m_label)
        m_label = defaults.m_label;
    if (m_length.empty())
        m_length = defaults.m_length;
}

void edge_attributes::add_edge(int source, int target, std::size_t line, tree_builder& out) const
{
    out.add_edge(source, target, m_label.value_or(""), line);
    out.read_length(m_length, line);
}
} // namespace readers
