// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/pictures/graphviz.hpp"

#include "mcst/output/escaping.hpp"
#include "readers/text/strings.hpp"

#include <gvc.h>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <stdexcept>

namespace mcst
{
namespace
{
/// Calls `read(context, graph)` once the graph is laid out.
template <class Read>
void with_layout(const std::string& dot, Read read)
{
    static GVC_t* const context = gvContext();
    const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph(agmemread(dot.c_str()), agclose);
    if (!graph || gvLayout(context, graph.get(), "dot") != 0)
        throw std::runtime_error(
            "Graphviz cannot lay out the picture; are its plugins installed (on Debian, libgvc6)?");
    read(context, graph.get());
    gvFreeLayout(context, graph.get());
}
} // namespace

std::optional<picture_format> picture_format_of(const std::string& path)
{
    const std::string ending = readers::ending_of(path);
    if (ending == ".svg")
        return picture_format::svg;
    return ending == ".dot" || ending == ".gv" ? std::optional(picture_format::dot) : std::nullopt;
}

std::string position_text(position p)
{
    return rounded_text(p.x, 10) + "," + rounded_text(p.y, 10);
}

std::string node_name(int side, std::size_t v)
{
    return (side == 0 ? "a" : "b") + std::to_string(v + 1);
}

std::vector<position> lay_out(const std::string& dot, std::size_t nodes)
{
    std::vector<position> positions(nodes);
    with_layout(dot, [&](GVC_t*, Agraph_t* graph) {
        for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node))
            positions.at(std::stoul(agnameof(node))) = {ND_coord(node).x, ND_coord(node).y};
    });
    return positions;
}

std::string render(const std::string& dot, picture_format format)
{
    if (format == picture_format::dot)
        return dot;
    std::string svg;
    with_layout(dot, [&](GVC_t* context, Agraph_t* graph) {
        char* data = nullptr;
        std::size_t size = 0;
        std::FILE* const memory = open_memstream(&data, &size);
        const bool rendered = memory != nullptr && gvRender(context, graph, "svg", memory) == 0;
        if (memory != nullptr && std::fclose(memory) == 0 && rendered)
            svg.assign(data, size);
        std::free(data);
    });
    if (svg.empty())
        throw std::runtime_error("Graphviz cannot write SVG");
    return svg;
}
} // namespace mcst
