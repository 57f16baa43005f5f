// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The dense and the sparse solver. The Python files have checked the types and dimensions of the
// arguments.

#include "python/assignment/assigned_pairs.hpp"
#include "python/assignment/solver_calls.hpp"

#include <boost/graph/sparse_assignment.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <vector>

namespace python::assignment
{
using index_vector = std::vector<std::ptrdiff_t>;

/// From a tuple of three arrays.
template <class Total>
bg::assignment_start<Total> read_start(nb::handle given)
{
    const numpy_array<std::ptrdiff_t> columns(given[2]);
    return {numpy_array<Total>(given[0]).vector(), numpy_array<Total>(given[1]).vector(),
            index_vector(columns.data(), columns.data() + columns.size())};
}

/// A solver that is used by one call at a time. Python's class makes other threads wait, but a
/// signal handler runs in the middle of a call.
template <class Total>
class guarded_solver
{
public:
    using solver = bg::assignment_solver<Total>;

    explicit guarded_solver(solver own) : m_solver(std::move(own)) {}

    /// Returns `action(solver)`, which takes little time and keeps the GIL.
    template <class Action>
    auto quickly(Action action)
    {
        return use(0, [&](const auto&) { return action(m_solver); });
    }

    /// Returns `action(solver)`, which may go through the present matrix and `more_entries`.
    template <class Action>
    auto slowly(Action action, std::ptrdiff_t more_entries = 0)
    {
        return use(m_solver.rows() * m_solver.columns() + more_entries,
                   [&](const auto&) { return action(m_solver); });
    }

    /// The totals and the matchings from number `first` up to `last`, or to their end.
    nb::tuple listed(bool only_optimal, std::int64_t first, std::int64_t last)
    {
        std::vector<Total> totals;
        index_vector matchings;
        use(PTRDIFF_MAX, [&](const auto& check_signals) {
            std::int64_t number = 0;
            const auto take = [&](Total total, const index_vector& column_of) {
                check_signals();
                if (number >= first)
                {
                    totals.push_back(total);
                    matchings.insert(matchings.end(), column_of.begin(), column_of.end());
                }
                return ++number < last;
            };
            const Total best = m_solver.total();
            if (only_optimal)
                m_solver.all_optimal_matchings([&](const auto& own) { return take(best, own); });
            else
                m_solver.ranked_matchings(take);
        });
        return nb::make_tuple(to_numpy(totals), to_numpy(matchings));
    }

private:
    template <class Work>
    auto use(std::ptrdiff_t entries, Work work)
    {
        if (m_is_busy)
            throw std::runtime_error("the solver is in the middle of another call");
        struct busy_scope
        {
            bool& is_busy;
            ~busy_scope() { is_busy = false; }
        };
        m_is_busy = true;
        const busy_scope scope{m_is_busy};
        return call_solver(entries, work);
    }

