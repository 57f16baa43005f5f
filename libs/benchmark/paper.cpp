// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The paper's Table 1 and its experiment on molecules, then larger trees, all beside the peers.

#include "benchmark/measure.hpp"
#include "benchmark/molecule_inputs.hpp"
#include "benchmark/report.hpp"
#include "benchmark/tree_calls.hpp"
#include "benchmark/tree_peers.hpp"

namespace bench
{
namespace
{
struct peer
{
    std::string name;
    double limit; // For one pair, in seconds.
    std::function<std::optional<peer_run>(const tree_pair&, double)> run;
    bool has_failed = false; // Then the harder rows of the table are not tried.
};

class experiment
{
public:
    experiment(report& out, const std::string& lawecse, const std::string& title,
               const std::string& varied)
        : m_out(out), m_peers{{"mcgregor", 3, run_mcgregor}, {"FMCS", 3, run_fmcs_on_trees}}
    {
        std::vector<std::string> columns{varied, "common_subtree", "mcgregor", "FMCS"};
        if (!lawecse.empty())
        {
            m_peers.push_back({"LaWeCSE", 60, [=](const tree_pair& trees, double limit) {
                                   return run_lawecse(lawecse, trees, limit);
                               }});
            columns.insert(columns.end(), {"LaWeCSE", "LaWeCSE / ours"});
        }
        report::table(title, columns);
    }

    void random_row(int varied, const std::string& shape, int first, int second, int labels,
                    double target = 1)
    {
        const std::vector<tree_pair> pairs =
            make_pairs(second > 1000 ? 3 : 100, shape, first, second, labels, m_random);
        row(std::to_string(varied), pairs, labels > 1 ? weighing::labels : weighing::size, target);
    }

    void row(const std::string& name, const std::vector<tree_pair>& pairs, weighing how,
             double target = 1)
    {
        std::vector<double> weights(pairs.size());
        const double ours = best_seconds({[&] {
                                for (std::size_t i = 0; i < pairs.size(); ++i)
                                    weights[i] = solve(pairs[i][0], pairs[i][1], how);
                            }})[0]
                            / static_cast<double>(pairs.size());

        std::vector<std::string> cells{name, duration(ours)};
        for (peer& other : m_peers)
        {
            const bool skipped = other.has_failed;
            const std::optional<double> theirs =
                skipped ? std::nullopt : mean_seconds(other, pairs, weights);
            other.has_failed = !theirs;
            cells.push_back(theirs ? duration(*theirs)
                            : skipped
                                ? ""
                                : "> " + std::to_string(static_cast<int>(other.limit)) + " s");
            if (other.name == "LaWeCSE")
                cells.push_back(theirs ? m_out.at_least(*theirs / ours, target) : "");
        }
        report::row(cells);
    }

    void spare_lawecse() { m_peers.back().has_failed = true; }

private:
    /// Over as many of the pairs as the peer begins within three seconds.
    static std::optional<double> mean_seconds(const peer& other,
                                              const std::vector<tree_pair>& pairs,
                                              const std::vector<double>& weights)
    {
        double sum = 0;
        std::size_t done = 0;
        for (; done < pairs.size() && sum < 3; ++done)
        {
            const std::optional<peer_run> run = other.run(pairs[done], other.limit);
            if (!run)
                return std::nullopt;
            report::check_agree(weights[done], run->weight, other.name);
            sum += run->seconds;
        }
        return sum / static_cast<double>(done);
    }

    report& m_out;
    std::vector<peer> m_peers;
    std::mt19937 m_random{1};
};

/// Molecules in one piece whose block-cut tree has more than 40 vertices, by shape alone.
std::vector<tree_pair> block_tree_pairs()
{
    std::vector<tree> large;
    for (tree& g : nci_trees())
        if (num_vertices(g) > 40 && num_edges(g) + 1 == num_vertices(g))
        {
            for (std::size_t v = 0; v < num_vertices(g); ++v)
                g[v] = 0;
            large.push_back(g);
        }
    std::mt19937 random(1);
    std::vector<tree_pair> pairs(100);
    for (tree_pair& trees : pairs)
        for (tree& g : trees)
            g = large[families::below(static_cast<int>(large.size()), random)];
    return pairs;
}

void compare_memory(report& out, const std::string& lawecse)
{
    std::mt19937 random(1);
    const peer_run ours = solve_apart("random", 1000, weighing::size, true);
    const tree_pair trees = make_trees("random", 1000, 1000, 1, random);
    const peer_run theirs = run_lawecse(lawecse, trees, 120).value();
    report::check_agree(ours.weight, theirs.weight, "LaWeCSE");
    report::table("Peak memory of the whole process",
                  {"order", "common_subtree", "LaWeCSE", "LaWeCSE / ours"});
    report::row({"1000", figure(ours.peak_bytes / 1e6) + " MB",
                 figure(theirs.peak_bytes / 1e6) + " MB",
                 out.at_least(theirs.peak_bytes / ours.peak_bytes, 100)});
}
} // namespace

void paper_experiments(report& out, const std::string& lawecse)
{
    experiment equal(out, lawecse, "Random trees of equal order", "order");
    for (const int order : {5, 10, 20, 40, 80, 160, 320, 1000})
        equal.random_row(order, "random", order, order, 1,
                         order == 80    ? 1000
                         : order == 320 ? 2500
                                        : 1);
    equal.spare_lawecse(); // It would need tens of gigabytes.
    for (const int order : {3000, 10000, 30000})
        equal.random_row(order, "random", order, order, 1);

    experiment fixed(out, lawecse, "Random trees, the first of order 80", "second order");
    for (const int order : {20, 40, 80, 160, 320})
        fixed.random_row(order, "random", 80, order, 1);

    experiment stars(out, lawecse, "Stars", "order");
    for (const int order : {10, 20, 40, 80})
        stars.random_row(order, "star", order, order, 1);

    experiment labelled(out, lawecse, "Random trees of order 80 with labels", "labels");
    for (const int labels : {4, 3, 2, 1})
        labelled.random_row(labels, "random", 80, 80, labels, 1500);

    experiment(out, lawecse, "Block-cut trees of NCI molecules", "pairs")
        .row("100", block_tree_pairs(), weighing::size);
    if (!lawecse.empty())
        compare_memory(out, lawecse);
}
} // namespace bench
