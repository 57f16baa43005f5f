// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Hangs a forest from its roots, and copies a part of it.

#include "mcst/output/common_part.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

namespace mcst
{
namespace
{
using readers::labelled_tree;

/// Copies chosen vertices and edges of a tree, with all that the tree knows of them.
class part_builder
{
public:
    /// They are added to `part`.
    part_builder(const labelled_tree& whole, labelled_tree& part)
        : m_whole(whole), m_part(part), m_place(whole.order(), no_vertex)
    {
    }

    bool has(int v) const { return m_place[v] != no_vertex; }

    int place_of(int v) const { return m_place[v]; }

    void add_vertex(int v)
    {
        m_place[v] = static_cast<int>(m_part.order());
        m_part.ids.push_back(m_whole.ids[v]);
        m_part.labels.push_back(m_whole.labels[v]);
        if (!m_whole.points.empty())
            m_part.points.push_back(m_whole.points[v]);
    }

    /// The edge takes its label from the edge `like` of the whole.
    void add_edge(int source, int target, std::size_t like, double length)
    {
        m_part.edges.push_back({m_place[source], m_place[target]});
        if (!m_whole.edge_labels.empty())
            m_part.edge_labels.push_back(m_whole.edge_labels[like]);
        if (!m_whole.lengths.empty())
            m_part.lengths.push_back(length);
    }

    double length_of(std::size_t edge) const
    {
        return m_whole.lengths.empty() ? 0 : m_whole.lengths[edge];
    }

private:
    const labelled_tree& m_whole;
    labelled_tree& m_part;
    std::vector<int> m_place; // By vertex of the whole.
};

void add_induced_subgraph(const labelled_tree& graph, const std::vector<int>& mapped,
                          labelled_tree& part)
{
    const std::size_t earlier_edges = part.edges.size();
    part_builder copy(graph, part);
    for (const int v : mapped)
        copy.add_vertex(v);
    for (std::size_t e = 0; e < graph.edges.size(); ++e)
        if (const auto [source, target] = graph.edges[e]; copy.has(source) && copy.has(target))
            copy.add_edge(source, target, e, copy.length_of(e));
    part.has_cycles = part.has_cycles || part.edges.size() - earlier_edges >= mapped.size();
}

void add_subtree(const labelled_tree& tree, const std::vector<int>& mapped, between kept,
                 labelled_tree& part)
{
    hung_forest hung(tree, tree.root);
    const std::vector<bool> span = hung.span(mapped);
    std::vector<bool> is_kept = kept == between::all ? span : std::vector<bool>(tree.order());
    for (const int v : mapped)
        is_kept[v] = true;
    const int top = hung.top_of(span);
    if (kept == between::top)
        is_kept[top] = true;
    if (!is_kept[top])
        hung = hung_forest(tree, hung.top_of(is_kept));

    part_builder copy(tree, part);
    bool is_root = true;
    for (const int v : hung.order)
    {
        if (!is_kept[v])
            continue;
        copy.add_vertex(v);
        if (std::exchange(is_root, false))
            continue;
        int last = v; // The vertex of the path just below its upper end.
        double length = copy.length_of(hung.edge[v]);
        while (!is_kept[hung.parent[last]])
        {
            last = hung.parent[last];
            length = readers::joined_length(length, copy.length_of(hung.edge[last]));
        }
        copy.add_edge(hung.parent[last], v, hung.edge[last], length);
    }
}

/// Cuts pieces out of a forest, each in a time that follows its own size.
class piece_cutter
{
public:
    explicit piece_cutter(const labelled_tree& tree)
        : m_hung(tree, tree.root), m_rank(tree.order()), m_copy(tree, m_span)
    {
        for (std::size_t i = 0; i < m_hung.order.size(); ++i)
            m_rank[m_hung.order[i]] = i;
    }

