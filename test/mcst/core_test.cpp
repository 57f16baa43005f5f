// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst core, on trees, graphs and phylogenies.

#include "support/shell.hpp"

#include <random>

using namespace support;

BOOST_FIXTURE_TEST_SUITE(core_command, shell)

BOOST_AUTO_TEST_CASE(trees_and_those_that_lack_the_core)
{
    write("t.nwk", "(a,b,(c,d)x)r;\n((d,c)x,b)r;\n(b,q)r;\n");
    BOOST_TEST(answer("mcst core t.nwk")["weight"] == 2);
    const json most = answer("mcst core t.nwk --min-share 0.6 --write core.graphml --draw c.svg");
    BOOST_TEST(most["weight"] == 5);
    BOOST_TEST(most["proven"] == true);
    BOOST_TEST(equals(most["members"][1], R"({"name":"2","entry":2,"file":"t.nwk",
        "mapping":[["1","r"],["2","b"],["3","x"],["4","c"],["5","d"]]})"));
    BOOST_TEST(equals(most["lacking"], R"([{"name":"3","entry":3,"file":"t.nwk"}])"));
    BOOST_TEST(answer("mcst compare core.graphml t.nwk --entry2 2")["weight"] == 5);
    check_says(read("c.svg"), "core (5 of 5 vertices)");
    run("mcst index t.nwk --output t.mcst >/dev/null && mcst core t.mcst --min-share 0.6");
    BOOST_TEST(out
               == "members: 2 of 3\nweight: 5\ncore: (b,(c,d)x)r;\nwithout the core (1): 3\n"
                  "name\tvertices\n1\tr, b, x, c, d\n2\tr, b, x, c, d\n");
}

BOOST_AUTO_TEST_CASE(roots_labels_and_rings)
{
    write("t.nwk", "((c)b)a;((a)b)c;(((c)b)a)z;");
    BOOST_TEST(answer("mcst core t.nwk")["weight"] == 3);
    BOOST_TEST(answer("mcst core t.nwk --ancestry")["weight"] == 1);
    BOOST_TEST(answer("mcst core t.nwk --rooted --ignore-labels")["weight"] == 3);
    BOOST_TEST(answer("mcst core t.nwk --rooted --write no.nwk")["weight"].is_null());
    check_says(err, "not written, since there is no core");

    write("g.edges", "a b\nb c\nc a\nc d\n");
    write("h.edges", "a b\nb c\nc a\na e\n");
    BOOST_TEST(answer("mcst core g.edges h.edges")["weight"] == 3);
    check_fails("mcst core g.edges h.edges --match subtree", 1, "not a tree");
}

BOOST_AUTO_TEST_CASE(agreed_and_dropped_taxa)
{
    write("t.nwk", "(((a:1,b:1):1,c:1):1,((d:1,x:1):1,e:1):1);(((a,b),(c,x)),(d,(e,f)));"
                   "((a,x),(b,(c,(d,e))));");
    const json found = answer("mcst core t.nwk --match agreement --write core.nwk --draw c.svg");
    BOOST_TEST(equals(found["agree"], R"(["a","b","c","d","e"])"));
    BOOST_TEST(equals(found["dropped"], R"(["x"])"));
    BOOST_TEST(equals(found["absent"], R"(["f"])"));
    BOOST_TEST(found["newick"] == "(((a,b),c),(d,e));");
    BOOST_TEST(read("core.nwk") == "(((a:1,b:1):1,c:1):1,(d:2,e:1):1);\n");
    check_says(read("c.svg"), "dropped: 1");
    BOOST_TEST(answer("mcst core t.nwk --match agreement --rooted")["weight"] == 3);

    write("twice.nwk", "(a,b,c);(a,b,c);(a,b,(b,c));");
    check_fails("mcst core twice.nwk --match agreement", 1, "entry 3 has 2 leaves named");
}

BOOST_AUTO_TEST_CASE(a_search_that_is_cut_short_is_marked)
{
    std::mt19937 random(1);
    for (const std::string name : {"1", "2", "3"})
    {
        std::string edges;
        for (unsigned v = 1; v < 80; ++v)
            edges += std::to_string(random() % v) + " " + std::to_string(v) + "\n";
        write(name + ".edges", edges);
    }
    const json found = answer("mcst core ?.edges --ignore-labels --time-limit 0 --threads 2");
    BOOST_TEST(found["proven"] == false);
    check_says(err, "raise --time-limit");
}

BOOST_AUTO_TEST_CASE(what_cannot_take_effect_is_refused)
{
    for (const char* options :
         {"--min-share 0", "--min-share 1.5", "--min-share 0.5 --match agreement", "--any-bond",
          "--ignore-labels --match agreement", "--rooted --match subgraph", "--lengths",
          "--write x.csv", "--write x.swc", "--draw x.png", "--largest-fragment"})
    {
        const std::string given = options;
        check_fails("mcst core a.nwk " + given, 2, given.substr(0, given.find(' ')));
    }
    check_fails("mcst core a.nwk --write a.nwk", 1, "would replace an input");
}

BOOST_AUTO_TEST_SUITE_END()
