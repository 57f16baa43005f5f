// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The most taxa on which many rooted trees agree.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_ROOTED_AGREEMENT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_ROOTED_AGREEMENT_HPP

#include <boost/graph/common_subtree/cores/branch_packing.hpp>
#include <boost/graph/common_subtree/cores/shared_clades.hpp>

#include <algorithm>
#include <atomic>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Bryant's recurrence (Building trees, hunting for trees, and comparing trees, 1997). In each tree
/// two taxa a and b meet at some node. `joint(a, b)` counts taxa that agree below those nodes, and
/// `side(a, b)` below their children that have a:
///
///     side(a, b)  = the greatest of 1 and joint(a, x), over all x with ax|b in every tree
///     joint(a, b) = side(a, b) + side(b, a)
///
/// Where a and b meet at a polytomy in every tree, `joint` is the best packing of such sides.
class rooted_agreement
{
public:
    static std::uint64_t bytes_for(int taxa, int trees, bool has_polytomies)
    {
        // A packing has its conflicts, and at worst half a square of candidates.
        const std::uint64_t for_a_pair = 2 * sizeof(int) + (has_polytomies ? 1 + sizeof(int) : 0);
        const std::uint64_t for_a_leaf = clade_sets::words_for(taxa) * sizeof(clade_sets::word)
                                         + 2 * sizeof(clade_tree::node) + 4 * sizeof(int);
        return taxa * (taxa * for_a_pair + trees * for_a_leaf);
    }

    rooted_agreement(std::vector<clade_tree> trees, work_control& control)
        : m_sets(std::move(trees)), m_control(control), m_taxa(m_sets.taxa),
          m_side(std::size_t(m_taxa) * m_taxa), m_joint(m_side.size())
    {
    }

    /// Returns the most taxa. It advances the control by one for each tree and pair of taxa.
    int solve(search_meter& meter, int threads)
    {
        const clade_tree& guide = m_sets.trees[0];
        closer_taxa closer(m_sets);
        for (int at = m_taxa; at < guide.size(); ++at)
        {
            find_sides(at, closer, threads);
            for (int a = guide[at].first; a < guide[at].end; ++a)
            {
                const int first_other = guide[guide.child_towards(at, a)].end;
                for (int b = first_other; b < guide[at].end; ++b)
                    if (guide[at].children == 2 || joint(a, b) == 0)
                        join(a, b, meter);
            }
        }
        return std::max(1, *std::max_element(m_joint.begin(), m_joint.end()));
    }

    /// The taxa themselves. The packings on the way are solved again.
    std::vector<int> trace(search_meter& meter)
    {
        const auto best = static_cast<std::size_t>(std::max_element(m_joint.begin(), m_joint.end())
                                                   - m_joint.begin());
        if (m_taxa == 1)
            return {0};
        std::vector<int> taxa;
        closer_taxa closer(m_sets);
        std::vector<two_taxa> joints{
            {static_cast<int>(best / m_taxa), static_cast<int>(best % m_taxa)}};
        while (!joints.empty())
        {
            const auto [a, b] = joints.back();
            joints.pop_back();
            const std::vector<two_taxa> sides =
                meet_at_polytomies(a, b) ? pack(meter) : std::vector<two_taxa>{{a, b}, {b, a}};
            for (const two_taxa& pair : sides)
            {
                closer.set_taxon(pair.first);
                closer.set_other(pair.second);
                int partner = none;
                closer.set().for_each([&](int x) {
                    if (partner == none || joint(pair.first, x) > joint(pair.first, partner))
                        partner = x;
                });
                if (partner == none)
                    taxa.push_back(pair.first);
                else
                    joints.emplace_back(pair.first, partner);
            }
        }
        return taxa;
    }

private:
    using two_taxa = std::pair<int, int>;

    int& side(int a, int b) { return m_side[std::size_t(a) * m_taxa + b]; }
    int& joint(int a, int b) { return m_joint[std::size_t(a) * m_taxa + b]; }

    /// For all pairs that meet at one node of the guide.
    void find_sides(int at, closer_taxa& closer, int threads)
    {
        const clade_tree& guide = m_sets.trees[0];
        const clade_tree::node& node = guide[at];
        std::atomic<int> next{node.first};
        const auto work = [&](closer_taxa& own) {
            for (int a = next++; a < node.end; a = next++)
            {
                const clade_tree::node& child = guide[guide.child_towards(at, a)];
                own.set_taxon(a);
                find_sides(a, node.first, child.first, own);
                find_sides(a, child.end, node.end, own);
                const int others = (node.end - node.first) - (child.end - child.first);
                m_control.advance(others * m_sets.trees.size());
            }
        };
        constexpr std::uint64_t least_shared_work = 1 << 18;
        const clade_tree::node& child = guide[guide.child_towards(at, node.first)];
        const std::uint64_t pairs = std::uint64_t(child.end - child.first) * (node.end - child.end);
        if (threads == 1 || pairs * m_sets.trees.size() < least_shared_work)
            return work(closer);
        m_control.run_workers(threads, [&](int) {
            closer_taxa own(m_sets);
            work(own);
        });
    }

