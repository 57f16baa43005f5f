// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solves a sparse assignment problem for any goal.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_PROBLEM_IPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_PROBLEM_IPP

#include <boost/graph/assignment/auction.hpp>
#include <boost/graph/assignment/equivalent_scale.hpp>
#include <boost/graph/assignment/running_total.hpp>
#include <boost/graph/assignment/sparse/largest_matching.hpp>
#include <boost/graph/assignment/sparse/sparse_matching.hpp>
#include <boost/graph/assignment/sparse/sparse_problem.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <cstdint>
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
    /// Leaves out each edge whose source is `none`.
    explicit sparse_solver(sparse_problem<Score>& problem)
        : m_problem(problem), m_is_buyer(problem.is_row), m_lists(lists()), m_matching(m_lists)
    {
        for_each_entry([&](const Score& entry) { m_range.include(entry); });
        m_range.include_in_smallest(problem.aim.cost_limit.value_or(0));
    }

    sparse_solution<Score> solve()
    {
        if (!find_optimum())
            return {false, m_problem.aim.forbidden(), {}, {}, std::move(m_conflict)};
        if constexpr (!is_exact<Score>)
            if (m_range.is_drowned(edge_count(), peak_dual(), [&] { return paired_magnitude(); }))
            {
                rematch();
                return solution(summation::exact);
            }
        return solution(summation::plain);
    }

    /// Up to the rounding of the duals. Returns whether the problem is feasible.
    bool find_optimum()
    {
        if (!choose_buyers())
            return false;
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
        return true;
    }

    int mate(int v) const { return m_matching.mate(v); }

    // The market of an `auction`.

    bool is_buyer(int v) const { return m_is_buyer[v] != 0; }
    double floor(int v) const { return is_buyer(v) ? static_cast<double>(m_buyer_floor) : 0; }
    int offer_length() const { return 16 + static_cast<int>(edge_count() / (size() + 1)); }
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

    double edge_count() const { return static_cast<double>(m_problem.ends.size()); }

    template <class Visit>
    void for_each_entry(Visit visit) const
    {
        for (std::size_t edge = 0; edge < m_problem.ends.size(); ++edge)
            if (m_problem.ends[edge].source != none)
                visit(m_problem.entries[edge]);
    }

    /// A limit that does not bind only asks for as many pairs as can be had.
    bool has_binding_limit() const
    {
        return m_problem.aim.cost_limit && *m_problem.aim.cost_limit <= m_range.largest * size();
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
        if (aim.kind() == pairing::optional || has_binding_limit())
        {
            m_buyer_floor = 0 - aim.cost_limit.value_or(0);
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
        const auto for_each_head = [&](int row, auto visit) {
            for (const auto& arc : m_lists[row])
                visit(arc.head);
        };
        const largest_matching largest(rows, suggested_matching(rows), for_each_head);
        if (m_problem.aim.kind() == pairing::complete)
            m_conflict = largest.conflict(rows, for_each_head);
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
        return m_problem.aim.kind() == pairing::optional ? m_range.largest
                                                         : m_range.largest * 2 * size();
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
                    const std::int64_t before = m_matching.scans();
                    m_matching.augment(v);
                    note_work((m_matching.scans() - before) * offer_length());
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

    Score paired_magnitude() const
    {
        Score sum = 0;
        for (int v = 0; v < size(); ++v)
            if (mate(v) > v)
                sum += magnitude(m_matching.gain_between(v, mate(v)));
        return sum;
    }

    /// The duals carry the rounding of the start, which is too coarse if that dwarfs the total.
    bool has_lost_precision() const
    {
        if constexpr (is_exact<Score>)
            return false;
        else
            return m_start_peak > 0
                   && paired_magnitude() < m_start_peak / magnitude_range<Score>::margin;
    }

    Score peak_dual() const
    {
        Score peak = m_start_peak;
        for (int v = 0; v < size(); ++v)
            peak = std::max(peak, magnitude(m_matching.dual(v)));
        return peak;
    }

    /// Takes the pairs from an equivalent problem in which no entry drowns another. They are tight
    /// up to the rounding of the present duals.
    void rematch()
    {
        const objective<Score>& aim = m_problem.aim;
        const equivalent_scale<Score> scale(m_range, edge_count(), size() / 2, [&](auto visit) {
            for_each_entry(visit);
            if (has_binding_limit())
                visit(*aim.cost_limit);
        });
        scale.with_score([&](auto zero) {
            using score = decltype(zero);
            sparse_problem<score> equivalent{
                {aim.goal, {}}, m_problem.is_row, m_problem.ends, {}, {}, {}};
            if (aim.cost_limit)
                equivalent.aim.goal = assignment_goal::min_cost_largest_matching;
            if (has_binding_limit())
                equivalent.aim.cost_limit = scale.template replacement<score>(*aim.cost_limit);
            equivalent.entries.resize(m_problem.entries.size());
            for (std::size_t edge = 0; edge < m_problem.ends.size(); ++edge)
                if (m_problem.ends[edge].source != none)
                    equivalent.entries[edge] =
                        scale.template replacement<score>(m_problem.entries[edge]);

            sparse_solver<score> solver(equivalent);
            [[maybe_unused]] const bool feasible = solver.find_optimum();
            assert(feasible);
            for (int v = 0; v < size(); ++v)
                if (solver.mate(v) != none)
                    m_matching.match(v, solver.mate(v));
                else
                    m_matching.restart(v, m_matching.floor(v));
        });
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

    sparse_solution<Score> solution(summation how) const
    {
        sparse_solution<Score> found{
            true, 0, line_vector<int>(size()), line_vector<Score>(size()), {}, m_matching.scans()};
        const Score shift = crowded_floor();
        running_total<Score> total(how);
        for (int v = 0; v < size(); ++v)
        {
            found.mates[v] = mate(v);
            const Score moved = !is_crowded(v) ? 0 : is_buyer(v) ? -shift : shift;
            found.duals[v] = m_problem.aim.oriented(m_matching.dual(v) + moved);
            if (mate(v) < v)
                continue;
            const Score gain = m_matching.gain_between(v, mate(v));
            if (gain > 0 && total.value() > highest_score<Score>() - gain)
                throw std::overflow_error("the weight of the matching overflows");
            total += gain;
        }
        found.total = m_problem.aim.oriented(total.value());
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
    magnitude_range<Score> m_range;
    gain_lists<Score> m_lists;
    matching_type m_matching;
    plain_vector<crossing> m_crossings;
    line_vector<int> m_conflict;
    Score m_buyer_floor = 0;
    Score m_start_peak = 0;
};

template <class Total>
sparse_solution<Total> solve_sparse(sparse_problem<Total> problem)
{
    assert(problem.entries.size() == problem.ends.size());
    assert(problem.start_mates.empty() || problem.start_mates.size() == problem.is_row.size());
    for (std::size_t edge = 0; edge < problem.ends.size(); ++edge)
        if (problem.ignores(problem.entries[edge]))
            problem.ends[edge].source = none;
    return sparse_solver<Total>(problem).solve();
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
