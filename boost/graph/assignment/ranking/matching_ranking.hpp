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
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A listed matching splits the others of its subproblem into *branches*, one for each open seat:
/// there the rows before it keep their places, and its own row does not. A branch waits in a queue
/// as a few numbers, and is searched in full only when its bound comes up. So only listed matchings
/// are stored.
///
/// The row that a branch moves stays the first open one. Hence no other open row is barred from a
/// place.
template <class Score>
class matching_ranking
{
public:
    matching_ranking(const gain_matrix<Score>& gains, const matching_state<Score>& optimum)
        : m_search(gains, optimum)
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

            if (!refine(next))
                continue;
            if (next.is_exact && (m_queue.empty() || next.loss <= m_queue.front().loss))
            {
                list(next);
                return true;
            }
            push(next);
        }
        return false;
    }

private:
    using search_type = detour_search<Score>;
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

    BOOST_GRAPH_NOINLINE void push(const branch& waiting)
    {
        m_queue.push_back(waiting);
        std::push_heap(m_queue.begin(), m_queue.end());
    }

    /// Puts the rows that are dearest to move first, so that the promising branches have few open
    /// rows. It is enough to know the cheap detours exactly. Later matchings keep this order.
    void order_seats(seating<Score>& optimum)
    {
        constexpr int enough = 32;
        const auto count = static_cast<int>(optimum.seats.size());
        m_search.enter(optimum);
        plain_vector<bounded_seat> order;
        for (const seat<Score>& own : optimum.seats)
            order.push_back({0, own});
        const auto is_dearer = [](const bounded_seat& a, const bounded_seat& b) {
            return a.bound > b.bound;
        };
        Score horizon = 0;
        for (int unknown = count;
             unknown > 0 && count - unknown < enough && horizon != search_type::unreached;)
        {
            for (int i = 0; i < unknown; ++i)
                if (order[i].bound <= horizon)
                    order[i].bound = m_search.run(order[i].own.row, 0, horizon);
            std::make_heap(order.begin(), order.begin() + unknown, is_dearer);
            std::sort_heap(order.begin(), order.begin() + unknown, is_dearer);
            while (unknown > 0 && order[unknown - 1].bound <= horizon)
                --unknown;
            const Score next = order[unknown / 2].bound;
            horizon = next == search_type::unreached ? next : next + horizon / 2;
        }
        for (int i = 0; i < count; ++i)
            optimum.seats[i] = order[i].own;
        m_entered = no_parent;
    }

    void split_last()
    {
        const std::size_t parent = m_listed.size() - 1;
        listed& last = m_listed.back();
        if (parent == 0)
            order_seats(last.matching);
        for (int i = last.matching.first_open; i < static_cast<int>(last.matching.seats.size());
             ++i)
            if (branch own{last.loss, 0, parent, i, false}; refine(own))
                push(own);
    }

    bool inherits_bars(const branch& own) const
    {
        return own.seat == m_listed[own.parent].matching.first_open;
    }

    void set_bars(const branch& own, place_access access)
    {
        for (std::size_t at = inherits_bars(own) ? own.parent : no_parent;
             at != no_parent && m_listed[at].barred != none; at = m_listed[at].barred_before)
            m_search.set_access(m_listed[at].barred, access);
    }

    /// Raises a branch's bound or makes it exact, and returns false if the branch is empty. The
    /// next matchings are close together, so a search need look only a little beyond the bound.
    BOOST_GRAPH_NOINLINE bool refine(branch& own)
    {
        if (std::exchange(m_entered, own.parent) != own.parent)
            m_search.enter(m_listed[own.parent].matching);
        const Score horizon = own.length + own.loss / 3;
        set_bars(own, place_access::barred);
        own.length = m_search.run(own.seat, own.seat, horizon);
        set_bars(own, place_access::open);
        if (own.length == search_type::unreached)
            return false;
        own.loss = m_listed[own.parent].loss + own.length;
        own.is_exact = own.length <= horizon;
        return true;
    }

    void list(const branch& own)
    {
        m_listed.push_back({m_search.result(), own.loss,
                            inherits_bars(own) ? own.parent : no_parent,
                            m_listed[own.parent].matching.seats[own.seat].place});
        m_entered = no_parent; // It may have moved.
    }

    search_type m_search;
    std::vector<listed> m_listed;
    plain_vector<branch> m_queue;
    std::size_t m_entered = no_parent; // The matching that `m_search` has entered.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
