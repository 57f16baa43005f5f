// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The cheapest way to move one row of a matching from its place, while some rows keep theirs.

#ifndef BOOST_GRAPH_ASSIGNMENT_RANKING_DETOUR_SEARCH_HPP
#define BOOST_GRAPH_ASSIGNMENT_RANKING_DETOUR_SEARCH_HPP

#include <boost/graph/assignment/assignment_poll.hpp>
#include <boost/graph/assignment/ranking/ranked_options.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A row with its place in some matching.
template <class Score>
struct seat
{
    int row;
    int place;
    Score slack;
    Score rise; // Of the place's dual since the optimum. It is never negative.
};

/// A matching that is the best of those in which the rows before `first_open` keep their places.
template <class Score>
struct seating
{
    line_vector<seat<Score>> seats;
    int first_open = 0;
    Score free_dual = 0; // All free places have this dual.
};

enum class place_access : char
{
    open,
    barred
};

/// Dijkstra's algorithm over the seats. A row that moves displaces another, or takes a free place.
/// The free places act as one more node, the *pool*, from which any place may be given up in turn.
/// The path ends where the first row's place is taken or given up.
///
/// Duals only rise, so a row's options can be read by rising slack until that alone is too much.
template <class Score>
class detour_search
{
public:
    static constexpr Score unreached = highest_score<Score>();

    detour_search(const gain_matrix<Score>& gains, const matching_state<Score>& optimum)
        : m_options(gains, optimum), m_pool(gains.size(row_side)),
          m_seat_at(m_options.places(), none), m_access(m_options.places(), place_access::open),
          m_nodes(m_pool + 1)
    {
    }

    seating<Score> optimum() const
    {
        seating<Score> best;
        for (int row = 0; row < m_pool; ++row)
            best.seats.push_back({row, m_options.first_place(row), 0, 0});
        return best;
    }

    /// `matching` must outlive the searches in it.
    BOOST_GRAPH_NOINLINE void enter(const seating<Score>& matching)
    {
        for (const int place : m_taken)
            m_seat_at[place] = none;
        m_taken.clear();
        m_matching = &matching;
        for (int i = 0; i < m_pool; ++i)
        {
            m_seat_at[matching.seats[i].place] = i;
            m_taken.push_back(matching.seats[i].place);
        }
    }

    /// Only the row that a search starts from is kept out of a barred place.
    void set_access(int place, place_access access) { m_access[place] = access; }

    /// The seats before `first_open` are kept. Returns the length of the detour if that is at most
    /// `horizon`, and else a lower bound above the horizon, which is `unreached` if there is none.
    Score run(int start, int first_open, Score horizon)
    {
        assert(m_matching && first_open <= start && start < m_pool);
        for (const int i : m_reached)
            m_nodes[i] = {};
        m_reached.clear();
        m_heap.clear();
        m_start = start;
        m_first_open = first_open;
        m_horizon = horizon;
        m_beyond = unreached;
        scan_row(start, 0);
        while (!m_heap.empty() && m_heap.front().distance < length())
        {
            const label top = m_heap.front();
            std::pop_heap(m_heap.begin(), m_heap.end());
            m_heap.pop_back();
            if (top.distance != m_nodes[top.node].distance)
                continue;
            if (top.node == m_pool)
                scan_pool(top.distance);
            else
                scan_row(top.node, top.distance);
        }
        note_work(16 * static_cast<std::int64_t>(1 + m_reached.size()));
        return length() <= horizon ? length() : m_beyond;
    }

    /// The matching after the detour that `run` found.
    seating<Score> result() const
    {
        assert(length() != unreached);
        seating<Score> next = *m_matching;
        next.first_open = m_first_open;
        for (const int i : m_reached)
            if (m_nodes[i].distance < length())
                (i == m_pool ? next.free_dual : next.seats[i].rise) +=
                    length() - m_nodes[i].distance;
        // Backwards along the path, each row takes over the place, and its rise, of the one after.
        seat<Score> vacated = next.seats[m_start];
        int i = m_start;
        do
        {
            const node& step = m_nodes[i];
            const Score rise =
                i == m_pool ? next.free_dual - m_options.dual(step.place) : vacated.rise;
            if (step.from != m_pool)
            {
                vacated = next.seats[step.from];
                next.seats[step.from] = {vacated.row, step.place, step.slack,
                                         std::max(rise, Score(0))};
            }
            i = step.from;
        } while (i != m_start);
        return next;
    }

private:
    /// How a seat's place, or the pool, was reached.
    struct node
    {
        Score distance = unreached;
        Score slack = 0;
        int from = none;
        int place = none;
    };

    struct label
    {
        Score distance;
        int node;

        bool operator<(const label& other) const { return distance > other.distance; }
    };

    Score length() const { return m_nodes[m_start].distance; }

    Score rise_at(int place) const
    {
        const int holder = m_seat_at[place];
        return holder != none ? m_matching->seats[holder].rise
                              : std::max(m_matching->free_dual - m_options.dual(place), Score(0));
    }

    /// Whether a path of this length is of no use to this search.
    bool is_too_long(Score distance)
    {
        if (distance > m_horizon)
            m_beyond = std::min(m_beyond, distance);
        return distance > m_horizon || distance >= length();
    }

    void reach(int target, const node& step)
    {
        if (step.distance >= m_nodes[target].distance || is_too_long(step.distance))
            return;
        if (m_nodes[target].distance == unreached)
            m_reached.push_back(target);
        m_nodes[target] = step;
        m_heap.push_back({step.distance, target});
        std::push_heap(m_heap.begin(), m_heap.end());
    }

    // Rounding must not reopen a node that is settled, so no step counts as less than zero.

    BOOST_GRAPH_NOINLINE void scan_row(int from, Score distance)
    {
        const seat<Score>& own = m_matching->seats[from];
        const Score base = distance - own.slack - own.rise;
        for (std::size_t rank = 0;; ++rank)
        {
            const auto* const next = m_options.at(own.row, rank);
            if (!next || is_too_long(base + next->slack))
                return;
            const int holder = m_seat_at[next->place];
            if (holder == from || (holder != none && holder < m_first_open)
                || (from == m_start && m_access[next->place] == place_access::barred))
                continue;
            reach(holder == none ? m_pool : holder,
                  {std::max(distance, base + next->slack + rise_at(next->place)), next->slack, from,
                   next->place});
        }
    }

    void scan_pool(Score distance)
    {
        const Score base = distance - m_matching->free_dual;
        for (int i = m_first_open; i < m_pool; ++i)
        {
            const seat<Score>& own = m_matching->seats[i];
            if (m_options.may_stay_free(own.place))
                reach(i, {std::max(distance, base + m_options.dual(own.place) + own.rise), 0,
                          m_pool, own.place});
        }
    }

    ranked_options<Score> m_options;
    int m_pool; // Its number follows those of the seats.
    const seating<Score>* m_matching = nullptr;
    line_vector<int> m_seat_at; // By place.
    line_vector<int> m_taken;
    line_vector<place_access> m_access;
    plain_vector<node> m_nodes;
    line_vector<int> m_reached;
    plain_vector<label> m_heap;
    int m_start = 0;
    int m_first_open = 0;
    Score m_horizon = 0;
    Score m_beyond = 0; // The shortest path that was cut off by the horizon.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
