// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Molecules in several pieces, with unequal atoms, and in space.

#include "support/shell.hpp"

using namespace support;

BOOST_FIXTURE_TEST_SUITE(molecule_pieces, shell)

BOOST_AUTO_TEST_CASE(a_longer_linker_makes_two_pieces)
{
    write("short.smi", "COc1ccccc1N1CCN(CCCN2C(=O)c3ccccc3C2=O)CC1");
    write("long.smi", "COc1ccccc1N1CCN(CCCCN2C(=O)c3ccccc3C2=O)CC1");
    for (const std::string file : {"both.smi", "both.sdf"})
    {
        const json found = answer(
            "mcst compare short.smi long.smi --match subgraph --pieces --draw both.svg --write "
            + file);
        BOOST_TEST(found["mapping"].size() == 28);
        BOOST_TEST(found["pieces"] == 2);
        check_says(found["smarts"].get<std::string>(), ".[");
        const json again = answer("mcst compare " + file + " long.smi --match subgraph --pieces");
        BOOST_TEST(again["order1"] == 28);
        BOOST_TEST(again["weight"] == 27);
    }
    check_says(read("both.svg"), "in 2 pieces");
}

BOOST_AUTO_TEST_CASE(all_fragments_take_part)
{
    write("salt.smi", "c1ccccc1C[NH3+].CC(=O)[O-]");
    const std::string command = "mcst compare salt.smi salt.smi --match subgraph --pieces";
    BOOST_TEST(answer(command)["mapping"].size() == 12);
    BOOST_TEST(err == "");
    BOOST_TEST(answer(command + " --any-element")["weight"] == 11);
    BOOST_TEST(answer(command + " --largest-fragment")["mapping"].size() == 8);
}

BOOST_AUTO_TEST_CASE(one_changed_atom_in_imatinib)
{
    write("imatinib.smi", "Cc1ccc(NC(=O)c2ccc(CN3CCN(C)CC3)cc2)cc1Nc1nccc(-c2cccnc2)n1");
    write("aza.smi", "Cc1ncc(NC(=O)c2ccc(CN3CCN(C)CC3)cc2)cc1Nc1nccc(-c2cccnc2)n1");
    const std::string command = "mcst compare imatinib.smi aza.smi --match subgraph";
    BOOST_TEST(answer(command)["weight"] == 18);
    check_says(err, "hint: --unequal 0.3");
    BOOST_TEST(answer(command + " --unequal 0.3")["weight"] == 36.3);
    BOOST_TEST(err == "");
    const json ranked = answer("mcst search imatinib.smi aza.smi --match subgraph --unequal 0.3");
    BOOST_TEST(ranked["hits"][0]["weight"] == 36.3);
}

BOOST_AUTO_TEST_CASE(a_drawing_is_no_pose)
{
    write("flat.smi", "CCO");
    check_fails("mcst compare flat.smi flat.smi --nearest", 1, "a SMILES or a 2D drawing");
    run("mcst compare flat.smi flat.smi --match subgraph --write flat.sdf");
    check_fails("mcst compare flat.sdf flat.sdf --match subgraph --nearest", 1,
                "a SMILES or a 2D drawing");
}

BOOST_AUTO_TEST_CASE(known_ligands_in_one_protein, *needs_known_answers())
{
    const std::string file = " '" + fs::absolute(known_answers("data/hif2a.sdf")).string() + "'";
    const auto compare = [&](int first, int second, const std::string& kind) {
        return answer("mcst compare" + file + file + " --nearest --match " + kind + " --entry1 "
                      + std::to_string(first) + " --entry2 " + std::to_string(second));
    };
    for (int entry = 1; entry <= 42; ++entry)
    {
        const json found = compare(entry, entry, "subgraph");
        BOOST_TEST(found["mapping"].size() == found["order1"]);
        for (const json& pair : found["mapping"])
            BOOST_TEST(pair[0] == pair[1]);
    }
    BOOST_TEST(compare(5, 5, "subtree")["rmsd"] == 0);
    BOOST_TEST(compare(5, 41, "subgraph")["rmsd"].get<double>() < 0.1);
}

BOOST_AUTO_TEST_SUITE_END()
