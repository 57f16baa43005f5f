// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst diff and mcst find

#include "support/shell.hpp"

#include <algorithm>

using namespace support;

namespace change_tests
{
struct differ : shell
{
    /// The text after the line that gives the sizes.
    std::string changes(const std::string& before, const std::string& after,
                        const std::string& options = "")
    {
        write("old", before);
        write("new", after);
        const int status = run("mcst diff old new " + options);
        BOOST_TEST_REQUIRE(status == 0, err);
        return out.substr(out.find('\n') + 1);
    }

    std::string json_changes(const std::string& before, const std::string& after)
    {
        return changes(before, after, "--format any-json --ordered");
    }

    std::string places(const std::string& pattern, const std::string& arguments)
    {
        write("pattern", pattern);
        const json found = answer("mcst find pattern " + arguments);
        std::string text;
        for (const json& each : found["occurrences"])
            text += each["entry"].dump() + ":" + each["place"].get<std::string>() + " ";
        return text;
    }
};
} // namespace change_tests

BOOST_FIXTURE_TEST_SUITE(changes_and_patterns, change_tests::differ)

BOOST_AUTO_TEST_CASE(statements_wrapped_in_an_if)
{
    BOOST_TEST(changes("(x,(x,y)set,(f,y)call,(z)return)body;",
                       "(x,(c,(x,y)set,(f,y)call,(z)return)if)body;", "--ordered")
               == "changes: 2 inserted, 3 moved\n"
                  "inserted    body > if (2 vertices)\n"
                  "moved       3 children of body\n"
                  "   to       body > if\n"
                  "              set (3 vertices)\n"
                  "              call (3 vertices)\n"
                  "              return (2 vertices)\n");
    BOOST_TEST(equals(answer("mcst diff new old")["removed"], R"(["if", "c"])"));
}

BOOST_AUTO_TEST_CASE(order_counts_on_request)
{
    BOOST_TEST(changes("(a,b)minus;", "(b,a)minus;") == "changes: none\n");
    check_says(err, "give --ordered");
    BOOST_TEST(changes("(a,b)minus;", "(b,a)minus;", "--ordered")
               == "changes: 1 reordered\nreordered   minus > a, from place 1 to 2\n");
    const json found = answer("mcst diff old new --ordered");
    BOOST_TEST(equals(found["reordered"], R"([["a", "a"]])"));
    BOOST_TEST(equals(found["mapping"], R"([["minus", "minus"], ["a", "a"], ["b", "b"]])"));
}

BOOST_AUTO_TEST_CASE(forests_hang_as_their_files_say)
{
    const std::string expected = "changes: 1 moved\nmoved       r > b\n   to       s > b\n";
    const std::string after = "digraph { r -> a; s -> b; s -> c; s -> d }";
    BOOST_TEST(changes("digraph { r -> a; r -> b; s -> c; s -> d }", after) == expected);
    BOOST_TEST(changes("digraph { a -> r; b -> r; c -> s; d -> s }", after) == expected);
    BOOST_TEST(err == "");
    BOOST_TEST(run("mcst index old --output old.mcst >/dev/null && mcst diff old.mcst new") == 0);
    check_says(out, expected);
    changes("digraph { a -> r; b -> r; s -> c; s -> d }", after);
    check_says(err, "lead both ways");
}

BOOST_AUTO_TEST_CASE(what_is_not_compared_is_said)
{
    BOOST_TEST(changes("(a:1,b:2)r;", "(a:1,b:3)r;") == "changes: none\n");
    check_says(err, "lengths of edges are not compared, and they differ for 1 pair");
    check_fails("mcst diff old new --draw x.png", 2, "must end in .svg");
    write("x.svg", "<svg/>");
    check_fails("mcst diff x.svg x.svg --format any-xml --draw x.svg", 1, "replace an input");
}

BOOST_AUTO_TEST_CASE(deep_paths_and_long_labels_are_short)
{
    BOOST_TEST(changes("(((((((h)g)f)e)d)c)b)a;", "((((((((i)h)g)f)e)d)c)b)a;")
               == "changes: 1 inserted\ninserted    \u2026 > d > e > f > g > h > i\n");
    const std::string filler(500, 'x');
    check_says(
        json_changes("[\"" + filler + "A" + filler + "\"]", "[\"" + filler + "B" + filler + "\"]"),
        "xAx");
    check_says(out, "xBx");
    BOOST_TEST(out.size() < 200U);
}

