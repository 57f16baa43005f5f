// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each leaf has a row. The trees are cladograms, which show no lengths.

#include "mcst/pictures/drawing.hpp"

#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace mcst
{
namespace
{
constexpr int most_named_rows = 400;
constexpr std::size_t longest_name = 40;
constexpr const char* agreeing_colour = "\"#0b62a4\"";
constexpr const char* dropped_colour = "\"#d55e00\"";

/// A vertex of the second tree that lies where the first tree's root does, as far as the mapping
/// can tell. That is its own root if it will do.
int matching_root(const tree_pair& trees, const mapping& pairs)
{
    if (pairs.size() < 3)
        return trees[1].root;
    std::vector<int> image(trees[0].order(), no_vertex);
    for (const auto& [u, v] : pairs)
        image[u] = static_cast<int>(v);
    const hung_forest first(trees[0], trees[0].root);
    const hung_forest second(trees[1], trees[1].root);
    const int own_top = second.top_of(second.span(mapped_vertices(pairs, 1)));

    // The images of the mapped vertices that have no mapped ancestor: one, or the two ends of a
    // path.
    std::vector<int> highest;
    std::vector<bool> is_covered(trees[0].order());
    for (const int u : first.order)
    {
        const bool is_below = first.parent[u] != no_vertex && is_covered[first.parent[u]];
        is_covered[u] = is_below || image[u] != no_vertex;
        if (is_covered[u] && !is_below)
            highest.push_back(image[u]);
    }
    if (second.span(highest)[own_top])
        return trees[1].root;
    return readers::find_leaves(trees[1])[highest.front()] ? highest.back() : highest.front();
}

/// Where the vertices of one tree lie. Rows count from the top, and heights from the leaves.
struct cladogram
{
    hung_forest hung;
    std::vector<double> row;
    std::vector<int> height;
    int rows = 0;

    /// Siblings are sorted by `rank`.
    cladogram(hung_forest forest, const std::vector<double>& rank)
        : hung(std::move(forest)), row(rank.size()), height(rank.size())
    {
        std::vector<int> leaves(rank.size());
        for (auto v = hung.order.rbegin(); v != hung.order.rend(); ++v)
        {
            leaves[*v] = std::max(leaves[*v], 1);
            if (const int parent = hung.parent[*v]; parent != no_vertex)
            {
                leaves[parent] += leaves[*v];
                height[parent] = std::max(height[parent], height[*v] + 1);
            }
        }
        std::vector<int> by_rank = hung.order;
        std::stable_sort(by_rank.begin(), by_rank.end(),
                         [&](int a, int b) { return rank[a] < rank[b]; });
        std::vector<int> taken(rank.size()); // The rows that a vertex has given to its children.
        for (const int v : by_rank)
        {
            int& before = hung.parent[v] == no_vertex ? rows : taken[hung.parent[v]];
            row[v] = before;
            before += leaves[v];
        }
        for (const int v : hung.order)
            row[v] += hung.parent[v] == no_vertex ? 0 : row[hung.parent[v]];
        centre_parents();
    }

private:
    void centre_parents()
    {
        std::vector<std::pair<double, double>> extent(row.size(), {rows, 0});
        for (auto v = hung.order.rbegin(); v != hung.order.rend(); ++v)
        {
            if (height[*v] > 0)
                row[*v] = (extent[*v].first + extent[*v].second) / 2;
            if (const int parent = hung.parent[*v]; parent != no_vertex)
                extent[parent] = {std::min(extent[parent].first, row[*v]),
                                  std::max(extent[parent].second, row[*v])};
        }
    }
};

class tanglegram
{
public:
    tanglegram(const tree_pair& trees, const std::array<std::vector<int>, 2>& taxa,
               const mapping& pairs, bool is_rooted)
        : m_trees(trees), m_taxa(taxa),
          m_second_root(is_rooted ? trees[1].root : matching_root(trees, pairs))
    {
        link_taxa(pairs);
        m_sides.emplace_back(hung_forest(trees[0], trees[0].root),
                             std::vector<double>(trees[0].order()));
        const hung_forest second(trees[1], m_second_root);
        m_sides.emplace_back(second, rank_by_partners(second));
        m_spans = {m_sides[0].hung.span(mapped_vertices(pairs, 0)),
                   second.span(mapped_vertices(pairs, 1))};
        choose_sizes();
    }

    std::string to_dot(const std::array<std::string, 2>& titles) const
    {
        std::string dot =
            "graph agreement {\ngraph [layout=nop2 outputorder=edgesfirst pad=0.2]\n"
            "node [shape=point width=0 color=invis fontname=\"Helvetica\" fontsize=10]\n";
        for (const int side : {0, 1})
        {
            const bool is_moved = side == 1 && m_second_root != m_trees[1].root;
            dot += text("title" + std::to_string(side + 1),
                        readers::shorten(titles[side], 44) + (is_moved ? " (rerooted)" : ""),
                        "fontsize=12", {mirrored(side, (m_tree_width + m_name_width) / 2), 26});
            // Graphviz draws siblings in this order, so the agreement subtree comes out on top.
            for (const bool is_on_top : {false, true})
                for (const int v : m_sides[side].hung.order)
                    dot += m_spans[side][v] == is_on_top ? vertex(side, v) : "";
            for (const int v : m_sides[side].hung.order)
                dot += branch(side, v);
        }
        std::size_t agreeing = 0;
        for (const link& line : m_links)
        {
            dot += connector(line);
            agreeing += line.agrees ? 1 : 0;
        }
        const double middle = mirrored(1, 0) / 2;
        const double bottom = -m_height - 22;
        return dot
               + text("agree", "agree: " + std::to_string(agreeing),
                      std::string("fontcolor=") + agreeing_colour, {middle - 45, bottom})
               + text("dropped", "dropped: " + std::to_string(m_links.size() - agreeing),
                      std::string("fontcolor=") + dropped_colour, {middle + 45, bottom})
               + "}\n";
    }

private:
    struct link
    {
        std::array<int, 2> leaves;
        bool agrees;
    };

    void link_taxa(const mapping& pairs)
    {
        m_colours = {std::vector<const char*>(m_trees[0].order()),
                     std::vector<const char*>(m_trees[1].order())};
        const auto add = [&](int u, int v, bool agrees) {
            m_links.push_back({{u, v}, agrees});
            m_colours[0][u] = m_colours[1][v] = agrees ? agreeing_colour : dropped_colour;
        };
        for (const auto& [u, v] : pairs)
            if (m_taxa[0][u] >= 0)
                add(static_cast<int>(u), static_cast<int>(v), true);
        std::multimap<int, int> unlinked;
        for (int v = 0; v < static_cast<int>(m_taxa[1].size()); ++v)
            if (m_taxa[1][v] >= 0 && m_colours[1][v] == nullptr)
                unlinked.emplace(m_taxa[1][v], v);
        for (int u = 0; u < static_cast<int>(m_taxa[0].size()); ++u)
            if (const auto found = unlinked.find(m_taxa[0][u]);
                found != unlinked.end() && m_colours[0][u] == nullptr)
            {
                add(u, found->second, false);
                unlinked.erase(found);
            }
    }

    /// The mean row in the first tree of the agreeing taxa below a vertex, or else of the dropped
    /// ones.
    std::vector<double> rank_by_partners(const hung_forest& second) const
    {
        std::vector<double> rank(second.order.size(), m_sides[0].rows);
        for (const bool agrees : {false, true})
        {
            std::vector<double> sum(rank.size());
            std::vector<int> count(rank.size());
            for (const link& line : m_links)
                if (line.agrees == agrees)
                {
                    sum[line.leaves[1]] = m_sides[0].row[line.leaves[0]];
                    count[line.leaves[1]] = 1;
                }
            for (auto v = second.order.rbegin(); v != second.order.rend(); ++v)
            {
                rank[*v] = count[*v] > 0 ? sum[*v] / count[*v] : rank[*v];
                if (const int parent = second.parent[*v]; parent != no_vertex)
                {
                    sum[parent] += sum[*v];
                    count[parent] += count[*v];
                }
            }
        }
        return rank;
    }

    void choose_sizes()
    {
        const int rows = std::max(m_sides[0].rows, m_sides[1].rows);
        const bool has_names = rows <= most_named_rows;
        if (!has_names)
            warn("the picture shows no names, since a tree has over "
                 + std::to_string(most_named_rows) + " leaves");
        m_height = has_names ? 14.0 * rows : 1400;
        m_line_width = has_names ? 1 : 0.3;
        m_tree_width = std::clamp(m_height / 3, 130.0, 400.0);
        m_gap = std::clamp(m_height / 5, 80.0, 260.0);
        for (const int side : {0, 1})
        {
            m_levels[side] = std::max(
                1, *std::max_element(m_sides[side].height.begin(), m_sides[side].height.end()));
            for (std::size_t v = 0; v < m_taxa[side].size() && has_names; ++v)
                if (m_taxa[side][v] >= 0)
                {
                    const std::size_t letters =
                        std::min(m_trees[side].labels[v].size(), longest_name);
                    m_name_width = std::max(m_name_width, 12 + 6.2 * static_cast<double>(letters));
                }
        }
    }

    double mirrored(int side, double x) const
    {
        return side == 0 ? x : 2 * (m_tree_width + m_name_width) + m_gap - x;
    }

    position place(int side, int v) const
    {
        const cladogram& own = m_sides[side];
        return {mirrored(side, m_tree_width - m_tree_width * own.height[v] / m_levels[side]),
                -m_height * (own.row[v] + 0.5) / own.rows};
    }

    /// Straight lines, as the spline that Graphviz expects.
    static std::string polyline(const std::vector<position>& corners)
    {
        std::string spline = " pos=\"" + position_text(corners[0]);
        for (std::size_t i = 1; i < corners.size(); ++i)
            spline += " " + position_text(corners[i - 1]) + " " + position_text(corners[i]) + " "
                      + position_text(corners[i]);
        return spline + "\"";
    }

    static std::string text(const std::string& node, const std::string& words,
                            const std::string& look, position at)
    {
        return node + " [shape=plaintext label=" + dot_string(words) + " " + look + " pos=\""
               + position_text(at) + "\"]\n";
    }

    std::string vertex(int side, int v) const
    {
        const position at = place(side, v);
        if (m_taxa[side][v] < 0 || m_name_width == 0)
            return node_name(side, v) + " [pos=\"" + position_text(at) + "\"]\n";
        std::string label = dot_string(readers::shorten(m_trees[side].labels[v], longest_name));
        label.insert(label.size() - 1, side == 0 ? "\\l" : "\\r");
        return node_name(side, v) + " [shape=plaintext margin=\"0.05,0\" height=0 width="
               + number_text(std::round(m_name_width / 0.72) / 100) + " label=" + label
               + " fontcolor=" + colour_of(side, v) + " pos=\""
               + position_text({mirrored(side, m_tree_width + m_name_width / 2), at.y}) + "\"]\n";
    }

    /// From the parent of `v`, if it has one.
    std::string branch(int side, int v) const
    {
        const int parent = m_sides[side].hung.parent[v];
        if (parent == no_vertex)
            return "";
        const position from = place(side, parent);
        const position to = place(side, v);
        const bool agrees = m_spans[side][v] && m_spans[side][parent];
        return node_name(side, parent) + " -- " + node_name(side, v)
               + " [color=" + (agrees ? agreeing_colour : colour_of(side, v))
               + " penwidth=" + number_text(m_line_width * (agrees ? 2 : 1))
               + polyline({from, {from.x, to.y}, to}) + "]\n";
    }

    const char* colour_of(int side, int v) const
    {
        return m_colours[side][v] != nullptr ? m_colours[side][v] : "gray55";
    }

    std::string connector(const link& line) const
    {
        const double x = m_tree_width + m_name_width;
        return node_name(0, line.leaves[0]) + " -- " + node_name(1, line.leaves[1])
               + " [color=" + m_colours[0][line.leaves[0]] + (line.agrees ? "" : " style=dashed")
               + " penwidth=" + number_text(m_line_width * (line.agrees ? 0.6 : 1))
               + polyline(
                   {{x, place(0, line.leaves[0]).y}, {mirrored(1, x), place(1, line.leaves[1]).y}})
               + "]\n";
    }

    const tree_pair& m_trees;
    const std::array<std::vector<int>, 2>& m_taxa;
    int m_second_root;
    std::vector<link> m_links;
    /// By vertex. Null unless it is a linked leaf.
    std::array<std::vector<const char*>, 2> m_colours;
    std::vector<cladogram> m_sides;
    std::array<std::vector<bool>, 2> m_spans; // Of the agreement subtree.
    std::array<int, 2> m_levels{};

    // In points.
    double m_height = 0;
    double m_tree_width = 0;
    double m_name_width = 0;
    double m_gap = 0;
    double m_line_width = 0;
};
} // namespace

std::string draw_tanglegram(const tree_pair& trees, const std::array<std::vector<int>, 2>& taxa,
                            const mapping& pairs, const std::array<std::string, 2>& titles,
                            bool is_rooted, picture_format format)
{
    return render(tanglegram(trees, taxa, pairs, is_rooted).to_dot(titles), format);
}
} // namespace mcst
