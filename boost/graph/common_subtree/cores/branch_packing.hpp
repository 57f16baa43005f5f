// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The heaviest set of groups of taxa of which no two share a branch of a polytomy.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_BRANCH_PACKING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_BRANCH_PACKING_HPP

#include <boost/graph/common_subtree/rings/bbp_solver.hpp>
#include <boost/graph/common_subtree/rings/search_meter.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// For two trees this is a matching, and from three on it is NP-hard. It is solved as an
/// independent set, by branch and bound in each component of the conflicts.
class branch_packing
{
public:
    /// `conflicts` is a square matrix, with a row for each weight.
    branch_packing(const std::vector<int>& weights, const std::vector<char>& conflicts,
                   search_meter& meter)
        : m_weights(weights), m_conflicts(conflicts), m_meter(meter)
    {
    }

    /// If the meter runs out, the set is valid but may not be the heaviest.
    std::vector<int> solve()
    {
        const int count = static_cast<int>(m_weights.size());
        std::vector<int> chosen;
        std::vector<char> is_reached(count);
        for (int start = 0; start < count; ++start)
        {
            if (std::exchange(is_reached[start], 1) != 0)
                continue;
            std::vector<int> component{start};
            for (std::size_t next = 0; next < component.size(); ++next)
                for (int other = 0; other < count; ++other)
                    if (conflict(component[next], other)
                        && std::exchange(is_reached[other], 1) == 0)
                        component.push_back(other);
            solve_component(std::move(component));
            chosen.insert(chosen.end(), m_best.begin(), m_best.end());
        }
        return chosen;
    }

private:
    struct candidate
    {
        int group;
        int bound; // On the weight of a set of this candidate and those before it.
    };

    struct level
    {
        std::vector<candidate> candidates;
        int weight; // Of the groups that are taken above it.
    };

    bool conflict(int a, int b) const { return m_conflicts[a * m_weights.size() + b] != 0; }

    void solve_component(std::vector<int> groups)
    {
        int best_weight = 0;
        m_best.clear();
        sort_by_weight(groups);
        for (const int group : groups)
            if (std::none_of(m_best.begin(), m_best.end(),
                             [&](int g) { return conflict(g, group); }))
            {
                m_best.push_back(group);
                best_weight += m_weights[group];
            }

        std::vector<int> taken;
        std::vector<level> levels{{cover_by_cliques(groups), 0}};
        while (!levels.empty())
        {
            level& here = levels.back();
            if (here.candidates.empty()
                || here.weight + here.candidates.back().bound <= best_weight)
            {
                levels.pop_back();
                continue;
            }
            if (m_meter.is_spent())
                return;
            const int group = here.candidates.back().group;
            const int weight = here.weight + m_weights[group];
            here.candidates.pop_back();
            taken.resize(levels.size());
            taken.back() = group;
            if (weight > best_weight)
            {
                best_weight = weight;
                m_best = taken;
            }
            groups.clear();
            for (const candidate& other : here.candidates)
                if (!conflict(group, other.group))
                    groups.push_back(other.group);
            m_meter.count(here.candidates.size() + groups.size() * groups.size() / 4 + 1);
            sort_by_weight(groups);
            levels.push_back({cover_by_cliques(groups), weight});
        }
    }

    void sort_by_weight(std::vector<int>& groups) const
    {
        std::sort(groups.begin(), groups.end(), [&](int a, int b) {
            return std::pair(m_weights[b], a) < std::pair(m_weights[a], b);
        });
    }

    /// Of groups that all conflict, a set has at most one. `groups` come heaviest first.
    std::vector<candidate> cover_by_cliques(std::vector<int> groups) const
    {
        std::vector<candidate> covered;
        covered.reserve(groups.size());
        for (int bound = 0; !groups.empty();)
        {
            const auto clique = static_cast<std::ptrdiff_t>(covered.size());
            bound += m_weights[groups.front()];
            std::size_t left = 0;
            for (const int group : groups)
                if (std::all_of(covered.begin() + clique, covered.end(),
                                [&](const candidate& c) { return conflict(group, c.group); }))
                    covered.push_back({group, bound});
                else
                    groups[left++] = group;
            groups.resize(left);
        }
        return covered;
    }

    const std::vector<int>& m_weights;
    const std::vector<char>& m_conflicts;
    search_meter& m_meter;
    std::vector<int> m_best;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
