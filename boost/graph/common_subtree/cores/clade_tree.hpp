// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A phylogeny, hung from a vertex and cut down to some of its taxa.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_CLADE_TREE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_CLADE_TREE_HPP

#include <boost/graph/common_subtree/cores/member_graphs.hpp>

#include <cassert>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// With n taxa, the nodes below n are their leaves. Each other node has at least two children, and
/// comes after them.
class clade_tree
{
public:
    struct node
    {
        int first; // The positions of its leaves, from left to right.
        int end;
        int parent = none;
        int jump = none; // An ancestor, such that any is reached in O(log n) moves (Myers, 1983).
        int children = 0;
        int vertex = none; // In the member.
    };

    /// `leaves` has a vertex for each taxon, and all must lie in the branch.
    clade_tree(const member_graph& tree, const branch& hung, const std::vector<int>& leaves)
        : m_nodes(leaves.size())
    {
        assert(!leaves.empty());
        std::vector<int> taxon_at(tree.order, none);
        for (int taxon = 0; taxon < static_cast<int>(leaves.size()); ++taxon)
            taxon_at[leaves[taxon]] = taxon;
        m_nodes.reserve(2 * leaves.size());
        m_taxa.reserve(leaves.size());
        add_nodes(tree, hung, taxon_at);
        assert(m_taxa.size() == leaves.size());
        add_jumps();
    }

    int size() const { return static_cast<int>(m_nodes.size()); }
    int taxon_count() const { return static_cast<int>(m_taxa.size()); }
    const node& operator[](int at) const { return m_nodes[at]; }
    int taxon_at(int position) const { return m_taxa[position]; }
    int position_of(int taxon) const { return m_nodes[taxon].first; }

    /// The largest clade that has `taxon` and lacks `other`. Its parent joins the two.
    int clade_without(int taxon, int other) const
    {
        const int position = position_of(other);
        return climb(taxon, [&](int at) {
            return position < m_nodes[at].first || position >= m_nodes[at].end;
        });
    }

    int child_towards(int ancestor, int taxon) const
    {
        return climb(taxon, [&](int at) { return at < ancestor; });
    }

private:
    /// The highest ancestor that `is_low`. The root must not be.
    template <class IsLow>
    int climb(int at, IsLow is_low) const
    {
        while (is_low(m_nodes[at].parent))
            at = is_low(m_nodes[at].jump) ? m_nodes[at].jump : m_nodes[at].parent;
        return at;
    }

    void add_nodes(const member_graph& tree, const branch& hung, const std::vector<int>& taxon_at)
    {
        struct visit
        {
            int vertex;
            int behind;
            int next_arc;
            std::size_t first_orphan;
        };
        std::vector<int> orphans; // Finished nodes that have no parent yet.
        std::vector<visit> path{{hung.root, hung.behind, tree.first_arc[hung.root], 0}};
        while (!path.empty())
        {
            visit& here = path.back();
            if (here.next_arc < tree.first_arc[here.vertex + 1])
            {
                if (const int child = tree.arcs[here.next_arc++].target; child != here.behind)
                    path.push_back({child, here.vertex, tree.first_arc[child], orphans.size()});
                continue;
            }
            const int children = static_cast<int>(orphans.size() - here.first_orphan);
            if (const int taxon = taxon_at[here.vertex]; taxon != none)
            {
                m_nodes[taxon] = {taxon_count(), taxon_count() + 1, none, none, 0, here.vertex};
                m_taxa.push_back(taxon);
                orphans.push_back(taxon);
            }
            else if (children > 1)
            {
                const int first = m_nodes[orphans[here.first_orphan]].first;
                for (; orphans.size() > here.first_orphan; orphans.pop_back())
                    m_nodes[orphans.back()].parent = size();
                orphans.push_back(size());
                m_nodes.push_back({first, taxon_count(), none, none, children, here.vertex});
            }
            path.pop_back();
        }
    }

    void add_jumps()
    {
        std::vector<int> depth(size());
        m_nodes.back().jump = size() - 1;
        for (int at = size() - 2; at >= 0; --at)
        {
            const int parent = m_nodes[at].parent;
            const int distant = m_nodes[parent].jump;
            const int beyond = m_nodes[distant].jump;
            depth[at] = depth[parent] + 1;
            m_nodes[at].jump =
                depth[parent] - depth[distant] == depth[distant] - depth[beyond] ? beyond : parent;
        }
    }

    std::vector<node> m_nodes;
    std::vector<int> m_taxa; // By position.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
