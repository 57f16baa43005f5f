// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solves a large dense problem on a few entries of each row, which stay in the cache.
//
// The result is only a start. It is often optimal, and the dense searches then confirm it in one
// pass over the matrix.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SHORTLIST_SOLVER_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SHORTLIST_SOLVER_HPP

#include <boost/graph/assignment/dense/assignment_hint.hpp>
#include <boost/graph/assignment/dense/shortlists.hpp>
#include <boost/graph/assignment/sparse/sparse_matching.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A row's floor is the bound of its list, so a search that would need a column beyond a list
/// leaves that row free, to be read again.
class shortlist_solver
{
public:
    explicit shortlist_solver(const row_market& market)
        : m_rows(market.rows()), m_columns(market.columns()), m_row_floor(market.row_floor()),
          m_lists(market), m_matching(m_lists), m_prices(m_lists.first_row(), shortlists::infinite)
    {
    }

    /// Improves a hint by searches, until they grow long. Returns how many rows are left free since
    /// they have more equal profits than a list holds.
    int search(assignment_hint<double>& hint)
    {
        adopt(hint);
        augment_all(scans_before_auction);
        write_to(hint);
        int tied = 0;
        for (int v = m_lists.first_row(); v < m_lists.first_row() + m_rows; ++v)
            tied += m_matching.mate(v) == none && m_matching.floor(v) > m_row_floor && is_spent(v)
                        ? 1
                        : 0;
        return tied;
    }

    /// Replaces a hint by the outcome of an auction, and of searches from there.
    void sell_and_search(assignment_hint<double>& hint)
    {
        m_lists.loosen_bounds(hold_auction(m_lists, fineness, hint));
        adopt(hint);
        augment_all(scans_after_auction);
        write_to(hint);
    }

private:
    static constexpr int scans_before_auction = 32; // For each row.
    static constexpr int scans_after_auction = 400;
    static constexpr double fineness = 16384; // Small steps hardly ever read a row.

    void write_to(assignment_hint<double>& hint) const
    {
        for (int column = 0; column < m_columns; ++column)
            hint.duals[column_side][column] = m_matching.dual(column);
        for (int row = 0; row < m_rows; ++row)
            hint.column_of[row] = m_matching.mate(m_lists.first_row() + row);
    }

    void adopt(const assignment_hint<double>& hint)
    {
        assert(static_cast<int>(hint.duals[column_side].size()) == m_columns);
        assert(static_cast<int>(hint.column_of.size()) == m_rows);
        for (int column = 0; column < m_columns; ++column)
            m_matching.restart(column, m_prices[column] = hint.duals[column_side][column]);
        m_waiting.clear();
        for (int row = 0; row < m_rows; ++row)
        {
            const int v = m_lists.first_row() + row;
            m_matching.restart(v, 0);
            price(v, hint.column_of[row]);
            if (m_matching.mate(v) == none)
                m_waiting.push_back(v);
        }
    }

    bool is_spent(int v) const
    {
        return offer::among(m_lists[v], m_prices.data()).best <= m_lists.bound(v);
    }

    /// If all of a fresh list ties with its bound, the row is at its floor, and no search begins
    /// there. The dense searches, which see all those ties at once, do better.
    void price(int v, int suggested)
    {
        if (is_spent(v))
            m_lists.read(v, m_prices.data());
        m_matching.set_floor(v, std::max(m_row_floor, m_lists.bound(v)));
        m_matching.price(v, suggested);
        // A list may leave out the row's own column, among others that are as good.
        if (suggested != none && m_matching.mate(v) == none && m_matching.mate(suggested) == none
            && is_tight_pair<false>(m_matching.dual(v), m_prices[suggested],
                                    m_lists.gain(v, suggested)))
            m_matching.match(v, suggested);
    }

    /// Gives up after as much work for each row as `patience` scans of a list.
    void augment_all(int patience)
    {
        const auto work = [&] {
            return m_matching.scans() + m_lists.readings() * (8 + m_columns / 128);
        };
        const std::int64_t most_work = work() + std::int64_t(patience) * m_rows;
        while (!m_waiting.empty())
        {
            std::size_t kept = 0;
            for (const int v : m_waiting)
            {
                if (work() > most_work)
                    return;
                if (!m_matching.is_unsettled(v))
                    continue;
                const std::int64_t before = work();
                const int dropped = m_matching.augment(v);
                note_work(32 * (work() - before));
                if (dropped != none && m_matching.floor(dropped) > m_row_floor)
                    m_waiting[kept++] = dropped;
            }
            m_waiting.resize(kept);
            copy_prices();
            for (const int v : m_waiting)
            {
                m_lists.read(v, m_prices.data());
                price(v, none);
            }
        }
    }

    void copy_prices()
    {
        for (int column = 0; column < m_columns; ++column)
            m_prices[column] = m_matching.dual(column);
    }

    int m_rows;
    int m_columns;
    double m_row_floor;
    shortlists m_lists;
    sparse_matching<double, shortlists> m_matching;
    line_vector<double> m_prices;
    line_vector<int> m_waiting; // Free rows.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
