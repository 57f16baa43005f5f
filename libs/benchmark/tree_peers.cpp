// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "benchmark/tree_peers.hpp"

#include "benchmark/measure.hpp"

#include <boost/graph/mcgregor_common_subgraphs.hpp>

#include <GraphMol/FMCS/FMCS.h>
#include <GraphMol/MolOps.h>
#include <GraphMol/RWMol.h>

#include <algorithm>
#include <iostream>
#include <sstream>

namespace bench
{
namespace
{
std::optional<peer_run> run_in_child(const std::function<double()>& solve, double limit)
{
    const auto run = run_limited(
        [&] {
            double weight = 0;
            const auto job = [&] { weight = solve(); };
            // Page faults in the new process would be much of a short run's time.
            const double seconds = least_seconds(
                3, [&] { return seconds_of(job); }, 0.1);
            std::cout << std::to_string(weight) << ' ' << seconds;
        },
        limit);
    if (!run)
        return std::nullopt;
    peer_run found{0, 0, run->peak_bytes};
    std::istringstream(run->output) >> found.weight >> found.seconds;
    return found;
}

RDKit::ROMOL_SPTR to_molecule(const tree& g)
{
    const auto molecule = boost::make_shared<RDKit::RWMol>();
    for (std::size_t v = 0; v < num_vertices(g); ++v)
    {
        RDKit::Atom atom(6 + g[v]);
        molecule->addAtom(&atom);
    }
    for (auto [e, end] = edges(g); e != end; ++e)
        molecule->addBond(source(*e, g), target(*e, g), RDKit::Bond::SINGLE);
    molecule->updatePropertyCache(false);
    RDKit::MolOps::fastFindRings(*molecule);
    return molecule;
}

std::optional<finished_run> call_lawecse(const std::string& program, const tree_pair& trees,
                                         double limit, bool is_embedding)
{
    const auto alike = [](const branch&) { return 0; };
    const temporary_file graphs(".fog",
                                as_fog("tree", trees[0], alike) + as_fog("tree", trees[1], alike));
    const temporary_file weights(".txt", lawecse_weights);
    std::vector<std::string> command{program, "-c", graphs.path(), "1", "2", "-l", weights.path()};
    if (is_embedding)
        command.insert(command.end(), {"-p", "1"});
    return run_program(command, limit);
}
} // namespace

std::optional<peer_run> run_mcgregor(const tree_pair& trees, double limit)
{
    const auto same_label = boost::make_property_map_equivalent(
        get(boost::vertex_bundle, trees[0]), get(boost::vertex_bundle, trees[1]));
    return run_in_child(
        [&] {
            std::size_t most = 1; // It reports no single vertices.
            const auto note = [&](auto, auto, std::size_t size) {
                return (most = std::max(most, size)) > 0;
            };
            boost::mcgregor_common_subgraphs(trees[0], trees[1], true, note,
                                             boost::vertices_equivalent(same_label));
            return static_cast<double>(most);
        },
        limit);
}

std::optional<peer_run> list_with_mcgregor(const tree_pair& trees, double limit)
{
    return run_in_child(
        [&] {
            double count = 0;
            boost::mcgregor_common_subgraphs_maximum_unique(
                trees[0], trees[1], true, [&](auto, auto, auto) { return ++count > 0; });
            return count;
        },
        limit);
}

std::optional<peer_run> run_fmcs_on_trees(const tree_pair& trees, double limit)
{
    const std::vector molecules{to_molecule(trees[0]), to_molecule(trees[1])};
    return run_in_child([&] { return RDKit::findMCS(molecules).NumAtoms; }, limit);
}

std::optional<peer_run> run_lawecse(const std::string& program, const tree_pair& trees,
                                    double limit, bool is_embedding)
{
    std::mt19937 random;
    const tree_pair trivial = make_trees("path", 2, 2, 1, random);
    const double start_up = least_seconds(
        2, [&] { return call_lawecse(program, trivial, limit, is_embedding).value().seconds; });
    const auto run = call_lawecse(program, trees, limit, is_embedding);
    if (!run)
        return std::nullopt;
    const std::string marker = "\nWeight ";
    const std::size_t at = run->output.find(marker);
    if (at == std::string::npos)
        throw std::runtime_error("LaWeCSE printed no weight: " + run->output);
    return peer_run{std::stod(run->output.substr(at + marker.size())), run->seconds - start_up,
                    run->peak_bytes};
}

peer_run solve_apart(const std::string& shape, int order, weighing how, bool with_mapping,
                     bool is_embedding)
{
    const auto run =
        run_program({ONE_PAIR, shape, std::to_string(order), std::to_string(static_cast<int>(how)),
                     with_mapping ? "1" : "0", is_embedding ? "1" : "0"},
                    1200);
    peer_run found{};
    std::istringstream(run.value().output) >> found.weight >> found.seconds >> found.peak_bytes;
    return found;
}
} // namespace bench
