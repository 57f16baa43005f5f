// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/pictures/drawing.hpp"

#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cmath>
#include <set>
#include <stdexcept>

namespace mcst
{
namespace
{
constexpr std::size_t max_drawn_vertices = 50000;
constexpr std::size_t most_labelled = 400;
constexpr std::size_t most_labelled_depth = 40;
constexpr std::size_t most_numbered = 60;

/// The two trees with each mapped pair made one node, and with the shorter path of each detour laid
/// along the longer. That is a forest again. With cycles or several pieces it is not, and `arcs`
/// are a spanning forest.
struct glued_forest
{
    std::array<std::vector<std::size_t>, 2> node_of;             // By vertex.
    std::vector<std::string> widest_label;                       // By node.
    std::vector<std::pair<std::size_t, std::size_t>> arcs;       // Away from the first tree's root.
    std::vector<std::pair<std::size_t, std::size_t>> cross_arcs; // The other edges between pieces.
    std::vector<std::size_t> roots;
    std::vector<std::size_t> piece_of_node; // Of the mapped and the skipped nodes.
    std::size_t depth = 0;
    std::size_t end_of_skipped = 0;

    /// The mapped pairs are the first nodes, in the order of the first tree's file. The skipped
    /// vertices come next.
    glued_forest(const tree_pair& trees, const mapping& given, const std::vector<detour>& detours,
                 const piece_numbers& piece_of)
    {
        mapping pairs = given;
        std::sort(pairs.begin(), pairs.end());
        std::size_t count = pairs.size();
        for (const int side : {0, 1})
        {
            node_of[side].assign(trees[side].order(), readers::nowhere);
            for (std::size_t i = 0; i < pairs.size(); ++i)
                node_of[side][side == 0 ? pairs[i].first : pairs[i].second] = i;
        }
        piece_of_node.resize(count);
        for (std::size_t i = 0; i < piece_of.size(); ++i)
            piece_of_node[node_of[0][given[i].first]] = piece_of[i];
        const std::set<link> shortcuts = glue_detours(detours, count);
        end_of_skipped = count;
        for (const int side : {0, 1})
            for (std::size_t& node : node_of[side])
                node = node == readers::nowhere ? count++ : node;
        widest_label.resize(count);
        std::vector<link> links;
        for (const int side : {0, 1})
        {
            for (std::size_t v = 0; v < node_of[side].size(); ++v)
                if (std::string& widest = widest_label[node_of[side][v]];
                    widest.size() < trees[side].labels[v].size())
                    widest = trees[side].labels[v];
            for (const readers::labelled_tree::edge& e : trees[side].edges)
            {
                const link ends = std::minmax(node_of[side][e.source], node_of[side][e.target]);
                if (shortcuts.count(ends) == 0)
                    links.push_back(ends);
            }
        }
        if (count_pieces(piece_of) > 1)
            links = spanning_with_whole_pieces(links);
        std::vector<std::vector<std::size_t>> neighbours(count);
        for (const auto& [a, b] : links)
        {
            neighbours[a].push_back(b);
            neighbours[b].push_back(a);
        }
        std::vector<std::size_t> levels(count);
        for (const int side : {0, 1})
            orient(node_of[side][trees[side].root], neighbours, levels);
        for (std::size_t node = 0; node < count; ++node)
            orient(node, neighbours, levels);
        for (auto& [from, to] : cross_arcs)
            if (levels[from] >= levels[to])
                std::swap(from, to);
    }

    bool are_in_one_piece(std::size_t a, std::size_t b) const
    {
        return std::max(a, b) < end_of_skipped && piece_of_node[a] == piece_of_node[b];
    }

private:
    using link = std::pair<std::size_t, std::size_t>;

    /// Drops the links that close cycles, but none within a piece if another will do. Those outside
    /// the pieces become `cross_arcs`.
    std::vector<link> spanning_with_whole_pieces(const std::vector<link>& links)
    {
        boost::disjoint_sets_with_storage<> joined(widest_label.size());
        std::vector<link> kept;
        for (const bool within_pieces : {true, false})
            for (const auto& [a, b] : links)
            {
                if (are_in_one_piece(a, b) != within_pieces)
                    continue;
                if (joined.find_set(a) != joined.find_set(b))
                    kept.emplace_back(a, b);
                else if (!within_pieces)
                    cross_arcs.emplace_back(a, b);
                joined.union_set(a, b);
            }
        return kept;
    }

    /// Numbers the skipped vertices from `count` on. Returns the last edges of the shorter paths.
    std::set<link> glue_detours(const std::vector<detour>& detours, std::size_t& count)
    {
        std::set<link> shortcuts;
        for (const detour& path : detours)
        {
            for (const int side : {0, 1})
                for (std::size_t i = 0; i < path.skipped[side].size(); ++i)
                    node_of[side][path.skipped[side][i]] = count + i;
            const auto [shorter, longer] =
                std::minmax({path.skipped[0].size(), path.skipped[1].size()});
            const std::size_t last =
                shorter > 0 ? count + shorter - 1 : node_of[0][path.from.first];
            if (shorter < longer)
                shortcuts.insert(std::minmax(last, node_of[0][path.to.first]));
            count += longer;
            const std::size_t piece = piece_of_node[node_of[0][path.from.first]];
            piece_of_node.resize(count, piece);
        }
        return shortcuts;
    }

