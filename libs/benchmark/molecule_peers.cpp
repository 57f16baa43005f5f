// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// LaWeCSE and RDKit's FMCS on molecules.

#include "benchmark/molecule_peers.hpp"

#include "benchmark/measure.hpp"
#include "benchmark/tree_peers.hpp"
#include "readers/molecules/rdkit_molecule.hpp"

#include <GraphMol/FMCS/FMCS.h>
#include <GraphMol/MolOps.h>

#include <algorithm>
#include <array>
#include <sstream>

namespace bench
{
namespace
{
std::string molecules_as_fog(const std::vector<const molecule*>& molecules)
{
    std::string text;
    for (const molecule* m : molecules)
        text += as_fog("molecule", m->graph, [](int bond_type) { return bond_type; });
    return text;
}

/// The least time of `rounds` runs. Each line of results has the weight in its seventh column.
lawecse_run time_lawecse(std::vector<std::string> command, int rounds)
{
    const temporary_file count_atoms(".txt", lawecse_weights);
    command.insert(command.end(), {"-l", count_atoms.path()});
    std::string output;
    const auto job = [&] { output = run_program(command, 600).value().output; };
    lawecse_run run{{}, least_seconds(rounds, [&] { return processor_seconds(job); })};
    std::istringstream lines(output);
    for (std::string line; std::getline(lines, line);)
    {
        std::istringstream cells(line);
        std::array<std::string, 6> before;
        for (std::string& cell : before)
            cells >> cell;
        if (double weight = 0; cells >> weight && before[1] == "molecule")
            run.weights.push_back(weight);
    }
    return run;
}

lawecse_run less_start_up(const std::string& program, lawecse_run run)
{
    const temporary_file atoms(".fog", "# molecule 1 0\n0\n\n# molecule 1 0\n0\n\n");
    run.seconds -= time_lawecse({program, "-oneToX", atoms.path(), "1"}, 3).seconds;
    return run;
}

RDKit::ROMOL_SPTR for_fmcs(const molecule& m)
{
    const std::string& record = m.atoms.molecule;
    auto read = readers::parse_molecule(record, readers::notation_of(record));
    RDKit::MolOps::sanitizeMol(*read);
    RDKit::MolOps::removeAllHs(*read);
    return RDKit::ROMOL_SPTR(read.release());
}

fmcs_run run_fmcs(const std::vector<RDKit::ROMOL_SPTR>& molecules, double share,
                  unsigned time_limit)
{
    RDKit::MCSParameters rules;
    rules.MaximizeBonds = false;
    rules.Timeout = time_limit;
    rules.Threshold = share;
    rules.BondTyper = RDKit::MCSBondCompareOrderExact;
    rules.AtomCompareParameters.RingMatchesRingOnly =
        rules.BondCompareParameters.RingMatchesRingOnly = true;
    rules.AtomCompareParameters.CompleteRingsOnly = rules.BondCompareParameters.CompleteRingsOnly =
        true;
    RDKit::MCSResult found;
    const double seconds = processor_seconds([&] { found = RDKit::findMCS(molecules, &rules); });
    return {static_cast<int>(found.NumAtoms), seconds, found.Canceled};
}
} // namespace

lawecse_run lawecse_on_pairs(const std::string& program, const molecule_pairs& kind)
{
    std::vector<const molecule*> in_turn;
    for (const auto& pair : kind.pairs)
        in_turn.insert(in_turn.end(), pair.begin(), pair.end());
    const temporary_file graphs(".fog", molecules_as_fog(in_turn));
    return less_start_up(program, time_lawecse({program, "-oneToX", graphs.path(), "1"}, 3));
}

lawecse_run lawecse_on_all_pairs(const std::string& program,
                                 const std::vector<const molecule*>& rows,
                                 const std::vector<const molecule*>& columns)
{
    const temporary_file first(".fog", molecules_as_fog(rows));
    const temporary_file second(".fog", molecules_as_fog(columns));
    return less_start_up(program, time_lawecse({program, "-i", first.path(), second.path()}, 1));
}

fmcs_run fmcs_on_pair(const molecule& first, const molecule& second)
{
    return run_fmcs({for_fmcs(first), for_fmcs(second)}, 1, fmcs_time_limit);
}

fmcs_run fmcs_on_series(const std::vector<molecule>& series, double share)
{
    std::vector<RDKit::ROMOL_SPTR> molecules(series.size());
    std::transform(series.begin(), series.end(), molecules.begin(), for_fmcs);
    return run_fmcs(molecules, share, fmcs_series_time_limit);
}
} // namespace bench
