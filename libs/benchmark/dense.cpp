// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The dense solver beside SciPy and dlib, and what its duals save.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"
#include "generators/cost_families.hpp"

#include <boost/graph/assignment_solver.hpp>

#include <dlib/optimization/max_cost_assignment.h>

namespace bench
{
namespace
{
namespace bg = boost::graph;
using matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using solver = bg::assignment_solver<double>;

template <class Entry>
matrix tabulate(int size, Entry entry)
{
    matrix costs(size, size);
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j)
            costs(i, j) = entry(i, j);
    return costs;
}

/// Between points in the plane, whose coordinates are the first four columns.
matrix distances(const matrix& points)
{
    return tabulate(static_cast<int>(points.rows()), [&](int i, int j) {
        return std::hypot(points(i, 0) - points(j, 2), points(i, 1) - points(j, 3));
    });
}

double solve_cold(const matrix& costs)
{
    solver cold;
    cold.solve(costs);
    return cold.total();
}

void peer_row(report& out, const std::string& name, const matrix& costs)
{
    // dlib maximises, and takes only integers. Its answer is priced in the original costs.
    const bool whole = costs == costs.array().round().matrix();
    const dlib::matrix<long> gains =
        dlib::matrix_cast<long>(dlib::round(dlib::mat(costs) * (whole ? -1.0 : -0x1p40)));
    double total = 0;
    std::vector<long> columns;
    const auto seconds = best_seconds(
        {[&] { total = solve_cold(costs); }, [&] { columns = dlib::max_cost_assignment(gains); }});
    report::check_agree(total, dlib::assignment_cost(dlib::mat(costs), columns), "dlib");
    const std::string bytes(reinterpret_cast<const char*>(costs.data()),
                            costs.size() * sizeof(double));
    const double scipy = scipy_seconds("dense", bytes, total, 120).value();
    const bool small = costs.rows() == 10;
    report::row({name, std::to_string(costs.rows()), duration(seconds[0]), duration(scipy),
                 out.at_least(scipy / seconds[0], small ? 1 : 2), duration(seconds[1]),
                 out.at_least(seconds[1] / seconds[0], small ? 1 : 3)});
}

void similar_instances(report& out, const matrix& costs, std::mt19937& random)
{
    const auto size = static_cast<int>(costs.rows());
    const matrix fresh = tabulate(size, [&](int, int) { return families::unit(random); });
    const matrix drifted = costs + 1e-4 * fresh;
    solver edited;
    edited.solve(costs);
    const solver original = edited;
    const auto start = original.warm_start();
    int next = 0;
    const auto change_row = [&] {
        edited.set_row(
            families::below(size, random),
            fresh.row(next++ % size).unaryExpr([shift = families::unit(random)](double x) {
                return x + shift - (x + shift >= 1 ? 1 : 0);
            }));
        edited.resolve();
    };
    const auto seconds = best_seconds({[&] { solve_cold(costs); }, change_row,
                                       [&] { solver().solve(drifted, start); },
                                       [&] { original.totals_without_each_column(); }});
    report::table("Similar instances, on uniform reals of size " + std::to_string(size),
                  {"task", "time", "a cold solve / this"});
    report::row({"change a row and resolve", duration(seconds[1]),
                 out.at_least(seconds[0] / seconds[1], 50)});
    report::row({"warm start after all entries drift by 0.0001", duration(seconds[2]),
                 out.at_least(seconds[0] / seconds[2], 2)});
    report::row({"the totals without each column", duration(seconds[3]),
                 out.at_least(seconds[0] / seconds[3], 1)});
}

/// A large solve is bound by memory, so its yardstick is one pass over the matrix.
void passes_row(report& out, const std::string& name, const matrix& costs, double most_passes)
{
    volatile double least = 0;
    const auto seconds =
        best_seconds({[&] { solve_cold(costs); }, [&] { least = costs.minCoeff(); }});
    report::row(
        {name, duration(seconds[0]), out.at_most(seconds[0] / seconds[1], most_passes, " passes")});
}

/// Each path is timed beside a way to the same result, or to one as large, that cannot take it.
void special_paths(report& out, std::mt19937& random)
{
    const auto draw = [&](const char* family, int rows, int columns) -> matrix {
        return matrix::Map(families::cost_family_named(family).draw(rows, columns, random).data(),
                           rows, columns);
    };
    const auto compare = [&](const std::string& path, const std::string& task, double target,
                             const std::function<void()>& with, const std::string& other,
                             const std::function<void()>& without) {
        const auto seconds = best_seconds({with, without});
        report::row({path, task, duration(seconds[0]), other,
                     out.at_least(seconds[1] / seconds[0], target)});
    };
    report::table("What the solver's special paths gain",
                  {"path", "task", "time", "beside", "that / this"});

    // A row that is added and resolved alone gets one plain search.
    const auto start_row = [&](const char* path, const char* family, int size, double target) {
        const matrix costs = draw(family, size, size);
        double total = 0;
        solver grown;
        const auto row_by_row = [&] {
            grown = solver();
            for (int row = 0; row < size; ++row)
            {
                grown.add_row(costs.row(row));
                grown.resolve();
            }
        };
        compare(
            path, family + (", " + std::to_string(size)), target,
            [&] { total = solve_cold(costs); }, "one search for each row", row_by_row);
        report::check_agree(total, grown.total(), "a solve row by row");
    };
    start_row("bids", "rows of mixed scales", 300, 2);
    start_row("sorted start", "rank one", 500, 10);
    start_row("auction", "rank two", 500, 2);
    start_row("shortlists", "distances in the plane", 2000, 2);

    solver tied(bg::assignment_goal::max_weight_matching);
    solver untied = tied;
    tied.solve(draw("all equal", 1000, 1000));
    untied.solve(draw("uniform reals", 1000, 1000));
    compare(
        "losses that all tie", "the totals without each column of all equal, 1000", 10,
        [&] { tied.totals_without_each_column(); }, "uniform reals",
        [&] { untied.totals_without_each_column(); });

    const matrix tall = draw("uniform reals", 20000, 100);
    Eigen::MatrixXd by_columns(tall.rows(), tall.cols());
    compare(
        "transposing in bands", "uniform reals, 20000 x 100, row-major", 1.05,
        [&] { solve_cold(tall); }, "transposing row by row first",
        [&] {
            for (Eigen::Index row = 0; row < tall.rows(); ++row)
                by_columns.row(row) = tall.row(row);
            solver().solve(by_columns);
        });
}

void ranking_row(const matrix& costs, int wanted)
{
    const auto rank = [&] {
        solver ranked;
        ranked.solve(costs);
        int left = wanted;
        ranked.ranked_matchings([&](double, const auto&) { return --left > 0; });
    };
    const auto seconds = best_seconds({rank, [&] { solve_cold(costs); }});
    report::row({std::to_string(costs.rows()), std::to_string(wanted), duration(seconds[0]),
                 figure(seconds[0] / seconds[1]) + "x"});
}
} // namespace

