// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/dot_size.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/entities.hpp"
#include "readers/text/strings.hpp"
#include "readers/tree/attributes.hpp"

#include <cgraph.h>

#include <charconv>
#include <cstring>
#include <memory>
#include <utility>

namespace readers
{
namespace
{
/// Graphviz needs about 30 times a file's size in memory, and cannot be stopped halfway.
constexpr std::size_t max_dot_bytes = std::size_t(1) << 26;

/// Graphviz takes a name that begins with % for one of its own, and renumbers it. So this
/// noncharacter goes before the % on the way in, and is removed on the way out.
constexpr std::string_view percent_guard = "\ufdd0";

/// Graphviz reports to a function without an argument for the context.
std::string& messages()
{
    static std::string text;
    return text;
}

/// What Graphviz has yet to read.
struct dot_input
{
    std::string_view rest;
    std::size_t line = 1;
    bool begins_graph = true;
};

/// Graphviz forgets what it has read beyond a graph, so no chunk goes past a closing brace. Its
/// versions count lines differently, so each graph begins with a directive that sets the line.
int read_chunk(void* channel, char* buffer, int room)
{
    auto& input = *static_cast<dot_input*>(channel);
    const auto most = static_cast<std::size_t>(room);
    if (std::exchange(input.begins_graph, false))
        return static_cast<int>(("\n# " + std::to_string(input.line) + "\n").copy(buffer, most));
    std::string_view chunk = input.rest.substr(0, most);
    chunk = chunk.substr(0, std::min(chunk.find('}'), chunk.size()) + 1);
    input.line += line_at(chunk, nowhere) - 1;
    input.rest.remove_prefix(chunk.size());
    return static_cast<int>(chunk.copy(buffer, most));
}

/// Turns "Error: syntax error in line 3 near 'x'" into this project's form.
[[noreturn]] void fail_with_message(const source& from)
{
    std::string_view all = messages();
    take_front(all, all.find("Error: "));
    std::string cause(take_line(all));
    cause.erase(0, cause.find(' ') + 1);
    std::size_t line = 0;
    const std::string_view before_number = " in line ";
    if (const std::size_t at = cause.find(before_number); at != nowhere)
    {
        const char* const start = cause.data() + at;
        const char* const end =
            std::from_chars(start + before_number.size(), cause.data() + cause.size(), line).ptr;
        cause.erase(at, static_cast<std::size_t>(end - start));
    }
    if (starts_with(cause, "memory exhausted"))
        from.fail(line, "the statement is too long or too deeply nested for Graphviz; split it");
    from.fail(line, "broken DOT: " + shorten(replace_all(cause, percent_guard, ""), 160));
}

std::string unguarded(const char* text)
{
    return replace_all(text, percent_guard, "");
}

/// The text of a label in angle brackets.
std::string html_text(std::string_view html)
{
    std::string text;
    while (!html.empty())
    {
        const std::size_t open = std::min(html.find('<'), html.size());
        if (const std::string_view run = html.substr(0, open);
            !trim(run).empty() || !contains(run, '\n'))
            text += replace_all(run, "\n", "");
        const std::string tag = lower_case(html.substr(open, 4));
        if (starts_with(tag, "<br") || tag == "</tr")
            text.erase(text.find_last_not_of(' ') + 1).push_back('\n');
        else if (tag == "</td")
            text += ' ';
        html.remove_prefix(std::min(html.find('>', open), html.size() - 1) + 1);
    }
    return decode_entities(trim(text));
}

/// What a backslash and a letter stand for in a label.
using escapes = std::initializer_list<std::pair<char, std::string_view>>;

/// A value as Graphviz would show it. A line break at the end begins no new line.
std::string shown(char* value, escapes names, const source& from)
{
    const std::string written = unguarded(value);
    if (!written.empty() && aghtmlstr(value) != 0)
        return html_text(written);
    std::string label;
    for (std::size_t at = 0; at < written.size(); ++at)
    {
        if (written[at] != '\\' || at + 1 == written.size())
        {
            label += written[at];
            continue;
        }
        const char letter = written[++at];
        const auto* const name = std::find_if(
            names.begin(), names.end(), [&](const auto& known) { return known.first == letter; });
        if (name != names.end())
            label += name->second;
        else if (!contains("nlr", letter))
            label += letter;
        else if (at + 1 < written.size())
            label += '\n';
        if (label.size() > max_dot_bytes)
            from.fail(0, "a label is longer than the limit for a DOT file");
    }
    return decode_entities(label);
}

void add_nodes(Agraph_t* graph, tree_builder& out)
{
    vertex_labels labels(out, {"label"}, "attribute");
    for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node))
    {
        const std::string name = unguarded(agnameof(node));
        const int v = out.vertex_named(name, 0);
        if (contains(name, '\\') || contains(name, '&'))
            out.set_label(v, shown(agnameof(node), {}, out.from));
        for (Agsym_t* key = agnxtattr(graph, AGNODE, nullptr); key != nullptr;
             key = agnxtattr(graph, AGNODE, key))
        {
            char* const value = agxget(node, key);
            const bool is_label = std::string_view(key->name) == "label";
            if (is_label ? std::string_view(value) == "\\N" : *value == 0)
                continue;
            if (!labels.wants(key->name))
                labels.offer(v, key->name, {value, strnlen(value, 100)}); // Only for a hint.
            else
                labels.offer(v, key->name,
                             shown(value, {{'N', name}, {'G', out.tree.name}}, out.from));
        }
    }
    labels.finish();
}

