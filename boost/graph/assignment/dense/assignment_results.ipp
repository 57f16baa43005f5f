// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reading the results of an `assignment_problem`.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_RESULTS_IPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_RESULTS_IPP

#include <boost/graph/assignment/dense/assignment_problem.hpp>
#include <boost/graph/assignment/dense/leave_one_out.hpp>
#include <boost/graph/assignment/ranking/matching_ranking.hpp>
#include <boost/graph/assignment/sparse/largest_matching.hpp>
#include <boost/graph/assignment/ties/matching_cursor.hpp>

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Total>
void assignment_problem<Total>::require_optimum() const
{
    if (m_status == status::unsolved)
        throw std::logic_error(
            "the solver has no result: call solve(), or resolve() after an edit");
    if (m_status == status::infeasible)
        throw infeasible_assignment(conflict());
}

template <class Total>
assignment_conflict assignment_problem<Total>::conflict() const
{
    assignment_conflict found;
    if (m_status != status::infeasible)
        return found;
    // The vertices are the lines of the smaller side, and then the others.
    const bool by_rows = size(matrix_axis::rows) <= size(matrix_axis::columns);
    const int own = side(by_rows ? matrix_axis::rows : matrix_axis::columns);
    with_state(*this, [&](const auto& state) {
        using matching_type = std::decay_t<decltype(state.matching())>;
        const int count = state.size(own);
        const int others = state.size(opposite(own));
        line_vector<int> lines(count);
        std::iota(lines.begin(), lines.end(), 0);
        line_vector<int> mates(count + others, none);
        for (const int line : lines)
            if (const int mate = state.matching().mate(own, line); mate != none)
                mates[mates[line] = count + mate] = line;
        const auto for_each_head = [&](int line, auto visit) {
            for (int other = 0; other < others; ++other)
                if (matching_type::gain(state.gains(), own, line, other)
                    != matching_type::forbidden)
                    visit(count + other);
        };
        for (const int v :
             largest_matching(lines, mates, for_each_head).conflict(lines, for_each_head))
            ((v < count) == by_rows ? found.rows : found.columns)
                .push_back(v < count ? v : v - count);
    });
    return found;
}

template <class Total>
std::uint64_t assignment_problem<Total>::scans() const
{
    return with_state(*this, [](const auto& state) { return state.matching().scans(); });
}

template <class Total>
template <class Query>
auto assignment_problem<Total>::read(Query query) const
{
    require_optimum();
    return with_state(*this, query);
}

template <class Total>
Total assignment_problem<Total>::total() const
{
    return read([&](const auto& state) {
        if constexpr (!is_exact<Total>)
            if (state.is_drowned())
                return m_aim.oriented(exact_total(state, state.matching()));
        return static_cast<Total>(m_aim.oriented(state.matching().total(state.gains())));
    });
}

template <class Total>
std::ptrdiff_t assignment_problem<Total>::mate(matrix_axis axis, std::ptrdiff_t line) const
{
    return read([&](const auto& state) {
        return state.matching().mate(side(axis), checked_index(axis, line));
    });
}

template <class Total>
template <class Matching>
void assignment_problem<Total>::write_columns(const Matching& matching,
                                              std::ptrdiff_t* column_of) const
{
    const int own = side(matrix_axis::rows);
    for (int row = 0; row < matching.size(own); ++row)
        column_of[row] = matching.mate(own, row);
}

template <class Total>
void assignment_problem<Total>::write_columns(std::ptrdiff_t* column_of) const
{
    read([&](const auto& state) { write_columns(state.matching(), column_of); });
}

template <class Total>
void assignment_problem<Total>::write_pair(int stored_row, int stored_column,
                                           std::ptrdiff_t* column_of) const
{
    column_of[m_is_transposed ? stored_column : stored_row] =
        m_is_transposed ? stored_row : stored_column;
}

template <class Total>
bool assignment_problem<Total>::write_duals(matrix_axis axis, Total* duals) const
{
    return with_state(*this, [&](const auto& state) {
        const auto& matching = state.matching();
        // The loss of a free line moves to the user's rows.
        const int own = side(axis);
        const bool moves = m_is_transposed && m_aim.kind() == pairing::below_limit;
        const auto loss = moves ? matching.least_dual(row_side) : 0;
        const auto shift = own == row_side ? -loss : loss;
        const objective<Total> aim = m_aim; // The duals cannot overlap a copy.
        bool fit = true;
        for (int line = 0, lines = matching.size(own); line < lines; ++line)
        {
            const auto dual = aim.oriented(matching.dual(own, line) + shift);
            if constexpr (is_exact<Total>)
                fit =
                    fit && magnitude(dual) <= std::decay_t<decltype(dual)>(highest_score<Total>());
            duals[line] = fit ? static_cast<Total>(dual) : 0;
        }
        return fit;
    });
}

