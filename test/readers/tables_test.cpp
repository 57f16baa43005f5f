// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Tables of costs and of label weights.

#include "readers/tables/cost_list.hpp"
#include "readers/tables/cost_table.hpp"
#include "readers/tables/weight_table.hpp"
#include "support/checks.hpp"

#include <limits>

using namespace support;

namespace
{
constexpr double inf = std::numeric_limits<double>::infinity();
using names = std::vector<std::string>;

readers::cost_table costs(const char* text)
{
    return readers::parse_cost_table(text, {inf, {}, {}, 0}, {"file", {}});
}

readers::weight_table weights(const char* text)
{
    return readers::parse_weight_table(text, 0, {"file", {}});
}
} // namespace

BOOST_AUTO_TEST_SUITE(table_files)

BOOST_AUTO_TEST_CASE(costs_as_people_save_them)
{
    for (const char* const saved :
         {"1.5,2\n,-4", "1,5;2\n;-4\n", "1.5 2\ninf -4", "Costs in euros\n\nx\ty\n1,5\t2\n\t-4",
          ",x,y\na,1.5,2\nb,,-4\n,,\n", "a,\"1,5\",2\nb,,\u22124",
          "\"x\" \"y\"\n\"a\" 1.5 2\n\"b\" Inf -4", "Costs;;\nwho;x;y\na;1.5;2\nb;;-4"})
        BOOST_TEST((costs(saved).entries == std::vector{1.5, 2.0, inf, -4.0}), saved);
    const readers::cost_table named = costs("who,x,y\na,1,2");
    BOOST_TEST(named.row_names == names{"a"});
    BOOST_TEST(named.column_names == (names{"x", "y"}));
    BOOST_TEST(
        readers::parse_cost_table(",1,2\n1,5,6\n2,7,8", {inf, true, true, 0}, {}).entries.size()
        == 4U);
    BOOST_TEST(readers::parse_cost_table("1,250;2", {inf, {}, {}, ','}, {}).entries[0] == 1.25);
}

BOOST_AUTO_TEST_CASE(costs_that_are_broken_or_ambiguous)
{
    const auto refused = [](const char* text, const char* expected) {
        check_throws<readers::input_error>(expected, [&] { costs(text); });
    };
    refused("1,2\n3,NaN", "file:2: \"NaN\" in column 2");
    refused("1,2\n3,-inf", "the wrong infinity");
    refused("1,2,3\n4,5", "file:2: the row has 2 cells");
    refused("1,250;2\n3;4", "--decimal");
    refused(",1,2\n1,5,6\n2,7,8", "--names");
    refused("1,2\n,\n3,4", "file:2: all cells of this row are empty");
    refused("x,y\n", "no numbers");
    refused("1,NA,NA\n4,5,6", "file:1: \"NA\" in column 2 is not a number; forbid");
    refused("a,-,-\nb,5,6", "file:1: \"-\" in column 2");
    refused("1,2O\n3,4", "file:1: the first row has both a number and words");
    refused("1,2\n3O,4", "the first column has both");
}

BOOST_AUTO_TEST_CASE(long_tables_by_their_headings)
{
    std::string warnings;
    const readers::source from{"file", [&](const std::string& message) { warnings += message; }};
    for (const char* const saved :
         {"a,x,1\nb,x,2", "who,task,cost,note\na,x,1,far\nb,x,2", "Cost;who;task\n1;a;x\n2;b;x",
          "column,cost,row\nx,1,a\nx,2,b", "remarks,who,task,hours\n,a,x,1\nlate,b,x,2",
          ",to,from,distance,cost\n0,x,a,7,1\n1,x,b,8,2"})
    {
        BOOST_TEST(readers::looks_like_cost_list(saved, from), saved);
        const readers::cost_list list = readers::parse_cost_list(saved, {inf, {}, {}, 0}, from);
        BOOST_TEST((list.row_names == names{"a", "b"} && list.column_names == names{"x"}), saved);
        BOOST_TEST((list.costs.at(0).entry == 1 && list.costs.at(1).entry == 2), saved);
    }
    check_says(warnings, "the costs under \"cost\"; passed over: \"distance\"");
    BOOST_TEST(readers::looks_like_cost_list("cost,row,column\n5,1,2", from));
    BOOST_TEST(!readers::looks_like_cost_list("who,cost,weight,x\na,1,2,3", from));
}

BOOST_AUTO_TEST_CASE(label_weights)
{
    const readers::weight_table table = weights("Kind;A;B;Weight\nVertex;b;a;0,5\nunequal "
                                                "vertices;;;-1\nequal edges;2\nedge;x;x;Forbidden");
    BOOST_TEST(table.vertices.pairs.at({"a", "b"}) == 0.5);
    BOOST_TEST(table.vertices.equal == 1);
    BOOST_TEST(table.vertices.unequal == -1);
    BOOST_TEST(table.edges.equal == 2);
    BOOST_TEST(table.edges.pairs.at({"x", "x"}) == -inf);
    check_throws<readers::input_error>("file:2: line 1 gives this pair another weight",
                                       [] { weights("vertex,a,b,1\nvertex,b,a,2"); });
    check_throws<readers::input_error>("file:1: cannot read the row", [] { weights("a,b,1"); });
    check_throws<readers::input_error>("+infinity", [] { weights("equal vertices,inf"); });
    check_throws<readers::input_error>("file:1: \"1e308\" is above",
                                       [] { weights("equal edges,1e308"); });
}

BOOST_AUTO_TEST_SUITE_END()