void add_edge(Agedge_t* edge, Agraph_t* graph, tree_builder& out)
{
    const std::string tail = unguarded(agnameof(agtail(edge)));
    const std::string head = unguarded(agnameof(aghead(edge)));
    const std::string both = tail + (agisdirected(graph) != 0 ? "->" : "--") + head;
    edge_attributes attributes;
    for (Agsym_t* key = agnxtattr(graph, AGEDGE, nullptr); key != nullptr;
         key = agnxtattr(graph, AGEDGE, key))
        if (char* const value = agxget(edge, key);
            *value != 0 && (is_one_of(key->name, {"label", "name"}) || names_length(key->name)))
            attributes.offer(key->name,
                             shown(value,
                                   {{'T', tail}, {'H', head}, {'E', both}, {'G', out.tree.name}},
                                   out.from));
    const int source = out.vertex_named(tail, 0);
    attributes.add_edge(source, out.vertex_named(head, 0), 0, out);
}

void add_graph(Agraph_t* graph, tree_builder& out)
{
    if (!starts_with(agnameof(graph), "%"))
        out.tree.name = unguarded(agnameof(graph));
    add_nodes(graph, out);
    // Graphviz lists edges by their ends, but numbers them in the file's order.
    std::vector<Agedge_t*> edges;
    for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node))
        for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge))
        {
            const std::size_t number = AGSEQ(edge);
            edges.resize(std::max(edges.size(), number + 1));
            edges[number] = edge;
        }
    for (Agedge_t* const edge : edges)
        if (edge != nullptr)
            add_edge(edge, graph, out);
    out.finish_tree(direction_if(agisdirected(graph) != 0), 0);
}
} // namespace

void parse_dot(std::string_view text, tree_builder& out)
{
    if (text.size() > max_dot_bytes)
        out.from.fail_past_limit(0, "the file is larger", max_dot_bytes >> 20, "MiB for DOT");
    check_dot_size(text, out.options, out.from);

    const std::string guarded = replace_all(text, "\"%", "\"" + std::string(percent_guard) + "%");

    // This default tells a node without a label from one with an empty label.
    std::string key = "label";
    std::string own_name = "\\N";
    agattr(nullptr, AGNODE, key.data(), own_name.data());
    agseterrf([](auto* message) { return static_cast<int>(messages().append(message).size()); });
    agreseterrors();
    messages().clear();

    // All graphs are read before any can be refused, which leaves Graphviz's scanner empty.
    Agiodisc_t reading = AgIoDisc;
    reading.afread = read_chunk;
    Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &reading;
    std::vector<std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>> graphs;
    for (dot_input input{guarded}; Agraph_t* const graph = agread(&input, &discipline);
         input.begins_graph = true)
        graphs.emplace_back(graph, agclose);
    if (agreseterrors() >= AGERR)
        fail_with_message(out.from);
    if (!messages().empty())
        out.from.warn(0, shorten(trim(messages()), 200));
    for (const auto& graph : graphs)
        add_graph(graph.get(), out);
}
} // namespace readers
