// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/parsers.hpp"
#include "readers/strings.hpp"

#include <cgraph.h>

#include <charconv>
#include <memory>

namespace readers
{
namespace
{
/// Graphviz needs about 30 times a file's size in memory, and cannot be stopped halfway.
constexpr std::size_t max_dot_bytes = std::size_t(1) << 26;

/// Graphviz reports to a function without an argument for the context.
std::string& messages()
{
    static std::string text;
    return text;
}

/// One line at a time, so that nothing beyond a graph is consumed.
int read_line(void* channel, char* buffer, int room)
{
    auto& rest = *static_cast<std::string_view*>(channel);
    const std::string_view piece = rest.substr(0, static_cast<std::size_t>(room));
    const std::size_t count = piece.copy(buffer, std::min(piece.find('\n'), piece.size()) + 1);
    rest.remove_prefix(count);
    return static_cast<int>(count);
}

/// Turns "Error: syntax error in line 3 near 'x'" into this project's form.
[[noreturn]] void fail_with_message(const source& from)
{
    std::string_view all = messages();
    all.remove_prefix(std::min(all.find("Error: "), all.size()));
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
    from.fail(line, "broken DOT: " + shorten(cause, 160));
}

/// The label as Graphviz would show it.
std::string label_of(void* object, std::string_view name)
{
    std::string key = "label";
    char* const value = agget(object, key.data());
    const std::string_view written = value != nullptr ? value : "";
    if (!written.empty() && aghtmlstr(value) != 0)
        return value;
    std::string label;
    for (std::size_t at = 0; at < written.size(); ++at)
    {
        if (written[at] != '\\' || at + 1 == written.size())
            label += written[at];
        else if (written[++at] == 'N')
            label += name;
        else
            label += contains("nlr", written[at]) ? '\n' : written[at];
    }
    return label;
}

void add_graph(Agraph_t* graph, tree_builder& out)
{
    if (const std::string_view name = agnameof(graph); !starts_with(name, "%"))
        out.tree.name = name;
    for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node))
    {
        const int v = out.vertex_named(agnameof(node), 0);
        out.set_label(v, label_of(node, out.tree.ids[v]));
    }
    int source = 0;
    for (Agnode_t* node = agfstnode(graph); node != nullptr;
         node = agnxtnode(graph, node), ++source)
        for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge))
            out.add_edge(source, out.vertex_named(agnameof(aghead(edge)), 0), label_of(edge, ""),
                         0);
    out.finish_tree(agisdirected(graph) != 0, 0);
}
} // namespace

void parse_dot(std::string_view text, tree_builder& out)
{
    if (text.size() > max_dot_bytes)
        out.from.fail(0, "the file is larger than the limit of "
                             + std::to_string(max_dot_bytes >> 20) + " MiB for DOT");

    // This default tells a node without a label from one with an empty label.
    std::string key = "label";
    std::string own_name = "\\N";
    agattr(nullptr, AGNODE, key.data(), own_name.data());
    agseterrf([](auto* message) { return static_cast<int>(messages().append(message).size()); });
    agreseterrors();
    agreadline(1);
    messages().clear();

    // All graphs are read before any can be refused, which leaves Graphviz's scanner empty.
    Agiodisc_t input = AgIoDisc;
    input.afread = read_line;
    Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &input;
    std::vector<std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>> graphs;
    while (Agraph_t* const graph = agread(&text, &discipline))
        graphs.emplace_back(graph, agclose);
    if (agreseterrors() >= AGERR)
        fail_with_message(out.from);
    if (!messages().empty())
        out.from.warn(0, shorten(trim(messages()), 200));
    for (const auto& graph : graphs)
        add_graph(graph.get(), out);
}
} // namespace readers
