// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Improves a set of common subtrees, by freeing a few vertices and solving them again.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_REFINEMENT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_REFINEMENT_HPP

#include <boost/graph/common_subtree/pieces/chosen_pairs.hpp>
#include <boost/graph/common_subtree/pieces/search_progress.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <algorithm>
#include <random>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Taking the heaviest piece first can spoil two lighter ones. Such faults lie where pieces meet.
/// So each such *seam* is opened, and the new pairs are kept if they are no lighter.
class refinement
{
public:
    enum class weight_change
    {
        falls,
        stays,
        rises
    };

    /// Removes the pairs of some vertices and pairs them anew, at first under the given rule.
    using retaker = function_ref<weight_change(const vertex_lists&, label_rule)>;

    refinement(const piece_forests& problem, chosen_pairs& pairs, retaker retake,
               search_progress& progress)
        : m_problem(problem), m_pairs(pairs), m_retake(retake), m_progress(progress)
    {
    }

    void run()
    {
        const std::size_t size = m_problem.g.nodes.size() + m_problem.h.nodes.size();
        std::size_t attempts_left = least_attempts + size / vertices_per_attempt;
        for (int pass = 0, idle_passes = 0; idle_passes < 2 && pass < most_passes; ++pass)
        {
            list_loose_vertices();
            ++idle_passes;
            const plain_vector<place> seams = find_seams();
            for (const place& seam : seams)
            {
                if (!is_loose(seam))
                    continue;
                gather_around(seam);
                if (!may_gain())
                    continue;
                if (attempts_left-- == 0)
                    return;
                m_progress.control().poll(1 << 14);
                if (solve_again(pass % 2 == 0 ? label_rule::equal : m_problem.widest_rule()))
                    idle_passes = 0;
            }
        }
    }

private:
    struct place
    {
        int side;
        int v;
    };

    static constexpr int most_passes = 4;
    static constexpr std::size_t vertices_freed = 28;
    static constexpr int sibling_reach = 3;
    static constexpr int most_with_rare_label = 4;

    // Unrelated trees have a seam at every other vertex, so the attempts are limited.
    static constexpr std::size_t least_attempts = 16;
    static constexpr std::size_t vertices_per_attempt = 32;

    /// Freeing a vertex with more children would take longer than all else in an attempt.
    static constexpr int most_children = 64;

    /// Whether a vertex is free, or begins a piece, or has a partner with another label.
    bool is_loose(place at) const
    {
        const int u = at.side == 0 ? at.v : m_pairs.preimage(at.v);
        if (u == none || m_pairs.is_free(0, u))
            return true;
        return (!m_pairs.is_joined(u) && !(u == 0 && m_problem.pairs_roots))
               || (m_problem.has_labels() && !m_problem.are_equal(u, m_pairs.image(u)));
    }

    /// The loose pairs, and the free vertices of G below a paired one, in a random order.
    plain_vector<place> find_seams()
    {
        plain_vector<place> seams;
        for (const int u : m_loose[0])
            if (!m_pairs.is_free(0, u) || m_pairs.image(m_problem.g.nodes[u].parent) != none)
            {
                seams.push_back({0, u});
                std::swap(seams.back(), seams[m_random() % seams.size()]);
            }
        return seams;
    }

    void list_loose_vertices()
    {
        for (const int side : {0, 1})
        {
            m_loose[side].clear();
            for (int v = 0; v < m_problem.forest(side).size(); ++v)
                if (is_loose({side, v}))
                    m_loose[side].push_back(v);
            const plain_vector<int>& labels = m_problem.labels[side];
            if (m_problem.has_labels())
                std::stable_sort(m_loose[side].begin(), m_loose[side].end(),
                                 [&](int a, int b) { return labels[a] < labels[b]; });
        }
    }

    /// A search through both forests and across the pairs. It prefers the loose vertices.
    void gather_around(place seam)
    {
        m_members[0].clear();
        m_members[1].clear();
        m_queue.clear();
        visit(seam);
        for (std::size_t next = 0; next < m_queue.size() && m_queue.size() < vertices_freed; ++next)
        {
            const place at = m_queue[next];
            const flat_forest::node& own = m_problem.forest(at.side).nodes[at.v];
            if (own.parent != none)
            {
                visit({at.side, own.parent});
                visit_children(at, own.parent, at.v);
            }
            if (own.children > 0)
                visit_children(at, at.v,
                               own.first_child + static_cast<int>(m_random() % own.children));
            if (is_loose(at))
                visit_same_label(at);
        }
        for (plain_vector<int>& members : m_members)
            std::sort(members.begin(), members.end());
    }