    void orient(std::size_t root, const std::vector<std::vector<std::size_t>>& neighbours,
                std::vector<std::size_t>& levels)
    {
        if (levels[root] > 0)
            return;
        levels[root] = 1;
        roots.push_back(root);
        for (std::size_t next = arcs.size(), node = root;; node = arcs[next++].second)
        {
            for (const std::size_t other : neighbours[node])
                if (levels[other] == 0)
                {
                    levels[other] = levels[node] + 1;
                    depth = std::max(depth, levels[other]);
                    arcs.emplace_back(node, other);
                }
            if (next == arcs.size())
                return;
        }
    }
};

class painter
{
public:
    painter(const tree_pair& trees, const mapping& pairs, const std::vector<detour>& detours,
            const piece_numbers& piece_of)
        : m_trees(trees), m_glued(trees, pairs, detours, piece_of), m_mapped(pairs.size()),
          m_pieces(count_pieces(piece_of)), m_labelled(m_glued.widest_label.size() <= most_labelled
                                                       && m_glued.depth <= most_labelled_depth)
    {
        if (!m_labelled)
            warn("the picture shows labels only as tooltips, since it has over "
                 + std::to_string(most_labelled) + " places or "
                 + std::to_string(most_labelled_depth) + " levels");
        place();
    }

    std::string to_dot(const std::array<std::string, 2>& titles) const
    {
        std::string dot = "graph common_subtree {\ngraph [layout=nop2 splines=false "
                          "outputorder=edgesfirst pad=0.2]\n"
                          + node_defaults();
        for (const int side : {0, 1})
        {
            const std::string title =
                readers::shorten(titles[side], 60) + " (" + std::to_string(m_mapped) + " of "
                + std::to_string(m_trees[side].order()) + " vertices"
                + (m_pieces > 1 ? " in " + std::to_string(m_pieces) + " pieces" : "")
                + skipped_count(side) + ")";
            dot += "title" + std::to_string(side + 1) + " [shape=plaintext style=solid fontsize="
                   + number_text(std::round(std::clamp(m_size.x / 40, 11.0, 24.0))) + " label="
                   + dot_string(title) + at(side, {m_size.x / 2, m_size.y + 36}) + "]\n";
            for (std::size_t v = 0; v < m_trees[side].order(); ++v)
                dot += vertex(side, v);
            for (const readers::labelled_tree::edge& e : m_trees[side].edges)
                dot += edge(side, e);
        }
        return dot + "}\n";
    }

private:
    static std::string node_defaults()
    {
        return "node [shape=box style=\"rounded,filled\" fontname=\"Helvetica\" fontsize=10 "
               "width=0 height=0 margin=\"0.06,0.025\"]\n";
    }

    std::string skipped_count(int side) const
    {
        const std::vector<std::size_t>& nodes = m_glued.node_of[side];
        const auto count = std::count_if(nodes.begin(), nodes.end(),
                                         [&](std::size_t node) { return is_skipped(node); });
        return count > 0 ? ", " + std::to_string(count) + " skipped" : "";
    }

    /// Attributes for a box with the label and the pair's number, or else for a dot.
    std::string shape(std::size_t node, const std::string& label) const
    {
        const bool numbered = node < m_mapped && m_mapped <= most_numbered;
        if (!m_labelled || (label.empty() && !numbered))
        {
            const std::string inches = m_labelled ? "0.08" : node < m_mapped ? "0.05" : "0.025";
            return "shape=point width=" + inches + " height=" + inches;
        }
        const std::string number =
            !numbered ? "" : std::to_string(node + 1) + (label.empty() ? "" : " \u00b7 ");
        return "label=" + dot_string(number + readers::shorten(label, 28));
    }

