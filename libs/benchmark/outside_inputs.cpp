// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The parts of tree_calls.hpp that read a file or start a process.

#include "benchmark/label_number.hpp"
#include "benchmark/measure.hpp"
#include "benchmark/tree_calls.hpp"
#include "readers/read_trees.hpp"

#include <sstream>

namespace bench
{
std::vector<tree> nci_trees()
{
    const readers::source from{families::nci_molecules, {}};
    std::vector<tree> trees;
    for (const auto& molecule :
         readers::read_trees(readers::byte_stream::open(from.name, from), {}))
    {
        tree& g = trees.emplace_back();
        for (std::size_t v = 0; v < molecule.order(); ++v)
            add_vertex(label_number(molecule.labels[v]), g);
        for (const auto& e : molecule.edges)
            add_edge(e.source, e.target, g);
    }
    return trees;
}

memory_run solve_apart(const std::string& shape, int order, weighing how, bool with_mapping,
                       bool is_embedding)
{
    const auto run =
        run_program({ONE_PAIR, shape, std::to_string(order), std::to_string(static_cast<int>(how)),
                     with_mapping ? "1" : "0", is_embedding ? "1" : "0"},
                    1200);
    memory_run found{};
    std::istringstream(run.value().output) >> found.weight >> found.seconds >> found.peak_bytes;
    return found;
}
} // namespace bench
