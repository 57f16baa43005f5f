// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The commands, their output and their exit statuses.

#include "support/shell.hpp"

#include <pugixml.hpp>

#include <array>
#include <set>

using namespace support;

BOOST_FIXTURE_TEST_SUITE(commands, shell)

BOOST_AUTO_TEST_CASE(compare)
{
    BOOST_TEST(equals(
        answer("mcst compare a.nwk b.NWK --count"),
        R"({"weight":4,"order1":6,"order2":6,"count":"1","mapping":[["r","r"],["a","a"],["x","x"],["c","c"]]})"));
    BOOST_TEST(answer("mcst compare a.nwk b.NWK --ignore-labels --count")["count"] == "8");
    BOOST_TEST(answer("mcst compare a.nwk b.NWK --ignore-labels --count --rooted")["count"] == "4");
    BOOST_TEST(
        answer("mcst compare - - --format newick --entry2 2 --ignore-labels < a.nwk")["weight"]
        == 4);
    BOOST_TEST(answer("printf 'x,c\\nx,z' | mcst compare - a.nwk --format edges")["weight"] == 2);
    BOOST_TEST(equals(answer("mcst compare a.nwk b.NWK --entry1 2 --rooted --count"),
                      R"({"weight":null,"order1":4,"order2":6,"count":"0","mapping":[]})"));
    check_says(err, "--ignore-labels");
    write("w.csv", "vertex,e,d,0.25\nequal edges,10");
    BOOST_TEST(answer("mcst compare a.nwk b.NWK --weights w.csv")["weight"] == 44.25);
}

BOOST_AUTO_TEST_CASE(listing_streams)
{
    const json all = answer("mcst compare a.nwk b.NWK --ignore-labels --all")["mappings"];
    BOOST_TEST(std::set<json>(all.begin(), all.end()).size() == 8U);
    write_star(25);
    const json some = answer("mcst compare star.nwk star.nwk --all --limit 3 --count");
    BOOST_TEST(some["mappings"].size() == 3U);
    BOOST_TEST(some["count"] == "15511210043330985984000000");
    run("(mcst compare star.nwk star.nwk --all; echo $? >status) | head -n 2");
    BOOST_TEST(read("status") + err == "0\n");
}

BOOST_AUTO_TEST_CASE(depth)
{
    std::string deep = std::string(100000, '(') + "a";
    for (int i = 0; i < 100000; ++i)
        deep += ",b)";
    write("deep.nwk", deep + ";");
    const json found = answer("mcst compare deep.nwk a.nwk --entry2 2 --ignore-labels");
    BOOST_TEST(found["order1"] == 200001);
    BOOST_TEST(found["weight"] == 4);
    check_fails("mcst compare deep.nwk a.nwk --draw x.svg", 1, "limit of 50000");
}

BOOST_AUTO_TEST_CASE(search_and_matrix)
{
    const json hits = answer("mcst search b.NWK . --top 2")["hits"];
    BOOST_TEST_REQUIRE(hits.size() == 2U);
    BOOST_TEST(equals(
        hits[1], R"({"entry":1,"name":"a.nwk:1","weight":4,"similarity":0.5,"file":"./a.nwk"})"));
    BOOST_TEST(answer("mcst search b.NWK a.nwk --similarity overlap")["hits"][1]["similarity"]
               == 0.25);
    write("named.nwk", "@x\"y (a,b)r;\n(c);");
    BOOST_TEST(equals(answer("mcst matrix named.nwk --threads 2"),
                      R"({"names":["@x\"y","2"],"entries":[1,2],"weights":[[3,null],[null,2]]})"));
    run("mcst matrix named.nwk");
    BOOST_TEST(out == ",\"'@x\"\"y\",2\n\"'@x\"\"y\",3,\n2,,2\n");
    write("w.csv", "unequal vertices,0.5");
    BOOST_TEST(equals(answer("mcst matrix named.nwk --weights w.csv")["weights"], "[[3,1],[1,2]]"));
    write("w.csv", "vertex,e,d,100");
    answer("mcst search b.NWK a.nwk --weights w.csv");
    check_says(err, "better than itself");
    BOOST_TEST(answer("mkdir d; cp b.NWK d; mcst matrix b.NWK d")["names"][1] == "d/b.NWK");
}

BOOST_AUTO_TEST_CASE(assign)
{
    write("t.csv", "10,3\n4,");
    BOOST_TEST(
        equals(answer("mcst assign t.csv --maximize"), R"({"total":7,"pairs":[[1,2],[2,1]]})"));
    write("t.csv", ";x;y\na;0,1;5\nb;7;0,2\nc;9;9");
    BOOST_TEST(
        equals(answer("mcst assign t.csv"), R"({"total":0.3,"pairs":[["a","x"],["b","y"]]})"));
    write("t.csv", "3,,\n5,,\n,4,2");
    check_fails("mcst assign t.csv", 1, "t.csv: infeasible");
    write("t.csv", "1,2\n1e308,2");
    check_fails("mcst assign t.csv", 1, "t.csv:2: 1e+308 is so large");
}

