// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// NEXUS, the formats in XML, JSON, GML, the taxonomy dump and gzip.

#include "readers/record_reader.hpp"
#include "support/reading.hpp"

#include <zlib.h>

#include <cmath>

using namespace support;

namespace
{
std::string gzip(std::string text)
{
    z_stream zlib{};
    deflateInit2(&zlib, Z_BEST_COMPRESSION, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    std::string packed(deflateBound(&zlib, text.size()), 0);
    zlib.next_in = reinterpret_cast<Bytef*>(text.data());
    zlib.avail_in = static_cast<uInt>(text.size());
    zlib.next_out = reinterpret_cast<Bytef*>(packed.data());
    zlib.avail_out = static_cast<uInt>(packed.size());
    deflate(&zlib, Z_FINISH);
    packed.resize(zlib.total_out);
    deflateEnd(&zlib);
    return packed;
}

std::string repeated(const std::string& text, std::size_t times)
{
    std::string all;
    while (times-- > 0)
        all += text;
    return all;
}
} // namespace

BOOST_AUTO_TEST_SUITE(more_formats)

BOOST_AUTO_TEST_CASE(nexus_blocks)
{
    const auto trees = read("", R"(#NEXUS [a comment; with 'marks]
Begin Taxa; Title one; Dimensions ntax=3; TaxLabels Oak_tree 'elm; it''s' fir[&c=1]; End;
begin taxa; title two; taxlabels x y z; end;
begin data; matrix tree ACGT; end;
BEGIN TREES; LINK TAXA = one;
  TREE * first_one [&lnP=-1.5] = [&U] (1:2,(2,FIR)0.9);
ENDBLOCK;
begin trees; translate 1 a, 2 'b, c', 3 d_e,; tree 'the second'=[&R](3,(1,2)2); end;
begin paup; tree x = (u,v); end;)");
    BOOST_TEST_REQUIRE(trees.size() == 2U);
    BOOST_TEST(labels_of(trees[0]) == "|Oak tree||elm; it's|fir");
    BOOST_TEST(trees[0].name == "first_one");
    BOOST_TEST(trees[0].marked_unrooted);
    BOOST_TEST(labels_of(trees[1]) == "|d e||a|b, c");
    BOOST_TEST(trees[1].name == "the second");
    BOOST_TEST(!trees[1].marked_unrooted);
    for (const char* const format : {"", "newick", "nexus"})
        BOOST_TEST(labels(format, "begin trees;\ntree one = ((oak,elm),fir);\nend;")
                   == "||oak|elm|fir");
}

BOOST_AUTO_TEST_CASE(nexus_faults)
{
    const std::string running = "#NEXUS\nbegin trees;\ntree a = (x,y);\ntree b = (y,x);\n";
    BOOST_TEST(read("", running).size() == 2U);
    for (const char* const cut :
         {"tree c = (y:0.", "tree c = (y[&rate=", "tree c [&lnP=-", "tree c =", "tre"})
        BOOST_TEST(read("", running + cut).size() == 2U, cut);
    check_warned("", running + "tree c = (y,x", "file:5: the file ends within this tree");
    check_refused("", running + "tree c = (y,(x);", "file:5: the tree ends with 1 ( left open");
    check_refused("", "#NEXUS\nbegin data; end;", "the NEXUS file holds no tree");
    check_refused("", "begin trees; translate\n1 a\n2 b;", "file:2: expected , or ;");
    check_warned("", "begin trees; translate 1 a; tree t = (1,2);",
                 "\"2\" is not in the translation");
}

BOOST_AUTO_TEST_CASE(nexus_taxa_from_a_matrix)
{
    const auto file = [](const std::string& format, const std::string& rows) {
        return "#NEXUS\nbegin data; dimensions ntax=4 nchar=4; format " + format + ";\nmatrix\n"
               + rows + ";\nend;\nbegin trees; tree t = ((1,2),(3,4)); end;";
    };
    for (const std::string& saved :
         {file("gap=-", "A ACGT\nB AC-T\n'C c' ACGT\nD ACGT"),
          file("\u00a0 interleave\u00a0", "A\u00a0 ACGT\nB ACGT\nC_c ACGT\n\u00a0D ACGT"),
          file("interleave=no", "A\nAC\nGT\nB A{CG}(A T)T [x] C_c AC GT\nD\nACGT\n"),
          file("interleave", "A AC\nB AC\nC_c A C\nD AC\n\nA GT\nB GT\nC_c GT\nD GT\n"),
          file("datatype=continuous", "A 0.1 2 3 4\nB 1 2\n3 4.5\nC_c 1 2 3 4 D 1 2 3 4")})
        BOOST_TEST(labels("", saved) == "||A|B||C c|D", saved);
    check_warned("", file("", "A ACGT\nB AC\nC ACGT\nD ACGT"),
                 "file:3: the rows of this matrix do not fit");
}

BOOST_AUTO_TEST_CASE(nexus_translates_inner_vertices)
{
    const std::string table = "begin trees; translate 1 a, 2 b, 3 c, 4 ab, 5 top, x y; tree t = ";
    BOOST_TEST(labels("", table + "((1,2)4,3)5;") == "top|ab|a|b|c");
    BOOST_TEST(labels("", table + "((1,2)95,3)x;") == "y||a|b|c");
    BOOST_TEST(labels("", table + "((1,2)4,3)1;") == "||a|b|c");
    BOOST_TEST(labels("", table + "((1,2)4,3)4;") == "||a|b|c");
}

BOOST_AUTO_TEST_CASE(networks_in_newick)
{
    readers::read_options any_graph;
    any_graph.allow_cycles = true;
    for (const std::string saved :
         {"((A,(B)h#H1),(#H1,C));", "((A,(B)'h'#LGT2:1::0.4),(h#LGT2:2::0.6,C));",
          "((A,(B)#1),(h#1,C,#1x));"})
    {
        const bool is_tree = saved.find("#1x") != std::string::npos;
        const readers::labelled_tree graph = parse_trees(saved, any_graph, {}).at(0);
        BOOST_TEST(graph.has_cycles == !is_tree, saved);
        if (is_tree)
            continue;
        BOOST_TEST(labels_of(graph) == "||A|h|B||C");
        BOOST_TEST(graph.edges.size() == 7U);
        check_warned("", "(x,y);\n" + saved, "file:2: skipped a network");
        BOOST_TEST(read("", saved + "\n(x,y);").at(0).entry == 1U);
        check_refused("", saved, "holds no tree");
    }
    BOOST_TEST(
        parse_trees("#NEXUS begin networks; network n = ((A,(B)#1),(#1,C)); end;", any_graph, {})
            .at(0)
            .has_cycles);
    BOOST_TEST(labels("", "(a#R1,b#R1,'#H1','#H1',c#H2[#H2]);") == "|a#R1|b#R1|#H1|#H1|c#H2");
}

BOOST_AUTO_TEST_CASE(names_in_xml_may_be_wrapped)
{
    BOOST_TEST(
        labels(
            "",
            "<phyloxml><phylogeny><clade><name>red\n\t oak</name></clade></phylogeny></phyloxml>")
        == "red oak");
    BOOST_TEST(
        labels("", "<nexml><trees><tree><node id='a' label='red\n   oak'/></tree></trees></nexml>")
        == "red oak");
}

BOOST_AUTO_TEST_CASE(lengths_by_any_name)
{
    for (
        const char* const saved :
        {"digraph { a -> b [weight=2] }", "digraph { a -> b [distance=2, weight=9] }",
         "digraph { edge [weight=9]; a -> b [len=2] }",
         R"({"tree": {"name": "a", "node_attrs": {"div": 1}, "children": [{"name": "b", "node_attrs": {"div": 3}}]}})",
         R"({"strain": "a", "attr": {"div": 1}, "children": [{"branch_length": 2, "attr": {"div": 7}}]})",
         R"({"nodes": [1, 2], "edges": [{"source": 1, "target": 2, "attributes": {"weight": 2}}]})"})
        BOOST_TEST((read("", saved).at(0).lengths == std::vector<double>{2}), saved);
    check_warned("", "digraph { a -> b [length=\"2 cm\"] }", "the length \"2 cm\" is not a number");
    check_warned("", "from,to,length\na,b,far", "file:2: the length \"far\"");
}

BOOST_AUTO_TEST_CASE(dot_that_multiplies)
{
    const auto names = [](const char* prefix, int count, const char* between) {
        std::string text;
        for (int i = 0; i < count; ++i)
            text.append(i > 0 ? between : "").append(prefix).append(std::to_string(i));
        return text;
    };
    const std::string left = names("a", 3000, " ");
    for (const std::string& body : {"{" + left + "} -> {" + names("b", 3000, ";") + "}",
                                    names("a", 3000, ",") + " -> " + names("b", 3000, ","),
                                    "subgraph s {" + left + "} subgraph s {} -> subgraph \"s\" {}"})
        check_refused("dot", "digraph {\n" + body + "}", "file:2: each node of one group");
    check_refused("dot",
                  "digraph { node [" + names("k", 20000, "=1,") + "=1] " + names("a", 20000, " ")
                      + "}",
                  "the kinds of attributes");
    BOOST_TEST(read("dot", "digraph { r -> {" + left + "} /* {" + left + "} -> {" + left + "} */ }")
                   .at(0)
                   .edges.size()
               == 3000U);
}

BOOST_AUTO_TEST_CASE(phyloxml)
{
    const std::string text =
        R"(<?xml version="1.0"?><!-- <a> --><phyloxml><phylogeny rooted="false"><name>T</name>
<clade><taxonomy><code>ALL</code></taxonomy>
<clade branch_length="2"><name>a</name><taxonomy><code>A</code></taxonomy></clade>
<clade><branch_length>3</branch_length><taxonomy><code>B</code><scientific_name>b b</scientific_name></taxonomy></clade>
</clade></phylogeny><phylogeny/></phyloxml>)";
    const readers::labelled_tree tree = read("", text).at(0);
    BOOST_TEST(labels_of(tree) == "|a|b b");
    BOOST_TEST((tree.lengths == std::vector<double>{2, 3}));
    BOOST_TEST((tree.name == "T" && tree.marked_unrooted));
    BOOST_TEST(labels_by("code", text) == "ALL|A|B");
    check_warned("", text, "file:5: skipped a phylogeny without clades");
}

