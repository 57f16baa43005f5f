// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lists the likeliest explanations of a frame in which two tracks are close together.

#include <boost/graph/assignment_solver.hpp>

#include <cstddef>
#include <iostream>
#include <vector>

namespace bg = boost::graph;

int main()
{
    const double miss = 5; // The cost of a track without a detection.
    bg::assignment_solver<double> solver(bg::assignment_goal::min_cost_assignment, miss);
    solver.solve({{1.0, 1.5, 8.0}, {1.25, 2.0, 4.0}});

    int wanted = 5;
    solver.ranked_matchings([&](double total, const std::vector<std::ptrdiff_t>& column_of) {
        for (const std::ptrdiff_t column : column_of)
        {
            total += column == bg::unassigned ? miss : 0;
            std::cout << column << ' ';
        }
        std::cout << "costs " << total << '\n';
        return --wanted > 0;
    });
}