    void add_piece(std::vector<int> mapped, between kept, labelled_tree& forest)
    {
        // The last vertex in the order is above no other, so the paths go on through its parent.
        std::set<std::size_t> open;
        for (const int v : mapped)
            open.insert(m_rank[v]);
        std::vector<int> below_top;
        while (open.size() > 1)
        {
            const int v = below_top.emplace_back(m_hung.order[*open.rbegin()]);
            open.erase(m_rank[v]);
            open.insert(m_rank[m_hung.parent[v]]);
        }
        m_copy.add_vertex(m_hung.order[*open.begin()]);
        for (auto v = below_top.rbegin(); v != below_top.rend(); ++v)
        {
            m_copy.add_vertex(*v);
            m_copy.add_edge(m_hung.parent[*v], *v, m_hung.edge[*v],
                            m_copy.length_of(m_hung.edge[*v]));
        }
        for (int& v : mapped)
            v = m_copy.place_of(v);
        add_subtree(m_span, mapped, kept, forest);
        m_span = {};
    }

private:
    hung_forest m_hung;
    std::vector<std::size_t> m_rank; // By vertex: its place in the order.
    labelled_tree m_span;            // The paths within the piece at hand.
    part_builder m_copy;
};
} // namespace

hung_forest::hung_forest(const labelled_tree& tree, int root)
    : parent(tree.order(), no_vertex), edge(tree.order(), no_vertex)
{
    std::vector<int> begin(tree.order() + 1);
    for (const auto& [source, target] : tree.edges)
    {
        ++begin[source];
        ++begin[target];
    }
    std::partial_sum(begin.begin(), begin.end(), begin.begin());
    // The later edges come first, as the stack needs them.
    std::vector<int> incident(2 * tree.edges.size());
    for (int e = 0; e < static_cast<int>(tree.edges.size()); ++e)
        incident[--begin[tree.edges[e].source]] = incident[--begin[tree.edges[e].target]] = e;

    std::vector<bool> is_reached(tree.order());
    const auto hang_from = [&](int top) {
        if (is_reached[top])
            return;
        is_reached[top] = true;
        for (std::vector<int> open{top}; !open.empty();)
        {
            const int v = order.emplace_back(open.back());
            open.pop_back();
            for (int i = begin[v]; i < begin[v + 1]; ++i)
            {
                const auto [source, target] = tree.edges[incident[i]];
                const int other = source == v ? target : source;
                if (is_reached[other])
                    continue;
                is_reached[other] = true;
                parent[other] = v;
                edge[other] = incident[i];
                open.push_back(other);
            }
        }
    };
    hang_from(root);
    if (order.size() == tree.order())
        return;
    const auto child = readers::find_child_end(tree).value_or(&labelled_tree::edge::target);
    std::vector<bool> is_child(tree.order());
    for (const labelled_tree::edge& e : tree.edges)
        is_child[e.*child] = true;
    for (const bool takes_children : {false, true})
        for (int v = 0; v < static_cast<int>(tree.order()); ++v)
            if (takes_children || !is_child[v])
                hang_from(v);
}

std::vector<labelled_tree::edge> hung_forest::directed(std::vector<labelled_tree::edge> edges) const
{
    for (labelled_tree::edge& e : edges)
        if (parent[e.target] != e.source)
            std::swap(e.source, e.target);
    return edges;
}

std::vector<bool> hung_forest::span(const std::vector<int>& ends) const
{
    std::vector<std::size_t> below(order.size());
    std::vector<bool> is_on_path(order.size());
    for (const int v : ends)
    {
        below[v] = 1;
        is_on_path[v] = true;
    }
    for (auto v = order.rbegin(); v != order.rend(); ++v)
        if (below[*v] > 0 && below[*v] < ends.size())
        {
            below[parent[*v]] += below[*v];
            is_on_path[parent[*v]] = true;
        }
    return is_on_path;
}

int hung_forest::top_of(const std::vector<bool>& span) const
{
    return *std::find_if(order.begin(), order.end(), [&](int v) { return span[v]; });
}

hung_forest turn_downward(labelled_tree& tree,
                          const std::function<void(const std::string&)>& on_doubt)
{
    if (tree.edges.size() + 1 < tree.order())
    {
        // A file marks one root at most, so a forest's roots are told by the direction of its
        // edges.
        if (const auto child = readers::find_child_end(tree))
            tree.root = readers::first_vertex_without(*child, tree).value_or(tree.root);
        else
            on_doubt("the edges of this forest lead both ways, so the roots that are taken may "
                     "mean nothing");
    }
    else if (!tree.has_one_root)
        on_doubt("the file marks no single root, so " + readers::quote(tree.ids[tree.root])
                 + " is taken");
    else if (tree.marked_unrooted)
        on_doubt("the file marks the tree as unrooted, so its root may mean nothing");

    hung_forest hung(tree, tree.root);
    tree.edges = hung.directed(std::move(tree.edges));
    return hung;
}

std::vector<bool> find_taxa(const labelled_tree& tree)
{
    std::vector<bool> is_taxon = readers::find_leaves(tree);
    for (std::size_t v = 0; v < tree.order(); ++v)
        is_taxon[v] = is_taxon[v] && !tree.labels[v].empty();
    return is_taxon;
}

bool has_polytomy(const labelled_tree& tree, bool is_rooted)
{
    const std::vector<int> degrees = readers::degrees_of(tree);
    return *std::max_element(degrees.begin(), degrees.end()) > 3
           || (is_rooted && degrees[tree.root] > 2);
}

labelled_tree common_part(const labelled_tree& tree, const std::vector<int>& mapped, between kept)
{
    labelled_tree part;
    part.has_one_root = true;
    part.marked_unrooted = tree.marked_unrooted;
    if (tree.has_cycles)
        add_induced_subgraph(tree, mapped, part);
    else
        add_subtree(tree, mapped, kept, part);
    return part;
}

labelled_tree common_forest(const labelled_tree& tree, const std::vector<int>& mapped,
                            const std::vector<std::size_t>& piece_of, between kept)
{
    std::vector<std::vector<int>> pieces(piece_of.back() + 1);
    for (std::size_t i = 0; i < mapped.size(); ++i)
        pieces[piece_of[i]].push_back(mapped[i]);
    labelled_tree forest;
    forest.marked_unrooted = tree.marked_unrooted;
    piece_cutter cutter(tree);
    for (const std::vector<int>& piece : pieces)
        if (tree.has_cycles)
            add_induced_subgraph(tree, piece, forest);
        else
            cutter.add_piece(piece, kept, forest);
    return forest;
}
} // namespace mcst
