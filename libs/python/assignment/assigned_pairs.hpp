// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The work of `linear_sum_assignment`.

#ifndef COMMON_SUBTREE_PYTHON_ASSIGNMENT_ASSIGNED_PAIRS_HPP
#define COMMON_SUBTREE_PYTHON_ASSIGNMENT_ASSIGNED_PAIRS_HPP

#include "python/assignment/solver_calls.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <type_traits>

namespace python::assignment
{
/// As in "cost_matrix[1, 0]: ", for a matrix of a stack.
inline std::string place_in_stack(const npy_intp* shape, int dimensions, npy_intp index)
{
    std::string place;
    for (int axis = dimensions - 1; axis >= 0; --axis)
    {
        place.insert(0, (axis == 0 ? "cost_matrix[" : ", ") + std::to_string(index % shape[axis]));
        index /= shape[axis];
    }
    return dimensions == 0 ? place : place + "]: ";
}

/// The solver would take the worst integer for a forbidden pair, but to SciPy it is a cost.
template <class Total>
void refuse_forbidding_integer(const Total* first, const Total* last, bool maximize)
{
    if constexpr (std::is_integral_v<Total>)
        if (std::find(first, last,
                      maximize ? bg::forbidden_weight<Total> : bg::forbidden_cost<Total>)
            != last)
            throw std::overflow_error("an entry is so large that sums would overflow");
}

template <class Total>
nb::object assigned_pairs_of(const numpy_array<Total>& costs, bool maximize)
{
    const matrix_stack<Total> stack(costs);
    const int outer = costs.dimensions() - 2;
    const npy_intp pairs = std::min(stack.rows, stack.columns);
    std::array<npy_intp, NPY_MAXDIMS> shape;
    std::copy_n(costs.shape(), outer, shape.data());
    shape[outer] = pairs;
    const numpy_array<npy_intp> rows(outer + 1, shape.data());
    const numpy_array<npy_intp> columns(outer + 1, shape.data());

    const npy_intp entries = costs.size();
    npy_intp* next_row = rows.data();
    npy_intp* next_column = columns.data();
    npy_intp index = 0;
    const auto solve_all = [&](const auto& check_signals) {
        refuse_forbidding_integer(stack.data, stack.data + entries, maximize);
        bg::assignment_solver<Total> solver(maximize ? bg::assignment_goal::max_weight_assignment
                                                     : bg::assignment_goal::min_cost_assignment);
        for (; index * stack.rows * stack.columns < entries; ++index)
        {
            stack.with_matrix(index, [&](const auto& matrix) { return solver.solve(matrix); });
            for (npy_intp row = 0; row < stack.rows; ++row)
                if (const auto column = solver.column_of(row); column != bg::unassigned)
                {
                    *next_row++ = row;
                    *next_column++ = column;
                }
            check_signals();
        }
    };
    try
    {
        run_work(entries, solve_all);
    }
    catch (const std::exception&)
    {
        rethrow_for_python(entries > 0 ? place_in_stack(shape.data(), outer, index) : "",
                           "the matrix contains invalid numeric entries: ");
    }
    return nb::make_tuple(rows.object(), columns.object());
}

/// Returns None unless `costs` is a plain array of matrices whose type fits `double` or `int64_t`.
inline nb::object assigned_pairs(nb::handle costs, nb::handle maximize)
{
    const int maximizes = PyObject_IsTrue(maximize.ptr());
    if (maximizes < 0)
        throw nb::python_error();
    if (!PyArray_CheckExact(costs.ptr()) || PyArray_NDIM(as_numpy(costs)) < 2)
        return nb::none();
    const int type = PyArray_TYPE(as_numpy(costs));
    if (type == NPY_DOUBLE || type == NPY_FLOAT || type == NPY_HALF)
        return assigned_pairs_of(numpy_array<double>(costs), maximizes != 0);
    if (PyArray_CanCastSafely(type, NPY_INT64))
        return assigned_pairs_of(numpy_array<std::int64_t>(costs), maximizes != 0);
    return nb::none();
}
} // namespace python::assignment

#endif
