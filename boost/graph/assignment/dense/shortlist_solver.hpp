// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solves a large dense problem on a few entries of each row, which stay in the cache.
//
// The result is only a start. It is almost always optimal, and the dense searches then confirm it
// in one pass over the matrix.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SHORTLIST_SOLVER_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SHORTLIST_SOLVER_HPP

#include <boost/graph/assignment/dense/assignment_hint.hpp>
#include <boost/graph/assignment/dense/shortlists.hpp>
#include <boost/graph/assignment/dense/sorted_start.hpp>
#include <boost/graph/assignment/sparse/sparse_matching.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The matrix has no more rows than columns. A row's floor is the bound of its list, so a search
/// that would need a column beyond a list leaves that row free, to be read again.
template <class Kernels>
class shortlist_solver
{
public:
    /// `row_floor` is -infinity if every row must be paired. `is_whole` keeps the prices integers.
    shortlist_solver(const gain_matrix<double>& gains, double row_floor, bool is_whole)
        : m_rows(gains.size(row_side)), m_columns(gains.size(column_side)), m_row_floor(row_floor),
          m_is_whole(is_whole),
          m_lists(gains, row_floor, m_columns <= 2 * m_rows ? m_columns : m_rows),
          m_matching(m_lists), m_prices(m_lists.size(), lists_type::infinite)
    {
    }

    /// The hint needs a price for each column, and a column or `none` for each row.
    assignment_hint<double> improve(assignment_hint<double> hint)
    {
        adopt(hint);
        if (!augment_all(scans_before_auction) && m_lists.size() - m_lists.first_row() == m_columns)
        {
            hold_auction(hint);
            adopt(hint);
            augment_all(scans_after_auction);
        }
        for (int column = 0; column < m_columns; ++column)
            hint.duals[column_side][column] = m_matching.dual(column);
        for (int row = 0; row < m_rows; ++row)
            hint.column_of[row] = m_matching.mate(m_lists.first_row() + row);
        return hint;
    }

private:
    using lists_type = shortlists<Kernels>;
    static constexpr int scans_before_auction = 32; // For each row.
    static constexpr int scans_after_auction = 400;

    void adopt(const assignment_hint<double>& hint)
    {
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

    /// If all of a fresh list ties with its bound, the search goes ahead as if there were no more.
    void price(int v, int suggested)
    {
        const auto is_spent = [&] {
            return offer::among(m_lists[v], m_prices.data()).best <= m_lists.bound(v);
        };
        if (is_spent())
            m_lists.read(v, m_prices.data());
        m_matching.set_floor(v, is_spent() ? m_row_floor : std::max(m_row_floor, m_lists.bound(v)));
        m_matching.price(v, suggested);
    }

    /// Gives up after as much work for each row as `patience` scans of a list.
    bool augment_all(int patience)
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
                    return false;
                if (const int dropped = m_matching.augment(v);
                    dropped != none && m_matching.floor(dropped) > m_row_floor)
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
        return true;
    }

    void copy_prices()
    {
        for (int column = 0; column < m_columns; ++column)
            m_prices[column] = m_matching.dual(column);
    }

    void hold_auction(assignment_hint<double>& hint)
    {
        copy_prices();
        double margin = typical_margin(m_lists, m_prices);
        if (m_is_whole)
            margin = std::max(margin, 1.0);
        auction<lists_type> sale(m_lists, m_prices);
        if (margin > 0)
            sale.run(margin * 32, margin / 16384);

        const double* const prices = sale.duals().data();
        const double least = *std::min_element(prices, prices + m_columns);
        m_lists.loosen_bounds(least + (m_is_whole ? 1 : 0));
        for (int column = 0; column < m_columns; ++column)
            hint.duals[column_side][column] =
                m_is_whole ? std::floor(prices[column] - least) : prices[column] - least;
        for (int row = 0; row < m_rows; ++row)
            hint.column_of[row] = sale.mate(m_lists.first_row() + row);
    }

    int m_rows;
    int m_columns;
    double m_row_floor;
    bool m_is_whole;
    lists_type m_lists;
    sparse_matching<double, lists_type> m_matching;
    line_vector<double> m_prices; // By vertex, for the auction.
    line_vector<int> m_waiting;   // Free rows.
};

/// Takes the arguments of `shortlist_solver` and of its `improve`.
template <class Kernels>
assignment_hint<double> solve_on_shortlists(const gain_matrix<double>& gains, double row_floor,
                                            bool is_whole, const assignment_hint<double>& start)
{
    std::optional<assignment_hint<double>> sorted;
    if (gains.size(row_side) == gains.size(column_side) && std::isinf(row_floor))
        sorted = sorted_start(gains);
    if (sorted && is_whole)
        for (double& price : sorted->duals[column_side])
            price = std::floor(price);
    return shortlist_solver<Kernels>(gains, row_floor, is_whole).improve(sorted.value_or(start));
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
