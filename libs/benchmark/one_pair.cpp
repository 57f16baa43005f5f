// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The process behind `solve_apart`. It prints the weight, the seconds and its peak memory.

#include "benchmark/tree_calls.hpp"

#include <chrono>
#include <fstream>
#include <iomanip>
#include <iostream>

int main(int argc, char** argv)
{
    if (argc != 6)
        return 2;
    std::mt19937 random(1);
    const int order = std::stoi(argv[2]);
    const auto [g, h] = bench::make_trees(argv[1], order, order, 4, random);
    const auto start = std::chrono::steady_clock::now();
    const auto how = static_cast<bench::weighing>(std::stoi(argv[3]));
    const bool with_mapping = argv[4][0] == '1';
    const double weight = argv[5][0] == '1' ? bench::embed(g, h, how, with_mapping)
                                            : bench::solve(g, h, how, with_mapping);
    const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;

    // Unlike getrusage, this does not count the process that started this one.
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word;)
        if (double kibibytes = 0; word == "VmHWM:" && status >> kibibytes)
            std::cout << std::setprecision(17) << weight << ' ' << took.count() << ' '
                      << kibibytes * 1024 << '\n';
}
