// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst info, and the options and folders of every command that reads trees.

#include "support/shell.hpp"

using namespace support;

BOOST_FIXTURE_TEST_SUITE(reading_files, shell)

BOOST_AUTO_TEST_CASE(info_says_what_was_read)
{
    BOOST_TEST(equals(
        answer("mcst info a.nwk")["files"][0],
        R"({"file": "a.nwk", "format": "newick", "entries": 2, "skipped": 0, "entry": 1, "name": "",
        "vertices": 6, "edges": 5, "leaves": 4, "parts": 1, "labelled": 6, "lengths": 0, "root": "r",
        "leaf_labels": ["a", "b", "c", "d"], "inner_labels": ["r", "x"], "warnings": []})"));
    BOOST_TEST(answer("gzip <a.nwk | mcst info - --entry 2")["files"][0]["vertices"] == 4);
    write("forest.csv", "a,b\nb,c\nd,e");
    BOOST_TEST(run("mcst info missing.nwk forest.csv") == 1);
    check_says(out, "in 2 separate parts");
    check_says(out, "warning: forest.csv: no path joins");
    check_says(err, "missing.nwk: cannot open");
    check_fails("mcst info a.nwk --entry 3", 1, "there is no entry 3");
    check_fails("mcst info a.nwk --encoding nonsense", 2, "iconv -l");
}

BOOST_AUTO_TEST_CASE(labels_that_spoil_a_match_get_a_hint)
{
    write("auto.nwk", "(oak,(elm,fir)Inner1)Inner2;");
    write("plain.nwk", "(oak,(elm,fir));");
    BOOST_TEST(answer("mcst compare auto.nwk plain.nwk")["weight"] == 1);
    check_says(err, "--leaves-only");
    BOOST_TEST(answer("mcst compare auto.nwk plain.nwk --leaves-only")["weight"] == 5);
    BOOST_TEST(err == "");
    BOOST_TEST(run("mcst compare auto.nwk auto.nwk 2>&1 | grep -c warning") == 0);
    BOOST_TEST(out == "1\n");

    write("quoted.nwk", "('sp_a','sp_b');");
    write("bare.nwk", "(sp_a,sp_b);");
    for (const std::string command : {"compare", "search", "matrix"})
    {
        run("mcst " + command + " quoted.nwk bare.nwk");
        check_says(err, "--equate-underscores");
    }
    BOOST_TEST(answer("mcst compare quoted.nwk bare.nwk --equate-underscores")["weight"] == 3);
}

BOOST_AUTO_TEST_CASE(format_is_for_the_files_that_need_it)
{
    write("run.treefile", "(a,b)r;");
    write("newick.txt", "(a,b)r;");
    write("edges.csv", "r,a\nr,b");
    for (const std::string files :
         {"run.treefile newick.txt", "run.treefile edges.csv", "- edges.csv <newick.txt"})
        BOOST_TEST(answer("mcst compare " + files + " --format newick")["weight"] == 3);
}

BOOST_AUTO_TEST_CASE(a_folder_yields_its_trees_and_not_its_logs)
{
    fs::create_directory(folder / "run");
    write("run/RAxML_bestTree.x", "(a,b);");
    write("run/x.run1.t", "#NEXUS\nbegin trees; tree t = (a,b);");
    write("run/RAxML_info.x", "This is RAxML.\nIt read 2 taxa (a and b).\n");
    write("run/x.iqtree", "IQ-TREE\nInput: x\nModel: GTR\nSeed: 1\nTree in Newick:\n(a,b);\n");
    write("run/x.nex", "#NEXUS\nbegin data; matrix a AC b AG; end;");
    write("run/x.run1.p", "[ID: 1]\nGen\tLnL\n0\t-5.1\n100\t-4.2\n");
    write("run/notes.txt", "Seed 12\nModel GTR\nTaxa 2\nSites 9\n");
    write("run/beast.xml", "<beast><data/></beast>");
    write("run/settings.json", R"({"seed": 12})");
    for (const std::string options : {"", " --format newick"})
        BOOST_TEST(equals(answer("mcst matrix run" + options)["names"],
                          R"(["RAxML_bestTree.x", "x.run1.t"])"));
    write("run/broken.nwk", "((a,b);");
    check_fails("mcst matrix run", 1, "left open");
}

BOOST_AUTO_TEST_SUITE_END()
