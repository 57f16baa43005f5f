// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reading the results of an `assignment_problem`.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_RESULTS_IPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_RESULTS_IPP

#include <boost/graph/assignment/dense/assignment_problem.hpp>
#include <boost/graph/assignment/dense/leave_one_out.hpp>
#include <boost/graph/assignment/ranking/matching_ranking.hpp>
#include <boost/graph/assignment/ties/matching_cursor.hpp>

#include <algorithm>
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
        throw std::logic_error("the solver has no result: the problem is infeasible");
}

template <class Total>
template <class Query>
auto assignment_problem<Total>::read(Query query) const
{
    require_optimum();
    return std::visit([&](const auto& own) { return query(own.state); }, m_state);
}

template <class Total>
Total assignment_problem<Total>::total() const
{
    return read([&](const auto& state) {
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
    const auto write = [&](const auto& matching) {
        // The loss of a free line moves to the user's rows.
        const int own = side(axis);
        const bool moves = m_is_transposed && m_aim.kind() == pairing::below_limit;
        const auto loss = moves ? matching.least_dual(row_side) : 0;
        const auto shift = own == row_side ? -loss : loss;
        bool fit = true;
        for (int line = 0; line < matching.size(own); ++line)
        {
            const auto dual = m_aim.oriented(matching.dual(own, line) + shift);
            fit = fit && is_within(dual, highest_score<Total>());
            duals[line] = fit ? static_cast<Total>(dual) : 0;
        }
        return fit;
    };
    return std::visit([&](const auto& own) { return write(own.state.matching()); }, m_state);
}

template <class Total>
void assignment_problem<Total>::write_totals_without_each(matrix_axis axis, Total* totals) const
{
    read([&](const auto& state) {
        for (const auto& score : leave_one_out(state, side(axis)).totals())
            *totals++ = score ? static_cast<Total>(m_aim.oriented(*score)) : m_aim.forbidden();
    });
}

template <class Total>
bool assignment_problem<Total>::write_without(matrix_axis axis, std::ptrdiff_t line, Total& total,
                                              std::ptrdiff_t* column_of) const
{
    return read([&](const auto& state) {
        const auto rest = leave_one_out(state, side(axis)).matching(checked_index(axis, line));
        total = rest ? static_cast<Total>(m_aim.oriented(rest->total(state.gains())))
                     : m_aim.forbidden();
        if (rest)
            write_columns(*rest, column_of);
        return rest.has_value();
    });
}

template <class Total>
void assignment_problem<Total>::list_optimal(Total epsilon, std::ptrdiff_t* column_of,
                                             const listener& go_on) const
{
    const tight_graph graph = read([&](const auto& state) {
        using score = decltype(state.peak_dual());
        return tight_graph(state.matching(), state.gains(),
                           state.tolerance(static_cast<score>(epsilon)),
                           state.matching().floor(row_side));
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
        using state_type = std::decay_t<decltype(state)>;
        using score = typename state_type::score_type;
        const bool only_largest = state.kind() == pairing::below_limit && !m_aim.cost_limit;
        const int most_pairs = state.matching().pairs();
        matching_ranking<score, state_type> ranking(state);
        line_vector<int> places(state.size(row_side));
        for (bool more = true; more;)
        {
            for (const seat<score>& own : ranking.seats())
                places[own.row] = own.place;
            std::fill_n(column_of, size(matrix_axis::rows), unassigned);
            score sum = 0;
            int pairs = 0;
            for (int row = 0; row < state.size(row_side); ++row)
                if (places[row] < state.size(column_side))
                {
                    write_pair(row, places[row], column_of);
                    sum += state.gains()(row)[places[row]];
                    ++pairs;
                }
            more = !(only_largest && pairs < most_pairs)
                   && go_on(static_cast<Total>(m_aim.oriented(sum))) && ranking.advance();
        }
    });
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
