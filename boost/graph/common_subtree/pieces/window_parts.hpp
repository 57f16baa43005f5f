// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Chooses the members of a window: those around a start, or a share of all free vertices where one
// window would be too large.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_WINDOW_PARTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_WINDOW_PARTS_HPP

#include <boost/graph/common_subtree/pieces/chosen_pairs.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class member_finder
{
public:
    member_finder(const piece_forests& problem, const chosen_pairs& pairs)
        : m_problem(problem), m_pairs(pairs)
    {
    }

    /// Keeps the members that are free and can have a partner among the others.
    void keep_useful(vertex_lists& members, label_rule rule)
    {
        m_pairs.keep_free(members);
        drop_lone_labels(members, {0, 0}, rule);
    }

    /// Lists the free vertices that a piece can reach from `u` on `x` within `depth` edges. Returns
    /// whether it can reach no others.
    bool gather_around(int u, int x, int depth, label_rule rule, vertex_lists& members)
    {
        members[0].assign(1, u);
        members[1].assign(1, x);
        std::array<std::size_t, 2> first{0, 0};
        int upward = m_problem.is_rooted ? none : x; // The one vertex whose parent is new.
        int behind = none;                           // Its child that is listed already.
        const auto can_grow = [&] {
            const bool in_g = first[0] < members[0].size();
            const bool in_h = first[1] < members[1].size();
            return m_problem.is_embedding ? in_g || in_h : in_g && in_h;
        };
        for (; depth > 0 && can_grow(); --depth)
        {
            const std::array<std::size_t, 2> end{members[0].size(), members[1].size()};
            for (const int side : {0, 1})
                for (std::size_t i = first[side]; i < end[side]; ++i)
                {
                    const int v = members[side][i];
                    const flat_forest::node& own = m_problem.forest(side).nodes[v];
                    for (int c = own.first_child; c < own.first_child + own.children; ++c)
                        if (m_pairs.is_free(side, c) && (side == 0 || c != behind))
                            members[side].push_back(c);
                }
            behind = upward;
            upward = upward == none ? none : m_problem.h.nodes[upward].parent;
            if (upward != none && m_pairs.is_free(1, upward))
                members[1].push_back(upward);
            first = end;
            drop_lone_labels(members, first, rule);
            if (members[1].back() != upward)
                upward = none;
        }
        const bool is_whole = !can_grow();
        std::sort(members[1].begin(), members[1].end());
        return is_whole;
    }

private:
    /// Of the members from `first` on, drops those whose label the others do not have.
    void drop_lone_labels(vertex_lists& members, std::array<std::size_t, 2> first, label_rule rule)
    {
        if (rule != label_rule::equal || !m_problem.has_labels())
            return;
        for (const int side : {0, 1})
        {
            ++m_stamp;
            for (std::size_t i = first[1 - side]; i < members[1 - side].size(); ++i)
            {
                const std::size_t label = m_problem.labels[1 - side][members[1 - side][i]];
                if (label >= m_stamps.size())
                    m_stamps.resize(2 * label + 1);
                m_stamps[label] = m_stamp;
            }
            const auto is_lone = [&](int v) {
                const std::size_t label = m_problem.labels[side][v];
                return label >= m_stamps.size() || m_stamps[label] != m_stamp;
            };
            plain_vector<int>& own = members[side];
            own.erase(std::remove_if(own.begin() + first[side], own.end(), is_lone), own.end());
        }
    }

    const piece_forests& m_problem;
    const chosen_pairs& m_pairs;
    plain_vector<std::uint64_t> m_stamps; // By label: `m_stamp` if the other side has it.
    std::uint64_t m_stamp = 0;
};

enum class part_rule
{
    by_parents, // Subtrees come together if they hang below the two vertices of one pair.
    evenly      // Each window gets its share of both forests.
};

/// Windows of about `size` vertices of each forest. A subtree of free vertices is cut as seldom as
/// can be.
inline std::vector<vertex_lists> cut_into_windows(const piece_forests& problem,
                                                  const chosen_pairs& pairs, part_rule rule,
                                                  std::size_t size)
{
    struct placed_vertex
    {
        double place; // The vertex of H that it belongs below, and a fraction.
        int side;
        int v;
    };
    const auto by_place = [](const placed_vertex& a, const placed_vertex& b) {
        return a.place < b.place;
    };
    const vertex_lists free = pairs.free_vertices();
    plain_vector<placed_vertex> all;
    plain_vector<int> open;
    for (const int side : {0, 1})
    {
        const flat_forest& forest = problem.forest(side);
        const auto first = static_cast<std::ptrdiff_t>(all.size());
        for (const int top : free[side])
        {
            const int parent = forest.nodes[top].parent;
            if (parent != none && pairs.is_free(side, parent))
                continue;
            const int below = rule == part_rule::evenly ? 0
                              : side == 0               ? pairs.image(parent)
                                                        : parent;
            for (open.push_back(top); !open.empty();)
            {
                const flat_forest::node& own = forest.nodes[open.back()];
                all.push_back({static_cast<double>(below), side, open.back()});
                open.pop_back();
                for (int child = own.first_child + own.children - 1; child >= own.first_child;
                     --child)
                    if (pairs.is_free(side, child))
                        open.push_back(child);
            }
        }
        std::stable_sort(all.begin() + first, all.end(), by_place);
        for (auto run = all.begin() + first; run != all.end();)
        {
            const auto end = std::upper_bound(run, all.end(), *run, by_place);
            const auto count = static_cast<double>(end - run);
            for (double rank = 0; run != end; ++run, ++rank)
                run->place += rank / count;
        }
        std::inplace_merge(all.begin(), all.begin() + first, all.end(), by_place);
    }

    std::vector<vertex_lists> windows((all.size() + 2 * size - 1) / (2 * size));
    for (std::size_t i = 0; i < all.size(); ++i)
        windows[i / (2 * size)][all[i].side].push_back(all[i].v);
    for (vertex_lists& members : windows)
        for (plain_vector<int>& list : members)
            std::sort(list.begin(), list.end());
    return windows;
}

/// Pairs with other labels are all allowed, so their table is a full one even where that of equal
/// labels is sparse. This is the size of the windows that keeps their work in proportion to that
/// table.
inline std::size_t window_size_for_any_labels(const piece_forests& problem,
                                              const chosen_pairs& pairs)
{
    constexpr double least_size = 128;
    constexpr double cost_of_sparse_pair = 8; // In pairs of a full table.
    constexpr double passes = 6;
    plain_vector<int> counts(*std::max_element(problem.labels[0].begin(), problem.labels[0].end())
                             + 1);
    for (const int label : problem.labels[0])
        ++counts[label];
    double equal_pairs = 0;
    for (const int label : problem.labels[1])
        equal_pairs += label < static_cast<int>(counts.size()) ? counts[label] : 0;
    const double work =
        std::min(cost_of_sparse_pair * equal_pairs, static_cast<double>(problem.pair_count()));
    const vertex_lists free = pairs.free_vertices();
    const std::size_t free_vertices = std::max(free[0].size(), free[1].size());
    return static_cast<std::size_t>(
        std::max(least_size, work / passes / static_cast<double>(free_vertices + 1)));
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
