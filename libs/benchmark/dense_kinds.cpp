// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The dense solver beside SciPy, on many kinds of matrix and for every goal. All times here are
// processor times.

#include "benchmark/report.hpp"
#include "generators/cost_families.hpp"

#include <boost/graph/assignment_solver.hpp>

#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <ctime>
#include <functional>
#include <stdexcept>

namespace bench
{
namespace
{
using boost::graph::assignment_goal;
using row_major = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using kinds_solver = boost::graph::assignment_solver<double>;

struct timed_total
{
    double total = NAN; // Of the least costs. It stays NaN if the solver was stopped.
    double seconds = HUGE_VAL;
};

/// One Python for all matrices, since it takes longer to start than most take to solve.
class scipy_process
{
public:
    scipy_process()
    {
        std::array<int, 2> ends{};
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0
            || (m_child = fork()) < 0)
            throw std::runtime_error("cannot start SciPy");
        if (m_child == 0)
        {
            dup2(ends[1], STDIN_FILENO);
            dup2(ends[1], STDOUT_FILENO);
            execl(PYTHON, PYTHON, SCIPY_PEER, "serve", nullptr);
            _exit(1);
        }
        close(ends[1]);
        m_socket = ends[0];
    }

    scipy_process(const scipy_process&) = delete;
    scipy_process& operator=(const scipy_process&) = delete;

    ~scipy_process()
    {
        close(m_socket);
        waitpid(m_child, nullptr, 0);
    }

    timed_total solve(const row_major& costs, double most_seconds) const
    {
        const std::array<double, 3> request{static_cast<double>(costs.rows()),
                                            static_cast<double>(costs.cols()), most_seconds};
        const auto send_all = [&](const double* values, std::size_t count) {
            return send(m_socket, values, count * sizeof(double), MSG_NOSIGNAL)
                   == static_cast<ssize_t>(count * sizeof(double));
        };
        std::array<double, 2> answer{};
        if (!send_all(request.data(), request.size()) || !send_all(costs.data(), costs.size())
            || recv(m_socket, answer.data(), sizeof answer, MSG_WAITALL) != sizeof answer)
            throw std::runtime_error("SciPy does not answer");
        return {answer[0], answer[1]};
    }

private:
    pid_t m_child = 0;
    int m_socket = 0;
};

/// The least time of a few batches, or the time of one long call. A large matrix gets a second try,
/// since the system may take long to provide its memory.
timed_total time_solve(const std::function<double()>& solve, Eigen::Index entries)
{
    const Eigen::Index calls = 1 + 30000 / entries;
    timed_total best;
    double spent = 0;
    for (int batch = 0; batch < 3 && spent < (batch < 2 && entries > 2000000 ? 0.25 : 0.01);
         ++batch)
    {
        const std::clock_t start = std::clock();
        for (Eigen::Index call = 0; call < calls; ++call)
            best.total = solve();
        const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        best.seconds = std::min(best.seconds, seconds / static_cast<double>(calls));
        spent += seconds;
    }
    return best;
}

/// SciPy's time over ours, for the goal at which that is least.
struct worst_goal
{
    double ratio = HUGE_VAL;
    bool is_bound = false; // SciPy was stopped.
    const char* name = "";
    double our_seconds = 0;
};

struct posed_goal
{
    const char* name;
    std::function<double()> least_cost;
};

/// The goals all amount to the least assignment of `costs`, which is what SciPy is given.
void compare_goals(const scipy_process& scipy, const row_major& costs,
                   const std::vector<posed_goal>& goals, worst_goal& worst)
{
    std::vector<timed_total> ours(goals.size());
    timed_total theirs;
    const auto keep_best = [](timed_total& best, const timed_total& run) {
        best = run.seconds < best.seconds ? run : best;
    };
    const int rounds = costs.size() < 20000 ? 5 : costs.size() < 500000 ? 2 : 1;
    for (int round = 0; round < rounds; ++round)
    {
        double longest = 0;
        for (std::size_t i = 0; i < goals.size(); ++i)
        {
            keep_best(ours[i], time_solve(goals[i].least_cost, costs.size()));
            longest = std::max(longest, ours[i].seconds);
        }
        keep_best(theirs, scipy.solve(costs, std::max(2 * longest, 0.1)));
    }
    // Totals that were found as differences carry the rounding of the largest cost.
    const double scale = costs.maxCoeff() * static_cast<double>(costs.rows()) / 1000 + 1;
    const bool was_stopped = std::isnan(theirs.total);
    for (std::size_t i = 0; i < goals.size(); ++i)
    {
        report::check_agree(ours[i].total + scale, (was_stopped ? ours[0] : theirs).total + scale,
                            was_stopped ? goals[0].name : "SciPy");
        if (const double ratio = theirs.seconds / ours[i].seconds; ratio < worst.ratio)
            worst = {ratio, was_stopped, goals[i].name, ours[i].seconds};
    }
}

worst_goal compare_all_goals(const scipy_process& scipy, const row_major& costs)
{
    const auto pairs = static_cast<double>(std::min(costs.rows(), costs.cols()));
    const double top = costs.maxCoeff();
    const row_major weights = top - costs.array();
    const Eigen::MatrixXd negated_by_columns = -costs;
    const auto total_of = [](assignment_goal goal, const auto& entries) {
        kinds_solver solver(goal);
        solver.solve(entries);
        return solver.total();
    };
    worst_goal worst;
    compare_goals(
        scipy, costs,
        {{"min_cost_assignment",
          [&] { return total_of(assignment_goal::min_cost_assignment, costs); }},
         {"min_cost_largest_matching",
          [&] { return total_of(assignment_goal::min_cost_largest_matching, costs); }},
         {"max_weight_matching",
          [&] { return top * pairs - total_of(assignment_goal::max_weight_matching, weights); }},
         {"max_weight_assignment, column-major",
          [&] { return -total_of(assignment_goal::max_weight_assignment, negated_by_columns); }}},
        worst);

    const double limit = costs.mean();
    const auto limited = [&] {
        kinds_solver solver(assignment_goal::min_cost_assignment, limit);
        solver.solve(costs);
        double unpaired = pairs;
        for (Eigen::Index row = 0; row < costs.rows(); ++row)
            unpaired -= solver.column_of(row) == boost::graph::unassigned ? 0 : 1;
        return solver.total() + limit * unpaired;
    };
    compare_goals(scipy, costs.cwiseMin(limit), {{"a cost limit", limited}}, worst);
    return worst;
}
} // namespace