BOOST_AUTO_TEST_CASE(labels_stay_text)
{
    changes("[]", R"(["\u001b[2J<b>&\n"])", "--format any-json --draw x.svg");
    check_says(out, R"("\x1b[2J<b>&\n")");
    check_says(read("x.svg"), R"(\x1b[2J&#60;b&#62;&#38;\n)");
}

BOOST_AUTO_TEST_CASE(documents_change_as_programmers_see_it)
{
    BOOST_TEST(json_changes(R"({"a": 1, "b": [2]})", R"({"b": [2], "a": 1})") == "changes: none\n");
    BOOST_TEST(changes("<a x='1' y='2'/>", "<a y='2' x='1'/>", "--format any-xml --ordered")
               == "changes: none\n");
    BOOST_TEST(json_changes(R"({"a": 1, "b": 2})", R"({"a": 2, "b": 1})")
               == "changes: 2 relabelled\nrelabelled  .a: 1 -> 2\nrelabelled  .b: 2 -> 1\n");
    BOOST_TEST(json_changes(R"({"a": 1})", R"({"b": 2})")
               == "changes: 2 removed, 2 inserted\nremoved     .a: 1\ninserted    .b: 2\n");
    BOOST_TEST(json_changes(R"({"colour": "red"})", R"({"color": "red"})")
               == "changes: 1 relabelled\nrelabelled  .color: colour: -> color:\n");
    check_says(json_changes(R"({"a": [true], "b": []})", R"({"a": [], "b": [true]})"),
               "changes: 1 removed, 1 inserted\n");
    check_says(json_changes(R"({"a": ["zlib"], "b": []})", R"({"a": [], "b": ["zlib"]})"),
               "changes: 1 moved\n");
    check_says(json_changes("[1, 2, 3]", "[2, 3, 1]"), ".[2]: 1, from place 1 to 3");
    check_says(json_changes(R"([{"x": 1, "y": 2}, 0])", R"([{"x": 3, "y": 4}, 0])"),
               "changes: 2 relabelled\n");
    check_says(json_changes(R"([{"x": 1, "y": 2}, 0])", R"([0, {"x": 3, "y": 4}])"),
               "changes: 5 removed, 5 inserted\n");
    check_says(changes("<a><b/></a>", "<a>b</a>", "--format any-xml"),
               "changes: 1 removed, 1 inserted\n");
}

BOOST_AUTO_TEST_CASE(two_releases_of_a_vocabulary, *needs_known_answers())
{
    const auto path = [](const std::string& name) {
        return " '" + fs::absolute(known_answers("data/" + name)).string() + "'";
    };
    const json found =
        answer("mcst diff --draw x.svg" + path("schema_org_15.csv") + path("schema_org_29.csv"));
    BOOST_TEST(found["inserted"].size() == 26U);
    BOOST_TEST(found["removed"].size() == 439U);
    BOOST_TEST(found["relabelled"].empty());
    BOOST_TEST(equals(found["moved"],
                      R"([["DonateAction", "DonateAction"], ["PaymentMethod", "PaymentMethod"]])"));
    const std::string picture = read("x.svg");
    check_says(picture, "from TradeAction");
    BOOST_TEST(std::count(picture.begin(), picture.end(), '\n') < 100);
}

BOOST_AUTO_TEST_CASE(places_of_a_pattern)
{
    write("c.nwk", "((a,b)x,(b,a)x)r;\n((x,b)a)r;\n(a,b,c)x;\n((a)x)b;");
    BOOST_TEST(places("(a,b)x;", "c.nwk") == "1:x#2 1:x#5 3:x 4:x ");
    BOOST_TEST(places("(a,b)x;", "c.nwk --ancestry") == "1:x#2 1:x#5 3:x ");
    BOOST_TEST(places("(a,b)x;", "c.nwk --ordered") == "1:x#2 3:x ");
    BOOST_TEST(places("(a,b)x;", "c.nwk --rooted") == "3:x ");
    BOOST_TEST(places("digraph { a -> x; b -> x }", "c.nwk --ordered") == "1:x#2 3:x ");
    BOOST_TEST(places("(x,b)any;", "c.nwk --ancestry --wildcard any") == "2:a ");
    BOOST_TEST(places("(p,q,s)t;", "c.nwk --ancestry --ignore-labels") == "3:x ");
    BOOST_TEST(places("(a,b)x;", "c.nwk --limit 1") == "1:x#2 ");
    check_says(err, "more occurrences");
    BOOST_TEST(run("mcst index c.nwk --output c.mcst") == 0);
    BOOST_TEST(places("(c)x;", "c.mcst") == "3:x ");
    BOOST_TEST(equals(json::parse(out)["occurrences"][0]["mapping"], R"([["x","x"], ["c","c"]])"));

    write("w.csv", "vertex,z,c,0.5\n");
    BOOST_TEST(places("(z)x;", "c.nwk --weights w.csv") == "3:x ");
    BOOST_TEST(json::parse(out)["occurrences"][0]["weight"] == 1.5);
    BOOST_TEST(places("(z)x;", "c.nwk") == "");
    check_says(err, "does not occur in any of the 4 entries; no vertex has its label");
    check_fails("mcst find pattern c.nwk --any-bond", 2, "it is for molecules");
    check_fails("mcst find pattern c.nwk --wildcard y", 2, "has no effect");
    write("ring.dot", "graph { a -- b -- c -- a }");
    check_fails("mcst find pattern ring.dot", 1, "makes a cycle");
    check_fails("mcst find ring.dot c.nwk", 1, "has a cycle");
}

BOOST_AUTO_TEST_CASE(patterns_in_documents)
{
    write("d.xml", "<r><a y='2' x='1'><b/></a><a x='3'><b/></a></r>");
    BOOST_TEST(places("<!-- c --><a x='1' y='2'><b/></a>", "d.xml --format any-xml --ordered")
               == "1:/r/a[1] ");
}

BOOST_AUTO_TEST_SUITE_END()
