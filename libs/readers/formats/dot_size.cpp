// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/dot_size.hpp"

#include "readers/text/limits.hpp"
#include "readers/text/strings.hpp"
#include "readers/text/text_list.hpp"

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace readers
{
namespace
{
// How many more edges there may be than names in the file. A tree has fewer.
constexpr std::uint64_t max_further_tree_edges = 100000;
constexpr std::uint64_t max_further_graph_edges = 1000000;

constexpr std::uint64_t max_attribute_values = 200000000;

bool is_dot_letter(char c)
{
    return is_word_letter(c) || c == '.' || (c & 0x80) != 0;
}

/// Of the name, string, comment or mark that begins `text`. May be past its end.
std::size_t dot_token_size(std::string_view text)
{
    std::size_t size = 1;
    if (text[0] == '"')
    {
        while (size < text.size() && text[size] != '"')
            size += text[size] == '\\' ? 2 : 1;
        return size + 1;
    }
    if (text[0] == '<')
    {
        for (int depth = 1; size < text.size() && depth > 0; ++size)
            depth += text[size] == '<' ? 1 : text[size] == '>' ? -1 : 0;
        return size;
    }
    if (text[0] == '#' || starts_with(text, "//"))
        return text.find('\n');
    if (starts_with(text, "/*"))
        return std::min(text.find("*/", 2), text.size()) + 2;
    if (starts_with(text, "->") || starts_with(text, "--"))
        return 2;
    while ((text[0] == '-' || is_dot_letter(text[0])) && size < text.size()
           && is_dot_letter(text[size]))
        ++size;
    return size;
}

/// Counts a node each time that it is named, so the counts are upper bounds.
class dot_counter
{
public:
    std::uint64_t names = 0;
    std::uint64_t edges = 0;

    std::uint64_t attribute_values() const { return m_attributes.size() * (names + edges); }

    std::size_t depth() const { return m_groups.size(); }

    void take(std::string_view token)
    {
        if (token == "=")
            m_attributes.insert(m_last);
        else if (token == "[" || token == "]")
            m_in_attributes = token == "[";
        else if (!m_in_attributes)
            take_in_statement(token);
        m_last = token;
    }

private:
    /// A pair of braces. An operand is what stands between two arrows.
    struct group
    {
        std::string_view name;
        std::uint64_t nodes = 0;
        std::uint64_t left_operand = 0;
        std::uint64_t operand = 0;
        bool continues = false; // An arrow or a comma has come since the last node.
    };

    static bool is_mark(std::string_view token, std::string_view marks)
    {
        return token.size() == 1 && contains(marks, token[0]);
    }

    static bool is_subgraph(std::string_view token)
    {
        return token.size() == 8 && lower_case(token) == "subgraph";
    }

    void take_in_statement(std::string_view token)
    {
        group& open = m_groups.back();
        if (token == "->" || token == "--")
        {
            open.left_operand = std::exchange(open.operand, 0);
            open.continues = true;
        }
        else if (token == ",")
            open.continues = true;
        else if (token == "{")
            m_groups.push_back({std::exchange(m_subgraph_name, {})});
        else if (token == "}")
            close_group();
        else if (is_subgraph(m_last))
            m_subgraph_name =
                token.substr(token[0] == '"' ? 1 : 0, token.size() - (token[0] == '"' ? 2 : 0));
        else if (!is_mark(token, ";:+") && !is_mark(m_last, "=:+") && !is_subgraph(token))
        {
            ++names;
            ++open.nodes;
            add_to_operand(1);
        }
    }

    /// A subgraph that is opened again still has its earlier nodes.
    void close_group()
    {
        if (m_groups.size() == 1)
            return;
        const group closed = m_groups.back();
        m_groups.pop_back();
        m_groups.back().nodes += closed.nodes;
        add_to_operand(closed.name.empty() ? closed.nodes
                                           : m_subgraphs[closed.name] += closed.nodes);
        if (m_groups.size() == 1)
            m_subgraphs = {};
    }

    void add_to_operand(std::uint64_t nodes)
    {
        group& open = m_groups.back();
        if (!std::exchange(open.continues, false))
            open.left_operand = open.operand = 0;
        open.operand += nodes;
        edges += open.left_operand * nodes;
    }

    std::vector<group> m_groups{1};
    text_map<std::uint64_t> m_subgraphs; // Their numbers of nodes.
    text_set m_attributes;
    std::string_view m_last;
    std::string_view m_subgraph_name;
    bool m_in_attributes = false;
};
} // namespace

void check_dot_size(std::string_view text, const read_options& options, const source& from)
{
    const std::uint64_t further =
        options.allow_cycles ? max_further_graph_edges : max_further_tree_edges;
    dot_counter counts;
    for (std::size_t at = 0; at < text.size();)
    {
        if (is_blank(text[at]))
        {
            ++at;
            continue;
        }
        const std::string_view token = text.substr(at, dot_token_size(text.substr(at)));
        if (token[0] != '#' && token[0] != '/')
            counts.take(token);
        if (counts.edges > counts.names + further)
            from.fail(line_at(text, at),
                      "each node of one group is joined to each of another, which makes "
                          + std::to_string(counts.edges) + " edges; the limit is "
                          + std::to_string(further) + " more than the file has names of nodes");
        if (counts.attribute_values() > max_attribute_values)
            from.fail(line_at(text, at), "the kinds of attributes, times the nodes and edges, are "
                                         "more than the limit of "
                                             + std::to_string(max_attribute_values));
        if (counts.depth() > max_nesting)
            refuse_nesting(line_at(text, at), from);
        at += token.size();
    }
}
} // namespace readers