void dense_kinds(report& out)
{
    const std::vector<std::pair<int, int>> shapes{{10, 10},   {30, 30},     {100, 100},
                                                  {300, 300}, {1000, 1000}, {3000, 3000},
                                                  {3000, 20}, {200, 1000}};
    std::vector<std::string> titles{"costs"};
    for (const auto& [rows, columns] : shapes)
        titles.push_back(std::to_string(rows)
                         + (rows == columns ? "" : " x " + std::to_string(columns)));
    report::table("SciPy's time over ours, for the goal at which that is least", titles);

    const scipy_process scipy;
    std::mt19937 random(1);
    std::vector<std::vector<std::string>> close_calls;
    for (const families::cost_family& family : families::cost_families())
    {
        std::vector<std::string> cells{family.name};
        for (const auto& [rows, columns] : shapes)
        {
            const worst_goal worst = compare_all_goals(
                scipy, row_major::Map(family.draw(rows, columns, random).data(), rows, columns));
            if (worst.ratio < 1.1)
                close_calls.push_back({family.name, titles[cells.size()], worst.name,
                                       duration(worst.our_seconds), figure(worst.ratio) + "x"});
            cells.push_back((worst.is_bound ? "> " : "") + out.at_least(worst.ratio, 1, ""));
        }
        report::row(cells);
    }
    report::table("The closest of those",
                  {"costs", "size", "goal", "common_subtree", "SciPy / ours"});
    for (const auto& cells : close_calls)
        report::row(cells);
}
} // namespace bench