BOOST_AUTO_TEST_CASE(exit_statuses)
{
    check_fails("mcst", 2, "compare");
    check_fails("mcst compare a.nwk", 2, "SECOND");
    check_fails("mcst compare a.nwk a.nwk --entry1 0", 2, "--entry1");
    check_fails("mcst compare a.nwk a.nwk --limit 2", 2, "--all");
    check_fails("mcst compare a.nwk a.nwk --draw a.png", 2, ".svg");
    check_fails("mcst compare a.nwk none.nwk", 1, "none.nwk: cannot open");
    check_fails("mcst compare a.nwk a.nwk --entry2 3", 1, "no entry 3");
    check_fails("echo some words of prose | mcst compare - a.nwk", 1, "--format");
    check_fails("mcst compare a.nwk a.nwk --draw none/a.svg", 1, "cannot write");
    check_fails("mcst compare a.nwk a.nwk >/dev/full", 1, "standard output");
    check_fails("truncate -s 600M big.nwk; mcst compare big.nwk a.nwk", 1, "limit of 512 MiB");
    BOOST_TEST(run("mcst compare --help") == 0);
    check_says(out, "--ignore-labels");
}

BOOST_AUTO_TEST_CASE(pictures_keep_text_as_text)
{
    const std::string label = R"(</text><b>&amp;&x; "\N\ -->)";
    write("odd.nwk", "('" + label + "','a\x01','\xef\xbf\xbe');");
    BOOST_TEST(run("mcst compare odd.nwk a.nwk --draw odd.svg --ignore-labels && mcst compare "
                   "odd.nwk a.nwk --draw odd.dot")
               == 0);
    pugi::xml_document svg;
    BOOST_TEST_REQUIRE(svg.load_string(read("odd.svg").c_str()));
    std::string shown;
    for (const pugi::xpath_node text : svg.select_nodes("//text"))
        shown += text.node().text().get();
    check_says(shown, label);
    check_says(shown, "a\\x01");
    BOOST_TEST(svg.select_nodes("//g[@class='edge']").size() == 8U);
    BOOST_TEST(answer("mcst compare odd.dot odd.dot")["order1"] == 12);
    check_fails("mcst compare odd.dot a.nwk --draw odd.dot", 1, "would replace an input");
}

BOOST_AUTO_TEST_CASE(a_failed_picture_leaves_the_old_one)
{
    write("old.svg", "old");
    write_star(500);
    check_fails("ulimit -f 1; mcst compare star.nwk star.nwk --draw old.svg", 1, "cannot write");
    BOOST_TEST(read("old.svg") == "old");
    BOOST_TEST(run("ls .mcst-*") != 0);
}

BOOST_AUTO_TEST_CASE(known_pairs_of_real_files, *needs_known_answers())
{
    std::ifstream table(known_answers("cases/files.tsv"));
    table.ignore(1000, '\n');
    const auto path = [](const std::string& name) {
        return " '" + fs::absolute(known_answers("data/" + name)).string() + "' ";
    };
    int rows = 0;
    std::array<int, 4> known{};
    for (std::array<std::string, 4> cell; table >> cell[0] >> cell[1] >> cell[2] >> cell[3]
                                          >> known[0] >> known[1] >> known[2] >> known[3];
         ++rows)
    {
        const std::string command = "mcst compare" + path(cell[0]) + path(cell[2]) + "--entry1 "
                                    + cell[1] + " --entry2 " + cell[3];
        const json found = answer(command + " --ignore-labels");
        BOOST_TEST((found["order1"] == known[0] && found["order2"] == known[1]
                    && found["weight"] == known[2]),
                   command);
        BOOST_TEST(static_cast<int>(answer(command)["mapping"].size()) == known[3], command);
    }
    BOOST_TEST(rows == 11);
}

BOOST_AUTO_TEST_CASE(a_flag_that_is_set_to_false_is_off)
{
    write("down.nwk", "((c)b)a;");
    write("up.nwk", "((a)b)c;");
    for (const std::string flag : {"--rooted", "--ancestry"})
    {
        BOOST_TEST(answer("mcst compare down.nwk up.nwk " + flag)["weight"] != 3);
        BOOST_TEST(answer("mcst compare down.nwk up.nwk " + flag + "=false")["weight"] == 3);
    }
}

BOOST_AUTO_TEST_CASE(any_name_of_a_file_is_escaped_as_a_json_library_does)
{
    // Control characters, the borders of each form of UTF-8 from both sides, and cut-off letters.
    const std::string name = "\x01\b\t\n\f\r\x1f\"\\\x7f\x80\xc1\xbf\xc2\x80\xdf\xbf\xe0\x9f\xbf"
                             "\xe0\xa0\x80\xed\x9f\xbf\xed\xa0\x80\xf0\x8f\xbf\xbf\xf0\x90\x80\x80"
                             "\xf4\x8f\xbf\xbf\xf4\x90\x80\x80\xf5\x80\xe2\x82.\xf0\x9f\x8c";
    write(name, "(a,b);");
    BOOST_TEST(run("mcst info --json --format newick '" + name + "'") == 0);
    const std::string expected = json(name).dump(-1, ' ', false, json::error_handler_t::replace);
    BOOST_TEST(out.find(expected) != std::string::npos, out);
}

BOOST_AUTO_TEST_SUITE_END()
