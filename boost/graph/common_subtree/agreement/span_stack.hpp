// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The span of a node u of G is the part of H that joins the leaves with the taxa below u, with each
// unbranched path made one edge. Nothing else of H matters to u. The spans of one level of G have
// about as many leaves together as H has, so all spans have O(n * depth) nodes.
// doc/how_it_works.md shows them on an example, and has the glossary.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_SPAN_STACK_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_SPAN_STACK_HPP

#include <boost/graph/common_subtree/agreement/agreement_pool.hpp>
#include <boost/graph/common_subtree/agreement/leaf_tree.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A stretch of the stack: the leaves in the order of H, and then the inner nodes, each after its
/// children.
struct span
{
    int begin;
    int inner;
    int end;

    int root() const { return end - 1; }
    int size() const { return end - begin; }
    int leaves() const { return inner - begin; }
    bool is_binary() const { return size() == 2 * leaves() - 1; }
};

/// The place of no node. Its agreements are empty, and its links may be overwritten at will.
inline constexpr int no_node = 0;

struct span_node
{
    int in_h; // The same node in H.
    int child;
    int sibling;

    std::array<int, 2> top; // For `binary_step`: the highest node at or below this one in the span
                            // of each child of u.
    int parent;             // For `general_step`.
    int outer;              // For `general_step`: the same node in the span of u's parent.
};

/// The best agreements of the subtree of u, which hangs from u, with H hanging in four ways from
/// near a node w. A rooted problem needs only the first.
struct span_values
{
    agreement down;    // With the subtree of w.
    agreement up;      // With all but the subtree of w, hanging from the edge above w.
    agreement on_edge; // With all of H, hanging from the middle of that edge.
    agreement at_node; // With all of H, hanging from w, if that is no leaf.
};

inline constexpr std::size_t span_node_bytes = sizeof(span_node) + sizeof(span_values);

/// Bounds that are known before any span is made.
///
/// The spans along one path of a deep G would not fit on the stack together. So G is cut into
/// *sections*, which are solved one by one, the lower ones first.
struct span_sizes
{
    std::uint64_t leaves = 0;       // Of all spans together.
    std::uint64_t most_nodes = 0;   // On the stack at one time.
    plain_vector<int> section_tops; // In rising order, and without the root of G.

    span_sizes(const leaf_tree& g, const leaf_tree& h, std::size_t memory_limit)
    {
        struct subtree
        {
            std::uint64_t leaves = 0;  // Of the children's spans.
            std::uint64_t deepest = 0; // The most leaves that one child stacks on those.
        };
        const std::uint64_t all = h.leaves();
        // Each section costs a pass over H, which is little beside stacking H eight times. Room
        // for four more is needed: H itself, the top's span, its children's, and the saved values.
        const std::uint64_t room = memory_limit / 2 / (2 * span_node_bytes);
        const std::uint64_t section_leaves = std::clamp(room, 5 * all, 12 * all) - 4 * all;
        std::uint64_t most_in_section = 0;
        plain_vector<int> copies(h.taxa);
        for (const int taxon : h.taxon)
            ++copies[taxon];
        plain_vector<subtree> inner(g.size() - g.leaves() + 1); // The last is above the roots.
        for (int u = 0; u < g.size(); ++u)
        {
            const subtree below = u < g.leaves() ? subtree() : inner[u - g.leaves()];
            const std::uint64_t own =
                u < g.leaves() ? copies[g.taxon[u]] : std::min(below.leaves, all);
            const std::uint64_t stacked = below.leaves + below.deepest;
            subtree& parent =
                g.nodes[u].parent == none ? inner.back() : inner[g.nodes[u].parent - g.leaves()];
            parent.leaves += own;
            leaves += own;
            if (stacked > section_leaves && g.nodes[u].parent != none)
            {
                section_tops.push_back(u);
                most_in_section = std::max(most_in_section, all + own + stacked);
            }
            else
                parent.deepest = std::max(parent.deepest, stacked);
        }
        most_nodes =
            2 * (std::max(most_in_section, inner.back().leaves + inner.back().deepest) + 1);
    }
};

/// Holds all of H, the span of the top of a section, and the spans of the children of each node on
/// the path from there to the node at hand.
class span_stack
{
public:
    span_stack(const leaf_tree& first, const leaf_tree& second, const span_sizes& sizes,
               const work_control& control)
        : g(first), h(second), of(first.nodes.size()), m_first_with(g.taxa + 1),
          m_with_taxon(g.leaves())
    {
        require_half_of_memory(control, sizes.most_nodes * span_node_bytes, sizes.most_nodes);
        nodes.resize(static_cast<std::size_t>(sizes.most_nodes));
        values.resize(nodes.size());

        for (const int taxon : g.taxon)
            ++m_first_with[taxon];
        std::partial_sum(m_first_with.begin(), m_first_with.end(), m_first_with.begin());
        for (int leaf = g.leaves() - 1; leaf >= 0; --leaf)
            m_with_taxon[--m_first_with[g.taxon[leaf]]] = leaf;
        m_partner.reserve(h.taxon.size());
        for (const int taxon : h.taxon)
            m_partner.push_back(m_with_taxon[m_first_with[taxon]]);

        of[g.root()] = push(h.leaves(), h.size());
        for (int w = 0; w < h.size(); ++w)
            nodes[w + 1] = {w, h.nodes[w].child + 1, h.nodes[w].sibling + 1, {}, 0, 0};
    }

    const leaf_tree& g;
    const leaf_tree& h;
    plain_vector<span> of; // By node of G.
    plain_vector<span_node> nodes;
    plain_vector<span_values> values;

    /// Leaves one spare node after the span, for stores that turn out to be needless.
    span push(int leaves, int size)
    {
        const int begin = m_end;
        m_end += size;
        assert(leaves > 0 && static_cast<std::size_t>(m_end) < nodes.size());
        return {begin, begin + leaves, m_end};
    }

    /// Frees all from this place on.
    void pop_to(int end)
    {
        assert(end > no_node && end <= m_end);
        m_end = end;
    }

    /// The first leaf of G, from `from` on, with the taxon of a leaf of H. Past all if there is
    /// none.
    int next_partner(int h_leaf, int from) const
    {
        if (!g.repeats_taxa)
            return m_partner[h_leaf] >= from ? m_partner[h_leaf] : g.leaves();
        const auto last = m_with_taxon.begin() + m_first_with[h.taxon[h_leaf] + 1];
        const auto found =
            std::lower_bound(m_with_taxon.begin() + m_first_with[h.taxon[h_leaf]], last, from);
        return found != last ? *found : g.leaves();
    }

private:
    int m_end = 1;
    plain_vector<int> m_first_with; // By taxon: where its leaves begin in `m_with_taxon`.
    plain_vector<int> m_with_taxon; // The leaves of G.
    plain_vector<int> m_partner;    // By leaf of H: the first leaf of G with its taxon.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