BOOST_AUTO_TEST_CASE(nexml)
{
    const std::string text =
        R"(<nex:nexml xmlns:nex="n"><otus id="o"><otu id="t1" label="oak"/><otu id="elm"/></otus>
<trees><network id="w"/><tree id="t"><node id="a" otu="t1" label="n2"/><node id="r" root="true" label="95"/><node id="b" otu="elm"/>
<rootedge target="r"/><edge source="r" target="a" length="1.5"/><edge source="r" target="b"/></tree></trees></nex:nexml>)";
    const readers::labelled_tree tree = read("", text).at(0);
    BOOST_TEST(labels_of(tree) == "oak||elm");
    BOOST_TEST((tree.root == 1 && tree.lengths.at(0) == 1.5 && std::isnan(tree.lengths.at(1))));
    check_warned("", text, "file:2: skipped a network");
    check_refused("", "<nexml><trees><tree>\n<node id='a' otu='x'/></tree></trees></nexml>",
                  "file:2: the node's otu \"x\"");
}

BOOST_AUTO_TEST_CASE(xml_loads_nothing_and_has_limits)
{
    const std::string entity = R"(<!DOCTYPE p [<!ENTITY x SYSTEM "names.txt">]>
<phyloxml><phylogeny><clade><name>&x;</name></clade></phylogeny></phyloxml>)";
    BOOST_TEST(labels("", entity) == "&x;");
    check_warned("", entity, "entities, which are not expanded");
    check_refused("", "<phyloxml>" + repeated("<a>", readers::max_nesting),
                  "nesting is deeper than the limit");
    check_refused("", "<?xml version='1.0'?><beast/>", "\"beast\", not graphml, phyloxml or nexml");
}

