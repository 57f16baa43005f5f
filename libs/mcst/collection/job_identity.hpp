// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What makes two jobs the same, so that one may use the tiles of the other.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_JOB_IDENTITY_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_JOB_IDENTITY_HPP

#include "mcst/collection/options.hpp"
#include "mcst/collection/spool.hpp"
#include "readers/tables/weight_table.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace mcst
{
struct job_description
{
    const job_options& given;
    std::string command; // With the options that only it has.
    spool& entries;
    const std::vector<std::size_t>& run_sizes;
    const std::vector<batch>& queries;
    const std::optional<readers::weight_table>& weights;
};

// Two texts that are equal only for jobs with equal results, as a checkpoint of this format version
// has them.
std::string option_bytes(const job_description& job, int format_version);
std::string input_digest(const job_description& job, int format_version);
} // namespace mcst

#endif
