// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the best patches of two ring systems of any kind. See the glossary in doc/how_it_works.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_PATCH_SEARCH_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_PATCH_SEARCH_HPP

#include <boost/graph/common_subtree/rings/bbp_solver.hpp>
#include <boost/graph/common_subtree/rings/ring_layout.hpp>
#include <boost/graph/common_subtree/rings/ring_rows.hpp>
#include <boost/graph/common_subtree/rings/search_meter.hpp>
#include <boost/graph/common_subtree/rings/search_side.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The score to beat, and where to list a patch that beats it, as pairs of members.
template <class Score>
struct patch_record
{
    Score* score;
    vertex_mapping* patch; // May be null.
};

/// Branch and bound. From a first pair, the patch grows in the order of a depth-first search of
/// the first graph: the next neighbour is mapped in each way that keeps the patch induced, and
/// then left out. So each patch is met once.
///
/// A mapped vertex is *loose* while no edge leads from it or its descendants to above its parent.
/// The patch is biconnected when no vertex is loose. A loose vertex that the depth-first search
/// leaves stays loose, which ends the branch.
template <class Score>
class patch_search
{
public:
    patch_search(const ring_layout& layout, const seated_rows<Score>& seated)
        : m_layout(layout), m_seated(seated)
    {
    }

    /// `record_at(member of other)` is the record of the patches that map the top there, with a
    /// null score if they are not needed. `free` is that of the patches without the top.
    template <class RecordAt>
    void search(const ring_graph& g, const ring_graph::block& own, const ring_graph::block& other,
                search_meter& meter, RecordAt record_at, const patch_record<Score>& free)
    {
        assert(own.is_ring() && other.is_ring());
        m_meter = &meter;
        m_g.assign(g, own);
        m_h.assign(*m_layout.graph, other);
        if (!find_bounds(m_h.graph->arcs_of(other)) || !m_g.begin() || !m_h.begin())
            return;
        m_tree.resize_for_overwrite(g.members.size());

        // Each first pair gets a short turn before any gets a long one. The good patches that this
        // finds bound the long turns, and are what is left to show if the budget runs out.
        const typename side::snapshot all_open = m_g.save();
        m_unfinished.clear();
        const std::uint64_t arcs = g.arcs_of(own).size();
        for (std::uint64_t turn = 2000 + 8 * arcs;; turn *= 8)
        {
            std::swap(m_unfinished, m_repeated);
            m_unfinished.clear();
            m_next_repeated = 0;
            for (int x = m_g.first; x < m_g.end; ++x)
            {
                if (!m_g.is_open(x))
                    continue;
                const bool is_top = own.has_top && x == m_g.first;
                if (!is_top && std::min(m_g.left, m_h.left) <= *free.score)
                    break;
                // A patch of a plain ring is all of it, so one of its vertices will do as the first
                // image.
                const bool fixes_image = !is_top && other.end_face == other.first_face + 1;
                if (!start_from(x, fixes_image ? m_h.first + 1 : m_h.end, turn,
                                [&](int y) { return is_top ? record_at(y) : free; }))
                    return;
                if (!fixes_image)
                    m_g.strike(x);
            }
            if (m_unfinished.empty())
                return;
            m_g.restore(all_open);
        }
    }

private:
    using range = score_range<Score>;
    using side = search_side<Score>;

    /// A turn that ran out is repeated with the aim of losing nothing against its first bound. That
    /// soon finds one ring system whole in the other, after which little is left to search.
    enum class aim
    {
        any_gain,
        no_loss
    };

    struct tree_node
    {
        int parent;
        int depth;
        int next_loose; // The nearest loose ancestor.
    };

    /// What a choice changes.
    struct snapshot
    {
        Score value;
        int loose; // The deepest loose vertex, or `none`.
        typename side::snapshot g;
        typename side::snapshot h;
    };

    /// The choices for one vertex: the neighbours of its parent's image, and then leaving it out.
    struct choice
    {
        int member;
        int parent;
        const ring_graph::arc* next; // Null once the vertex has been left out.
        snapshot before;
    };

    Score vertex_weight(int x, int y) const
    {
        return m_seated.members[x].scores[m_layout.seat_of_member[y]];
    }

