// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Counts the matchings of a tight graph, where each option may stand for several.
//
// That is a permanent, and hard in general. Options that no matching uses are dropped, the rest
// falls into independent parts, and within a part equal lines are counted together.

#ifndef BOOST_GRAPH_ASSIGNMENT_TIES_MATCHING_COUNT_HPP
#define BOOST_GRAPH_ASSIGNMENT_TIES_MATCHING_COUNT_HPP

#include <boost/graph/assignment/ties/exchange_graph.hpp>
#include <boost/graph/support/disjoint_parts.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// As many states as 20 distinct lines make.
inline constexpr std::size_t max_counting_states = std::size_t(1) << 20;

/// A connected part of a tight graph.
template <class Count>
class tied_lines
{
public:
    /// A row or column. Its pairs are (line of the other side, factor), in the order of those
    /// lines.
    struct line
    {
        bool is_optional;
        plain_vector<std::pair<int, const Count*>> pairs;
    };

    std::array<std::vector<line>, 2> sides;

    /// Nothing if both sides need too many states. `poll(work)` may throw to stop.
    template <class Poll>
    std::optional<Count> count(Poll poll) const
    {
        const std::array<grouping, 2> groupings{group(0), group(1)};
        const int side = groupings[1].states < groupings[0].states ? 1 : 0;
        const grouping& groups = groupings[side];
        if (groups.states > max_counting_states)
            return std::nullopt;

        // A state says how many lines of each group are taken, as the digits of one number.
        std::vector<Count> ways(groups.states);
        ways[0] = 1;
        for (const line& next : sides[1 - side])
            for (std::size_t state = ways.size(); state-- > 0;)
            {
                if (ways[state] == 0)
                    continue;
                for (const auto& [other, factor] : next.pairs)
                    if (const digit& d = groups.digits[other]; d.taken(state) < d.most)
                        ways[state + d.unit] +=
                            ways[state] * (d.members - d.taken(state)) * *factor;
                if (!next.is_optional)
                    ways[state] = 0;
                poll(next.pairs.size());
            }

        Count total = 0;
        for (std::size_t state = 0; state < ways.size(); ++state)
        {
            bool covers = ways[state] != 0;
            for (std::size_t i = 0; covers && i < groups.digits.size(); ++i)
                covers = sides[side][i].is_optional
                         || groups.digits[i].taken(state) == groups.digits[i].members;
            if (covers)
                total += ways[state];
        }
        return total;
    }

private:
    /// A group's first line stands for it. The others have no members.
    struct digit
    {
        std::size_t members = 0;
        std::size_t most = 0;
        std::size_t unit = 1;

        std::size_t taken(std::size_t state) const
        {
            return most == 0 ? 0 : state / unit % (most + 1);
        }
    };

    struct grouping
    {
        plain_vector<digit> digits; // By line.
        std::size_t states = 1;
    };

    static bool comes_before(const line* a, const line* b)
    {
        if (a->is_optional != b->is_optional)
            return b->is_optional;
        return std::lexicographical_compare(a->pairs.begin(), a->pairs.end(), b->pairs.begin(),
                                            b->pairs.end(), [](const auto& x, const auto& y) {
                                                return x.first != y.first
                                                           ? x.first < y.first
                                                           : x.second != y.second
                                                                 && *x.second < *y.second;
                                            });
    }

    grouping group(int side) const
    {
        const std::vector<line>& lines = sides[side];
        grouping result{plain_vector<digit>(lines.size())};
        std::map<const line*, std::size_t, decltype(&comes_before)> first_of(&comes_before);
        for (std::size_t i = 0; i < lines.size(); ++i)
            ++result.digits[first_of.emplace(&lines[i], i).first->second].members;
        for (std::size_t i = 0; i < lines.size() && result.states <= max_counting_states; ++i)
        {
            digit& d = result.digits[i];
            d.most = std::min(d.members, lines[i].pairs.size());
            d.unit = result.states;
            result.states = d.most < max_counting_states / d.unit ? d.unit * (d.most + 1)
                                                                  : max_counting_states + 1;
        }
        return result;
    }
};

/// Splits a tight graph into connected parts. `factor(option)` points to how many ways an option
/// with a column stands for.
template <class Count, class Factor>
std::vector<tied_lines<Count>> split_ties(const tight_graph& graph, Factor factor)
{
    disjoint_parts parts(graph.rows() + graph.columns());
    graph.for_each_pair(
        [&](int row, int option) { parts.join(row, graph.rows() + graph.column[option]); });

    std::vector<tied_lines<Count>> tied;
    std::vector<int> part_of(graph.rows() + graph.columns(), none); // By leader.
    std::vector<int> place(part_of.size(), none);
    const auto line_of = [&](int node) -> auto&
    {
        int& part = part_of[parts.leader(node)];
        if (part == none)
        {
            part = static_cast<int>(tied.size());
            tied.emplace_back();
        }
        const bool is_column = node >= graph.rows();
        auto& lines = tied[part].sides[is_column];
        if (place[node] == none)
        {
            place[node] = static_cast<int>(lines.size());
            lines.push_back({is_column ? graph.is_optional[node - graph.rows()] != 0
                                       : graph.column[graph.first_option[node]] == none,
                             {}});
        }
        return lines[place[node]];
    };
    for (int node = 0; node < graph.rows() + graph.columns(); ++node)
        line_of(node);
    graph.for_each_pair([&](int row, int option) {
        const int column = graph.rows() + graph.column[option];
        const Count* const ways = factor(option);
        line_of(row).pairs.emplace_back(place[column], ways);
        line_of(column).pairs.emplace_back(place[row], ways);
    });
    return tied;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
