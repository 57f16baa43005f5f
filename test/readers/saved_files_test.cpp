// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Files as other programs save them: their format, their labels and their columns.

#include "readers/detection/detection.hpp"
#include "readers/record_reader.hpp"
#include "readers/tables/weight_table.hpp"
#include "readers/text/warning_log.hpp"
#include "support/reading.hpp"
#include "support/shell.hpp"

#include <cmath>

using namespace support;

namespace
{
std::string format_told(const std::string& path, const std::string& text,
                        std::string* warnings = nullptr)
{
    const readers::record_reader reader({text, noting(path, warnings)}, {});
    return reader.file_format().name;
}

/// Each record's text and name, without parsing any molecule.
std::string records(const std::string& text, const std::string& label = "")
{
    readers::read_options options;
    options.label = label;
    readers::record_reader reader({text, {"file.txt", {}}}, options);
    std::string all;
    for (readers::record found; reader.next(found);)
        all += (reader.file_format().name == std::string("smiles") ? found.text + "=" : "")
               + found.name + ";";
    return all;
}

readers::labelled_tree contracted(const std::string& text)
{
    return readers::contract(read("", text).at(0));
}
} // namespace

BOOST_AUTO_TEST_SUITE(saved_files)

BOOST_AUTO_TEST_CASE(the_content_tells_the_format)
{
    const std::vector<std::pair<const char*, std::vector<std::string>>> samples{
        {"newick",
         {"(a,b);", "[&R] ((a,b),\nc)\n;", "(a,b)", "My trees\nt1 = (a,b);\n(c,d);", "((a));",
          "2\n(a,b)[0.5];"}},
        {"nexus", {"\n#nexus\n", "translate 1 a;\ntree t = (1);", "[made by hand]\nBEGIN TREES;"}},
        {"swc", {"# neuron\n1 1 0 0 0 1 -1\n2 3 0.5 0 0 1 1", "1,1,0,0,0,1,-1\n2,3,0,0,0,1,1"}},
        {"dot", {"/* c */ strict digraph \"a b\" { a -> b }", "graph{a}"}},
        {"smiles",
         {"CCO", "C methane\nCC ethane", "smiles,name\nCCO,ethanol", "ID1\tCCO",
          "c1ccccc1,1\nCC(C)O,1"}},
        {"edges",
         {"a,b\nb,c", "C,N\nC,O\nO,S", "A B\nA C", "root,C", "1 2\n2 3",
          "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0);(0, 1)\n(0, 1);(1, 1)",
          "graph node\nnode leaf", "begin a\na end", "<a>,<b>\n<b>,<c>", "1|2\n2|3"}}};
    for (const auto& [format, texts] : samples)
        for (const std::string& text : texts)
            for (const char* const path : {"standard input", "run.TXT", "a.csv.gz"})
            {
                std::string warnings;
                BOOST_TEST(format_told(path, text, &warnings) == format, path << ": " << text);
                BOOST_TEST(warnings == "");
            }
    BOOST_TEST(format_told("a.tree", "<phyloxml></phyloxml>") == "phyloxml");
    BOOST_TEST(format_told("a.gml", "<graphml></graphml>") == "graphml");
    BOOST_TEST(format_told("a.smi", "C,N\nC,O") == "smiles");
    check_refused("", "The run took three hours.\nIt found nothing at all.", "give --format");
}

BOOST_AUTO_TEST_CASE(formats_that_are_not_read_are_named)
{
    for (const char* const format : {"", "newick"})
    {
        check_refused(format, "tread 'two trees'\n(1 (2 (3 4)))*\n(1 (3 (2 4)));\nproc-;", "TNT");
        check_refused(format, "; a tracing\n( (Color RGB (255, 0, 0))\n  (Axon)\n  ( 1 2 3 0.5)\n)",
                      "Neurolucida");
    }
    BOOST_TEST(outline("", "tread wheel\nwheel car") == "tread>wheel wheel>car");
    BOOST_TEST(labels("", "((Axon),(Dendrite));") == "||Axon||Dendrite");
}

