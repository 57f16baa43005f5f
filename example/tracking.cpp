// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Follows objects from frame to frame, while some appear and others vanish.

#include <boost/graph/assignment_solver.hpp>

#include <cmath>
#include <cstddef>
#include <iostream>
#include <vector>

namespace bg = boost::graph;

struct point
{
    double x;
    double y;
};

struct track
{
    char name;
    point place;
};

int main()
{
    const std::vector<std::vector<point>> frames{
        {{0, 0}, {5, 0}}, {{5, 1}, {1, 0}, {9, 9}}, {{2, 0}, {9, 8}}, {{9, 7}, {0, 9}, {3, 0}}};
    std::vector<track> tracks;
    char next_name = 'A';

    const double longest_step = 3;
    bg::assignment_solver<double> solver(bg::assignment_goal::min_cost_assignment, longest_step);
    for (const std::vector<point>& seen : frames)
    {
        // A row for each track, and a column for each detection.
        const auto rows = static_cast<std::ptrdiff_t>(tracks.size());
        const auto columns = static_cast<std::ptrdiff_t>(seen.size());
        solver.solve(rows, columns, [&](std::ptrdiff_t row, std::ptrdiff_t column) {
            const point& last = tracks[row].place;
            return std::hypot(last.x - seen[column].x, last.y - seen[column].y);
        });
        for (std::ptrdiff_t row = 0; row < rows; ++row)
            if (solver.column_of(row) == bg::unassigned)
                std::cout << tracks[row].name << " vanishes. ";

        std::vector<track> present;
        for (std::ptrdiff_t column = 0; column < columns; ++column)
        {
            const std::ptrdiff_t row = solver.row_of(column);
            const bool is_new = row == bg::unassigned;
            present.push_back({is_new ? next_name++ : tracks[row].name, seen[column]});
            std::cout << present.back().name << (is_new ? " appears at " : " moves to ")
                      << seen[column].x << ',' << seen[column].y << ". ";
        }
        std::cout << "Distance " << solver.total() << ".\n";
        tracks = present;
    }
}
