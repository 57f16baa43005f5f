// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the tool leaves out or cannot do, it says once on standard error.

#include "support/shell.hpp"

#include <algorithm>

using namespace support;

namespace omission_tests
{
struct listener : shell
{
    void check_notes(const std::string& command, const std::string& expected)
    {
        BOOST_TEST(run(command) == 0, command << ": " << err);
        check_says(err, expected);
        BOOST_TEST(std::count(err.begin(), err.end(), '\n') == 1, command << ": " << err);
    }

    void check_silent(const std::string& command)
    {
        BOOST_TEST(run(command) == 0, command);
        BOOST_TEST(err == "", command << ": " << err);
    }
};
} // namespace omission_tests

BOOST_FIXTURE_TEST_SUITE(omissions, omission_tests::listener)

BOOST_AUTO_TEST_CASE(one_entry_of_many)
{
    check_notes("mcst compare b.NWK a.nwk",
                "a.nwk: it holds 2 entries, and only the first is used; --entry2");
    check_notes("mcst search a.nwk b.NWK", "--entry1 chooses");
    check_notes("mcst index a.nwk --output a.mcst && mcst compare a.mcst b.NWK", "2 entries");
    check_silent("mcst compare a.nwk a.mcst --entry1 1 --entry2 1");
}

BOOST_AUTO_TEST_CASE(one_part_of_many)
{
    write("broken.swc",
          "1 1 0 0 0 1 -1\n2 2 0 0 1 1 -1\n3 3 0 0 2 1 2\n4 3 0 0 3 1 2\n5 4 1 0 0 1 -1\n");
    write("whole.swc", "1 2 0 0 1 1 -1\n2 3 0 0 2 1 1\n3 3 0 0 3 1 1\n");
    for (const std::string kind : {"subtree", "embedding", "subgraph"})
    {
        check_notes("mcst compare whole.swc broken.swc --match " + kind, "in 3 separate parts");
        check_says(err, "the others hold 2 of the 5 vertices");
    }
    check_notes("mcst search broken.swc whole.swc", "in 3 separate parts");
    write("rings.dot", "graph { a -- b -- c -- a; d -- e }");
    check_notes("mcst compare rings.dot rings.dot --match subgraph", "the other holds 2 of the 5");
}

BOOST_AUTO_TEST_CASE(polytomies)
{
    const auto agreement = [&](const std::string& first, const std::string& second) {
        write("1.nwk", first);
        write("2.nwk", second);
        return std::string("mcst compare 1.nwk 2.nwk --match agreement");
    };
    check_notes(agreement("((a,b),(c,d),e);", "((a,b),c,d,e);"), "2.nwk: the tree has 1 polytomy");
    check_silent(agreement("((a,b),c,d,e);", "((a,b),c,d,e);"));
    check_silent(agreement("((a,b),c,d);", "((a,c),b,d,only);"));
    check_notes(agreement("((a,b),c);", "(a,b,c);") + " --rooted", "1 polytomy");
}

BOOST_AUTO_TEST_CASE(options_that_suit_no_file_are_refused)
{
    write("c.swc", "1 1 0 0 0 1 -1\n");
    write("e.csv", "from,to,kind\nr,a,x\n");
    BOOST_TEST_REQUIRE(run("mcst index b.NWK --output b.mcst; mkdir d; cp b.NWK d") == 0);
    for (const char* line :
         {"compare b.mcst b.mcst --label name", "matrix b.mcst --format newick",
          "info b.mcst --encoding CP1251", "search b.NWK d --label name", "info c.swc --label id",
          "index d --output x.mcst --header", "compare - b.NWK --no-header <b.NWK",
          "compare c.swc c.swc --equate-underscores", "matrix d --largest-fragment",
          "matrix b.mcst --largest-fragment",
          "compare e.csv b.NWK --match subgraph --all-fragments", "info e.csv --decimal ,",
          "pairs d --min-similarity 1 --decimal .", "assign e.csv --ignore-labels",
          "assign e.csv --weights e.csv"})
        check_fails(std::string("mcst ") + line, 2, "has no effect");
    check_fails("mcst compare b.NWK b.NWK --write ''", 2, "--write: the value is empty");
    check_fails("mcst compare b.NWK none.csv --header", 1, "none.csv: cannot open");

    // One file that uses the option is enough, even the last, and even a pipe.
    check_silent("mcst matrix b.mcst d e.csv --label kind --header --match subtree");
    check_silent("mcst matrix b.NWK - --format edges --header --label kind --match subtree <e.csv");
}

BOOST_AUTO_TEST_CASE(options_that_ask_for_nothing_new)
{
    check_notes("mcst compare b.NWK b.NWK --match agreement --leaves-only", "changes nothing");
    check_notes("mcst compare b.NWK b.NWK --match subgraph --ignore-labels --any-bond",
                "changes nothing");
    write("w.csv", "vertex,a,f,2\n");
    check_notes("mcst compare b.NWK b.NWK --ignore-labels --weights w.csv",
                "pairs of labels are left out");
    write("t.csv", "1,4\n4,9\n");
    check_notes("mcst assign t.csv --cost-limit 5 --partial", "changes nothing");
    check_notes("mcst assign t.csv --best 3", "only 2 matchings");
    check_silent("mcst assign t.csv --best 2");
}

BOOST_AUTO_TEST_CASE(pictures_without_labels)
{
    write_star(401);
    check_notes("mcst compare star.nwk star.nwk --draw x.dot", "only as tooltips");
}

BOOST_AUTO_TEST_CASE(why_a_file_cannot_be_written)
{
    const std::string write_to = "mcst compare b.NWK b.NWK --write ";
    run("mkdir d.nwk locked; chmod a-w locked; ln -s loop.nwk loop.nwk; ln -s made.nwk link.nwk");
    check_fails(write_to + "none/x.nwk", 1, "the folder \"none\" does not exist");
    check_fails(write_to + "a.nwk/x.nwk", 1, "a file that is no folder");
    check_fails(write_to + "d.nwk", 1, "it is a folder");
    check_fails(write_to + "loop.nwk", 1, "symbolic links");
    check_fails(write_to + std::string(300, 'x') + ".nwk", 1, "too long");
    if (run("test -w locked") != 0) // The superuser may write anywhere.
        check_fails(write_to + "locked/x.nwk", 1, "the folder \"locked\" is read-only");
    check_silent(write_to + "link.nwk && test -L link.nwk && test -s made.nwk");
    check_silent("sh -c 'touch .mcst-$$; exec \"$0\" compare b.NWK b.NWK --write x.nwk' \"$MCST\"");
}

BOOST_AUTO_TEST_SUITE_END()