template <class Total>
void assignment_problem<Total>::write_totals_without_each(matrix_axis axis, Total* totals) const
{
    read([&](const auto& state) {
        for (const auto& score : totals_without_each(state, side(axis)))
            *totals++ = score ? static_cast<Total>(m_aim.oriented(*score)) : m_aim.forbidden();
    });
}

template <class Total>
bool assignment_problem<Total>::write_without(matrix_axis axis, std::ptrdiff_t line, Total& total,
                                              std::ptrdiff_t* column_of) const
{
    bool feasible = false;
    total = m_aim.forbidden();
    read([&](const auto& state) {
        const int index = checked_index(axis, line);
        for_each_removal(state, side(axis), index, index + 1, [&](int, auto sum, const auto& rest) {
            feasible = true;
            total = static_cast<Total>(m_aim.oriented(sum));
            write_columns(rest, column_of);
        });
    });
    return feasible;
}

template <class Total>
void assignment_problem<Total>::list_optimal(Total epsilon, std::ptrdiff_t* column_of,
                                             const listener& go_on) const
{
    tight_graph graph;
    const auto find_ties = [&](const auto& state, auto tolerance) {
        graph = tight_graph(state.matching(), state.gains(), tolerance);
    };
    read([&](const auto& state) {
        if constexpr (!is_exact<Total>)
            if (state.is_drowned())
                return with_equivalent(state, [&](const auto& equivalent, const auto& scale) {
                    find_ties(equivalent, small_tolerance(state, equivalent, scale, epsilon));
                });
        find_ties(state, state.tolerance(static_cast<decltype(state.peak_dual())>(epsilon)));
    });
    const Total best = total();
    const int rows = size(matrix_axis::rows);
    matching_cursor cursor;
    cursor.reset(graph);
    do
    {
        std::fill_n(column_of, rows, unassigned);
        for (int row = 0; row < graph.rows(); ++row)
            if (const int column = graph.column[cursor.chosen()[row]]; column != none)
                write_pair(row, column, column_of);
    } while (go_on(best) && cursor.advance());
}

template <class Total>
void assignment_problem<Total>::list_ranked(std::ptrdiff_t* column_of, const listener& go_on) const
{
    read([&](const auto& state) {
        // Later matchings take huge entries even if the best does not.
        if constexpr (!is_exact<Total>)
            if (state.drowns(state.largest_gain(), state.matching().total(state.gains())))
                return with_equivalent(state, [&](const auto& equivalent, const auto&) {
                    list_ranked(state, equivalent, column_of, go_on);
                });
        list_ranked(state, state, column_of, go_on);
    });
}

/// Takes the order from `ranked`, which is `state` or equivalent to it, and the totals from
/// `state`.
template <class Total>
template <class State, class Ranked>
void assignment_problem<Total>::list_ranked(const State& state, const Ranked& ranked,
                                            std::ptrdiff_t* column_of, const listener& go_on) const
{
    const bool only_largest = state.kind() == pairing::below_limit && !m_aim.cost_limit;
    const int most_pairs = ranked.matching().pairs();
    const summation how = state.drowns(state.largest_gain(), state.largest_gain())
                              ? summation::exact
                              : summation::plain;
    matching_ranking<typename Ranked::score_type> ranking(ranked.gains(), ranked.matching());
    line_vector<int> places(state.size(row_side));
    for (bool more = true; more;)
    {
        for (const auto& own : ranking.seats())
            places[own.row] = own.place;
        std::fill_n(column_of, size(matrix_axis::rows), unassigned);
        running_total<typename State::score_type> sum(how);
        int pairs = 0;
        for (int row = 0; row < state.size(row_side); ++row)
            if (places[row] < state.size(column_side))
            {
                write_pair(row, places[row], column_of);
                sum += state.gains()(row)[places[row]];
                ++pairs;
            }
        more = !(only_largest && pairs < most_pairs)
               && go_on(static_cast<Total>(m_aim.oriented(sum.value()))) && ranking.advance();
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
