// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solves a sparse assignment problem for any goal.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_PROBLEM_IPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_PROBLEM_IPP

#include <boost/graph/assignment/auction.hpp>
#include <boost/graph/assignment/sparse/largest_matching.hpp>
#include <boost/graph/assignment/sparse/sparse_matching.hpp>
#include <boost/graph/assignment/sparse/sparse_problem.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The searches start from the *buyers*, and raise the duals of the *goods*, whose floor is zero.
/// The buyers are the rows, except in the crowded part of a `largest_matching`.
template <class Score>
class sparse_solver
{
public:
    explicit sparse_solver(sparse_problem<Score>& problem)
        : m_problem(problem), m_is_buyer(problem.is_row), m_lists(usable_lists()),
          m_matching(m_lists)
    {
    }

    sparse_solution<Score> solve()
    {
        if (!choose_buyers())
            return {false, m_problem.aim.forbidden(), {}, {}};
        start_from(suggested_duals(), [&](int v) {
            return m_problem.start_mates.empty() ? none : m_problem.start_mates[v];
        });
        if (!augment_all(size()))
        {
            start_from_auction();
            augment_all(INT64_MAX);
        }
        if (has_lost_precision())
        {
            start_from(line_vector<Score>(size(), 0), [](int) { return none; });
            augment_all(INT64_MAX);
        }
        return solution();
    }

    // The market of an `auction`.

    bool is_buyer(int v) const { return m_is_buyer[v] != 0; }
    double floor(int v) const { return is_buyer(v) ? static_cast<double>(m_buyer_floor) : 0; }
    offer best_offer(int v, const double* duals, double) const
    {
        return offer::among(m_lists[v], duals);
    }

private:
    using matching_type = sparse_matching<Score>;

    int size() const { return static_cast<int>(m_is_buyer.size()); }
    Score gain(std::size_t edge) const { return m_problem.aim.oriented(m_problem.entries[edge]); }
    bool is_crowded(int v) const { return m_is_buyer[v] != m_problem.is_row[v]; }

    gain_lists<Score> lists() const
    {
        return {size(), m_problem.ends, [&](int edge) { return gain(edge); }};
    }

    gain_lists<Score> usable_lists()
    {
        for (std::size_t edge = 0; edge < m_problem.ends.size(); ++edge)
            if (m_problem.ignores(m_problem.entries[edge]))
                m_problem.ends[edge].source = none;
            else
                m_largest_gain = std::max(m_largest_gain, magnitude(gain(edge)));
        return lists();
    }

    /// Returns whether the problem is feasible.
    bool choose_buyers()
    {
        const objective<Score>& aim = m_problem.aim;
        const auto rows = std::count(m_is_buyer.begin(), m_is_buyer.end(), 1);
        if (aim.kind() != pairing::below_limit && 2 * rows > size())
        {
            for (char& is_row : m_problem.is_row)
                is_row = is_row == 0 ? 1 : 0;
            m_is_buyer = m_problem.is_row;
        }
        // Above this, a cost limit only asks for as many pairs as can be had.
        const bool limit_binds = aim.cost_limit && *aim.cost_limit <= m_largest_gain * size();
        if (aim.kind() == pairing::optional || limit_binds)
        {
            m_buyer_floor = limit_binds ? -*aim.cost_limit : 0;
            return true;
        }
        m_buyer_floor = matching_type::required;
        const bool is_full = split_off_crowded_part();
        return is_full || aim.kind() == pairing::below_limit;
    }

    /// Returns whether that part is empty.
    bool split_off_crowded_part()
    {
        line_vector<int> rows;
        for (int v = 0; v < size(); ++v)
            if (is_buyer(v))
                rows.push_back(v);
        const largest_matching largest(rows, suggested_matching(rows), [&](int row, auto visit) {
            for (const auto& arc : m_lists[row])
                visit(arc.head);
        });
        for (int v = 0; v < size(); ++v)
            if (largest.is_crowded(v))
                m_is_buyer[v] = is_buyer(v) ? 0 : 1;
        for (std::size_t edge = 0; edge < m_problem.ends.size(); ++edge)
            if (flat_edge& ends = m_problem.ends[edge];
                ends.source != none && is_crowded(ends.source) != is_crowded(ends.target))
            {
                m_crossings.push_back({ends, gain(edge)});
                ends.source = none;
            }
        if (!m_crossings.empty())
            m_lists = lists();
        return m_is_buyer == m_problem.is_row;
    }

    line_vector<int> suggested_matching(const line_vector<int>& rows) const
    {
        line_vector<int> mates(size(), none);
        if (!m_problem.start_mates.empty())
            for (const int row : rows)
                for (const auto& arc : m_lists[row])
                    if (arc.head == m_problem.start_mates[row] && mates[arc.head] == none)
                        mates[mates[row] = arc.head] = row;
        return mates;
    }

