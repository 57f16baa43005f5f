// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each format of trees: what it reads as, and what a broken file is told.

#include "support/reading.hpp"

#include <map>

using namespace support;

BOOST_AUTO_TEST_SUITE(tree_files)

BOOST_AUTO_TEST_CASE(newick_names)
{
    BOOST_TEST(labels("newick", "('it''s (x), y:1;':0.5,B,'[c]')R;") == "R|it's (x), y:1;|B|[c]");
    BOOST_TEST(labels("newick", "((David's_deer,elk),(Grevy's_zebra,horse));")
               == "||David's deer|elk||Grevy's zebra|horse");
    BOOST_TEST(labels("newick", "[&R] ((a:1e-3[&&NHX:S=x],7)95/100:2,'a_b')0.9;") == "||a|7|a_b");
    BOOST_TEST(labels("newick", R"(('q\'r','q\''r','5\'':1,'a\');)") == R"(|q'r|q\'r|5'|a\)");
    BOOST_TEST(outline("newick", "(a,(a,b));") == "#1>a#2 #1>#3 #3>a#4 #3>b");
    const auto trees = read("newick", "Two trees\nfirst = (a,b);\n\n(c,\n d)e;\nend;");
    BOOST_TEST_REQUIRE(trees.size() == 2U);
    BOOST_TEST(trees[0].name == "first");
    BOOST_TEST(trees[1].entry == 2U);
}

BOOST_AUTO_TEST_CASE(newick_faults)
{
    check_refused("newick", "(a,b);\n((a,b);", "file:2: the tree ends with 1 ( left open");
    check_refused("newick", "(a,b));", "file:1: expected ;");
    check_refused("newick", "(a,\n'b);", "file:2: the quoted name");
    check_refused("newick", "(a[,b);", "no closing ]");
    check_refused("newick", "(a:x,b);", "\"x\" is not a number");
    check_refused("newick", "(a:0,5,b:1,5);", "decimal comma");
    check_refused("newick", "#NEXUS\nbegin trees;", "NEXUS");
    check_refused("newick", " \n", "holds no tree");
    check_refused("newick", std::string(readers::max_file_vertices + 1, '('), "limit of 10000000");
}

BOOST_AUTO_TEST_CASE(swc)
{
    const std::string children_first =
        "7 3 0 0 0 1 4\n9 2 0 0 0 1 4\n1 1 0 0 0 1 -1\n4 3 0 0 0 1 1\n";
    BOOST_TEST(outline("swc", children_first) == "4>7 4>9 1>4");
    BOOST_TEST(labels("swc", children_first) == "3|2|1|3");
    BOOST_TEST(read("swc", children_first)[0].root == 2);
    for (const char* const saved : {"id,type,x,y,z,r,parent\n1,1,0.5,0,0,1,-1\n2,3,0,0,0,1,1",
                                    "A neuron\n1;1;0,5;0;0;1;-1\n\n2;3;0;0;0;1;1",
                                    " 1.0\t1.0 0,5 0 0 1 0 # soma\n2 3 0 0 0 1 1e0"})
        BOOST_TEST(outline("swc", saved) == "1>2");
    check_refused("swc", "1 1 0 0 0 1 -1\n2 1 0 0 0 1 5", "file:2: the parent 5");
    check_refused("swc", "1 1 0 0 0 1 -1\n1 1 0 0 0 1 1",
                  "file:2: the id 1 is already used on line 1");
    check_refused("swc", "1 1 0 0 0 1 -1\n2 1 0 0", "file:2: expected 7 columns");
    check_refused("swc", "1 1 0 0 0 1 2\n2 1 0 0 0 1 1", "each other's parent");
    check_refused("swc", "1 1 0 0 0 1 3\n2 1 0 0 0 1 1\n3 1 0 0 0 1 2", "file:3: not a tree");
}

BOOST_AUTO_TEST_CASE(edge_lists)
{
    for (const char* const saved :
         {"a,b\nb,c", "a\tb\r\n\r\nb\tc\r\n", "a  b\nb c", "My tree\nSource;Target\na;b\n;\nb;c",
          "sep=|\na|b\nb|c", "# a remark\n\"a\", \"b\"\nb ,c", "id,parent\na,\nb,a\nc,b",
          "id,parent\na,NULL\nb,a\nc,b", "parent,id\n-1,a\na,b\nb,c", "a -> b\nb -> c"})
        BOOST_TEST(outline("edges", saved) == "a>b b>c", saved);
    BOOST_TEST(labels("edges", "\"x,\"\"y\"\"\",z") == "x,\"y\"|z");
    BOOST_TEST(read("edges", "a,b,strong")[0].edge_label(0) == "strong");
    BOOST_TEST(outline("edges", "a,b\nb,a\nb,c") == "a>b b>c");
    BOOST_TEST(labels("edges", "id,parent\n1,NA\n2,1\n3,NA") == "1|2|3");
    BOOST_TEST(outline("edges", "id,parent\nUS,NA\nNA,") == "NA>US");
    check_warned("edges", "id,parent\n1,\n2,1.0", "the parent \"1.0\" has no row");
    check_warned("edges", "parent,child\nNULL,a\na,b", "file:2: \"NULL\" is read as a vertex");
    check_warned("edges", "r a b c\na d e", "file:1: a row is one edge");
    check_warned("edges", "left,right\na,b\nb,c", "--header");
    check_warned("edges", "a,b\nb,c\nB,d", "no path joins \"a\" and \"B\"");
    check_refused("edges", "a,b\nb,c\nc,a",
                  "file:3: not a tree: the edge from \"c\" to \"a\" makes a cycle");
    check_refused("edges", "a,b\na,b", "a parallel edge");
    check_refused("edges", "a,b\nb,\"c", "file:2: the quoted cell");
}

BOOST_AUTO_TEST_CASE(two_parents_are_named)
{
    for (const char* const saved :
         {"parent,child\nr,a\nr,b\na,x\nb,x\nr,c", "digraph { r -> {a b c}; a -> x; b -> x }",
          "digraph { {a b c} -> r; x -> a; x -> b }"})
        BOOST_CHECK_EXCEPTION(read("", saved), readers::input_error, [](const auto& error) {
            check_says(error.what(), R"("x" has two parents, "a" and "b")");
            return std::string(error.what()).find("subgraph") == std::string::npos;
        });
    check_refused("", "a,b\nb,c\na,c", "--match subgraph");
    check_warned("", "parent,child\na,x\nb,x", "file:3: \"x\" has two parents");
    check_warned("", "a,b,x\nb,a,y", "file:2: the edge from \"b\" to \"a\" is merged");
}

BOOST_AUTO_TEST_CASE(graphml)
{
    const std::string yed =
        R"(<graphml xmlns:y="y"><key id="d0" for="node" yfiles.type="nodegraphics"/><key id="d1" for="node" attr.name="Name"/>
<graph><node id="n0"><data key="d0"><y:ShapeNode><y:NodeLabel><![CDATA[a<b]]><y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
<edge source="n0" target="n2"/><node id="n1"><data key="d1">x &amp; y</data></node><node id="n2"/></graph></graphml>)";
    BOOST_TEST(labels("graphml", yed) == "a<b|x & y|n2");
    BOOST_TEST(outline("graphml", yed) == "n0>n2");
    check_refused("graphml",
                  "<graphml><graph><node id='a'/>\n<edge source='a' target='b'/></graph></graphml>",
                  "file:2: the edge's target \"b\"");
    check_refused("graphml", "<graphml>\n<graph>\n</graphml>", "file:3: broken XML");
    check_refused("graphml", "<html/>", "not graphml");
}

BOOST_AUTO_TEST_CASE(dot)
{
    const std::string text = R"(digraph { a [label="x\ny"]; c [label=""]; a -> {"b:1" c}; })";
    BOOST_TEST(labels("dot", text) == "x\ny||b:1");
    BOOST_TEST(read("dot", "graph one { a -- b } graph two { c }").at(1).name == "two");
    check_refused("dot", "graph {\n a -- \n}", "file:3: broken DOT");
    check_refused("dot", "graph { a }\n\ngraph { b } graph {\n a -- \n}", "file:5: broken DOT");
    check_refused("dot", "graph { a -- a }", "a loop");
    BOOST_TEST(outline("dot", "graph { a -- b }") == "a>b");
}

BOOST_AUTO_TEST_CASE(encodings)
{
    using namespace std::string_literals;
    for (const std::string& saved : {"\xef\xbb\xbf(\xc3\xa9);\r\n"s, "\xff\xfe(\0\xe9\0)\0;\0"s,
                                     "\xfe\xff\0(\0\xe9\0)\0;"s, "(\0\xe9\0)\0;\0"s, "(\xe9);\r"s})
        BOOST_TEST(labels("newick", saved) == "|\u00e9");
    check_warned("newick", "\n(\xe9);", "file:2: this is not UTF-8");
    BOOST_TEST(support::decode_text("\xe9", "CP1251", {}) == "\u0439");
    check_refused("newick", "\x1f\x8b\x08", "cut off");
    check_refused("newick", "(a,b,c,\0);"s, "zero byte");
    BOOST_TEST(readers::format_of("a.b/TREE.NWK") == "newick");
}

BOOST_AUTO_TEST_CASE(real_files_have_their_orders, *needs_known_answers())
{
    const std::map<std::string, std::pair<std::size_t, std::size_t>> known{
        {"angiosperms_apg.nwk", {1, 2767}},
        {"mammals_3trees.nwk", {3, 6618}},
        {"birds_jetz.nwk", {1, 19985}},
        {"bacteria_geba.nwk", {1, 1439}},
        {"sample_100trees.nwk", {100, 109}},
        {"mrbayes_annotated.nwk", {1, 116}},
        {"languages_glottolog.nwk", {430, 462}},
        {"snt_mixed_separators.swc", {1, 384}},
        {"olfactory_bulb_a.swc", {1, 1673}},
        {"olfactory_bulb_b.swc", {1, 2013}},
        {"mouselight_tabs.swc", {1, 7629}},
        {"neurom_5roots.swc", {1, 843}},
        {"yed_group.graphml", {1, 5}},
        {"sklearn_iris.dot", {1, 9}},
        {"anytree.dot", {1, 9}},
        {"RAxML_bestTree.H3", {1, 126}},
        {"RAxML_bootstrap.H3", {20, 126}},
        {"beast_mcc.tree", {1, 29}},
        {"Gq_nxs.tre", {1, 22}},
        {"pythonidae.mb.run1.t", {101, 64}},
        {"pythonidae.annotated.nexml", {1, 64}},
        {"apaf.xml", {1, 61}}};
    for (const auto& [name, expected] : known)
    {
        const auto trees = read_file(known_answers("data/" + name));
        BOOST_TEST(trees.size() == expected.first, name);
        BOOST_TEST(trees[0].order() == expected.second, name);
    }
}

BOOST_AUTO_TEST_SUITE_END()
