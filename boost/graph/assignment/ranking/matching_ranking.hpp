// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lists the matchings of a solved problem from the best on.
//
// K. G. Murty, "An Algorithm for Ranking all the Assignments in Order of Increasing Cost", 1968,
// with the inherited duals and lazy bounds of Miller, Stone and Cox, "Optimizing Murty's Ranked
// Assignment Method", 1997.

#ifndef BOOST_GRAPH_ASSIGNMENT_RANKING_MATCHING_RANKING_HPP
#define BOOST_GRAPH_ASSIGNMENT_RANKING_MATCHING_RANKING_HPP

#include <boost/graph/assignment/ranking/detour_search.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A listed matching splits the others of its subproblem into *branches*, one for each open seat:
/// there the rows before it keep their places, and its own row does not. A branch waits in a queue
/// as a few numbers, and is searched only when its bound comes up. So only listed matchings are
/// stored.
///
/// The row that a branch moves stays the first open one. Hence no other open row is barred from a
/// place.
template <class Score, class State>
class matching_ranking
{
public:
    explicit matching_ranking(const State& state) : m_search(state)
    {
        m_listed.push_back({m_search.optimum(), 0, no_parent, none});
    }

    /// The seats of the matching that the ranking stands at, in no order.
    const line_vector<seat<Score>>& seats() const { return m_listed.back().matching.seats; }

    /// False after the last matching.
    bool advance()
    {
        split_last();
        while (!m_queue.empty())
        {
            std::pop_heap(m_queue.begin(), m_queue.end());
            branch next = m_queue.back();
            m_queue.pop_back();

            // The next matchings are close together, so most branches never need a full search.
            const Score loss = m_listed[next.parent].loss;
            const Score horizon =
                next.is_exact ? search_type::unreached : next.length + next.loss / 2;
            const Score length = search(next, horizon);
            if (length == search_type::unreached)
                continue;
            if (next.is_exact
                || (length <= horizon
                    && (m_queue.empty() || loss + length <= m_queue.front().loss)))
            {
                list(next, loss + length);
                return true;
            }
            push({loss + length, length, next.parent, next.seat, length <= horizon});
        }
        return false;
    }

private:
    using search_type = detour_search<Score, State>;
    static constexpr std::size_t no_parent = SIZE_MAX;

    struct listed
    {
        seating<Score> matching;
        Score loss;                // Against the optimum.
        std::size_t barred_before; // The matching from which the first open row last moved,
        int barred;                // and the place that it left.
    };

    struct branch
    {
        Score loss;   // A lower bound on that of its best matching, unless `is_exact`.
        Score length; // The same, against the parent.
        std::size_t parent;
        int seat;
        bool is_exact;

        bool operator<(const branch& other) const
        {
            return loss != other.loss ? loss > other.loss : !is_exact && other.is_exact;
        }
    };

    struct bounded_seat
    {
        Score bound;
        seat<Score> own;
    };

    void push(const branch& waiting)
    {
        m_queue.push_back(waiting);
        std::push_heap(m_queue.begin(), m_queue.end());
    }

    /// The rows that are dearest to move come first. The promising branches then have few open
    /// rows.
    void split_last()
    {
        listed& last = m_listed.back();
        line_vector<seat<Score>>& seats = last.matching.seats;
        const int first = last.matching.first_open;
        m_search.enter(last.matching);
        m_entered = no_parent;
        m_order.clear();
        for (int i = first; i < static_cast<int>(seats.size()); ++i)
            m_order.push_back({m_search.first_step(i, first), seats[i]});
        if (m_order.empty())
            return;
        std::sort(m_order.begin() + (last.barred == none ? 0 : 1), m_order.end(),
                  [](const bounded_seat& a, const bounded_seat& b) { return a.bound > b.bound; });
        int place = first;
        for (const auto& [bound, own] : m_order)
        {
            if (bound != search_type::unreached)
                push({last.loss + bound, bound, m_listed.size() - 1, place, false});
            seats[place++] = own;
        }
    }

    bool inherits_bars(const branch& own) const
    {
        return own.seat == m_listed[own.parent].matching.first_open;
    }

    void set_bars(const branch& own, bool is_barred)
    {
        for (std::size_t at = inherits_bars(own) ? own.parent : no_parent;
             at != no_parent && m_listed[at].barred != none; at = m_listed[at].barred_before)
            m_search.set_barred(m_listed[at].barred, is_barred);
    }

    Score search(const branch& own, Score horizon)
    {
        if (std::exchange(m_entered, own.parent) != own.parent)
            m_search.enter(m_listed[own.parent].matching);
        set_bars(own, true);
        const Score length = m_search.run(own.seat, horizon);
        set_bars(own, false);
        return length;
    }

    void list(const branch& own, Score loss)
    {
        m_listed.push_back({m_search.result(), loss, inherits_bars(own) ? own.parent : no_parent,
                            m_listed[own.parent].matching.seats[own.seat].place});
    }

    search_type m_search;
    std::deque<listed> m_listed;
    std::vector<branch> m_queue;
    std::vector<bounded_seat> m_order;
    std::size_t m_entered = no_parent; // The matching that `m_search` has entered.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