    /// Where buyers are required, a constant can move between them and the goods of their part.
    template <class Number>
    void zero_least_prices(line_vector<Number>& duals) const
    {
        if (m_buyer_floor != matching_type::required)
            return;
        std::array<Number, 2> least{highest_score<Number>(), highest_score<Number>()};
        for (int v = 0; v < size(); ++v)
            if (!is_buyer(v))
                least[is_crowded(v)] = std::min(least[is_crowded(v)], duals[v]);
        for (int v = 0; v < size(); ++v)
            if (!is_buyer(v))
                duals[v] -= least[is_crowded(v)];
    }

    /// Some optimal duals are no larger than this.
    Score dual_bound() const
    {
        return m_problem.aim.kind() == pairing::optional ? m_largest_gain
                                                         : 2 * m_largest_gain * size();
    }

    line_vector<Score> suggested_duals() const
    {
        line_vector<Score> duals(size(), 0);
        for (std::size_t v = 0; v < m_problem.start_duals.size(); ++v)
            duals[v] = m_problem.aim.oriented(
                std::clamp(m_problem.start_duals[v], -dual_bound(), dual_bound()));
        zero_least_prices(duals);
        return duals;
    }

    template <class Number, class Mate>
    void start_from(const line_vector<Number>& duals, Mate suggested_mate)
    {
        m_start_peak = 0;
        for (int v = 0; v < size(); ++v)
        {
            const Number dual =
                is_buyer(v) ? 0
                            : std::clamp<Number>(duals[v], 0, static_cast<Number>(dual_bound()));
            m_matching.restart(v, static_cast<Score>(dual));
            m_matching.set_floor(v, is_buyer(v) ? m_buyer_floor : 0);
            m_start_peak = std::max(m_start_peak, m_matching.dual(v));
        }
        for (int v = 0; v < size(); ++v)
            if (is_buyer(v))
                m_matching.price(v, suggested_mate(v));
    }

    /// Gives up once the searches have scanned `patience` lists, unless they are almost done.
    bool augment_all(std::int64_t patience)
    {
        constexpr int few = 16;
        int waiting = 0;
        for (int v = 0; v < size(); ++v)
            waiting += m_matching.is_unsettled(v) ? 1 : 0;
        for (const bool buyers : {true, false})
            for (int v = 0; v < size(); ++v)
                if (is_buyer(v) == buyers && m_matching.is_unsettled(v))
                {
                    if (m_matching.scans() > patience && waiting > few)
                        return false;
                    m_matching.augment(v);
                    --waiting;
                }
        return true;
    }

    void start_from_auction()
    {
        line_vector<double> duals(size());
        for (int v = 0; v < size(); ++v)
            duals[v] = static_cast<double>(m_matching.dual(v));
        const double margin = typical_margin(*this, duals);
        if (!(margin > 0 && margin < highest_score<double>() / 0x1p64))
            return;
        auction<sparse_solver> sale(*this, std::move(duals));
        sale.run(margin, margin / 4096);
        duals = sale.duals();
        zero_least_prices(duals);
        start_from(duals, [&](int v) { return sale.mate(v); });
    }

    /// The duals carry the rounding of the start, which is too coarse if that dwarfs the total.
    bool has_lost_precision() const
    {
        if constexpr (is_exact<Score>)
            return false;
        Score sum = 0;
        for (int v = 0; v < size(); ++v)
            if (m_matching.mate(v) > v)
                sum += magnitude(m_matching.gain_between(v, m_matching.mate(v)));
        return sum < m_start_peak / 65536;
    }

    /// The dual to give the free rows, so that one set of duals proves both parts optimal.
    Score crowded_floor() const
    {
        Score lowest = 0;
        for (int v = 0; v < size(); ++v)
            if (is_buyer(v))
                lowest = std::min(lowest, m_matching.dual(v));
        for (const auto& [ends, gain] : m_crossings)
            lowest = std::min(lowest,
                              m_matching.dual(ends.source) + m_matching.dual(ends.target) - gain);
        return lowest;
    }

    sparse_solution<Score> solution() const
    {
        sparse_solution<Score> found{true, 0, line_vector<int>(size()), line_vector<Score>(size())};
        const Score shift = crowded_floor();
        for (int v = 0; v < size(); ++v)
        {
            const int mate = found.mates[v] = m_matching.mate(v);
            const Score moved = !is_crowded(v) ? 0 : is_buyer(v) ? -shift : shift;
            found.duals[v] = m_problem.aim.oriented(m_matching.dual(v) + moved);
            const Score gain = mate > v ? m_matching.gain_between(v, mate) : 0;
            if (gain > 0 && found.total > highest_score<Score>() - gain)
                throw std::overflow_error("the weight of the matching overflows");
            found.total += gain;
        }
        found.total = m_problem.aim.oriented(found.total);
        return found;
    }

    /// An edge between the two parts, which no largest matching takes.
    struct crossing
    {
        flat_edge ends;
        Score gain;
    };

    sparse_problem<Score>& m_problem;
    line_vector<char> m_is_buyer;
    Score m_largest_gain = 0;
    gain_lists<Score> m_lists;
    matching_type m_matching;
    std::vector<crossing> m_crossings;
    Score m_buyer_floor = 0;
    Score m_start_peak = 0;
};

template <class Total>
sparse_solution<Total> solve_sparse(sparse_problem<Total> problem)
{
    return sparse_solver<Total>(problem).solve();
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