    /// Sets the most that each vertex and edge of either side is worth.
    bool find_bounds(ring_graph::arc_list other_arcs)
    {
        const ring_graph& g = *m_g.graph;
        const Score* last_vertex_row = nullptr;
        const Score* last_edge_row = nullptr;
        Score most_of_vertex = 0;
        Score most_of_edge = 0;
        const auto row_steps = static_cast<std::uint64_t>(m_h.end - m_h.first) / 8 + 1;
        for (int x = m_g.first; x < m_g.end && !m_meter->is_spent(); ++x)
        {
            if (const Score* const row = m_seated.members[x].scores;
                row != std::exchange(last_vertex_row, row))
            {
                most_of_vertex = range::forbidden;
                for (int y = m_h.first; y < m_h.end; ++y)
                    raise(row[m_layout.seat_of_member[y]], most_of_vertex, m_h.vertices[y].most);
                m_meter->count(row_steps);
            }
            m_g.vertices[x].most = most_of_vertex;
            for (const ring_graph::arc* e = g.arcs_begin(x); e != g.arcs_end(x) && e->target < x;
                 ++e)
            {
                if (const Score* const row = m_seated.edges[e->edge].scores;
                    row != std::exchange(last_edge_row, row))
                {
                    most_of_edge = range::forbidden;
                    for (const ring_graph::arc& f : other_arcs)
                        raise(row[m_layout.seat_of_edge[f.edge]], most_of_edge,
                              m_h.most_of_edge[f.edge]);
                    m_meter->count(row_steps);
                }
                m_g.most_of_edge[e->edge] = most_of_edge;
            }
        }
        return !m_meter->is_spent();
    }

    static void raise(Score value, Score& first, Score& second)
    {
        first = std::max(first, value);
        second = std::max(second, value);
    }

    /// Gives a turn to each image of `x` below `end_image`, or after the first round to each
    /// unfinished one.
    template <class RecordAt>
    bool start_from(int x, int end_image, std::uint64_t turn, RecordAt record_at)
    {
        const auto take_turn = [&](int y) {
            m_meter->count(1);
            if (m_h.is_open(y) && range::is_allowed(vertex_weight(x, y)))
                if (const patch_record<Score> record = record_at(y);
                    record.score && !grow(x, y, turn, record, aim::any_gain))
                {
                    grow(x, y, turn, record, aim::no_loss);
                    m_unfinished.emplace_back(x, y);
                }
        };
        for (int y = m_h.first; m_repeated.empty() && y < end_image && !m_meter->is_spent(); ++y)
            take_turn(y);
        for (; m_next_repeated < m_repeated.size() && m_repeated[m_next_repeated].first == x
               && !m_meter->is_spent();
             ++m_next_repeated)
            take_turn(m_repeated[m_next_repeated].second);
        return !m_meter->is_spent();
    }

    /// Tries the patches that map `x` to `y`. Returns false if the turn or the budget ends first.
    bool grow(int x, int y, std::uint64_t turn, const patch_record<Score>& record, aim wanted)
    {
        const std::uint64_t first_step = m_meter->steps();
        const choice start{x, none, nullptr, {0, none, m_g.save(), m_h.save()}};
        m_choices.assign(1, start);
        m_patch.clear();
        restore(start);
        try_pair(x, none, y);
        m_least_bound = wanted == aim::no_loss ? bound() : range::forbidden;
        open_next_choice(x, record);
        while (m_choices.size() > 1 && m_meter->steps() - first_step <= turn
               && !m_meter->is_spent())
        {
            choice& at = m_choices.back();
            restore(at);
            if (at.next == nullptr)
                m_choices.pop_back();
            else if (map_next(at))
            {
                if (m_loose == none && m_patch.size() > 2 && m_value > *record.score)
                    keep(record);
                open_next_choice(at.member, record);
            }
            else
            {
                at.next = nullptr;
                if (m_g.strike(at.member))
                    open_next_choice(at.parent, record);
            }
        }
        const bool is_finished = m_choices.size() == 1;
        for (; !m_choices.empty(); m_choices.pop_back())
            restore(m_choices.back());
        return is_finished;
    }

    Score bound() const { return m_value + std::min(m_g.left, m_h.left); }

    bool is_promising(const patch_record<Score>& record) const
    {
        return bound() > *record.score && bound() >= m_least_bound;
    }

    void keep(const patch_record<Score>& record) const
    {
        *record.score = m_value;
        if (record.patch != nullptr)
            *record.patch = m_patch;
    }

