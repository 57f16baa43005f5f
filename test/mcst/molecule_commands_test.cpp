// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// `--match subgraph` on molecules.

#include "support/shell.hpp"

#include <pugixml.hpp>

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
    BOOST_TEST(compare(aspirin, "NCCCCC(N)C(=O)O", "--all-fragments")["weight"] == 10);
    BOOST_TEST(compare("[Na+].[O-]C", "OC")["mapping"][0][0] == "2");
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
