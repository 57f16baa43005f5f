// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// For each row of a large matrix, the few columns that are worth its attention at present prices.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SHORTLISTS_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SHORTLISTS_HPP

#include <boost/graph/assignment/dense/row_market.hpp>
#include <boost/graph/assignment/sparse/gain_lists.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each list has a *bound* on the profits that it leaves out. Prices only rise, so a bound stays
/// valid, and a row need be read again only when its listed profits have sunk to it.
///
/// These are the lists of a `sparse_matching`, and a market that seldom touches the matrix.
class shortlists : public row_market
{
public:
    explicit shortlists(const row_market& market)
        : row_market(market), m_lists(size() - first_row()), m_arcs(m_lists.size() * capacity),
          m_maxima(round_up(round_up(first_row(), section_columns) / section_columns
                                * groups_per_section,
                            profit_classes),
                   -infinite),
          m_groups(m_maxima.size()), m_found(capacity + section_columns)
    {
    }

    double bound(int v) const { return m_lists[v - first_row()].bound; }
    std::int64_t readings() const { return m_readings; }

    arc_range<double> operator[](int v) const
    {
        const std::size_t row = v - first_row();
        const gain_arc<double>* const first = m_arcs.data() + row * capacity;
        return {first, first + m_lists[row].length};
    }

    /// Makes a row's list anew.
    void read(int v, const double* prices)
    {
        ++m_readings;
        note_work(columns());
        const int row = v - first_row();
        const double* const gains = gains_of(v);
        const double least = least_gain(v);
        m_kernels.profit_maxima(gains, prices, first_row(), least, m_maxima.data());
        double bound = m_kernels.common_profit(m_maxima.data(), static_cast<int>(m_maxima.size()),
                                               usual_length);

        // These loops do not branch on the profits, which no processor could predict.
        double wanted = std::max(bound, -highest_score<double>());
        candidate* const found = m_found.data();
        std::size_t count = 0;
        for (std::size_t i = 0, groups = select_groups(wanted); i < groups; ++i)
        {
            const int group = m_groups[i];
            if (count >= usual_length && m_maxima[group] <= wanted)
                continue;
            const int section = group / groups_per_section * section_columns;
            const int end = std::min(section + section_columns, first_row());
            for (int column = section + group % groups_per_section; column < end;
                 column += groups_per_section)
            {
                const double profit = std::max(gains[column], least) - prices[column];
                found[count] = {profit, column};
                count += profit >= wanted ? 1 : 0;
            }
            if (count > capacity)
            {
                std::nth_element(found, found + usual_length, found + count);
                bound = wanted = found[usual_length].profit;
                count = usual_length;
            }
        }

        assert(count <= capacity);
        m_lists[row] = {bound, static_cast<int>(count)};
        gain_arc<double>* const arcs = m_arcs.data() + std::size_t(row) * capacity;
        for (std::size_t i = 0; i < count; ++i)
            arcs[i] = {found[i].column, std::max(gains[found[i].column], least)};
    }

    /// Keeps the bounds valid when the prices fall by at most this.
    void loosen_bounds(double fall)
    {
        for (list& own : m_lists)
            own.bound += fall;
    }

    offer best_offer(int v, const double* prices, double step)
    {
        offer found = offer::among((*this)[v], prices);
        if (found.best < bound(v) - step / 2)
        {
            read(v, prices);
            found = offer::among((*this)[v], prices);
        }
        found.second = std::max(found.second, bound(v));
        return found;
    }

private:
    static constexpr std::size_t capacity = 48;
    static constexpr std::size_t usual_length = 18;

    struct list
    {
        double bound = infinite; // Until the row is read.
        int length = 0;
    };

    struct candidate
    {
        double profit;
        int column;

        bool operator<(const candidate& other) const { return profit > other.profit; }
    };

    /// Lists the groups that reach a profit, and returns their number. Each reading begins
    /// elsewhere, so that rows with many equal profits list different columns.
    std::size_t select_groups(double wanted)
    {
        const int groups = static_cast<int>(m_maxima.size());
        const int offset = static_cast<int>(m_readings * 61 % groups);
        const double* const maxima = m_maxima.data();
        int* const selected = m_groups.data();
        std::size_t count = 0;
        for (const auto& [begin, end] : {std::pair(offset, groups), std::pair(0, offset)})
            for (int group = begin; group < end; ++group)
            {
                selected[count] = group;
                count += maxima[group] >= wanted ? 1 : 0;
            }
        return count;
    }

    plain_vector<list> m_lists;
    line_vector<gain_arc<double>> m_arcs;
    line_vector<double> m_maxima;
    line_vector<int> m_groups;
    line_vector<candidate> m_found;
    std::int64_t m_readings = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
