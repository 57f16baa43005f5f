// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Compiled as for a processor of 32 bits, with the solver's own integer of two words.

#include <boost/graph/assignment_solver.hpp>

#include <cstdint>
#include <random>

#if defined(__SIZEOF_INT128__) && !defined(__clang_analyzer__)
#error "compile this with -U__SIZEOF_INT128__"
#endif

int main()
{
    using matrix = Eigen::Matrix<std::int64_t, 8, 8>;
    std::mt19937 random(1);
    for (const std::int64_t large : {std::int64_t(1) << 52, INT64_MAX / 8 - 9, -INT64_MAX / 8})
        for (int round = 0; round < 20; ++round)
        {
            // A constant in all entries changes no choice, so the small ones tell the answer.
            const matrix costs =
                matrix::NullaryExpr([&] { return static_cast<std::int64_t>(random() % 10); });
            boost::graph::assignment_solver<std::int64_t> plain;
            boost::graph::assignment_solver<std::int64_t> shifted;
            if (!plain.solve(costs) || !shifted.solve(costs.array() + large)
                || shifted.total() != plain.total() + 8 * large)
                return 1;
        }
    return 0;
}