BOOST_AUTO_TEST_CASE(a_header_alone_is_an_empty_table)
{
    for (const char* const saved : {"smiles,name,mw\n", "My compounds\nID;Canonical SMILES\n\n",
                                    "SMILES", "source,target", "id,name"})
        check_refused("", saved, "the table is empty");
    BOOST_TEST(outline("", "frowns,smiles\nsmiles,laughs") == "frowns>smiles smiles>laughs");
}

BOOST_FIXTURE_TEST_CASE(the_files_of_a_folder, shell)
{
    std::vector<std::string> paths;
    for (const auto& [name, text] :
         std::vector<std::pair<const char*, const char*>>{{"ring.edges", "a b\nb c\nc a"},
                                                          {"tree.el", "a b\nb c"},
                                                          {"t.nwk", "(a,b);"},
                                                          {"log.run1", "0.1 -100.5\n0.2 -100.5"},
                                                          {"t.tre", "tread (1 (2 3));"},
                                                          {"pom.xml", "<project/>"},
                                                          {"empty.csv", "smiles,name"}})
    {
        write(name, text);
        paths.push_back(folder / name);
    }
    paths.push_back(folder / "link");
    fs::create_symlink("gone", paths.back());
    std::string warnings;
    BOOST_TEST(readers::select_tree_files(paths, {}, noting("folder", &warnings))
               == std::vector(paths.begin(), paths.begin() + 3));
    check_says(warnings, "t.tre: skipped, since this is a file of TNT");
    check_says(warnings, "link: cannot open the file: it is a link to a file that does not exist");
    BOOST_TEST(readers::select_tree_files(paths, as("any-xml"), {}) == std::vector{paths[5]});
}

BOOST_AUTO_TEST_CASE(a_second_reading_is_named)
{
    std::string warnings;
    BOOST_TEST(format_told("a.csv", "CCO,CCN\nCCN,CCS", &warnings) == "edges");
    check_says(warnings, "--format edges or --format smiles");
}

BOOST_AUTO_TEST_CASE(newick_as_written)
{
    for (const char* const saved :
         {"(oak,(elm,fir)'[q1=0.6;pp1=1.0]':0.6);", "(oak,(elm,fir)*/0.97);",
          "(oak,(elm,fir)'95/100')100%;", "(oak:NA,(elm:1,fir:NaN):1);",
          "(oak:0.2{0},(elm:0.1{1},fir:1 #1):0.7{2}){3};", "(oa\nk,(elm:0.\n1,fir));",
          "(oak:{0,0.1:1,0.2},(elm,fir));"})
        BOOST_TEST(labels("newick", saved) == "|oak||elm|fir", saved);
    BOOST_TEST(labels("newick", "((a)'99.0:g__Pinus')'12';") == "12|g__Pinus|a");
    BOOST_TEST(labels("newick", "('red \noak');") == "|red oak");
    check_warned("newick", "(oa\nk,b);", "a line ends within \"oak\"");
    check_warned("newick", "(a,b)-;", "put it in single quotes");
    BOOST_TEST(labels("newick", "((a,b)'-',(c,d)'/')'*';") == "*|-|a|b|/|c|d");
}

