// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Edits of a small problem allocate nothing once the solver is warm. Link with --wrap=malloc.

#define BOOST_GRAPH_NO_SPARE_MEMORY // Reuse would hide an allocation.

#include <boost/graph/assignment_solver.hpp>

#include <cstddef>
#include <cstdlib>
#include <new>
#include <random>

namespace bg = boost::graph;

namespace
{
std::size_t allocations = 0;

template <class Weight>
bool stays_put(bg::assignment_solver<Weight> solver)
{
    std::mt19937 random(1);
    const auto any = [&] { return static_cast<Weight>(random() % 100); };
    using square = Eigen::Matrix<Weight, 4, 4>;
    const std::size_t at_first = allocations;
    solver.solve(square::NullaryExpr(any));
    std::size_t when_warm = 0;
    for (int round = 0; round < 200; ++round)
    {
        when_warm = round == 2 ? allocations : when_warm;
        const square fresh = square::NullaryExpr(any);
        solver.set(round % 4, 1, any());
        solver.resolve();
        solver.set_row(2, {any(), any(), any(), any()});
        solver.set_column(0, fresh.row(1) * 2);
        solver.resolve();
        solver.add_row(fresh.col(0));
        solver.resolve();
        solver.add_column({any(), any(), any(), any(), any()});
        solver.remove_row(round % 5);
        solver.resolve();
        solver.remove_column(round % 3);
        solver.resolve();
    }
    return at_first < when_warm && allocations == when_warm;
}
} // namespace

extern "C" void* __real_malloc(std::size_t size);

extern "C" void* __wrap_malloc(std::size_t size)
{
    ++allocations;
    return __real_malloc(size);
}

void* operator new(std::size_t size)
{
    if (void* const memory = __wrap_malloc(size))
        return memory;
    throw std::bad_alloc();
}

void operator delete(void* memory) noexcept
{
    std::free(memory);
}

void operator delete(void* memory, std::size_t) noexcept
{
    std::free(memory);
}

int main()
{
    using goal = bg::assignment_goal;
    using solver = bg::assignment_solver<double>;
    return stays_put(solver()) && stays_put(solver(goal::max_weight_matching))
                   && stays_put(solver(goal::min_cost_largest_matching))
                   && stays_put(solver(goal::min_cost_assignment, 30))
                   && stays_put(bg::assignment_solver<int>())
               ? 0
               : 1;
}
