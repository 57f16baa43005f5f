// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The options that the commands on collections share.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_OPTIONS_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_OPTIONS_HPP

#include "mcst/input/command_line.hpp"
#include "mcst/input/inputs.hpp"
#include "mcst/input/match.hpp"

#include <boost/graph/common_subtree_tiles.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace mcst
{
struct collection_options : command_options
{
    std::vector<std::string> collection; // Files, folders and indexes.
    boost::graph::similarity_measure measure = boost::graph::similarity_measure::tanimoto;

    /// The collection, and the file of a query or a pattern.
    std::vector<std::string> paths_with(const std::string& query) const
    {
        std::vector<std::string> paths = collection;
        paths.push_back(query);
        return paths;
    }
};

/// Of the commands that work tile by tile.
struct job_options : collection_options
{
    std::optional<double> least;
    std::string checkpoint;
    std::size_t tile_size = 0; // 0: by the size of the collection.
    bool mapping = false;

    bool shows_proof() const { return match.kind == match_kind::subgraph; }

    /// Whether each printed pair is solved again, for more than its weight.
    bool shows_details() const { return mapping || (json && match.pieces); }
};

void declare_collection_options(command_line& line, collection_options& given);

/// Those, and the options of tiles. `--min-similarity` is left to the command.
void declare_job_options(command_line& line, job_options& given);
} // namespace mcst

#endif