BOOST_AUTO_TEST_CASE(json_trees)
{
    for (
        const char* const saved :
        {R"({"name": "r", "children": [{"name": "a", "size": NaN}, {"children": [], "name": "b"}]})",
         R"({"version": "v2", "meta": {}, "tree": {"name": "r", "node_attrs": {"div": 0}, "children": [{"name": "a"}, {"name": "b"}]}})",
         R"([{"id": "r", "children": [{"id": "a"}, {"id": "b", "children": null}]}])",
         R"({"r": {"children": ["a", {"b": {"data": null, "children": []}}]}})",
         R"([{"id": 1, "name": "r", "parent": null}, {"id": 2, "name": "a", "parent": 1}, {"id": 3, "name": "b", "parent": 1}])",
         R"({"directed": true, "nodes": [{"id": "r"}, {"id": "a"}, {"id": "b"}], "links": [{"source": "r", "target": "a"}, {"source": "r", "target": "b"}]})",
         R"({"nodes": [{"name": "r"}, {"name": "a"}, {"name": "b"}], "edges": [{"source": 0, "target": 1}, {"source": 0, "target": 2}]})",
         R"({"elements": {"nodes": [{"data": {"id": "r"}}, {"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": [{"data": {"source": "r", "target": "a"}}, {"data": {"source": "r", "target": "b"}}]}})",
         R"({"tree": "(a:1{0},b:1{1})r;", "placements": []})"})
    {
        const readers::labelled_tree tree = read("", saved).at(0);
        BOOST_TEST(labels_of(tree) == "r|a|b", saved);
        BOOST_TEST((tree.edges.size() == 2 && tree.has_one_root && tree.root == 0), saved);
    }
    BOOST_TEST(
        outline(
            "",
            R"({"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1]}]})")
        == "(0, 0)>(0, 1)");
    BOOST_TEST(read("", "{\"children\": []}\n{\"children\": [1]}\n").size() == 2U);
    BOOST_TEST(
        labels_by("country",
                  R"({"name": "r", "children": [{"node_attrs": {"country": {"value": "Peru"}}}]})")
        == "|Peru");
    check_warned("", R"({"taxon": "r", "children": []})", "give --label with one of \"taxon\"");
    check_refused("", "{\"name\": 1,\n\"children\": [}", "file:2: broken JSON");
    check_warned("", "{\"children\": []}\n{\"seed\": 1}", "file:2: skipped this value");
    check_refused("", R"({"seed": 1})", "the JSON holds no tree");
    check_refused("", "{\"nodes\": [1],\n\"links\": [{\"source\": 1, \"target\": 2}]}",
                  "file:2: the edge's target \"2\"");
    check_refused("json", std::string(readers::max_nesting, '['),
                  "nesting is deeper than the limit");
}