void dense_assignment(report& out)
{
    std::mt19937 random(1);
    const auto any = [&](int, int) { return families::unit(random); };
    const matrix uniform = tabulate(1000, any);

    report::table("Dense assignment", {"costs", "size", "common_subtree", "SciPy", "SciPy / ours",
                                       "dlib", "dlib / ours"});
    peer_row(out, "uniform reals", tabulate(10, any));
    peer_row(out, "uniform reals", uniform);
    peer_row(out, "integers below 100",
             tabulate(1000, [&](int, int) { return families::below(100, random); }));
    peer_row(out, "distances in the plane", distances(uniform));
    peer_row(out, "products of row and column",
             tabulate(500, [](int i, int j) { return (i + 1) * (j + 1); }));
    similar_instances(out, uniform, random);

    const matrix large = tabulate(3000, any);
    report::table("Dense assignment of size 3000", {"costs", "time", "in passes over the matrix"});
    passes_row(out, "uniform reals", large, 20);
    passes_row(out, "distances in the plane", distances(large), 60);
    passes_row(out, "rank one",
               tabulate(3000, [&](int i, int j) { return large(i, 0) * large(j, 2); }), 24);

    report::table("Ranked matchings of uniform reals, with the solve",
                  {"size", "listed", "time", "against the solve alone"});
    ranking_row(uniform.topLeftCorner(100, 100), 200);
    ranking_row(uniform, 200);
    special_paths(out, random);
    dense_kinds(out);
}
} // namespace bench
