// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Compiled with and without AVX2, and linked together. With an argument, it runs both units.

#include <boost/graph/assignment_solver.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace bg = boost::graph;

static_assert(std::is_same_v<bg::assignment_solver<double>::vector_type, Eigen::VectorXd>);
static_assert(std::is_same_v<decltype(bg::assignment_start<double>::row_duals), Eigen::VectorXd>);

namespace
{
/// The products are large enough for every part of the solver. They are no `Eigen::MatrixXd`, whose
/// allocation differs between the units, whatever the solver does.
bool solves_products(bg::assignment_solver<double>& solver)
{
    constexpr std::size_t size = 150;
    static double products[size * size];
    double least = 0;
    for (std::size_t i = 0; i < size; ++i)
    {
        for (std::size_t j = 0; j < size; ++j)
            products[i * size + j] = static_cast<double>((i + 1) * (j + 1));
        least += static_cast<double>((i + 1) * (size - i));
    }
    const Eigen::Map<const Eigen::MatrixXd> costs(products, size, size);
    bool right = solver.solve(costs) && solver.solve(costs, solver.warm_start());
    solver.add_row(costs.row(size - 1));
    solver.remove_row(size - 1);
    right = right && solver.resolve() && solver.total() == least;
    int listed = 0;
    solver.all_optimal_matchings([&](const auto&) { return ++listed > 0; });
    solver.ranked_matchings(
        [&](double total, const auto&) { return total == least && ++listed > 0; });
    const bg::assignment_solver<double> copy = solver;
    return right && listed == 2 && copy.row_duals().size() == size
           && copy.totals_without_each_row()[0] == copy.matching_without_row(0).total;
}
} // namespace

/// Also replaces the contents of a solver that the other unit made.
bool wide_unit_is_right(bg::assignment_solver<double>& foreign);

#ifdef WIDE_UNIT
bool wide_unit_is_right(bg::assignment_solver<double>& foreign)
{
    bg::assignment_solver<double> own;
    return solves_products(own) && solves_products(foreign);
}
#else
int main(int argc, char**)
{
    bg::assignment_solver<double> own;
    return solves_products(own) && (argc == 1 || wide_unit_is_right(own)) ? 0 : 1;
}
#endif
