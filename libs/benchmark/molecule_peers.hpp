// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// LaWeCSE and RDKit's FMCS on molecules. All times are processor times.

#ifndef COMMON_SUBTREE_BENCHMARK_MOLECULE_PEERS_HPP
#define COMMON_SUBTREE_BENCHMARK_MOLECULE_PEERS_HPP

#include "benchmark/molecule_inputs.hpp"

#include <string>
#include <vector>

namespace bench
{
struct lawecse_run
{
    std::vector<double> weights;
    double seconds; // Less those of a run that compares two single atoms.
};

/// One process compares each pair once, so its time includes preparing both molecules.
lawecse_run lawecse_on_pairs(const std::string& program, const molecule_pairs& kind);

/// Each molecule is prepared once. The weights are by column, and within a column by row.
lawecse_run lawecse_on_all_pairs(const std::string& program,
                                 const std::vector<const molecule*>& rows,
                                 const std::vector<const molecule*>& columns);

struct fmcs_run
{
    int atoms;
    double seconds;
    bool timed_out;
};

inline constexpr unsigned fmcs_time_limit = 2; // Seconds.

/// Maximises atoms, with equal elements and bond types, `ringMatchesRingOnly` and
/// `completeRingsOnly`.
fmcs_run fmcs_on_pair(const molecule& first, const molecule& second);

inline constexpr unsigned fmcs_series_time_limit = 20;

/// Likewise for what at least a share of the molecules have.
fmcs_run fmcs_on_series(const std::vector<molecule>& series, double share);
} // namespace bench

#endif
