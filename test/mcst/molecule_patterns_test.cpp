// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst find and mcst diff on molecules.

#include "support/shell.hpp"

using namespace support;

BOOST_FIXTURE_TEST_SUITE(molecule_patterns, shell)

BOOST_AUTO_TEST_CASE(substructures_atom_by_atom)
{
    write("c.smi", "Oc1ccccc1O\nOc1ccc(O)cc1\nOC1CCCCC1\nCCCCCCCC.CC(=O)[O-]\n");
    const auto places = [&](const std::string& smiles, const std::string& arguments = "c.smi") {
        write("p.smi", smiles + "\n");
        const json found = answer("mcst find p.smi " + arguments);
        std::string text;
        for (const json& each : found["occurrences"])
            text += each["entry"].dump() + ":" + each["place"].get<std::string>() + " ";
        return text;
    };
    BOOST_TEST(places("Oc1ccccc1O") == "1:1 1:8 "); // Ortho is not para.
    BOOST_TEST(places("OCCC") == "3:1 ");           // A chain may lie on a ring.
    BOOST_TEST(places("C(=O)O") == "4:10 ");        // In the smaller part of a salt.
    check_says(err, "charges");
    BOOST_TEST(places("OC1CCCCC1", "c.smi --any-bond") == "1:1 1:8 2:1 2:6 3:1 ");
    BOOST_TEST(places("C(=S)N", "c.smi --any-element") == "4:10 ");
    BOOST_TEST(run("mcst index c.smi --output c.mcst") == 0);
    BOOST_TEST(places("C(=O)O", "c.mcst") == "4:10 ");

    check_fails("mcst find p.smi c.smi --ordered", 2, "have no root");
    check_fails("mcst find p.smi b.NWK", 1, "is no molecule");
    check_fails("mcst diff p.smi p.smi", 1, "--match subgraph");
}

BOOST_AUTO_TEST_SUITE_END()
