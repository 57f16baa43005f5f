// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Prints figures as Markdown tables, and holds them against their targets.

#ifndef COMMON_SUBTREE_BENCHMARK_REPORT_HPP
#define COMMON_SUBTREE_BENCHMARK_REPORT_HPP

#include <string>
#include <vector>

namespace bench
{
/// Three significant digits, without an exponent.
std::string figure(double value);
std::string duration(double seconds);

class report
{
public:
    static void table(const std::string& title, const std::vector<std::string>& columns);
    static void row(const std::vector<std::string>& cells);

    /// The figure with its unit, marked if it misses the bound.
    std::string at_least(double value, double bound, const std::string& unit = "x");
    std::string at_most(double value, double bound, const std::string& unit = "x");

    /// Throws unless two solvers found the same total.
    static void check_agree(double ours, double theirs, const std::string& peer);

    /// Prints how many targets were met.
    void close() const;

private:
    std::string judge(bool met, const std::string& text, const std::string& target);

    int m_targets = 0;
    int m_met = 0;
};

// The sections of the benchmark. `lawecse` is the path of that program, or empty.
void paper_experiments(report& out, const std::string& lawecse);
void shapes(report& out);
void large_pairs(report& out);
void agreement(report& out);
void embeddings(report& out, const std::string& lawecse);
void large_embeddings(report& out);
void named_trees(report& out);
void differences(report& out);
void listing(report& out);
void molecules(report& out, const std::string& lawecse);
void collections(report& out);
void cores(report& out);
void pruning(report& out);
void millions(report& out);
void reading(report& out);
void dense_assignment(report& out);
void dense_kinds(report& out); // The last part of that section.
void sparse_assignment(report& out);
void sparse_least_cost(report& out);
} // namespace bench

#endif
