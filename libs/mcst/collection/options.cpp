// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Their names and help.

#include "mcst/collection/options.hpp"

#include <array>

namespace mcst
{
void declare_collection_options(command_line& line, collection_options& given)
{
    using measure = boost::graph::similarity_measure;
    static constexpr std::array measures{measure::tanimoto, measure::bunke_shearer, measure::dice,
                                         measure::overlap};
    line.arguments("COLLECTION", given.collection, "Files, folders or indexes");
    line.choice(
        "--similarity", {"tanimoto", "bunke-shearer", "dice", "overlap"},
        [&](std::size_t i) { given.measure = measures.at(i); },
        "The measure of similarity (default: tanimoto)");
    declare_json(line, given.json);
    declare_match_options(line, given.match);
    declare_input_options(line, given.input);
}

void declare_job_options(command_line& line, job_options& given)
{
    line.flag("--mapping", given.mapping,
              "Also print each mapping, and the SMARTS of molecules under --match subgraph");
    declare_collection_options(line, given);
    line.heading("Long jobs");
    line.text("--checkpoint", "FILE", given.checkpoint,
              "Keep finished tiles in FILE, and go on from those that it has")
        .check([](const std::string& path) { return path.empty() ? "the name is empty" : ""; });
    line.count("--tile-size", given.tile_size, "The entries along one side of a tile");
}
} // namespace mcst
