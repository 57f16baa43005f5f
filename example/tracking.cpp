// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Follows moving objects from frame to frame. Each solve starts from the duals of the one before.

#include <boost/graph/assignment_solver.hpp>

#include <iostream>
#include <vector>

namespace bg = boost::graph;

/// Rows are tracks and columns detections. No object jumps further than 3.
Eigen::MatrixXd distances(const Eigen::Matrix2Xd& tracks, const Eigen::Matrix2Xd& seen)
{
    Eigen::MatrixXd apart(tracks.cols(), seen.cols());
    for (Eigen::Index track = 0; track < tracks.cols(); ++track)
        apart.row(track) = (seen.colwise() - tracks.col(track)).colwise().norm();
    return (apart.array() > 3).select(bg::forbidden_cost<double>, apart);
}

int main()
{
    Eigen::Matrix2Xd tracks{{0, 4, 8}, {0, 1, 0}};
    const std::vector<Eigen::Matrix2Xd> frames{Eigen::Matrix2Xd{{1, 4, 7}, {0, 2, 0}},
                                               Eigen::Matrix2Xd{{2, 4, 6}, {0, 3, 0}},
                                               Eigen::Matrix2Xd{{5, 4, 3}, {0, 4, 0}}};

    bg::assignment_solver<double> solver(bg::assignment_goal::min_cost_assignment);
    bg::assignment_start<double> start;
    for (const Eigen::Matrix2Xd& seen : frames)
    {
        if (!solver.solve(distances(tracks, seen), start))
            return 1;
        start = solver.warm_start();
        std::cout << "moved " << solver.total() << ", detections";
        for (Eigen::Index track = 0; track < tracks.cols(); ++track)
        {
            tracks.col(track) = seen.col(solver.column_of(track));
            std::cout << ' ' << solver.column_of(track);
        }
        std::cout << '\n';
    }
}