    /// Visits the loose children of `parent` around `middle`. From a loose vertex, it also visits
    /// half of the others.
    void visit_children(place from, int parent, int middle)
    {
        const int side = from.side;
        const flat_forest::node& own = m_problem.forest(side).nodes[parent];
        const int end = std::min(own.first_child + own.children, middle + sibling_reach + 1);
        for (int child = std::max(own.first_child, middle - sibling_reach); child < end; ++child)
            if (is_loose({side, child}) || (is_loose(from) && m_random() % 2 == 0))
                visit({side, child});
    }

    /// Visits a loose vertex of the other forest that has the same label, or any without labels.
    void visit_same_label(place at)
    {
        const int side = 1 - at.side;
        auto first = m_loose[side].begin();
        auto end = m_loose[side].end();
        if (m_problem.has_labels())
        {
            const int label = m_problem.labels[at.side][at.v];
            const auto& labels = m_problem.labels[side];
            first = std::partition_point(first, end, [&](int v) { return labels[v] < label; });
            end = std::partition_point(first, end, [&](int v) { return labels[v] == label; });
        }
        if (first != end && (end - first <= most_with_rare_label || m_pairs.is_free(at.side, at.v)))
            visit({side, first[m_random() % (end - first)]});
    }

    /// Lists a vertex together with its partner.
    void visit(place at)
    {
        const int partner = m_pairs.partner(at.side, at.v);
        const plain_vector<int>& listed = m_members[at.side];
        if (is_fixed(at) || (partner != none && is_fixed({1 - at.side, partner}))
            || std::find(listed.begin(), listed.end(), at.v) != listed.end())
            return;
        for (const place& each : {at, place{1 - at.side, partner}})
            if (each.v != none)
            {
                m_members[each.side].push_back(each.v);
                m_queue.push_back(each);
            }
    }

    bool is_fixed(place at) const
    {
        return (at.v == 0 && m_problem.pairs_roots)
               || m_problem.forest(at.side).nodes[at.v].children > most_children;
    }

    /// Where the labels say what a pair can weigh, a change on one side alone cannot be bettered.
    bool may_gain() const
    {
        const auto has_loose = [&](int side) {
            return std::any_of(m_members[side].begin(), m_members[side].end(), [&](int v) {
                return is_loose({side, v});
            });
        };
        return !m_problem.rewards_labels || (has_loose(0) && has_loose(1));
    }

    /// Returns whether the weight has risen.
    bool solve_again(label_rule first_rule)
    {
        m_settled.clear();
        for (const int u : m_members[0])
            if (m_problem.rewards_labels && !is_loose({0, u}))
                m_settled.push_back({u, m_pairs.image(u)});
        m_pairs.begin_trial();
        const weight_change change = m_retake(m_members, first_rule);
        const bool is_kept = change != weight_change::falls && !disguises_a_vertex();
        m_pairs.end_trial(is_kept);
        return is_kept && change == weight_change::rises;
    }

    /// Where a new vertex wraps all children of an old one, it is cheapest to relabel the old one
    /// and to insert it again above. But nobody would call that the change.
    bool disguises_a_vertex() const
    {
        return std::any_of(m_settled.begin(), m_settled.end(), [&](const std::array<int, 2>& old) {
            const int x = m_pairs.image(old[0]);
            const int u = m_pairs.preimage(old[1]);
            return u == none ? x != none && !m_problem.are_equal(old[0], x)
                             : x == none && !m_problem.are_equal(u, old[1]);
        });
    }

    const piece_forests& m_problem;
    chosen_pairs& m_pairs;
    retaker m_retake;
    search_progress& m_progress;
    std::minstd_rand m_random; // Its default seed makes the result the same in every run.
    vertex_lists m_loose;      // At the start of the pass, sorted by label.
    vertex_lists m_members;
    plain_vector<place> m_queue;
    plain_vector<std::array<int, 2>> m_settled; // The members' pairs that were not loose.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