BOOST_AUTO_TEST_CASE(edge_lists_of_python_and_r)
{
    for (const char* const saved :
         {"5 6 {'weight': 1, 'kind': 'x, y}'}\n6 1 {}", "5,6,{'weight': 1, 'kind': 'x'}\n6,1,{}",
          "\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",6,1", "\"V1\" \"V2\"\n\"1\" 5 6\n\"2\" 6 1",
          "V1 V2\n1 5 6\n2 6 1", "\"from\"\t\"to\"\n\"3\"\t5\t6\n\"7\"\t6\t1", ",0,1\n0,5,6\n1,6,1",
          ",source,target\n0,5,6\n1,6,1", "index,a,b\n0,5,6\n1,6,1", "parent,node\n5,6\n5,5\n6,1",
          "taxon,parent_taxon\n5,\n6,5\n1,6"})
        BOOST_TEST(outline("edges", saved) == "5>6 6>1", saved);
    BOOST_TEST(outline("edges", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}")
               == "(0, 0)>(0, 1) (0, 1)>(1, 1)");
    BOOST_TEST(outline("edges", "node1,node2\nnode2,node3") == "node1>node2 node2>node3");
    BOOST_TEST(outline("edges", "source target\n1 2 0.5\n2 3 0.5") == "1>2 2>3");
    const readers::labelled_tree tree = read("edges", "a b {'weight': 2.5, 'label': 'x: y'}").at(0);
    BOOST_TEST((tree.edge_label(0) == "x: y" && tree.lengths.at(0) == 2.5));
    BOOST_TEST(outline("edges", "name,id,parent\nr,1,\na,2,r") == "r>a");
    BOOST_TEST(outline("edges", "name,id,parent\nr,1,\na,2,1") == "1>2");
    check_warned("edges", "1,5,6\n2,6,1\n3,6,2", "only numbers the rows");
    check_refused("edges", "1 1\n2 1", "makes a loop; a root may be its own parent");
    check_refused("edges", "New York Boston {}", "more than two names");
    BOOST_TEST(outline("swc", "1 1 0 0 0 1 1\n2 3 0 0 0 1 1") == "1>2");
}

BOOST_AUTO_TEST_CASE(the_label_is_under_another_key)
{
    for (
        const char* const saved :
        {R"(<graphml><key id="d0" for="node" attr.name="species"/><graph><node id="n0"><data key="d0">oak</data></node><node id="n1"/><edge source="n0" target="n1"/></graph></graphml>)",
         "digraph { n0 [species=oak, color=red]; n0 -> n1 }", "id,parent,species\nn1,n0,\nn0,,oak",
         R"(graph [ node [ id "n0" species "oak" ] node [ id "n1" ] ])"})
    {
        check_warned("", saved, "give --label with one of \"species\"");
        const std::string chosen = labels_by("taxon,Species", saved);
        BOOST_TEST((chosen == "oak|"), saved << ": " << chosen);
        BOOST_TEST(labels_by("id", saved) == "n0|n1");
        check_throws<readers::input_error>("--label takes one of",
                                           [&] { labels_by("genus", saved); });
    }
}

BOOST_AUTO_TEST_CASE(dot_labels_as_graphviz_shows_them)
{
    BOOST_TEST(
        labels(
            "dot",
            R"(digraph T { a [label="R&amp;D &alpha;"]; b [label="lab\l"]; c [label="\G"]; "%1"; d [label=<<b>x</b><br/>&lt;y>] })")
        == "R&D \u03b1|lab|T|%1|x\n<y");
    BOOST_TEST(outline("dot", R"(graph { "%1" -- "%2" })") == "%1>%2");
    BOOST_TEST(read("dot", R"(digraph { a -> b [label="\E"] })")[0].edge_label(0) == "a->b");
}

BOOST_AUTO_TEST_CASE(valid_unicode_is_left_alone)
{
    BOOST_TEST(support::decode_text("\u0439", "CP1251", {}) == "\u0439");
    BOOST_TEST(support::decode_text(std::string(100000, 'a') + "\xe9", "CP1251", {}).substr(99999)
               == "a\u0439");
    BOOST_TEST(support::decode_text("\xe0", "CP1255", {}) == "\u05d0");
}

