// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// `--match subgraph` on molecules.

#include "support/shell.hpp"

#include <pugixml.hpp>

#include <array>
#include <cmath>

using namespace support;

namespace
{
struct chemist : shell
{
    json compare(const std::string& first, const std::string& second,
                 const std::string& options = "")
    {
        write("a.smi", first + "\n");
        write("b.smi", second + "\n");
        return answer("mcst compare a.smi b.smi --match subgraph " + options);
    }

    std::string written(const std::string& first, const std::string& second)
    {
        compare(first, second, "--write common.smi");
        return read("common.smi");
    }
};
} // namespace

BOOST_FIXTURE_TEST_SUITE(molecule_commands, chemist)

BOOST_AUTO_TEST_CASE(atom_map_and_pattern)
{
    BOOST_TEST(
        equals(compare("[H]OC=N", "N=CS"), R"({"weight":2,"order1":3,"order2":3,"proven":true,
        "smarts":"[#6]=[#7]","mapping":[["3","2"],["4","1"]]})"));
    BOOST_TEST(err.empty());
    BOOST_TEST(compare("O", "N")["smarts"].is_null());
    answer("mcst compare a.smi b.smi");
    check_says(err, "give --match subgraph");
}

BOOST_AUTO_TEST_CASE(what_may_match)
{
    BOOST_TEST(compare("c1ccccc1", "C1=CC=CC=C1")["weight"] == 6);
    BOOST_TEST(compare("Oc1ccccc1", "OC1CCCCC1")["weight"] == 2);
    BOOST_TEST(compare("Oc1ccccc1", "OC1CCCCC1", "--any-bond")["weight"] == 7);
    BOOST_TEST(compare("Oc1ccccc1", "OC1CCCCC1", "--any-element")["weight"] == 2);
    BOOST_TEST(compare("OCc1ccccc1", "OCc1ccccn1")["weight"] == 3);
    BOOST_TEST(compare("OCc1ccccc1", "OCc1ccccn1", "--no-lone-ring-atoms")["weight"] == 2);
    BOOST_TEST(compare("OCc1ccccc1", "OCc1ccccn1", "--any-element")["weight"] == 8);
    // Of the mappings that tie, that with the most equal elements.
    BOOST_TEST(compare("NCCO", "OCCS", "--any-element")["smarts"] == "[#7,#16]-[#6]-[#6]-[#8]");
    BOOST_TEST(compare("NCCO", "SC=CO", "--ignore-labels")["smarts"]
               == "[#7,#16]-[#6]-,=[#6]-[#8]");
}

BOOST_AUTO_TEST_CASE(weights_of_elements_and_bonds)
{
    write("elements.csv", "vertex,O,S,0.5\n");
    BOOST_TEST(compare("OCC=C", "SCCC", "--weights elements.csv")["weight"] == 2.5);
    BOOST_TEST(compare("OCC=C", "SCCC", "--weights elements.csv --any-bond")["weight"] == 3.5);
    BOOST_TEST(compare("OCC=C", "SCCN", "--weights elements.csv --any-bond --any-element")["weight"]
               == 4);
    write("bonds.csv", "edge,single,double,-0.25\n");
    BOOST_TEST(compare("OCC=C", "OCCC", "--weights bonds.csv")["weight"] == 3.75);
    BOOST_TEST(compare("OCC#C", "OCCC", "--weights bonds.csv")["weight"] == 3);
    write("bonds.csv", "unequal edges,-0.5\n");
    BOOST_TEST(compare("OCC#C", "OCCC", "--weights bonds.csv")["weight"] == 3.5);
}

BOOST_AUTO_TEST_CASE(salts)
{
    const std::string aspirin = "NCCCCC(N)C(=O)O.CC(=O)Oc1ccccc1C(=O)O";
    const json largest = compare(aspirin, "NCCCCC(N)C(=O)O");
    BOOST_TEST(largest["order1"] == 13);
    BOOST_TEST(largest["weight"] == 4);
    check_says(err, "--all-fragments");
    compare(aspirin, "NCCCCC(N)C(=O)O", "--largest-fragment");
    BOOST_TEST(err == "");
    BOOST_TEST(compare(aspirin, "NCCCCC(N)C(=O)O", "--all-fragments")["weight"] == 10);
    BOOST_TEST(compare("[Na+].[O-]C", "OC")["mapping"][0][0] == "2");
    answer("mcst compare a.smi b.smi");
    check_says(err, "--largest-fragment keeps");
}

BOOST_AUTO_TEST_CASE(the_written_part_is_a_molecule)
{
    BOOST_TEST(written("c1ccc2ccccc2c1", "c1ccccc1") == "c1ccccc1\n");
    BOOST_TEST(written("Cn1cccc1", "c1cc[nH]c1") == "c1cc[nH]c1\n");
    BOOST_TEST(written("OCc1ccccc1", "OCc1ccccn1") == "CCO\n");
    BOOST_TEST(written("N[C@@H](C)O", "NCO") == "NCO\n");
    compare("Oc1ccccc1C(=O)O", "Oc1ccc(cc1)C(=O)O", "--write common.sdf");
    const json again = answer("mcst compare common.sdf a.smi --match subgraph");
    BOOST_TEST(again["order1"] == 9);
    BOOST_TEST(again["weight"] == 9);
}

