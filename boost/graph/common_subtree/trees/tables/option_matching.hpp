// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The matching at one vertex pair, where few children and neighbours fit together.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_OPTION_MATCHING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_OPTION_MATCHING_HPP

#include <boost/config.hpp>
#include <boost/graph/assignment/sparse/sparse_matching.hpp>
#include <boost/graph/assignment/ties/tight_graph.hpp>
#include <boost/graph/common_subtree/forest/rising_chain.hpp>
#include <boost/graph/support/flat_edge.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Without lanes, narrow scores gain nothing.
template <class Score>
using sparse_sum = std::conditional_t<is_exact<Score> && sizeof(Score) < 8, std::int64_t, Score>;

/// The memory of one option, with all that its matching holds for it.
inline constexpr std::size_t matched_option_bytes = 96;

/// A child of G's vertex can take a neighbour of H's vertex. Both are given by their positions.
template <class Score>
struct branch_option
{
    int child;
    int neighbour;
    Score gain;
};

/// Matches by a list of options, in time that follows their number.
template <class Score>
class option_matching
{
public:
    using option = branch_option<Score>;

    struct chosen_option
    {
        int child;
        int neighbour;
        Score loss; // What the total loses without this neighbour.
    };

    option_matching(int most_children, int most_neighbours)
        : m_line_of_child(most_children, none), m_line_of_neighbour(most_neighbours, none)
    {
    }

    /// Returns the best total.
    BOOST_NOINLINE Score solve(const plain_vector<option>& options)
    {
        m_chosen.clear();
        if (m_solve_in_order)
            return (this->*m_solve_in_order)(options);
        number_lines(options);
        const auto count = static_cast<int>(options.size());
        if (m_children == count || m_lines - m_children == count)
            return solve_stars(options);
        return solve_in_general(options);
    }

    /// From now on, the chosen children and neighbours rise together, and no loss is given. A
    /// program that never calls this does not compile that search.
    void keep_order() { m_solve_in_order = &option_matching::solve_in_order; }

    const plain_vector<chosen_option>& chosen() const { return m_chosen; }

    /// All best matchings. The options must rise by child and then by neighbour.
    static tight_graph ties(const plain_vector<option>& options, int children, int neighbours,
                            Score tolerance)
    {
        flat_edges ends;
        ends.reserve(options.size());
        for (const option& o : options)
            ends.push_back({o.child, children + o.neighbour});
        const gain_lists<Score> lists(children + neighbours, ends,
                                      [&](int i) { return options[i].gain; });
        const sparse_matching<Score> matching = match_children(lists, children);
        const auto may_stay_free = [&](int line) {
            return matching.mate(line) == none || matching.dual(line) <= tolerance;
        };

        tight_graph graph;
        auto next = options.begin();
        for (int child = 0; child < children; ++child)
        {
            if (may_stay_free(child))
                graph.add_option(none, matching.mate(child) == none);
            for (; next != options.end() && next->child == child; ++next)
            {
                const int line = children + next->neighbour;
                const bool is_chosen = matching.mate(child) == line;
                if (is_chosen
                    || matching.dual(child) + matching.dual(line) - next->gain <= tolerance)
                    graph.add_option(next->neighbour, is_chosen);
            }
            graph.end_row();
        }
        assert(next == options.end());
        for (int line = children; line < children + neighbours; ++line)
            graph.is_optional.push_back(may_stay_free(line));
        return graph;
    }

private:
    struct priced_child
    {
        Score cost;
        int child;

        bool operator<(const priced_child& other) const { return cost > other.cost; }
    };

    Score solve_in_order(const plain_vector<option>& options)
    {
        plain_vector<chain_member<Score>> chain;
        for (const option& o : options)
            chain.push_back({o.child, o.neighbour, o.gain});
        // The neighbours of one child fall, so that a rising chain has only one of them.
        std::sort(chain.begin(), chain.end(), [](const auto& a, const auto& b) {
            return a.vertex != b.vertex ? a.vertex < b.vertex : a.key > b.key;
        });
        keep_rising_chain(chain);
        Score total = 0;
        for (const chain_member<Score>& link : chain)
        {
            total += link.weight;
            m_chosen.push_back({link.vertex, link.key, 0});
        }
        return total;
    }

    static sparse_matching<Score> match_children(const gain_lists<Score>& lists, int children)
    {
        sparse_matching<Score> matching(lists);
        for (int child = 0; child < children; ++child)
        {
            matching.price(child, none);
            matching.augment(child);
        }
        return matching;
    }

