// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// --pieces, --ordered and --unequal in `mcst compare`, on trees.

#include "support/shell.hpp"

using namespace support;

BOOST_FIXTURE_TEST_SUITE(pieces_and_order, shell)

BOOST_AUTO_TEST_CASE(a_moved_subtree_is_a_second_piece)
{
    write("old.nwk", "((a:1,b:2)p:3,(c,d,e)q)r;");
    write("new.nwk", "(((a,b)p)x,(c,d,e)q)r;");
    const std::string command = "mcst compare old.nwk new.nwk ";
    BOOST_TEST(equals(answer(command + "--pieces"), R"({"weight":7,"order1":8,"order2":9,
        "mapping":[["r","r"],["p","p"],["a","a"],["b","b"],["q","q"],["c","c"],["d","d"],["e","e"]],
        "pieces":2,"piece_of":[1,2,2,2,1,1,1,1]})"));
    BOOST_TEST(answer(command + "--piece-cost 2.5")["weight"] == 5.5);
    BOOST_TEST(answer(command + "--piece-cost 3")["pieces"] == 1);
    BOOST_TEST(answer(command + "--pieces --match subgraph")["weight"] == 7);
    BOOST_TEST(answer(command + "--pieces --skip-cost 0.25")["weight"] == 7.75);

    run(command + "--pieces --write both.nwk --draw both.dot");
    check_says(out, "mapping: 8 vertices in 2 pieces\n\npiece 1: 5 vertices\nr\tr\n");
    check_says(out, "\npiece 2: 3 vertices\np\tp\n");
    BOOST_TEST(read("both.nwk") == "((c,d,e)q)r;\n(a:1,b:2)p;\n");
    check_says(err, "each piece is an entry");
    check_says(read("both.dot"), "a1 -- a2 [color=gray62"); // From r to p.
    run(command + "--pieces --write both.graphml && mcst info both.graphml");
    check_says(out, "in 2 separate parts");
}

BOOST_AUTO_TEST_CASE(all_trees_of_a_forest_take_part)
{
    write("one.dot", "digraph { a -> b -> c; x -> y -> z; p -> q }");
    write("two.dot", "digraph { a -> b -> c; z -> y -> x; p -> q }");
    const std::string command = "mcst compare one.dot two.dot --piece-cost 0.5 ";
    BOOST_TEST(answer(command)["weight"] == 7);
    BOOST_TEST(err == "");
    BOOST_TEST(answer(command + "--ancestry")["weight"] == 6); // x, y and z are three pieces.
    BOOST_TEST(err == "");
    BOOST_TEST(answer(command + "--rooted")["weight"] == 3);
    check_says(err, "--ancestry in place of --rooted");
    run("mcst compare one.dot two.dot");
    check_says(err, "--pieces lets all parts match");
}

BOOST_AUTO_TEST_CASE(a_forest_may_be_written_from_child_to_parent)
{
    write("down.dot", "digraph { a -> b -> c -> d; c -> e; x -> y -> z }");
    write("up.dot", "digraph { d -> c -> b -> a; e -> c; z -> y -> x }");
    for (const auto& [options, weight] : {std::pair("--pieces --ancestry", 7),
                                          {"--rooted", 5},
                                          {"--pieces --ancestry --contract", 5}})
    {
        BOOST_TEST(answer(std::string("mcst compare down.dot up.dot ") + options)["weight"]
                       == weight,
                   options);
        BOOST_TEST(answer(std::string("mcst matrix down.dot up.dot ") + options)["weights"][0][1]
                       == weight,
                   options);
    }
}

BOOST_AUTO_TEST_CASE(a_written_tracing_keeps_the_points_within_each_piece)
{
    write("two.swc", "1 3 0 0 0 1 -1\n2 3 1 0 0 1 1\n3 3 2 0 0 1 2\n"
                     "4 2 0 5 0 1 -1\n5 2 1 5 0 1 4\n6 2 2 5 0 1 5\n");
    const json found = answer("mcst compare two.swc two.swc --pieces --contract --write out.swc");
    BOOST_TEST(found["mapping"].size() == 4);
    BOOST_TEST(answer("mcst compare out.swc two.swc --pieces --max-distance 0")["mapping"].size()
               == 6);
}

BOOST_AUTO_TEST_CASE(children_keep_their_order)
{
    write("ab.nwk", "((c,d)a,(e)b)minus;");
    write("ba.nwk", "((e)b,(c,d)a)minus;");
    const std::string command = "mcst compare ab.nwk ba.nwk ";
    BOOST_TEST(answer(command + "--ancestry")["weight"] == 6);
    for (const char* more : {"", "--rooted", "--match embedding", "--unequal -1"})
        BOOST_TEST(answer(command + "--ordered " + more)["weight"] == 4, more);
    BOOST_TEST(answer(command + "--ordered --pieces")["weight"] == 5);
    BOOST_TEST(answer(command + "--ordered --unequal 0.5")["weight"] == 4);
}

BOOST_AUTO_TEST_CASE(what_is_not_offered_is_refused)
{
    const std::string command = "mcst compare a.nwk b.NWK ";
    for (const char* option :
         {"--ordered", "--pieces", "--piece-cost 2", "--nearest", "--max-distance 1"})
        for (const char* other : {" --count", " --all", " --match agreement"})
            check_fails(command + option + other, 2, "is not offered with");
    check_fails(command + "--ordered --match subgraph", 2, "is not offered with");
    check_fails(command + "--piece-cost -1", 2, "at least 0");
    check_fails(command + "--unequal 1 --ignore-labels", 2, "has no effect");
}

BOOST_AUTO_TEST_SUITE_END()
