// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/changes/vertex_words.hpp"

#include "readers/text/strings.hpp"

#include <algorithm>

namespace mcst
{
namespace
{
constexpr std::size_t name_letters = 60;
constexpr int path_steps = 6;
constexpr const char* ellipsis = "\u2026";

bool is_within_letter(std::string_view text, std::size_t at)
{
    return at < text.size() && (text[at] & 0xc0) == 0x80;
}
} // namespace

vertex_words::vertex_words(const tree_version& version)
    : m_version(version), m_first_leaf(version.tree.order())
{
    int leaf = no_vertex;
    for (auto v = version.hung.order.rbegin(); v != version.hung.order.rend(); ++v)
        m_first_leaf[*v] = leaf = version.size[*v] == 1 ? *v : leaf;
}

std::string vertex_words::name(int v) const
{
    constexpr int most_listed = 3;
    int children = 0;
    std::string listed;
    if (m_version.tree.labels[v].empty() && !m_version.tree.labels[m_first_leaf[v]].empty())
        for (int at = m_version.place[v] + 1;
             at < m_version.place[v] + m_version.size[v] && children++ < most_listed;
             at += m_version.size[m_version.hung.order[at]])
            listed += (children == 1 ? "(" : ", ") + short_name(m_version.hung.order[at]);
    return children == 0 || children > most_listed ? short_name(v) : listed + ")";
}

std::string vertex_words::short_name(int v) const
{
    const readers::labelled_tree& tree = m_version.tree;
    if (!tree.labels[v].empty())
        return readers::shorten(tree.labels[v], name_letters);
    const int first = m_first_leaf[v];
    const int last = m_version.hung.order[m_version.place[v] + m_version.size[v] - 1];
    if (tree.labels[first].empty() || tree.labels[last].empty())
        return readers::shorten(tree.ids[v], name_letters);
    return "(" + short_name(first) + (first == last ? "" : " .. " + short_name(last)) + ")";
}

std::string vertex_words::step(int v) const
{
    const readers::labelled_tree& tree = m_version.tree;
    const std::string_view id = tree.ids[v];
    std::string text = name(v);
    if (m_version.type == document_type::none)
        return id == tree.labels[v] || id == text
                   ? text
                   : text + " [" + readers::shorten(id, name_letters) + "]";
    const std::size_t bracket = id.rfind('[');
    const bool is_item = m_version.type == document_type::xml
                         || (m_version.parent(v) != no_vertex
                             && m_version.role_at(m_version.parent(v)) == role::array);
    if (!is_item || id.back() != ']' || bracket == readers::nowhere)
        return text;
    return (m_version.type == document_type::xml ? text : "").append(id.substr(bracket));
}

std::string vertex_words::path(int v) const
{
    if (v == no_vertex)
        return "(the top)";
    if (m_version.type != document_type::none)
    {
        // A key or attribute and its value go by one path.
        const int above = m_version.parent(v);
        if (above != no_vertex && m_version.role_at(above) == role::name)
            v = above;
        std::string_view id = m_version.tree.ids[v];
        id.remove_suffix(m_version.type == document_type::json && id.back() == ':' ? 1 : 0);
        return std::string(id);
    }
    std::string text = step(v);
    int above = m_version.parent(v);
    for (int steps = 1; above != no_vertex; ++steps, above = m_version.parent(above))
    {
        // One unnamed clade says where it is, and those above it would only repeat that.
        if (steps == path_steps || (steps > 1 && m_version.tree.labels[above].empty()))
            return ellipsis + (" > " + text);
        text.insert(0, name(above) + " > ");
    }
    return text;
}

std::string vertex_words::excerpt(int v, std::size_t letters) const
{
    if (m_version.type == document_type::none)
        return name(v);
    std::string text;
    spell(v, 4 * letters, text);
    return readers::shorten(text, letters);
}

/// Stops once `text` has more than `bytes`, which also bounds the depth of the calls.
void vertex_words::spell(int v, std::size_t bytes, std::string& text) const
{
    const std::string_view label = m_version.tree.labels[v].substr(0, bytes);
    const role own = m_version.role_at(v);
    const bool is_xml = m_version.type == document_type::xml;
    const auto spell_children = [&](std::string_view between, bool names) {
        std::string_view mark;
        m_version.for_children(v, [&](int child) {
            if (text.size() > bytes
                || (is_xml && names != (m_version.role_at(child) == role::name)))
                return;
            text += is_xml && names ? between : mark;
            mark = between;
            spell(child, bytes, text);
        });
    };
    if (own == role::name)
    {
        text.append(label.substr(is_xml ? 1 : 0)).append(is_xml ? "=" : " ");
        spell_children("", /*names=*/false);
    }
    else if (own != role::container && own != role::array)
        text += label;
    else if (!is_xml)
    {
        text += label.front();
        spell_children(", ", /*names=*/false);
        text += label.back();
    }
    else
    {
        text.append("<").append(label);
        spell_children(" ", /*names=*/true);
        const std::size_t content = (text += '>').size();
        spell_children("", /*names=*/false);
        if (text.size() == content)
            text.insert(content - 1, "/");
        else
            text.append("</").append(label).append(">");
    }
}

std::string describe_relabelling(std::string_view before, std::string_view after,
                                 std::size_t letters)
{
    constexpr std::size_t context = 20;
    std::size_t start = 0;
    std::size_t tail = 0;
    if (std::max(before.size(), after.size()) > letters / 2)
    {
        const std::size_t shorter = std::min(before.size(), after.size());
        while (start < shorter && before[start] == after[start])
            ++start;
        while (start + tail < shorter
               && before[before.size() - tail - 1] == after[after.size() - tail - 1])
            ++tail;
        start = start > 2 * context ? start - context : 0;
        tail = tail > 2 * context ? tail - context : 0;
        while (start > 0 && is_within_letter(before, start))
            --start;
        while (is_within_letter(before, before.size() - tail))
            --tail;
    }
    const auto cut = [&](std::string_view label) -> std::string {
        if (label.empty())
            return "(no label)";
        const std::string_view middle = label.substr(start, label.size() - start - tail);
        return (start > 0 ? ellipsis : "")
               + readers::shorten(std::string(middle) + (tail > 0 ? ellipsis : ""), letters);
    };
    return cut(before) + " -> " + cut(after);
}

std::string size_note(int vertices)
{
    return vertices == 1 ? "" : " (" + std::to_string(vertices) + " vertices)";
}
} // namespace mcst
