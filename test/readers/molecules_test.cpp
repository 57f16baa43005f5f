// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// SMILES and SD files as block-cut trees.

#include "generators/tree_families.hpp"
#include "readers/molecules/molecule.hpp"
#include "readers/tables/weight_table.hpp"
#include "support/reading.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <fstream>
#include <map>

using namespace support;

namespace
{
std::string ethanol(const std::string& name)
{
    return name
           + "\n\n\n  4  3  0  0  0  0  0  0  0  0999 V2000\n"
             "    0.0000    0.0000    0.0000 H   0  0\n    0.0000    0.0000    0.0000 O   0  0\n"
             "    0.0000    0.0000    0.0000 C   0  0\n    0.0000    0.0000    0.0000 C   0  0\n"
             "  1  2  1  0\n  2  3  1  0\n  3  4  1  0\nM  END\n";
}
} // namespace

BOOST_AUTO_TEST_SUITE(molecule_files)

BOOST_AUTO_TEST_CASE(labels_do_not_depend_on_the_writing)
{
    BOOST_TEST(labels("smiles", "O=Cc1ccccc1") == "C=O|C-C|c1ccccc1|C|C");
    BOOST_TEST(labels("smiles", "C1=CC=CC=C1") == "c1ccccc1");
    BOOST_TEST(labels("smiles", "Cn1cccc1") == "C-N|" + labels("smiles", "c1cc[nH]c1") + "|N");
    BOOST_TEST(labels("smiles", "c1ccc2ncccc2c1") == labels("smiles", "n1cccc2ccccc12"));
    BOOST_TEST(labels("smiles", "c1ccc2ncccc2c1") != labels("smiles", "c1ccc2cnccc2c1"));
    BOOST_TEST(labels("smiles", "[Na+].[Cl-]") == "Na|Cl");
}

BOOST_AUTO_TEST_CASE(atoms_keep_their_numbers_without_hydrogens)
{
    BOOST_TEST(outline("sdf", ethanol("")) == "atom 3>bond 2-3 atom 3>bond 3-4");
    BOOST_TEST(outline("smiles", "[H]OCC") == "atom 3>bond 2-3 atom 3>bond 3-4");
}

BOOST_AUTO_TEST_CASE(a_bad_record_is_skipped_and_keeps_its_number)
{
    std::string warnings;
    auto trees = read("smiles",
                      "SMILES,Name\nCC,ethane\n\nC1CC,open\nCC\u00e9\n" + std::string(2001, 'C')
                          + "\n\"CCO\"\tethyl alcohol\n",
                      &warnings);
    BOOST_TEST_REQUIRE(trees.size() == 2U);
    BOOST_TEST(trees[1].entry == 5U);
    BOOST_TEST(trees[1].name == "ethyl alcohol");
    check_says(warnings, "file:4: skipped");
    check_says(warnings, "file:6: skipped this molecule, since it has more than the limit");
    BOOST_TEST(read("smiles", "name,smiles\nethyl alcohol,CCO")[0].name == "ethyl alcohol");

    trees =
        read("sdf", ethanol("a") + "> <x>\n1\n\n$$$$\nbroken\n$$$$\n" + ethanol("c") + "$$$$\n\n",
             &warnings);
    BOOST_TEST_REQUIRE(trees.size() == 2U);
    BOOST_TEST(trees[1].entry == 3U);
    BOOST_TEST(trees[1].name == "c");
    check_says(warnings, "file:17: skipped");
    check_refused("smiles", "C(C", "no entry can be read");
}

BOOST_AUTO_TEST_CASE(a_header_names_the_columns)
{
    for (const char* const saved :
         {"name,smiles\n\"a,CC,b\",CO", "Assay 2\n\nCID;Name;IsomericSMILES\n7;a,CC,b;CO",
          "\tsmiles\na,CC,b\tCO", "smiles,mass,title\nCO,32,\"a,CC,b\"",
          "My list of SMILES\nCO a,CC,b"})
    {
        BOOST_TEST(labels("smiles", saved) == "C-O", saved);
        BOOST_TEST(read("smiles", saved)[0].name == "a,CC,b", saved);
    }
    BOOST_TEST(read("smiles", "CO no smiles")[0].name == "no smiles");
    check_warned("smiles", "name,smiles\n\"a,C\nb,C", "file:2: skipped");
}