BOOST_AUTO_TEST_CASE(tables_of_smiles)
{
    for (const char* const saved :
         {"CCO |c:1,3| ethanol", "smiles,name\nCCO |c:1,3|,ethanol",
          "NR-AR,mol_id,smiles\n0,ethanol,CCO", "ChEMBL ID;Name;Smiles\nethanol;;CCO",
          "ethanol\tCCO", "zinc_id smiles\nethanol CCO", "smiles zinc_id mass\nCCO ethanol 46",
          "mass,common,smiles_length,SMILES\n46,ethanol,3,CCO", "#smiles\tid\nCCO\tethanol",
          "id,structure\nethanol,CCO"})
        BOOST_TEST(records(saved) == "CCO=ethanol;", saved);
    BOOST_TEST(records("ethyl alcohol CCO\nmethane C") == "CCO=ethyl alcohol;C=methane;");
    BOOST_TEST(records("name,note,smiles\na,\"one\ntwo\",CCO\nb,,CCN") == "CCO=a;CCN=b;");
    BOOST_TEST(records("name,cas,smiles\nethanol,64-17-5,CCO", "CAS") == "CCO=64-17-5;");
}

BOOST_AUTO_TEST_CASE(fields_of_sd_records)
{
    const std::string block = "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n> "
                              "<mass>\n46\n\n>  <chembl_id>  (1)\nCHEMBL545\n\n$$$$\n";
    BOOST_TEST(records(block + "title" + block) == "CHEMBL545;title;");
    BOOST_TEST(records("title" + block, "mass") == "46;");
}

BOOST_AUTO_TEST_CASE(tables_of_weights_in_another_order)
{
    for (const char* const saved :
         {"weight,first,second,kind\n0.5,1,2,vertex", "kind,weight,a,b,note\nvertex,0.5,1,2,alike",
          "first,second,score\n1,2,0.5", "vertex,1,2,0.5,a note"})
        BOOST_TEST(readers::parse_weight_table(saved, 0, {}).vertices.pairs.at({"1", "2"}) == 0.5,
                   saved);
}

BOOST_AUTO_TEST_CASE(contraction)
{
    const readers::labelled_tree tree = contracted("((((a:1)x:2,b:1)y:4)z:8)r;");
    BOOST_TEST(labels_of(tree) == "r|y|a|b");
    BOOST_TEST((tree.lengths == std::vector<double>{12, 3, 1}));
    const readers::labelled_tree neuron =
        contracted("3 3 3 4 12 1 2\n2 3 3 4 0 1 1\n1 1 0 0 0 1 -1\n8 3 0 0 0 1 9\n9 1 0 0 0 1 "
                   "-1\n7 3 0 0 0 1 9");
    BOOST_TEST(labels_of(neuron) == "3|1|3|1|3");
    BOOST_TEST((neuron.lengths.at(0) == 17 && neuron.points.at(0).z == 12
                && neuron.ids[neuron.root] == "1"));
    BOOST_TEST(labels_of(contracted("a,b\nb,r\nc,r")) == "a|r|c");
    BOOST_TEST(contracted("((a:1),b:1);").lengths.at(0) == 1);
    BOOST_TEST(std::isnan(contracted("((a),b:1);").lengths.at(0)));
}

BOOST_AUTO_TEST_CASE(cycles_on_request)
{
    readers::read_options options;
    options.allow_cycles = true;
    const readers::labelled_tree ring =
        support::parse_trees("a,b,x\nb,a,y\nb,c,z\nc,a", options, {}).at(0);
    BOOST_TEST((ring.has_cycles && ring.edges.size() == 3 && ring.edge_label(1) == "z"));
    check_refused("", "a,b\nb,c\nc,a", "--match subgraph");
    check_throws<readers::input_error>(
        "not a simple graph", [&] { support::parse_trees("graph { a -- b -- a }", options, {}); });
}

BOOST_AUTO_TEST_CASE(warnings_are_summed_up)
{
    readers::warning_log log;
    std::size_t shown = 0;
    for (int line = 1; line <= 50; ++line)
        for (int twice = 0; twice < (line <= 10 ? 2 : 1); ++twice)
            shown += log.admit("f:" + std::to_string(line) + ": \"" + std::string(line, 'x')
                               + "\" is bad")
                         ? 1
                         : 0;
    BOOST_TEST(shown == 10U);
    BOOST_TEST(log.admit("f: something else"));
    check_says(log.sum_up().at(0), "40 more");
    BOOST_TEST(log.sum_up().empty());
}

BOOST_AUTO_TEST_SUITE_END()