BOOST_AUTO_TEST_CASE(one_molecule_of_many)
{
    compare("CCO", "CCN\nCCS");
    check_says(err, "b.smi: it holds several molecules");
    compare("CCO", "CCN\nCCS", "--entry2 1");
    BOOST_TEST(err == "");
}

BOOST_AUTO_TEST_CASE(a_core_that_is_not_in_its_parents)
{
    const std::string thiophene = "O=C1CN=C(c2ccccc2Cl)c2ccsc2N1";
    const std::string benzene = "O=C1CN=C(c2ccccc2Cl)c2cc(Cl)ccc2N1";
    written(thiophene, benzene);
    check_says(err, "no substructure of either molecule");
    const json found = compare(thiophene, benzene, "--write core.smarts");
    BOOST_TEST(read("core.smarts") == found["smarts"].get<std::string>() + "\n");
    BOOST_TEST(err == "");
    written("CC(=O)[O-]", "CC(=O)O");
    check_says(err, "no substructure of the second");
}

BOOST_AUTO_TEST_CASE(only_shared_stereo_is_written)
{
    const std::string alanine = "C[C@H](N)C(=O)O";
    BOOST_TEST(written(alanine, "N[C@@H](CO)C(=O)O") == alanine + "\n");
    // Cysteine is R where alanine is S, with the same geometry.
    BOOST_TEST(written(alanine, "N[C@@H](CS)C(=O)O") == alanine + "\n");
    BOOST_TEST(err == "");
    BOOST_TEST(written(alanine, "N[C@H](CO)C(=O)O") == "CC(N)C(=O)O\n");
    check_says(err, "opposite at atom 2 of");
    BOOST_TEST(written(alanine, "NC(CO)C(=O)O") == "CC(N)C(=O)O\n");
    BOOST_TEST(written("C/C=C\\CO", "C/C=C\\CN") == "C/C=C\\C\n");
    BOOST_TEST(written("C/C=C\\CO", "C/C=C/CN") == "CC=CC\n");
    BOOST_TEST(written("C/C=C/C=C/C=C/CO", "C/C=C/C=C\\C=C\\CN") == "CC=CC=CC=CC\n");
    check_says(err, "leaves out cis and trans");
    // Meso-tartaric acid from either end: only one of its two mappings keeps both centres.
    for (const char* meso : {"OC(=O)[C@H](O)[C@H](O)C(=O)O", "OC(=O)[C@@H](O)[C@@H](O)C(=O)O"})
    {
        const std::string core = written("OC(=O)[C@H](O)[C@H](O)C(=O)O", meso);
        BOOST_TEST(core.find('@') != std::string::npos);
        BOOST_TEST(err == "");
    }
    compare(alanine, "N[C@@H](CO)C(=O)O", "--write core.sdf");
    answer("mcst compare core.sdf a.smi --match subgraph --write common.smi");
    BOOST_TEST(read("common.smi") == alanine + "\n");
}

BOOST_AUTO_TEST_CASE(pictures_keep_cis_and_trans)
{
    // The carboxyl carbons are 2 bonds apart in space if cis, and 2.65 if trans.
    const auto is_cis = [&](int panel) {
        pugi::xml_document picture;
        BOOST_TEST_REQUIRE(picture.load_string(read("both.svg").c_str()));
        const auto distance = [&](int a, int b) {
            const pugi::xpath_node_set atoms = picture.select_nodes("//ellipse");
            const auto along = [&](const char* axis) {
                return atoms[8 * panel + a].node().attribute(axis).as_double()
                       - atoms[8 * panel + b].node().attribute(axis).as_double();
            };
            return std::hypot(along("cx"), along("cy"));
        };
        return distance(1, 5) < 2.3 * distance(3, 4);
    };
    const std::array<std::string, 2> acids{"OC(=O)/C=C/C(=O)O", "OC(=O)/C=C\\C(=O)O"};
    for (const int first : {0, 1})
        for (const int second : {0, 1})
        {
            compare(acids[first], acids[second], "--draw both.svg");
            BOOST_TEST(is_cis(0) == (first == 1));
            BOOST_TEST(is_cis(1) == (second == 1));
            BOOST_TEST(err.empty() == (first == second));
        }
}

BOOST_AUTO_TEST_CASE(pictures)
{
    compare("Oc1ccccc1C(=O)O <b>&acid", "[Na+].Oc1ccc(cc1)C(=O)[O-]", "--draw both.svg");
    pugi::xml_document picture;
    BOOST_TEST_REQUIRE(picture.load_string(read("both.svg").c_str()));
    BOOST_TEST(picture.select_nodes("//ellipse").size() == 18U);
    BOOST_TEST(picture.select_node("//text").node().text().as_string()
               == std::string("a.smi: <b>&acid"));
    compare("O", "N", "--draw both.svg");
    check_says(read("both.svg"), "0 of 1 atom in common");
}

BOOST_AUTO_TEST_SUITE_END()
