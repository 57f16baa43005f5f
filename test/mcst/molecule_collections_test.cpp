// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Collections of molecules, as text and in an index.

#include "support/shell.hpp"

#ifndef TEST_FOLDER
#define TEST_FOLDER "test" // b2 runs the tests from the top folder.
#endif

using namespace support;

namespace
{
struct molecule_collection_shell : shell
{
    molecule_collection_shell()
    {
        write("m.smi", "Oc1ccccc1C(=O)O salicylic\nC1CC broken\nOc1ccc(cc1)C(=O)[O-].[Na+] "
                       "paraben\nCC(=O)Oc1ccccc1C(=O)O aspirin\n");
        write("t.nwk", "((oak:1,elm:2):0.5,(fir:1,yew:1):1);\n(oak:1,(elm:1,fir:3):1);\n");
    }
};
} // namespace

BOOST_FIXTURE_TEST_SUITE(molecule_collections, molecule_collection_shell)

BOOST_AUTO_TEST_CASE(an_index_gives_what_the_text_gives)
{
    BOOST_TEST_REQUIRE(run("mcst index m.smi --output m.mcst") == 0);
    check_says(err, "m.smi:2");
    for (const std::string kind :
         {"", " --skip-cost 1", " --match subgraph", " --match subgraph --all-fragments"})
    {
        const json hits = answer("mcst search m.smi m.smi --entry1 3" + kind);
        BOOST_TEST(answer("mcst search m.mcst m.mcst --entry1 3" + kind) == hits, kind);
        const json common = answer("mcst compare m.smi m.smi --entry2 3" + kind);
        BOOST_TEST(answer("mcst compare m.mcst m.mcst --entry2 3" + kind) == common, kind);
    }
    check_fails("mcst compare m.smi m.mcst --entry2 2", 1, "entry 2 was skipped");
}

/// The file holds m.smi and t.nwk. It must never be written anew.
BOOST_AUTO_TEST_CASE(version_1_stays_readable)
{
    fs::copy_file(TEST_FOLDER "/mcst/version_1.mcst", folder / "old.mcst");
    BOOST_TEST(equals(
        answer("mcst pairs old.mcst --match subgraph --min-similarity 0.8")["pairs"],
        R"([{"first":1,"second":2,"names":["m.smi:salicylic","m.smi:paraben"],"weight":9,"similarity":0.818181818181818,"proven":true}])"));
    const json blocks = answer("mcst matrix m.smi t.nwk");
    BOOST_TEST(answer("mcst matrix old.mcst") == blocks);
    BOOST_TEST(
        answer("mcst compare old.mcst old.mcst --entry1 5 --entry2 6 --match agreement")["weight"]
        == 3);
    BOOST_TEST(answer("mcst compare old.mcst t.nwk --entry1 5 --lengths")["weight"] == 6.5);
    BOOST_TEST(answer("mcst compare old.mcst m.smi --entry1 4 --match subgraph")["weight"] == 10);
}

BOOST_AUTO_TEST_SUITE_END()