    solver m_solver;
    bool m_is_busy = false;
};

template <class Total>
bool solve(guarded_solver<Total>& guarded, nb::handle matrix, nb::handle given_start)
{
    const numpy_array<Total> entries(matrix);
    const matrix_stack<Total> stack(entries);
    std::optional<bg::assignment_start<Total>> start;
    if (!given_start.is_none())
        start = read_start<Total>(given_start);
    const auto action = [&](auto& solver) {
        return stack.with_matrix(0, [&](const auto& own) {
            return start ? solver.solve(own, *start) : solver.solve(own);
        });
    };
    return guarded.slowly(action, entries.size());
}

/// The matrix is in compressed rows, and no other code can change its arrays.
template <class Total>
nb::tuple solve_sparse(int goal_number, nb::handle cost_limit, std::ptrdiff_t columns,
                       nb::handle given_offsets, nb::handle given_indices, nb::handle given_entries,
                       nb::handle given_start)
{
    const numpy_array<std::ptrdiff_t> offsets(given_offsets);
    const numpy_array<std::ptrdiff_t> indices(given_indices);
    const numpy_array<Total> entries(given_entries);
    const Eigen::Map<const Eigen::SparseMatrix<Total, Eigen::RowMajor, std::ptrdiff_t>> matrix(
        offsets.size() - 1, columns, entries.size(), offsets.data(), indices.data(),
        entries.data());
    const auto goal = static_cast<bg::assignment_goal>(goal_number);
    const auto start =
        given_start.is_none() ? bg::assignment_start<Total>() : read_start<Total>(given_start);
    const bool has_limit = !cost_limit.is_none();
    const Total limit = has_limit ? nb::cast<Total>(cost_limit) : 0;
    const auto found = call_solver(entries.size() + matrix.rows() + columns, [&](const auto&) {
        return has_limit ? bg::sparse_assignment(matrix, goal, limit, start)
                         : bg::sparse_assignment(matrix, goal, start);
    });
    return nb::make_tuple(found.feasible, found.total, to_numpy(found.column_of),
                          to_numpy(found.row_duals), to_numpy(found.column_duals),
                          to_python(found.conflict));
}

/// The members that exist for rows and for columns are told which by `of_rows`.
template <class Total>
void bind_edits(nb::class_<guarded_solver<Total>>& type)
{
    using guarded = guarded_solver<Total>;
    type.def("solve", solve<Total>, nb::arg(), nb::arg().none());
    type.def("resolve",
             [](guarded& self) { return self.slowly([](auto& own) { return own.resolve(); }); });
    type.def("set", [](guarded& self, std::ptrdiff_t row, std::ptrdiff_t column, Total entry) {
        self.quickly([&](auto& own) { own.set(row, column, entry); });
    });
    type.def("set_line", [](guarded& self, bool of_rows, std::ptrdiff_t line, nb::handle given) {
        const numpy_array<Total> entries(given);
        self.quickly([&](auto& own) {
            of_rows ? own.set_row(line, entries.vector()) : own.set_column(line, entries.vector());
        });
    });
    type.def("add_line", [](guarded& self, bool of_rows, nb::handle given) {
        const numpy_array<Total> array(given);
        const auto entries = array.vector();
        self.slowly([&](auto& own) { of_rows ? own.add_row(entries) : own.add_column(entries); });
    });
    type.def("remove_line", [](guarded& self, bool of_rows, std::ptrdiff_t line) {
        self.slowly([&](auto& own) { of_rows ? own.remove_row(line) : own.remove_column(line); });
    });
}

template <class Total>
void bind_results(nb::class_<guarded_solver<Total>>& type)
{
    using guarded = guarded_solver<Total>;
    type.def("size", [](guarded& self, bool of_rows) {
        return self.quickly([&](auto& own) { return of_rows ? own.rows() : own.columns(); });
    });
    type.def("conflict", [](guarded& self) {
        return to_python(self.slowly([](auto& own) { return own.conflict(); }));
    });
    type.def("total",
             [](guarded& self) { return self.quickly([](auto& own) { return own.total(); }); });
    type.def("partners", [](guarded& self, bool of_rows) {
        return to_numpy(self.quickly([&](auto& own) {
            own.total(); // Throws without a result, also if there is no line.
            index_vector partners(of_rows ? own.rows() : own.columns());
            std::ptrdiff_t line = 0;
            for (std::ptrdiff_t& partner : partners)
                partner = of_rows ? own.column_of(line++) : own.row_of(line++);
            return partners;
        }));
    });
    type.def("duals", [](guarded& self, bool of_rows) {
        return to_numpy(self.quickly(
            [&](auto& own) { return of_rows ? own.row_duals() : own.column_duals(); }));
    });
    type.def("warm_start", [](guarded& self) {
        const auto start = self.quickly([](auto& own) { return own.warm_start(); });
        return nb::make_tuple(to_numpy(start.row_duals), to_numpy(start.column_duals),
                              to_numpy(start.column_of));
    });
    type.def("totals_without_each", [](guarded& self, bool of_rows) {
        return to_numpy(self.slowly([&](auto& own) {
            return of_rows ? own.totals_without_each_row() : own.totals_without_each_column();
        }));
    });
    type.def("matching_without", [](guarded& self, bool of_rows, std::ptrdiff_t line) {
        const auto rest = self.slowly([&](auto& own) {
            return of_rows ? own.matching_without_row(line) : own.matching_without_column(line);
        });
        return nb::make_tuple(rest.feasible, rest.total, to_numpy(rest.column_of));
    });
    type.def("listed", &guarded::listed);
}

template <class Total>
void bind_solver(nb::module_& module, const char* name)
{
    using guarded = guarded_solver<Total>;
    using solver = typename guarded::solver;
    const auto construct = [](guarded* self, int goal_number, nb::handle cost_limit) {
        const auto goal = static_cast<bg::assignment_goal>(goal_number);
        new (self) guarded(cost_limit.is_none() ? solver(goal)
                                                : solver(goal, nb::cast<Total>(cost_limit)));
    };
    nb::class_<guarded> type(module, name);
    type.def("__init__", construct, nb::arg(), nb::arg().none());
    type.def("copy",
             [](guarded& self) { return guarded(self.slowly([](auto& own) { return own; })); });
    type.def_static("solve_sparse", solve_sparse<Total>, nb::arg(), nb::arg().none(), nb::arg(),
                    nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
    bind_edits(type);
    bind_results(type);
}
} // namespace python::assignment

void python::bind_assignment(nb::module_& module)
{
    if (PyArray_ImportNumPyAPI() < 0)
        throw nb::python_error();
    using goal = boost::graph::assignment_goal;
    nb::dict goals;
    goals["min_cost_assignment"] = static_cast<int>(goal::min_cost_assignment);
    goals["max_weight_assignment"] = static_cast<int>(goal::max_weight_assignment);
    goals["min_cost_largest_matching"] = static_cast<int>(goal::min_cost_largest_matching);
    goals["max_weight_matching"] = static_cast<int>(goal::max_weight_matching);
    module.attr("assignment_goals") = goals;
    module.def("assigned_pairs", assignment::assigned_pairs, nb::arg().none(), nb::arg().none());
    assignment::bind_solver<double>(module, "FloatSolver");
    assignment::bind_solver<std::int64_t>(module, "IntegerSolver");
}