BOOST_AUTO_TEST_CASE(gml)
{
    const std::string text = R"(Creator "x [" # a remark
graph [ directed 1 node [ id 1 label "R&amp;D &#228;" graphics [ x 1.5 ] ] node [ id 0 ]
edge [ source 0 target 1 label "e" length 2.5 ] ])";
    const readers::labelled_tree tree = read("", text).at(0);
    BOOST_TEST(labels_of(tree) == "R&D \u00e4|0");
    BOOST_TEST((tree.root == 1 && tree.edge_label(0) == "e" && tree.lengths.at(0) == 2.5));
    check_refused("", "graph [\nnode [ id 1 ]", "file:2: broken GML: the file ends with 1 [");
    check_refused("", "graph [ node [ id 1 ]\nnode [ id 1 ] ]", "file:2: two nodes have the id");
}

BOOST_AUTO_TEST_CASE(taxonomy_dump)
{
    const std::string nodes =
        "1\t|\t1\t|\tno rank\t|\n2\t|\t7\t|\tgenus\t|\n7\t|\t1\t|\tdomain\t|\n";
    BOOST_TEST(outline("", nodes) == "7>2 1>7");
    BOOST_TEST(labels_by("rank", nodes) == "no rank|genus|domain");
    check_refused("", "1\t|\tall\t|\t\t|\tsynonym\t|\n", "nodes.dmp");
}

BOOST_AUTO_TEST_CASE(gzip_files)
{
    BOOST_TEST(labels("", gzip("(a,b);")) == "|a|b");
    BOOST_TEST(read("", gzip("(a,b);\n(c,") + gzip("d);") + gzip("") + std::string(9, 0)).size()
               == 2U);
    for (const char* const after : {"\n", "saved by a program\n"})
    {
        BOOST_TEST(labels("", gzip("(a,b);") + after) == "|a|b");
        check_warned("", gzip("(a,b);") + after, "what follows the end of the gzip data");
    }
    std::string packed = gzip("(a,b);");
    check_refused("", packed.substr(0, packed.size() - 1), "cut off");
    packed[packed.size() - 5] ^= 1;
    check_refused("", packed, "damaged");
    check_refused("newick", repeated(gzip(std::string(1 << 20, 'a')), 513),
                  "unpacks to more than the limit of 512 MiB");
}

BOOST_AUTO_TEST_CASE(records_do_not_depend_on_where_the_chunks_of_a_file_end)
{
    const std::string tree = "[&U]('\u00e9''s;':1[;],b\u20ac);\r\n";
    constexpr std::size_t chunk = 1 << 16;
    for (std::size_t shift = 0; shift <= tree.size(); ++shift)
    {
        readers::record_reader reader(
            {std::string(chunk - shift, ' ').append(tree).append(tree), {}}, as("newick"));
        std::size_t entries = 0;
        for (readers::record found; reader.next(found);)
        {
            BOOST_TEST(found.line == ++entries);
            BOOST_TEST(found.marked_unrooted);
            BOOST_TEST(labels_of(reader.parse(found, {}).value()) == "|\u00e9's;|b\u20ac");
        }
        BOOST_TEST(entries == 2U);
    }
}

BOOST_AUTO_TEST_SUITE_END()
