// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Sparse matrices and least-cost matchings on graphs: against the dense solver, and by certificate.

#include "support/assignment_case.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/minimum_cost_bipartite_matching.hpp>
#include <boost/graph/sparse_assignment.hpp>

#include <array>
#include <cstdint>

using namespace support;

namespace
{
template <class Weight>
bg::sparse_assignment_result<Weight> solve_as_sparse(const assignment_case& c, Weight scale,
                                                     const bg::assignment_start<Weight>& start)
{
    Eigen::SparseMatrix<Weight> matrix(c.entries.rows(), c.entries.cols());
    for (int column = 0; column < matrix.cols(); ++column)
    {
        matrix.startVec(column);
        for (int row = 0; row < matrix.rows(); ++row)
            if (c.entries(row, column) != c.hole || row == column)
                matrix.insertBack(row, column) = c.convert(c.entries(row, column), scale);
    }
    matrix.finalize();
    return c.limit ? bg::sparse_assignment(matrix, c.aim, c.convert(*c.limit, scale), start)
                   : bg::sparse_assignment(matrix, c.aim, start);
}

/// Each case starts from nothing, from what the case before left behind, and from its own optimum.
template <class Weight>
void check_sparse(const assignment_case& c, Weight scale, bg::assignment_start<Weight>& left_behind)
{
    const bool feasible = c.make_solver(1).solve(c.scaled(c.entries, 1));
    for (const bool is_warm : {false, true, true})
    {
        const auto found =
            solve_as_sparse(c, scale, is_warm ? left_behind : bg::assignment_start<Weight>());
        BOOST_TEST_REQUIRE(found.feasible == feasible);
        BOOST_TEST_REQUIRE((feasible ? is_certified(c, found, found.total, scale)
                                     : is_conflict(c, found.conflict)));
        if (feasible && is_warm)
            left_behind = found;
    }
}

template <class Weight>
void check_sparse_cases(Weight scale)
{
    std::mt19937 random(1);
    bg::assignment_start<Weight> left_behind;
    for (int round = 0; round < 350; ++round)
    {
        const auto below = [&](int bound) { return families::below(bound, random); };
        const task& kind = all_tasks[round % 7];
        const int side = round % 5 == 0 ? 25 : 6;
        check_sparse({kind.aim,
                      random_entries(below(side), below(side), 2 + below(30), below(10), random),
                      kind.limit},
                     scale, left_behind);
    }
    // Products make every search long, and so lead to an auction.
    for (int round = 0; round < 7; ++round)
    {
        assignment_case c{all_tasks[round % 7].aim,
                          random_entries(100, 98 + round % 4, 9, 7 + round % 3, random),
                          all_tasks[round % 7].limit};
        for (int row = 0; row < c.entries.rows(); ++row)
            for (int column = 0; column < c.entries.cols(); ++column)
                if (c.entries(row, column) != c.hole)
                    c.entries(row, column) += (row * column + 20000) * (c.limit ? -1 : 1);
        check_sparse(c, scale, left_behind);
    }
}
} // namespace

BOOST_AUTO_TEST_SUITE(sparse_least_cost)

BOOST_AUTO_TEST_CASE(every_goal_is_certified_from_any_start)
{
    check_sparse_cases(std::int64_t(1));
    check_sparse_cases((std::int64_t(1) << 33) + 1);
    check_sparse_cases(0.1);
}

BOOST_AUTO_TEST_CASE(bad_entries_and_wild_starts)
{
    Eigen::SparseMatrix<double> costs(2, 2);
    costs.insert(0, 0) = 0.1;
    costs.insert(0, 1) = 0;
    costs.insert(1, 0) = 0.2;
    costs.insert(1, 1) = 1e18;
    const bg::assignment_start<double> wild{
        Eigen::Vector2d(1e300, -1e300), Eigen::Vector2d(-1e300, 1e17), {1, 1, 7}};
    BOOST_TEST(bg::sparse_assignment(costs, goal::min_cost_assignment, wild).total == 0.2);
    costs.coeffRef(1, 0) = std::nan("");
    check_throws<std::invalid_argument>("row 1, column 0 is NaN",
                                        [&] { bg::sparse_assignment(costs); });
    costs.coeffRef(1, 0) = 1e308;
    check_throws<std::overflow_error>("row 1, column 0", [&] { bg::sparse_assignment(costs); });
}

BOOST_AUTO_TEST_CASE(a_graph_with_too_few_tasks_for_two_people)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, int, int> g(6);
    add_edge(0, 3, 3, g);
    add_edge(3, 1, 5, g);
    add_edge(2, 4, 4, g);
    add_edge(2, 5, 2, g);
    const std::array side{0, 0, 0, 1, 1, 1};
    std::vector<std::size_t> mate(6, 9);
    std::vector<std::int64_t> dual(6);
    const auto maps = bg::edge_weight_map(get(boost::edge_bundle, g))
                          .partition_map(side.data())
                          .dual_map(dual.data());
    std::vector<bool> competes(6, true);
    BOOST_TEST(!bg::minimum_cost_bipartite_matching(g, mate.data(), maps.conflict_map(competes)));
    BOOST_TEST((competes == std::vector<bool>{true, true, false, true, false, false}));
    BOOST_TEST(mate[0] == 9U);
    BOOST_TEST(bg::minimum_cost_bipartite_matching(g, mate.data(), maps.cost_limit(3)).value()
               == 2);
    BOOST_TEST(bg::minimum_cost_bipartite_matching(g, mate.data(),
                                                   maps.goal(goal::min_cost_largest_matching))
                   .value()
               == 5);
    BOOST_TEST((mate == std::vector<std::size_t>{3, g.null_vertex(), 5, 0, g.null_vertex(), 2}));
    BOOST_TEST(dual[0] + dual[3] == 3);
    add_edge(1, 5, 1, g);
    BOOST_TEST(
        bg::minimum_cost_bipartite_matching(
            g, mate.data(), maps.warm_start_maps(mate.data(), dual.data()).conflict_map(competes))
            .value()
        == 8);
    BOOST_TEST((competes == std::vector<bool>(6, false)));
    check_throws<std::invalid_argument>("goal must be", [&] {
        bg::minimum_cost_bipartite_matching(g, mate.data(), maps.goal(goal::max_weight_matching));
    });
}

BOOST_AUTO_TEST_SUITE_END()