    /// Layers where the labels can be read, and otherwise a shape that fills a square.
    void place()
    {
        std::string dot =
            "digraph {\n" + node_defaults()
            + (m_labelled
                   ? "graph [layout=dot rankdir=LR nodesep=0.08 ranksep=0.25 splines=false]\n"
                   : "graph [layout=sfdp splines=none]\n");
        for (std::size_t node = 0; node < m_glued.widest_label.size(); ++node)
            dot += std::to_string(node) + " [" + shape(node, m_glued.widest_label[node]) + "]\n";
        // The weight keeps a detour straight, since the other tree may have one edge in its place.
        // So it does an edge between two pieces, which may cross layers.
        for (const auto& [from, to] : m_glued.arcs)
        {
            const std::size_t later = std::max(from, to);
            const bool is_straight =
                is_skipped(later) || (later < m_mapped && !m_glued.are_in_one_piece(from, to));
            dot += std::to_string(from) + "->" + std::to_string(to)
                   + (is_straight && m_labelled ? " [weight=20]\n" : "\n");
        }
        // Without room of their own, these edges would run behind other nodes.
        for (const auto& [from, to] : m_glued.cross_arcs)
            if (m_labelled)
                dot += std::to_string(from) + "->" + std::to_string(to) + " [weight=5]\n";
        // Packing many separate parts would take Graphviz minutes, so they are tied together.
        for (std::size_t i = 1; !m_labelled && i < m_glued.roots.size(); ++i)
            dot += std::to_string(m_glued.roots[(i - 1) / 2]) + "->"
                   + std::to_string(m_glued.roots[i]) + "\n";
        m_positions = lay_out(dot + "}\n", m_glued.widest_label.size());
        for (const position& p : m_positions)
            m_size = {std::max(m_size.x, p.x), std::max(m_size.y, p.y)};
        const double side = std::max(600.0, 16 * std::sqrt(m_positions.size()));
        const double scale = m_labelled ? 1 : side / std::max(m_size.x, m_size.y);
        for (position& p : m_positions)
            p = {p.x * scale, p.y * scale};
        m_size = {m_size.x * scale, m_size.y * scale};
    }

    std::string at(int side, position p) const
    {
        p.x += side * std::max(m_size.x + 130, 300.0);
        return " pos=\"" + position_text(p) + "\"";
    }

    bool is_skipped(std::size_t node) const
    {
        return node >= m_mapped && node < m_glued.end_of_skipped;
    }

    /// The hue goes round once through the mapped pairs. From piece to piece it turns by the golden
    /// angle, which keeps the largest far apart.
    std::string colour(std::size_t node, bool pale) const
    {
        const bool shows_piece = m_pieces > 1 && is_skipped(node) && !pale;
        if (node >= m_mapped && !shows_piece)
            return pale ? "white" : is_skipped(node) ? "black" : "gray62";
        const double hue =
            m_pieces > 1
                ? static_cast<double>((580 + 382 * m_glued.piece_of_node[node]) % 1000) / 1000
                : std::round(850.0 * static_cast<double>(node) / static_cast<double>(m_mapped))
                      / 1000;
        return "\"" + number_text(hue) + (pale ? " 0.25 1\"" : " 0.9 0.78\"");
    }

    std::string vertex(int side, std::size_t v) const
    {
        const std::string id(m_trees[side].ids[v]);
        const std::string label(m_trees[side].labels[v]);
        const std::size_t node = m_glued.node_of[side][v];
        const std::string look = shape(node, label);
        std::string tip = label.empty() || label == id ? id : id + ": " + label;
        if (m_pieces > 1 && node < m_mapped)
            tip = "piece " + std::to_string(m_glued.piece_of_node[node] + 1) + ", " + tip;
        return node_name(side, v) + " [" + look + " color=" + colour(node, false) + " fillcolor="
               + colour(node,
                        readers::starts_with(look, "label") || (m_labelled && is_skipped(node)))
               + (is_skipped(node) && readers::starts_with(look, "label")
                      ? " style=\"rounded,filled,dashed\""
                      : "")
               + (node < m_mapped ? "" : " fontcolor=gray45") + " tooltip="
               + dot_string(readers::shorten(tip, 200)) + at(side, m_positions[node]) + "]\n";
    }

    std::string edge(int side, const readers::labelled_tree::edge& e) const
    {
        const std::size_t a = m_glued.node_of[side][e.source];
        const std::size_t b = m_glued.node_of[side][e.target];
        // An edge between two pieces looks like one to a vertex that is left out.
        const std::size_t node =
            m_glued.are_in_one_piece(a, b) ? std::max(a, b) : m_glued.end_of_skipped;
        return node_name(side, e.source) + " -- " + node_name(side, e.target)
               + " [color=" + colour(node, false)
               + (node < m_mapped    ? " penwidth=2.2"
                  : is_skipped(node) ? " penwidth=1.4 style=dashed"
                                     : " penwidth=0.8")
               + "]\n";
    }

    const tree_pair& m_trees;
    glued_forest m_glued;
    std::size_t m_mapped;
    std::size_t m_pieces;
    bool m_labelled;
    std::vector<position> m_positions;
    position m_size;
};
} // namespace

std::string objection_to_picture(const std::string& path)
{
    return picture_format_of(path) ? "" : "the name must end in .svg, .dot or .gv";
}

void check_drawable(const tree_pair& trees)
{
    if (const std::size_t order = trees[0].order() + trees[1].order(); order > max_drawn_vertices)
        throw std::runtime_error("the trees have " + std::to_string(order)
                                 + " vertices, past the limit of "
                                 + std::to_string(max_drawn_vertices) + " for --draw");
}

std::string draw_side_by_side(const tree_pair& trees, const mapping& pairs,
                              const std::vector<detour>& detours,
                              const std::array<std::string, 2>& titles, picture_format format,
                              const piece_numbers& piece_of)
{
    return render(painter(trees, pairs, detours, piece_of).to_dot(titles), format);
}
} // namespace mcst