    /// Takes back what was last tried at a choice.
    void restore(const choice& at)
    {
        if (m_g.is_mapped(at.member))
        {
            m_h.vertices[m_patch.back().second].image = m_g.vertices[at.member].image = side::open;
            m_patch.pop_back();
        }
        m_meter->count(m_g.restore(at.before.g) + m_h.restore(at.before.h));
        m_value = at.before.value;
        m_loose = at.before.loose;
    }

    /// Goes on with the depth-first search from `x`, unless no better patch can come of it.
    void open_next_choice(int x, const patch_record<Score>& record)
    {
        if (!is_promising(record))
            return;
        // A second child would make the first vertex a cut vertex.
        for (; m_tree[x].depth > 0 || m_patch.size() == 1; x = m_tree[x].parent)
        {
            m_meter->count(1);
            const int y = m_g.vertices[x].image;
            for (const ring_graph::arc& arc : m_g.graph->arcs_of(x))
                if (m_g.is_open(arc.target))
                    return m_choices.push_back({arc.target,
                                                x,
                                                m_h.graph->arcs_begin(y),
                                                {m_value, m_loose, m_g.save(), m_h.save()}});
            if (x == m_loose || m_tree[x].depth == 0)
                return;
        }
    }

    bool map_next(choice& at)
    {
        const ring_graph::arc* const end = m_h.graph->arcs_end(m_g.vertices[at.parent].image);
        while (at.next != end)
            if (const int y = at.next++->target;
                m_h.is_open(y) && try_pair(at.member, at.parent, y))
                return true;
        return false;
    }

    /// Maps `x` to `y` if that is allowed and their mapped neighbours correspond.
    bool try_pair(int x, int parent, int y)
    {
        const ring_graph::arc* const first = m_g.graph->arcs_begin(x);
        const ring_graph::arc* const end = m_g.graph->arcs_end(x);
        const ring_graph::arc* f = m_h.graph->arcs_begin(y);
        const ring_graph::arc* const other_end = m_h.graph->arcs_end(y);
        m_meter->count(1 + static_cast<std::uint64_t>(end - first + (other_end - f)) / 8);
        Score gain = vertex_weight(x, y);
        if (!range::is_allowed(gain))
            return false;
        Score hoped_in_g = side::hope(m_g.vertices[x].most);
        Score hoped_in_h = side::hope(m_h.vertices[y].most);

        const int depth = parent == none ? 0 : m_tree[parent].depth + 1;
        int highest = depth; // The least depth of a mapped neighbour.
        auto unmatched = std::count_if(
            first, end, [&](const ring_graph::arc& e) { return m_g.is_mapped(e.target); });
        for (; f != other_end; ++f)
        {
            const int z = m_h.vertices[f->target].image;
            if (z < 0)
                continue;
            const ring_graph::arc* const e = std::partition_point(
                first, end, [z](const ring_graph::arc& a) { return a.target < z; });
            if (e == end || e->target != z)
                return false;
            const Score weight = m_seated.edges[e->edge].scores[m_layout.seat_of_edge[f->edge]];
            if (!range::is_allowed(weight))
                return false;
            gain += weight;
            hoped_in_g += side::hope(m_g.most_of_edge[e->edge]);
            hoped_in_h += side::hope(m_h.most_of_edge[f->edge]);
            highest = std::min(highest, m_tree[z].depth);
            --unmatched;
        }
        if (unmatched != 0)
            return false;

        m_tree[x] = {parent, depth, m_loose};
        if (depth > 1)
            m_loose = x;
        while (m_loose != none && m_tree[m_loose].depth > highest + 1)
            m_loose = m_tree[m_loose].next_loose;
        m_g.vertices[x].image = y;
        m_h.vertices[y].image = x;
        m_patch.emplace_back(x, y);
        m_value += gain;
        m_g.left -= hoped_in_g;
        m_h.left -= hoped_in_h;
        return true;
    }

    const ring_layout& m_layout;
    const seated_rows<Score>& m_seated;

    search_meter* m_meter = nullptr;
    side m_g;
    side m_h;
    plain_vector<tree_node> m_tree; // By mapped member of the first graph.
    plain_vector<choice> m_choices;
    vertex_mapping m_patch;
    Score m_value = 0;
    Score m_least_bound = 0;
    int m_loose = none;

    vertex_mapping m_unfinished; // First pairs whose turn ran out.
    vertex_mapping m_repeated;   // Those of the round before.
    std::size_t m_next_repeated = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
