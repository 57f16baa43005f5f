// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// `--match subgraph` on graphs that are no molecules.

#include "generators/ring_families.hpp"
#include "support/shell.hpp"

using namespace support;

BOOST_FIXTURE_TEST_SUITE(subgraphs, shell)

BOOST_AUTO_TEST_CASE(graph_files)
{
    write("house.dot", "graph { a -- b -- c -- d -- a -- e -- b; d -- f }");
    write("kite.dot", "graph { a -- b -- c -- d -- a [label=x]; a -- e; d -- f }");
    check_fails("mcst compare house.dot kite.dot", 1, "--match subgraph");
    const json found = answer(
        "mcst compare house.dot kite.dot --match subgraph --write common.dot --draw both.svg");
    BOOST_TEST(equals(found, R"({"weight":5,"order1":6,"order2":6,"proven":true,
        "mapping":[["a","a"],["b","b"],["c","c"],["d","d"],["f","f"]]})"));
    BOOST_TEST(answer("mcst compare common.dot common.dot --match subgraph")["weight"] == 5);
    check_says(read("both.svg"), "</svg>");
    BOOST_TEST(answer("mcst compare a.nwk b.NWK --match subgraph")["weight"] == 4);
    check_fails("mcst compare house.dot kite.dot --match subgraph --write common.smi", 2,
                "for molecules");
    check_fails("mcst compare a.nwk b.NWK --any-bond", 2, "only with --match subgraph");
}

BOOST_AUTO_TEST_CASE(an_unproven_weight_is_marked)
{
    for (const auto& [name, columns] : {std::pair("square.dot", 8), std::pair("wide.dot", 16)})
    {
        std::string text = "graph {";
        for (const auto& [a, b] : families::grid(64 / columns, columns).edges)
            text += std::to_string(a) + " -- " + std::to_string(b) + ";";
        write(name, text + "}");
    }
    const std::string command =
        "mcst compare square.dot wide.dot --match subgraph --ignore-labels --time-limit 0.01";
    const json found = answer(command);
    BOOST_TEST(found["proven"] == false);
    BOOST_TEST(found["weight"] == found["mapping"].size());
    check_says(err, "raise --time-limit");
    run(command);
    check_says(out, "proven: no");
}

BOOST_AUTO_TEST_SUITE_END()