    void find_sides(int a, int first, int end, closer_taxa& closer)
    {
        const int* const joints = &joint(a, 0);
        int best = 0;
        for (int b = first; b < end; ++b)
        {
            if (closer.set_other(b) || best == 0)
            {
                best = 1;
                closer.set().for_each([&](int x) { best = std::max(best, joints[x]); });
            }
            side(a, b) = best;
        }
    }

    void join(int a, int b, search_meter& meter)
    {
        if (meet_at_polytomies(a, b))
            pack(meter);
        else
            joint(a, b) = joint(b, a) = side(a, b) + side(b, a);
    }

    /// If so, `m_meeting` has the nodes.
    bool meet_at_polytomies(int a, int b)
    {
        m_control.poll(m_meeting.size());
        m_meeting.clear();
        for (const clade_tree& tree : m_sets.trees)
        {
            m_meeting.push_back(tree[tree.clade_without(a, b)].parent);
            if (tree[m_meeting.back()].children == 2)
                return false;
        }
        return true;
    }

    /// The taxa below all nodes of `m_meeting`, in groups that lie in the same child of each.
    std::map<std::vector<int>, std::vector<int>> group_by_children() const
    {
        taxon_set below(m_sets);
        below.assign(m_meeting[0]);
        for (std::size_t t = 1; t < m_meeting.size(); ++t)
            below.intersect(t, m_meeting[t]);
        std::map<std::vector<int>, std::vector<int>> groups;
        std::vector<int> children(m_meeting.size());
        below.for_each([&](int taxon) {
            for (std::size_t t = 0; t < children.size(); ++t)
                children[t] = m_sets.trees[t].child_towards(m_meeting[t], taxon);
            groups[children].push_back(taxon);
            m_control.poll(children.size());
        });
        return groups;
    }

    /// Sets `joint` for all pairs that meet at `m_meeting`, and returns the sides that make it up.
    std::vector<two_taxa> pack(search_meter& meter)
    {
        const auto by_children = group_by_children();
        std::vector<const std::vector<int>*> groups;
        const std::size_t count = by_children.size();
        std::vector<char> conflicts(count * count);
        std::vector<int> partner(count, none); // A taxon that parts from the group in every tree.
        for (const auto& [children, taxa] : by_children)
        {
            const std::size_t i = groups.size();
            groups.push_back(&taxa);
            auto other = by_children.begin();
            for (std::size_t j = 0; j < i; ++j, ++other)
                if (!std::equal(children.begin(), children.end(), other->first.begin(),
                                std::not_equal_to<>()))
                    conflicts[i * count + j] = conflicts[j * count + i] = 1;
                else
                {
                    partner[i] = other->second[0];
                    partner[j] = taxa[0];
                }
            m_control.poll(i * children.size());
        }

        // A group without a partner conflicts with all, and a weight of 0 keeps it out.
        std::vector<int> weights(count);
        std::vector<two_taxa> best_side(count);
        for (std::size_t i = 0; i < count; ++i)
            for (const int taxon : *groups[i])
                if (partner[i] != none && side(taxon, partner[i]) > weights[i])
                {
                    weights[i] = side(taxon, partner[i]);
                    best_side[i] = {taxon, partner[i]};
                }
        int total = 0;
        std::vector<two_taxa> sides;
        for (const int i : branch_packing(weights, conflicts, meter).solve())
        {
            assert(weights[i] > 0);
            total += weights[i];
            sides.push_back(best_side[i]);
        }
        for (std::size_t i = 0; i < count; ++i)
            for (std::size_t j = 0; j < count; ++j)
                if (i != j && conflicts[i * count + j] == 0)
                    for (const int a : *groups[i])
                        for (const int b : *groups[j])
                            joint(a, b) = total;
        return sides;
    }

    clade_sets m_sets;
    work_control& m_control;
    int m_taxa;
    std::vector<int> m_side;
    std::vector<int> m_joint; // 0 until it is known.
    std::vector<int> m_meeting;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
