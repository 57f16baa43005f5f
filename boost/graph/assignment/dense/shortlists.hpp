// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// For each row of a large matrix, the few columns that are worth its attention at present prices.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SHORTLISTS_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SHORTLISTS_HPP

#include <boost/graph/assignment/auction.hpp>
#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/assignment/dense/solver_kernels.hpp>
#include <boost/graph/assignment/sparse/gain_lists.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A *price* is a column's dual, and a *profit* is a gain less the price. Each list has a *bound*
/// on the profits that it leaves out. Prices only rise, so a bound stays valid, and a row need be
/// read again only when its listed profits have sunk to it.
///
/// These are the lists of a `sparse_matching` and the market of an `auction`. The vertices are the
/// padded columns and then the rows. An auction needs a square in which all is paired, so rows of
/// zeros make up the number, and no gain counts as less than what a free row gains.
template <class Kernels>
class shortlists
{
public:
    static constexpr double infinite = infinite_score<double>();

    /// `row_floor` is -infinity if every row must be paired.
    shortlists(const gain_matrix<double>& gains, double row_floor, int rows)
        : m_gains(gains), m_row_floor(row_floor), m_lists(rows),
          m_arcs(std::size_t(rows) * capacity), m_zeros(first_row(), 0),
          m_maxima(round_up(round_up(first_row(), block_columns) / block_columns * groups_per_block,
                            profit_classes),
                   -infinite),
          m_groups(m_maxima.size()), m_found(first_row() + 1)
    {
    }

    int first_row() const { return m_gains.padded_columns(); }
    int size() const { return first_row() + static_cast<int>(m_lists.size()); }
    double bound(int v) const { return m_lists[v - first_row()].bound; }
    std::int64_t readings() const { return m_readings; }

    arc_range<double> operator[](int v) const
    {
        const std::size_t row = v - first_row();
        const gain_arc<double>* const first = m_arcs.data() + row * capacity;
        return {first, first + m_lists[row].length};
    }

    /// Makes a row's list anew. The prices of the padding must be infinite.
    void read(int v, const double* prices)
    {
        ++m_readings;
        const int row = v - first_row();
        const bool is_real = row < m_gains.size(row_side);
        const double* const gains = is_real ? m_gains(row) : m_zeros.data();
        const double least_gain = is_real ? m_row_floor : -infinite;
        m_kernels.profit_maxima(gains, prices, first_row(), least_gain, m_maxima.data());
        double bound = m_kernels.common_profit(m_maxima.data(), static_cast<int>(m_maxima.size()),
                                               usual_length);

        // These loops do not branch on the profits, which no processor could predict.
        const double wanted = std::max(bound, -highest_score<double>());
        candidate* const found = m_found.data();
        std::size_t count = 0;
        for (std::size_t i = 0, groups = select_groups(wanted); i < groups; ++i)
        {
            const int group = m_groups[i];
            if (count >= usual_length && m_maxima[group] == wanted)
                continue;
            const int block = group / groups_per_block * block_columns;
            const int end = std::min(block + block_columns, first_row());
            for (int column = block + group % groups_per_block; column < end;
                 column += groups_per_block)
            {
                const double profit = std::max(gains[column], least_gain) - prices[column];
                found[count] = {profit, column};
                count += profit >= wanted ? 1 : 0;
            }
        }
        if (count > capacity)
        {
            std::nth_element(found, found + capacity, found + count);
            count = capacity;
            bound = found[count].profit;
        }

        m_lists[row] = {bound, static_cast<int>(count)};
        gain_arc<double>* const arcs = m_arcs.data() + std::size_t(row) * capacity;
        for (std::size_t i = 0; i < count; ++i)
            arcs[i] = {found[i].column, std::max(gains[found[i].column], least_gain)};
    }

    /// Keeps the bounds valid when the prices fall by at most this.
    void loosen_bounds(double fall)
    {
        for (list& own : m_lists)
            own.bound += fall;
    }

    bool is_buyer(int v) const { return v >= first_row(); }
    double floor(int v) const { return is_buyer(v) ? -infinite : infinite; }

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

    const gain_matrix<double>& m_gains;
    double m_row_floor;
    std::vector<list> m_lists;
    line_vector<gain_arc<double>> m_arcs;
    line_vector<double> m_zeros;
    line_vector<double> m_maxima;
    line_vector<int> m_groups;
    line_vector<candidate> m_found;
    std::int64_t m_readings = 0;
    Kernels m_kernels;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
