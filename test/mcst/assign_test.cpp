// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst assign: its goals, its ranking and its long tables.

#include "support/shell.hpp"

using namespace support;

BOOST_FIXTURE_TEST_SUITE(assign_command, shell)

BOOST_AUTO_TEST_CASE(limits_partial_matchings_and_ranks)
{
    write("t.csv", "1,4\n4,9\n");
    BOOST_TEST(
        equals(answer("mcst assign t.csv --cost-limit 5"), R"({"total":1,"pairs":[[1,1]]})"));
    BOOST_TEST(equals(answer("mcst assign t.csv --cost-limit -1"), R"({"total":0,"pairs":[]})"));
    BOOST_TEST(equals(answer("mcst assign t.csv --best 9 --maximize"),
                      R"({"total":10,"pairs":[[1,1],[2,2]],"matchings":[
                          {"total":10,"pairs":[[1,1],[2,2]]},{"total":8,"pairs":[[1,2],[2,1]]}]})"));
    BOOST_TEST(answer("mcst assign t.csv --best 3 --cost-limit 5")["matchings"].size() == 3U);
    check_fails("mcst assign t.csv --cost-limit 5 --maximize", 2, "--maximize");
    check_fails("mcst assign t.csv --best 0", 2, "--best");

    write("t.csv", "3,,\n5,,\n,4,2\n");
    check_fails("mcst assign t.csv", 1, "--partial");
    BOOST_TEST(
        equals(answer("mcst assign t.csv --partial"), R"({"total":5,"pairs":[[1,1],[3,3]]})"));
    BOOST_TEST(equals(answer("mcst assign t.csv --partial --maximize"),
                      R"({"total":9,"pairs":[[2,1],[3,2]]})"));
    write("t.csv", "1.7976931348623157e308,1\n2,1.7976931348623157e308\n");
    BOOST_TEST(answer("mcst assign t.csv")["total"] == 3);
}

BOOST_AUTO_TEST_CASE(an_infeasible_table_names_the_lines_that_compete)
{
    for (const auto& [table, message] : std::vector<std::pair<std::string, std::string>>{
             {"3,,\n,4,2\n5,,\n", "rows 1, 3 compete for column 1;"},
             {"a,x,1\nb,y,1\nb,z,1\nb,w,1\nc,x,1\n", R"(rows "a", "c" compete for column "x";)"},
             {"1,2\ninf,inf\ninf,inf\n", "columns 1, 2 compete for row 1;"},
             {"1,inf\n2,inf\n3,inf\n", "column 2 has no allowed cell"}})
    {
        write("t.csv", table);
        check_fails("mcst assign t.csv", 1, message);
        check_fails("mcst assign t.csv --best 2", 1, message);
    }
}

BOOST_AUTO_TEST_CASE(long_tables_as_people_save_them)
{
    for (const char* text :
         {"a,x,1\na,y,2.5\nb,x,2\n", "worker;job;hours\na;x;1\n;;\na;y;2,5\nb;x;2\nb;y;\n",
          "Plan\n\nRow\tColumn\tCost\na\tx\t1\na\ty\t2.5\nb\tx\t2\nb\ty\tinf\n",
          ",row,column,cost\n0,a,x,1\n1,a,y,2.5\n2,b,x,2\n"})
    {
        write("t.csv", text);
        BOOST_TEST(
            equals(answer("mcst assign t.csv"), R"({"total":4.5,"pairs":[["a","y"],["b","x"]]})"),
            text);
        BOOST_TEST(answer("mcst assign t.csv --best 2")["matchings"].size() == 1U);
        BOOST_TEST(answer("mcst assign t.csv --cost-limit 3")["total"] == 1);
    }
    write("t.csv", "track,detection,cost\n1,7,5\n2,7,1\n");
    BOOST_TEST(equals(answer("mcst assign t.csv"), R"({"total":1,"pairs":[["2","7"]]})"));
    write("t.csv", "1,7,5\n2,7,1\n");
    BOOST_TEST(answer("mcst assign t.csv")["total"] == 2);
    BOOST_TEST(answer("mcst assign t.csv --long --maximize")["total"] == 5);
}

BOOST_AUTO_TEST_CASE(faults_of_long_tables_name_their_line)
{
    const std::string start = "row,column,cost\na,x,1\n";
    for (const auto& [rest, message] : std::vector<std::pair<std::string, std::string>>{
             {"a,x,2\n", "t.csv:3: the pair of"},
             {"b,y\n", "t.csv:3: the line has 2 cells"},
             {"b,,1\n", "t.csv:3: the name of the column"},
             {"b,y,NA\n", "t.csv:3: "},
             {"b,y,-1e308\n", "t.csv:3: -1e+308 is so large"},
             {"b,y,\n", "t.csv:3: infeasible"}})
    {
        write("t.csv", start + rest);
        check_fails("mcst assign t.csv", 1, message);
    }
}

BOOST_AUTO_TEST_SUITE_END()