    /// Numbers the children that have options, and after them the neighbours that have some.
    void number_lines(const plain_vector<option>& options)
    {
        m_ends.resize(options.size());
        m_lines = 0;
        const auto number = [this](int& line) { return line != none ? line : line = m_lines++; };
        for (std::size_t i = 0; i < options.size(); ++i)
            m_ends[i].source = number(m_line_of_child[options[i].child]);
        m_children = m_lines;
        for (std::size_t i = 0; i < options.size(); ++i)
            m_ends[i].target = number(m_line_of_neighbour[options[i].neighbour]);
        for (const option& o : options)
        {
            assert(o.gain > 0);
            m_line_of_child[o.child] = m_line_of_neighbour[o.neighbour] = none;
        }
    }

    /// Where each child has one option, each neighbour is the centre of a star, or else the other
    /// way round. A centre takes its best option. A child that loses it has its second best left.
    Score solve_stars(const plain_vector<option>& options)
    {
        const bool centres_are_children = m_children < static_cast<int>(options.size());
        const int centres = centres_are_children ? m_children : m_lines - m_children;
        m_chosen.resize(centres, {none, none, 0});
        m_gains.assign(centres, 0);
        for (std::size_t i = 0; i < options.size(); ++i)
        {
            const auto [child, neighbour, gain] = options[i];
            const int centre =
                centres_are_children ? m_ends[i].source : m_ends[i].target - m_children;
            Score& best = m_gains[centre];
            if (gain > best)
            {
                m_chosen[centre] = {child, neighbour, centres_are_children ? gain - best : gain};
                best = gain;
            }
            else if (centres_are_children)
                m_chosen[centre].loss = std::min<Score>(m_chosen[centre].loss, best - gain);
        }
        Score total = 0;
        for (const Score gain : m_gains)
            total += gain;
        return total;
    }

    Score solve_in_general(const plain_vector<option>& options)
    {
        const gain_lists<Score> lists(m_lines, m_ends, [&](int i) { return options[i].gain; });
        const sparse_matching<Score> matching = match_children(lists, m_children);
        const plain_vector<Score> costs = costs_of_moving(lists, matching);
        Score total = 0;
        for (std::size_t i = 0; i < options.size(); ++i)
            if (const auto [child, neighbour] = m_ends[i]; matching.mate(child) == neighbour)
            {
                total += options[i].gain;
                m_chosen.push_back({options[i].child, options[i].neighbour,
                                    matching.dual(neighbour) + costs[child]});
            }
        return total;
    }

    /// For each child, the least reduced cost of placing it anew once its neighbour is gone. It can
    /// stay free, take a free neighbour, or push another child on. One run of Dijkstra's algorithm
    /// finds all, as in `dense_matching::removal_losses`.
    plain_vector<Score> costs_of_moving(const gain_lists<Score>& lists,
                                        const sparse_matching<Score>& matching) const
    {
        plain_vector<Score> costs(m_children);
        plain_vector<priced_child> open; // A heap.
        const auto lower = [&](int child, Score cost) {
            open.push_back({costs[child] = cost, child});
            std::push_heap(open.begin(), open.end());
        };
        const auto offer = [&](int neighbour, Score onward) {
            for (const auto& arc : lists[neighbour])
            {
                const Score slack = matching.dual(arc.head) + matching.dual(neighbour) - arc.gain;
                if (const Score cost = onward + std::max<Score>(slack, 0); cost < costs[arc.head])
                    lower(arc.head, cost);
            }
        };
        for (int child = 0; child < m_children; ++child)
            lower(child, matching.dual(child));
        for (int neighbour = m_children; neighbour < m_lines; ++neighbour)
            if (matching.mate(neighbour) == none)
                offer(neighbour, 0);
        while (!open.empty())
        {
            const auto [cost, child] = open.front();
            std::pop_heap(open.begin(), open.end());
            open.pop_back();
            if (cost == costs[child] && matching.mate(child) != none)
                offer(matching.mate(child), cost);
        }
        return costs;
    }

    Score (option_matching::*m_solve_in_order)(const plain_vector<option>&) = nullptr;
    plain_vector<int> m_line_of_child;     // `none` between calls.
    plain_vector<int> m_line_of_neighbour; // Likewise.
    flat_edges m_ends;                     // By option: its two lines.
    int m_children = 0;
    int m_lines = 0;
    plain_vector<Score> m_gains;
    plain_vector<chosen_option> m_chosen;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
