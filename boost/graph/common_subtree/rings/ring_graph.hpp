// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A simple graph cut into its blocks, as the recurrence of common subgraphs reads it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_GRAPH_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_GRAPH_HPP

#include <boost/graph/support/flat_edge.hpp>
#include <boost/graph/support/plain_vector.hpp>
#include <boost/graph/support/pointer_range.hpp>

#include <optional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A *block* is a bridge or a ring system, which is a maximal biconnected subgraph. Each component
/// hangs from one of its blocks, and every other block hangs from one of its own vertices, its
/// *top*. A *member* is a vertex as part of one block, so a cut vertex is several members.
struct ring_graph
{
    enum class block_kind
    {
        root_vertex, // No true block: a component without rings hangs from this single vertex.
        bridge,
        outerplanar, // A ring system that is a tree of faces.
        cage         // Any other ring system.
    };

    struct block
    {
        block_kind kind;
        bool has_top; // If so, it is the first member.
        int first_member;
        int end_member;
        int first_face; // Only outerplanar blocks have faces. Parents come before their children.
        int end_face;

        bool is_ring() const { return kind >= block_kind::outerplanar; }
        int size() const { return end_member - first_member; }
        int first_below_top() const { return first_member + (has_top ? 1 : 0); }
    };

    struct vertex
    {
        int first_child = 0; // Into `child_blocks`.
        int children = 0;
        bool is_on_ring = false;
    };

    struct member
    {
        int vertex;
        int block;
        int first_arc; // Its arcs end where those of the next member begin.
    };

    /// An edge of a block, seen from one of its ends.
    struct arc
    {
        int target; // A member.
        int edge;
    };

    using arc_list = pointer_range<arc>;

    /// A cycle without chords. The edge from its last corner to its first is the chord that it
    /// shares with its parent. If it holds the top of its block, that is its first corner.
    struct face
    {
        int first_corner;
        int length;
    };

    /// A vertex of a face, and the edge from it to the next corner.
    struct corner
    {
        int member;
        int edge;
        int across;      // The other face of that edge, or `none`.
        int across_edge; // The position of the edge in that face, which runs the other way there.
    };

    int edge_count = 0; // Ignored edges count too.
    plain_vector<vertex> vertices;
    plain_vector<block> blocks; // Each comes before those that hang below it.
    plain_vector<int> child_blocks;
    plain_vector<member> members; // One more ends the arcs of the last.
    plain_vector<arc> arcs;       // Those of one member are sorted by their targets.
    plain_vector<face> faces;
    plain_vector<corner> corners;

    int size() const { return static_cast<int>(vertices.size()); }
    int member_count() const { return static_cast<int>(members.size()) - 1; }
    const arc* arcs_begin(int of) const { return arcs.data() + members[of].first_arc; }
    const arc* arcs_end(int of) const { return arcs_begin(of + 1); }
    arc_list arcs_of(int of) const { return {arcs_begin(of), arcs_end(of)}; }
    arc_list arcs_of(const block& of) const
    {
        return {arcs_begin(of.first_member), arcs_begin(of.end_member)};
    }
};

/// Takes linear time, but for sorting. Gives nothing if there is a loop or a parallel edge.
BOOST_GRAPH_ENGINE_INLINE std::optional<ring_graph> make_ring_graph(int size,
                                                                    const flat_edges& edges);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/rings/ring_graph.ipp>
#endif

#endif
