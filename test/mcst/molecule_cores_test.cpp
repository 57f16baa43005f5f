// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The cores of real series of molecules and of phylogenies, against known answers.

#include "support/reading.hpp"

#include <boost/graph/common_core.hpp>

#include <fstream>
#include <map>

namespace
{
BOOST_AUTO_TEST_SUITE(known_cores)

boost::graph::numbered_collection collection_of(const std::string& path, bool has_rings)
{
    readers::read_options options;
    options.allow_cycles = has_rings;
    std::map<std::string, int> numbers;
    const auto numbers_of = [&](const readers::text_list& labels) {
        std::vector<int> made(labels.size());
        for (std::size_t i = 0; i < made.size(); ++i)
            made[i] = numbers.try_emplace(std::string(labels[i]), numbers.size()).first->second;
        return made;
    };
    boost::graph::numbered_collection all;
    for (const auto& entry :
         readers::read_trees(readers::byte_stream::open(path, {path, {}}), options))
        all.add(numbers_of(entry.labels), entry.edges, numbers_of(entry.edge_labels));
    return all;
}

BOOST_AUTO_TEST_CASE(are_found_and_proven, *support::needs_known_answers())
{
    namespace bg = boost::graph;
    std::ifstream table(support::known_answers("cases/cores.tsv"));
    std::string file;
    std::string match;
    std::getline(table, file);
    int rows = 0;
    int weight = 0;
    for (double share = 0; table >> file >> match >> share >> weight; ++rows)
        BOOST_TEST_CONTEXT(file << " at " << share)
        {
            const bool has_rings = match == "subgraph";
            const auto core = bg::common_core(
                collection_of(support::known_answers("data/" + file), has_rings),
                bg::min_share(share).match_by(has_rings ? bg::match_kind::subgraph
                                                        : bg::match_kind::agreement));
            BOOST_TEST(core.weight == weight);
            BOOST_TEST(core.is_proven);
        }
    BOOST_TEST(rows >= 10);
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace
