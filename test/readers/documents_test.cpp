// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Any XML or JSON document as a tree, and the order and direction of edges in every format.

#include "readers/formats/document_builder.hpp"
#include "support/reading.hpp"

#include <set>

using namespace support;

namespace
{
std::string ids_of(const readers::labelled_tree& tree)
{
    std::string text(tree.ids[0]);
    for (std::size_t v = 1; v < tree.order(); ++v)
        text.append(" ").append(tree.ids[v]);
    return text;
}

/// The edges by the labels of their ends.
std::string labelled_edges(const readers::labelled_tree& tree)
{
    std::string text;
    for (const auto& e : tree.edges)
        text.append(tree.labels[e.source]).append(">").append(tree.labels[e.target]).append(" ");
    return text;
}

void check_short_and_distinct_ids(const readers::labelled_tree& tree)
{
    std::set<std::string_view> ids;
    std::size_t longest = 0;
    for (std::size_t v = 0; v < tree.order(); ++v)
        longest = std::max(longest, ids.insert(tree.ids[v]).first->size());
    BOOST_TEST(ids.size() == tree.order());
    BOOST_TEST(longest < readers::document_builder::max_path_bytes + 40);
}
} // namespace

BOOST_AUTO_TEST_SUITE(documents)

BOOST_AUTO_TEST_CASE(xml_as_a_tree)
{
    const readers::labelled_tree tree = read("any-xml", R"(<?xml version="1.0"?><!-- top -->
<p:a id="1"><b>two
   lines &amp; more</b> b <b/><c xml:space="preserve"> x </c><![CDATA[ <y> ]]></p:a>)")
                                            .at(0);
    BOOST_TEST(labelled_edges(tree)
               == R"(/><!--top--> />p:a p:a>@id @id>"1" p:a>b b>"two lines & more" p:a>"b" p:a>b )"
                  R"(p:a>c c>@xml:space @xml:space>"preserve" c>" x " p:a>" <y> " )");
    BOOST_TEST(ids_of(tree)
               == "/ /comment() /p:a /p:a/@id /p:a/@id/text() /p:a/b[1] /p:a/b[1]/text() "
                  "/p:a/text()[1] /p:a/b[2] /p:a/c /p:a/c/@xml:space /p:a/c/@xml:space/text() "
                  "/p:a/c/text() /p:a/text()[2]");
    BOOST_TEST((tree.has_one_root && tree.root == 0));
    BOOST_TEST(labels("any-xml", "<a>\n  <b>\n    x\n  </b>\n</a>\n")
               == labels("any-xml", "<a><b>x</b></a>"));
    BOOST_TEST(labels("any-xml", "<!DOCTYPE g><?s t?><graphml/>")
               == "/|<!DOCTYPE g>|<?s t?>|graphml");
    check_refused("any-xml", "<a>\n<b></a>", "file:2: broken XML");
    check_refused("any-xml", "words", "there is no element");
}

BOOST_AUTO_TEST_CASE(json_as_a_tree)
{
    const readers::labelled_tree tree =
        read("any-json", R"({"z": [1, "1", {}], "a b": {"n": null, "x": NaN, "t": true}})").at(0);
    BOOST_TEST(
        labelled_edges(tree)
        == R"({}>z: z:>[] []>1 []>"1" []>{} {}>a b: a b:>{} {}>n: n:>null {}>x: x:>NaN {}>t: t:>true )");
    BOOST_TEST(
        ids_of(tree)
        == R"(. .z: .z .z[0] .z[1] .z[2] ."a b": ."a b" ."a b".n: ."a b".n ."a b".x: ."a b".x ."a b".t: ."a b".t)");
    BOOST_TEST(labels("any-json", "1.50") == "1.50");
    BOOST_TEST(ids_of(read("any-json", "[7]\n[]\n").at(0)) == ". .[0] .[0][0] .[1]");
    BOOST_TEST(ids_of(read("any-json", "{\"a\": 1,\n\"a\": 2}").at(0))
               == ". .a: .a .a: (line 2, #4) .a (line 2, #5)");
    check_warned("any-json", R"(["\u0000"])", "the character zero");
    check_refused("any-json", "[1,\n}", "file:2: broken JSON");
}

BOOST_AUTO_TEST_CASE(deep_documents_have_short_ids)
{
    std::string opening;
    std::string closing;
    for (int level = 0; level < 2000; ++level)
    {
        opening += "<\u00e9l>";
        closing += "</\u00e9l>";
    }
    const readers::labelled_tree tree = read("any-xml", opening + closing).at(0);
    check_short_and_distinct_ids(tree);
    BOOST_TEST(tree.ids[30].size() == readers::document_builder::max_path_bytes);
    check_says(std::string(tree.ids[31]), "/\u00e9l (line 1, #32)");
    check_short_and_distinct_ids(
        read("any-json", std::string(2000, '[') + std::string(2000, ']')).at(0));
    check_short_and_distinct_ids(
        read("any-json", "{\"" + std::string(2000, 'k') + "\": [1, 1]}").at(0));
}

BOOST_AUTO_TEST_CASE(documents_are_read_only_on_request)
{
    check_refused("", "<project><a/></project>", "--format any-xml");
    check_refused("graphml", "<project/>", "--format any-xml");
    check_refused("", R"({"version": 1, "scripts": {}})", "--format any-json");
    check_refused("", "[\n[1, 2, 3, 4, 5],\n[]\n]", "--format any-json");
}

BOOST_AUTO_TEST_CASE(children_keep_the_order_of_the_file)
{
    // Where a format declares its vertices, it does so in another order.
    for (
        const char* const saved :
        {"(c,a,b)r;", "begin trees; translate 1 a, 2 b, 3 c; tree t = (3,1,2)r; end;",
         "r,c\nr,a\nr,b", "digraph { a; b; c; r -> c; r -> a; r -> b }",
         "graph { a; b; c; r -- c; r -- a; r -- b }",
         R"({"name": "r", "children": ["c", "a", "b"]})",
         R"([{"id": "c", "parent": "r"}, {"id": "r"}, {"id": "a", "parent": "r"}, {"id": "b", "parent": "r"}])",
         R"({"nodes": ["a", "b", "c", "r"], "links": [{"from": "r", "to": "c"}, {"from": "r", "to": "a"}, {"from": "r", "to": "b"}]})",
         "graph [ node [id a] node [id b] node [id c] node [id r] edge [source r target c] edge "
         "[source r target a] edge [source r target b] ]",
         "<graphml><graph><node id='a'/><node id='b'/><node id='c'/><node id='r'/><edge source='r' "
         "target='c'/><edge source='r' target='a'/><edge source='r' target='b'/></graph></graphml>",
         "<nexml><trees><tree><node id='a' label='a'/><node id='b' label='b'/><node id='c' "
         "label='c'/><node id='r' label='r'/><edge source='r' target='c'/><edge source='r' "
         "target='a'/><edge source='r' target='b'/></tree></trees></nexml>",
         "<phyloxml><phylogeny><clade><name>r</name><clade><name>c</name></clade><clade><name>a</"
         "name></clade><clade><name>b</name></clade></clade></phylogeny></phyloxml>"})
    {
        const readers::labelled_tree tree = read("", saved).at(0);
        BOOST_TEST(labelled_edges(tree) == "r>c r>a r>b ", saved);
        if (tree.has_one_root)
            BOOST_TEST(labelled_edges(readers::contract(tree)) == "r>c r>a r>b ", saved);
    }
    BOOST_TEST(outline("", "digraph { a; b; x; y -> x; b -> a }") == "y>x b>a");
}

BOOST_AUTO_TEST_SUITE_END()