BOOST_AUTO_TEST_CASE(an_alias_gets_a_warning)
{
    std::string block = ethanol("a");
    block.insert(block.find("M  END"), "A    3\nOMe\n");
    check_warned("sdf", block, "file:12: atom 3 has the alias \"OMe\"");
}

BOOST_AUTO_TEST_CASE(a_list_of_atoms_is_no_element)
{
    const auto with = [](const char* line) {
        std::string text = ethanol("a");
        return text.insert(text.find("M  END"), line);
    };
    for (const char* const list :
         {"M  ALS   4  2 T N   O   \n", "M  ALS   4  2 F N   O   \n", "M  ALS   4  1 T N   \n"})
    {
        BOOST_TEST(labels("sdf", with(list)) == "C-O|*-C|C", list);
        check_warned("sdf", with(list), "atom 4 is a query");
    }
    BOOST_TEST(labels("sdf", with("M  SUB  1   4   1\n")) == "C-O|C-C|C");
}

BOOST_AUTO_TEST_CASE(labels_of_other_versions_are_spelt_anew)
{
    const std::string label = labels("smiles", "C1CO[Cu]O1");
    for (const char* const stored :
         {"C1CO[Cu]O1", "C1C[O][Cu][O]1", "[CH2]1[CH2][O][Cu][O]1", "O1CCO[Cu]1"})
        BOOST_TEST(readers::respell_label(stored) == label);
    for (const char* const ring :
         {"Cn1cccc1", "c1ccc2*ccc2c1", "c1ccc2c(c1)c1ccccc12", "C1C[NH2]->[Pt]<-[NH2]1"})
    {
        const readers::labelled_tree tree = read("smiles", ring).at(0);
        for (std::size_t v = 0; v < tree.order(); ++v)
            BOOST_TEST(readers::respell_label(tree.labels[v]) == tree.labels[v]);
    }
    BOOST_TEST(readers::respell_label("taxon11") == "taxon11");
    BOOST_TEST(
        readers::parse_weight_table("vertex,O1CCO[Cu]1,z,2", 0, {}).vertices.pairs.at({label, "z"})
        == 2);
}

BOOST_AUTO_TEST_CASE(dropped_fragments_are_named)
{
    readers::read_options options = as("smiles");
    options.largest_fragment = options.warns_of_dropped_fragments = true;
    std::string warnings;
    BOOST_TEST(parse_trees("[Na+].CCCC.OCO", options, noting("file", &warnings)).at(0).dropped_parts
               == 2U);
    check_says(warnings, "4 of its 8 atoms; left out: \"Na, CO2\"");
}

BOOST_AUTO_TEST_CASE(mol_files_may_be_joined)
{
    std::string warnings;
    const auto trees = read(
        "sdf", ethanol("a") + ethanol("") + "> <x>\n1\n\n" + ethanol("c") + "$$$$\n" + ethanol("d"),
        &warnings);
    BOOST_TEST_REQUIRE(trees.size() == 4U);
    BOOST_TEST(trees[2].name == "c");
    BOOST_TEST(trees[3].entry == 4U);
    check_says(warnings, "file:13: no $$$$");
}

BOOST_AUTO_TEST_CASE(known_pairs_of_the_nci_database, *needs_known_answers())
{
    using graph = boost::adjacency_list<>;
    std::map<std::size_t, graph> molecules;
    for (const readers::labelled_tree& tree : read_file(families::nci_molecules))
    {
        graph& g = molecules.emplace(tree.entry, tree.order()).first->second;
        for (const auto& e : tree.edges)
            add_edge(e.source, e.target, g);
    }
    BOOST_TEST(molecules.size() == 4993U);
    std::ifstream table(known_answers("cases/nci_pairs.tsv"));
    table.ignore(1000, '\n');
    int rows = 0;
    for (std::size_t a = 0, b = 0, n = 0, m = 0, common = 0; table >> a >> b >> n >> m >> common;
         ++rows)
    {
        BOOST_TEST(num_vertices(molecules.at(a)) == n);
        BOOST_TEST(num_vertices(molecules.at(b)) == m);
        BOOST_TEST(
            boost::graph::maximum_common_subtree(molecules.at(a), molecules.at(b)).mapping.size()
            == common);
    }
    BOOST_TEST(rows == 100);
}

BOOST_AUTO_TEST_SUITE_END()
