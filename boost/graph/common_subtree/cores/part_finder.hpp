// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Tells whether members contain a part of the seed that grows and shrinks at its end.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_PART_FINDER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_PART_FINDER_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/cores/seed_pairs.hpp>
#include <boost/graph/common_subtree/rings/search_meter.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Keeps one image of the part in each member. Most often that image can simply be extended. If
/// not, backtracking looks for another, and where that takes long, the engine for two members does.
class part_finder
{
public:
    part_finder(const member_graphs& graphs, const seed_part& part, seed_pairs& pairs)
        : m_graphs(graphs), m_part(part), m_pairs(pairs),
          m_vertices(graphs.flat().vertex_labels.of_item.size()), m_places(m_vertices.size())
    {
        int largest = 0;
        for (int member = 0; member < graphs.size(); ++member)
            largest = std::max(largest, graphs.order(member));
        m_trial_vertices.resize(largest);
        m_trial_places.resize(largest);
        m_next.resize(largest + 1);
    }

    void set_seed(int seed) { m_reordered.reset(m_graphs[seed]); }

    /// Must follow each change of the part, whose share of each block must be a block itself.
    void note_change() { m_is_reordered = false; }

    /// The member's image of the first `known` places must be valid. It stays so in any case.
    /// Returns false also if the meter runs out.
    bool contains(int member, int known, search_meter& meter)
    {
        const member_graph graph = m_graphs[member];
        if (graph.order < m_part.size())
            return false;
        const std::uint64_t patience = m_pairs.price(member);
        if (known > 0
            && lay(m_part, known, graph, kept_image(member), patience, meter) == laid::yes)
            return true;

        // What is new is the likeliest to be missing, so the search begins there.
        if (!std::exchange(m_is_reordered, true))
        {
            m_reordered.reorder(m_part);
            meter.count(m_part.size());
        }
        const image trial{m_trial_vertices.data(), m_trial_places.data()};
        laid outcome = lay(m_reordered, 0, graph, trial, patience, meter);
        if (outcome == laid::undecided && !meter.is_spent())
            outcome = ask_engine(member, trial, meter);
        if (outcome == laid::undecided)
            outcome = lay(m_reordered, 0, graph, trial, UINT64_MAX, meter);
        if (outcome != laid::yes)
            return false;
        const image kept = kept_image(member);
        for (int at = 0; at < m_part.size(); ++at)
            kept.set(m_part.place_of(m_reordered[at].vertex), trial.vertices[at]);
        return true;
    }

    /// By place, once `contains` was true.
    const int* image_in(int member) { return kept_image(member).vertices; }

private:
    enum class laid
    {
        yes,
        no,
        undecided
    };

    /// Each array confirms the other, so neither is ever cleared.
    struct image
    {
        int* vertices; // By place.
        int* places;   // By vertex of the member.

        bool covers(int v, int end) const { return places[v] < end && vertices[places[v]] == v; }

        void set(int place, int v) const
        {
            vertices[place] = v;
            places[v] = place;
        }
    };

    image kept_image(int member)
    {
        const int first = m_graphs.flat().members[member].first_item;
        return {m_vertices.data() + first, m_places.data() + first};
    }

    /// Backtracks over the places from `first` on.
    laid lay(const seed_part& part, int first, const member_graph& graph, const image& onto,
             std::uint64_t patience, search_meter& meter)
    {
        constexpr std::uint64_t moves_between_checks = 256;
        constexpr std::uint64_t steps_of_a_move = 2;
        std::uint64_t moves = 0;
        int at = first;
        for (m_next[at] = 0; at >= first && at < part.size();)
        {
            if (const int v = next_candidate(part, at, graph, onto); v == none)
                --at;
            else
            {
                onto.set(at, v);
                m_next[++at] = 0;
            }
            if (++moves % moves_between_checks == 0)
            {
                meter.count(moves_between_checks * steps_of_a_move);
                if (meter.is_spent() || moves * steps_of_a_move > patience)
                    return laid::undecided;
            }
        }
        meter.count(moves % moves_between_checks * steps_of_a_move);
        return at < first ? laid::no : laid::yes;
    }

    int next_candidate(const seed_part& part, int at, const member_graph& graph, const image& onto)
    {
        const seed_part::step& step = part[at];
        if (at == 0)
        {
            const vertex_key* const end = graph.keys + graph.order;
            const vertex_key* const found = std::find(graph.keys + m_next[0], end, step.key);
            m_next[0] = static_cast<int>(found - graph.keys) + 1;
            return found == end ? none : m_next[0] - 1;
        }
        const auto arcs = graph.arcs_of(onto.vertices[step.parent]);
        for (const member_arc* arc = arcs.begin() + m_next[at]; arc != arcs.end(); ++arc)
            if (arc->kind == step.kind && graph.keys[arc->target] == step.key
                && !onto.covers(arc->target, at)
                && (!arc->is_on_ring() || keeps_rings(part, at, graph, onto, *arc)))
            {
                m_next[at] = static_cast<int>(arc - arcs.begin()) + 1;
                return arc->target;
            }
        return none;
    }

    /// Whether a step along a ring keeps to one block for each block of the seed, and closes just
    /// the rings that it closes there.
    static bool keeps_rings(const seed_part& part, int at, const member_graph& graph,
                            const image& onto, const member_arc& along)
    {
        const seed_part::step& step = part[at];
        const int from = onto.vertices[step.parent];
        for (const member_arc& arc : graph.arcs_of(from))
            if (step.anchor == none
                    ? arc.block == along.block && onto.covers(arc.target, at)
                    : arc.block != along.block && arc.target == onto.vertices[step.anchor])
                return false;

        const auto closings = part.closings_of(step);
        int unclosed = step.end_closing - step.first_closing;
        for (const member_arc& arc : graph.arcs_of(along.target))
        {
            if (arc.target == from || !onto.covers(arc.target, at))
                continue;
            const auto is_this = [&](const seed_part::closing& closing) {
                return closing.place == onto.places[arc.target] && closing.kind == arc.kind;
            };
            if (std::none_of(closings.begin(), closings.end(), is_this))
                return false;
            --unclosed;
        }
        return unclosed == 0;
    }

    BOOST_NOINLINE laid ask_engine(int member, const image& onto, search_meter& meter)
    {
        m_pairs.require(m_part);
        meter.count(m_pairs.price(member));
        vertex_mapping mapping;
        const seed_pairs::outcome found = m_pairs.try_briefly(member, &mapping);
        if (found.size == 0)
            return found.is_proven ? laid::no : laid::undecided;
        assert(found.size == m_part.size());
        for (const auto& [own, other] : mapping)
            onto.set(m_reordered.place_of(own), other);
        return laid::yes;
    }

    const member_graphs& m_graphs;
    const seed_part& m_part;
    seed_pairs& m_pairs;
    std::vector<int> m_vertices; // The images in all members, by item.
    std::vector<int> m_places;
    std::vector<int> m_trial_vertices;
    std::vector<int> m_trial_places;
    std::vector<int> m_next; // By place: how many candidates have been tried.
    seed_part m_reordered;
    bool m_is_reordered = false;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
