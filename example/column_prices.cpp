// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Prices each machine by what the best plan loses without it, and then edits the plan.

#include <boost/graph/assignment_solver.hpp>

#include <iostream>

namespace bg = boost::graph;

int main()
{
    const Eigen::MatrixXi profit{{9, 7, 2, 1}, {8, 3, 4, 1}, {6, 5, 5, 2}}; // Jobs by machines.
    bg::assignment_solver<int> plan(bg::assignment_goal::max_weight_matching);
    plan.solve(profit);
    std::cout << "profit " << plan.total() << '\n';

    const auto without = plan.totals_without_each_column();
    for (Eigen::Index machine = 0; machine < plan.columns(); ++machine)
        std::cout << "machine " << machine << " is worth " << plan.total() - without[machine]
                  << '\n';

    plan.add_row(Eigen::RowVector4i(1, 1, 9, 3));
    plan.resolve();
    std::cout << "with a new job, profit " << plan.total() << '\n';
}
